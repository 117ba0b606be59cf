device: bad
root: root
confidence: inferred
types:
  root:
    fields:
      - { key: a, type: f32le, doc: x } # error: `f32le` is not supported
      - { key: b, type: u64le, doc: x } # error: `u64le` is not supported
      - { key: c, type: u8, range: [0, 9], gaps: [[5, 9]], doc: x } # error: inside `range` without its ends
      - { key: d, type: u8, step: 0, doc: x } # error: `step` cannot be 0
      - { key: e, type: u8, inverted: true, doc: x } # error: `inverted` is for a switch
      - { key: f, type: u8, count: 4, bits: [2, 2], doc: x } # error: at the lowest or the highest bit
      - { key: g_*, type: u8, count: 2, defaults: [1], doc: x } # error: a value for each of the 2 settings
      - { key: h.*, type: pad, count: 2, first: 0 } # error: `from` numbers its instances
      - { key: j, type: u8, choices: [loop, hold], default: lop, doc: x } # error: did you mean `loop`?
      - { key: i, type: holder }
  pad: { fields: [{ key: level, type: u8, doc: x }] }
  holder: { fields: [{ key: level, type: u8, packed: low_first, doc: x }] } # error: a packed region belongs in the root
