device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { type: u8, checksum: sum } # error: cannot cover itself
      - { key: a, type: u8, doc: x }
