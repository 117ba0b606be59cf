device: bad
root: kit
confidence: inferred
sysex: { manufacturer: "41", model: "01", identity: "01" }
types:
  kit:
    fields:
      - { key: a, type: u8, doc: x } # error: does not fit MIDI's 7-bit bytes
