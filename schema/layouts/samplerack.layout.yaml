format: 1
device: samplerack
title: Alesis SampleRack
extension: KIT
doc: |
  A kit of the SampleRack module. Each pad plays a built-in sound, or up to two samples from the card. Its settings are stored twice, in `internal` and in `card`: state one, and both get it.
  The layout comes from LesserChance/samplepad-editor and other editors, checked against one kit file from that project. No kit built by Kitsmith has been tried on the device. The card's rules are reported.
uses: [samplepad/sounds.part.yaml, words.part.yaml]
root: kit
confidence: verified
was_raw: false # A key that is added later says `true`.
import: numbers # scripts read these

card:
  kit_folder: KITS
  max_name: 8
  characters: _-
  rates: [48000, 44100, 32000, 22050, 11025]
  max_samples: 511 # one source says 512
  memory: 32000000 # no source gives it, so this is the MPX8's
  memory_unsure: true

starter: |
  name = "MyKit"

  # A key that you leave out takes its default.
  [pad.kick.internal]
  sample = "22AcBd1" # a built-in sound; `kitsmith sounds` lists them
  level = 8 # 0 to 10
  tune = 0 # -4 to 4
  pan = "C" # "L4" to "R4"

  # To play your own sound instead, set sample = { file = "kick.wav" }.
  [pad.kick.card.layer_a]
  sample = ""

roles:
  zones:
    snare: [snare_a]
    snare_rim: [snare_b]
    tom1: [tom1_a]
    tom1_rim: [tom1_b]
    tom2: [tom2_a]
    tom2_rim: [tom2_b]
    tom3: [tom3_a]
    tom3_rim: [tom3_b]
    crash1: [crash1_a]
    crash1_edge: [crash1_b]
    crash2: [crash2_a]
    crash2_edge: [crash2_b]
    ride: [ride_a]
    ride_edge: [ride_2]
    ride_bell: [ride_b]
    hihat: [hihat_a_open]
    hihat_edge: [hihat_b_open]
    hihat_closed: [hihat_a_closed]
    hihat_closed_edge: [hihat_b_closed]
    hihat_half: [hihat_a_mid]
    hihat_half_edge: [hihat_b_mid]
    hihat_pedal: [hihat_chick]
  settings:
    name: { path: name }
    sample: { path: pad.*.card.layer_a.sample }
    sample_2: { path: pad.*.card.layer_b.sample }
    sound: { path: pad.*.internal.sample unless pad.*.card.layer_a.sample }
    note: { path: pad.*.internal.note }
    mute_group: { path: pad.*.internal.mute_group }
    pan: { path: pad.*.internal.pan }
    level: { path: pad.*.internal.level, unit: kith steps }
    tune: { path: pad.*.internal.tune }
    tune_2: { path: pad.*.internal.tune if pad.*.card.layer_b.sample }
    velocity_min: { path: pad.*.card.layer_a.velocity_min, unit: velocity }
    velocity_max: { path: pad.*.card.layer_a.velocity_max, unit: velocity }
    velocity_min_2: { path: pad.*.card.layer_b.velocity_min, unit: velocity }
    velocity_max_2: { path: pad.*.card.layer_b.velocity_max, unit: velocity }

sets:
  pads:
    - { name: snare_a, defaults: { note: 38 } }
    - { name: snare_b, defaults: { note: 40 } }
    - { name: tom1_a, defaults: { note: 48 } }
    - { name: tom1_b, defaults: { note: 50 } }
    - { name: tom2_a, defaults: { note: 45 } }
    - { name: tom2_b, defaults: { note: 47 } }
    - { name: tom3_a, defaults: { note: 43 } }
    - { name: tom3_b, defaults: { note: 58 } }
    - { name: crash1_a, defaults: { note: 49 } }
    - { name: crash1_b, defaults: { note: 55 } }
    - { name: crash2_a, defaults: { note: 57 } }
    - { name: crash2_b, defaults: { note: 52 } }
    - { name: ride_a, defaults: { note: 51 } }
    - { name: ride_2, defaults: { note: 59 } }
    - { name: ride_b, defaults: { note: 53 } }
    - { name: kick, defaults: { note: 36 } }
    - { name: hihat_a_open, defaults: { note: 46 } }
    - { name: hihat_b_open, defaults: { note: 26 } }
    - { name: hihat_a_mid, defaults: { note: 23 } }
    - { name: hihat_b_mid, defaults: { note: 24 } }
    - { name: hihat_a_closed, defaults: { note: 42 } }
    - { name: hihat_b_closed, defaults: { note: 22 } }
    - { name: hihat_chick, defaults: { note: 44 } }
    - { name: hihat_splash, defaults: { note: 21 } }

