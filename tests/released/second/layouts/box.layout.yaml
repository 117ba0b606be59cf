device: box
root: kit
confidence: inferred
roles:
  zones: { kick: [bd], snare: [sd] }
  settings:
    note: { path: pad.*.note }
    level: { path: pad.*.gain, unit: dB, times: 0.5, plus: -60 }
sets: { pads: [bd, sd] }
types:
  kit: { fields: [{ const: BOX }, { key: pad.*, each: pads, type: pad }] }
  pad:
    fields:
      - { key: note, type: u8, range: [0, 127], style: note, doc: The note that plays the pad. }
      - { key: gain, type: u8, range: [0, 127], doc: How loud the pad is. }
