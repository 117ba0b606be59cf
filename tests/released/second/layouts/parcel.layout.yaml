# A kit that is one message: packed regions of both orders, a length, odd scales, and settings beside a repeat.
device: parcel
root: kit
confidence: inferred
message: { request: F0 7D <channel+20> <slot> F7, identity: 7D 01, slot: slot, channel: channel }
sets:
  pads: [kick, snare]
types:
  kit:
    fields:
      - { const_bytes: F0 7D 01 }
      - { key: channel, type: u7, bits: [0, 3], add: 1, doc: x }
      - { key: slot, type: u14, range: [0, 999], doc: x }
      - { include: body, packed: low_first }
      - { key: pad.*.kind, each: pads, type: u8, choices: [drum, noise], packed: high_first, doc: x }
      - { key: pad.*.note, each: pads, type: u7, range: [0, 3], defaults: [2, 0], doc: x }
      - { type: u7, count: 4, inverse_of: pad.*.note, first: 1, none: 0 }
      - { key: steps, type: u7, count: 9, bits: [6, 6], style: switch, doc: x }
      - { key: send.*, count: 2, from: 0, type: send }
      - { type: u7, checksum: xor, from: 4, to: 20 }
      - { type: u7, length: true, from: 3 }
      - { const_bytes: F7 }
  body:
    size: 22
    fields:
      - { const: P }
      - { key: name, type: text, size: 4, doc: x }
      - { key: pad.*, each: pads, type: pad }
  pad:
    fields:
      - { key: wave, type: u8, range: [0, 29], gaps: [[1, 1], [10, 19]], doc: x }
      - { key: mode, type: u8, range: [0, 5], gaps: [[2, 3]], labels: { 2: skip }, doc: x }
      - { key: cut, type: i8, range: [-2, 2], step: -6, doc: x }
      - { key: loud, type: u8, bits: [7, 7], style: switch, inverted: true, doc: x }
      - { key: accents, type: u16le, count: 3, bits: [0, 3], doc: x }
      - { key: slot_*, count: 1, type: u8, selector: kind, variants: kinds, doc: x }
  send:
    fields:
      - { key: left, type: u7, default: 5, doc: x }
      - { key: right, type: u7, same_as: left, doc: x }
variants:
  kinds:
    drum: { fields: [{ key: pitch, default: 200, doc: x }] }
    noise: { fields: [{ key: colour, choices: [white, pink], doc: x }] }
