device: bad
root: kit
confidence: inferred
values:
  level:
    type: i8
    range: [0, 200] # error: it holds -128 to 127
types:
  kit:
    fields:
      - { key: a, type: level, doc: x }
