# The value types and names that the TD modules share.
sets:
  sources: [fx1, fx2, fx3, song, click, mix_in_bluetooth, usb_in_main, usb_in_sub]
  ambiences: [overhead, room]

values:
  frequency: { type: u7, unit: Hz, numbers: [20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630,
    800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500, 16000] }
  low_frequency: { type: frequency, between: [20, 1000] }
  high_frequency: { type: frequency, between: [1000, 16000] }
  wide_frequency: { type: nibbles4, unit: Hz, numbers: [20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400,
    500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000, 12500, 16000] }
  click_sound: { type: u7, choices: [metronome, click, voice, beep 1, beep 2, tek click, sticks, claves, wood block,
    cowbell, agogo, triangle, tambourine, maracas, cabasa] }
  pan: { type: signed_nibbles2, range: [-30, 30], style: pan }
  level: { type: signed_nibbles4, range: [-600, 60], step: 0.1, unit: dB, labels: { -601: -inf } }
  pedal_sens: { type: signed_nibbles2, range: [-10, 10] }
  curve: { type: u7, choices: [linear, exp1, exp2, log1, log2, spline, loud1, loud2] }
  note: { type: nibbles4, range: [0, 127], style: note, labels: { 128: "off" } }
  common_fx_type: { type: u7, choices: [delay, tape echo, reverse delay, 3tap pan delay, od->delay, ds->delay, chorus,
    space-d, od->chorus, ds->chorus, phaser a, phaser b, step phaser, flanger, reverb, long reverb, super filter,
    filter+drive, auto wah, od/ds->twah, lofi compress, distortion, overdrive, saturator, t-scream, bit crusher,
    isolator, ring modulator, pitch shifter, auto pan] }
  switch: { type: u7, style: switch }
  gain_15: { type: signed_nibbles2, range: [-15, 15], unit: dB }
  q: { type: u7, numbers: [0.5, 1, 2, 4, 8] }
  high_level: { type: signed_nibbles4, range: [-600, 120], step: 0.1, unit: dB, labels: { -601: -inf } }
  ambience: { type: u7, choices: [beach, living room, bath room, studio, garage, locker room, theater, cave, gymnasium,
    dome stadium, booth a, booth b, studio a, studio b, basement, jazz club, rock club, ballroom, gate, concert hall,
    sports arena, expo hall, bottle, city, spiral] }
  master_template: { type: u7, choices: [single soft comp, single hard comp, single limiter, single parallel,
    2 band soft comp, 2 band hard comp, 2 band limiter, 2 band parallel] }
  wide_makeup_gain: { type: signed_nibbles2, range: [-120, 48], step: 0.5, unit: dB }
  wide_threshold: { type: signed_nibbles2, range: [-60, 0], unit: dB }
  ratio: { type: u7, choices: ["1:1", "2:1", "3:1", "4:1", "8:1", "16:1", "32:1", "100:1"] }
  knee: { type: u7, choices: [hard, soft1, soft2, soft3] }
  attack: { type: u7, numbers: [0.1], range: [1, 100], unit: ms, confidence: inferred }
  release: { type: u7, range: [0, 99], step: 10, add: 10, unit: ms }
  bank: { type: u7, choices: [preset, user] }
  output_assign: { type: u7, choices: [phones only, phones+master(l+r)] }
  gain_12: { type: signed_nibbles2, range: [-12, 12], unit: dB }
  step: { type: signed_nibbles2, range: [0, 99], add: 1, labels: { -1: end } }
  gate_time: { type: u7, range: [1, 80], step: 0.1, unit: s }
  channel: { type: u7, range: [0, 15], add: 1, labels: { 16: global } }
  eq_type: { type: u7, choices: [shelv, peak] }
  mute_group: { type: u7, range: [1, 8], labels: { 0: "off" } }
  position_area: { type: u7, range: [0, 10], add: -5, choices: [inside -5, inside -4, inside -3, inside -2, inside -1,
    default, outside +1, outside +2, outside +3, outside +4, outside +5] }
  pad_template: { type: u7, choices: [kick 1, kick 2, snare 1, snare 2, tom 1, tom 2, cymbal 1, cymbal 2, soft comp,
    hard comp, limiter] }
  makeup_gain: { type: signed_nibbles2, range: [-48, 48], step: 0.5, unit: dB }
  threshold: { type: signed_nibbles2, range: [-48, 0], unit: dB }
  width: { type: u7, range: [0, 6], choices: [default, wide +1, wide +2, wide +3, wide +4, wide +5, wide +6] }
  fine_gain: { type: signed_nibbles4, range: [-400, 150], step: 0.1, unit: dB }
  volume_select: { type: u7, choices: ["off", song, click] }
  kit_name: { type: text, pad: space, control_characters: true }
  bank_name: { type: kit_name, character: nibbles2 }
