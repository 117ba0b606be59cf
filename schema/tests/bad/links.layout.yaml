device: bad
root: root
confidence: inferred
types:
  root:
    fields:
      - { key: a, type: u8, doc: x }
      - { key: b, type: u8, doc: x }
      - { key: c, type: u16le, doc: x }
      - { key: name, type: text, size: 2, doc: x }
      - { key: pad.*, type: pad, count: 2 }
    rules:
      - twins: [a, c] # error: the same type and values
      - twins: [a, pad.*.level] # error: the same instances
      - equal: [a, pad.*.levle] # error: names no setting
      - numbered: [name, a] # error: a number with `sounds`
      - { default_of: a, is: 1, if: b < 2 } # error: is no condition
      - { default_of: a, is: 1, if: b }
      - { default_of: b, is: 1, if: name } # error: must come before
      - { default_of: c, is: 1 } # error: needs `is` and `if`
  pad:
    fields: [{ key: level, type: u8, doc: x }, { key: pan, type: u8, doc: x }]
    rules: [{ twins: [level, pan] }] # error: belongs in the root type
