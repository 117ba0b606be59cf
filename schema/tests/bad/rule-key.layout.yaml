device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a, type: u8, doc: x }
    rules:
      - ordered: [a, b] # error: this type has no setting `b`
