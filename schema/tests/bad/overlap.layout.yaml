device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a, at: 0, type: u16le, doc: é }
      - { key: b, at: 1, type: u8, doc: x } # error: `b` overlaps `a` at offset 0x01
