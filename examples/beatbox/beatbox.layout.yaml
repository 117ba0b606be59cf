device: beatbox
title: Beatbox (an imaginary sampler)
extension: BBX
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { at: 0, const: BBX1 }
      - { at: 4, type: u8, checksum: sum, from: 5 }
      - { key: name, at: 5, type: text, size: 7, doc: The kit's name. }
      - { key: pad.*, at: 12, type: pad, count: 2 }
    rules:
      - unique: [pad.*.note]
  pad:
    size: 4
    fields:
      - { key: note, at: 0, type: u8, range: [0, 127], style: note, default: 36, default_step: 1, doc: The pad's MIDI note. }
      - { key: level, at: 1, type: u8, range: [0, 100], default: 80, doc: How loud the pad is. }
      - { key: mode, at: 2, type: u8, choices: [one shot, loop], doc: Whether the sound repeats. }
