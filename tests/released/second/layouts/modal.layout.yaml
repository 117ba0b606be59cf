# Variants in a file: a selector in another block, two lists in one block, bit fields, and awkward names.
device: modal
extension: MOD
root: file
confidence: reported

sounds:
  voices:
    built_in: { with: { bank: 0 }, groups: { DRUM: { 0: Kick, 1: 'Snare "B"' }, TONE: { 2: "808", 3: Bell } } }
    card: { with: { bank: 1 }, groups: { TONE: { 0: Bell, 1: Horn } } }

variants:
  edits:
    drum:
      fields:
        - { key: type, choices: [soft, hard], default: hard, doc: A keyword. }
        - { key: as_bytes, range: [10, 20], step: 0.5, default: 7, doc: A name that views use. }
    other:
      when: [TONE, { bank: 2 }]
      fields: [{ key: as_bytes, style: switch, doc: The same key elsewhere. }]
      unknown: [2]
  modes:
    self: { when: 0 to 1, fields: [{ key: depth, range: [0, 3], add: 1, doc: The slot's own key with a scale. }] }
    none: { when: 3 }

types:
  file:
    fields:
      - { const: MODL }
      - { key: pad.*.voice, type: voice, count: 2 }
      - { key: pad.*.voice.edit, type: edit, count: 2 }
  voice:
    fields:
      - { key: sound, type: u8, range: [0, 3], sounds: voices, doc: What it plays. }
      - { key: bank, type: u8, range: [0, 2], doc: Where that is. }
  edit:
    fields:
      - { key: slot_*, count: 3, type: u8, default: 5, selector: ../sound, variants: edits, doc: "Slot {}." }
      - { key: mode, at: 3, type: u8, bits: [0, 1], doc: Picks the second list. }
      - { key: lfo.depth, at: 3, type: u8, bits: [4, 7], selector: mode, variants: modes, doc: In a sub-table. }
