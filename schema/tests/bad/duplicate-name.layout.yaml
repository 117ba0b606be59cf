device: bad
root: kit
confidence: inferred
sets:
  s:
    - x
    - x # error: the name `x` appears twice
types:
  kit:
    fields:
      - { key: a_*, each: s, type: u8, doc: x }
