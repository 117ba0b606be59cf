format: 1
device: mpx16
title: Akai MPX16
extension: KIT
doc: |
  A kit of the MPX16 sample recorder. Each of its 16 pads plays a built-in sound or a sample from the card, and has all its settings in `internal` either way.
  The facts come from the notes and kit writer of chancanasta/mpx16. No real file was at hand, and no kit built by Kitsmith has been tried on the device. Its memory and number of kits are unknown, and taken to be the MPX8's. Note names take C4 as 60.
uses: [words.part.yaml]
root: kit
confidence: reported
was_raw: false # A key that is added later says `true`.

card:
  kit_folder: KITS
  kit_name: KIT###
  max_kits: 99
  name_key: file_name
  rates: [48000, 44100, 32000, 22050, 11025]
  memory: 32000000
  memory_unsure: true

starter: |
  name = "MyKit"

  # Pads are 1 to 16. A key that you leave out takes its default.
  [pad.1.internal]
  level = 100 # 0 to 100
  tune = 0 # -12 to 12
  pan = "C" # "L50" to "R50"
  trigger = "one shot" # or "hold" or "loop"

  # To play your own sound, set sample = { file = "kick.wav" }.
  [pad.1.card]
  sample = ""

roles:
  settings:
    name: { path: name }
    sample: { path: pad.*.card.sample }
    sound: { path: pad.*.internal.sample unless pad.*.card.sample }
    note: { path: pad.*.internal.note }
    mute_group: { path: pad.*.internal.mute_group }
    pan: { path: pad.*.internal.pan }
    level: { path: pad.*.internal.level }
    tune: { path: pad.*.internal.tune }

sets:
  pads:
    - { name: 1, defaults: { note: 36 } }
    - { name: 2, defaults: { note: 38 } }
    - { name: 3, defaults: { note: 40 } }
    - { name: 4, defaults: { note: 41 } }
    - { name: 5, defaults: { note: 43 } }
    - { name: 6, defaults: { note: 45 } }
    - { name: 7, defaults: { note: 47 } }
    - { name: 8, defaults: { note: 48 } }
    - { name: 9, defaults: { note: 50 } }
    - { name: 10, defaults: { note: 52 } }
    - { name: 11, defaults: { note: 53 } }
    - { name: 12, defaults: { note: 55 } }
    - { name: 13, defaults: { note: 57 } }
    - { name: 14, defaults: { note: 59 } }
    - { name: 15, defaults: { note: 60 } }
    - { name: 16, defaults: { note: 62 } }

