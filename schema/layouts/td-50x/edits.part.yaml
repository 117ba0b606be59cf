# What V-EDIT offers for each group of the TD-50X's sounds.
variants:
  edits:
    kick_a:
      when: KICK A
      fields:
        - { key: tuning, type: edit_tuning }
        - { key: muffling, type: edit_kick_tape }
        - { key: snare_buzz, type: edit_snare_buzz }
        - { key: shell_depth, type: edit_shell_depth }
        - { key: head_type, type: edit_head_type }
        - { key: beater_type, type: edit_beater_type }
        - { key: kit_resonance, type: edit_kit_resonance }
        - { key: mic_distance, type: edit_mic_distance, default: 0 }
        - { key: mic_size, choices: [normal, large], doc: The size of the microphone. A large one catches more bass. }

    kick_b:
      when: KICK B
      fields:
        - { key: tuning, type: edit_tuning }
        - { key: muffling, type: edit_kick_tape }
        - { key: snare_buzz, type: edit_snare_buzz }
        - { key: shell_depth, type: edit_shell_depth }
        - { key: head_type, type: edit_head_type }
        - { key: beater_type, type: edit_beater_type }
        - { key: kit_resonance, type: edit_kit_resonance }

    snare:
      when: SNARE
      fields:
        - { key: tuning, type: edit_tuning }
        - { key: muffling, type: edit_snare_tape }
        - { key: strainer_adjust, choices: ["off", loose1, loose2, loose3, medium1, medium2, medium3, tight1, tight2,
            tight3], doc: How tight the snare wires are. Tighter is crisper. }
        - { key: shell_depth, type: edit_shell_depth }
        - { key: head_type, type: edit_head_type }
        - { key: wire_type, type: edit_wire_type }
        - { key: wire_level, range: [0, 12], add: -6, default: 0, doc: How loud the snare wires are. }
        - { key: mic_distance, type: edit_mic_distance, default: 0 }
        - { key: overtone, type: edit_overtone }

    cross_stick:
      when: CROSS STICK
      fields:
        - { key: tuning, type: edit_tuning }
        - { key: muffling, type: edit_snare_tape }
        - { key: strainer_adjust, choices: ["off", loose1, loose2, loose3, medium1, medium2, medium3, tight1, tight2,
            tight3], doc: How tight the snare wires are. Tighter is crisper. }
        - { key: wire_type, type: edit_wire_type, slot: 6 }
        - { key: wire_level, range: [0, 12], add: -6, default: 0, doc: How loud the snare wires are. }

    tom:
      when: TOM
      fields:
        - { key: shell_depth, type: edit_shell_depth }
        - { key: head_type, type: edit_head_type }
        - { key: tuning, type: edit_tuning }
        - { key: muffling, type: edit_tom_tape }
        - { key: snare_buzz, type: edit_snare_buzz }
        - { key: mic_distance, type: edit_mic_distance, default: 0 }

    hi_hat:
      when: [HI-HAT, HI-HAT PROC, HI-HAT ELEC]
      fields:
        - { key: size, type: edit_size }
        - { key: fixed, choices: [normal, press, close, half, open],
            doc: "Holds the hi-hat at one opening, whatever the pedal does. `normal` follows the pedal." }
        - { key: thickness, type: edit_thickness }

    ride:
      when: RIDE
      fields:
        - { key: size, type: edit_size }
        - { key: thickness, type: edit_thickness }
        - { key: muffling, type: edit_cymbal_tape }
        - { key: sizzle_type, type: edit_sizzle_type }
        - { key: sizzle_amount, type: edit_sizzle_amount }
        - { key: ping_color, type: edit_ping_color }
        - { key: ping_level, type: edit_ping_level, default: 0 }
        - { key: low_cut, type: edit_low_cut }

    cymbal:
      when: [CRASH, CHINA, SPLASH, STACKED CYMBAL]
      fields:
        - { key: size, type: edit_size }
        - { key: thickness, type: edit_thickness }
        - { key: muffling, type: edit_cymbal_tape }
        - { key: sizzle_type, type: edit_sizzle_type }
        - { key: sizzle_amount, type: edit_sizzle_amount }
        - { key: low_cut, type: edit_low_cut }

    snare_brush:
      when: SNARE BRUSH
      fields:
        - { key: shell_depth, type: edit_shell_depth }
        - { key: head_type, type: edit_head_type }
        - { key: tuning, type: edit_tuning }
        - { key: muffling, type: edit_snare_tape }

    tom_brush:
      when: TOM BRUSH
      fields:
        - { key: shell_depth, type: edit_shell_depth }
        - { key: head_type, type: edit_head_type }
        - { key: tuning, type: edit_tuning }
        - { key: muffling, type: edit_tom_tape }
        - { key: snare_buzz, type: edit_snare_buzz }
