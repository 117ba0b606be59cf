format: 1
device: samplepad-4
title: Alesis SamplePad 4
extends: samplepad-pro.layout.yaml
doc: |
  A kit of the SamplePad 4: the SamplePad Pro's format, with four pads and two trigger inputs.
  Sylvansky/samplepad4-editor reports the size, the checksum, `note` and `layer_a`. All else is inferred from the Pro, and the device may lack some modes or mute groups. Its built-in sounds, default notes and memory are unknown. No real file was at hand, and no kit built by Kitsmith has been tried on the device.
confidence_of: { kit: inferred }
import: names

card:
  kit_folder: KITS
  kit_name: USER_###
  max_kits: 99 # the real limit is unknown
  rates: [48000, 44100, 32000, 22050, 11025]

starter: |
  name = "MyKit"

  # Pads are 1 to 4, ext1 and ext2. A key that you leave out takes its default.
  [pad.1.internal]
  level = 8 # 0 to 10
  tune = 0 # -4 to 4
  pan = "C" # "L4" to "R4"

  # To play your own sound, set sample = { file = "kick.wav" }.
  [pad.1.card.layer_a]
  sample = ""

sounds: { built_in: { factory: {} } }

roles:
  zones: { aux1: [ext1], aux2: [ext2] }

values:
  pad_count: { usual: "06", if_odd: "this is not the device's number of pads, which is only inferred to be stored here" }
  pad_count_again: { usual: "06" }
  sample_file: { type: text, size: 8, file: { extension: WAV, characters: _ } }

sets:
  pads:
    - { name: 1, defaults: { note: 36 } }
    - { name: 2, defaults: { note: 37 } }
    - { name: 3, defaults: { note: 38 } }
    - { name: 4, defaults: { note: 39 } }
    - { name: ext1, defaults: { note: 40 } }
    - { name: ext2, defaults: { note: 41 } }
