device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a, type: u8, doc: x }
      - { key: a.b, type: u8, doc: x } # error: the key `a` is used twice
