device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { include: kit } # error: recursive