values:
  pad_count: { const_bytes: "18" }
  pad_count_again: { usual: "18" }
  mode: { type: u8, choices: [mono, poly, loop, stop, tempo, click, hat] }
  mute_group: { type: u8, range: [1, 16], labels: { 0: "off" } }
  velocity: { type: u8, range: [0, 127], confidence: reported }
  sample_file: { type: text, size: 8, file: { extension: WAV, characters: _- } }
  location: { type: u8, range: [0, 1], confidence: reported }
  sound_number: { type: u16be, add: 1, confidence: reported }

types:
  kit:
    doc: A kit, with two blocks for each pad.
    fields:
      - { at: 0x00, const: KITH }
      - { at: 0x04, const_bytes: 00 80 00 00 }
      - { at: 0x08, type: u8, checksum: sum, from: 9 }
      - { at: 0x0B, type: pad_count, doc: The number of pads. }
      - { at: 0x47, type: u8, count_of: name }
      - { key: name, at: 0x48, type: text, size: 16,
          doc: The kit's name on the screen. The limit of 16 characters is inferred; the real file has 8. }
      - { key: pad.*.internal, at: 0x80, type: internal_sound, each: pads }
      - { key: pad.*.card, type: card_samples, each: pads }
    rules:
      - unique: [pad.*.internal.note]
      - { twins: [pad.*.internal.level, pad.*.card.level], because: state just one of the two }
      - { twins: [pad.*.internal.tune, pad.*.card.tune], because: state just one of the two }
      - { twins: [pad.*.internal.pan, pad.*.card.pan], because: state just one of the two }
      - { twins: [pad.*.internal.reverb, pad.*.card.reverb], because: state just one of the two }
      - { twins: [pad.*.internal.note, pad.*.card.note], because: state just one of the two }
      - { twins: [pad.*.internal.mode, pad.*.card.mode], because: state just one of the two }
      - { twins: [pad.*.internal.sensitivity, pad.*.card.sensitivity], because: state just one of the two }
      - { twins: [pad.*.internal.mute_group, pad.*.card.mute_group], because: state just one of the two }
      - numbered: [pad.*.internal.sample, pad.*.internal.sound_number]
        because: it is not known which the device goes by, so state just one of the two
      - default_of: pad.*.internal.location
        is: 0
        if: pad.*.internal.sample and not pad.*.card.layer_a.sample and not pad.*.card.layer_b.sample
        imported: true
      - { default_of: pad.*.internal.location, is: 1, if: pad.*.card.layer_a.sample,
          because: "the pad has a `layer_a`, which plays only with 1" }
      - { default_of: pad.*.internal.location, is: 1, if: pad.*.card.layer_b.sample,
          because: "the pad has a `layer_b`, which plays only with 1" }
    summary:
      sound: pad.*.card.layer_a.sample if pad.*.card.layer_a.sample else pad.*.internal.sample
      level: pad.*.internal.level
      pan: pad.*.internal.pan
      tune: pad.*.internal.tune
      note: pad.*.internal.note

  internal_sound:
    doc: A pad's settings, and its built-in sound.
    size: 256
    fields:
      - key: location
        at: 0x07
        type: location
        default: 1
        doc: >-
          Where the pad's sound comes from: 0 is the built-in one, and 1 the card. Leave it out and it is 0 if `sample` is
          named and neither layer has one. A pad with 1 and no layer is silent.
      - { key: sample, at: 0x10, type: text, size: 16, max: 8, sounds: built_in,
          doc: "The built-in sound, by its name on the screen. A WAV file from the card goes into `card.layer_a` instead." }
      - { key: sound_number, at: 0x20, type: sound_number, sounds: built_in,
          doc: "The built-in sound's number on the screen. State this or `sample`, and the other follows." }
      - { at: 0x00, include: playback }
      - { at: 0x00, include: leftovers }

  # The real file has these records of an MPX16 kit.
  leftovers:
    fields:
      - { at: 0x4F, usual: 7F 09 00 00 00 00 00 00 02 10 00 00 00 00 00 03 E7 }
      - { at: 0x60, usual: 11 00 00 00 00 00 03 E7 12 00 03 E7 00 00 03 E7 13 00 00 00 00 00 00 64 14 00 00 00 00 00 03 E7 }
      - { at: 0x80, usual: 15 00 00 00 00 00 03 E7 16 00 00 00 00 00 03 E7 17 00 00 64 00 00 00 64 18 00 00 00 00 00 00 64 }
      - { at: 0xA0, usual: 19 00 00 00 00 00 00 64 1A 00 00 00 00 00 00 01 1B 00 00 00 00 00 00 01 0E 00 00 00 00 00 00 10 }

  card_samples:
    doc: A pad's settings again, and up to two WAV files from the card.
    size: 256
    fields:
      - { key: location, at: 0x07, type: location, default: 0,
          doc: "Not read: that in `internal` decides. Real kits have 0, and some editors write 1." }
      - { key: sample, at: 0x10, type: text, size: 16, max: 8,
          doc: "Not read. A built-in sound goes into `internal`, and a WAV file into `layer_a`." }
      - { key: sound_number, at: 0x20, type: sound_number, doc: "Not read: that in `internal` decides." }
      - { at: 0x00, include: playback }
      - { key: layer_a, at: 0x80, type: layer }
      - { key: layer_b, at: 0xA0, type: layer }

  playback:
    fields:
      - { at: 0x00, const: KITI }
      - { at: 0x04, const_bytes: 01 00 00 }
      - { at: 0x0F, type: u8, count_of: sample }
      - { at: 0x23, type: pad_count_again, doc: The number of pads. }
      - { at: 0x25, usual: "09" }
      - { key: level, at: 0x29, type: u8, range: [0, 10], default: 8, doc: How loud the pad is. 0 is silent. }
      - { at: 0x2A, usual: 00 0A 01 }
      - { key: tune, at: 0x2D, type: i8, range: [-4, 4], unit: semitones, confidence: reported,
          doc: Plays the sound lower and longer or higher and shorter. }
      - { at: 0x2E, usual: 04 08 02 }
      - { key: pan, at: 0x31, type: i8, range: [-4, 4], style: pan, doc: Where the pad sits between the left and right speakers. }
      - { at: 0x32, usual: 04 08 03 }
      - { key: reverb, at: 0x35, type: u8, range: [0, 10], doc: How much reverb is added. 0 is dry. }
      - { at: 0x36, usual: 00 0A 08 }
      - { key: note, at: 0x39, type: u8, range: [0, 127], style: note, doc: The MIDI note that the pad sends and that plays it. }
      - { at: 0x3A, usual: 00 7F 09 }
      - key: mode
        at: 0x3D
        type: mode
        default: poly
        confidence: reported
        doc: >-
          What a hit does. `mono` cuts off the hit before, `poly` lets hits overlap, `loop` starts and stops a loop,
          `stop` silences everything, `tempo` taps the tempo, `click` starts and stops the click, and `hat` follows the
          hi-hat pedal. One source swaps the first two.
      - { at: 0x3E, usual: 00 05 0C }
      - { key: sensitivity, at: 0x41, type: u8, range: [0, 32], default: 20, confidence: inferred,
          doc: "How strongly the pad answers a light hit, as stored. For 1 to 8 on the screen, a Pro stores 14 to 28 in steps of 2, and a Rack 11 to 32 in steps of 3. 20 is 4 on both." }
      - { at: 0x42, usual: 00 08 0D 00 00 09 0E }
      - { key: mute_group, at: 0x49, type: mute_group, confidence: reported,
          doc: "Pads in one group cut each other off, as a closed hi-hat stops an open one." }
      - { at: 0x4A, usual: 00 10 }

  layer:
    doc: One WAV file, and how hard a hit must be to play it.
    size: 32
    fields:
      # A real file has stale bytes in the name of a layer whose flag says that it has no sample.
      - { at: 0, usual: AA, follows: sample, cases: { "": FF }, decides: true, doc: Says whether there is a sample. }
      - { at: 1, usual: AA, follows: sample, cases: { "": FF }, doc: A second flag. }
      - { key: velocity_min, at: 2, type: velocity, doc: The softest hit that plays this layer. }
      - { key: velocity_max, at: 3, type: velocity, default: 127, doc: The hardest hit that plays this layer. }
      - { at: 7, type: u8, count_of: sample }
      - { at: 8, copy_of: sample, size: 8, pad: space, upper: true, doc: The name on the screen. }
      - { key: sample, at: 0x10, type: sample_file,
          doc: "The WAV file in the card's root that this layer plays, without `.WAV`. Empty for none." }
    rules:
      - ordered: [velocity_min, velocity_max]
      - { silent: velocity_max, at: 0, if: sample }
