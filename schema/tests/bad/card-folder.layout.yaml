device: bad
root: kit
confidence: inferred
card: { kit_folder: ../up, rates: [44100] } # error: below the card
types:
  kit:
    fields:
      - { key: a, type: u8, doc: x }
