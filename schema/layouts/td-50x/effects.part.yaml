# The effects that only the TD-50X has.
variants:
  effects:
    time_control_delay:
      doc: An echo whose time can change smoothly.
      fields:
        - { key: delay_sync, type: described_delay_sync, default: false }
        - { key: delay_time, type: described_delay_time, default: 1 }
        - { key: delay_note, type: described_delay_note, default: 1/8 }
        - { key: acceleration, range: [0, 15], default: 0,
            doc: "How quickly the echo follows a change of its time, bending in pitch on the way." }
        - { key: feedback, type: described_feedback, default: 50 }
        - { key: hf_damp, type: described_hf_damp, default: bypass }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, slot: 10, default: 127 }

    pan_delay:
      doc: "Two echoes, each in its own place."
      fields:
        - { key: delay_sync, type: described_delay_sync, default: false }
        - { key: delay_time, type: described_delay_time, default: 1 }
        - { key: delay_note, type: described_delay_note, default: 1/8 }
        - { key: delay_feedback, type: described_delay_feedback, default: 50 }
        - { key: delay_hf_damp, type: described_delay_hf_damp, default: bypass }
        - { key: delay1_pan, type: described_delay1_pan, default: 0 }
        - { key: delay2_pan, type: described_delay2_pan, default: 0 }
        - { key: delay1_level, type: described_delay1_level, default: 0 }
        - { key: delay2_level, type: described_delay2_level, default: 0 }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, slot: 13, default: 127 }

    sdd_320:
      doc: The chorus of a vintage rack unit.
      fields:
        - { key: mode, choices: ["1", "2", "3", "4", "1+2", "2+4", "3+4"], default: "1",
            doc: Which buttons are pressed. Higher ones give a stronger chorus. }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, default: 127 }

    sbf_325:
      doc: The flanger of a vintage rack unit.
      fields:
        - { key: mode, choices: [fl1, fl2, fl3, cho], default: fl1,
            doc: "Which of three flangers, or the chorus, is used." }
        - { key: rate_sync, type: described_rate_sync, default: false }
        - { key: rate, range: [0, 111], default: 80,
            doc: "How fast the sweep goes, unless `rate_sync` is on. Its steps are uneven, so it is the stored number." }
        - { key: rate_note, type: described_rate_note, default: 1/8 }
        - { key: depth, type: described_depth, default: 0 }
        - { key: manual, type: described_manual, default: 0 }
        - { key: feedback, type: effect_amount, default: 0,
            doc: How much of the effect is fed back into it. Below 0 it is fed back upside down. }
        - { key: ch_r_mod_phase, type: effect_polarity, default: norm,
            doc: Makes the right side sweep against the left. }
        - { key: ch_l_phase, type: effect_polarity, default: norm,
            doc: "Mixes the left side in upside down, which hollows the tone." }
        - { key: ch_r_phase, type: effect_polarity, default: norm,
            doc: "Mixes the right side in upside down, which hollows the tone." }
        - { key: output_level, type: described_output_level, default: 127 }

    guitar_amp_sim:
      doc: A guitar amplifier and its speaker.
      fields:
        - { key: amp_switch, type: described_amp_switch, default: false }
        - { key: amp_type, type: effect_guitar_amp, default: jc-120, doc: Which amplifier is imitated. }
        - { key: amp_volume, type: effect_amount, default: 0,
            doc: "How hard the amplifier is driven, and so how much it distorts." }
        - { key: amp_master, type: effect_amount, default: 0, doc: How loud the amplifier is. }
        - { key: amp_gain, choices: [low, middle, high], default: low,
            doc: The range of distortion that the amplifier has. }
        - { key: amp_bass, type: effect_amount, default: 0, doc: The amplifier's bass. }
        - { key: amp_middle, type: effect_amount, default: 0, doc: The amplifier's middle. }
        - { key: amp_treble, type: effect_amount, default: 0, doc: The amplifier's treble. }
        - { key: amp_presence, type: effect_amount, default: 0, doc: The amplifier's highest treble. }
        - { key: amp_bright_switch, type: effect_switch, default: false, doc: Makes the amplifier sharper. }
        - { key: speaker_switch, type: effect_switch, default: false,
            doc: Plays the amplifier through an imitated speaker. }
        - { key: speaker_type, type: described_speaker_type, default: small 1 }
        - { key: mic_setting, type: described_mic_setting, default: 1 }
        - { key: mic_level, type: described_mic_level, default: 127 }
        - { key: direct_level, type: described_direct_level, default: 127 }
        - { key: pan, type: described_pan, default: 0 }
        - { key: output_level, type: described_output_level, default: 127 }
