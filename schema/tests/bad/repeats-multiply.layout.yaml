device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a.*, count: 60000, type: row } # error: the limit is 16000000
  row:
    fields:
      - { key: b_*, count: 1000, type: u8, doc: x }
