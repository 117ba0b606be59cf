device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { key: device, type: u8, doc: x } # error: `device` is reserved
      - { key: a.raw, type: u8, doc: x } # error: `raw` is reserved
