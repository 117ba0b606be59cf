# The TD-27's own blocks for setup and triggers. Gaps between offsets are reserved bytes.
types:
  current:
    doc: What the module is playing now.
    affects: []
    fields:
      - { key: kit, at: 00 00, type: u7, range: [0, 99], add: 1, doc: The selected kit. Sending it switches kits. }

  click:
    doc: The metronome.
    affects: []
    fields:
      - { key: sound, at: 00 00, type: click_sound, doc: What the metronome sounds like. }
      - { key: pan, at: 00 01, type: pan, doc: Where the metronome sits between left and right. }
      - { key: level, at: 00 03, type: level, doc: How loud the metronome is. }

  misc:
    doc: Audio inputs and USB audio.
    affects: []
    fields:
      - { key: mix_in_bluetooth_gain, at: 00 00, type: u7, unit: dB, numbers: [0, 6, 12],
          doc: Boosts a quiet player on the mix input or Bluetooth. }
      - { key: usb_audio_input_gain, at: 00 01, type: signed_nibbles2, range: [-36, 12], unit: dB,
          doc: How loud audio from the computer is in the module. }
      - { key: usb_audio_output_gain, at: 00 03, type: signed_nibbles2, range: [-24, 24], unit: dB,
          doc: How loud the module is when a computer records it. }

  trigger_bank:
    doc: A full set of trigger settings for one arrangement of pads.
    affects: []
    fields:
      - { at: 00 00, include: trigger_bank_start }
      - { key: xtalk_cancel.*, at: 00 32, type: u7, range: [0, 80], each: pads,
          doc: "How firmly the {} input ignores shaking from other pads. Too much swallows soft notes." }
      - { key: hihat_vh14d_offset, at: 00 3E, type: signed_nibbles4, range: [-100, 100], since: 2,
          doc: Shifts the point at which a vh14d hi-hat counts as closed. }
      - { key: hihat_vh14d_foot_splash_sens, at: 00 42, type: pedal_sens, since: 2,
          doc: How easily a quick kick of the vh14d pedal gives a foot splash. }
      - { key: hihat_vh14d_noise_cancel, at: 00 44, type: u7, range: [0, 2], add: 1, since: 2,
          doc: How firmly stray bow and edge hits are ignored when a vh14d hi-hat is closed by foot. }
      - { key: hihat_vh14d_pressure_sens, at: 00 45, type: u7, range: [0, 4], add: 1, since: 2,
          doc: How much pressing a closed VH-14D harder tightens its sound. }
      - { key: analog.*, at: 01 00, stride: 01 00, count: 12, type: analog_trigger }
      - { key: digital.*, at: 0D 00, stride: 01 00, count: 12, type: digital_trigger }

  analog_trigger:
    doc: How one analog input is sensed.
    affects: []
    fields:
      - { key: type, at: 00 00, type: pad_type, affects: [analog_trigger],
          doc: "The pad model on this input, so that its hits are sensed right." }
      - { key: sensitivity, at: 00 01, type: u7, range: [0, 62], step: 0.5, add: 1,
          doc: How loud a given hit comes out. Set it so that your hardest hit just reaches full velocity. }
      - { at: 00 02, include: trigger_response }
      - { key: ext_noise_cancel, at: 00 05, type: u7, range: [1, 5], labels: { 0: "off" },
          doc: Keeps sound from drums or speakers nearby from playing the pad. }
      - { at: 00 06, include: trigger_timing }
      - { key: position_head, at: 00 0A, type: switch, doc: Lets the place of a hit on the head change the tone. }
      - { key: position_rim, at: 00 0B, type: switch, doc: Lets the depth of a rim shot change the tone. }

  output:
    doc: What reaches each output.
    affects: []
    fields:
      - { key: master_assign.*, at: 00 00, type: output_assign, each: pads,
          doc: "Whether {} is heard on the master outputs too, or only in the headphones." }
      - { key: direct_assign.*, at: 00 0C, type: direct_output, each: pads, doc: "The direct outputs that {} goes to." }
      - { key: master_assign.*, at: 00 18, type: output_assign, each: sources, confidence: inferred,
          doc: "Whether {} is heard on the master outputs too, or only in the headphones." }
      - { key: direct_assign.*, at: 00 20, type: direct_output, each: sources,
          doc: "The direct outputs that {} goes to." }
      - { at: 00 28, include: output_routing }
      - { key: direct_output_gain, at: 00 2B, type: gain_12, doc: How loud the direct outputs are. }
      - { at: 00 2D, include: output_low_cuts }
      - { key: master_assign.*, at: 00 31, type: output_assign, each: ambiences,
          doc: "Whether {} is heard on the master outputs too, or only in the headphones." }
      - { key: direct_assign.*, at: 00 33, type: direct_output, each: ambiences,
          doc: "The direct outputs that {} goes to." }
      - { key: master_output_gain, at: 00 36, type: gain_12, doc: How loud the master outputs are. }
      - { key: phones_output_gain, at: 00 38, type: gain_12, doc: How loud the headphones are. }
