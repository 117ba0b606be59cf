device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - key: a
        type: u8
        type: i8 # error: the key `type` appears twice
