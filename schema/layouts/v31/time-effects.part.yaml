# Delays and chains of effects, inferred as tone-effects.part.yaml says.
variants:
  effects:
    delay:
      doc: An echo on each side.
      confidence: inferred
      fields:
        - { key: delay_left_sync, type: effect_switch,
            doc: "Times the left echo by `delay_left_note` and the tempo, instead of in ms." }
        - { key: delay_left_time, type: effect_short_time,
            doc: "How long after a hit the left echo comes, unless `delay_left_sync` is on." }
        - { key: delay_left_note, type: effect_note,
            doc: "The note value after which the left echo comes, with `delay_left_sync` on." }
        - { key: delay_right_sync, type: effect_switch,
            doc: "Times the right echo by `delay_right_note` and the tempo, instead of in ms." }
        - { key: delay_right_time, type: effect_short_time,
            doc: "How long after a hit the right echo comes, unless `delay_right_sync` is on." }
        - { key: delay_right_note, type: effect_note,
            doc: "The note value after which the right echo comes, with `delay_right_sync` on." }
        - { key: phase_left, type: effect_echo_phase,
            doc: "Turns the left echo upside down, which changes how wide it seems." }
        - { key: phase_right, type: effect_echo_phase,
            doc: "Turns the right echo upside down, which changes how wide it seems." }
        - { key: feedback_mode, choices: [normal, cross],
            doc: "Whether echoes repeat on their own side, or cross to the other." }
        - { key: feedback, type: described_feedback }
        - { key: hf_damp, type: described_hf_damp }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    2tap_pan_delay:
      doc: "Two echoes, each in its own place."
      confidence: inferred
      unknown: [2]
      fields:
        - { key: delay_sync, type: described_delay_sync }
        - { key: delay_note, type: described_delay_note, slot: 3 }
        - { key: delay_feedback, type: described_delay_feedback }
        - { key: delay_hf_damp, type: described_delay_hf_damp }
        - { key: delay1_pan, type: described_delay1_pan }
        - { key: delay2_pan, type: described_delay2_pan }
        - { key: delay1_level, type: described_delay1_level }
        - { key: delay2_level, type: described_delay2_level }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    3tap_pan_delay:
      doc: "Echoes on the left, on the right and in the centre."
      confidence: inferred
      unknown: [2, 5, 8]
      fields:
        - { key: delay_left_sync, type: effect_switch,
            doc: "Times the left echo by `delay_left_note` and the tempo, instead of in ms." }
        - { key: delay_left_note, slot: 3, type: effect_note,
            doc: "The note value after which the left echo comes, with `delay_left_sync` on." }
        - { key: delay_right_sync, type: effect_switch,
            doc: "Times the right echo by `delay_right_note` and the tempo, instead of in ms." }
        - { key: delay_right_note, slot: 6, type: effect_note,
            doc: "The note value after which the right echo comes, with `delay_right_sync` on." }
        - { key: delay_center_sync, type: effect_switch,
            doc: "Times the centre echo by `delay_center_note` and the tempo, instead of in ms." }
        - { key: delay_center_note, slot: 9, type: effect_note,
            doc: "The note value after which the centre echo comes, with `delay_center_sync` on." }
        - { key: center_feedback, type: effect_feedback, doc: How long the centre echo keeps repeating. }
        - { key: hf_damp, type: described_hf_damp }
        - { key: left_level, type: effect_amount, doc: How loud the left echo is. }
        - { key: right_level, type: effect_amount, doc: How loud the right echo is. }
        - { key: center_level, type: effect_amount, doc: How loud the centre echo is. }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    4tap_pan_delay:
      doc: Four echoes across the stereo field.
      confidence: inferred
      fields:
        - { key: delay1_sync, type: effect_switch,
            doc: "Times echo 1 by `delay1_note` and the tempo, instead of in ms." }
        - { key: delay1_time, type: effect_long_time,
            doc: "How long after a hit echo 1 comes, unless `delay1_sync` is on." }
        - { key: delay1_note, type: effect_note,
            doc: "The note value after which echo 1 comes, with `delay1_sync` on." }
        - { key: delay2_sync, type: effect_switch,
            doc: "Times echo 2 by `delay2_note` and the tempo, instead of in ms." }
        - { key: delay2_time, type: effect_long_time,
            doc: "How long after a hit echo 2 comes, unless `delay2_sync` is on." }
        - { key: delay2_note, type: effect_note,
            doc: "The note value after which echo 2 comes, with `delay2_sync` on." }
        - { key: delay3_sync, type: effect_switch,
            doc: "Times echo 3 by `delay3_note` and the tempo, instead of in ms." }
        - { key: delay3_time, type: effect_long_time,
            doc: "How long after a hit echo 3 comes, unless `delay3_sync` is on." }
        - { key: delay3_note, type: effect_note,
            doc: "The note value after which echo 3 comes, with `delay3_sync` on." }
        - { key: delay4_sync, type: effect_switch,
            doc: "Times echo 4 by `delay4_note` and the tempo, instead of in ms." }
        - { key: delay4_time, type: effect_long_time,
            doc: "How long after a hit echo 4 comes, unless `delay4_sync` is on." }
        - { key: delay4_note, type: effect_note,
            doc: "The note value after which echo 4 comes, with `delay4_sync` on." }
        - { key: delay1_feedback, type: effect_feedback,
            doc: How long echo 1 keeps repeating. Below 0 it repeats upside down. }
        - { key: hf_damp, type: described_hf_damp }
        - { key: delay1_level, type: described_delay1_level }
        - { key: delay2_level, type: described_delay2_level }
        - { key: delay3_level, type: effect_amount, doc: How loud echo 3 is. }
        - { key: delay4_level, type: effect_amount, doc: How loud echo 4 is. }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    reverse_delay:
      doc: "An echo that plays backwards, and three that play forwards."
      confidence: inferred
      fields:
        - { key: threshold, type: effect_amount, doc: How loud a hit must be to start the backward echo. }
        - { key: reverse_sync, type: effect_switch,
            doc: "Times the backward echo by `reverse_note` and the tempo, instead of in ms." }
        - { key: reverse_time, type: effect_short_time,
            doc: "How long after a hit the backward echo comes, unless `reverse_sync` is on." }
        - { key: reverse_note, type: effect_note,
            doc: "The note value after which the backward echo comes, with `reverse_sync` on." }
        - { key: reverse_feedback, type: effect_feedback,
            doc: How long the backward echo keeps repeating. Below 0 it repeats upside down. }
        - { key: reverse_hf_damp, type: effect_damp,
            doc: "Treble above this is taken out of the backward echo, which darkens it." }
        - { key: reverse_pan, type: effect_pan, doc: Where the backward echo sits between left and right. }
        - { key: reverse_level, type: effect_amount, doc: How loud the backward echo is. }
        - { key: delay1_sync, type: effect_switch,
            doc: "Times echo 1 by `delay1_note` and the tempo, instead of in ms." }
        - { key: delay1_time, type: effect_short_time,
            doc: "How long after a hit echo 1 comes, unless `delay1_sync` is on." }
        - { key: delay1_note, type: effect_note,
            doc: "The note value after which echo 1 comes, with `delay1_sync` on." }
        - { key: delay2_sync, type: effect_switch,
            doc: "Times echo 2 by `delay2_note` and the tempo, instead of in ms." }
        - { key: delay2_time, type: effect_short_time,
            doc: "How long after a hit echo 2 comes, unless `delay2_sync` is on." }
        - { key: delay2_note, type: effect_note,
            doc: "The note value after which echo 2 comes, with `delay2_sync` on." }
        - { key: delay3_sync, type: effect_switch,
            doc: "Times echo 3 by `delay3_note` and the tempo, instead of in ms." }
        - { key: delay3_time, type: effect_short_time,
            doc: "How long after a hit echo 3 comes, unless `delay3_sync` is on." }
        - { key: delay3_note, type: effect_note,
            doc: "The note value after which echo 3 comes, with `delay3_sync` on." }
        - { key: delay3_feedback, type: effect_feedback,
            doc: How long echo 3 keeps repeating. Below 0 it repeats upside down. }
        - { key: delay_hf_damp, type: described_delay_hf_damp }
        - { key: delay1_pan, type: described_delay1_pan }
        - { key: delay2_pan, type: described_delay2_pan }
        - { key: delay1_level, type: described_delay1_level }
        - { key: delay2_level, type: described_delay2_level }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    time_ctrl_delay:
      doc: An echo whose time can change smoothly.
      confidence: inferred
      fields:
        - { key: delay_sync, type: described_delay_sync }
        - { key: delay_time, type: described_delay_time }
        - { key: delay_note, type: described_delay_note }
        - { key: acceleration, range: [0, 15],
            doc: "How quickly the echo follows a change of its time, bending in pitch on the way." }
        - { key: feedback, type: described_feedback }
        - { key: hf_damp, type: described_hf_damp }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    tape_echo:
      doc: The echoes of a tape loop with three heads.
      confidence: inferred
      fields:
        - { key: mode, choices: [s, m, l, s+m, s+l, m+l, s+m+l],
            doc: "Which playback heads sound: those for the short, middle and long echo." }
        - { key: repeat_rate, type: effect_amount,
            doc: How fast the tape runs. Faster brings the echoes closer together. }
        - { key: intensity, type: effect_amount, doc: How long the echoes keep repeating. }
        - { key: bass, type: effect_gain, doc: Cuts or boosts the bass of the echoes. }
        - { key: treble, type: effect_gain, doc: Cuts or boosts the treble of the echoes. }
        - { key: head_s_pan, type: effect_pan, doc: Where the short echo sits between left and right. }
        - { key: head_m_pan, type: effect_pan, doc: Where the middle echo sits between left and right. }
        - { key: head_l_pan, type: effect_pan, doc: Where the long echo sits between left and right. }
        - { key: tape_distortion, range: [0, 5], doc: How much the tape roughens the echoes. }
        - { key: wow_flutter_rate, type: effect_amount,
            doc: "How fast the pitch of the echoes wavers, as on worn tape." }
        - { key: wow_flutter_depth, type: effect_amount,
            doc: "How far the pitch of the echoes wavers, as on worn tape." }
        - { key: echo_level, type: effect_amount, doc: How loud the echoes are. }
        - { key: direct_level, type: described_direct_level }
        - { key: output_level, type: described_output_level }

    lofi_comp:
      doc: Degrades the sound on purpose.
      confidence: inferred
      fields:
        - { key: pre_filter_type, range: [0, 5], add: 1,
            doc: How the sound is filtered and compressed before it is degraded. }
        - { key: lofi_type, range: [0, 8], add: 1, doc: How much the sound is degraded. }
        - { key: post_filter_type, type: effect_filter, doc: Which frequencies of the degraded sound get through. }
        - { key: post_filter_cutoff, type: effect_mid_freq, doc: Where the filter after the degrading begins to cut. }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    bit_crusher:
      doc: Coarse sampling with few bits.
      confidence: inferred
      fields:
        - { key: sample_rate, type: effect_amount,
            doc: How finely the sound is sampled. Coarse sampling sounds metallic. }
        - { key: bit_down, range: [0, 18], doc: "How many bits are dropped, which adds grit." }
        - { key: filter, type: effect_amount, doc: How much treble the crushed sound keeps. }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: output_level, type: described_output_level }

    pitch_shifter:
      doc: A copy at another pitch.
      confidence: inferred
      fields:
        - { key: coarse, range: [0, 36], add: -24, unit: semitones, doc: Shifts the pitch in semitones. }
        - { key: fine, range: [0, 100], step: 2, add: -100, unit: cents,
            doc: Shifts the pitch by less than a semitone. }
        - { key: delay_sync, type: described_delay_sync }
        - { key: delay_time, type: described_delay_time }
        - { key: delay_note, type: described_delay_note }
        - { key: feedback, type: described_feedback }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: balance, type: described_balance }
        - { key: output_level, type: described_output_level }

    od_to_chorus:
      doc: "Overdrive, and then a chorus."
      when: od->chorus
      confidence: inferred
      fields:
        - { key: overdrive_drive, type: effect_amount, doc: How much the overdrive distorts. }
        - { key: overdrive_pan, type: effect_pan, doc: Where the overdriven sound sits between left and right. }
        - { key: chorus_pre_delay, type: effect_pre_delay, doc: How long after the dry sound the chorus begins. }
        - { key: chorus_rate_sync, type: effect_switch,
            doc: "Times the sweep by `chorus_rate_note` and the tempo, instead of by `chorus_rate`." }
        - { key: chorus_rate, type: effect_rate, doc: "How fast the sweep goes, unless `chorus_rate_sync` is on." }
        - { key: chorus_rate_note, type: effect_note,
            doc: "The note value that the sweep lasts, with `chorus_rate_sync` on." }
        - { key: chorus_depth, type: effect_amount, doc: How far the chorus sweeps. }
        - { key: chorus_balance, type: effect_balance, doc: The chorus's share of the sound. }
        - { key: output_level, type: described_output_level }

    od_to_delay:
      doc: "Overdrive, and then an echo."
      when: od->delay
      confidence: inferred
      fields:
        - { key: overdrive_drive, type: effect_amount, doc: How much the overdrive distorts. }
        - { key: overdrive_pan, type: effect_pan, doc: Where the overdriven sound sits between left and right. }
        - { key: delay_sync, type: described_delay_sync }
        - { key: delay_time, type: effect_long_time,
            doc: "How long after a hit the echo comes, unless `delay_sync` is on." }
        - { key: delay_note, type: described_delay_note }
        - { key: delay_feedback, type: described_delay_feedback }
        - { key: delay_hf_damp, type: described_delay_hf_damp }
        - { key: delay_balance, type: effect_balance, doc: The echo's share of the sound. }
        - { key: output_level, type: described_output_level }

    ds_to_chorus:
      doc: "Distortion, and then a chorus."
      when: ds->chorus
      confidence: inferred
      fields:
        - { key: distortion_drive, type: effect_amount, doc: How much the sound is distorted. }
        - { key: distortion_pan, type: effect_pan, doc: Where the distorted sound sits between left and right. }
        - { key: chorus_pre_delay, type: effect_pre_delay, doc: How long after the dry sound the chorus begins. }
        - { key: chorus_rate_sync, type: effect_switch,
            doc: "Times the sweep by `chorus_rate_note` and the tempo, instead of by `chorus_rate`." }
        - { key: chorus_rate, type: effect_rate, doc: "How fast the sweep goes, unless `chorus_rate_sync` is on." }
        - { key: chorus_rate_note, type: effect_note,
            doc: "The note value that the sweep lasts, with `chorus_rate_sync` on." }
        - { key: chorus_depth, type: effect_amount, doc: How far the chorus sweeps. }
        - { key: chorus_balance, type: effect_balance, doc: The chorus's share of the sound. }
        - { key: output_level, type: described_output_level }

    ds_to_delay:
      doc: "Distortion, and then an echo."
      when: ds->delay
      confidence: inferred
      fields:
        - { key: distortion_drive, type: effect_amount, doc: How much the sound is distorted. }
        - { key: distortion_pan, type: effect_pan, doc: Where the distorted sound sits between left and right. }
        - { key: delay_sync, type: described_delay_sync }
        - { key: delay_time, type: effect_long_time,
            doc: "How long after a hit the echo comes, unless `delay_sync` is on." }
        - { key: delay_note, type: described_delay_note }
        - { key: delay_feedback, type: described_delay_feedback }
        - { key: delay_hf_damp, type: described_delay_hf_damp }
        - { key: delay_balance, type: effect_balance, doc: The echo's share of the sound. }
        - { key: output_level, type: described_output_level }

    od_ds_to_twah:
      doc: "Distortion, and then a wah that follows each hit."
      when: od/ds->twah
      confidence: inferred
      fields:
        - { key: drive_switch, type: effect_switch, doc: Turns the distortion on. }
        - { key: drive_type, choices: [overdrive, distortion], doc: Whether the distortion is mild or heavy. }
        - { key: drive, type: described_drive }
        - { key: tone, type: described_tone }
        - { key: amp_switch, type: described_amp_switch }
        - { key: amp_type, type: described_amp_type }
        - { key: touch_wah_switch, type: effect_switch, doc: Turns the wah on. }
        - { key: touch_wah_mode, choices: [lpf, bpf],
            doc: "Whether the wah keeps all that is below its frequency, or a narrow band." }
        - { key: touch_wah_polarity, choices: [down, up], doc: Whether a hit moves the wah down or up. }
        - { key: touch_wah_sens, type: effect_amount, doc: How strongly the force of a hit moves the wah. }
        - { key: touch_wah_manual, type: effect_amount, doc: The frequency at which the wah rests. }
        - { key: touch_wah_peak, type: effect_amount, doc: How narrow and vocal the wah is. }
        - { key: touch_wah_balance, type: effect_balance, doc: The wah's share of the sound. }
        - { key: low_gain, type: described_low_gain }
        - { key: high_gain, type: described_high_gain }
        - { key: output_level, type: described_output_level }

    eh_to_flanger:
      doc: "An enhancer, and then a flanger."
      when: eh->flanger
      confidence: inferred
      fields:
        - { key: enhancer_sens, type: effect_amount, doc: How readily the enhancer adds overtones. }
        - { key: enhancer_mix, type: effect_amount, doc: How loud the added overtones are. }
        - { key: flanger_pre_delay, type: effect_pre_delay, doc: How long after the dry sound the flanger begins. }
        - { key: flanger_rate_sync, type: effect_switch,
            doc: "Times the sweep by `flanger_rate_note` and the tempo, instead of by `flanger_rate`." }
        - { key: flanger_rate, type: effect_rate, doc: "How fast the sweep goes, unless `flanger_rate_sync` is on." }
        - { key: flanger_rate_note, type: effect_note,
            doc: "The note value that the sweep lasts, with `flanger_rate_sync` on." }
        - { key: flanger_depth, type: effect_amount, doc: How far the flanger sweeps. }
        - { key: flanger_feedback, type: effect_feedback,
            doc: "How much of the flanger is fed back into it, which makes it ring." }
        - { key: flanger_balance, type: effect_balance, doc: The flanger's share of the sound. }
        - { key: output_level, type: described_output_level }
