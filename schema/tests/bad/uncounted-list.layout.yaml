device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a, type: u8, doc: x }
    tail:
      - { key: b, type: bytes, doc: x } # error: nothing says how long `b` is
      - { key: c, type: bytes, doc: x }
