# The scales that the effects of Roland's drum modules share, and with their docs the keys that many of them have.
values:
  effect_switch: { style: switch }
  effect_short_time: { range: [1, 1300], unit: ms }
  effect_note: { choices: [1/64t, 1/64, 1/32t, 1/32, 1/16t, 1/32., 1/16, 1/8t, 1/16., 1/8, 1/4t, 1/8., 1/4, 1/2t, 1/4.,
    1/2, 1/1t, 1/2., 1/1, 2/1t, 1/1., 2/1] }
  effect_echo_phase: { choices: [normal, inverse] }
  effect_feedback: { range: [0, 98], step: 2, add: -98, unit: "%" }
  effect_damp: { unit: Hz, labels: { 17: bypass }, numbers: [200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000,
    2500, 3150, 4000, 5000, 6300, 8000] }
  effect_gain: { range: [0, 30], add: -15, unit: dB }
  effect_amount: { range: [0, 127] }
  effect_pan: { range: [0, 127], add: -64, style: pan }
  effect_long_time: { range: [1, 2600], unit: ms }
  effect_balance: { range: [0, 100], unit: "%" }
  effect_filter: { choices: ["off", lpf, hpf] }
  effect_mid_freq: { unit: Hz, numbers: [200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000,
    5000, 6300, 8000] }
  effect_pre_delay: { unit: ms, numbers: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5,
    1.6, 1.7, 1.8, 1.9, 2, 2.1, 2.2, 2.3, 2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3, 3.1, 3.2, 3.3, 3.4, 3.5, 3.6, 3.7, 3.8, 3.9,
    4, 4.1, 4.2, 4.3, 4.4, 4.5, 4.6, 4.7, 4.8, 4.9, 5, 5.5, 6, 6.5, 7, 7.5, 8, 8.5, 9, 9.5, 10, 11, 12, 13, 14, 15, 16,
    17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45,
    46, 47, 48, 49, 50, 52, 54, 56, 58, 60, 62, 64, 66, 68, 70, 72, 74, 76, 78, 80, 82, 84, 86, 88, 90, 92, 94, 96, 98,
    100] }
  effect_rate: { range: [1, 200], step: 0.05, unit: Hz }
  effect_phase: { range: [0, 90], step: 2, unit: degrees }
  effect_stages: { choices: ["4-stage", "8-stage", "12-stage"] }
  effect_stereo_phase: { choices: [inverse, synchro] }
  effect_high_cut: { unit: Hz, first: 1, labels: { 32: bypass }, numbers: [16, 20, 25, 32, 40, 50, 63, 80, 100, 125,
    160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500,
    15000] }
  effect_low_cut: { unit: Hz, first: 1, labels: { 0: bypass }, numbers: [16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160,
    200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500,
    15000] }
  effect_q: { numbers: [0.5, 1, 2, 4, 8] }
  effect_direction: { choices: [up, down] }
  effect_amp: { choices: [small, built-in, "2-stack", "3-stack"] }
  effect_isolator_gain: { range: [0, 64], add: -60, unit: dB }
  effect_low_freq: { unit: Hz, numbers: [20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400] }
  effect_high_freq: { unit: Hz, numbers: [2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500, 16000] }
  effect_band_gain: { range: [0, 31], add: -15, unit: dB }
  effect_boost_freq: { unit: Hz, numbers: [50, 56, 63, 71, 80, 90, 100, 112, 125] }
  effect_vowel: { choices: [a, e, i, o, u] }
  effect_step_rate: { range: [1, 200], step: 0.1, unit: Hz }
  effect_speaker: { choices: [small 1, small 2, middle, jc-120, built-in 1, built-in 2, built-in 3, built-in 4,
    built-in 5, bg stack 1, bg stack 2, ms stack 1, ms stack 2, metal stack, "2-stack", "3-stack"] }
  effect_polarity: { choices: [norm, inv] }
  effect_guitar_amp: { choices: [jc-120, clean twin, match drive, bg lead, ms1959i, ms1959ii, ms1959i+ii, sldn lead,
    metal 5150, metal lead, od-1, od-2 turbo, distortion, fuzz] }

  described_amp_switch: { type: effect_switch, doc: Plays the sound through an imitated amplifier. }
  described_amp_type: { type: effect_amp, doc: Which amplifier is imitated. }
  described_balance: { type: effect_balance, doc: The effect's share of the sound. The rest is dry. }
  described_cross_feedback: { type: effect_feedback, doc: How much of each side is fed back into the other. }
  described_cutoff_freq: { type: effect_mid_freq, doc: Where the filter begins to cut. }
  described_delay1_level: { type: effect_amount, doc: How loud echo 1 is. }
  described_delay1_pan: { type: effect_pan, doc: Where echo 1 sits between left and right. }
  described_delay2_level: { type: effect_amount, doc: How loud echo 2 is. }
  described_delay2_pan: { type: effect_pan, doc: Where echo 2 sits between left and right. }
  described_delay_feedback: { type: effect_feedback,
    doc: How long the echo keeps repeating. Below 0 it repeats upside down. }
  described_delay_hf_damp: { type: effect_damp, doc: "Treble above this is taken out of the echo, which darkens it." }
  described_delay_note: { type: effect_note, doc: "The note value after which the echo comes, with `delay_sync` on." }
  described_delay_sync: { type: effect_switch, doc: "Times the echo by `delay_note` and the tempo, instead of in ms." }
  described_delay_time: { type: effect_short_time,
    doc: "How long after a hit the echo comes, unless `delay_sync` is on." }
  described_depth: { type: effect_amount, doc: How far the effect sweeps. }
  described_direct_level: { type: effect_amount, doc: How loud the dry sound is. }
  described_drive: { type: effect_amount, doc: How much the sound is distorted. }
  described_feedback: { type: effect_feedback,
    doc: How much of the effect is fed back into it. Below 0 it is fed back upside down. }
  described_filter_type: { type: effect_filter, doc: Which frequencies the filter lets through. }
  described_hf_damp: { type: effect_damp, doc: "Treble above this is taken out of the echoes, which darkens them." }
  described_high_gain: { type: effect_gain, doc: Cuts or boosts the effect's treble. }
  described_low_gain: { type: effect_gain, doc: Cuts or boosts the effect's bass. }
  described_manual: { type: effect_amount, doc: The frequency around which the effect sweeps. }
  described_mic_level: { type: effect_amount, doc: How loud the microphone is. }
  described_mic_setting: { range: [0, 2], add: 1, doc: How far the microphone is from the speaker. }
  described_mode: { type: effect_stages, doc: How many stages the phaser has. More sound stronger. }
  described_output_level: { type: effect_amount, doc: How loud the effect comes out. }
  described_pan: { type: effect_pan, doc: Where the effect sits between left and right. }
  described_phase: { type: effect_phase,
    doc: "How far apart the left and right sweeps run, and so how wide it sounds." }
  described_polarity: { type: effect_stereo_phase,
    doc: Whether the left and right sweeps run against each other or together. }
  described_pre_delay: { type: effect_pre_delay, doc: How long after the dry sound the effect begins. }
  described_rate: { type: effect_rate, doc: "How fast the sweep goes, unless `rate_sync` is on." }
  described_rate_note: { type: effect_note, doc: "The note value that the sweep lasts, with `rate_sync` on." }
  described_rate_sync: { type: effect_switch,
    doc: "Times the sweep by `rate_note` and the tempo, instead of by `rate`." }
  described_resonance: { type: effect_amount, doc: How much the effect rings at its frequency. }
  described_speaker_type: { type: effect_speaker, doc: Which speaker cabinet is imitated. }
  described_tone: { type: effect_amount, doc: How dark or bright the distortion is. }
