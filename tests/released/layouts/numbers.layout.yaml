# Every integer type, every checksum, and references into lists.
device: numbers
extension: num
root: file
confidence: inferred
types:
  file:
    fields:
      - { const: NUM }
      - { key: u8, type: u8, doc: x }
      - { key: i8, type: i8, doc: x }
      - { key: u16le, type: u16le, doc: x }
      - { key: u16be, type: u16be, doc: x }
      - { key: i16le, type: i16le, doc: x }
      - { key: i16be, type: i16be, doc: x }
      - { key: u24le, type: u24le, doc: x }
      - { key: u24be, type: u24be, doc: x }
      - { key: i24le, type: i24le, doc: x }
      - { key: i24be, type: i24be, doc: x }
      - { key: u32le, type: u32le, doc: x }
      - { key: u32be, type: u32be, doc: x }
      - { key: i32le, type: i32le, doc: x }
      - { key: i32be, type: i32be, doc: x }
      - { key: u7, type: u7, doc: x }
      - { key: u14, type: u14, doc: x }
      - { key: u21, type: u21, doc: x }
      - { key: u28, type: u28, doc: x }
      - { key: nibbles2, type: nibbles2, doc: x }
      - { key: nibbles3, type: nibbles3, doc: x }
      - { key: nibbles4, type: nibbles4, doc: x }
      - { key: nibbles8, type: nibbles8, doc: x }
      - { key: signed_nibbles2, type: signed_nibbles2, doc: x }
      - { key: signed_nibbles3, type: signed_nibbles3, doc: x }
      - { key: signed_nibbles4, type: signed_nibbles4, doc: x }
      - { key: signed_nibbles8, type: signed_nibbles8, doc: x }
      - { key: start, type: u8, doc: x }
      - { key: length, type: u8, doc: x }
      - { type: u8, count_of: item }
    rules: [{ reference: start, length: length, to: item, first: 1, if: length }]
    tail:
      - { key: item, type: item, list: true, max: 4 }
      - { tails_of: item }
      - { type: u8, checksum: xor, from: 3 }
      - { type: u8, checksum: crc-7/mmc }
      - { type: u8, checksum: crc-8/smbus }
      - { type: u8, checksum: crc-8/maxim-dow }
      - { type: u16le, checksum: crc-16/arc }
      - { type: u16le, checksum: crc-16/ibm-3740 }
      - { type: u16le, checksum: crc-16/ibm-sdlc }
      - { type: u16le, checksum: crc-16/kermit }
      - { type: u16le, checksum: crc-16/modbus }
      - { type: u16le, checksum: crc-16/usb }
      - { type: u16le, checksum: crc-16/xmodem }
      - { type: u32be, checksum: crc-32/bzip2 }
      - { type: u32be, checksum: crc-32/cksum }
      - { type: u32be, checksum: crc-32/iscsi }
      - { type: u32be, checksum: crc-32/iso-hdlc }
      - { type: u32be, checksum: crc-32/jamcrc }
      - { type: u32be, checksum: crc-32/mpeg-2 }
      - { pad_to: 16 }
  item:
    fields: [{ type: u8, count_of: word }]
    tail: [{ key: word, type: text, max: 5, doc: x }]
