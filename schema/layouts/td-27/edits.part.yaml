# What V-EDIT offers for each group of the TD-27's sounds.
variants:
  edits:
    other:
      when: [KICK PROC, KICK ELEC, CROSS STICK PROC, SNARE PROC, SNARE ELEC, TOM PROC, TOM ELEC, CYMBAL OTHERS,
        CYMBAL PROC, CYMBAL ELEC, BELL/CHIME/GONG, BLOCK/COWBELL, PERCUSSION, PERCUSSION ELEC, CLAP, SOUND FX, ELEMENTS,
        { bank: user }]
      fields:
        - { key: pitch, type: edit_pitch, default: 0 }
        - { key: decay, type: edit_decay, default: 100 }

    kick:
      when: KICK
      fields:
        - { key: shell_depth, type: edit_shell_depth }
        - { key: head_type, type: edit_head_type, default: coated }
        - { key: tuning, type: edit_tuning, default: 0 }
        - { key: muffling, type: edit_kick_tape, default: "off" }
        - { key: beater_type, type: edit_beater_type, default: felt1 }
        - { key: snare_buzz, type: edit_snare_buzz, default: "off" }
        - { key: low_level, range: [0, 10], add: -5, default: 0, doc: How strong the drum's deep bass is. }
        - { key: low_decay, range: [0, 4], add: -2, default: 0, doc: How long the drum's deep bass rings. }
        - { key: kit_resonance, type: edit_kit_resonance, default: "off" }

    snare:
      when: SNARE
      fields:
        - { key: shell_depth, type: edit_shell_depth, default: 6.5 }
        - { key: head_type, type: edit_head_type, default: coated }
        - { key: tuning, type: edit_tuning, default: 0 }
        - { key: muffling, type: edit_snare_tape, default: "off" }
        - { key: overtone, type: edit_overtone, default: 0 }
        - { key: strainer_adjust, type: edit_strainer_adjust, default: loose1 }
        - { key: wire_level, type: edit_wire_level, default: 0 }

    cross_stick:
      when: CROSS STICK
      fields:
        - { key: tuning, type: edit_tuning, slot: 3, default: 0 }
        - { key: muffling, type: edit_snare_tape, default: "off" }
        - { key: strainer_adjust, type: edit_strainer_adjust, slot: 6, default: loose1 }
        - { key: wire_level, type: edit_wire_level, default: 0 }

    tom:
      when: TOM
      fields:
        - { key: shell_depth, type: edit_shell_depth, default: 14 }
        - { key: head_type, type: edit_head_type, default: coated }
        - { key: tuning, type: edit_tuning, default: 0 }
        - { key: muffling, type: edit_tom_tape, default: "off" }
        - { key: snare_buzz, type: edit_snare_buzz, default: "off" }

    hi_hat:
      when: [HI-HAT, HI-HAT PROC, HI-HAT ELEC]
      fields:
        - { key: size, type: edit_size, default: 14 }
        - { key: fixed, choices: [normal, press, close, half, open], default: normal,
            doc: "Holds the hi-hat at one opening, whatever the pedal does. `normal` follows the pedal." }
        - { key: thickness, type: edit_thickness, default: standard }

    ride:
      when: RIDE
      fields:
        - { key: size, type: edit_size, default: 20 }
        - { key: thickness, type: edit_thickness, default: standard }
        - { key: muffling, type: edit_cymbal_tape, default: "off" }
        - { key: sizzle_type, type: edit_sizzle_type, default: "off" }
        - { key: sizzle_amount, type: edit_sizzle_amount, default: 0 }
        - { key: ping_color, type: edit_ping_color, default: standard }
        - { key: ping_level, type: edit_ping_level, default: 0 }

    cymbal:
      when: [CRASH, CHINA, SPLASH, STACKED CYMBAL]
      fields:
        - { key: size, type: edit_size }
        - { key: thickness, type: edit_thickness, default: standard }
        - { key: muffling, type: edit_cymbal_tape, default: "off" }
        - { key: sizzle_type, type: edit_sizzle_type, default: "off" }
        - { key: sizzle_amount, type: edit_sizzle_amount, default: 0 }

    snare_brush:
      when: SNARE BRUSH
      fields:
        - { key: shell_depth, type: edit_shell_depth, default: 6.5 }
        - { key: head_type, type: edit_head_type, default: coated }
        - { key: tuning, type: edit_tuning, default: 0 }
        - { key: muffling, type: edit_snare_tape, default: "off" }

    tom_brush:
      when: TOM BRUSH
      fields:
        - { key: shell_depth, type: edit_shell_depth }
        - { key: head_type, type: edit_head_type, default: coated }
        - { key: tuning, type: edit_tuning, default: 0 }
        - { key: muffling, type: edit_tom_tape, default: "off" }
        - { key: snare_buzz, type: edit_snare_buzz, default: "off" }
