# The TD-17's own blocks for setup and triggers. Gaps between offsets are reserved bytes.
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
      - { key: usb_audio_input_gain, at: 00 00, type: signed_nibbles2, range: [-36, 12], unit: dB,
          doc: How loud audio from the computer is in the module. }
      - { key: usb_audio_output_gain, at: 00 02, type: signed_nibbles2, range: [-24, 24], unit: dB,
          doc: How loud the module is when a computer records it. }

  trigger_bank:
    doc: A full set of trigger settings for one arrangement of pads.
    affects: []
    fields:
      - { key: hihat_pedal_sens, at: 00 20, type: pedal_sens,
          doc: How far the hi-hat opens or closes for a given move of the pedal. }
      - { key: xstick_adjust, at: 00 22, type: u7, range: [0, 127],
          doc: "Rim hits on the snare that are softer than this play the cross stick, and harder ones the rim shot." }
      - { key: xtalk_cancel.*, at: 00 23, type: u7, range: [0, 80], each: pads,
          doc: "How firmly the {} input ignores shaking from other pads. Too much swallows soft notes." }
      - { key: analog.*, at: 01 00, stride: 01 00, count: 10, type: analog_trigger }

  analog_trigger:
    doc: How one analog input is sensed.
    affects: []
    fields:
      - { key: type, at: 00 00, type: pad_type, affects: [analog_trigger],
          doc: "The pad model on this input, so that its hits are sensed right." }
      - { key: sensitivity, at: 00 01, type: u7, range: [0, 31], add: 1,
          doc: How loud a given hit comes out. Set it so that your hardest hit just reaches full velocity. }
      - { at: 00 02, include: trigger_response }
      - { key: ext_noise_cancel, at: 00 05, type: u7, range: [1, 5], labels: { 0: "off" },
          doc: Keeps sound from drums or speakers nearby from playing the pad. }
      - { at: 00 06, include: trigger_timing }
