device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a, type: u8 } # error: needs a `doc`
