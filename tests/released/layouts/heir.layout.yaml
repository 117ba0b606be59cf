# Extends a file, and replaces one of its value types.
device: heir
extends: fixed.layout.yaml
extension: HEI
values:
  loudness: { type: u8, range: [0, 200], default: 150 }
