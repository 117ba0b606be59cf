# What V-EDIT offers for each group of the TD-07's sounds.
variants:
  edits:
    other:
      when: [KICK PROC, KICK ELEC, SNARE PROC, TOM PROC, TOM ELEC, CYMBAL PROC, BLOCK/COWBELL, PERCUSSION, PERC ELEC]
      fields:
        - { key: pitch, type: edit_pitch }
        - { key: decay, type: edit_decay, default: 100 }

    kick:
      when: KICK
      fields:
        - { key: tuning, type: edit_tuning }
        - { key: muffling, type: edit_muffling }
        - { key: head_type, type: edit_head_type }
        - { key: beater_type, type: edit_beater_type }

    snare_tom:
      when: [SNARE, TOM]
      fields:
        - { key: tuning, type: edit_tuning }
        - { key: muffling, type: edit_muffling }
        - { key: head_type, type: edit_head_type }

    hi_hat:
      when: HI-HAT
      fields:
        - { key: size, type: edit_size }
        - { key: fixed, type: edit_fixed }

    cymbal:
      when: [RIDE, CRASH, CHINA, SPLASH]
      fields:
        - { key: size, type: edit_size }
        - { key: muffling, range: [1, 19], labels: { 0: "off" }, doc: "Damps the ring, as tape or a blanket would." }
