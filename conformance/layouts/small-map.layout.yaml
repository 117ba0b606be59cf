# Another address map: short addresses, settings in the root, blocks that touch, and one larger than a message.
device: small-map
root: module
confidence: inferred
sysex: { manufacturer: "41", model: 00 00 00 63, identity: 63 03 00 00, address_bytes: 3, max_data: 10 }
types:
  module:
    fields:
      - { key: address, type: u14, doc: x }
      - { key: part.*, at: 01 00, count: 3, type: part }
      - { key: flags, at: 02 00, type: flags }
  part:
    fields:
      - { key: request, type: u7, doc: x }
      - { key: set_*, count: 4, type: signed_nibbles4, doc: x }
  flags:
    fields:
      - { key: low, type: u7, bits: [0, 1], doc: x }
      - { key: high, at: 0, type: u7, bits: [2, 2], style: switch, doc: x }
      - { key: steps, type: u7, count: 10, bits: [0, 0], doc: x }
