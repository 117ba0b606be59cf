device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - key: a
        type: u8
        range: [0, 10]
        default: 11 # error: `11` is out of range; allowed: 0 to 10
        doc: x
