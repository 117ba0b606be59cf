device: my-v31
sysex: { model: 00 00 00 7D, identity: 7D 00 00 00 }
extends: v31
sounds:
  instruments:
    my_pack: { with: { bank: 2010 }, groups: { SNARE: { 1: Bell Brass S } } }
variants:
  effects:
    fuzz:
      fields: [{ key: drive, range: [0, 127], doc: How much the sound is distorted. }]
