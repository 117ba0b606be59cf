device: bad
root: kit
confidence: inferred
values:
  v: { type: v } # error: recursive
types:
  kit:
    fields:
      - { key: a, type: v, doc: x }
