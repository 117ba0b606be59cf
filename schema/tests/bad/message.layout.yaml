device: bad
root: root
confidence: inferred
message:
  slot: slot
  request: F0 42 <slot+40> F7 # error: may not fit MIDI's 7-bit bytes
types:
  root: # error: a message ends with
    fields:
      - { const_bytes: F0 42 }
      - { key: slot, type: u7, doc: x }
      - { key: level, type: u8, doc: x } # error: a message has 7 bits in a byte
      - { key: pan, type: u8, range: [0, 127], doc: x }
