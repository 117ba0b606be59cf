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
  part:
    fields:
      - { key: request, type: u7, doc: x }
      - { key: set_*, count: 4, type: signed_nibbles4, doc: x }
