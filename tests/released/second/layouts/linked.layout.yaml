# Rules across blocks, names for list items, and the newer attributes of fields and cards.
device: linked
extension: LNK
file_name: LINKED.LNK
root: kit
confidence: reported
was_raw: false
synonyms: [[level, volume]]
card: { kit_folder: KITS, kit_name: "L##", max_kits: 9, rates: [44100], bits: [16, 24], max_samples: 99, memory: 100000, memory_step: 512, spare_frames: 2 }
sounds:
  drums: { own: { groups: { ALL: { 1: Kick, 2: Snare } } } }
types:
  kit:
    fields:
      - { const: LINK }
      - { usual: "11", if_odd: another editor wrote it }
      - { key: fx, type: u8, choices: ["off", echo], doc: x }
      - { key: first, type: u8, range: [0, 9], add: 1, labels: { 255: "off" }, default: "off", doc: x }
      - { key: pad.*.a, count: 2, type: half }
      - { key: pad.*.b, count: 2, type: half }
      - { type: u8, count_of: take }
    tail:
      - { key: take, type: take, list: true }
    rules:
      - twins: [pad.*.a.level, pad.*.b.level]
      - numbered: [pad.*.a.sound, pad.*.a.number]
      - { equal: [pad.*.a.send, pad.*.b.send], because: only one is read }
      - { default_of: pad.*.b.is_used, is: true, if: pad.*.b.sample }
      - together: [take.*.low]
      - { reference: first, to: take, by: name }
      - { effect: [fx], fed_by: [pad.*.a.send] }
  half:
    fields:
      - { key: level, type: u8, doc: x }
      - { key: send, type: u8, doc: x }
      - { key: sound, type: text, size: 6, doc: x }
      - { key: number, type: u8, sounds: drums, doc: x }
      - { key: is_used, type: u8, style: switch, doc: x }
      - { key: sample, type: text, size: 8, file: { extension: WAV, max_name: 8, characters: _ }, doc: x }
  take:
    fields:
      - { key: name, type: text, size: 2, doc: x }
      - { key: low, type: u8, doc: x }
