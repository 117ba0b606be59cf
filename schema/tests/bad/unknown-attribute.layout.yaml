device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a, type: u8, rnage: [0, 1], doc: x } # error: unknown key `rnage`; did you mean `range`?
