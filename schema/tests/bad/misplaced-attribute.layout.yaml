device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a, type: text, size: 4, range: [0, 1], doc: x } # error: `range` does not apply to text
