device: bad
root: kit
confidence: inferred
values:
  level: { type: u8 }
types:
  kit:
    fields:
      - { key: a, type: levl, doc: x } # error: unknown type `levl`; did you mean `level`?
      - { key: b, type: u16, doc: x } # error: `u16le` or `u16be`
