# Tails: sized chunks, a string table before its users, a list to the end of the file, and a checksum after it.
device: chunky
root: file
confidence: inferred
starter: |
  title = "demo"
  levels = [1, -2]
  rest = [7, 8, 9]
  [[track]]
  tag = "a"
  notes = [60, 62]
  [[track]]
  tag = "b"
  [info]
  comment = "00 FF"
types:
  file:
    fields:
      - { const: CHNK }
      - { type: u8, count_of: title }
      - { type: u8, size_of: levels, add: 2 }
      - { type: u8, count_of: track, bits: [0, 3], at: 6 }
      - { key: mode, type: u8, bits: [4, 5], at: 6, doc: x }
      - { type: u16be, size_of: track }
      - { type: u16le, size_of: info }
      - { type: u8, checksum: sum, from: 0, to: 6 }
    tail:
      - { string_table: u8 }
      - { key: title, type: text, doc: x }
      - { key: levels, type: i16le, list: true, doc: x }
      - { key: track, type: track, list: true }
      - { key: info, type: info }
      - { key: rest, type: u8, list: true, doc: x }
      - { const_bytes: FF }
      - { type: u32le, checksum: crc-32/iso-hdlc }
  track:
    fields:
      - { key: tag, type: u8, string_index: true, none: 255, doc: x }
      - { type: u8, count_of: notes }
    tail: [{ key: notes, type: u7, style: note, list: true, doc: x }]
  info:
    fields: [{ type: u8, size_of: comment }]
    tail: [{ key: comment, type: bytes, doc: x }]
