# The filters, distortions and other effects that all the TD modules have.
variants:
  effects:
    super_filter:
      doc: A steep filter that can sweep by itself.
      fields:
        - { key: filter_type, choices: ["off", lpf, hpf, notch], default: hpf,
            doc: Which frequencies the filter lets through. }
        - { key: filter_slope, unit: dB, numbers: [-12, -24, -36], default: -36,
            doc: "How steeply the filter cuts, for each octave." }
        - { key: filter_cutoff, type: effect_amount, default: 40, doc: Where the filter begins to cut. }
        - { key: filter_resonance, type: effect_amount, default: 40, doc: How much the filter rings at its cutoff. }
        - { key: filter_gain, range: [0, 12], unit: dB, default: 0, doc: Boosts what comes out of the filter. }
        - { key: mod_switch, type: effect_switch, default: true, doc: Makes the cutoff sweep by itself. }
        - { key: mod_wave, choices: [tri, sqr, sin, saw1, saw2], default: tri, doc: The shape of the sweep. }
        - { key: rate_sync, type: described_rate_sync, default: false }
        - { key: rate, type: described_rate, default: 0.5 }
        - { key: rate_note, type: described_rate_note, default: 1/1 }
        - { key: depth, type: described_depth, default: 80 }
        - { key: attack, type: effect_amount, default: 50,
            doc: "How quickly the cutoff jumps, with a square or saw sweep." }
        - { key: output_level, type: described_output_level, default: 80 }

    filter_drive:
      doc: A low-pass filter with distortion.
      when: filter+drive
      fields:
        - { key: cutoff, type: effect_amount, default: 100, doc: Where the filter begins to cut. }
        - { key: resonance, type: described_resonance, default: 30 }
        - { key: drive, type: described_drive, default: 100 }
        - { key: output_level, type: described_output_level, default: 50 }

    auto_wah:
      doc: A wah that sweeps by itself.
      fields:
        - { key: filter_type, choices: [lpf, hpf], default: hpf, doc: Which frequencies the filter lets through. }
        - { key: manual, type: described_manual, default: 60 }
        - { key: peak, type: effect_amount, default: 40, doc: How narrow and vocal the wah is. }
        - { key: sens, type: effect_amount, default: 0, doc: How strongly the force of a hit moves the effect. }
        - { key: polarity, type: effect_direction, default: up, doc: Whether a hit moves the filter up or down. }
        - { key: rate_sync, type: described_rate_sync, default: false }
        - { key: rate, type: described_rate, default: 2 }
        - { key: rate_note, type: described_rate_note, default: 1/4 }
        - { key: depth, type: described_depth, default: 60 }
        - { key: phase, type: described_phase, default: 0 }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, default: 60 }

    od_ds_to_twah:
      doc: "Distortion, and then a wah that follows each hit."
      when: od/ds->twah
      fields:
        - { key: drive_switch, type: effect_switch, default: true, doc: Turns the distortion on. }
        - { key: drive_type, choices: [overdrive, distortion], default: overdrive,
            doc: Whether the distortion is mild or heavy. }
        - { key: drive, type: described_drive, default: 50 }
        - { key: tone, type: described_tone, default: 50 }
        - { key: amp_switch, type: described_amp_switch, default: true }
        - { key: amp_type, type: described_amp_type, default: small }
        - { key: touch_wah_switch, type: effect_switch, default: true, doc: Turns the wah on. }
        - { key: touch_wah_mode, choices: [lpf, bpf], default: bpf,
            doc: "Whether the wah keeps all that is below its frequency, or a narrow band." }
        - { key: touch_wah_polarity, choices: [down, up], default: up, doc: Whether a hit moves the wah down or up. }
        - { key: touch_wah_sens, type: effect_amount, default: 127,
            doc: How strongly the force of a hit moves the wah. }
        - { key: touch_wah_manual, type: effect_amount, default: 13, doc: The frequency at which the wah rests. }
        - { key: touch_wah_peak, type: effect_amount, default: 61, doc: How narrow and vocal the wah is. }
        - { key: touch_wah_balance, type: effect_balance, default: 100, doc: The wah's share of the sound. }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, default: 70 }

    lofi_compress:
      doc: Degrades the sound on purpose.
      fields:
        - { key: pre_filter_type, range: [0, 5], add: 1, default: 2,
            doc: How the sound is filtered and compressed before it is degraded. }
        - { key: lofi_type, range: [0, 8], add: 1, default: 5, doc: How much the sound is degraded. }
        - { key: post_filter_type, type: effect_filter, default: lpf,
            doc: Which frequencies of the degraded sound get through. }
        - { key: post_filter_cutoff, type: effect_mid_freq, default: 4000,
            doc: Where the filter after the degrading begins to cut. }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, slot: 8, default: 100 }

    distortion:
      doc: Heavy distortion.
      fields:
        - { key: drive, type: described_drive, default: 127 }
        - { key: tone, type: described_tone, default: 50 }
        - { key: amp_switch, type: described_amp_switch, default: true }
        - { key: amp_type, type: described_amp_type, default: "3-stack" }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: pan, type: described_pan, default: 0 }
        - { key: output_level, type: described_output_level, default: 100 }

    overdrive:
      doc: "Mild distortion, as of a valve amplifier."
      fields:
        - { key: drive, type: described_drive, default: 127 }
        - { key: tone, type: described_tone, default: 50 }
        - { key: amp_switch, type: described_amp_switch, default: true }
        - { key: amp_type, type: described_amp_type, default: small }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: pan, type: described_pan, default: 0 }
        - { key: output_level, type: described_output_level, default: 127 }

    saturator:
      doc: Distortion with compression.
      fields:
        - { key: saturator_gain, type: effect_amount, default: 64,
            doc: How hard the sound is driven into the saturator. }
        - { key: saturator_drive, type: effect_amount, default: 90, doc: How much the saturator distorts. }
        - { key: saturator_level, type: effect_amount, default: 64, doc: How loud the saturator comes out. }
        - { key: comp_depth, type: effect_amount, default: 64, doc: How much the sound is compressed. }
        - { key: comp_level, type: effect_amount, default: 64, doc: How loud the compressor comes out. }
        - { key: high_gain, range: [3, 21], add: -15, unit: dB, default: -3, doc: Cuts or boosts the effect's treble. }
        - { key: output_level, type: described_output_level, default: 50 }

    t_scream:
      doc: The overdrive of a classic pedal.
      fields:
        - { key: distortion, type: effect_amount, default: 64, doc: How much the sound is distorted. }
        - { key: tone, type: described_tone, default: 64 }
        - { key: output_level, type: described_output_level, default: 80 }

    bit_crusher:
      doc: Coarse sampling with few bits.
      fields:
        - { key: sample_rate, type: effect_amount, default: 80,
            doc: How finely the sound is sampled. Coarse sampling sounds metallic. }
        - { key: bit_down, range: [0, 18], default: 16, doc: "How many bits are dropped, which adds grit." }
        - { key: filter, type: effect_amount, default: 127, doc: How much treble the crushed sound keeps. }
        - { key: low_gain, type: described_low_gain, default: -5 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, default: 80 }

    isolator:
      doc: An equaliser that can silence a whole band.
      fields:
        - { key: boost_cut_low, type: effect_isolator_gain, default: -60,
            doc: "Cuts or boosts the bass, down to silence." }
        - { key: boost_cut_mid, type: effect_isolator_gain, default: 0,
            doc: "Cuts or boosts the middle, down to silence." }
        - { key: boost_cut_high, type: effect_isolator_gain, default: 0,
            doc: "Cuts or boosts the treble, down to silence." }
        - { key: anti_phase_low_switch, type: effect_switch, default: false,
            doc: Cancels the bass that both sides share. }
        - { key: anti_phase_low_level, type: effect_amount, default: 127,
            doc: How much of the shared bass is cancelled. }
        - { key: anti_phase_mid_switch, type: effect_switch, default: false,
            doc: Cancels the middle that both sides share. }
        - { key: anti_phase_mid_level, type: effect_amount, default: 127,
            doc: How much of the shared middle is cancelled. }
        - { key: low_boost_switch, type: effect_switch, default: false, doc: Turns on a boost of the deep bass. }
        - { key: low_boost_level, type: effect_amount, default: 64, doc: How much the deep bass is boosted. }
        - { key: output_level, type: described_output_level, default: 127 }

    ring_modulator:
      doc: Makes the sound clang like a bell.
      fields:
        - { key: frequency, type: effect_amount, default: 60,
            doc: "The pitch of the tone that the sound is modulated with, which makes it clang." }
        - { key: sens, type: effect_amount, default: 5, doc: How strongly the force of a hit moves the effect. }
        - { key: polarity, type: effect_direction, default: up, doc: Whether a hit moves the frequency up or down. }
        - { key: low_gain, type: described_low_gain, default: -5 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, slot: 7, default: 80 }

    pitch_shifter:
      doc: A copy at another pitch.
      fields:
        - { key: coarse, range: [0, 36], add: -24, unit: semitones, default: 5, doc: Shifts the pitch in semitones. }
        - { key: fine, range: [0, 100], step: 2, add: -100, unit: cents, default: 0,
            doc: Shifts the pitch by less than a semitone. }
        - { key: delay_sync, type: described_delay_sync, default: false }
        - { key: delay_time, type: described_delay_time, default: 30 }
        - { key: delay_note, type: described_delay_note, default: 1/4 }
        - { key: feedback, type: described_feedback, default: 50 }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, slot: 10, default: 127 }

    auto_pan:
      doc: Moves the sound from side to side.
      fields:
        - { key: mod_wave, choices: [tri, sqr, sin, saw1, saw2, trp], default: tri, doc: The shape of the sweep. }
        - { key: rate_sync, type: described_rate_sync, default: false }
        - { key: rate, type: described_rate, default: 4 }
        - { key: rate_note, type: described_rate_note, default: 1/8 }
        - { key: depth, type: described_depth, default: 96 }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, default: 127 }
