# A file of fixed size with every top-level key, kind of field, repeat and rule.
format: 1
device: fixed
title: Made-up Fixed
doc: |
  A first paragraph.
  A second.
extension: FXD
uses: [parts/shared.part.yaml]
root: kit
confidence: reported
confidence_of: { drum: inferred }
middle_c: C3
card: { kit_folder: SETS, kit_name: "SET##", max_kits: 20, rates: [44100], memory: 100000 }
starter: |
  name = "New"
types:
  kit:
    doc: The whole file.
    confidence: documented
    size: 0x100
    fields:
      - { at: 0, const: FXD }
      - { const_bytes: 00 01 }
      - { type: u16be, checksum: sum, from: 8, to: 0xFF }
      - { type: u7, checksum: roland, from: 8 }
      - { type: u8, count_of: name }
      - { key: name, type: text, size: 10, max: 8, default: Init, suggest: [Rock, Jazz], confidence: verified, doc: x }
      - { copy_of: name, size: 8, pad: space, upper: true }
      - { key: note_pad, type: text, size: 4, control_characters: true, doc: x }
      - { key: label, type: text, size: 4, pad: space, upper: true, empty: "----", doc: x }
      - { usual: 12 34, doc: Seen in every file. }
      - { key: tone.cutoff, type: hertz, between: [50, 1250], first: 1, labels: { 0: "off" }, doc: x }
      - { key: tone.gain, type: i8, range: [-24, 24], step: 0.5, unit: dB, doc: x }
      - { key: mode, type: u8, choices: [one shot, loop], first: 2, doc: x }
      - { key: tail_ms, type: u16le, follows: mode, cases: { loop: 500 }, default: 20, doc: x }
      - { key: on, at: 42, type: u8, bits: [0, 0], style: switch, doc: x }
      - { key: pan, at: 42, type: u8, bits: [4, 7], range: [0, 14], add: -7, style: pan, default: C, doc: x }
      - { key: steps, type: u8, count: 6, range: [0, 15], add: 1, labels: { 255: end }, fill: end, doc: x }
      - { key: send_*, type: percent, each: sides, stride: 2, doc: "The {} send." }
      - { key: slot_*, type: u8, count: 3, doc: "Slot {}." }
      - { key: blob, type: bytes, size: 3, doc: x }
      - { key: drum.*, at: 0x40, stride: 0x18, each: drums, type: drum }
      - { key: drum.*.zone, at: 0x90, each: drums, type: zone, confidence: inferred }
      - { key: pad.*, at: 0xA8, count: 2, type: key }
      - { key: keys, at: 0xB0, count: 3, type: key }
      - { key: range, at: 0xC0, type: span }
    rules:
      - unique: [drum.*.note if drum.*.sample else drum.*.other_note, send_*]
      - ends: steps
    summary: { sample: drum.*.sample, send: send_* }
    aliases: { kick: [left], snare: [right] }
  drum:
    fields:
      - { type: id, size: 2 }
      - { usual: AA, follows: sample, cases: { "": FF }, decides: true }
      - { key: sample, type: text, size: 8, file: { folder: Samples, extension: WAV }, doc: x }
      - { key: preset, type: text, size: 4, file: { folder: Presets, device: fixed, optional: true }, doc: x }
      - { key: note, type: u8, range: [0, 127], style: note, doc: x }
      - { key: other_note, type: u8, range: [0, 127], style: note, default: 60, default_step: 2, doc: x }
      - { key: level, type: loudness, doc: x }
      - { include: span }
    rules: [{ silent: level, at: 0, if: sample }]
  zone:
    fields:
      - { include: span }
      - { key: note, type: u8, doc: x }
      - { key: sample, type: text, size: 3, doc: x }
  key:
    fields: [{ key: note, type: u8, default: 1, default_step: 1, doc: x }]
