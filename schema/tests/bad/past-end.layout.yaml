device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a, at: 3, type: u16le, doc: x } # error: past the end of its block
    size: 4
