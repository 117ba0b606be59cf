device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a, type: pad }
  pad:
    fields:
      - { key: b, type: kit } # error: recursive: kit > pad > kit
