# The effects that only the TD-17 has.
variants:
  effects:
    equalizer:
      doc: An equaliser of four bands.
      fields:
        - { key: low_freq, type: effect_low_freq, default: 315, doc: Where the bass band cuts or boosts the sound. }
        - { key: low_gain, type: effect_gain, default: 0, doc: Cuts or boosts the bass band of the sound. }
        - { key: mid1_freq, type: effect_mid_freq, default: 8000,
            doc: Where the first middle band cuts or boosts the sound. }
        - { key: mid1_gain, type: effect_gain, default: 0, doc: Cuts or boosts the first middle band of the sound. }
        - { key: mid1_q, type: effect_q, default: 0.5,
            doc: How narrowly the first middle band acts on the sound. Higher is narrower. }
        - { key: mid2_freq, type: effect_mid_freq, default: 8000,
            doc: Where the second middle band cuts or boosts the sound. }
        - { key: mid2_gain, type: effect_gain, default: 0, doc: Cuts or boosts the second middle band of the sound. }
        - { key: mid2_q, type: effect_q, default: 0.5,
            doc: How narrowly the second middle band acts on the sound. Higher is narrower. }
        - { key: high_freq, type: effect_high_freq, default: 4000,
            doc: Where the treble band cuts or boosts the sound. }
        - { key: high_gain, type: effect_gain, default: 0, doc: Cuts or boosts the treble band of the sound. }
        - { key: output_level, type: described_output_level, default: 127 }

    spectrum:
      doc: An equaliser of eight fixed bands.
      fields:
        - { key: band_250, type: effect_band_gain, default: 0, doc: Cuts or boosts around 250 Hz. }
        - { key: band_500, type: effect_band_gain, default: 0, doc: Cuts or boosts around 500 Hz. }
        - { key: band_1000, type: effect_band_gain, default: 0, doc: Cuts or boosts around 1000 Hz. }
        - { key: band_1250, type: effect_band_gain, default: 0, doc: Cuts or boosts around 1250 Hz. }
        - { key: band_2000, type: effect_band_gain, default: 0, doc: Cuts or boosts around 2000 Hz. }
        - { key: band_3150, type: effect_band_gain, default: 0, doc: Cuts or boosts around 3150 Hz. }
        - { key: band_4000, type: effect_band_gain, default: 0, doc: Cuts or boosts around 4000 Hz. }
        - { key: band_8000, type: effect_band_gain, default: 0, doc: Cuts or boosts around 8000 Hz. }
        - { key: q, type: effect_q, default: 0.5, doc: How narrowly all the bands act. Higher is narrower. }
        - { key: output_level, type: described_output_level, default: 127 }

    humanizer:
      doc: Shapes the sound into vowels.
      fields:
        - { key: drive_switch, type: effect_switch, default: true, doc: Turns the distortion on. }
        - { key: drive, type: described_drive, default: 127 }
        - { key: vowel1, type: effect_vowel, default: u, doc: The vowel that the sound starts from. }
        - { key: vowel2, type: effect_vowel, default: a, doc: The vowel that the sound turns into. }
        - { key: rate_sync, type: described_rate_sync, default: false }
        - { key: rate, type: described_rate, default: 0.5 }
        - { key: rate_note, type: described_rate_note, default: 1/2 }
        - { key: depth, type: described_depth, default: 127 }
        - { key: input_sync_switch, type: effect_switch, default: false,
            doc: Lets a hit start the sweep or pattern again. }
        - { key: input_sync_threshold, type: effect_amount, default: 60,
            doc: How loud a hit must be to start it again. }
        - { key: manual, range: [0, 100], default: 50, doc: The point at which the first vowel turns into the second. }
        - { key: low_gain, type: effect_band_gain, default: 0, doc: Cuts or boosts the effect's bass. }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: pan, type: described_pan, default: 0 }
        - { key: output_level, type: described_output_level, default: 100 }

    slicer:
      doc: Chops the sound in a pattern of 16 steps.
      fields:
        - { key: step_1, type: effect_amount, default: 127, doc: How loud step 1 of the pattern is. }
        - { key: step_2, type: effect_amount, default: 0, doc: How loud step 2 of the pattern is. }
        - { key: step_3, type: effect_amount, default: 30, doc: How loud step 3 of the pattern is. }
        - { key: step_4, type: effect_amount, default: 127, doc: How loud step 4 of the pattern is. }
        - { key: step_5, type: effect_amount, default: 127, doc: How loud step 5 of the pattern is. }
        - { key: step_6, type: effect_amount, default: 0, doc: How loud step 6 of the pattern is. }
        - { key: step_7, type: effect_amount, default: 30, doc: How loud step 7 of the pattern is. }
        - { key: step_8, type: effect_amount, default: 0, doc: How loud step 8 of the pattern is. }
        - { key: step_9, type: effect_amount, default: 127, doc: How loud step 9 of the pattern is. }
        - { key: step_10, type: effect_amount, default: 0, doc: How loud step 10 of the pattern is. }
        - { key: step_11, type: effect_amount, default: 30, doc: How loud step 11 of the pattern is. }
        - { key: step_12, type: effect_amount, default: 127, doc: How loud step 12 of the pattern is. }
        - { key: step_13, type: effect_amount, default: 0, doc: How loud step 13 of the pattern is. }
        - { key: step_14, type: effect_amount, default: 0, doc: How loud step 14 of the pattern is. }
        - { key: step_15, type: effect_amount, default: 30, doc: How loud step 15 of the pattern is. }
        - { key: step_16, type: effect_amount, default: 0, doc: How loud step 16 of the pattern is. }
        - { key: rate_sync, type: effect_switch, default: true,
            doc: "Times the pattern by `rate_note` and the tempo, instead of by `rate`." }
        - { key: rate, type: effect_rate, default: 0.5, doc: "How fast the pattern goes, unless `rate_sync` is on." }
        - { key: rate_note, type: effect_note, default: 1/1,
            doc: "The note value that the pattern lasts, with `rate_sync` on." }
        - { key: attack, type: effect_amount, default: 50, doc: How sharply the level changes from step to step. }
        - { key: input_sync_switch, type: effect_switch, default: false,
            doc: Lets a hit start the sweep or pattern again. }
        - { key: input_sync_threshold, type: effect_amount, default: 60,
            doc: How loud a hit must be to start it again. }
        - { key: mode, choices: [legato, slash], default: legato,
            doc: "Whether equal steps run into each other, or each is cut off." }
        - { key: shuffle, type: effect_amount, default: 0, doc: "Delays every second step, for a swing feel." }
        - { key: output_level, type: described_output_level, default: 127 }

    step_flanger:
      doc: A flanger that moves in steps.
      fields:
        - { key: filter_type, type: described_filter_type, default: hpf }
        - { key: cutoff_freq, type: described_cutoff_freq, default: 800 }
        - { key: pre_delay, type: described_pre_delay, default: 2 }
        - { key: rate_sync, type: described_rate_sync, default: false }
        - { key: rate, type: described_rate, default: 1.5 }
        - { key: rate_note, type: described_rate_note, default: 1/2t }
        - { key: depth, type: described_depth, default: 40 }
        - { key: phase, type: described_phase, default: 180 }
        - { key: feedback, type: described_feedback, default: 60 }
        - { key: step_rate_sync, type: effect_switch, default: false,
            doc: "Times each step by `step_rate_note` and the tempo, instead of by `step_rate`." }
        - { key: step_rate, type: effect_step_rate, default: 8,
            doc: "How fast each step goes, unless `step_rate_sync` is on." }
        - { key: step_rate_note, type: effect_note, default: 1/16,
            doc: "The note value that each step lasts, with `step_rate_sync` on." }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, slot: 16, default: 127 }

    hexa_chorus:
      doc: A chorus of six voices.
      fields:
        - { key: pre_delay, type: described_pre_delay, default: 2 }
        - { key: rate_sync, type: described_rate_sync, default: false }
        - { key: rate, type: described_rate, default: 0.5 }
        - { key: rate_note, type: described_rate_note, default: 1/1 }
        - { key: depth, type: described_depth, default: 20 }
        - { key: pre_delay_deviation, range: [0, 20], default: 0, doc: How far apart in time the six voices start. }
        - { key: depth_deviation, range: [0, 40], add: -20, default: 0, doc: How differently far the six voices sweep. }
        - { key: pan_deviation, range: [0, 20], default: 20,
            doc: How widely the six voices spread to the left and right. }
        - { key: output_level, type: described_output_level, slot: 10, default: 127 }

    4tap_pan_delay:
      doc: Four echoes across the stereo field.
      fields:
        - { key: delay1_sync, type: effect_switch, default: false,
            doc: "Times echo 1 by `delay1_note` and the tempo, instead of in ms." }
        - { key: delay1_time, type: effect_long_time, default: 1200,
            doc: "How long after a hit echo 1 comes, unless `delay1_sync` is on." }
        - { key: delay1_note, type: effect_note, default: 1/2,
            doc: "The note value after which echo 1 comes, with `delay1_sync` on." }
        - { key: delay2_sync, type: effect_switch, default: false,
            doc: "Times echo 2 by `delay2_note` and the tempo, instead of in ms." }
        - { key: delay2_time, type: effect_long_time, default: 900,
            doc: "How long after a hit echo 2 comes, unless `delay2_sync` is on." }
        - { key: delay2_note, type: effect_note, default: 1/4.,
            doc: "The note value after which echo 2 comes, with `delay2_sync` on." }
        - { key: delay3_sync, type: effect_switch, default: false,
            doc: "Times echo 3 by `delay3_note` and the tempo, instead of in ms." }
        - { key: delay3_time, type: effect_long_time, default: 600,
            doc: "How long after a hit echo 3 comes, unless `delay3_sync` is on." }
        - { key: delay3_note, type: effect_note, default: 1/4,
            doc: "The note value after which echo 3 comes, with `delay3_sync` on." }
        - { key: delay4_sync, type: effect_switch, default: false,
            doc: "Times echo 4 by `delay4_note` and the tempo, instead of in ms." }
        - { key: delay4_time, type: effect_long_time, default: 300,
            doc: "How long after a hit echo 4 comes, unless `delay4_sync` is on." }
        - { key: delay4_note, type: effect_note, default: 1/8,
            doc: "The note value after which echo 4 comes, with `delay4_sync` on." }
        - { key: delay1_feedback, type: effect_feedback, default: 20,
            doc: How long echo 1 keeps repeating. Below 0 it repeats upside down. }
        - { key: hf_damp, type: described_hf_damp, default: bypass }
        - { key: delay1_level, type: described_delay1_level, default: 127 }
        - { key: delay2_level, type: described_delay2_level, default: 127 }
        - { key: delay3_level, type: effect_amount, default: 127, doc: How loud echo 3 is. }
        - { key: delay4_level, type: effect_amount, default: 127, doc: How loud echo 4 is. }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, slot: 22, default: 127 }

    eh_to_flanger:
      doc: "An enhancer, and then a flanger."
      when: eh->flanger
      fields:
        - { key: enhancer_sens, type: effect_amount, default: 64, doc: How readily the enhancer adds overtones. }
        - { key: enhancer_mix, type: effect_amount, default: 64, doc: How loud the added overtones are. }
        - { key: flanger_pre_delay, type: effect_pre_delay, default: 2,
            doc: How long after the dry sound the flanger begins. }
        - { key: flanger_rate_sync, type: effect_switch, default: false,
            doc: "Times the sweep by `flanger_rate_note` and the tempo, instead of by `flanger_rate`." }
        - { key: flanger_rate, type: effect_rate, default: 0.5,
            doc: "How fast the sweep goes, unless `flanger_rate_sync` is on." }
        - { key: flanger_rate_note, type: effect_note, default: 1/1,
            doc: "The note value that the sweep lasts, with `flanger_rate_sync` on." }
        - { key: flanger_depth, type: effect_amount, default: 40, doc: How far the flanger sweeps. }
        - { key: flanger_feedback, type: effect_feedback, default: 60,
            doc: "How much of the flanger is fed back into it, which makes it ring." }
        - { key: flanger_balance, type: effect_balance, default: 50, doc: The flanger's share of the sound. }
        - { key: output_level, type: described_output_level, default: 127 }
