traits! { KitHead: Clone Copy PartialEq Eq }
functions! { KitHead =>
    new() -> KitHead; view(b: &'a [u8]) -> Result<KitHead<&'a [u8; 1972]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<KitHead<&'a mut [u8; 1972]>, Error>;
}
methods! { KitHead => into_bytes() -> [u8; 1972]; }
traits! { KitHead: Default }
methods! { &'a KitHead =>
    as_bytes() -> &'a [u8; 1972]; compressor_preset() -> CompressorPreset; compressor_preset_raw() -> u8;
    compressor_threshold() -> i8; compressor_threshold_raw() -> i8; eq_high_gain() -> i8; eq_high_gain_raw() -> i8;
    eq_low_gain() -> i8; eq_low_gain_raw() -> i8; eq_low_freq_index() -> u8; eq_low_freq_index_raw() -> u8;
    compressor_output() -> i8; compressor_output_raw() -> i8; eq_high_freq_index() -> u8;
    eq_high_freq_index_raw() -> u8;
}
methods! { KitHead => into_owned() -> KitHead; }
methods! { &'a mut KitHead =>
    set_compressor_preset(v: CompressorPreset) -> Done; set_compressor_threshold(v: i8) -> Done;
    set_eq_high_gain(v: i8) -> Done; set_eq_low_gain(v: i8) -> Done; set_eq_low_freq_index(v: u8) -> Done;
    set_compressor_output(v: i8) -> Done; set_eq_high_freq_index(v: u8) -> Done;
}
traits! { KitHead: Debug }
methods! { &'a KitHead =>
    reverb() -> Reverb<&'a [u8; 4]>; fx1() -> Effect<&'a [u8; 12]>; fx2() -> Effect<&'a [u8; 12]>;
    zone(w: ZoneName) -> Zone<&'a [u8; 80]>;
}
methods! { &'a mut KitHead =>
    reverb_mut() -> Reverb<&'a mut [u8; 4]>; fx1_mut() -> Effect<&'a mut [u8; 12]>;
    fx2_mut() -> Effect<&'a mut [u8; 12]>; zone_mut(w: ZoneName) -> Zone<&'a mut [u8; 80]>;
}
methods! { &'a KitHead<&'a [u8; 1972]> =>
    reverb() -> Reverb<&'a [u8; 4]>; fx1() -> Effect<&'a [u8; 12]>; fx2() -> Effect<&'a [u8; 12]>;
    zone(w: ZoneName) -> Zone<&'a [u8; 80]>;
}
methods! { &'a KitHead<&'a mut [u8; 1972]> =>
    reverb() -> Reverb<&'a [u8; 4]>; fx1() -> Effect<&'a [u8; 12]>; fx2() -> Effect<&'a [u8; 12]>;
    zone(w: ZoneName) -> Zone<&'a [u8; 80]>;
}
methods! { &'a mut KitHead<&'a mut [u8; 1972]> =>
    reverb_mut() -> Reverb<&'a mut [u8; 4]>; fx1_mut() -> Effect<&'a mut [u8; 12]>;
    fx2_mut() -> Effect<&'a mut [u8; 12]>; zone_mut(w: ZoneName) -> Zone<&'a mut [u8; 80]>;
}
traits! { Kit: Clone Debug PartialEq Eq }
fields! { Kit => strings: StringTable; }
functions! { Kit => new() -> Kit; read(b: &'a [u8]) -> Result<Kit, Error>; }
methods! { &'a Kit => write() -> Result<Vec<u8>, Error>; }
traits! { Kit: Default }
traits! { Kit: Deref }
traits! { Kit: DerefMut }
traits! { Zone: Clone Copy PartialEq Eq }
functions! { Zone =>
    new() -> Zone; view(b: &'a [u8]) -> Result<Zone<&'a [u8; 80]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Zone<&'a mut [u8; 80]>, Error>;
}
methods! { Zone => into_bytes() -> [u8; 80]; }
traits! { Zone: Default }
methods! { &'a Zone =>
    as_bytes() -> &'a [u8; 80]; reverb_send() -> u8; reverb_send_raw() -> u8; fx1_send() -> u8; fx1_send_raw() -> u8;
    eq_comp() -> bool; eq_comp_raw() -> u8; priority() -> Priority; priority_raw() -> u8; mute_group() -> MuteGroup;
    mute_group_raw() -> u8; playback() -> Playback; playback_raw() -> u8; channel() -> u16; channel_raw() -> u8;
    note() -> u8; note_raw() -> u8; gate() -> Gate; gate_raw() -> u8; note_off() -> NoteOff; note_off_raw() -> u8;
    fx2_send() -> u8; fx2_send_raw() -> u8;
}
methods! { Zone => into_owned() -> Zone; }
methods! { &'a mut Zone =>
    set_reverb_send(v: u8) -> Done; set_fx1_send(v: u8) -> Done; set_eq_comp(v: bool) -> Done;
    set_priority(v: Priority) -> Done; set_mute_group(v: MuteGroup) -> Done; set_playback(v: Playback) -> Done;
    set_channel(v: u16) -> Done; set_note(v: u8) -> Done; set_gate(v: Gate) -> Done; set_note_off(v: NoteOff) -> Done;
    set_fx2_send(v: u8) -> Done;
}
traits! { Zone: Debug }
methods! { &'a Zone => layer_a() -> Layer<&'a [u8; 18]>; layer_b() -> Layer<&'a [u8; 18]>; }
methods! { &'a mut Zone => layer_a_mut() -> Layer<&'a mut [u8; 18]>; layer_b_mut() -> Layer<&'a mut [u8; 18]>; }
methods! { &'a Zone<&'a [u8; 80]> => layer_a() -> Layer<&'a [u8; 18]>; layer_b() -> Layer<&'a [u8; 18]>; }
methods! { &'a Zone<&'a mut [u8; 80]> => layer_a() -> Layer<&'a [u8; 18]>; layer_b() -> Layer<&'a [u8; 18]>; }
methods! { &'a mut Zone<&'a mut [u8; 80]> =>
    layer_a_mut() -> Layer<&'a mut [u8; 18]>; layer_b_mut() -> Layer<&'a mut [u8; 18]>;
}
traits! { Layer: Clone Copy PartialEq Eq }
functions! { Layer =>
    new() -> Layer; view(b: &'a [u8]) -> Result<Layer<&'a [u8; 18]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Layer<&'a mut [u8; 18]>, Error>;
}
methods! { Layer => into_bytes() -> [u8; 18]; }
traits! { Layer: Default }
methods! { &'a Layer =>
    as_bytes() -> &'a [u8; 18]; instrument() -> Option<usize>; level() -> u8; level_raw() -> u8; pan() -> i8;
    pan_raw() -> i8; decay() -> u8; decay_raw() -> u8; tune() -> i8; tune_raw() -> i8; fine() -> i8; fine_raw() -> i8;
    cutoff() -> u8; cutoff_raw() -> u8; filter_type() -> FilterType; filter_type_raw() -> u8; velocity_decay() -> i8;
    velocity_decay_raw() -> i8; velocity_pitch() -> i8; velocity_pitch_raw() -> i8; velocity_filter() -> i8;
    velocity_filter_raw() -> i8; velocity_level() -> i8; velocity_level_raw() -> i8; velocity_min() -> u8;
    velocity_min_raw() -> u8; velocity_max() -> u8; velocity_max_raw() -> u8; r#loop() -> bool; loop_raw() -> u8;
}
methods! { Layer => into_owned() -> Layer; }
methods! { &'a mut Layer =>
    set_instrument(v: Option<usize>) -> Done; set_level(v: u8) -> Done; set_pan(v: i8) -> Done;
    set_decay(v: u8) -> Done; set_tune(v: i8) -> Done; set_fine(v: i8) -> Done; set_cutoff(v: u8) -> Done;
    set_filter_type(v: FilterType) -> Done; set_velocity_decay(v: i8) -> Done; set_velocity_pitch(v: i8) -> Done;
    set_velocity_filter(v: i8) -> Done; set_velocity_level(v: i8) -> Done; set_velocity_min(v: u8) -> Done;
    set_velocity_max(v: u8) -> Done; set_loop(v: bool) -> Done;
}
traits! { Layer: Debug }
traits! { Effect: Clone Copy PartialEq Eq }
functions! { Effect =>
    new() -> Effect; view(b: &'a [u8]) -> Result<Effect<&'a [u8; 12]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Effect<&'a mut [u8; 12]>, Error>;
}
methods! { Effect => into_bytes() -> [u8; 12]; }
traits! { Effect: Default }
methods! { &'a Effect =>
    as_bytes() -> &'a [u8; 12]; r#type() -> EffectType; type_raw() -> u8; level() -> u8; level_raw() -> u8;
    delay_left() -> u16; delay_left_raw() -> u16; delay_right() -> u16; delay_right_raw() -> u16;
    feedback_left() -> u8; feedback_left_raw() -> u8; feedback_right() -> u8; feedback_right_raw() -> u8;
    depth() -> u8; depth_raw() -> u8; rate() -> u8; rate_raw() -> u8; damping() -> i8; damping_raw() -> i8;
}
methods! { Effect => into_owned() -> Effect; }
methods! { &'a mut Effect =>
    set_type(v: EffectType) -> Done; set_level(v: u8) -> Done; set_delay_left(v: u16) -> Done;
    set_delay_right(v: u16) -> Done; set_feedback_left(v: u8) -> Done; set_feedback_right(v: u8) -> Done;
    set_depth(v: u8) -> Done; set_rate(v: u8) -> Done; set_damping(v: i8) -> Done;
}
traits! { Effect: Debug }
traits! { Reverb: Clone Copy PartialEq Eq }
functions! { Reverb =>
    new() -> Reverb; view(b: &'a [u8]) -> Result<Reverb<&'a [u8; 4]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Reverb<&'a mut [u8; 4]>, Error>;
}
methods! { Reverb => into_bytes() -> [u8; 4]; }
traits! { Reverb: Default }
methods! { &'a Reverb =>
    as_bytes() -> &'a [u8; 4]; r#type() -> ReverbType; type_raw() -> u8; size() -> u8; size_raw() -> u8; color() -> u8;
    color_raw() -> u8; level() -> u8; level_raw() -> u8;
}
methods! { Reverb => into_owned() -> Reverb; }
methods! { &'a mut Reverb =>
    set_type(v: ReverbType) -> Done; set_size(v: u8) -> Done; set_color(v: u8) -> Done; set_level(v: u8) -> Done;
}
traits! { Reverb: Debug }
traits! { ZoneName: Clone Copy Debug PartialEq Eq Hash }
variants! { ZoneName:
    Kick1 Kick2 SnareHead SnareRim Tom1Head Tom1Rim Tom2Head Tom2Rim Tom3Head Tom3Rim Tom4Head Tom4Rim HihatBow
    HihatEdge HihatFoot Crash1Bow Crash1Edge Crash2Bow Crash2Edge Crash3Bow Crash3Edge RideBell RideBow RideEdge
}
const _: &[ZoneName] = ZoneName::ALL;
traits! { ZoneName: Display }
traits! { ReverbType: Clone Copy Debug PartialEq Eq Hash }
variants! { ReverbType:
    Ambbrite Bdspring Biggate Closemic Fxgate Hugespace Lgspacy Md80srm Mdhrdrm Mdsoftrm Metalcav Rmsmldrk Roomgate
    Seawolf Slapper Smbathrm Smplate Smlbrite Studio Warehouse Woodrm Wrmstudio Off Raw(u8)
}
traits! { ReverbType: Display }
traits! { EffectType: Clone Copy Debug PartialEq Eq Hash }
variants! { EffectType:
    MonoFlanger StereoFlanger XoverFlanger MonoChorus1 MonoChorus2 StereoChorus XoverChorus MonoVibrato Vibrato
    MonoDoubler Doubler MonoSlapback Slapback MonoDelay Delay XoverDelay PingPong Off Raw(u8)
}
traits! { EffectType: Display }
traits! { CompressorPreset: Clone Copy Debug PartialEq Eq Hash }
variants! { CompressorPreset:
    Master1 Radio1 Radio2 SoftHyper Bright Country Crunch Dance HipHop Jazz LoBoost Rock1 Rock2 Rock3 Raw(u8)
}
traits! { CompressorPreset: Display }
traits! { FilterType: Clone Copy Debug PartialEq Eq Hash }
variants! { FilterType: LowPass HighPass Raw(u8) }
traits! { FilterType: Display }
traits! { Priority: Clone Copy Debug PartialEq Eq Hash }
variants! { Priority: Low Medium High Raw(u8) }
traits! { Priority: Display }
traits! { MuteGroup: Clone Copy Debug PartialEq Eq Hash }
variants! { MuteGroup: Off Number(u8) Raw(u8) }
traits! { MuteGroup: From<u8> }
traits! { MuteGroup: Display }
traits! { Playback: Clone Copy Debug PartialEq Eq Hash }
variants! { Playback: Poly Mono Raw(u8) }
traits! { Playback: Display }
traits! { Gate: Clone Copy Debug PartialEq Eq Hash }
variants! { Gate: N1_32 N1_32t N1_16 N1_16t N1_8 N1_8t N1_4 N1_4t N1_2 N1_2t Off Number(u8) Raw(u8) }
traits! { Gate: From<u8> }
traits! { Gate: Display }
traits! { NoteOff: Clone Copy Debug PartialEq Eq Hash }
variants! { NoteOff: NotSent Sent Alternate Raw(u8) }
traits! { NoteOff: Display }
