# What V-EDIT offers for each group of the TD-17's sounds.
variants:
  edits:
    other:
      when: [KICK PROC/ELEC, SNARE PROC/ELEC, TOM PROC/ELEC, HI-HAT PROC/ELEC, "CYMBAL, OTHERS", PERCUSSION,
        PERCUSSION PROC/ELEC, SOUND FX, { bank: user }]
      fields:
        - { key: pitch, range: [-4800, 4800], default: 0, doc: Tunes the sound down or up. }
        - { key: decay, type: edit_decay, default: 100 }

    kick:
      when: KICK
      fields:
        - { key: tuning, type: edit_tuning, default: 0 }
        - { key: muffling, type: edit_kick_tape, default: "off" }
        - { key: snare_buzz, type: edit_snare_buzz, default: "off" }

    snare:
      when: SNARE
      fields:
        - { key: tuning, type: edit_tuning, default: 0 }
        - { key: muffling, type: edit_snare_tape, default: "off" }
        - { key: strainer_adjust, type: edit_strainer_adjust, default: loose1 }

    cross_stick:
      when: XSTICK
      fields:
        - { key: tuning, type: edit_tuning, default: 0 }
        - { key: muffling, type: edit_snare_tape, default: "off" }

    tom:
      when: TOM
      fields:
        - { key: tuning, type: edit_tuning, default: 0 }
        - { key: muffling, type: edit_tom_tape, default: "off" }
        - { key: snare_buzz, type: edit_snare_buzz, default: "off" }

    hi_hat:
      when: HI-HAT
      fields:
        - { key: size, type: edit_size }
        - { key: fixed, type: edit_fixed, default: normal }

    cymbal:
      when: [RIDE, CRASH, SPLASH/CHINA]
      fields:
        - { key: size, type: edit_size }
        - { key: muffling, type: edit_cymbal_tape, default: "off" }
