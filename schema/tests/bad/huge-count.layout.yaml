device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a_*, count: 4000000000, type: u8, doc: x } # error: 1 to 65535 instances
