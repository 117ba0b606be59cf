device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: a, type: u8, choices: [one shot, One-Shot], doc: x } # error: the label "one-shot" appears twice
