# How the module senses its pads. Gaps between offsets are reserved bytes.
types:
  trigger_bank:
    doc: A full set of trigger settings for one arrangement of pads.
    fields:
      - { key: name, at: 00 00, type: bank_name, doc: The trigger bank's name on the screen. }
      - { key: hihat_*_offset, at: 00 20, type: signed_nibbles4, range: [-100, 100], each: vh_hihats,
          doc: "Shifts the point at which a {} hi-hat counts as closed." }
      - { key: hihat_*_foot_splash_sens, at: 00 2C, type: signed_nibbles2, range: [-10, 10], each: hihats,
          doc: "How easily a quick kick of the {} pedal gives a foot splash." }
      - { key: hihat_*_noise_cancel, at: 00 34, type: u7, range: [0, 2], add: 1, each: vh_hihats,
          doc: "How firmly stray bow and edge hits are ignored when a {} hi-hat is closed by foot." }
      - { key: hihat_cc_max, at: 00 37, type: u7, numbers: [90, 127],
          doc: The controller value sent when the hi-hat pedal is fully down. }
      - { key: analog_xstick_threshold, at: 00 38, type: u7, range: [0, 127],
          doc: "On an analog snare, rim hits softer than this play the cross stick and harder ones the rim shot." }
      - { key: xtalk_cancel.*, at: 00 39, type: u7, range: [0, 80], each: xtalk_drums,
          doc: "How firmly the {} input ignores shaking from other pads. Too much swallows soft notes." }
      - { key: xtalk_cancel.*, at: 00 3F, type: u7, range: [0, 80], each: xtalk_others,
          doc: "How firmly the {} input ignores shaking from other pads. Too much swallows soft notes." }
      - { key: hihat_vh14d_pressure_sens, at: 00 47, type: u7, range: [0, 4], add: 1,
          doc: How much pressing a closed VH-14D harder tightens its sound. }
      - { key: global_sens, at: 00 48, type: global_sens, doc: Makes all pads answer more or less readily at once. }
      - { key: analog.*, at: 01 00, stride: 01 00, count: 14, type: analog_trigger }
      - { key: digital.*, at: 0F 00, stride: 01 00, count: 14, type: digital_trigger }

  analog_trigger:
    doc: How one analog input is sensed.
    fields:
      - { key: type, at: 00 00, type: u7,
          doc: "The pad model on this input, by Roland's number. The manual gives no list." }
      - { at: 00 00, include: sensing }

  digital_trigger:
    doc: How one digital pad is sensed.
    fields:
      - { at: 00 00, include: sensing }
      - { key: advanced_parameter_1, at: 00 0C, type: nibbles2,
          doc: "Position adjust, on all four pad models: how the place of a hit changes the tone. 0 to 9 are shown as 1
            to 10." }
      - { key: advanced_parameter_2, at: 00 0E, type: nibbles2,
          doc: "PD-14DSX and PD-140DS: how readily a cross stick is detected, 0 (off) to 5. CY-18DR: how readily it
            chokes, 0 (off) to 5. VH-14D: left-right position adjust, 0 to 9 shown as 1 to 10." }
      - { key: advanced_parameter_3, at: 00 10, type: nibbles2,
          doc: "PD-14DSX: how readily the strainer lever answers, 0 to 4 shown as 1 to 5. CY-18DR: bell gain, 0 to 32
            shown as 0 to 3.2. VH-14D: how readily it chokes, 0 (off) to 5." }
      - { key: advanced_parameter_4, at: 00 12, type: nibbles2,
          doc: "PD-14DSX: how bright its light is, 0 (off) to 5. CY-18DR: left-right position adjust, 0 to 9 shown as 1
            to 10." }
      - { key: advanced_parameter_5, at: 00 14, type: nibbles2,
          doc: "Ignored by the PD-14DSX, PD-140DS, CY-18DR and VH-14D." }
      - { key: advanced_parameter_6, at: 00 16, type: nibbles2,
          doc: "Ignored by the PD-14DSX, PD-140DS, CY-18DR and VH-14D." }
      - { key: advanced_parameter_7, at: 00 18, type: nibbles2,
          doc: "Ignored by the PD-14DSX, PD-140DS, CY-18DR and VH-14D." }
      - { key: advanced_parameter_8, at: 00 1A, type: nibbles2,
          doc: "Ignored by the PD-14DSX, PD-140DS, CY-18DR and VH-14D." }

  sensing:
    fields:
      - { key: sensitivity, at: 00 01, type: u7, range: [0, 62], step: 0.5, add: 1,
          doc: How loud a given hit comes out. Set it so that your hardest hit just reaches full velocity. }
      - { key: rim_gain, at: 00 02, type: u7, range: [0, 32], step: 0.1,
          doc: How loud rim and edge hits are compared with the head. }
      - { key: threshold, at: 00 03, type: u7, range: [0, 31],
          doc: "Hits softer than this are ignored, which keeps vibration from playing the pad." }
      - { key: curve, at: 00 04, type: curve, doc: How the force of a hit turns into loudness. }
      - { key: ext_noise_cancel, at: 00 05, type: u7, range: [1, 5], labels: { 0: "off" },
          doc: Keeps sound from drums or speakers nearby from playing the pad. }
      - { key: head_rim_adjust, at: 00 06, type: u7, range: [0, 80],
          doc: "Moves the line between head and rim hits, for when one plays the other's sound." }
      - { key: scan_time, at: 00 07, type: u7, range: [0, 40], step: 0.1, unit: ms,
          doc: "How long the module measures a hit. Longer is steadier, but sounds later." }
      - { key: mask_time, at: 00 08, type: u7, range: [0, 64], unit: ms,
          doc: "How long further hits are ignored after one, so that a bouncing beater plays once." }
      - { key: retrigger_cancel, at: 00 09, type: u7, range: [0, 15], add: 1,
          doc: Stops one hit from sounding twice. Too much drops notes from rolls. }
      - { key: position_head, at: 00 0A, type: switch, doc: Lets the place of a hit on the head change the tone. }
      - { key: position_rim, at: 00 0B, type: switch, doc: Lets the depth of a rim shot change the tone. }
