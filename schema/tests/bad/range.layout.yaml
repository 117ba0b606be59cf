device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a, type: u8, range: [0, 300], doc: x } # error: cannot hold 300; it holds 0 to 255
      - { key: b, type: u8, range: [9, 1], doc: x } # error: upside down
