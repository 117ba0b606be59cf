# What the V-Drums modules' settings correspond to, among themselves and on other makers' devices.
roles:
  kits: kit.*
  family: v-drums
  zones:
    snare: [snare_head, snare]
    snare_rim: [snare_rim, snare]
    tom1: [tom1_head, tom1]
    tom1_rim: [tom1_rim, tom1]
    tom2: [tom2_head, tom2]
    tom2_rim: [tom2_rim, tom2]
    tom3: [tom3_head, tom3]
    tom3_rim: [tom3_rim, tom3]
    tom4: [tom4_head, tom4]
    tom4_rim: [tom4_rim, tom4]
    hihat: [hihat_head, hihat_open_head, hihat]
    hihat_edge: [hihat_rim, hihat_open_rim, hihat]
    hihat_closed: [hihat_closed_head, hihat_head, hihat]
    hihat_closed_edge: [hihat_closed_rim, hihat_rim, hihat]
    crash1: [crash1_head, crash1]
    crash1_edge: [crash1_rim, crash1]
    crash2: [crash2_head, crash2]
    crash2_edge: [crash2_rim, crash2]
    ride: [ride_head, ride]
    ride_edge: [ride_edge, ride]
    ride_bell: [ride_bell, ride]
    aux1: [aux_head, aux]
    aux1_rim: [aux_rim, aux]
    aux2: [aux2_head, aux2]
    aux2_rim: [aux2_rim, aux2]
    aux3: [aux3_head, aux3]
    aux3_rim: [aux3_rim, aux3]
    aux4: [aux4_head, aux4]
    aux4_rim: [aux4_rim, aux4]
  settings:
    name: { path: name }
    tempo: { path: tempo }
    volume: { path: volume }
    sound: { path: zone.*.layer_a.instrument }
    sound_2: { path: zone.*.layer_b.instrument }
    note: { path: midi.note.* }
    channel: { path: midi.channel.* }
    mute_group: { path: zone.*.mute_group_send, also: [zone.*.mute_group_receive] }
    pan: { path: zone.*.pan }
    level: { path: zone.*.layer_a.volume }
    level_2: { path: zone.*.layer_b.volume }
    tune: { path: zone.*.layer_a.pitch }
    tune_2: { path: zone.*.layer_b.pitch }
    decay: { path: zone.*.layer_a.decay }
    decay_2: { path: zone.*.layer_b.decay }
  alike: [zone.*.fade_point] # a velocity, of which newer modules have more
