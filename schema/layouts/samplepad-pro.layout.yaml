format: 1
device: samplepad-pro
title: Alesis SamplePad Pro
extends: samplerack.layout.yaml
doc: |
  A kit of the SamplePad Pro: the SampleRack's format with 17 pads. Three independent editors report this; no real file was at hand, and no kit built by Kitsmith has been tried on the device.
confidence_of: { kit: reported }

card:
  kit_folder: KITS
  kit_name: USER_###
  max_kits: 99 # the real limit is unknown
  rates: [48000, 44100, 32000, 22050, 11025]
  max_samples: 511 # one source says 512
  memory: 50331648 # 48 MiB
  memory_step: 1048576

roles:
  zones: { hihat: [hihat_open], hihat_half: [hihat_mid], hihat_closed: [hihat_closed], aux1: [ext1_a], aux1_rim: [ext1_b], aux2: [ext2] }

types:
  leftovers: { fields: [{ at: 0x4C, usual: "00" }] } # Its blocks end in zeros.

values:
  pad_count:
    usual: "11"
    if_odd: >-
      this is not the device's number of pads. Some editors write the SampleRack's, and a Pro has refused a kit from one of
      them; to correct it, remove `raw.0x0B` and each `raw.0x23` from the kit's text
  pad_count_again: { usual: "11" }

sets:
  pads:
    - { name: 1, defaults: { note: 49 } }
    - { name: 2, defaults: { note: 51 } }
    - { name: 3, defaults: { note: 48 } }
    - { name: 4, defaults: { note: 45 } }
    - { name: 5, defaults: { note: 46 } }
    - { name: 6, defaults: { note: 36 } }
    - { name: 7, defaults: { note: 38 } }
    - { name: 8, defaults: { note: 42 } }
    - { name: ext1_a, defaults: { note: 38 } }
    - { name: ext1_b, defaults: { note: 40 } }
    - { name: ext2, defaults: { note: 43 } }
    - { name: kick, defaults: { note: 36 } }
    - { name: hihat_open, defaults: { note: 46 } }
    - { name: hihat_mid, defaults: { note: 23 } }
    - { name: hihat_closed, defaults: { note: 42 } }
    - { name: hihat_chick, defaults: { note: 44 } }
    - { name: hihat_splash, defaults: { note: 21 } }
