device: bad
root: kit
confidence: inferred
types:
  kit:
    fields:
      - { type: u16le, checksum: crc-16/xmoden, from: 2 } # error: did you mean `crc-16/xmodem`?
