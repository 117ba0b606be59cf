device: bad
root: top
confidence: inferred
types:
  top:
    fields:
      - { key: level, type: u8, range: [0, 300], doc: x }
