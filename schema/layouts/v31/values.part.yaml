# Value types and instance names shared by the whole map.
sets:
  zones: [kick, snare_head, snare_rim, tom1_head, tom1_rim, tom2_head, tom2_rim, tom3_head, tom3_rim, tom4_head,
    tom4_rim, hihat_head, hihat_rim, crash1_head, crash1_rim, crash2_head, crash2_rim, ride_head, ride_edge, ride_bell,
    aux_head, aux_rim, aux2_head, aux2_rim, aux3_head, aux3_rim, aux4_head, aux4_rim]
  pads: [kick, snare, tom1, tom2, tom3, tom4, hihat, crash1, crash2, ride, aux, aux2, aux3, aux4]
  # Every way of playing that has a MIDI note of its own.
  strokes: [kick, snare_head, snare_rim, snare_brush, snare_xstick, snare_throw_on, snare_throw_off,
    snare_throw_off_head, snare_throw_off_rim, snare_throw_off_xstick, snare_throw_off_brush, tom1_head, tom1_rim,
    tom2_head, tom2_rim, tom3_head, tom3_rim, tom4_head, tom4_rim, hihat_open_head, hihat_open_rim, hihat_closed_head,
    hihat_closed_rim, hihat_pedal, crash1_head, crash1_rim, crash2_head, crash2_rim, ride_head, ride_edge, ride_bell,
    aux_head, aux_rim, aux2_head, aux2_rim, aux3_head, aux3_rim, aux4_head, aux4_rim]
  buses: [a, b, c, d]
  sending_buses: [a, b, c]
  fx_slots: [a1, a2, b1, b2, c1, c2, d1, d2]
  bus_fx: [bus_a_fx1, bus_a_fx2, bus_b_fx1, bus_b_fx2, bus_c_fx1, bus_c_fx2, bus_d_fx1, bus_d_fx2]
  ambiences: [room, overhead, reverb, kit_resonance]
  lever_ambiences: [overhead, room, reverb, kit_reso]
  output_buses: [bus_a, bus_b, bus_c, bus_d, bus_reverb]
  output_players: [song, click, mix_in_bluetooth]
  output_usb: [usb_in_main, usb_in_sub]
  output_ambiences: [overhead, room, reverb, kit_resonance]
  vh_hihats: [vh12, vh13, vh14d]
  hihats: [vh12, vh13, vh14d, fd]
  xtalk_drums: [kick, snare, tom1, tom2, tom3]
  xtalk_others: [hihat, crash1, crash2, ride, aux_tom4]

