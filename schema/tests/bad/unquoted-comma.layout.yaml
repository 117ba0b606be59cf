device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a, type: u8, doc: One, or two. } # error: text with a comma needs quotes
