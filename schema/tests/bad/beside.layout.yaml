device: bad
root: root
confidence: inferred
types:
  root:
    fields:
      - { key: pad.*, count: 2, type: pad }
      - { key: pad.*.level, count: 2, type: u8, doc: x } # error: the key `pad.*.level` is used twice
  other:
    fields:
      - { key: note_*, count: 2, type: u8, doc: x }
      - { type: u8, count: 128, inverse_of: note_* } # error: an inverse table needs `none`
  pad: { fields: [{ key: level, type: u8, doc: x }] }
