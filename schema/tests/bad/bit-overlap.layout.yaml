device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a, at: 0, type: u8, bits: [0, 3], doc: x }
      - { key: b, at: 0, type: u8, bits: [3, 4], doc: x } # error: overlaps
