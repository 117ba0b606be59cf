# Effects that the TD-17 and TD-50X both have, under different numbers.
variants:
  effects:
    low_boost:
      doc: More deep bass.
      fields:
        - { key: boost_freq, type: effect_boost_freq, default: 80, doc: Where the bass is boosted. }
        - { key: boost_gain, range: [0, 12], unit: dB, default: 6, doc: How much the bass is boosted. }
        - { key: boost_width, choices: [wide, mid, narrow], default: wide, doc: How wide a band is boosted. }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, default: 127 }

    enhancer:
      doc: Adds overtones for sparkle.
      fields:
        - { key: sens, type: effect_amount, default: 64, doc: How readily the enhancer adds overtones. }
        - { key: mix, type: effect_amount, default: 64, doc: How loud the added overtones are. }
        - { key: low_gain, type: described_low_gain, default: 0 }
        - { key: high_gain, type: described_high_gain, default: 0 }
        - { key: output_level, type: described_output_level, default: 127 }

    speaker_sim:
      doc: A speaker cabinet and its microphone.
      fields:
        - { key: speaker_type, type: described_speaker_type, default: built-in 3 }
        - { key: mic_setting, type: described_mic_setting, default: 2 }
        - { key: mic_level, type: described_mic_level, default: 127 }
        - { key: direct_level, type: described_direct_level, default: 0 }
        - { key: output_level, type: described_output_level, default: 127 }