types:
  kit:
    doc: A kit of 16 pads.
    size: 8448
    fields:
      - { at: 0x00, const: KITH }
      - { at: 0x04, const_bytes: 00 80 00 00 }
      - { at: 0x08, type: u8, checksum: sum, from: 9, to: 0x207F }
      - { at: 0x0B, const_bytes: "10", doc: The number of pads. }
      - { at: 0x47, type: u8, count_of: name }
      - { key: name, at: 0x48, type: text, size: 16, default: kit1, doc: The kit's name. The limit of 16 characters is inferred. }
      - { key: pad.*.internal, at: 0x80, type: settings, each: pads }
      - { key: pad.*.card, at: 0x1080, type: card_sample, each: pads }
      - { key: file_name, at: 0x2080, type: text, size: 128, max: 8, default: KIT001,
          doc: "The name of the kit's own file, without `.KIT`. `kitsmith card` sets it." }
    rules:
      - unique: [pad.*.internal.note]
      - { default_of: pad.*.internal.location, is: card, if: pad.*.card.sample,
          because: "the pad has a card sample, which plays only with `card`" }
    summary:
      sound: pad.*.card.sample if pad.*.card.sample else pad.*.internal.sample
      level: pad.*.internal.level
      pan: pad.*.internal.pan
      tune: pad.*.internal.tune
      note: pad.*.internal.note
      trigger: pad.*.internal.trigger

  block_start:
    fields:
      - { at: 0x00, const: KITI }
      - { at: 0x04, const_bytes: 01 00 00 }
      - { at: 0x23, usual: 10 00 13, doc: The numbers of pads and of records. }

  # Records of eight bytes: an id, a zero, and the value, its centre and its maximum in two bytes each.
  settings:
    doc: A pad's settings, and its built-in sound.
    size: 256
    fields:
      - { at: 0x00, include: block_start }
      - { key: location, at: 0x07, type: u8, choices: [built-in, card],
          doc: "Where the pad's sound comes from. Leave it out and it is `card` if the pad has a card sample." }
      - { at: 0x0F, type: u8, count_of: sample }
      - { key: sample, at: 0x10, type: text, size: 16, max: 8, default: 808 Kick,
          doc: "The built-in sound, by its name on the screen. No other than the default is known." }
      - { key: sound_number, at: 0x20, type: u16be, confidence: inferred, doc: Probably the built-in sound's number. }
      - { key: level, at: 0x2B, type: u8, range: [0, 100], default: 100, doc: How loud the pad is. 0 is silent. }
      - { at: 0x2C, usual: 00 00 00 64 01 00 00 }
      - { key: tune, at: 0x33, type: u8, range: [0, 24], add: -12, unit: semitones, default: 0,
          doc: Plays the sound lower and longer or higher and shorter. }
      - { at: 0x34, usual: 00 0C 00 18 02 00 00 }
      - { key: pan, at: 0x3B, type: u8, range: [0, 100], add: -50, style: pan, default: C,
          doc: Where the pad sits between the left and right speakers. }
      - { at: 0x3C, usual: 00 32 00 64 03 00 00 }
      - { key: reverb, at: 0x43, type: u8, range: [0, 100], doc: How much reverb is added. 0 is dry. }
      - { at: 0x44, usual: 00 00 00 64 08 00 00 }
      - { key: note, at: 0x4B, type: u8, range: [0, 127], style: note, doc: The MIDI note that the pad sends and that plays it. }
      - { at: 0x4C, usual: 00 00 00 7F 09 00 00 }
      - { key: trigger, at: 0x53, type: u8, choices: [one shot, hold, loop],
          doc: "What a hit does: `one shot` plays the sound to its end, `hold` while the pad is held, and `loop` until the next hit." }
      - { at: 0x54, usual: 00 00 00 02 }
      - { at: 0x58, usual: 10 00 00 00 00 00 03 E7 11 00 00 00 00 00 03 E7 }
      - { at: 0x68, usual: 12 00 03 E7 00 00 03 E7 13 00 00 00 00 00 00 64 }
      - { at: 0x78, usual: 14 00 00 00 00 00 03 E7 15 00 00 00 00 00 03 E7 }
      - { at: 0x88, usual: 16 00 00 00 00 00 03 E7 17 00 00 64 00 00 00 64 }
      - { at: 0x98, usual: 18 00 00 00 00 00 00 64 19 00 00 00 00 00 00 64 }
      - { at: 0xA8, usual: 1A 00 00 }
      - { key: mode, at: 0xAB, type: u8, choices: [mono, poly], default: poly,
          doc: "`mono` cuts off the hit before, and `poly` lets hits overlap." }
      - { at: 0xAC, usual: 00 00 00 01 1B 00 00 }
      - { key: velocity, at: 0xB3, type: u8, style: switch, default: true, doc: Whether a harder hit is louder. }
      - { at: 0xB4, usual: 00 00 00 01 0E 00 00 }
      - { key: mute_group, at: 0xBB, type: u8, range: [1, 16], labels: { 0: "off" },
          doc: "Pads in one group cut each other off, as a closed hi-hat stops an open one." }
      - { at: 0xBC, usual: 00 00 00 10 }

  card_sample:
    doc: The WAV file from the card that a pad plays.
    size: 256
    fields:
      - { at: 0x00, include: block_start }
      - { at: 0x08, usual: AA AA, follows: sample, cases: { "": FF AA }, doc: Says whether there is a sample. }
      - { at: 0x0F, usual: "08", follows: sample, cases: { "": "00" }, doc: The name's length with its padding. }
      - key: sample
        at: 0x10
        type: text
        size: 8
        pad: space
        upper: true
        empty: "\0\0\0\0\0\0\0\0"
        file: { extension: WAV, characters: "_-!#$%&'()@^`{}~" } # those of a short FAT name
        doc: The WAV file in the card's root that the pad plays, without `.WAV`. Leave it empty to play the built-in sound.
      - { at: 0x28, usual: 00 00 00 00 00 00 00 00 01 00 00 00 00 00 00 00 02 00 00 00 00 00 00 00 03 00 00 00 00 00 00 00 }
      - { at: 0x48, usual: 08 00 00 00 00 00 00 00 09 00 00 00 00 00 00 00 10 00 00 00 00 00 00 00 11 00 00 00 00 00 00 00 }
      - { at: 0x68, usual: 12 00 00 00 00 00 00 00 13 00 00 00 00 00 00 00 14 00 00 00 00 00 00 00 15 00 00 00 00 00 00 00 }
      - { at: 0x88, usual: 16 00 00 00 00 00 00 00 17 00 00 00 00 00 00 00 18 00 00 00 00 00 00 00 19 00 00 00 00 00 00 00 }
      - { at: 0xA8, usual: 1A 00 00 00 00 00 00 00 1B 00 00 00 00 00 00 00 0E 00 00 00 00 00 00 00 }
      - { at: 0xF8, copy_of: sample, size: 8, pad: space, upper: true, doc: Later firmware needs it. }
