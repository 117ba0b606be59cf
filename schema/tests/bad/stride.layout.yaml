device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a.*, count: 2, stride: 1, type: pad } # error: the instances overlap
  pad: { fields: [{ key: b, type: u16le, doc: x }] }
