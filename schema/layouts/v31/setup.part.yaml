# Settings for the whole module. Gaps between offsets are reserved bytes.
types:
  setup:
    doc: Settings that apply to every kit.
    fields:
      - { key: output, at: 00 00, type: output }
      - { key: control, at: 01 00, type: control }
      - { key: click, at: 02 00, type: click }
      - { key: misc, at: 03 00, type: misc }

  output:
    doc: "What reaches the outputs, and their equaliser."
    fields:
      - { key: master_assign.*, at: 00 00, type: output_assign, each: pads,
          doc: "Whether the {} pad is heard on the master outputs too, or only in the headphones." }
      - { key: master_assign.*, at: 00 1C, type: output_assign, each: output_buses,
          doc: "Whether {} is heard on the master outputs too, or only in the headphones." }
      - { key: master_assign.*, at: 00 21, type: output_assign, each: output_players,
          doc: "Whether the {} signal is heard on the master outputs too, or only in the headphones." }
      - { key: master_assign.*, at: 00 25, type: output_assign, each: output_usb,
          doc: "Whether the {} signal is heard on the master outputs too, or only in the headphones." }
      - { key: low_cut_freq, at: 00 35, type: u7, unit: Hz, numbers: [20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200],
          doc: Rumble below this frequency is removed from the outputs whose low cut is on. }
      - { key: master_low_cut, at: 00 36, type: switch,
          doc: "Removes deep bass from the master outputs, to spare small speakers." }
      - { key: phones_low_cut, at: 00 37, type: switch, doc: Removes deep bass from the headphones. }
      - { key: master_assign.*, at: 00 39, type: output_assign, each: output_ambiences,
          doc: "Whether the {} sound is heard on the master outputs too, or only in the headphones." }
      - { key: master_phones_knob_type, at: 00 42, type: knob_type,
          doc: "Whether the volume knob sets both outputs, or the headphones alone." }
      - { key: fixed_master_volume, at: 00 43, type: master_level,
          doc: The level of the master outputs while the knob sets only the headphones. }
      - { key: ambience_volume, at: 00 47, type: level,
          doc: "How loud the ambience is, on top of each kit's own levels." }
      - { key: eq_switch, at: 00 4B, type: switch,
          doc: "Turns on the output equaliser, which suits every kit to a room or speaker." }
      - { key: eq_low_type, at: 00 4C, type: eq_type,
          doc: "Whether the bass band of the outputs acts on everything below its frequency, or only around it." }
      - { key: eq_low_freq, at: 00 4D, type: low_frequency, doc: Where the bass band cuts or boosts the outputs. }
      - { key: eq_low_q, at: 00 4E, type: q, doc: How narrowly the bass band acts on the outputs. Higher is narrower. }
      - { key: eq_low_gain, at: 00 4F, type: gain_12, doc: Cuts or boosts the bass band of the outputs. }
      - { key: eq_high_type, at: 00 51, type: eq_type,
          doc: "Whether the treble band of the outputs acts on everything above its frequency, or only around it." }
      - { key: eq_high_freq, at: 00 52, type: high_frequency, doc: Where the treble band cuts or boosts the outputs. }
      - { key: eq_high_q, at: 00 53, type: q,
          doc: How narrowly the treble band acts on the outputs. Higher is narrower. }
      - { key: eq_high_gain, at: 00 54, type: gain_12, doc: Cuts or boosts the treble band of the outputs. }

  control:
    doc: Which trigger settings are in use.
    fields:
      - { key: trigger_bank, at: 00 00, type: u7, range: [0, 15], add: 1,
          doc: The trigger bank that decides how the pads respond. }

  click:
    doc: The metronome.
    fields:
      - { key: sound, at: 00 00, type: click_sound, doc: What the metronome sounds like. }
      - { key: pan, at: 00 01, type: pan, doc: Where the metronome sits between left and right. }
      - { key: level, at: 00 03, type: level, doc: How loud the metronome is. }

  misc:
    doc: "Audio inputs, USB audio and the kit screen."
    fields:
      - { key: mix_in_bluetooth_gain, at: 00 00, type: u7, numbers: [0, 6, 12], unit: dB,
          doc: Boosts a quiet player on the mix input or Bluetooth. }
      - { key: usb_audio_input_main_volume_select, at: 00 02, type: volume_select,
          doc: Which volume control also sets the main audio from the computer. }
      - { key: usb_audio_input_sub_volume_select, at: 00 03, type: volume_select,
          doc: Which volume control also sets the second audio stream from the computer. }
      - { key: usb_audio_input_gain, at: 00 04, type: signed_nibbles2, range: [-36, 12], unit: dB,
          doc: How loud audio from the computer is in the module. }
      - { key: usb_audio_output_gain, at: 00 06, type: gain_24,
          doc: How loud the module is when a computer records it. }
      - { key: global_kit_image, at: 00 08, type: switch,
          doc: Shows a picture on the screen of kits whose `image` is `global`. }
      - { key: global_kit_name_size, at: 00 09, type: global_name_size,
          doc: How large the name is for kits whose `name_size` is `global`. }
