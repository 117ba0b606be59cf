# Blocks, and runs of settings for `include`, that two or more TD modules have alike.
types:
  trigger_bank_start:
    affects: []
    fields:
      - { key: name, at: 00 00, type: bank_name, size: 16, doc: The trigger bank's name on the screen. }
      - { key: hihat_vh12_offset, at: 00 20, type: signed_nibbles4, range: [-100, 100],
          doc: Shifts the point at which a vh12 hi-hat counts as closed. }
      - { key: hihat_vh13_offset, at: 00 24, type: signed_nibbles4, range: [-100, 100],
          doc: Shifts the point at which a vh13 hi-hat counts as closed. }
      - { key: hihat_vh12_foot_splash_sens, at: 00 28, type: pedal_sens,
          doc: How easily a quick kick of the vh12 pedal gives a foot splash. }
      - { key: hihat_vh13_foot_splash_sens, at: 00 2A, type: pedal_sens,
          doc: How easily a quick kick of the vh13 pedal gives a foot splash. }
      - { key: hihat_fd_foot_splash_sens, at: 00 2C, type: pedal_sens,
          doc: How easily a quick kick of the fd pedal gives a foot splash. }
      - { key: hihat_vh12_noise_cancel, at: 00 2E, type: u7, range: [0, 2], add: 1,
          doc: How firmly stray bow and edge hits are ignored when a vh12 hi-hat is closed by foot. }
      - { key: hihat_vh13_noise_cancel, at: 00 2F, type: u7, range: [0, 2], add: 1,
          doc: How firmly stray bow and edge hits are ignored when a vh13 hi-hat is closed by foot. }
      - { key: hihat_cc_max, at: 00 30, type: u7, numbers: [90, 127],
          doc: The controller value sent when the hi-hat pedal is fully down. }
      - { key: analog_xstick_threshold, at: 00 31, type: u7, range: [0, 127],
          doc: "On an analog snare, rim hits softer than this play the cross stick and harder ones the rim shot." }

  trigger_response:
    affects: []
    fields:
      - { key: rim_gain, at: 00 00, type: u7, range: [0, 32], step: 0.1,
          doc: How loud rim and edge hits are compared with the head. }
      - { key: threshold, at: 00 01, type: u7, range: [0, 31],
          doc: "Hits softer than this are ignored, which keeps vibration from playing the pad." }
      - { key: curve, at: 00 02, type: curve, doc: How the force of a hit turns into loudness. }

  trigger_timing:
    affects: []
    fields:
      - { key: head_rim_adjust, at: 00 00, type: u7, range: [0, 80],
          doc: "Moves the line between head and rim hits, for when one plays the other's sound." }
      - { key: scan_time, at: 00 01, type: u7, range: [0, 40], step: 0.1, unit: ms,
          doc: "How long the module measures a hit. Longer is steadier, but sounds later." }
      - { key: mask_time, at: 00 02, type: u7, range: [0, 64], unit: ms,
          doc: "How long further hits are ignored after one, so that a bouncing beater plays once." }
      - { key: retrigger_cancel, at: 00 03, type: u7, range: [0, 15], add: 1,
          doc: Stops one hit from sounding twice. Too much drops notes from rolls. }

  output_routing:
    affects: []
    fields:
      - { key: master_output_mode, at: 00 00, type: u7, choices: [master, direct],
          doc: "Whether the master jacks carry the mix, or serve as two more direct outputs." }
      - { key: pad_eq_comp_to_direct, at: 00 01, type: switch,
          doc: Lets each pad's equaliser and compressor shape the direct outputs too. }
      - { key: pad_comp_to_phones, at: 00 02, type: switch,
          doc: Lets each pad's compressor shape what the headphones hear too. }

  output_low_cuts:
    affects: []
    fields:
      - { key: low_cut_freq, at: 00 00, type: u7, unit: Hz, numbers: [20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200],
          doc: Rumble below this frequency is removed from the outputs whose low cut is on. }
      - { key: master_low_cut, at: 00 01, type: switch,
          doc: "Removes deep bass from the master outputs, to spare small speakers." }
      - { key: phones_low_cut, at: 00 02, type: switch, doc: Removes deep bass from the headphones. }
      - { key: direct_low_cut, at: 00 03, type: switch, doc: Removes deep bass from the direct outputs. }

  control:
    doc: Which trigger settings are in use.
    affects: []
    fields:
      - { key: trigger_bank, at: 00 00, type: u7, range: [0, 7], add: 1,
          doc: The trigger bank that decides how the pads respond. }

  digital_trigger:
    doc: How one digital pad is sensed.
    affects: []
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
      - { key: advanced_parameter_*, at: 00 0C, type: signed_nibbles2, range: [-127, 127], count: 8,
          doc: "Setting {} of the pad, such as how readily it chokes. What it changes depends on the pad model." }

  set_list:
    doc: Kits in the order of a show.
    affects: []
    fields:
      - { key: name, at: 00 00, type: bank_name, size: 12, doc: The set list's name on the screen. }
      - { key: steps, at: 00 18, type: step, count: 32, fill: end,
          doc: "The kits in playing order. The list stops at the first `end`, and a shorter array is filled up with it." }
    rules:
      - ends: steps