values:
  switch: { type: u7, style: switch }
  kit_name: { type: text, pad: space, control_characters: true }
  bank_name: { type: kit_name, size: 16, character: nibbles2 }
  step: { type: signed_nibbles4, range: [0, 199], add: 1, labels: { -1: end } }
  slot: { type: signed_nibbles4, range: [-20000, 20000] }
  pan: { type: signed_nibbles2, range: [-30, 30], style: pan }
  note: { type: nibbles4, range: [0, 127], style: note, labels: { 128: "off" } }
  channel: { type: u7, range: [0, 15], add: 1, labels: { 16: global } }
  velocity: { type: u7, range: [1, 127] }
  depth: { type: signed_nibbles2, range: [-100, 100] }
  mute_group: { type: u7, range: [1, 8], labels: { 0: "off" } }

  # Levels
  level: { type: signed_nibbles4, range: [-600, 60], step: 0.1, unit: dB, labels: { -601: -inf } }
  high_level: { type: level, range: [-600, 120] }
  master_level: { type: level, range: [-600, 0] }
  gain_12: { type: signed_nibbles2, range: [-12, 12], unit: dB }
  gain_24: { type: signed_nibbles2, range: [-24, 24], unit: dB }
  fine_gain: { type: signed_nibbles4, range: [-400, 150], step: 0.1, unit: dB }
  makeup_gain: { type: signed_nibbles2, range: [-48, 48], step: 0.5, unit: dB }
  threshold: { type: signed_nibbles2, range: [-60, 0], unit: dB }

  # Equalisers
  frequency:
    type: u7
    unit: Hz
    numbers: [20, 22.5, 25, 28.25, 31.5, 35.75, 40, 45, 50, 56.5, 63, 71.5, 80, 90, 100, 112.5, 125, 142.5, 160, 180,
      200, 225, 250, 282.5, 315, 357.5, 400, 450, 500, 565, 630, 715, 800, 900, 1000, 1125, 1250, 1425, 1600, 1800,
      2000, 2250, 2500, 2825, 3150, 3575, 4000, 4500, 5000, 5650, 6300, 7150, 8000, 9000, 10000, 11250, 12500, 14250,
      16000]
  low_frequency: { type: frequency, between: [20, 1000] }
  high_frequency: { type: frequency, between: [1000, 16000] }
  low_cut: { type: low_frequency, first: 1, labels: { 0: "off" } }
  q: { type: u7, numbers: [0.5, 1, 2, 3, 4, 8, 16] }
  eq_type: { type: u7, choices: [shelv, peak] }

  # Compressors and gates
  attack: { type: u7, numbers: [0.1], range: [1, 100], unit: ms, confidence: inferred }
  release: { type: u7, range: [0, 99], step: 10, add: 10, unit: ms }
  ratio: { type: u7, choices: ["1:1", "2:1", "3:1", "4:1", "8:1", "16:1", "32:1", "inf:1"] }
  knee: { type: u7, choices: [hard, soft1, soft2, soft3] }
  comp_type: { type: u7, choices: [standard, fetcomp-76] }

  # Runs that the screen shows with a word. The bare number is accepted too.
  width: { type: u7, range: [0, 6], choices: [default, wide +1, wide +2, wide +3, wide +4, wide +5, wide +6] }
  overhead_filter: { type: u7, range: [1, 6], choices: [thru, filter 1, filter 2, filter 3, filter 4, filter 5, filter 6] }
  transient_type: { type: u7, range: [0, 3], add: 1, choices: [type 1, type 2, type 3, type 4] }
  position_area:
    type: u7
    range: [0, 10]
    add: -5
    choices: [inside -5, inside -4, inside -3, inside -2, inside -1, default, outside +1, outside +2, outside +3,
      outside +4, outside +5]

  # Choices
  output_assign: { type: u7, choices: [phones only, phones+master(l+r)] }
  knob_type: { type: u7, choices: [master/phones, phones] }
  click_sound:
    type: u7
    choices: [metronome, click, voice, beep 1, beep 2, tek click, sticks, claves, wood block, cowbell, agogo, triangle,
      tambourine, maracas, cabasa]
  volume_select: { type: u7, choices: ["off", backing, click] }
  global_name_size: { type: u7, choices: [small, medium, large] }
  global_sens: { type: u7, choices: [low, normal, high] }
  curve: { type: u7, choices: [linear, exp1, exp2, log1, log2, spline, loud1, loud2] }
  lever_function: { type: u7, choices: [strainer on/off, fx control, function off] }
  kit_image: { type: u7, choices: ["off", "on", global] }
  name_size: { type: u7, choices: [small, medium, large, global] }
  color: { type: u7, choices: [white, red, green, blue, light blue, pink, purple, orange, yellow, emerald, custom] }
  overhead_template: { type: u7, choices: [natural, solid, chic, clear, warm, dry, deep, narrow, punchy] }
  strainer_mode: { type: u7, choices: [behavior, always on, always off] }
  throw_sound: { type: u7, choices: ["off", type1, type2, type3, type4, type5, type6, type7] }
  knob_function:
    type: u7
    choices: ["off", "song#", "bluetooth song#", click tempo, snare buzz volume, strainer adjust, snare tuning,
      snare muffling, led brightness, lcd brightness]
  switch_function:
    type: u7
    choices: ["off", display strainer knob func, song top, song play/stop, bluetooth play/stop, click play/stop,
      tap tempo, snare buzz on/off, snapshot save, all sound off]
  bus_a_output: { type: u7, choices: [bus a, a+send b, insert b, a+send c, insert c, a+send d, insert d] }
  bus_b_output: { type: u7, choices: [bus b, b+send c, insert c, b+send d, insert d] }
  bus_c_output: { type: u7, choices: [bus c, c+send d, insert d] }
  bus_select: { type: u7, choices: ["off", bus a, bus b, bus c, bus d] }
  lever_control: { type: u7, choices: [disable, lever on, lever off] }
  layer_mode: { type: u7, choices: [mix, velocity, hi-hat] }
  routing:
    type: u7
    choices: [drum, drum + send bus a, insert to bus a, drum + send bus b, insert to bus b, drum + send bus c,
      insert to bus c, drum + send bus d, insert to bus d]
  position_control: { type: u7, choices: ["off", "on", on (rim click off)] }
  attack_type: { type: u7, choices: [normal, wide1, wide2] }
  enhancer: { type: u7, choices: ["off", normal, wide] }
  dynamics: { type: u7, choices: [fixed, fade] }
  send_scope: { type: u7, choices: [pad, head/rim] }
  side_chain:
    type: u7
    choices: ["off", bus-a fx1, bus-a fx2, bus-b fx1, bus-b fx2, bus-c fx1, bus-c fx2, bus-d fx1, bus-d fx2]
  pad_standard_template:
    type: nibbles2
    choices: [kick 1, kick 2, snare 1, snare 2, tom 1, tom 2, cymbal 1, cymbal 2, soft comp, hard comp, limiter]
  pad_fet_template:
    type: nibbles2
    choices: [kick presence, kick soft, kick mid, kick heavy, snare presence, snare soft, snare mid, snare heavy,
      tom presence, tom soft, tom mid, tom heavy, floor tom soft, floor tom mid, floor tom heavy, hi-hat presence,
      hi-hat soft, hi-hat mid, hi-hat heavy, cymbal presence, cymbal soft, cymbal mid, cymbal heavy]
  master_standard_template:
    type: nibbles2
    choices: [single soft comp, single hard comp, single limiter, single parallel, "2 band soft comp",
      "2 band hard comp", "2 band limiter", "2 band parallel"]
  master_fet_template: { type: nibbles2, choices: [presence, soft, mid, heavy] }
  fx_type:
    type: u7
    choices: [thru, equalizer, mid side eq, spectrum, isolator, low boost, super filter, multi mode filter, step filter,
      enhancer, exciter, auto wah, humanizer, phaser, small phaser, script 90, script 100, step phaser,
      mlt stage phaser, infinite phaser, flanger, sbf-325, step flanger, chorus, hexa-chorus, trem chorus, space-d,
      ce-1, sdd-320, juno chorus, ring modulator, tremolo, auto pan, slicer, rotary, vk rotary, overdrive, distortion,
      t-scream, fuzz, tone fattener, hms distortion, saturator, drum saturator, warm saturator, guitar amp simulator,
      ep amp simulator, speaker simulator, compressor, fetcomp-78, mid side compressor, limiter, sustainer, transient,
      gate, delay, mod delay, "2tap pan delay", "3tap pan delay", "4tap pan delay", multi tap delay, reverse delay,
      time ctrl delay, tape echo, mid side delay, bpm looper, lofi comp, bit crusher, phonograph, pitch shifter,
      "2v pitch shifter", od->chorus, od->flanger, od->delay, ds->chorus, ds->flanger, ds->delay, od/ds->twah,
      od/ds->awah, gt amp->chorus, gt amp->flanger, gt amp->phaser, gt amp->delay, ep amp->tremolo, ep amp->chorus,
      ep amp->flanger, ep amp->phaser, ep amp->delay, eh->chorus, eh->flanger, eh->delay, cho->delay, flg->delay,
      cho->flanger, jd-multi]
  gate_mode: { type: u7, choices: [gate, duck] }
  room_type: { type: u7, choices: [realistic, synthetic] }
  mic_type: { type: u7, choices: [natural, solid, chic, warm, clear, dry, narrow, punchy] }
  filter_a_type: { type: u7, choices: [thru, hicut, locut, pkg] }
  filter_b_type: { type: u7, choices: [thru, lpf, hpf, lsf, hsf] }
  reverb_type:
    type: u7
    choices: [td-50 reverb, td-50 room, warm hall, srv-2000, srv-2000 (nlr), simple reverb, long reverb]
  drums_type: { type: u7, choices: [standard set, small set] }
