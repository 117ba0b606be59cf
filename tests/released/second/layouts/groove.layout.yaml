device: groove
root: module
confidence: inferred
sysex: { manufacturer: "41", model: 00 00 7C, identity: 7C 00 00 00 }
types:
  module:
    fields:
      - { key: pad.*, at: 01 00, stride: 01 00, count: 8, type: pad }
      - { key: pad.*.edit, at: 10 00, stride: 01 00, count: 8, type: edit }
  pad:
    fields:
      - { key: sound, type: u7, affects: [edit], doc: What the pad plays. It loads that sound's tuning. }
      - { key: level, type: u7, affects: [], doc: How loud the pad is. }
  edit:
    affects: []
    fields: [{ key: tuning, type: u7, doc: The sound's pitch. }]
