device: bad
root: top
confidence: inferred
sounds:
  all:
    first: { groups: { KICK: { 1: Deep K } } }
    same_name: { groups: { KICK: { 2: deep-k } } } # error: two sounds are called "deep-k"
    same_number: { with: { bank: 1 }, groups: { KICK: { 1: Other } } } # error: two sounds have the number 1
    no_number: { groups: { KICK: [Third] } } # error: this sound needs a number
    label: { groups: { NONE: { 9: "OFF" } } } # error: "OFF" is a label of this setting too
    no_bank: { with: { bnak: 1 } } # error: no setting `bnak`
types:
  top: { fields: [{ key: sound, type: u8, range: [0, 9], labels: { 255: "off" }, sounds: all, doc: x }, { key: bank, type: u8, doc: x }] }
