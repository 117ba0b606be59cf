# Here and in time-effects.part.yaml are the 43 effects whose parameters, as Stilaev/V31-pult lists them from Roland's
# Data List, agree in count and order with those of a TD module. That they lie in this order on the wire, with the TD's
# stored ranges, is inferred. A slot whose range is in doubt is `unknown`, and stays a number.
variants:
  effects:
    equalizer:
      doc: An equaliser of four bands.
      confidence: inferred
      fields:
        - { key: low_freq, type: effect_low_freq, doc: Where the bass band cuts or boosts the sound. }
        - { key: low_gain, type: effect_gain, doc: Cuts or boosts the bass band of the sound. }
        - { key: mid1_freq, type: effect_mid_freq, doc: Where the first middle band cuts or boosts the sound. }
        - { key: mid1_gain, type: effect_gain, doc: Cuts or boosts the first middle band of the sound. }
        - { key: mid1_q, type: effect_q,
            doc: How narrowly the first middle band acts on the sound. Higher is narrower. }
        - { key: mid2_freq, type: effect_mid_freq, doc: Where the second middle band cuts or boosts the sound. }
        - { key: mid2_gain, type: effect_gain, doc: Cuts or boosts the second middle band of the sound. }
        - { key: mid2_q, type: effect_q,
            doc: How narrowly the second middle band acts on the sound. Higher is narrower. }
        - { key: high_freq, type: effect_high_freq, doc: Where the treble band cuts or boosts the sound. }
        - { key: high_gain, type: effect_gain, doc: Cuts or boosts the treble band of the sound. }
        - { key: output_level, type: described_output_level }

    spectrum:
      doc: An equaliser of eight fixed bands.
      confidence: inferred
      fields:
        - { key: band_250, type: effect_gain, doc: Cuts or boosts around 250 Hz. }
        - { key: band_500, type: effect_gain, doc: Cuts or boosts around 500 Hz. }
        - { key: band_1000, type: effect_gain, doc: Cuts or boosts around 1000 Hz. }
        - { key: band_1250, type: effect_gain, doc: Cuts or boosts around 1250 Hz. }
        - { key: band_2000, type: effect_gain, doc: Cuts or boosts around 2000 Hz. }
        - { key: band_3150, type: effect_gain, doc: Cuts or boosts around 3150 Hz. }
        - { key: band_4000, type: effect_gain, doc: Cuts or boosts around 4000 Hz. }
        - { key: band_8000, type: effect_gain, doc: Cuts or boosts around 8000 Hz. }
        - { key: q, type: effect_q, doc: How narrowly all the bands act. Higher is narrower. }
        - { key: output_level, type: described_output_level }

    isolator:
      doc: An equaliser that can silence a whole band.
      confidence: inferred
      fields:
        - { key: boost_cut_low, type: effect_isolator_gain, doc: "Cuts or boosts the bass, down to silence." }
        - { key: boost_cut_mid, type: effect_isolator_gain, doc: "Cuts or boosts the middle, down to silence." }
        - { key: boost_cut_high, type: effect_isolator_gain, doc: "Cuts or boosts the treble, down to silence." }
        - { key: anti_phase_low_switch, type: effect_switch, doc: Cancels the bass that both sides share. }
        - { key: anti_phase_low_level, type: effect_amount, doc: How much of the shared bass is cancelled. }
        - { key: anti_phase_mid_switch, type: effect_switch, doc: Cancels the middle that both sides share. }
        - { key: anti_phase_mid_level, type: effect_amount, doc: How much of the shared middle is cancelled. }
        - { key: low_boost_switch, type: effect_switch, doc: Turns on a boost of the deep bass. }
        - { key: low_boost_level, type: effect_amount, doc: How much the deep bass is boosted. }
        - { key: output_level, type: described_output_level }

    low_boost:
      doc: More deep bass.
      confidence: inferred
      fields:
        - { key: boost_freq, type: effect_boost_freq, doc: Where the bass is boosted. }
        - { key: boost_gain, range: [0, 12], unit: dB, doc: How much the bass is boosted. }
        - { key: boost_width, choices: [wide, mid, narrow], doc: How wide a band is boosted. }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: output_level, type: described_output_level }

    super_filter:
      doc: A steep filter that can sweep by itself.
      confidence: inferred
      unknown: [1, 4]
      fields:
        - { key: filter_slope, slot: 2, unit: dB, numbers: [-12, -24, -36],
            doc: "How steeply the filter cuts, for each octave." }
        - { key: filter_cutoff, type: effect_amount, doc: Where the filter begins to cut. }
        - { key: filter_gain, slot: 5, range: [0, 12], unit: dB, doc: Boosts what comes out of the filter. }
        - { key: mod_switch, type: effect_switch, doc: Makes the cutoff sweep by itself. }
        - { key: mod_wave, choices: [tri, sqr, sin, saw1, saw2], doc: The shape of the sweep. }
        - { key: rate_sync, type: described_rate_sync }
        - { key: rate, type: described_rate }
        - { key: rate_note, type: described_rate_note }
        - { key: depth, type: described_depth }
        - { key: attack, type: effect_amount, doc: "How quickly the cutoff jumps, with a square or saw sweep." }
        - { key: output_level, type: described_output_level }

    enhancer:
      doc: Adds overtones for sparkle.
      confidence: inferred
      fields:
        - { key: sens, type: effect_amount, doc: How readily the enhancer adds overtones. }
        - { key: mix, type: effect_amount, doc: How loud the added overtones are. }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: output_level, type: described_output_level }

    auto_wah:
      doc: A wah that sweeps by itself.
      confidence: inferred
      unknown: [1]
      fields:
        - { key: manual, type: described_manual, slot: 2 }
        - { key: peak, type: effect_amount, doc: How narrow and vocal the wah is. }
        - { key: sens, type: effect_amount, doc: How strongly the force of a hit moves the effect. }
        - { key: polarity, type: effect_direction, doc: Whether a hit moves the filter up or down. }
        - { key: rate_sync, type: described_rate_sync }
        - { key: rate, type: described_rate }
        - { key: rate_note, type: described_rate_note }
        - { key: depth, type: described_depth }
        - { key: phase, type: described_phase }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: output_level, type: described_output_level }

    humanizer:
      doc: Shapes the sound into vowels.
      confidence: inferred
      fields:
        - { key: drive_switch, type: effect_switch, doc: Turns the distortion on. }
        - { key: drive, type: described_drive }
        - { key: vowel1, type: effect_vowel, doc: The vowel that the sound starts from. }
        - { key: vowel2, type: effect_vowel, doc: The vowel that the sound turns into. }
        - { key: rate_sync, type: described_rate_sync }
        - { key: rate, type: described_rate }
        - { key: rate_note, type: described_rate_note }
        - { key: depth, type: described_depth }
        - { key: input_sync_switch, type: effect_switch, doc: Lets a hit start the sweep or pattern again. }
        - { key: input_sync_threshold, type: effect_amount, doc: How loud a hit must be to start it again. }
        - { key: manual, range: [0, 100], doc: The point at which the first vowel turns into the second. }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: pan, type: described_pan }
        - { key: output_level, type: described_output_level }

    phaser:
      doc: A swirling sweep.
      confidence: inferred
      fields:
        - { key: mode, type: described_mode }
        - { key: manual, type: described_manual }
        - { key: rate_sync, type: described_rate_sync }
        - { key: rate, type: described_rate }
        - { key: rate_note, type: described_rate_note }
        - { key: depth, type: described_depth }
        - { key: polarity, type: described_polarity }
        - { key: resonance, type: described_resonance }
        - { key: cross_feedback, type: described_cross_feedback }
        - { key: mix, type: effect_amount, doc: How loud the shifted sound is beside the dry one. }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: output_level, type: described_output_level }

    script_90:
      doc: The sweep of an analog phaser pedal.
      confidence: inferred
      fields:
        - { key: speed, range: [0, 100], doc: How fast the effect sweeps. }
        - { key: depth, type: described_depth }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: output_level, type: described_output_level }

    step_phaser:
      doc: A phaser that moves in steps.
      confidence: inferred
      unknown: [11]
      fields:
        - { key: mode, type: described_mode }
        - { key: manual, type: described_manual }
        - { key: rate_sync, type: described_rate_sync }
        - { key: rate, type: described_rate }
        - { key: rate_note, type: described_rate_note }
        - { key: depth, type: described_depth }
        - { key: polarity, type: described_polarity }
        - { key: resonance, type: described_resonance }
        - { key: cross_feedback, type: described_cross_feedback }
        - { key: step_rate_sync, type: effect_switch,
            doc: "Times each step by `step_rate_note` and the tempo, instead of by `step_rate`." }
        - { key: step_rate_note, slot: 12, type: effect_note,
            doc: "The note value that each step lasts, with `step_rate_sync` on." }
        - { key: mix, type: effect_amount, doc: How loud the shifted sound is beside the dry one. }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: output_level, type: described_output_level }

    flanger:
      doc: "A metallic sweep, like a passing jet."
      confidence: inferred
      fields:
        - { key: filter_type, type: described_filter_type }
        - { key: cutoff_freq, type: described_cutoff_freq }
        - { key: pre_delay, type: described_pre_delay }
        - { key: rate_sync, type: described_rate_sync }
        - { key: rate, type: described_rate }
        - { key: rate_note, type: described_rate_note }
        - { key: depth, type: described_depth }
        - { key: phase, type: described_phase }
        - { key: feedback, type: described_feedback }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    sbf_325:
      doc: The flanger of a vintage rack unit.
      confidence: inferred
      unknown: [3]
      fields:
        - { key: mode, choices: [fl1, fl2, fl3, cho], doc: "Which of three flangers, or the chorus, is used." }
        - { key: rate_sync, type: described_rate_sync }
        - { key: rate_note, type: described_rate_note, slot: 4 }
        - { key: depth, type: described_depth }
        - { key: manual, type: described_manual }
        - { key: feedback, type: effect_amount,
            doc: How much of the effect is fed back into it. Below 0 it is fed back upside down. }
        - { key: ch_r_mod_phase, type: effect_polarity, doc: Makes the right side sweep against the left. }
        - { key: ch_l_phase, type: effect_polarity, doc: "Mixes the left side in upside down, which hollows the tone." }
        - { key: ch_r_phase, type: effect_polarity,
            doc: "Mixes the right side in upside down, which hollows the tone." }
        - { key: output_level, type: described_output_level }

    step_flanger:
      doc: A flanger that moves in steps.
      confidence: inferred
      fields:
        - { key: filter_type, type: described_filter_type }
        - { key: cutoff_freq, type: described_cutoff_freq }
        - { key: pre_delay, type: described_pre_delay }
        - { key: rate_sync, type: described_rate_sync }
        - { key: rate, type: described_rate }
        - { key: rate_note, type: described_rate_note }
        - { key: depth, type: described_depth }
        - { key: phase, type: described_phase }
        - { key: feedback, type: described_feedback }
        - { key: step_rate_sync, type: effect_switch,
            doc: "Times each step by `step_rate_note` and the tempo, instead of by `step_rate`." }
        - { key: step_rate, type: effect_step_rate, doc: "How fast each step goes, unless `step_rate_sync` is on." }
        - { key: step_rate_note, type: effect_note,
            doc: "The note value that each step lasts, with `step_rate_sync` on." }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    chorus:
      doc: Thickens the sound with a wavering copy.
      confidence: inferred
      fields:
        - { key: filter_type, type: described_filter_type }
        - { key: cutoff_freq, type: described_cutoff_freq }
        - { key: pre_delay, type: described_pre_delay }
        - { key: rate_sync, type: described_rate_sync }
        - { key: rate, type: described_rate }
        - { key: rate_note, type: described_rate_note }
        - { key: depth, type: described_depth }
        - { key: phase, type: described_phase }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    hexa_chorus:
      doc: A chorus of six voices.
      confidence: inferred
      fields:
        - { key: pre_delay, type: described_pre_delay }
        - { key: rate_sync, type: described_rate_sync }
        - { key: rate, type: described_rate }
        - { key: rate_note, type: described_rate_note }
        - { key: depth, type: described_depth }
        - { key: pre_delay_deviation, range: [0, 20], doc: How far apart in time the six voices start. }
        - { key: depth_deviation, range: [0, 40], add: -20, doc: How differently far the six voices sweep. }
        - { key: pan_deviation, range: [0, 20], doc: How widely the six voices spread to the left and right. }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    space_d:
      doc: A clear chorus that adds width.
      confidence: inferred
      fields:
        - { key: pre_delay, type: described_pre_delay }
        - { key: rate_sync, type: described_rate_sync }
        - { key: rate, type: described_rate }
        - { key: rate_note, type: described_rate_note }
        - { key: depth, type: described_depth }
        - { key: phase, type: described_phase }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    sdd_320:
      doc: The chorus of a vintage rack unit.
      confidence: inferred
      unknown: [1]
      fields:
        - { key: low_gain, type: described_low_gain, slot: 2 }
        - { key: high_gain, type: described_high_gain }
        - { key: output_level, type: described_output_level }

    ring_modulator:
      doc: Makes the sound clang like a bell.
      confidence: inferred
      fields:
        - { key: frequency, type: effect_amount,
            doc: "The pitch of the tone that the sound is modulated with, which makes it clang." }
        - { key: sens, type: effect_amount, doc: How strongly the force of a hit moves the effect. }
        - { key: polarity, type: effect_direction, doc: Whether a hit moves the frequency up or down. }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    auto_pan:
      doc: Moves the sound from side to side.
      confidence: inferred
      fields:
        - { key: mod_wave, choices: [tri, sqr, sin, saw1, saw2, trp], doc: The shape of the sweep. }
        - { key: rate_sync, type: described_rate_sync }
        - { key: rate, type: described_rate }
        - { key: rate_note, type: described_rate_note }
        - { key: depth, type: described_depth }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: output_level, type: described_output_level }

    slicer:
      doc: Chops the sound in a pattern of 16 steps.
      confidence: inferred
      fields:
        - { key: step_1, type: effect_amount, doc: How loud step 1 of the pattern is. }
        - { key: step_2, type: effect_amount, doc: How loud step 2 of the pattern is. }
        - { key: step_3, type: effect_amount, doc: How loud step 3 of the pattern is. }
        - { key: step_4, type: effect_amount, doc: How loud step 4 of the pattern is. }
        - { key: step_5, type: effect_amount, doc: How loud step 5 of the pattern is. }
        - { key: step_6, type: effect_amount, doc: How loud step 6 of the pattern is. }
        - { key: step_7, type: effect_amount, doc: How loud step 7 of the pattern is. }
        - { key: step_8, type: effect_amount, doc: How loud step 8 of the pattern is. }
        - { key: step_9, type: effect_amount, doc: How loud step 9 of the pattern is. }
        - { key: step_10, type: effect_amount, doc: How loud step 10 of the pattern is. }
        - { key: step_11, type: effect_amount, doc: How loud step 11 of the pattern is. }
        - { key: step_12, type: effect_amount, doc: How loud step 12 of the pattern is. }
        - { key: step_13, type: effect_amount, doc: How loud step 13 of the pattern is. }
        - { key: step_14, type: effect_amount, doc: How loud step 14 of the pattern is. }
        - { key: step_15, type: effect_amount, doc: How loud step 15 of the pattern is. }
        - { key: step_16, type: effect_amount, doc: How loud step 16 of the pattern is. }
        - { key: rate_sync, type: effect_switch,
            doc: "Times the pattern by `rate_note` and the tempo, instead of by `rate`." }
        - { key: rate, type: effect_rate, doc: "How fast the pattern goes, unless `rate_sync` is on." }
        - { key: rate_note, type: effect_note, doc: "The note value that the pattern lasts, with `rate_sync` on." }
        - { key: attack, type: effect_amount, doc: How sharply the level changes from step to step. }
        - { key: input_sync_switch, type: effect_switch, doc: Lets a hit start the sweep or pattern again. }
        - { key: input_sync_threshold, type: effect_amount, doc: How loud a hit must be to start it again. }
        - { key: mode, choices: [legato, slash], doc: "Whether equal steps run into each other, or each is cut off." }
        - { key: shuffle, type: effect_amount, doc: "Delays every second step, for a swing feel." }
        - { key: output_level, type: described_output_level }

    overdrive:
      doc: "Mild distortion, as of a valve amplifier."
      confidence: inferred
      fields:
        - { key: drive, type: described_drive }
        - { key: tone, type: described_tone }
        - { key: amp_switch, type: described_amp_switch }
        - { key: amp_type, type: described_amp_type }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: pan, type: described_pan }
        - { key: output_level, type: described_output_level }

    distortion:
      doc: Heavy distortion.
      confidence: inferred
      fields:
        - { key: drive, type: described_drive }
        - { key: tone, type: described_tone }
        - { key: amp_switch, type: described_amp_switch }
        - { key: amp_type, type: described_amp_type }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: pan, type: described_pan }
        - { key: output_level, type: described_output_level }

    t_scream:
      doc: The overdrive of a classic pedal.
      confidence: inferred
      fields:
        - { key: distortion, type: effect_amount, doc: How much the sound is distorted. }
        - { key: tone, type: described_tone }
        - { key: output_level, type: described_output_level }

    drum_saturator:
      doc: Distortion with compression.
      confidence: inferred
      fields:
        - { key: saturator_gain, type: effect_amount, doc: How hard the sound is driven into the saturator. }
        - { key: saturator_drive, type: effect_amount, doc: How much the saturator distorts. }
        - { key: saturator_level, type: effect_amount, doc: How loud the saturator comes out. }
        - { key: comp_depth, type: effect_amount, doc: How much the sound is compressed. }
        - { key: comp_level, type: effect_amount, doc: How loud the compressor comes out. }
        - { key: high_gain, range: [3, 21], add: -15, unit: dB, doc: Cuts or boosts the effect's treble. }
        - { key: output_level, type: described_output_level }

    guitar_amp_simulator:
      doc: A guitar amplifier and its speaker.
      confidence: inferred
      fields:
        - { key: amp_switch, type: described_amp_switch }
        - { key: amp_type, type: effect_guitar_amp, doc: Which amplifier is imitated. }
        - { key: amp_volume, type: effect_amount,
            doc: "How hard the amplifier is driven, and so how much it distorts." }
        - { key: amp_master, type: effect_amount, doc: How loud the amplifier is. }
        - { key: amp_gain, choices: [low, middle, high], doc: The range of distortion that the amplifier has. }
        - { key: amp_bass, type: effect_amount, doc: The amplifier's bass. }
        - { key: amp_middle, type: effect_amount, doc: The amplifier's middle. }
        - { key: amp_treble, type: effect_amount, doc: The amplifier's treble. }
        - { key: amp_presence, type: effect_amount, doc: The amplifier's highest treble. }
        - { key: amp_bright_switch, type: effect_switch, doc: Makes the amplifier sharper. }
        - { key: speaker_switch, type: effect_switch, doc: Plays the amplifier through an imitated speaker. }
        - { key: speaker_type, type: described_speaker_type }
        - { key: mic_setting, type: described_mic_setting }
        - { key: mic_level, type: described_mic_level }
        - { key: direct_level, type: described_direct_level }
        - { key: pan, type: described_pan }
        - { key: output_level, type: described_output_level }

    speaker_simulator:
      doc: A speaker cabinet and its microphone.
      confidence: inferred
      fields:
        - { key: speaker_type, type: described_speaker_type }
        - { key: mic_setting, type: described_mic_setting }
        - { key: mic_level, type: described_mic_level }
        - { key: direct_level, type: described_direct_level }
        - { key: output_level, type: described_output_level }
