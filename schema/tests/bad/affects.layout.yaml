device: bad
root: top
confidence: inferred
sysex: { manufacturer: "41", model: 7E, identity: 7E 00 00 00 }
types:
  top:
    fields:
      - { key: preset, type: u7, affects: [revreb], doc: x } # error: no block has the type `revreb`; did you mean `reverb`?
      - { key: reverb, at: 01 00, type: reverb }
  reverb: { fields: [{ key: time, type: u7, doc: x }] }
