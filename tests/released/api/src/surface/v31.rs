traits! { ModuleAddress: Clone Copy Debug PartialEq Eq }
methods! { ModuleAddress =>
    address() -> u32; current() -> CurrentAddress; setup() -> SetupAddress;
    trigger(i: usize) -> Result<TriggerBankAddress, Error>; set_list(i: usize) -> Result<SetListAddress, Error>;
    kit(i: usize) -> Result<KitAddress, Error>;
}
traits! { Kit: Clone Copy PartialEq Eq }
functions! { Kit =>
    new() -> Kit; view(b: &'a [u8]) -> Result<Kit<&'a [u8; 193]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Kit<&'a mut [u8; 193]>, Error>;
}
methods! { Kit => into_bytes() -> [u8; 193]; }
traits! { Kit: Default }
methods! { &'a Kit =>
    as_bytes() -> &'a [u8; 193]; name() -> FixedText<16>; sub_name() -> FixedText<64>; volume() -> Level;
    volume_raw() -> i16; closed_pedal_volume() -> Level; closed_pedal_volume_raw() -> i16; analog_xstick() -> bool;
    analog_xstick_raw() -> u8; strainer_lever_function() -> LeverFunction; strainer_lever_function_raw() -> u8;
    image() -> KitImage; image_raw() -> u8; name_size() -> NameSize; name_size_raw() -> u8; brush_switch() -> bool;
    brush_switch_raw() -> u8; color() -> Color; color_raw() -> u8; red() -> u16; red_raw() -> u16; green() -> u16;
    green_raw() -> u16; blue() -> u16; blue_raw() -> u16; favorite_switch() -> bool; favorite_switch_raw() -> u8;
    overhead_template() -> OverheadTemplate; overhead_template_raw() -> u8; tempo() -> f64; tempo_raw() -> u16;
    tempo_switch() -> bool; tempo_switch_raw() -> u8; hihat_open_close_balance() -> i8;
    hihat_open_close_balance_raw() -> i8; phrase() -> u8; phrase_raw() -> u8; strainer_mode() -> StrainerMode;
    strainer_mode_raw() -> u8; snare_throw_sound() -> ThrowSound; snare_throw_sound_raw() -> u8;
    snare_throw_volume() -> Level; snare_throw_volume_raw() -> i16; snare_buzz_switch() -> bool;
    snare_buzz_switch_raw() -> u8; snare_buzz_volume() -> Level; snare_buzz_volume_raw() -> i16;
    strainer_knob_function() -> KnobFunction; strainer_knob_function_raw() -> u8;
    strainer_switch_function() -> SwitchFunction; strainer_switch_function_raw() -> u8; bus_a_send_level() -> Level;
    bus_a_send_level_raw() -> i16; bus_b_send_level() -> Level; bus_b_send_level_raw() -> i16;
    bus_c_send_level() -> Level; bus_c_send_level_raw() -> i16; bus_a_output() -> BusAOutput; bus_a_output_raw() -> u8;
    bus_b_output() -> BusBOutput; bus_b_output_raw() -> u8; bus_c_output() -> BusCOutput; bus_c_output_raw() -> u8;
    bus_a_reverb_send() -> Level; bus_a_reverb_send_raw() -> i16; bus_b_reverb_send() -> Level;
    bus_b_reverb_send_raw() -> i16; bus_c_reverb_send() -> Level; bus_c_reverb_send_raw() -> i16;
    bus_d_reverb_send() -> Level; bus_d_reverb_send_raw() -> i16; room_send_bus_select() -> BusSelect;
    room_send_bus_select_raw() -> u8; overhead_send_bus_select() -> BusSelect; overhead_send_bus_select_raw() -> u8;
    reverb_send_bus_select() -> BusSelect; reverb_send_bus_select_raw() -> u8;
    kit_resonance_send_bus_select() -> BusSelect; kit_resonance_send_bus_select_raw() -> u8;
    room_bus_send_level() -> Level; room_bus_send_level_raw() -> i16; overhead_bus_send_level() -> Level;
    overhead_bus_send_level_raw() -> i16; reverb_bus_send_level() -> Level; reverb_bus_send_level_raw() -> i16;
    kit_resonance_bus_send_level() -> Level; kit_resonance_bus_send_level_raw() -> i16;
    strainer_lever_overhead_control() -> LeverControl; strainer_lever_overhead_control_raw() -> u8;
    strainer_lever_room_control() -> LeverControl; strainer_lever_room_control_raw() -> u8;
    strainer_lever_reverb_control() -> LeverControl; strainer_lever_reverb_control_raw() -> u8;
    strainer_lever_kit_reso_control() -> LeverControl; strainer_lever_kit_reso_control_raw() -> u8;
    strainer_lever_bus_a_fx1_control() -> LeverControl; strainer_lever_bus_a_fx1_control_raw() -> u8;
    strainer_lever_bus_a_fx2_control() -> LeverControl; strainer_lever_bus_a_fx2_control_raw() -> u8;
    strainer_lever_bus_b_fx1_control() -> LeverControl; strainer_lever_bus_b_fx1_control_raw() -> u8;
    strainer_lever_bus_b_fx2_control() -> LeverControl; strainer_lever_bus_b_fx2_control_raw() -> u8;
    strainer_lever_bus_c_fx1_control() -> LeverControl; strainer_lever_bus_c_fx1_control_raw() -> u8;
    strainer_lever_bus_c_fx2_control() -> LeverControl; strainer_lever_bus_c_fx2_control_raw() -> u8;
    strainer_lever_bus_d_fx1_control() -> LeverControl; strainer_lever_bus_d_fx1_control_raw() -> u8;
    strainer_lever_bus_d_fx2_control() -> LeverControl; strainer_lever_bus_d_fx2_control_raw() -> u8;
    strainer_lever_bus_reverb_control() -> LeverControl; strainer_lever_bus_reverb_control_raw() -> u8;
}
methods! { Kit => into_owned() -> Kit; }
methods! { &'a mut Kit =>
    set_name(v: &'a str) -> Done; set_sub_name(v: &'a str) -> Done; set_volume(v: Level) -> Done;
    set_closed_pedal_volume(v: Level) -> Done; set_analog_xstick(v: bool) -> Done;
    set_strainer_lever_function(v: LeverFunction) -> Done; set_image(v: KitImage) -> Done;
    set_name_size(v: NameSize) -> Done; set_brush_switch(v: bool) -> Done; set_color(v: Color) -> Done;
    set_red(v: u16) -> Done; set_green(v: u16) -> Done; set_blue(v: u16) -> Done; set_favorite_switch(v: bool) -> Done;
    set_overhead_template(v: OverheadTemplate) -> Done; set_tempo(v: f64) -> Done; set_tempo_switch(v: bool) -> Done;
    set_hihat_open_close_balance(v: i8) -> Done; set_phrase(v: u8) -> Done; set_strainer_mode(v: StrainerMode) -> Done;
    set_snare_throw_sound(v: ThrowSound) -> Done; set_snare_throw_volume(v: Level) -> Done;
    set_snare_buzz_switch(v: bool) -> Done; set_snare_buzz_volume(v: Level) -> Done;
    set_strainer_knob_function(v: KnobFunction) -> Done; set_strainer_switch_function(v: SwitchFunction) -> Done;
    set_bus_a_send_level(v: Level) -> Done; set_bus_b_send_level(v: Level) -> Done;
    set_bus_c_send_level(v: Level) -> Done; set_bus_a_output(v: BusAOutput) -> Done;
    set_bus_b_output(v: BusBOutput) -> Done; set_bus_c_output(v: BusCOutput) -> Done;
    set_bus_a_reverb_send(v: Level) -> Done; set_bus_b_reverb_send(v: Level) -> Done;
    set_bus_c_reverb_send(v: Level) -> Done; set_bus_d_reverb_send(v: Level) -> Done;
    set_room_send_bus_select(v: BusSelect) -> Done; set_overhead_send_bus_select(v: BusSelect) -> Done;
    set_reverb_send_bus_select(v: BusSelect) -> Done; set_kit_resonance_send_bus_select(v: BusSelect) -> Done;
    set_room_bus_send_level(v: Level) -> Done; set_overhead_bus_send_level(v: Level) -> Done;
    set_reverb_bus_send_level(v: Level) -> Done; set_kit_resonance_bus_send_level(v: Level) -> Done;
    set_strainer_lever_overhead_control(v: LeverControl) -> Done;
    set_strainer_lever_room_control(v: LeverControl) -> Done;
    set_strainer_lever_reverb_control(v: LeverControl) -> Done;
    set_strainer_lever_kit_reso_control(v: LeverControl) -> Done;
    set_strainer_lever_bus_a_fx1_control(v: LeverControl) -> Done;
    set_strainer_lever_bus_a_fx2_control(v: LeverControl) -> Done;
    set_strainer_lever_bus_b_fx1_control(v: LeverControl) -> Done;
    set_strainer_lever_bus_b_fx2_control(v: LeverControl) -> Done;
    set_strainer_lever_bus_c_fx1_control(v: LeverControl) -> Done;
    set_strainer_lever_bus_c_fx2_control(v: LeverControl) -> Done;
    set_strainer_lever_bus_d_fx1_control(v: LeverControl) -> Done;
    set_strainer_lever_bus_d_fx2_control(v: LeverControl) -> Done;
    set_strainer_lever_bus_reverb_control(v: LeverControl) -> Done;
}
traits! { Kit: Debug }
traits! { KitAddress: Clone Copy Debug PartialEq Eq }
methods! { KitAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Kit) -> Result<Vec<u8>, Error>;
    midi() -> MidiAddress; master_comp() -> MasterCompAddress; master_eq() -> MasterEqAddress;
    fx(w: FxName) -> FxAddress; zone(w: ZoneName) -> KitZone; xstick() -> LayerAddress; pad(w: PadName) -> PadAddress;
    bus(w: BusName) -> BusAddress; room() -> RoomAddress; overhead() -> OverheadAddress; reverb() -> ReverbAddress;
    bus_reverb() -> ReverbAddress; resonance() -> ResonanceAddress; name() -> Param<&'a str>;
    sub_name() -> Param<&'a str>; volume() -> Param<Level>; closed_pedal_volume() -> Param<Level>;
    analog_xstick() -> Param<bool>; strainer_lever_function() -> Param<LeverFunction>; image() -> Param<KitImage>;
    name_size() -> Param<NameSize>; brush_switch() -> Param<bool>; color() -> Param<Color>; red() -> Param<u16>;
    green() -> Param<u16>; blue() -> Param<u16>; favorite_switch() -> Param<bool>;
    overhead_template() -> Param<OverheadTemplate>; tempo() -> Param<f64>; tempo_switch() -> Param<bool>;
    hihat_open_close_balance() -> Param<i8>; phrase() -> Param<u8>; strainer_mode() -> Param<StrainerMode>;
    snare_throw_sound() -> Param<ThrowSound>; snare_throw_volume() -> Param<Level>; snare_buzz_switch() -> Param<bool>;
    snare_buzz_volume() -> Param<Level>; strainer_knob_function() -> Param<KnobFunction>;
    strainer_switch_function() -> Param<SwitchFunction>; bus_a_send_level() -> Param<Level>;
    bus_b_send_level() -> Param<Level>; bus_c_send_level() -> Param<Level>; bus_a_output() -> Param<BusAOutput>;
    bus_b_output() -> Param<BusBOutput>; bus_c_output() -> Param<BusCOutput>; bus_a_reverb_send() -> Param<Level>;
    bus_b_reverb_send() -> Param<Level>; bus_c_reverb_send() -> Param<Level>; bus_d_reverb_send() -> Param<Level>;
    room_send_bus_select() -> Param<BusSelect>; overhead_send_bus_select() -> Param<BusSelect>;
    reverb_send_bus_select() -> Param<BusSelect>; kit_resonance_send_bus_select() -> Param<BusSelect>;
    room_bus_send_level() -> Param<Level>; overhead_bus_send_level() -> Param<Level>;
    reverb_bus_send_level() -> Param<Level>; kit_resonance_bus_send_level() -> Param<Level>;
    strainer_lever_overhead_control() -> Param<LeverControl>; strainer_lever_room_control() -> Param<LeverControl>;
    strainer_lever_reverb_control() -> Param<LeverControl>; strainer_lever_kit_reso_control() -> Param<LeverControl>;
    strainer_lever_bus_a_fx1_control() -> Param<LeverControl>;
    strainer_lever_bus_a_fx2_control() -> Param<LeverControl>;
    strainer_lever_bus_b_fx1_control() -> Param<LeverControl>;
    strainer_lever_bus_b_fx2_control() -> Param<LeverControl>;
    strainer_lever_bus_c_fx1_control() -> Param<LeverControl>;
    strainer_lever_bus_c_fx2_control() -> Param<LeverControl>;
    strainer_lever_bus_d_fx1_control() -> Param<LeverControl>;
    strainer_lever_bus_d_fx2_control() -> Param<LeverControl>;
    strainer_lever_bus_reverb_control() -> Param<LeverControl>;
}
traits! { KitZone: Clone Copy Debug PartialEq Eq }
methods! { KitZone =>
    common() -> ZoneAddress; layer_a() -> LayerAddress; layer_b() -> LayerAddress; layer_c() -> LayerAddress;
}
traits! { Resonance: Clone Copy PartialEq Eq }
functions! { Resonance =>
    new() -> Resonance; view(b: &'a [u8]) -> Result<Resonance<&'a [u8; 73]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Resonance<&'a mut [u8; 73]>, Error>;
}
methods! { Resonance => into_bytes() -> [u8; 73]; }
traits! { Resonance: Default }
methods! { &'a Resonance =>
    as_bytes() -> &'a [u8; 73]; switch() -> bool; switch_raw() -> u8; drums_type() -> DrumsType;
    drums_type_raw() -> u8; level() -> HighLevel; level_raw() -> i16; character() -> u8; character_raw() -> u8;
    time() -> i8; time_raw() -> i8; pre_eq_switch() -> bool; pre_eq_switch_raw() -> u8; pre_eq_low_cut() -> LowCut;
    pre_eq_low_cut_raw() -> u8; pre_eq_mid1_freq() -> Frequency; pre_eq_mid1_freq_raw() -> u8;
    pre_eq_mid2_freq() -> Frequency; pre_eq_mid2_freq_raw() -> u8; pre_eq_mid1_q() -> Q; pre_eq_mid1_q_raw() -> u8;
    pre_eq_mid2_q() -> Q; pre_eq_mid2_q_raw() -> u8; pre_eq_mid1_gain() -> f64; pre_eq_mid1_gain_raw() -> i16;
    pre_eq_mid2_gain() -> f64; pre_eq_mid2_gain_raw() -> i16; pre_transient_switch() -> bool;
    pre_transient_switch_raw() -> u8; pre_transient_attack() -> i8; pre_transient_attack_raw() -> i8;
    pre_transient_gain() -> HighLevel; pre_transient_gain_raw() -> i16; post_eq_switch() -> bool;
    post_eq_switch_raw() -> u8; post_eq_mid_side_switch() -> bool; post_eq_mid_side_switch_raw() -> u8;
    post_eq_low_freq() -> LowFrequency; post_eq_low_freq_raw() -> u8; post_eq_mid_freq() -> Frequency;
    post_eq_mid_freq_raw() -> u8; post_eq_high_freq() -> HighFrequency; post_eq_high_freq_raw() -> u8;
    post_eq_mid_q() -> Q; post_eq_mid_q_raw() -> u8; post_eq_low_gain() -> f64; post_eq_low_gain_raw() -> i16;
    post_eq_mid_gain() -> f64; post_eq_mid_gain_raw() -> i16; post_eq_high_gain() -> f64;
    post_eq_high_gain_raw() -> i16; post_eq_side_low_freq() -> LowFrequency; post_eq_side_low_freq_raw() -> u8;
    post_eq_side_mid_freq() -> Frequency; post_eq_side_mid_freq_raw() -> u8; post_eq_side_high_freq() -> HighFrequency;
    post_eq_side_high_freq_raw() -> u8; post_eq_side_mid_q() -> Q; post_eq_side_mid_q_raw() -> u8;
    post_eq_side_low_gain() -> f64; post_eq_side_low_gain_raw() -> i16; post_eq_side_mid_gain() -> f64;
    post_eq_side_mid_gain_raw() -> i16; post_eq_side_high_gain() -> f64; post_eq_side_high_gain_raw() -> i16;
    post_comp_switch() -> bool; post_comp_switch_raw() -> u8; post_comp_gain() -> f64; post_comp_gain_raw() -> i8;
    post_comp_threshold() -> i8; post_comp_threshold_raw() -> i8; post_comp_ratio() -> Ratio;
    post_comp_ratio_raw() -> u8; post_comp_knee() -> Knee; post_comp_knee_raw() -> u8; post_comp_attack() -> Attack;
    post_comp_attack_raw() -> u8; post_comp_release() -> u16; post_comp_release_raw() -> u8;
}
methods! { Resonance => into_owned() -> Resonance; }
methods! { &'a mut Resonance =>
    set_switch(v: bool) -> Done; set_drums_type(v: DrumsType) -> Done; set_level(v: HighLevel) -> Done;
    set_character(v: u8) -> Done; set_time(v: i8) -> Done; set_pre_eq_switch(v: bool) -> Done;
    set_pre_eq_low_cut(v: LowCut) -> Done; set_pre_eq_mid1_freq(v: Frequency) -> Done;
    set_pre_eq_mid2_freq(v: Frequency) -> Done; set_pre_eq_mid1_q(v: Q) -> Done; set_pre_eq_mid2_q(v: Q) -> Done;
    set_pre_eq_mid1_gain(v: f64) -> Done; set_pre_eq_mid2_gain(v: f64) -> Done;
    set_pre_transient_switch(v: bool) -> Done; set_pre_transient_attack(v: i8) -> Done;
    set_pre_transient_gain(v: HighLevel) -> Done; set_post_eq_switch(v: bool) -> Done;
    set_post_eq_mid_side_switch(v: bool) -> Done; set_post_eq_low_freq(v: LowFrequency) -> Done;
    set_post_eq_mid_freq(v: Frequency) -> Done; set_post_eq_high_freq(v: HighFrequency) -> Done;
    set_post_eq_mid_q(v: Q) -> Done; set_post_eq_low_gain(v: f64) -> Done; set_post_eq_mid_gain(v: f64) -> Done;
    set_post_eq_high_gain(v: f64) -> Done; set_post_eq_side_low_freq(v: LowFrequency) -> Done;
    set_post_eq_side_mid_freq(v: Frequency) -> Done; set_post_eq_side_high_freq(v: HighFrequency) -> Done;
    set_post_eq_side_mid_q(v: Q) -> Done; set_post_eq_side_low_gain(v: f64) -> Done;
    set_post_eq_side_mid_gain(v: f64) -> Done; set_post_eq_side_high_gain(v: f64) -> Done;
    set_post_comp_switch(v: bool) -> Done; set_post_comp_gain(v: f64) -> Done; set_post_comp_threshold(v: i8) -> Done;
    set_post_comp_ratio(v: Ratio) -> Done; set_post_comp_knee(v: Knee) -> Done;
    set_post_comp_attack(v: Attack) -> Done; set_post_comp_release(v: u16) -> Done;
}
traits! { Resonance: Debug }
traits! { ResonanceAddress: Clone Copy Debug PartialEq Eq }
methods! { ResonanceAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Resonance) -> Result<Vec<u8>, Error>;
    switch() -> Param<bool>; drums_type() -> Param<DrumsType>; level() -> Param<HighLevel>; character() -> Param<u8>;
    time() -> Param<i8>; pre_eq_switch() -> Param<bool>; pre_eq_low_cut() -> Param<LowCut>;
    pre_eq_mid1_freq() -> Param<Frequency>; pre_eq_mid2_freq() -> Param<Frequency>; pre_eq_mid1_q() -> Param<Q>;
    pre_eq_mid2_q() -> Param<Q>; pre_eq_mid1_gain() -> Param<f64>; pre_eq_mid2_gain() -> Param<f64>;
    pre_transient_switch() -> Param<bool>; pre_transient_attack() -> Param<i8>;
    pre_transient_gain() -> Param<HighLevel>; post_eq_switch() -> Param<bool>;
    post_eq_mid_side_switch() -> Param<bool>; post_eq_low_freq() -> Param<LowFrequency>;
    post_eq_mid_freq() -> Param<Frequency>; post_eq_high_freq() -> Param<HighFrequency>; post_eq_mid_q() -> Param<Q>;
    post_eq_low_gain() -> Param<f64>; post_eq_mid_gain() -> Param<f64>; post_eq_high_gain() -> Param<f64>;
    post_eq_side_low_freq() -> Param<LowFrequency>; post_eq_side_mid_freq() -> Param<Frequency>;
    post_eq_side_high_freq() -> Param<HighFrequency>; post_eq_side_mid_q() -> Param<Q>;
    post_eq_side_low_gain() -> Param<f64>; post_eq_side_mid_gain() -> Param<f64>;
    post_eq_side_high_gain() -> Param<f64>; post_comp_switch() -> Param<bool>; post_comp_gain() -> Param<f64>;
    post_comp_threshold() -> Param<i8>; post_comp_ratio() -> Param<Ratio>; post_comp_knee() -> Param<Knee>;
    post_comp_attack() -> Param<Attack>; post_comp_release() -> Param<u16>;
}
traits! { Reverb: Clone Copy PartialEq Eq }
functions! { Reverb =>
    new() -> Reverb; view(b: &'a [u8]) -> Result<Reverb<&'a [u8; 102]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Reverb<&'a mut [u8; 102]>, Error>;
}
methods! { Reverb => into_bytes() -> [u8; 102]; }
traits! { Reverb: Default }
methods! { &'a Reverb =>
    as_bytes() -> &'a [u8; 102]; switch() -> bool; switch_raw() -> u8; r#type() -> ReverbType; type_raw() -> u8;
    level() -> HighLevel; level_raw() -> i16; pre_transient_switch() -> bool; pre_transient_switch_raw() -> u8;
    pre_transient_attack() -> i8; pre_transient_attack_raw() -> i8; pre_transient_gain() -> HighLevel;
    pre_transient_gain_raw() -> i16; post_comp_switch() -> bool; post_comp_switch_raw() -> u8; post_comp_gain() -> f64;
    post_comp_gain_raw() -> i8; post_comp_threshold() -> i8; post_comp_threshold_raw() -> i8;
    post_comp_ratio() -> Ratio; post_comp_ratio_raw() -> u8; post_comp_knee() -> Knee; post_comp_knee_raw() -> u8;
    post_comp_attack() -> Attack; post_comp_attack_raw() -> u8; post_comp_release() -> u16;
    post_comp_release_raw() -> u8; parameter_1() -> i16; parameter_1_raw() -> i16; parameter_2() -> i16;
    parameter_2_raw() -> i16; parameter_3() -> i16; parameter_3_raw() -> i16; parameter_4() -> i16;
    parameter_4_raw() -> i16; parameter_5() -> i16; parameter_5_raw() -> i16; parameter_6() -> i16;
    parameter_6_raw() -> i16; parameter_7() -> i16; parameter_7_raw() -> i16; parameter_8() -> i16;
    parameter_8_raw() -> i16; parameter_9() -> i16; parameter_9_raw() -> i16; parameter_10() -> i16;
    parameter_10_raw() -> i16; parameter_11() -> i16; parameter_11_raw() -> i16; parameter_12() -> i16;
    parameter_12_raw() -> i16; parameter_13() -> i16; parameter_13_raw() -> i16; parameter_14() -> i16;
    parameter_14_raw() -> i16; parameter_15() -> i16; parameter_15_raw() -> i16; parameter_16() -> i16;
    parameter_16_raw() -> i16; parameter_17() -> i16; parameter_17_raw() -> i16; parameter_18() -> i16;
    parameter_18_raw() -> i16; parameter_19() -> i16; parameter_19_raw() -> i16; parameter_20() -> i16;
    parameter_20_raw() -> i16;
}
methods! { Reverb => into_owned() -> Reverb; }
methods! { &'a mut Reverb =>
    set_switch(v: bool) -> Done; set_type(v: ReverbType) -> Done; set_level(v: HighLevel) -> Done;
    set_pre_transient_switch(v: bool) -> Done; set_pre_transient_attack(v: i8) -> Done;
    set_pre_transient_gain(v: HighLevel) -> Done; set_post_comp_switch(v: bool) -> Done;
    set_post_comp_gain(v: f64) -> Done; set_post_comp_threshold(v: i8) -> Done; set_post_comp_ratio(v: Ratio) -> Done;
    set_post_comp_knee(v: Knee) -> Done; set_post_comp_attack(v: Attack) -> Done;
    set_post_comp_release(v: u16) -> Done; set_parameter_1(v: i16) -> Done; set_parameter_2(v: i16) -> Done;
    set_parameter_3(v: i16) -> Done; set_parameter_4(v: i16) -> Done; set_parameter_5(v: i16) -> Done;
    set_parameter_6(v: i16) -> Done; set_parameter_7(v: i16) -> Done; set_parameter_8(v: i16) -> Done;
    set_parameter_9(v: i16) -> Done; set_parameter_10(v: i16) -> Done; set_parameter_11(v: i16) -> Done;
    set_parameter_12(v: i16) -> Done; set_parameter_13(v: i16) -> Done; set_parameter_14(v: i16) -> Done;
    set_parameter_15(v: i16) -> Done; set_parameter_16(v: i16) -> Done; set_parameter_17(v: i16) -> Done;
    set_parameter_18(v: i16) -> Done; set_parameter_19(v: i16) -> Done; set_parameter_20(v: i16) -> Done;
}
traits! { Reverb: Debug }
traits! { ReverbAddress: Clone Copy Debug PartialEq Eq }
methods! { ReverbAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Reverb) -> Result<Vec<u8>, Error>;
    switch() -> Param<bool>; r#type() -> Param<ReverbType>; level() -> Param<HighLevel>;
    pre_transient_switch() -> Param<bool>; pre_transient_attack() -> Param<i8>;
    pre_transient_gain() -> Param<HighLevel>; post_comp_switch() -> Param<bool>; post_comp_gain() -> Param<f64>;
    post_comp_threshold() -> Param<i8>; post_comp_ratio() -> Param<Ratio>; post_comp_knee() -> Param<Knee>;
    post_comp_attack() -> Param<Attack>; post_comp_release() -> Param<u16>; parameter_1() -> Param<i16>;
    parameter_2() -> Param<i16>; parameter_3() -> Param<i16>; parameter_4() -> Param<i16>; parameter_5() -> Param<i16>;
    parameter_6() -> Param<i16>; parameter_7() -> Param<i16>; parameter_8() -> Param<i16>; parameter_9() -> Param<i16>;
    parameter_10() -> Param<i16>; parameter_11() -> Param<i16>; parameter_12() -> Param<i16>;
    parameter_13() -> Param<i16>; parameter_14() -> Param<i16>; parameter_15() -> Param<i16>;
    parameter_16() -> Param<i16>; parameter_17() -> Param<i16>; parameter_18() -> Param<i16>;
    parameter_19() -> Param<i16>; parameter_20() -> Param<i16>;
}
traits! { Overhead: Clone Copy PartialEq Eq }
functions! { Overhead =>
    new() -> Overhead; view(b: &'a [u8]) -> Result<Overhead<&'a [u8; 147]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Overhead<&'a mut [u8; 147]>, Error>;
}
methods! { Overhead => into_bytes() -> [u8; 147]; }
traits! { Overhead: Default }
methods! { &'a Overhead =>
    as_bytes() -> &'a [u8; 147]; switch() -> bool; switch_raw() -> u8; output_width() -> Width;
    output_width_raw() -> u8; distance() -> u8; distance_raw() -> u8; time() -> i8; time_raw() -> i8;
    mic_type() -> MicType; mic_type_raw() -> u8; level() -> HighLevel; level_raw() -> i16;
    pre_transient_switch() -> bool; pre_transient_switch_raw() -> u8; pre_transient_attack() -> i8;
    pre_transient_attack_raw() -> i8; pre_transient_gain() -> HighLevel; pre_transient_gain_raw() -> i16;
    pre_comp_switch() -> bool; pre_comp_switch_raw() -> u8; pre_comp_gain() -> f64; pre_comp_gain_raw() -> i8;
    pre_comp_threshold() -> i8; pre_comp_threshold_raw() -> i8; pre_comp_ratio() -> Ratio; pre_comp_ratio_raw() -> u8;
    pre_comp_knee() -> Knee; pre_comp_knee_raw() -> u8; pre_comp_attack() -> Attack; pre_comp_attack_raw() -> u8;
    pre_comp_release() -> u16; pre_comp_release_raw() -> u8; post_comp_switch() -> bool; post_comp_switch_raw() -> u8;
    post_comp_gain() -> f64; post_comp_gain_raw() -> i8; post_comp_threshold() -> i8; post_comp_threshold_raw() -> i8;
    post_comp_ratio() -> Ratio; post_comp_ratio_raw() -> u8; post_comp_knee() -> Knee; post_comp_knee_raw() -> u8;
    post_comp_attack() -> Attack; post_comp_attack_raw() -> u8; post_comp_release() -> u16;
    post_comp_release_raw() -> u8; post_eq_switch() -> bool; post_eq_switch_raw() -> u8;
    post_eq_mid_side_switch() -> bool; post_eq_mid_side_switch_raw() -> u8; post_eq_low_freq() -> LowFrequency;
    post_eq_low_freq_raw() -> u8; post_eq_mid_freq() -> Frequency; post_eq_mid_freq_raw() -> u8;
    post_eq_high_freq() -> HighFrequency; post_eq_high_freq_raw() -> u8; post_eq_mid_q() -> Q;
    post_eq_mid_q_raw() -> u8; post_eq_low_gain() -> f64; post_eq_low_gain_raw() -> i16; post_eq_mid_gain() -> f64;
    post_eq_mid_gain_raw() -> i16; post_eq_high_gain() -> f64; post_eq_high_gain_raw() -> i16;
    post_eq_side_low_freq() -> LowFrequency; post_eq_side_low_freq_raw() -> u8; post_eq_side_mid_freq() -> Frequency;
    post_eq_side_mid_freq_raw() -> u8; post_eq_side_high_freq() -> HighFrequency; post_eq_side_high_freq_raw() -> u8;
    post_eq_side_mid_q() -> Q; post_eq_side_mid_q_raw() -> u8; post_eq_side_low_gain() -> f64;
    post_eq_side_low_gain_raw() -> i16; post_eq_side_mid_gain() -> f64; post_eq_side_mid_gain_raw() -> i16;
    post_eq_side_high_gain() -> f64; post_eq_side_high_gain_raw() -> i16; filter1_a_type() -> FilterAType;
    filter1_a_type_raw() -> u8; filter2_a_type() -> FilterAType; filter2_a_type_raw() -> u8;
    filter3_a_type() -> FilterAType; filter3_a_type_raw() -> u8; filter4_a_type() -> FilterAType;
    filter4_a_type_raw() -> u8; filter5_a_type() -> FilterAType; filter5_a_type_raw() -> u8;
    filter6_a_type() -> FilterAType; filter6_a_type_raw() -> u8; filter1_a_freq() -> Frequency;
    filter1_a_freq_raw() -> u8; filter2_a_freq() -> Frequency; filter2_a_freq_raw() -> u8;
    filter3_a_freq() -> Frequency; filter3_a_freq_raw() -> u8; filter4_a_freq() -> Frequency;
    filter4_a_freq_raw() -> u8; filter5_a_freq() -> Frequency; filter5_a_freq_raw() -> u8;
    filter6_a_freq() -> Frequency; filter6_a_freq_raw() -> u8; filter1_a_gain() -> f64; filter1_a_gain_raw() -> i16;
    filter2_a_gain() -> f64; filter2_a_gain_raw() -> i16; filter3_a_gain() -> f64; filter3_a_gain_raw() -> i16;
    filter4_a_gain() -> f64; filter4_a_gain_raw() -> i16; filter5_a_gain() -> f64; filter5_a_gain_raw() -> i16;
    filter6_a_gain() -> f64; filter6_a_gain_raw() -> i16; filter1_a_q() -> Q; filter1_a_q_raw() -> u8;
    filter2_a_q() -> Q; filter2_a_q_raw() -> u8; filter3_a_q() -> Q; filter3_a_q_raw() -> u8; filter4_a_q() -> Q;
    filter4_a_q_raw() -> u8; filter5_a_q() -> Q; filter5_a_q_raw() -> u8; filter6_a_q() -> Q; filter6_a_q_raw() -> u8;
    filter1_b_type() -> FilterBType; filter1_b_type_raw() -> u8; filter2_b_type() -> FilterBType;
    filter2_b_type_raw() -> u8; filter3_b_type() -> FilterBType; filter3_b_type_raw() -> u8;
    filter4_b_type() -> FilterBType; filter4_b_type_raw() -> u8; filter5_b_type() -> FilterBType;
    filter5_b_type_raw() -> u8; filter6_b_type() -> FilterBType; filter6_b_type_raw() -> u8;
    filter1_b_freq() -> Frequency; filter1_b_freq_raw() -> u8; filter2_b_freq() -> Frequency;
    filter2_b_freq_raw() -> u8; filter3_b_freq() -> Frequency; filter3_b_freq_raw() -> u8;
    filter4_b_freq() -> Frequency; filter4_b_freq_raw() -> u8; filter5_b_freq() -> Frequency;
    filter5_b_freq_raw() -> u8; filter6_b_freq() -> Frequency; filter6_b_freq_raw() -> u8; filter1_b_gain() -> f64;
    filter1_b_gain_raw() -> i16; filter2_b_gain() -> f64; filter2_b_gain_raw() -> i16; filter3_b_gain() -> f64;
    filter3_b_gain_raw() -> i16; filter4_b_gain() -> f64; filter4_b_gain_raw() -> i16; filter5_b_gain() -> f64;
    filter5_b_gain_raw() -> i16; filter6_b_gain() -> f64; filter6_b_gain_raw() -> i16;
}
methods! { Overhead => into_owned() -> Overhead; }
methods! { &'a mut Overhead =>
    set_switch(v: bool) -> Done; set_output_width(v: Width) -> Done; set_distance(v: u8) -> Done;
    set_time(v: i8) -> Done; set_mic_type(v: MicType) -> Done; set_level(v: HighLevel) -> Done;
    set_pre_transient_switch(v: bool) -> Done; set_pre_transient_attack(v: i8) -> Done;
    set_pre_transient_gain(v: HighLevel) -> Done; set_pre_comp_switch(v: bool) -> Done;
    set_pre_comp_gain(v: f64) -> Done; set_pre_comp_threshold(v: i8) -> Done; set_pre_comp_ratio(v: Ratio) -> Done;
    set_pre_comp_knee(v: Knee) -> Done; set_pre_comp_attack(v: Attack) -> Done; set_pre_comp_release(v: u16) -> Done;
    set_post_comp_switch(v: bool) -> Done; set_post_comp_gain(v: f64) -> Done; set_post_comp_threshold(v: i8) -> Done;
    set_post_comp_ratio(v: Ratio) -> Done; set_post_comp_knee(v: Knee) -> Done;
    set_post_comp_attack(v: Attack) -> Done; set_post_comp_release(v: u16) -> Done;
    set_post_eq_switch(v: bool) -> Done; set_post_eq_mid_side_switch(v: bool) -> Done;
    set_post_eq_low_freq(v: LowFrequency) -> Done; set_post_eq_mid_freq(v: Frequency) -> Done;
    set_post_eq_high_freq(v: HighFrequency) -> Done; set_post_eq_mid_q(v: Q) -> Done;
    set_post_eq_low_gain(v: f64) -> Done; set_post_eq_mid_gain(v: f64) -> Done; set_post_eq_high_gain(v: f64) -> Done;
    set_post_eq_side_low_freq(v: LowFrequency) -> Done; set_post_eq_side_mid_freq(v: Frequency) -> Done;
    set_post_eq_side_high_freq(v: HighFrequency) -> Done; set_post_eq_side_mid_q(v: Q) -> Done;
    set_post_eq_side_low_gain(v: f64) -> Done; set_post_eq_side_mid_gain(v: f64) -> Done;
    set_post_eq_side_high_gain(v: f64) -> Done; set_filter1_a_type(v: FilterAType) -> Done;
    set_filter2_a_type(v: FilterAType) -> Done; set_filter3_a_type(v: FilterAType) -> Done;
    set_filter4_a_type(v: FilterAType) -> Done; set_filter5_a_type(v: FilterAType) -> Done;
    set_filter6_a_type(v: FilterAType) -> Done; set_filter1_a_freq(v: Frequency) -> Done;
    set_filter2_a_freq(v: Frequency) -> Done; set_filter3_a_freq(v: Frequency) -> Done;
    set_filter4_a_freq(v: Frequency) -> Done; set_filter5_a_freq(v: Frequency) -> Done;
    set_filter6_a_freq(v: Frequency) -> Done; set_filter1_a_gain(v: f64) -> Done; set_filter2_a_gain(v: f64) -> Done;
    set_filter3_a_gain(v: f64) -> Done; set_filter4_a_gain(v: f64) -> Done; set_filter5_a_gain(v: f64) -> Done;
    set_filter6_a_gain(v: f64) -> Done; set_filter1_a_q(v: Q) -> Done; set_filter2_a_q(v: Q) -> Done;
    set_filter3_a_q(v: Q) -> Done; set_filter4_a_q(v: Q) -> Done; set_filter5_a_q(v: Q) -> Done;
    set_filter6_a_q(v: Q) -> Done; set_filter1_b_type(v: FilterBType) -> Done;
    set_filter2_b_type(v: FilterBType) -> Done; set_filter3_b_type(v: FilterBType) -> Done;
    set_filter4_b_type(v: FilterBType) -> Done; set_filter5_b_type(v: FilterBType) -> Done;
    set_filter6_b_type(v: FilterBType) -> Done; set_filter1_b_freq(v: Frequency) -> Done;
    set_filter2_b_freq(v: Frequency) -> Done; set_filter3_b_freq(v: Frequency) -> Done;
    set_filter4_b_freq(v: Frequency) -> Done; set_filter5_b_freq(v: Frequency) -> Done;
    set_filter6_b_freq(v: Frequency) -> Done; set_filter1_b_gain(v: f64) -> Done; set_filter2_b_gain(v: f64) -> Done;
    set_filter3_b_gain(v: f64) -> Done; set_filter4_b_gain(v: f64) -> Done; set_filter5_b_gain(v: f64) -> Done;
    set_filter6_b_gain(v: f64) -> Done;
}
traits! { Overhead: Debug }
traits! { OverheadAddress: Clone Copy Debug PartialEq Eq }
methods! { OverheadAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Overhead) -> Result<Vec<u8>, Error>;
    switch() -> Param<bool>; output_width() -> Param<Width>; distance() -> Param<u8>; time() -> Param<i8>;
    mic_type() -> Param<MicType>; level() -> Param<HighLevel>; pre_transient_switch() -> Param<bool>;
    pre_transient_attack() -> Param<i8>; pre_transient_gain() -> Param<HighLevel>; pre_comp_switch() -> Param<bool>;
    pre_comp_gain() -> Param<f64>; pre_comp_threshold() -> Param<i8>; pre_comp_ratio() -> Param<Ratio>;
    pre_comp_knee() -> Param<Knee>; pre_comp_attack() -> Param<Attack>; pre_comp_release() -> Param<u16>;
    post_comp_switch() -> Param<bool>; post_comp_gain() -> Param<f64>; post_comp_threshold() -> Param<i8>;
    post_comp_ratio() -> Param<Ratio>; post_comp_knee() -> Param<Knee>; post_comp_attack() -> Param<Attack>;
    post_comp_release() -> Param<u16>; post_eq_switch() -> Param<bool>; post_eq_mid_side_switch() -> Param<bool>;
    post_eq_low_freq() -> Param<LowFrequency>; post_eq_mid_freq() -> Param<Frequency>;
    post_eq_high_freq() -> Param<HighFrequency>; post_eq_mid_q() -> Param<Q>; post_eq_low_gain() -> Param<f64>;
    post_eq_mid_gain() -> Param<f64>; post_eq_high_gain() -> Param<f64>;
    post_eq_side_low_freq() -> Param<LowFrequency>; post_eq_side_mid_freq() -> Param<Frequency>;
    post_eq_side_high_freq() -> Param<HighFrequency>; post_eq_side_mid_q() -> Param<Q>;
    post_eq_side_low_gain() -> Param<f64>; post_eq_side_mid_gain() -> Param<f64>;
    post_eq_side_high_gain() -> Param<f64>; filter1_a_type() -> Param<FilterAType>;
    filter2_a_type() -> Param<FilterAType>; filter3_a_type() -> Param<FilterAType>;
    filter4_a_type() -> Param<FilterAType>; filter5_a_type() -> Param<FilterAType>;
    filter6_a_type() -> Param<FilterAType>; filter1_a_freq() -> Param<Frequency>; filter2_a_freq() -> Param<Frequency>;
    filter3_a_freq() -> Param<Frequency>; filter4_a_freq() -> Param<Frequency>; filter5_a_freq() -> Param<Frequency>;
    filter6_a_freq() -> Param<Frequency>; filter1_a_gain() -> Param<f64>; filter2_a_gain() -> Param<f64>;
    filter3_a_gain() -> Param<f64>; filter4_a_gain() -> Param<f64>; filter5_a_gain() -> Param<f64>;
    filter6_a_gain() -> Param<f64>; filter1_a_q() -> Param<Q>; filter2_a_q() -> Param<Q>; filter3_a_q() -> Param<Q>;
    filter4_a_q() -> Param<Q>; filter5_a_q() -> Param<Q>; filter6_a_q() -> Param<Q>;
    filter1_b_type() -> Param<FilterBType>; filter2_b_type() -> Param<FilterBType>;
    filter3_b_type() -> Param<FilterBType>; filter4_b_type() -> Param<FilterBType>;
    filter5_b_type() -> Param<FilterBType>; filter6_b_type() -> Param<FilterBType>;
    filter1_b_freq() -> Param<Frequency>; filter2_b_freq() -> Param<Frequency>; filter3_b_freq() -> Param<Frequency>;
    filter4_b_freq() -> Param<Frequency>; filter5_b_freq() -> Param<Frequency>; filter6_b_freq() -> Param<Frequency>;
    filter1_b_gain() -> Param<f64>; filter2_b_gain() -> Param<f64>; filter3_b_gain() -> Param<f64>;
    filter4_b_gain() -> Param<f64>; filter5_b_gain() -> Param<f64>; filter6_b_gain() -> Param<f64>;
}
traits! { Room: Clone Copy PartialEq Eq }
functions! { Room =>
    new() -> Room; view(b: &'a [u8]) -> Result<Room<&'a [u8; 174]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Room<&'a mut [u8; 174]>, Error>;
}
methods! { Room => into_bytes() -> [u8; 174]; }
traits! { Room: Default }
methods! { &'a Room =>
    as_bytes() -> &'a [u8; 174]; switch() -> bool; switch_raw() -> u8; r#type() -> RoomType; type_raw() -> u8;
    level() -> HighLevel; level_raw() -> i16; pre_transient_switch() -> bool; pre_transient_switch_raw() -> u8;
    pre_transient_attack() -> i8; pre_transient_attack_raw() -> i8; pre_transient_gain() -> HighLevel;
    pre_transient_gain_raw() -> i16; pre_eq_switch() -> bool; pre_eq_switch_raw() -> u8; pre_eq_low_cut() -> LowCut;
    pre_eq_low_cut_raw() -> u8; pre_eq_low_type() -> EqType; pre_eq_low_type_raw() -> u8;
    pre_eq_low_freq() -> LowFrequency; pre_eq_low_freq_raw() -> u8; pre_eq_mid1_freq() -> Frequency;
    pre_eq_mid1_freq_raw() -> u8; pre_eq_mid2_freq() -> Frequency; pre_eq_mid2_freq_raw() -> u8;
    pre_eq_high_type() -> EqType; pre_eq_high_type_raw() -> u8; pre_eq_high_freq() -> HighFrequency;
    pre_eq_high_freq_raw() -> u8; pre_eq_low_q() -> Q; pre_eq_low_q_raw() -> u8; pre_eq_mid1_q() -> Q;
    pre_eq_mid1_q_raw() -> u8; pre_eq_mid2_q() -> Q; pre_eq_mid2_q_raw() -> u8; pre_eq_high_q() -> Q;
    pre_eq_high_q_raw() -> u8; pre_eq_low_gain() -> f64; pre_eq_low_gain_raw() -> i16; pre_eq_mid1_gain() -> f64;
    pre_eq_mid1_gain_raw() -> i16; pre_eq_mid2_gain() -> f64; pre_eq_mid2_gain_raw() -> i16; pre_eq_high_gain() -> f64;
    pre_eq_high_gain_raw() -> i16; pre_comp_switch() -> bool; pre_comp_switch_raw() -> u8; pre_comp_gain() -> f64;
    pre_comp_gain_raw() -> i8; pre_comp_threshold() -> i8; pre_comp_threshold_raw() -> i8; pre_comp_ratio() -> Ratio;
    pre_comp_ratio_raw() -> u8; pre_comp_knee() -> Knee; pre_comp_knee_raw() -> u8; pre_comp_attack() -> Attack;
    pre_comp_attack_raw() -> u8; pre_comp_release() -> u16; pre_comp_release_raw() -> u8; post_comp_switch() -> bool;
    post_comp_switch_raw() -> u8; post_comp_gain() -> f64; post_comp_gain_raw() -> i8; post_comp_threshold() -> i8;
    post_comp_threshold_raw() -> i8; post_comp_ratio() -> Ratio; post_comp_ratio_raw() -> u8; post_comp_knee() -> Knee;
    post_comp_knee_raw() -> u8; post_comp_attack() -> Attack; post_comp_attack_raw() -> u8; post_comp_release() -> u16;
    post_comp_release_raw() -> u8; post_eq_switch() -> bool; post_eq_switch_raw() -> u8;
    post_eq_mid_side_switch() -> bool; post_eq_mid_side_switch_raw() -> u8; output_width() -> Width;
    output_width_raw() -> u8; post_eq_low_freq() -> LowFrequency; post_eq_low_freq_raw() -> u8;
    post_eq_mid_freq() -> Frequency; post_eq_mid_freq_raw() -> u8; post_eq_high_freq() -> HighFrequency;
    post_eq_high_freq_raw() -> u8; post_eq_mid_q() -> Q; post_eq_mid_q_raw() -> u8; post_eq_low_gain() -> f64;
    post_eq_low_gain_raw() -> i16; post_eq_mid_gain() -> f64; post_eq_mid_gain_raw() -> i16;
    post_eq_high_gain() -> f64; post_eq_high_gain_raw() -> i16; post_eq_side_low_freq() -> LowFrequency;
    post_eq_side_low_freq_raw() -> u8; post_eq_side_mid_freq() -> Frequency; post_eq_side_mid_freq_raw() -> u8;
    post_eq_side_high_freq() -> HighFrequency; post_eq_side_high_freq_raw() -> u8; post_eq_side_mid_q() -> Q;
    post_eq_side_mid_q_raw() -> u8; post_eq_side_low_gain() -> f64; post_eq_side_low_gain_raw() -> i16;
    post_eq_side_mid_gain() -> f64; post_eq_side_mid_gain_raw() -> i16; post_eq_side_high_gain() -> f64;
    post_eq_side_high_gain_raw() -> i16; parameter_1() -> i16; parameter_1_raw() -> i16; parameter_2() -> i16;
    parameter_2_raw() -> i16; parameter_3() -> i16; parameter_3_raw() -> i16; parameter_4() -> i16;
    parameter_4_raw() -> i16; parameter_5() -> i16; parameter_5_raw() -> i16; parameter_6() -> i16;
    parameter_6_raw() -> i16; parameter_7() -> i16; parameter_7_raw() -> i16; parameter_8() -> i16;
    parameter_8_raw() -> i16; parameter_9() -> i16; parameter_9_raw() -> i16; parameter_10() -> i16;
    parameter_10_raw() -> i16; parameter_11() -> i16; parameter_11_raw() -> i16; parameter_12() -> i16;
    parameter_12_raw() -> i16; parameter_13() -> i16; parameter_13_raw() -> i16; parameter_14() -> i16;
    parameter_14_raw() -> i16; parameter_15() -> i16; parameter_15_raw() -> i16; parameter_16() -> i16;
    parameter_16_raw() -> i16; parameter_17() -> i16; parameter_17_raw() -> i16; parameter_18() -> i16;
    parameter_18_raw() -> i16; parameter_19() -> i16; parameter_19_raw() -> i16; parameter_20() -> i16;
    parameter_20_raw() -> i16;
}
methods! { Room => into_owned() -> Room; }
methods! { &'a mut Room =>
    set_switch(v: bool) -> Done; set_type(v: RoomType) -> Done; set_level(v: HighLevel) -> Done;
    set_pre_transient_switch(v: bool) -> Done; set_pre_transient_attack(v: i8) -> Done;
    set_pre_transient_gain(v: HighLevel) -> Done; set_pre_eq_switch(v: bool) -> Done;
    set_pre_eq_low_cut(v: LowCut) -> Done; set_pre_eq_low_type(v: EqType) -> Done;
    set_pre_eq_low_freq(v: LowFrequency) -> Done; set_pre_eq_mid1_freq(v: Frequency) -> Done;
    set_pre_eq_mid2_freq(v: Frequency) -> Done; set_pre_eq_high_type(v: EqType) -> Done;
    set_pre_eq_high_freq(v: HighFrequency) -> Done; set_pre_eq_low_q(v: Q) -> Done; set_pre_eq_mid1_q(v: Q) -> Done;
    set_pre_eq_mid2_q(v: Q) -> Done; set_pre_eq_high_q(v: Q) -> Done; set_pre_eq_low_gain(v: f64) -> Done;
    set_pre_eq_mid1_gain(v: f64) -> Done; set_pre_eq_mid2_gain(v: f64) -> Done; set_pre_eq_high_gain(v: f64) -> Done;
    set_pre_comp_switch(v: bool) -> Done; set_pre_comp_gain(v: f64) -> Done; set_pre_comp_threshold(v: i8) -> Done;
    set_pre_comp_ratio(v: Ratio) -> Done; set_pre_comp_knee(v: Knee) -> Done; set_pre_comp_attack(v: Attack) -> Done;
    set_pre_comp_release(v: u16) -> Done; set_post_comp_switch(v: bool) -> Done; set_post_comp_gain(v: f64) -> Done;
    set_post_comp_threshold(v: i8) -> Done; set_post_comp_ratio(v: Ratio) -> Done; set_post_comp_knee(v: Knee) -> Done;
    set_post_comp_attack(v: Attack) -> Done; set_post_comp_release(v: u16) -> Done;
    set_post_eq_switch(v: bool) -> Done; set_post_eq_mid_side_switch(v: bool) -> Done;
    set_output_width(v: Width) -> Done; set_post_eq_low_freq(v: LowFrequency) -> Done;
    set_post_eq_mid_freq(v: Frequency) -> Done; set_post_eq_high_freq(v: HighFrequency) -> Done;
    set_post_eq_mid_q(v: Q) -> Done; set_post_eq_low_gain(v: f64) -> Done; set_post_eq_mid_gain(v: f64) -> Done;
    set_post_eq_high_gain(v: f64) -> Done; set_post_eq_side_low_freq(v: LowFrequency) -> Done;
    set_post_eq_side_mid_freq(v: Frequency) -> Done; set_post_eq_side_high_freq(v: HighFrequency) -> Done;
    set_post_eq_side_mid_q(v: Q) -> Done; set_post_eq_side_low_gain(v: f64) -> Done;
    set_post_eq_side_mid_gain(v: f64) -> Done; set_post_eq_side_high_gain(v: f64) -> Done;
    set_parameter_1(v: i16) -> Done; set_parameter_2(v: i16) -> Done; set_parameter_3(v: i16) -> Done;
    set_parameter_4(v: i16) -> Done; set_parameter_5(v: i16) -> Done; set_parameter_6(v: i16) -> Done;
    set_parameter_7(v: i16) -> Done; set_parameter_8(v: i16) -> Done; set_parameter_9(v: i16) -> Done;
    set_parameter_10(v: i16) -> Done; set_parameter_11(v: i16) -> Done; set_parameter_12(v: i16) -> Done;
    set_parameter_13(v: i16) -> Done; set_parameter_14(v: i16) -> Done; set_parameter_15(v: i16) -> Done;
    set_parameter_16(v: i16) -> Done; set_parameter_17(v: i16) -> Done; set_parameter_18(v: i16) -> Done;
    set_parameter_19(v: i16) -> Done; set_parameter_20(v: i16) -> Done;
}
traits! { Room: Debug }
traits! { RoomAddress: Clone Copy Debug PartialEq Eq }
methods! { RoomAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Room) -> Result<Vec<u8>, Error>;
    switch() -> Param<bool>; r#type() -> Param<RoomType>; level() -> Param<HighLevel>;
    pre_transient_switch() -> Param<bool>; pre_transient_attack() -> Param<i8>;
    pre_transient_gain() -> Param<HighLevel>; pre_eq_switch() -> Param<bool>; pre_eq_low_cut() -> Param<LowCut>;
    pre_eq_low_type() -> Param<EqType>; pre_eq_low_freq() -> Param<LowFrequency>;
    pre_eq_mid1_freq() -> Param<Frequency>; pre_eq_mid2_freq() -> Param<Frequency>;
    pre_eq_high_type() -> Param<EqType>; pre_eq_high_freq() -> Param<HighFrequency>; pre_eq_low_q() -> Param<Q>;
    pre_eq_mid1_q() -> Param<Q>; pre_eq_mid2_q() -> Param<Q>; pre_eq_high_q() -> Param<Q>;
    pre_eq_low_gain() -> Param<f64>; pre_eq_mid1_gain() -> Param<f64>; pre_eq_mid2_gain() -> Param<f64>;
    pre_eq_high_gain() -> Param<f64>; pre_comp_switch() -> Param<bool>; pre_comp_gain() -> Param<f64>;
    pre_comp_threshold() -> Param<i8>; pre_comp_ratio() -> Param<Ratio>; pre_comp_knee() -> Param<Knee>;
    pre_comp_attack() -> Param<Attack>; pre_comp_release() -> Param<u16>; post_comp_switch() -> Param<bool>;
    post_comp_gain() -> Param<f64>; post_comp_threshold() -> Param<i8>; post_comp_ratio() -> Param<Ratio>;
    post_comp_knee() -> Param<Knee>; post_comp_attack() -> Param<Attack>; post_comp_release() -> Param<u16>;
    post_eq_switch() -> Param<bool>; post_eq_mid_side_switch() -> Param<bool>; output_width() -> Param<Width>;
    post_eq_low_freq() -> Param<LowFrequency>; post_eq_mid_freq() -> Param<Frequency>;
    post_eq_high_freq() -> Param<HighFrequency>; post_eq_mid_q() -> Param<Q>; post_eq_low_gain() -> Param<f64>;
    post_eq_mid_gain() -> Param<f64>; post_eq_high_gain() -> Param<f64>;
    post_eq_side_low_freq() -> Param<LowFrequency>; post_eq_side_mid_freq() -> Param<Frequency>;
    post_eq_side_high_freq() -> Param<HighFrequency>; post_eq_side_mid_q() -> Param<Q>;
    post_eq_side_low_gain() -> Param<f64>; post_eq_side_mid_gain() -> Param<f64>;
    post_eq_side_high_gain() -> Param<f64>; parameter_1() -> Param<i16>; parameter_2() -> Param<i16>;
    parameter_3() -> Param<i16>; parameter_4() -> Param<i16>; parameter_5() -> Param<i16>; parameter_6() -> Param<i16>;
    parameter_7() -> Param<i16>; parameter_8() -> Param<i16>; parameter_9() -> Param<i16>;
    parameter_10() -> Param<i16>; parameter_11() -> Param<i16>; parameter_12() -> Param<i16>;
    parameter_13() -> Param<i16>; parameter_14() -> Param<i16>; parameter_15() -> Param<i16>;
    parameter_16() -> Param<i16>; parameter_17() -> Param<i16>; parameter_18() -> Param<i16>;
    parameter_19() -> Param<i16>; parameter_20() -> Param<i16>;
}
traits! { Bus: Clone Copy PartialEq Eq }
functions! { Bus =>
    new() -> Bus; view(b: &'a [u8]) -> Result<Bus<&'a [u8; 28]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Bus<&'a mut [u8; 28]>, Error>;
}
methods! { Bus => into_bytes() -> [u8; 28]; }
traits! { Bus: Default }
methods! { &'a Bus =>
    as_bytes() -> &'a [u8; 28]; level() -> HighLevel; level_raw() -> i16; fx1_side_chain_switch() -> bool;
    fx1_side_chain_switch_raw() -> u8; fx2_side_chain_switch() -> bool; fx2_side_chain_switch_raw() -> u8;
    fx1_side_chain_pre_gate_switch() -> bool; fx1_side_chain_pre_gate_switch_raw() -> u8;
    fx1_side_chain_pre_gate_threshold() -> i8; fx1_side_chain_pre_gate_threshold_raw() -> i8;
    fx1_side_chain_pre_gate_mode() -> GateMode; fx1_side_chain_pre_gate_mode_raw() -> u8;
    fx1_side_chain_pre_gate_attack() -> u8; fx1_side_chain_pre_gate_attack_raw() -> u8;
    fx1_side_chain_pre_gate_hold() -> u16; fx1_side_chain_pre_gate_hold_raw() -> u8;
    fx1_side_chain_pre_gate_release() -> u16; fx1_side_chain_pre_gate_release_raw() -> u8;
    fx1_side_chain_pre_gate_balance() -> u8; fx1_side_chain_pre_gate_balance_raw() -> u8;
    fx1_side_chain_pre_gate_level() -> u8; fx1_side_chain_pre_gate_level_raw() -> u8;
    fx1_side_chain_pre_gate_output_gain() -> f64; fx1_side_chain_pre_gate_output_gain_raw() -> i8;
    fx2_side_chain_pre_gate_switch() -> bool; fx2_side_chain_pre_gate_switch_raw() -> u8;
    fx2_side_chain_pre_gate_threshold() -> i8; fx2_side_chain_pre_gate_threshold_raw() -> i8;
    fx2_side_chain_pre_gate_mode() -> GateMode; fx2_side_chain_pre_gate_mode_raw() -> u8;
    fx2_side_chain_pre_gate_attack() -> u8; fx2_side_chain_pre_gate_attack_raw() -> u8;
    fx2_side_chain_pre_gate_hold() -> u16; fx2_side_chain_pre_gate_hold_raw() -> u8;
    fx2_side_chain_pre_gate_release() -> u16; fx2_side_chain_pre_gate_release_raw() -> u8;
    fx2_side_chain_pre_gate_balance() -> u8; fx2_side_chain_pre_gate_balance_raw() -> u8;
    fx2_side_chain_pre_gate_level() -> u8; fx2_side_chain_pre_gate_level_raw() -> u8;
    fx2_side_chain_pre_gate_output_gain() -> f64; fx2_side_chain_pre_gate_output_gain_raw() -> i8;
}
methods! { Bus => into_owned() -> Bus; }
methods! { &'a mut Bus =>
    set_level(v: HighLevel) -> Done; set_fx1_side_chain_switch(v: bool) -> Done;
    set_fx2_side_chain_switch(v: bool) -> Done; set_fx1_side_chain_pre_gate_switch(v: bool) -> Done;
    set_fx1_side_chain_pre_gate_threshold(v: i8) -> Done; set_fx1_side_chain_pre_gate_mode(v: GateMode) -> Done;
    set_fx1_side_chain_pre_gate_attack(v: u8) -> Done; set_fx1_side_chain_pre_gate_hold(v: u16) -> Done;
    set_fx1_side_chain_pre_gate_release(v: u16) -> Done; set_fx1_side_chain_pre_gate_balance(v: u8) -> Done;
    set_fx1_side_chain_pre_gate_level(v: u8) -> Done; set_fx1_side_chain_pre_gate_output_gain(v: f64) -> Done;
    set_fx2_side_chain_pre_gate_switch(v: bool) -> Done; set_fx2_side_chain_pre_gate_threshold(v: i8) -> Done;
    set_fx2_side_chain_pre_gate_mode(v: GateMode) -> Done; set_fx2_side_chain_pre_gate_attack(v: u8) -> Done;
    set_fx2_side_chain_pre_gate_hold(v: u16) -> Done; set_fx2_side_chain_pre_gate_release(v: u16) -> Done;
    set_fx2_side_chain_pre_gate_balance(v: u8) -> Done; set_fx2_side_chain_pre_gate_level(v: u8) -> Done;
    set_fx2_side_chain_pre_gate_output_gain(v: f64) -> Done;
}
traits! { Bus: Debug }
traits! { BusAddress: Clone Copy Debug PartialEq Eq }
methods! { BusAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Bus) -> Result<Vec<u8>, Error>;
    level() -> Param<HighLevel>; fx1_side_chain_switch() -> Param<bool>; fx2_side_chain_switch() -> Param<bool>;
    fx1_side_chain_pre_gate_switch() -> Param<bool>; fx1_side_chain_pre_gate_threshold() -> Param<i8>;
    fx1_side_chain_pre_gate_mode() -> Param<GateMode>; fx1_side_chain_pre_gate_attack() -> Param<u8>;
    fx1_side_chain_pre_gate_hold() -> Param<u16>; fx1_side_chain_pre_gate_release() -> Param<u16>;
    fx1_side_chain_pre_gate_balance() -> Param<u8>; fx1_side_chain_pre_gate_level() -> Param<u8>;
    fx1_side_chain_pre_gate_output_gain() -> Param<f64>; fx2_side_chain_pre_gate_switch() -> Param<bool>;
    fx2_side_chain_pre_gate_threshold() -> Param<i8>; fx2_side_chain_pre_gate_mode() -> Param<GateMode>;
    fx2_side_chain_pre_gate_attack() -> Param<u8>; fx2_side_chain_pre_gate_hold() -> Param<u16>;
    fx2_side_chain_pre_gate_release() -> Param<u16>; fx2_side_chain_pre_gate_balance() -> Param<u8>;
    fx2_side_chain_pre_gate_level() -> Param<u8>; fx2_side_chain_pre_gate_output_gain() -> Param<f64>;
}
traits! { Pad: Clone Copy PartialEq Eq }
functions! { Pad =>
    new() -> Pad; view(b: &'a [u8]) -> Result<Pad<&'a [u8; 71]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Pad<&'a mut [u8; 71]>, Error>;
}
methods! { Pad => into_bytes() -> [u8; 71]; }
traits! { Pad: Default }
methods! { &'a Pad =>
    as_bytes() -> &'a [u8; 71]; pan() -> i8; pan_raw() -> i8; bus_send_head_rim() -> SendScope;
    bus_send_head_rim_raw() -> u8; bus_send_level() -> Level; bus_send_level_raw() -> i16; output_routing() -> Routing;
    output_routing_raw() -> u8; side_chain_control() -> SideChain; side_chain_control_raw() -> u8;
    side_chain_control_send_level() -> HighLevel; side_chain_control_send_level_raw() -> i16; comp_switch() -> bool;
    comp_switch_raw() -> u8; comp_type() -> CompType; comp_type_raw() -> u8;
    template_standard() -> PadStandardTemplate; template_standard_raw() -> u8; template_fetcomp() -> PadFetTemplate;
    template_fetcomp_raw() -> u8; comp_output_volume() -> Level; comp_output_volume_raw() -> i16;
    comp_parameter_1() -> i16; comp_parameter_1_raw() -> i16; comp_parameter_2() -> i16; comp_parameter_2_raw() -> i16;
    comp_parameter_3() -> i16; comp_parameter_3_raw() -> i16; comp_parameter_4() -> i16; comp_parameter_4_raw() -> i16;
    comp_parameter_5() -> i16; comp_parameter_5_raw() -> i16; comp_parameter_6() -> i16; comp_parameter_6_raw() -> i16;
    comp_parameter_7() -> i16; comp_parameter_7_raw() -> i16; comp_parameter_8() -> i16; comp_parameter_8_raw() -> i16;
    comp_parameter_9() -> i16; comp_parameter_9_raw() -> i16; comp_parameter_10() -> i16;
    comp_parameter_10_raw() -> i16; comp_parameter_11() -> i16; comp_parameter_11_raw() -> i16;
    comp_parameter_12() -> i16; comp_parameter_12_raw() -> i16;
}
methods! { Pad => into_owned() -> Pad; }
methods! { &'a mut Pad =>
    set_pan(v: i8) -> Done; set_bus_send_head_rim(v: SendScope) -> Done; set_bus_send_level(v: Level) -> Done;
    set_output_routing(v: Routing) -> Done; set_side_chain_control(v: SideChain) -> Done;
    set_side_chain_control_send_level(v: HighLevel) -> Done; set_comp_switch(v: bool) -> Done;
    set_comp_type(v: CompType) -> Done; set_template_standard(v: PadStandardTemplate) -> Done;
    set_template_fetcomp(v: PadFetTemplate) -> Done; set_comp_output_volume(v: Level) -> Done;
    set_comp_parameter_1(v: i16) -> Done; set_comp_parameter_2(v: i16) -> Done; set_comp_parameter_3(v: i16) -> Done;
    set_comp_parameter_4(v: i16) -> Done; set_comp_parameter_5(v: i16) -> Done; set_comp_parameter_6(v: i16) -> Done;
    set_comp_parameter_7(v: i16) -> Done; set_comp_parameter_8(v: i16) -> Done; set_comp_parameter_9(v: i16) -> Done;
    set_comp_parameter_10(v: i16) -> Done; set_comp_parameter_11(v: i16) -> Done;
    set_comp_parameter_12(v: i16) -> Done;
}
traits! { Pad: Debug }
traits! { PadAddress: Clone Copy Debug PartialEq Eq }
methods! { PadAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Pad) -> Result<Vec<u8>, Error>;
    pan() -> Param<i8>; bus_send_head_rim() -> Param<SendScope>; bus_send_level() -> Param<Level>;
    output_routing() -> Param<Routing>; side_chain_control() -> Param<SideChain>;
    side_chain_control_send_level() -> Param<HighLevel>; comp_switch() -> Param<bool>; comp_type() -> Param<CompType>;
    template_standard() -> Param<PadStandardTemplate>; template_fetcomp() -> Param<PadFetTemplate>;
    comp_output_volume() -> Param<Level>; comp_parameter_1() -> Param<i16>; comp_parameter_2() -> Param<i16>;
    comp_parameter_3() -> Param<i16>; comp_parameter_4() -> Param<i16>; comp_parameter_5() -> Param<i16>;
    comp_parameter_6() -> Param<i16>; comp_parameter_7() -> Param<i16>; comp_parameter_8() -> Param<i16>;
    comp_parameter_9() -> Param<i16>; comp_parameter_10() -> Param<i16>; comp_parameter_11() -> Param<i16>;
    comp_parameter_12() -> Param<i16>;
}
traits! { Layer: Clone Copy PartialEq Eq }
functions! { Layer =>
    new() -> Layer; view(b: &'a [u8]) -> Result<Layer<&'a [u8; 209]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Layer<&'a mut [u8; 209]>, Error>;
}
methods! { Layer => into_bytes() -> [u8; 209]; }
traits! { Layer: Default }
methods! { &'a Layer =>
    as_bytes() -> &'a [u8; 209]; switch() -> bool; switch_raw() -> u8; instrument() -> u16; instrument_raw() -> u16;
    bank() -> u16; bank_raw() -> u16; volume() -> Level; volume_raw() -> i16; transient_switch() -> bool;
    transient_switch_raw() -> u8; transient_attack_time() -> u8; transient_attack_time_raw() -> u8;
    transient_attack_depth() -> i8; transient_attack_depth_raw() -> i8; transient_release_depth() -> i8;
    transient_release_depth_raw() -> i8; transient_gain() -> f64; transient_gain_raw() -> i8;
    user_sample_transient_type() -> TransientType; user_sample_transient_type_raw() -> u8;
    transient_attack_type() -> AttackType; transient_attack_type_raw() -> u8; pitch() -> i16; pitch_raw() -> i16;
    decay() -> u8; decay_raw() -> u8; pitch_sweep() -> i8; pitch_sweep_raw() -> i8; dynamic_enhancer() -> Enhancer;
    dynamic_enhancer_raw() -> u8; dynamics() -> Dynamics; dynamics_raw() -> u8; threshold() -> u8;
    threshold_raw() -> u8; eq_switch() -> bool; eq_switch_raw() -> u8; eq_low_freq() -> LowFrequency;
    eq_low_freq_raw() -> u8; eq_low_gain() -> i8; eq_low_gain_raw() -> i8; eq_mid_freq() -> Frequency;
    eq_mid_freq_raw() -> u8; eq_mid_q() -> Q; eq_mid_q_raw() -> u8; eq_mid_gain() -> i8; eq_mid_gain_raw() -> i8;
    eq_high_freq() -> HighFrequency; eq_high_freq_raw() -> u8; eq_high_gain() -> i8; eq_high_gain_raw() -> i8;
    velocity_lower() -> u8; velocity_lower_raw() -> u8; velocity_upper() -> u8; velocity_upper_raw() -> u8;
    velocity_fade_in_sens() -> u8; velocity_fade_in_sens_raw() -> u8; velocity_fade_out_sens() -> u8;
    velocity_fade_out_sens_raw() -> u8; v_edit_1() -> i16; v_edit_1_raw() -> i16; v_edit_2() -> i16;
    v_edit_2_raw() -> i16; v_edit_3() -> i16; v_edit_3_raw() -> i16; v_edit_4() -> i16; v_edit_4_raw() -> i16;
    v_edit_5() -> i16; v_edit_5_raw() -> i16; v_edit_6() -> i16; v_edit_6_raw() -> i16; v_edit_7() -> i16;
    v_edit_7_raw() -> i16; v_edit_8() -> i16; v_edit_8_raw() -> i16; v_edit_9() -> i16; v_edit_9_raw() -> i16;
    v_edit_10() -> i16; v_edit_10_raw() -> i16; v_edit_11() -> i16; v_edit_11_raw() -> i16; v_edit_12() -> i16;
    v_edit_12_raw() -> i16; v_edit_13() -> i16; v_edit_13_raw() -> i16; v_edit_14() -> i16; v_edit_14_raw() -> i16;
    v_edit_15() -> i16; v_edit_15_raw() -> i16; v_edit_16() -> i16; v_edit_16_raw() -> i16; v_edit_17() -> i16;
    v_edit_17_raw() -> i16; v_edit_18() -> i16; v_edit_18_raw() -> i16; v_edit_19() -> i16; v_edit_19_raw() -> i16;
    v_edit_20() -> i16; v_edit_20_raw() -> i16; v_edit_21() -> i16; v_edit_21_raw() -> i16; v_edit_22() -> i16;
    v_edit_22_raw() -> i16; v_edit_23() -> i16; v_edit_23_raw() -> i16; v_edit_24() -> i16; v_edit_24_raw() -> i16;
    v_edit_25() -> i16; v_edit_25_raw() -> i16; v_edit_26() -> i16; v_edit_26_raw() -> i16; v_edit_27() -> i16;
    v_edit_27_raw() -> i16; v_edit_28() -> i16; v_edit_28_raw() -> i16; v_edit_29() -> i16; v_edit_29_raw() -> i16;
    v_edit_30() -> i16; v_edit_30_raw() -> i16; v_edit_31() -> i16; v_edit_31_raw() -> i16; v_edit_32() -> i16;
    v_edit_32_raw() -> i16; v_edit_33() -> i16; v_edit_33_raw() -> i16; v_edit_34() -> i16; v_edit_34_raw() -> i16;
    v_edit_35() -> i16; v_edit_35_raw() -> i16; v_edit_36() -> i16; v_edit_36_raw() -> i16; v_edit_37() -> i16;
    v_edit_37_raw() -> i16; v_edit_38() -> i16; v_edit_38_raw() -> i16; v_edit_39() -> i16; v_edit_39_raw() -> i16;
    v_edit_40() -> i16; v_edit_40_raw() -> i16;
}
methods! { Layer => into_owned() -> Layer; }
methods! { &'a mut Layer =>
    set_switch(v: bool) -> Done; set_instrument(v: u16) -> Done; set_bank(v: u16) -> Done;
    set_volume(v: Level) -> Done; set_transient_switch(v: bool) -> Done; set_transient_attack_time(v: u8) -> Done;
    set_transient_attack_depth(v: i8) -> Done; set_transient_release_depth(v: i8) -> Done;
    set_transient_gain(v: f64) -> Done; set_user_sample_transient_type(v: TransientType) -> Done;
    set_transient_attack_type(v: AttackType) -> Done; set_pitch(v: i16) -> Done; set_decay(v: u8) -> Done;
    set_pitch_sweep(v: i8) -> Done; set_dynamic_enhancer(v: Enhancer) -> Done; set_dynamics(v: Dynamics) -> Done;
    set_threshold(v: u8) -> Done; set_eq_switch(v: bool) -> Done; set_eq_low_freq(v: LowFrequency) -> Done;
    set_eq_low_gain(v: i8) -> Done; set_eq_mid_freq(v: Frequency) -> Done; set_eq_mid_q(v: Q) -> Done;
    set_eq_mid_gain(v: i8) -> Done; set_eq_high_freq(v: HighFrequency) -> Done; set_eq_high_gain(v: i8) -> Done;
    set_velocity_lower(v: u8) -> Done; set_velocity_upper(v: u8) -> Done; set_velocity_fade_in_sens(v: u8) -> Done;
    set_velocity_fade_out_sens(v: u8) -> Done; set_v_edit_1(v: i16) -> Done; set_v_edit_2(v: i16) -> Done;
    set_v_edit_3(v: i16) -> Done; set_v_edit_4(v: i16) -> Done; set_v_edit_5(v: i16) -> Done;
    set_v_edit_6(v: i16) -> Done; set_v_edit_7(v: i16) -> Done; set_v_edit_8(v: i16) -> Done;
    set_v_edit_9(v: i16) -> Done; set_v_edit_10(v: i16) -> Done; set_v_edit_11(v: i16) -> Done;
    set_v_edit_12(v: i16) -> Done; set_v_edit_13(v: i16) -> Done; set_v_edit_14(v: i16) -> Done;
    set_v_edit_15(v: i16) -> Done; set_v_edit_16(v: i16) -> Done; set_v_edit_17(v: i16) -> Done;
    set_v_edit_18(v: i16) -> Done; set_v_edit_19(v: i16) -> Done; set_v_edit_20(v: i16) -> Done;
    set_v_edit_21(v: i16) -> Done; set_v_edit_22(v: i16) -> Done; set_v_edit_23(v: i16) -> Done;
    set_v_edit_24(v: i16) -> Done; set_v_edit_25(v: i16) -> Done; set_v_edit_26(v: i16) -> Done;
    set_v_edit_27(v: i16) -> Done; set_v_edit_28(v: i16) -> Done; set_v_edit_29(v: i16) -> Done;
    set_v_edit_30(v: i16) -> Done; set_v_edit_31(v: i16) -> Done; set_v_edit_32(v: i16) -> Done;
    set_v_edit_33(v: i16) -> Done; set_v_edit_34(v: i16) -> Done; set_v_edit_35(v: i16) -> Done;
    set_v_edit_36(v: i16) -> Done; set_v_edit_37(v: i16) -> Done; set_v_edit_38(v: i16) -> Done;
    set_v_edit_39(v: i16) -> Done; set_v_edit_40(v: i16) -> Done;
}
traits! { Layer: Debug }
traits! { LayerAddress: Clone Copy Debug PartialEq Eq }
methods! { LayerAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Layer) -> Result<Vec<u8>, Error>;
    switch() -> Param<bool>; instrument() -> Param<u16>; bank() -> Param<u16>; volume() -> Param<Level>;
    transient_switch() -> Param<bool>; transient_attack_time() -> Param<u8>; transient_attack_depth() -> Param<i8>;
    transient_release_depth() -> Param<i8>; transient_gain() -> Param<f64>;
    user_sample_transient_type() -> Param<TransientType>; transient_attack_type() -> Param<AttackType>;
    pitch() -> Param<i16>; decay() -> Param<u8>; pitch_sweep() -> Param<i8>; dynamic_enhancer() -> Param<Enhancer>;
    dynamics() -> Param<Dynamics>; threshold() -> Param<u8>; eq_switch() -> Param<bool>;
    eq_low_freq() -> Param<LowFrequency>; eq_low_gain() -> Param<i8>; eq_mid_freq() -> Param<Frequency>;
    eq_mid_q() -> Param<Q>; eq_mid_gain() -> Param<i8>; eq_high_freq() -> Param<HighFrequency>;
    eq_high_gain() -> Param<i8>; velocity_lower() -> Param<u8>; velocity_upper() -> Param<u8>;
    velocity_fade_in_sens() -> Param<u8>; velocity_fade_out_sens() -> Param<u8>; v_edit_1() -> Param<i16>;
    v_edit_2() -> Param<i16>; v_edit_3() -> Param<i16>; v_edit_4() -> Param<i16>; v_edit_5() -> Param<i16>;
    v_edit_6() -> Param<i16>; v_edit_7() -> Param<i16>; v_edit_8() -> Param<i16>; v_edit_9() -> Param<i16>;
    v_edit_10() -> Param<i16>; v_edit_11() -> Param<i16>; v_edit_12() -> Param<i16>; v_edit_13() -> Param<i16>;
    v_edit_14() -> Param<i16>; v_edit_15() -> Param<i16>; v_edit_16() -> Param<i16>; v_edit_17() -> Param<i16>;
    v_edit_18() -> Param<i16>; v_edit_19() -> Param<i16>; v_edit_20() -> Param<i16>; v_edit_21() -> Param<i16>;
    v_edit_22() -> Param<i16>; v_edit_23() -> Param<i16>; v_edit_24() -> Param<i16>; v_edit_25() -> Param<i16>;
    v_edit_26() -> Param<i16>; v_edit_27() -> Param<i16>; v_edit_28() -> Param<i16>; v_edit_29() -> Param<i16>;
    v_edit_30() -> Param<i16>; v_edit_31() -> Param<i16>; v_edit_32() -> Param<i16>; v_edit_33() -> Param<i16>;
    v_edit_34() -> Param<i16>; v_edit_35() -> Param<i16>; v_edit_36() -> Param<i16>; v_edit_37() -> Param<i16>;
    v_edit_38() -> Param<i16>; v_edit_39() -> Param<i16>; v_edit_40() -> Param<i16>;
}
traits! { Zone: Clone Copy PartialEq Eq }
functions! { Zone =>
    new() -> Zone; view(b: &'a [u8]) -> Result<Zone<&'a [u8; 52]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Zone<&'a mut [u8; 52]>, Error>;
}
methods! { Zone => into_bytes() -> [u8; 52]; }
traits! { Zone: Default }
methods! { &'a Zone =>
    as_bytes() -> &'a [u8; 52]; layer_mode() -> LayerMode; layer_mode_raw() -> u8; minimum_volume() -> u8;
    minimum_volume_raw() -> u8; volume() -> Level; volume_raw() -> i16; mute_group_send() -> MuteGroup;
    mute_group_send_raw() -> u8; mute_group_receive() -> MuteGroup; mute_group_receive_raw() -> u8;
    eq_switch() -> bool; eq_switch_raw() -> u8; eq_low_cut() -> LowCut; eq_low_cut_raw() -> u8;
    eq_low_freq() -> LowFrequency; eq_low_freq_raw() -> u8; eq_low_gain() -> i8; eq_low_gain_raw() -> i8;
    eq_mid1_freq() -> Frequency; eq_mid1_freq_raw() -> u8; eq_mid1_q() -> Q; eq_mid1_q_raw() -> u8;
    eq_mid1_gain() -> i8; eq_mid1_gain_raw() -> i8; eq_mid2_freq() -> Frequency; eq_mid2_freq_raw() -> u8;
    eq_mid2_q() -> Q; eq_mid2_q_raw() -> u8; eq_mid2_gain() -> i8; eq_mid2_gain_raw() -> i8;
    eq_high_freq() -> HighFrequency; eq_high_freq_raw() -> u8; eq_high_gain() -> i8; eq_high_gain_raw() -> i8;
    snare_buzz_sens() -> ZoneSnareBuzzSens; snare_buzz_sens_raw() -> u8; output_routing() -> Routing;
    output_routing_raw() -> u8; bus_send_level() -> Level; bus_send_level_raw() -> i16; pedal_bend_range() -> i8;
    pedal_bend_range_raw() -> i8; position_control() -> PositionControl; position_control_raw() -> u8;
    position_area() -> PositionArea; position_area_raw() -> u8; overhead_send_filter_select() -> OverheadFilter;
    overhead_send_filter_select_raw() -> u8; overhead_send_level() -> Level; overhead_send_level_raw() -> i16;
    room_send_level() -> Level; room_send_level_raw() -> i16; reverb_send_level() -> Level;
    reverb_send_level_raw() -> i16; kit_resonance_send_level() -> Level; kit_resonance_send_level_raw() -> i16;
    buzz_muffling() -> ZoneBuzzMuffling; buzz_muffling_raw() -> u8;
}
methods! { Zone => into_owned() -> Zone; }
methods! { &'a mut Zone =>
    set_layer_mode(v: LayerMode) -> Done; set_minimum_volume(v: u8) -> Done; set_volume(v: Level) -> Done;
    set_mute_group_send(v: MuteGroup) -> Done; set_mute_group_receive(v: MuteGroup) -> Done;
    set_eq_switch(v: bool) -> Done; set_eq_low_cut(v: LowCut) -> Done; set_eq_low_freq(v: LowFrequency) -> Done;
    set_eq_low_gain(v: i8) -> Done; set_eq_mid1_freq(v: Frequency) -> Done; set_eq_mid1_q(v: Q) -> Done;
    set_eq_mid1_gain(v: i8) -> Done; set_eq_mid2_freq(v: Frequency) -> Done; set_eq_mid2_q(v: Q) -> Done;
    set_eq_mid2_gain(v: i8) -> Done; set_eq_high_freq(v: HighFrequency) -> Done; set_eq_high_gain(v: i8) -> Done;
    set_snare_buzz_sens(v: ZoneSnareBuzzSens) -> Done; set_output_routing(v: Routing) -> Done;
    set_bus_send_level(v: Level) -> Done; set_pedal_bend_range(v: i8) -> Done;
    set_position_control(v: PositionControl) -> Done; set_position_area(v: PositionArea) -> Done;
    set_overhead_send_filter_select(v: OverheadFilter) -> Done; set_overhead_send_level(v: Level) -> Done;
    set_room_send_level(v: Level) -> Done; set_reverb_send_level(v: Level) -> Done;
    set_kit_resonance_send_level(v: Level) -> Done; set_buzz_muffling(v: ZoneBuzzMuffling) -> Done;
}
traits! { Zone: Debug }
traits! { ZoneAddress: Clone Copy Debug PartialEq Eq }
methods! { ZoneAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Zone) -> Result<Vec<u8>, Error>;
    layer_mode() -> Param<LayerMode>; minimum_volume() -> Param<u8>; volume() -> Param<Level>;
    mute_group_send() -> Param<MuteGroup>; mute_group_receive() -> Param<MuteGroup>; eq_switch() -> Param<bool>;
    eq_low_cut() -> Param<LowCut>; eq_low_freq() -> Param<LowFrequency>; eq_low_gain() -> Param<i8>;
    eq_mid1_freq() -> Param<Frequency>; eq_mid1_q() -> Param<Q>; eq_mid1_gain() -> Param<i8>;
    eq_mid2_freq() -> Param<Frequency>; eq_mid2_q() -> Param<Q>; eq_mid2_gain() -> Param<i8>;
    eq_high_freq() -> Param<HighFrequency>; eq_high_gain() -> Param<i8>; snare_buzz_sens() -> Param<ZoneSnareBuzzSens>;
    output_routing() -> Param<Routing>; bus_send_level() -> Param<Level>; pedal_bend_range() -> Param<i8>;
    position_control() -> Param<PositionControl>; position_area() -> Param<PositionArea>;
    overhead_send_filter_select() -> Param<OverheadFilter>; overhead_send_level() -> Param<Level>;
    room_send_level() -> Param<Level>; reverb_send_level() -> Param<Level>; kit_resonance_send_level() -> Param<Level>;
    buzz_muffling() -> Param<ZoneBuzzMuffling>;
}
traits! { Fx: Clone Copy PartialEq Eq }
functions! { Fx =>
    new() -> Fx; view(b: &'a [u8]) -> Result<Fx<&'a [u8; 130]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Fx<&'a mut [u8; 130]>, Error>;
}
methods! { Fx => into_bytes() -> [u8; 130]; }
traits! { Fx: Default }
methods! { &'a Fx =>
    as_bytes() -> &'a [u8; 130]; r#type() -> FxType; type_raw() -> u8; switch() -> bool; switch_raw() -> u8;
    parameter_1() -> i16; parameter_1_raw() -> i16; parameter_2() -> i16; parameter_2_raw() -> i16;
    parameter_3() -> i16; parameter_3_raw() -> i16; parameter_4() -> i16; parameter_4_raw() -> i16;
    parameter_5() -> i16; parameter_5_raw() -> i16; parameter_6() -> i16; parameter_6_raw() -> i16;
    parameter_7() -> i16; parameter_7_raw() -> i16; parameter_8() -> i16; parameter_8_raw() -> i16;
    parameter_9() -> i16; parameter_9_raw() -> i16; parameter_10() -> i16; parameter_10_raw() -> i16;
    parameter_11() -> i16; parameter_11_raw() -> i16; parameter_12() -> i16; parameter_12_raw() -> i16;
    parameter_13() -> i16; parameter_13_raw() -> i16; parameter_14() -> i16; parameter_14_raw() -> i16;
    parameter_15() -> i16; parameter_15_raw() -> i16; parameter_16() -> i16; parameter_16_raw() -> i16;
    parameter_17() -> i16; parameter_17_raw() -> i16; parameter_18() -> i16; parameter_18_raw() -> i16;
    parameter_19() -> i16; parameter_19_raw() -> i16; parameter_20() -> i16; parameter_20_raw() -> i16;
    parameter_21() -> i16; parameter_21_raw() -> i16; parameter_22() -> i16; parameter_22_raw() -> i16;
    parameter_23() -> i16; parameter_23_raw() -> i16; parameter_24() -> i16; parameter_24_raw() -> i16;
    parameter_25() -> i16; parameter_25_raw() -> i16; parameter_26() -> i16; parameter_26_raw() -> i16;
    parameter_27() -> i16; parameter_27_raw() -> i16; parameter_28() -> i16; parameter_28_raw() -> i16;
    parameter_29() -> i16; parameter_29_raw() -> i16; parameter_30() -> i16; parameter_30_raw() -> i16;
    parameter_31() -> i16; parameter_31_raw() -> i16; parameter_32() -> i16; parameter_32_raw() -> i16;
}
methods! { Fx => into_owned() -> Fx; }
methods! { &'a mut Fx =>
    set_type(v: FxType) -> Done; set_switch(v: bool) -> Done; set_parameter_1(v: i16) -> Done;
    set_parameter_2(v: i16) -> Done; set_parameter_3(v: i16) -> Done; set_parameter_4(v: i16) -> Done;
    set_parameter_5(v: i16) -> Done; set_parameter_6(v: i16) -> Done; set_parameter_7(v: i16) -> Done;
    set_parameter_8(v: i16) -> Done; set_parameter_9(v: i16) -> Done; set_parameter_10(v: i16) -> Done;
    set_parameter_11(v: i16) -> Done; set_parameter_12(v: i16) -> Done; set_parameter_13(v: i16) -> Done;
    set_parameter_14(v: i16) -> Done; set_parameter_15(v: i16) -> Done; set_parameter_16(v: i16) -> Done;
    set_parameter_17(v: i16) -> Done; set_parameter_18(v: i16) -> Done; set_parameter_19(v: i16) -> Done;
    set_parameter_20(v: i16) -> Done; set_parameter_21(v: i16) -> Done; set_parameter_22(v: i16) -> Done;
    set_parameter_23(v: i16) -> Done; set_parameter_24(v: i16) -> Done; set_parameter_25(v: i16) -> Done;
    set_parameter_26(v: i16) -> Done; set_parameter_27(v: i16) -> Done; set_parameter_28(v: i16) -> Done;
    set_parameter_29(v: i16) -> Done; set_parameter_30(v: i16) -> Done; set_parameter_31(v: i16) -> Done;
    set_parameter_32(v: i16) -> Done;
}
traits! { Fx: Debug }
traits! { FxAddress: Clone Copy Debug PartialEq Eq }
methods! { FxAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Fx) -> Result<Vec<u8>, Error>;
    r#type() -> Param<FxType>; switch() -> Param<bool>; parameter_1() -> Param<i16>; parameter_2() -> Param<i16>;
    parameter_3() -> Param<i16>; parameter_4() -> Param<i16>; parameter_5() -> Param<i16>; parameter_6() -> Param<i16>;
    parameter_7() -> Param<i16>; parameter_8() -> Param<i16>; parameter_9() -> Param<i16>;
    parameter_10() -> Param<i16>; parameter_11() -> Param<i16>; parameter_12() -> Param<i16>;
    parameter_13() -> Param<i16>; parameter_14() -> Param<i16>; parameter_15() -> Param<i16>;
    parameter_16() -> Param<i16>; parameter_17() -> Param<i16>; parameter_18() -> Param<i16>;
    parameter_19() -> Param<i16>; parameter_20() -> Param<i16>; parameter_21() -> Param<i16>;
    parameter_22() -> Param<i16>; parameter_23() -> Param<i16>; parameter_24() -> Param<i16>;
    parameter_25() -> Param<i16>; parameter_26() -> Param<i16>; parameter_27() -> Param<i16>;
    parameter_28() -> Param<i16>; parameter_29() -> Param<i16>; parameter_30() -> Param<i16>;
    parameter_31() -> Param<i16>; parameter_32() -> Param<i16>;
}
traits! { MasterEq: Clone Copy PartialEq Eq }
functions! { MasterEq =>
    new() -> MasterEq; view(b: &'a [u8]) -> Result<MasterEq<&'a [u8; 42]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<MasterEq<&'a mut [u8; 42]>, Error>;
}
methods! { MasterEq => into_bytes() -> [u8; 42]; }
traits! { MasterEq: Default }
methods! { &'a MasterEq =>
    as_bytes() -> &'a [u8; 42]; switch() -> bool; switch_raw() -> u8; mid_input_gain() -> i8;
    mid_input_gain_raw() -> i8; low_type() -> EqType; low_type_raw() -> u8; low_freq() -> LowFrequency;
    low_freq_raw() -> u8; low_q() -> Q; low_q_raw() -> u8; low_gain() -> i8; low_gain_raw() -> i8;
    mid1_freq() -> Frequency; mid1_freq_raw() -> u8; mid1_q() -> Q; mid1_q_raw() -> u8; mid1_gain() -> i8;
    mid1_gain_raw() -> i8; mid2_freq() -> Frequency; mid2_freq_raw() -> u8; mid2_q() -> Q; mid2_q_raw() -> u8;
    mid2_gain() -> i8; mid2_gain_raw() -> i8; high_type() -> EqType; high_type_raw() -> u8;
    high_freq() -> HighFrequency; high_freq_raw() -> u8; high_q() -> Q; high_q_raw() -> u8; high_gain() -> i8;
    high_gain_raw() -> i8; mid_side_switch() -> bool; mid_side_switch_raw() -> u8; side_input_gain() -> i8;
    side_input_gain_raw() -> i8; side_low_type() -> EqType; side_low_type_raw() -> u8; side_low_freq() -> LowFrequency;
    side_low_freq_raw() -> u8; side_low_q() -> Q; side_low_q_raw() -> u8; side_low_gain() -> i8;
    side_low_gain_raw() -> i8; side_mid1_freq() -> Frequency; side_mid1_freq_raw() -> u8; side_mid1_q() -> Q;
    side_mid1_q_raw() -> u8; side_mid1_gain() -> i8; side_mid1_gain_raw() -> i8; side_mid2_freq() -> Frequency;
    side_mid2_freq_raw() -> u8; side_mid2_q() -> Q; side_mid2_q_raw() -> u8; side_mid2_gain() -> i8;
    side_mid2_gain_raw() -> i8; side_high_type() -> EqType; side_high_type_raw() -> u8;
    side_high_freq() -> HighFrequency; side_high_freq_raw() -> u8; side_high_q() -> Q; side_high_q_raw() -> u8;
    side_high_gain() -> i8; side_high_gain_raw() -> i8;
}
methods! { MasterEq => into_owned() -> MasterEq; }
methods! { &'a mut MasterEq =>
    set_switch(v: bool) -> Done; set_mid_input_gain(v: i8) -> Done; set_low_type(v: EqType) -> Done;
    set_low_freq(v: LowFrequency) -> Done; set_low_q(v: Q) -> Done; set_low_gain(v: i8) -> Done;
    set_mid1_freq(v: Frequency) -> Done; set_mid1_q(v: Q) -> Done; set_mid1_gain(v: i8) -> Done;
    set_mid2_freq(v: Frequency) -> Done; set_mid2_q(v: Q) -> Done; set_mid2_gain(v: i8) -> Done;
    set_high_type(v: EqType) -> Done; set_high_freq(v: HighFrequency) -> Done; set_high_q(v: Q) -> Done;
    set_high_gain(v: i8) -> Done; set_mid_side_switch(v: bool) -> Done; set_side_input_gain(v: i8) -> Done;
    set_side_low_type(v: EqType) -> Done; set_side_low_freq(v: LowFrequency) -> Done; set_side_low_q(v: Q) -> Done;
    set_side_low_gain(v: i8) -> Done; set_side_mid1_freq(v: Frequency) -> Done; set_side_mid1_q(v: Q) -> Done;
    set_side_mid1_gain(v: i8) -> Done; set_side_mid2_freq(v: Frequency) -> Done; set_side_mid2_q(v: Q) -> Done;
    set_side_mid2_gain(v: i8) -> Done; set_side_high_type(v: EqType) -> Done;
    set_side_high_freq(v: HighFrequency) -> Done; set_side_high_q(v: Q) -> Done; set_side_high_gain(v: i8) -> Done;
}
traits! { MasterEq: Debug }
traits! { MasterEqAddress: Clone Copy Debug PartialEq Eq }
methods! { MasterEqAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a MasterEq) -> Result<Vec<u8>, Error>;
    switch() -> Param<bool>; mid_input_gain() -> Param<i8>; low_type() -> Param<EqType>;
    low_freq() -> Param<LowFrequency>; low_q() -> Param<Q>; low_gain() -> Param<i8>; mid1_freq() -> Param<Frequency>;
    mid1_q() -> Param<Q>; mid1_gain() -> Param<i8>; mid2_freq() -> Param<Frequency>; mid2_q() -> Param<Q>;
    mid2_gain() -> Param<i8>; high_type() -> Param<EqType>; high_freq() -> Param<HighFrequency>; high_q() -> Param<Q>;
    high_gain() -> Param<i8>; mid_side_switch() -> Param<bool>; side_input_gain() -> Param<i8>;
    side_low_type() -> Param<EqType>; side_low_freq() -> Param<LowFrequency>; side_low_q() -> Param<Q>;
    side_low_gain() -> Param<i8>; side_mid1_freq() -> Param<Frequency>; side_mid1_q() -> Param<Q>;
    side_mid1_gain() -> Param<i8>; side_mid2_freq() -> Param<Frequency>; side_mid2_q() -> Param<Q>;
    side_mid2_gain() -> Param<i8>; side_high_type() -> Param<EqType>; side_high_freq() -> Param<HighFrequency>;
    side_high_q() -> Param<Q>; side_high_gain() -> Param<i8>;
}
traits! { MasterComp: Clone Copy PartialEq Eq }
functions! { MasterComp =>
    new() -> MasterComp; view(b: &'a [u8]) -> Result<MasterComp<&'a [u8; 70]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<MasterComp<&'a mut [u8; 70]>, Error>;
}
methods! { MasterComp => into_bytes() -> [u8; 70]; }
traits! { MasterComp: Default }
methods! { &'a MasterComp =>
    as_bytes() -> &'a [u8; 70]; switch() -> bool; switch_raw() -> u8; r#type() -> CompType; type_raw() -> u8;
    template_standard() -> MasterStandardTemplate; template_standard_raw() -> u8;
    template_fetcomp() -> MasterFetTemplate; template_fetcomp_raw() -> u8; parameter_1() -> i16;
    parameter_1_raw() -> i16; parameter_2() -> i16; parameter_2_raw() -> i16; parameter_3() -> i16;
    parameter_3_raw() -> i16; parameter_4() -> i16; parameter_4_raw() -> i16; parameter_5() -> i16;
    parameter_5_raw() -> i16; parameter_6() -> i16; parameter_6_raw() -> i16; parameter_7() -> i16;
    parameter_7_raw() -> i16; parameter_8() -> i16; parameter_8_raw() -> i16; parameter_9() -> i16;
    parameter_9_raw() -> i16; parameter_10() -> i16; parameter_10_raw() -> i16; parameter_11() -> i16;
    parameter_11_raw() -> i16; parameter_12() -> i16; parameter_12_raw() -> i16; parameter_13() -> i16;
    parameter_13_raw() -> i16; parameter_14() -> i16; parameter_14_raw() -> i16; parameter_15() -> i16;
    parameter_15_raw() -> i16; parameter_16() -> i16; parameter_16_raw() -> i16;
}
methods! { MasterComp => into_owned() -> MasterComp; }
methods! { &'a mut MasterComp =>
    set_switch(v: bool) -> Done; set_type(v: CompType) -> Done;
    set_template_standard(v: MasterStandardTemplate) -> Done; set_template_fetcomp(v: MasterFetTemplate) -> Done;
    set_parameter_1(v: i16) -> Done; set_parameter_2(v: i16) -> Done; set_parameter_3(v: i16) -> Done;
    set_parameter_4(v: i16) -> Done; set_parameter_5(v: i16) -> Done; set_parameter_6(v: i16) -> Done;
    set_parameter_7(v: i16) -> Done; set_parameter_8(v: i16) -> Done; set_parameter_9(v: i16) -> Done;
    set_parameter_10(v: i16) -> Done; set_parameter_11(v: i16) -> Done; set_parameter_12(v: i16) -> Done;
    set_parameter_13(v: i16) -> Done; set_parameter_14(v: i16) -> Done; set_parameter_15(v: i16) -> Done;
    set_parameter_16(v: i16) -> Done;
}
traits! { MasterComp: Debug }
traits! { MasterCompAddress: Clone Copy Debug PartialEq Eq }
methods! { MasterCompAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a MasterComp) -> Result<Vec<u8>, Error>;
    switch() -> Param<bool>; r#type() -> Param<CompType>; template_standard() -> Param<MasterStandardTemplate>;
    template_fetcomp() -> Param<MasterFetTemplate>; parameter_1() -> Param<i16>; parameter_2() -> Param<i16>;
    parameter_3() -> Param<i16>; parameter_4() -> Param<i16>; parameter_5() -> Param<i16>; parameter_6() -> Param<i16>;
    parameter_7() -> Param<i16>; parameter_8() -> Param<i16>; parameter_9() -> Param<i16>;
    parameter_10() -> Param<i16>; parameter_11() -> Param<i16>; parameter_12() -> Param<i16>;
    parameter_13() -> Param<i16>; parameter_14() -> Param<i16>; parameter_15() -> Param<i16>;
    parameter_16() -> Param<i16>;
}
traits! { Midi: Clone Copy PartialEq Eq }
functions! { Midi =>
    new() -> Midi; view(b: &'a [u8]) -> Result<Midi<&'a [u8; 212]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Midi<&'a mut [u8; 212]>, Error>;
}
methods! { Midi => into_bytes() -> [u8; 212]; }
traits! { Midi: Default }
methods! { &'a Midi =>
    as_bytes() -> &'a [u8; 212]; note_kick() -> Note; note_kick_raw() -> u16; note_snare_head() -> Note;
    note_snare_head_raw() -> u16; note_snare_rim() -> Note; note_snare_rim_raw() -> u16; note_snare_brush() -> Note;
    note_snare_brush_raw() -> u16; note_snare_xstick() -> Note; note_snare_xstick_raw() -> u16;
    note_snare_throw_on() -> Note; note_snare_throw_on_raw() -> u16; note_snare_throw_off() -> Note;
    note_snare_throw_off_raw() -> u16; note_snare_throw_off_head() -> Note; note_snare_throw_off_head_raw() -> u16;
    note_snare_throw_off_rim() -> Note; note_snare_throw_off_rim_raw() -> u16; note_snare_throw_off_xstick() -> Note;
    note_snare_throw_off_xstick_raw() -> u16; note_snare_throw_off_brush() -> Note;
    note_snare_throw_off_brush_raw() -> u16; note_tom1_head() -> Note; note_tom1_head_raw() -> u16;
    note_tom1_rim() -> Note; note_tom1_rim_raw() -> u16; note_tom2_head() -> Note; note_tom2_head_raw() -> u16;
    note_tom2_rim() -> Note; note_tom2_rim_raw() -> u16; note_tom3_head() -> Note; note_tom3_head_raw() -> u16;
    note_tom3_rim() -> Note; note_tom3_rim_raw() -> u16; note_tom4_head() -> Note; note_tom4_head_raw() -> u16;
    note_tom4_rim() -> Note; note_tom4_rim_raw() -> u16; note_hihat_open_head() -> Note;
    note_hihat_open_head_raw() -> u16; note_hihat_open_rim() -> Note; note_hihat_open_rim_raw() -> u16;
    note_hihat_closed_head() -> Note; note_hihat_closed_head_raw() -> u16; note_hihat_closed_rim() -> Note;
    note_hihat_closed_rim_raw() -> u16; note_hihat_pedal() -> Note; note_hihat_pedal_raw() -> u16;
    note_crash1_head() -> Note; note_crash1_head_raw() -> u16; note_crash1_rim() -> Note; note_crash1_rim_raw() -> u16;
    note_crash2_head() -> Note; note_crash2_head_raw() -> u16; note_crash2_rim() -> Note; note_crash2_rim_raw() -> u16;
    note_ride_head() -> Note; note_ride_head_raw() -> u16; note_ride_edge() -> Note; note_ride_edge_raw() -> u16;
    note_ride_bell() -> Note; note_ride_bell_raw() -> u16; note_aux_head() -> Note; note_aux_head_raw() -> u16;
    note_aux_rim() -> Note; note_aux_rim_raw() -> u16; note_aux2_head() -> Note; note_aux2_head_raw() -> u16;
    note_aux2_rim() -> Note; note_aux2_rim_raw() -> u16; note_aux3_head() -> Note; note_aux3_head_raw() -> u16;
    note_aux3_rim() -> Note; note_aux3_rim_raw() -> u16; note_aux4_head() -> Note; note_aux4_head_raw() -> u16;
    note_aux4_rim() -> Note; note_aux4_rim_raw() -> u16; gate_time_kick() -> f64; gate_time_kick_raw() -> u8;
    gate_time_snare_head() -> f64; gate_time_snare_head_raw() -> u8; gate_time_snare_rim() -> f64;
    gate_time_snare_rim_raw() -> u8; gate_time_tom1_head() -> f64; gate_time_tom1_head_raw() -> u8;
    gate_time_tom1_rim() -> f64; gate_time_tom1_rim_raw() -> u8; gate_time_tom2_head() -> f64;
    gate_time_tom2_head_raw() -> u8; gate_time_tom2_rim() -> f64; gate_time_tom2_rim_raw() -> u8;
    gate_time_tom3_head() -> f64; gate_time_tom3_head_raw() -> u8; gate_time_tom3_rim() -> f64;
    gate_time_tom3_rim_raw() -> u8; gate_time_tom4_head() -> f64; gate_time_tom4_head_raw() -> u8;
    gate_time_tom4_rim() -> f64; gate_time_tom4_rim_raw() -> u8; gate_time_hihat_head() -> f64;
    gate_time_hihat_head_raw() -> u8; gate_time_hihat_rim() -> f64; gate_time_hihat_rim_raw() -> u8;
    gate_time_crash1_head() -> f64; gate_time_crash1_head_raw() -> u8; gate_time_crash1_rim() -> f64;
    gate_time_crash1_rim_raw() -> u8; gate_time_crash2_head() -> f64; gate_time_crash2_head_raw() -> u8;
    gate_time_crash2_rim() -> f64; gate_time_crash2_rim_raw() -> u8; gate_time_ride_head() -> f64;
    gate_time_ride_head_raw() -> u8; gate_time_ride_edge() -> f64; gate_time_ride_edge_raw() -> u8;
    gate_time_ride_bell() -> f64; gate_time_ride_bell_raw() -> u8; gate_time_aux_head() -> f64;
    gate_time_aux_head_raw() -> u8; gate_time_aux_rim() -> f64; gate_time_aux_rim_raw() -> u8;
    gate_time_aux2_head() -> f64; gate_time_aux2_head_raw() -> u8; gate_time_aux2_rim() -> f64;
    gate_time_aux2_rim_raw() -> u8; gate_time_aux3_head() -> f64; gate_time_aux3_head_raw() -> u8;
    gate_time_aux3_rim() -> f64; gate_time_aux3_rim_raw() -> u8; gate_time_aux4_head() -> f64;
    gate_time_aux4_head_raw() -> u8; gate_time_aux4_rim() -> f64; gate_time_aux4_rim_raw() -> u8;
    channel_kick() -> Channel; channel_kick_raw() -> u8; channel_snare_head() -> Channel;
    channel_snare_head_raw() -> u8; channel_snare_rim() -> Channel; channel_snare_rim_raw() -> u8;
    channel_tom1_head() -> Channel; channel_tom1_head_raw() -> u8; channel_tom1_rim() -> Channel;
    channel_tom1_rim_raw() -> u8; channel_tom2_head() -> Channel; channel_tom2_head_raw() -> u8;
    channel_tom2_rim() -> Channel; channel_tom2_rim_raw() -> u8; channel_tom3_head() -> Channel;
    channel_tom3_head_raw() -> u8; channel_tom3_rim() -> Channel; channel_tom3_rim_raw() -> u8;
    channel_tom4_head() -> Channel; channel_tom4_head_raw() -> u8; channel_tom4_rim() -> Channel;
    channel_tom4_rim_raw() -> u8; channel_hihat_head() -> Channel; channel_hihat_head_raw() -> u8;
    channel_hihat_rim() -> Channel; channel_hihat_rim_raw() -> u8; channel_crash1_head() -> Channel;
    channel_crash1_head_raw() -> u8; channel_crash1_rim() -> Channel; channel_crash1_rim_raw() -> u8;
    channel_crash2_head() -> Channel; channel_crash2_head_raw() -> u8; channel_crash2_rim() -> Channel;
    channel_crash2_rim_raw() -> u8; channel_ride_head() -> Channel; channel_ride_head_raw() -> u8;
    channel_ride_edge() -> Channel; channel_ride_edge_raw() -> u8; channel_ride_bell() -> Channel;
    channel_ride_bell_raw() -> u8; channel_aux_head() -> Channel; channel_aux_head_raw() -> u8;
    channel_aux_rim() -> Channel; channel_aux_rim_raw() -> u8; channel_aux2_head() -> Channel;
    channel_aux2_head_raw() -> u8; channel_aux2_rim() -> Channel; channel_aux2_rim_raw() -> u8;
    channel_aux3_head() -> Channel; channel_aux3_head_raw() -> u8; channel_aux3_rim() -> Channel;
    channel_aux3_rim_raw() -> u8; channel_aux4_head() -> Channel; channel_aux4_head_raw() -> u8;
    channel_aux4_rim() -> Channel; channel_aux4_rim_raw() -> u8;
}
methods! { Midi => into_owned() -> Midi; }
methods! { &'a mut Midi =>
    set_note_kick(v: Note) -> Done; set_note_snare_head(v: Note) -> Done; set_note_snare_rim(v: Note) -> Done;
    set_note_snare_brush(v: Note) -> Done; set_note_snare_xstick(v: Note) -> Done;
    set_note_snare_throw_on(v: Note) -> Done; set_note_snare_throw_off(v: Note) -> Done;
    set_note_snare_throw_off_head(v: Note) -> Done; set_note_snare_throw_off_rim(v: Note) -> Done;
    set_note_snare_throw_off_xstick(v: Note) -> Done; set_note_snare_throw_off_brush(v: Note) -> Done;
    set_note_tom1_head(v: Note) -> Done; set_note_tom1_rim(v: Note) -> Done; set_note_tom2_head(v: Note) -> Done;
    set_note_tom2_rim(v: Note) -> Done; set_note_tom3_head(v: Note) -> Done; set_note_tom3_rim(v: Note) -> Done;
    set_note_tom4_head(v: Note) -> Done; set_note_tom4_rim(v: Note) -> Done; set_note_hihat_open_head(v: Note) -> Done;
    set_note_hihat_open_rim(v: Note) -> Done; set_note_hihat_closed_head(v: Note) -> Done;
    set_note_hihat_closed_rim(v: Note) -> Done; set_note_hihat_pedal(v: Note) -> Done;
    set_note_crash1_head(v: Note) -> Done; set_note_crash1_rim(v: Note) -> Done; set_note_crash2_head(v: Note) -> Done;
    set_note_crash2_rim(v: Note) -> Done; set_note_ride_head(v: Note) -> Done; set_note_ride_edge(v: Note) -> Done;
    set_note_ride_bell(v: Note) -> Done; set_note_aux_head(v: Note) -> Done; set_note_aux_rim(v: Note) -> Done;
    set_note_aux2_head(v: Note) -> Done; set_note_aux2_rim(v: Note) -> Done; set_note_aux3_head(v: Note) -> Done;
    set_note_aux3_rim(v: Note) -> Done; set_note_aux4_head(v: Note) -> Done; set_note_aux4_rim(v: Note) -> Done;
    set_gate_time_kick(v: f64) -> Done; set_gate_time_snare_head(v: f64) -> Done;
    set_gate_time_snare_rim(v: f64) -> Done; set_gate_time_tom1_head(v: f64) -> Done;
    set_gate_time_tom1_rim(v: f64) -> Done; set_gate_time_tom2_head(v: f64) -> Done;
    set_gate_time_tom2_rim(v: f64) -> Done; set_gate_time_tom3_head(v: f64) -> Done;
    set_gate_time_tom3_rim(v: f64) -> Done; set_gate_time_tom4_head(v: f64) -> Done;
    set_gate_time_tom4_rim(v: f64) -> Done; set_gate_time_hihat_head(v: f64) -> Done;
    set_gate_time_hihat_rim(v: f64) -> Done; set_gate_time_crash1_head(v: f64) -> Done;
    set_gate_time_crash1_rim(v: f64) -> Done; set_gate_time_crash2_head(v: f64) -> Done;
    set_gate_time_crash2_rim(v: f64) -> Done; set_gate_time_ride_head(v: f64) -> Done;
    set_gate_time_ride_edge(v: f64) -> Done; set_gate_time_ride_bell(v: f64) -> Done;
    set_gate_time_aux_head(v: f64) -> Done; set_gate_time_aux_rim(v: f64) -> Done;
    set_gate_time_aux2_head(v: f64) -> Done; set_gate_time_aux2_rim(v: f64) -> Done;
    set_gate_time_aux3_head(v: f64) -> Done; set_gate_time_aux3_rim(v: f64) -> Done;
    set_gate_time_aux4_head(v: f64) -> Done; set_gate_time_aux4_rim(v: f64) -> Done;
    set_channel_kick(v: Channel) -> Done; set_channel_snare_head(v: Channel) -> Done;
    set_channel_snare_rim(v: Channel) -> Done; set_channel_tom1_head(v: Channel) -> Done;
    set_channel_tom1_rim(v: Channel) -> Done; set_channel_tom2_head(v: Channel) -> Done;
    set_channel_tom2_rim(v: Channel) -> Done; set_channel_tom3_head(v: Channel) -> Done;
    set_channel_tom3_rim(v: Channel) -> Done; set_channel_tom4_head(v: Channel) -> Done;
    set_channel_tom4_rim(v: Channel) -> Done; set_channel_hihat_head(v: Channel) -> Done;
    set_channel_hihat_rim(v: Channel) -> Done; set_channel_crash1_head(v: Channel) -> Done;
    set_channel_crash1_rim(v: Channel) -> Done; set_channel_crash2_head(v: Channel) -> Done;
    set_channel_crash2_rim(v: Channel) -> Done; set_channel_ride_head(v: Channel) -> Done;
    set_channel_ride_edge(v: Channel) -> Done; set_channel_ride_bell(v: Channel) -> Done;
    set_channel_aux_head(v: Channel) -> Done; set_channel_aux_rim(v: Channel) -> Done;
    set_channel_aux2_head(v: Channel) -> Done; set_channel_aux2_rim(v: Channel) -> Done;
    set_channel_aux3_head(v: Channel) -> Done; set_channel_aux3_rim(v: Channel) -> Done;
    set_channel_aux4_head(v: Channel) -> Done; set_channel_aux4_rim(v: Channel) -> Done;
}
traits! { Midi: Debug }
traits! { MidiAddress: Clone Copy Debug PartialEq Eq }
methods! { MidiAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Midi) -> Result<Vec<u8>, Error>;
    note_kick() -> Param<Note>; note_snare_head() -> Param<Note>; note_snare_rim() -> Param<Note>;
    note_snare_brush() -> Param<Note>; note_snare_xstick() -> Param<Note>; note_snare_throw_on() -> Param<Note>;
    note_snare_throw_off() -> Param<Note>; note_snare_throw_off_head() -> Param<Note>;
    note_snare_throw_off_rim() -> Param<Note>; note_snare_throw_off_xstick() -> Param<Note>;
    note_snare_throw_off_brush() -> Param<Note>; note_tom1_head() -> Param<Note>; note_tom1_rim() -> Param<Note>;
    note_tom2_head() -> Param<Note>; note_tom2_rim() -> Param<Note>; note_tom3_head() -> Param<Note>;
    note_tom3_rim() -> Param<Note>; note_tom4_head() -> Param<Note>; note_tom4_rim() -> Param<Note>;
    note_hihat_open_head() -> Param<Note>; note_hihat_open_rim() -> Param<Note>;
    note_hihat_closed_head() -> Param<Note>; note_hihat_closed_rim() -> Param<Note>; note_hihat_pedal() -> Param<Note>;
    note_crash1_head() -> Param<Note>; note_crash1_rim() -> Param<Note>; note_crash2_head() -> Param<Note>;
    note_crash2_rim() -> Param<Note>; note_ride_head() -> Param<Note>; note_ride_edge() -> Param<Note>;
    note_ride_bell() -> Param<Note>; note_aux_head() -> Param<Note>; note_aux_rim() -> Param<Note>;
    note_aux2_head() -> Param<Note>; note_aux2_rim() -> Param<Note>; note_aux3_head() -> Param<Note>;
    note_aux3_rim() -> Param<Note>; note_aux4_head() -> Param<Note>; note_aux4_rim() -> Param<Note>;
    gate_time_kick() -> Param<f64>; gate_time_snare_head() -> Param<f64>; gate_time_snare_rim() -> Param<f64>;
    gate_time_tom1_head() -> Param<f64>; gate_time_tom1_rim() -> Param<f64>; gate_time_tom2_head() -> Param<f64>;
    gate_time_tom2_rim() -> Param<f64>; gate_time_tom3_head() -> Param<f64>; gate_time_tom3_rim() -> Param<f64>;
    gate_time_tom4_head() -> Param<f64>; gate_time_tom4_rim() -> Param<f64>; gate_time_hihat_head() -> Param<f64>;
    gate_time_hihat_rim() -> Param<f64>; gate_time_crash1_head() -> Param<f64>; gate_time_crash1_rim() -> Param<f64>;
    gate_time_crash2_head() -> Param<f64>; gate_time_crash2_rim() -> Param<f64>; gate_time_ride_head() -> Param<f64>;
    gate_time_ride_edge() -> Param<f64>; gate_time_ride_bell() -> Param<f64>; gate_time_aux_head() -> Param<f64>;
    gate_time_aux_rim() -> Param<f64>; gate_time_aux2_head() -> Param<f64>; gate_time_aux2_rim() -> Param<f64>;
    gate_time_aux3_head() -> Param<f64>; gate_time_aux3_rim() -> Param<f64>; gate_time_aux4_head() -> Param<f64>;
    gate_time_aux4_rim() -> Param<f64>; channel_kick() -> Param<Channel>; channel_snare_head() -> Param<Channel>;
    channel_snare_rim() -> Param<Channel>; channel_tom1_head() -> Param<Channel>; channel_tom1_rim() -> Param<Channel>;
    channel_tom2_head() -> Param<Channel>; channel_tom2_rim() -> Param<Channel>; channel_tom3_head() -> Param<Channel>;
    channel_tom3_rim() -> Param<Channel>; channel_tom4_head() -> Param<Channel>; channel_tom4_rim() -> Param<Channel>;
    channel_hihat_head() -> Param<Channel>; channel_hihat_rim() -> Param<Channel>;
    channel_crash1_head() -> Param<Channel>; channel_crash1_rim() -> Param<Channel>;
    channel_crash2_head() -> Param<Channel>; channel_crash2_rim() -> Param<Channel>;
    channel_ride_head() -> Param<Channel>; channel_ride_edge() -> Param<Channel>;
    channel_ride_bell() -> Param<Channel>; channel_aux_head() -> Param<Channel>; channel_aux_rim() -> Param<Channel>;
    channel_aux2_head() -> Param<Channel>; channel_aux2_rim() -> Param<Channel>; channel_aux3_head() -> Param<Channel>;
    channel_aux3_rim() -> Param<Channel>; channel_aux4_head() -> Param<Channel>; channel_aux4_rim() -> Param<Channel>;
}
traits! { SetList: Clone Copy PartialEq Eq }
functions! { SetList =>
    new() -> SetList; view(b: &'a [u8]) -> Result<SetList<&'a [u8; 160]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<SetList<&'a mut [u8; 160]>, Error>;
}
methods! { SetList => into_bytes() -> [u8; 160]; }
traits! { SetList: Default }
methods! { &'a SetList => as_bytes() -> &'a [u8; 160]; name() -> FixedText<16>; steps() -> [Step; 32]; }
methods! { SetList => into_owned() -> SetList; }
methods! { &'a mut SetList => set_name(v: &'a str) -> Done; set_steps(v: &'a [Step]) -> Done; }
traits! { SetList: Debug }
traits! { SetListAddress: Clone Copy Debug PartialEq Eq }
methods! { SetListAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a SetList) -> Result<Vec<u8>, Error>;
    name() -> Param<&'a str>; steps() -> Param<&'a [Step]>;
}
traits! { TriggerBank: Clone Copy PartialEq Eq }
functions! { TriggerBank =>
    new() -> TriggerBank; view(b: &'a [u8]) -> Result<TriggerBank<&'a [u8; 73]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<TriggerBank<&'a mut [u8; 73]>, Error>;
}
methods! { TriggerBank => into_bytes() -> [u8; 73]; }
traits! { TriggerBank: Default }
methods! { &'a TriggerBank =>
    as_bytes() -> &'a [u8; 73]; name() -> FixedText<16>; hihat_vh12_offset() -> i16; hihat_vh12_offset_raw() -> i16;
    hihat_vh13_offset() -> i16; hihat_vh13_offset_raw() -> i16; hihat_vh14d_offset() -> i16;
    hihat_vh14d_offset_raw() -> i16; hihat_vh12_foot_splash_sens() -> i8; hihat_vh12_foot_splash_sens_raw() -> i8;
    hihat_vh13_foot_splash_sens() -> i8; hihat_vh13_foot_splash_sens_raw() -> i8; hihat_vh14d_foot_splash_sens() -> i8;
    hihat_vh14d_foot_splash_sens_raw() -> i8; hihat_fd_foot_splash_sens() -> i8; hihat_fd_foot_splash_sens_raw() -> i8;
    hihat_vh12_noise_cancel() -> u8; hihat_vh12_noise_cancel_raw() -> u8; hihat_vh13_noise_cancel() -> u8;
    hihat_vh13_noise_cancel_raw() -> u8; hihat_vh14d_noise_cancel() -> u8; hihat_vh14d_noise_cancel_raw() -> u8;
    hihat_cc_max() -> TriggerBankHihatCcMax; hihat_cc_max_raw() -> u8; analog_xstick_threshold() -> u8;
    analog_xstick_threshold_raw() -> u8; xtalk_cancel_kick() -> u8; xtalk_cancel_kick_raw() -> u8;
    xtalk_cancel_snare() -> u8; xtalk_cancel_snare_raw() -> u8; xtalk_cancel_tom1() -> u8;
    xtalk_cancel_tom1_raw() -> u8; xtalk_cancel_tom2() -> u8; xtalk_cancel_tom2_raw() -> u8; xtalk_cancel_tom3() -> u8;
    xtalk_cancel_tom3_raw() -> u8; xtalk_cancel_hihat() -> u8; xtalk_cancel_hihat_raw() -> u8;
    xtalk_cancel_crash1() -> u8; xtalk_cancel_crash1_raw() -> u8; xtalk_cancel_crash2() -> u8;
    xtalk_cancel_crash2_raw() -> u8; xtalk_cancel_ride() -> u8; xtalk_cancel_ride_raw() -> u8;
    xtalk_cancel_aux_tom4() -> u8; xtalk_cancel_aux_tom4_raw() -> u8; hihat_vh14d_pressure_sens() -> u8;
    hihat_vh14d_pressure_sens_raw() -> u8; global_sens() -> GlobalSens; global_sens_raw() -> u8;
}
methods! { TriggerBank => into_owned() -> TriggerBank; }
methods! { &'a mut TriggerBank =>
    set_name(v: &'a str) -> Done; set_hihat_vh12_offset(v: i16) -> Done; set_hihat_vh13_offset(v: i16) -> Done;
    set_hihat_vh14d_offset(v: i16) -> Done; set_hihat_vh12_foot_splash_sens(v: i8) -> Done;
    set_hihat_vh13_foot_splash_sens(v: i8) -> Done; set_hihat_vh14d_foot_splash_sens(v: i8) -> Done;
    set_hihat_fd_foot_splash_sens(v: i8) -> Done; set_hihat_vh12_noise_cancel(v: u8) -> Done;
    set_hihat_vh13_noise_cancel(v: u8) -> Done; set_hihat_vh14d_noise_cancel(v: u8) -> Done;
    set_hihat_cc_max(v: TriggerBankHihatCcMax) -> Done; set_analog_xstick_threshold(v: u8) -> Done;
    set_xtalk_cancel_kick(v: u8) -> Done; set_xtalk_cancel_snare(v: u8) -> Done; set_xtalk_cancel_tom1(v: u8) -> Done;
    set_xtalk_cancel_tom2(v: u8) -> Done; set_xtalk_cancel_tom3(v: u8) -> Done; set_xtalk_cancel_hihat(v: u8) -> Done;
    set_xtalk_cancel_crash1(v: u8) -> Done; set_xtalk_cancel_crash2(v: u8) -> Done;
    set_xtalk_cancel_ride(v: u8) -> Done; set_xtalk_cancel_aux_tom4(v: u8) -> Done;
    set_hihat_vh14d_pressure_sens(v: u8) -> Done; set_global_sens(v: GlobalSens) -> Done;
}
traits! { TriggerBank: Debug }
traits! { TriggerBankAddress: Clone Copy Debug PartialEq Eq }
methods! { TriggerBankAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a TriggerBank) -> Result<Vec<u8>, Error>;
    analog(i: usize) -> Result<AnalogTriggerAddress, Error>; digital(i: usize) -> Result<DigitalTriggerAddress, Error>;
    name() -> Param<&'a str>; hihat_vh12_offset() -> Param<i16>; hihat_vh13_offset() -> Param<i16>;
    hihat_vh14d_offset() -> Param<i16>; hihat_vh12_foot_splash_sens() -> Param<i8>;
    hihat_vh13_foot_splash_sens() -> Param<i8>; hihat_vh14d_foot_splash_sens() -> Param<i8>;
    hihat_fd_foot_splash_sens() -> Param<i8>; hihat_vh12_noise_cancel() -> Param<u8>;
    hihat_vh13_noise_cancel() -> Param<u8>; hihat_vh14d_noise_cancel() -> Param<u8>;
    hihat_cc_max() -> Param<TriggerBankHihatCcMax>; analog_xstick_threshold() -> Param<u8>;
    xtalk_cancel_kick() -> Param<u8>; xtalk_cancel_snare() -> Param<u8>; xtalk_cancel_tom1() -> Param<u8>;
    xtalk_cancel_tom2() -> Param<u8>; xtalk_cancel_tom3() -> Param<u8>; xtalk_cancel_hihat() -> Param<u8>;
    xtalk_cancel_crash1() -> Param<u8>; xtalk_cancel_crash2() -> Param<u8>; xtalk_cancel_ride() -> Param<u8>;
    xtalk_cancel_aux_tom4() -> Param<u8>; hihat_vh14d_pressure_sens() -> Param<u8>; global_sens() -> Param<GlobalSens>;
}
traits! { DigitalTrigger: Clone Copy PartialEq Eq }
functions! { DigitalTrigger =>
    new() -> DigitalTrigger; view(b: &'a [u8]) -> Result<DigitalTrigger<&'a [u8; 28]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<DigitalTrigger<&'a mut [u8; 28]>, Error>;
}
methods! { DigitalTrigger => into_bytes() -> [u8; 28]; }
traits! { DigitalTrigger: Default }
methods! { &'a DigitalTrigger =>
    as_bytes() -> &'a [u8; 28]; sensitivity() -> f64; sensitivity_raw() -> u8; rim_gain() -> f64; rim_gain_raw() -> u8;
    threshold() -> u8; threshold_raw() -> u8; curve() -> Curve; curve_raw() -> u8;
    ext_noise_cancel() -> SensingExtNoiseCancel; ext_noise_cancel_raw() -> u8; head_rim_adjust() -> u8;
    head_rim_adjust_raw() -> u8; scan_time() -> f64; scan_time_raw() -> u8; mask_time() -> u8; mask_time_raw() -> u8;
    retrigger_cancel() -> u8; retrigger_cancel_raw() -> u8; position_head() -> bool; position_head_raw() -> u8;
    position_rim() -> bool; position_rim_raw() -> u8; advanced_parameter_1() -> u8; advanced_parameter_1_raw() -> u8;
    advanced_parameter_2() -> u8; advanced_parameter_2_raw() -> u8; advanced_parameter_3() -> u8;
    advanced_parameter_3_raw() -> u8; advanced_parameter_4() -> u8; advanced_parameter_4_raw() -> u8;
    advanced_parameter_5() -> u8; advanced_parameter_5_raw() -> u8; advanced_parameter_6() -> u8;
    advanced_parameter_6_raw() -> u8; advanced_parameter_7() -> u8; advanced_parameter_7_raw() -> u8;
    advanced_parameter_8() -> u8; advanced_parameter_8_raw() -> u8;
}
methods! { DigitalTrigger => into_owned() -> DigitalTrigger; }
methods! { &'a mut DigitalTrigger =>
    set_sensitivity(v: f64) -> Done; set_rim_gain(v: f64) -> Done; set_threshold(v: u8) -> Done;
    set_curve(v: Curve) -> Done; set_ext_noise_cancel(v: SensingExtNoiseCancel) -> Done;
    set_head_rim_adjust(v: u8) -> Done; set_scan_time(v: f64) -> Done; set_mask_time(v: u8) -> Done;
    set_retrigger_cancel(v: u8) -> Done; set_position_head(v: bool) -> Done; set_position_rim(v: bool) -> Done;
    set_advanced_parameter_1(v: u8) -> Done; set_advanced_parameter_2(v: u8) -> Done;
    set_advanced_parameter_3(v: u8) -> Done; set_advanced_parameter_4(v: u8) -> Done;
    set_advanced_parameter_5(v: u8) -> Done; set_advanced_parameter_6(v: u8) -> Done;
    set_advanced_parameter_7(v: u8) -> Done; set_advanced_parameter_8(v: u8) -> Done;
}
traits! { DigitalTrigger: Debug }
traits! { DigitalTriggerAddress: Clone Copy Debug PartialEq Eq }
methods! { DigitalTriggerAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>;
    set(d: DeviceId, b: &'a DigitalTrigger) -> Result<Vec<u8>, Error>; sensitivity() -> Param<f64>;
    rim_gain() -> Param<f64>; threshold() -> Param<u8>; curve() -> Param<Curve>;
    ext_noise_cancel() -> Param<SensingExtNoiseCancel>; head_rim_adjust() -> Param<u8>; scan_time() -> Param<f64>;
    mask_time() -> Param<u8>; retrigger_cancel() -> Param<u8>; position_head() -> Param<bool>;
    position_rim() -> Param<bool>; advanced_parameter_1() -> Param<u8>; advanced_parameter_2() -> Param<u8>;
    advanced_parameter_3() -> Param<u8>; advanced_parameter_4() -> Param<u8>; advanced_parameter_5() -> Param<u8>;
    advanced_parameter_6() -> Param<u8>; advanced_parameter_7() -> Param<u8>; advanced_parameter_8() -> Param<u8>;
}
traits! { AnalogTrigger: Clone Copy PartialEq Eq }
functions! { AnalogTrigger =>
    new() -> AnalogTrigger; view(b: &'a [u8]) -> Result<AnalogTrigger<&'a [u8; 12]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<AnalogTrigger<&'a mut [u8; 12]>, Error>;
}
methods! { AnalogTrigger => into_bytes() -> [u8; 12]; }
traits! { AnalogTrigger: Default }
methods! { &'a AnalogTrigger =>
    as_bytes() -> &'a [u8; 12]; r#type() -> u8; type_raw() -> u8; sensitivity() -> f64; sensitivity_raw() -> u8;
    rim_gain() -> f64; rim_gain_raw() -> u8; threshold() -> u8; threshold_raw() -> u8; curve() -> Curve;
    curve_raw() -> u8; ext_noise_cancel() -> SensingExtNoiseCancel; ext_noise_cancel_raw() -> u8;
    head_rim_adjust() -> u8; head_rim_adjust_raw() -> u8; scan_time() -> f64; scan_time_raw() -> u8; mask_time() -> u8;
    mask_time_raw() -> u8; retrigger_cancel() -> u8; retrigger_cancel_raw() -> u8; position_head() -> bool;
    position_head_raw() -> u8; position_rim() -> bool; position_rim_raw() -> u8;
}
methods! { AnalogTrigger => into_owned() -> AnalogTrigger; }
methods! { &'a mut AnalogTrigger =>
    set_type(v: u8) -> Done; set_sensitivity(v: f64) -> Done; set_rim_gain(v: f64) -> Done;
    set_threshold(v: u8) -> Done; set_curve(v: Curve) -> Done; set_ext_noise_cancel(v: SensingExtNoiseCancel) -> Done;
    set_head_rim_adjust(v: u8) -> Done; set_scan_time(v: f64) -> Done; set_mask_time(v: u8) -> Done;
    set_retrigger_cancel(v: u8) -> Done; set_position_head(v: bool) -> Done; set_position_rim(v: bool) -> Done;
}
traits! { AnalogTrigger: Debug }
traits! { AnalogTriggerAddress: Clone Copy Debug PartialEq Eq }
methods! { AnalogTriggerAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>;
    set(d: DeviceId, b: &'a AnalogTrigger) -> Result<Vec<u8>, Error>; r#type() -> Param<u8>;
    sensitivity() -> Param<f64>; rim_gain() -> Param<f64>; threshold() -> Param<u8>; curve() -> Param<Curve>;
    ext_noise_cancel() -> Param<SensingExtNoiseCancel>; head_rim_adjust() -> Param<u8>; scan_time() -> Param<f64>;
    mask_time() -> Param<u8>; retrigger_cancel() -> Param<u8>; position_head() -> Param<bool>;
    position_rim() -> Param<bool>;
}
traits! { SetupAddress: Clone Copy Debug PartialEq Eq }
methods! { SetupAddress =>
    address() -> u32; output() -> OutputAddress; control() -> ControlAddress; click() -> ClickAddress;
    misc() -> MiscAddress;
}
traits! { Misc: Clone Copy PartialEq Eq }
functions! { Misc =>
    new() -> Misc; view(b: &'a [u8]) -> Result<Misc<&'a [u8; 10]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Misc<&'a mut [u8; 10]>, Error>;
}
methods! { Misc => into_bytes() -> [u8; 10]; }
traits! { Misc: Default }
methods! { &'a Misc =>
    as_bytes() -> &'a [u8; 10]; mix_in_bluetooth_gain() -> MiscMixInBluetoothGain; mix_in_bluetooth_gain_raw() -> u8;
    usb_audio_input_main_volume_select() -> VolumeSelect; usb_audio_input_main_volume_select_raw() -> u8;
    usb_audio_input_sub_volume_select() -> VolumeSelect; usb_audio_input_sub_volume_select_raw() -> u8;
    usb_audio_input_gain() -> i8; usb_audio_input_gain_raw() -> i8; usb_audio_output_gain() -> i8;
    usb_audio_output_gain_raw() -> i8; global_kit_image() -> bool; global_kit_image_raw() -> u8;
    global_kit_name_size() -> GlobalNameSize; global_kit_name_size_raw() -> u8;
}
methods! { Misc => into_owned() -> Misc; }
methods! { &'a mut Misc =>
    set_mix_in_bluetooth_gain(v: MiscMixInBluetoothGain) -> Done;
    set_usb_audio_input_main_volume_select(v: VolumeSelect) -> Done;
    set_usb_audio_input_sub_volume_select(v: VolumeSelect) -> Done; set_usb_audio_input_gain(v: i8) -> Done;
    set_usb_audio_output_gain(v: i8) -> Done; set_global_kit_image(v: bool) -> Done;
    set_global_kit_name_size(v: GlobalNameSize) -> Done;
}
traits! { Misc: Debug }
traits! { MiscAddress: Clone Copy Debug PartialEq Eq }
methods! { MiscAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Misc) -> Result<Vec<u8>, Error>;
    mix_in_bluetooth_gain() -> Param<MiscMixInBluetoothGain>;
    usb_audio_input_main_volume_select() -> Param<VolumeSelect>;
    usb_audio_input_sub_volume_select() -> Param<VolumeSelect>; usb_audio_input_gain() -> Param<i8>;
    usb_audio_output_gain() -> Param<i8>; global_kit_image() -> Param<bool>;
    global_kit_name_size() -> Param<GlobalNameSize>;
}
traits! { Click: Clone Copy PartialEq Eq }
functions! { Click =>
    new() -> Click; view(b: &'a [u8]) -> Result<Click<&'a [u8; 7]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Click<&'a mut [u8; 7]>, Error>;
}
methods! { Click => into_bytes() -> [u8; 7]; }
traits! { Click: Default }
methods! { &'a Click =>
    as_bytes() -> &'a [u8; 7]; sound() -> ClickSound; sound_raw() -> u8; pan() -> i8; pan_raw() -> i8;
    level() -> Level; level_raw() -> i16;
}
methods! { Click => into_owned() -> Click; }
methods! { &'a mut Click => set_sound(v: ClickSound) -> Done; set_pan(v: i8) -> Done; set_level(v: Level) -> Done; }
traits! { Click: Debug }
traits! { ClickAddress: Clone Copy Debug PartialEq Eq }
methods! { ClickAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Click) -> Result<Vec<u8>, Error>;
    sound() -> Param<ClickSound>; pan() -> Param<i8>; level() -> Param<Level>;
}
traits! { Control: Clone Copy PartialEq Eq }
functions! { Control =>
    new() -> Control; view(b: &'a [u8]) -> Result<Control<&'a [u8; 1]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Control<&'a mut [u8; 1]>, Error>;
}
methods! { Control => into_bytes() -> [u8; 1]; }
traits! { Control: Default }
methods! { &'a Control => as_bytes() -> &'a [u8; 1]; trigger_bank() -> u8; trigger_bank_raw() -> u8; }
methods! { Control => into_owned() -> Control; }
methods! { &'a mut Control => set_trigger_bank(v: u8) -> Done; }
traits! { Control: Debug }
traits! { ControlAddress: Clone Copy Debug PartialEq Eq }
methods! { ControlAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Control) -> Result<Vec<u8>, Error>;
    trigger_bank() -> Param<u8>;
}
traits! { Output: Clone Copy PartialEq Eq }
functions! { Output =>
    new() -> Output; view(b: &'a [u8]) -> Result<Output<&'a [u8; 86]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Output<&'a mut [u8; 86]>, Error>;
}
methods! { Output => into_bytes() -> [u8; 86]; }
traits! { Output: Default }
methods! { &'a Output =>
    as_bytes() -> &'a [u8; 86]; master_assign_kick() -> OutputAssign; master_assign_kick_raw() -> u8;
    master_assign_snare() -> OutputAssign; master_assign_snare_raw() -> u8; master_assign_tom1() -> OutputAssign;
    master_assign_tom1_raw() -> u8; master_assign_tom2() -> OutputAssign; master_assign_tom2_raw() -> u8;
    master_assign_tom3() -> OutputAssign; master_assign_tom3_raw() -> u8; master_assign_tom4() -> OutputAssign;
    master_assign_tom4_raw() -> u8; master_assign_hihat() -> OutputAssign; master_assign_hihat_raw() -> u8;
    master_assign_crash1() -> OutputAssign; master_assign_crash1_raw() -> u8; master_assign_crash2() -> OutputAssign;
    master_assign_crash2_raw() -> u8; master_assign_ride() -> OutputAssign; master_assign_ride_raw() -> u8;
    master_assign_aux() -> OutputAssign; master_assign_aux_raw() -> u8; master_assign_aux2() -> OutputAssign;
    master_assign_aux2_raw() -> u8; master_assign_aux3() -> OutputAssign; master_assign_aux3_raw() -> u8;
    master_assign_aux4() -> OutputAssign; master_assign_aux4_raw() -> u8; master_assign_bus_a() -> OutputAssign;
    master_assign_bus_a_raw() -> u8; master_assign_bus_b() -> OutputAssign; master_assign_bus_b_raw() -> u8;
    master_assign_bus_c() -> OutputAssign; master_assign_bus_c_raw() -> u8; master_assign_bus_d() -> OutputAssign;
    master_assign_bus_d_raw() -> u8; master_assign_bus_reverb() -> OutputAssign; master_assign_bus_reverb_raw() -> u8;
    master_assign_song() -> OutputAssign; master_assign_song_raw() -> u8; master_assign_click() -> OutputAssign;
    master_assign_click_raw() -> u8; master_assign_mix_in_bluetooth() -> OutputAssign;
    master_assign_mix_in_bluetooth_raw() -> u8; master_assign_usb_in_main() -> OutputAssign;
    master_assign_usb_in_main_raw() -> u8; master_assign_usb_in_sub() -> OutputAssign;
    master_assign_usb_in_sub_raw() -> u8; low_cut_freq() -> OutputLowCutFreq; low_cut_freq_raw() -> u8;
    master_low_cut() -> bool; master_low_cut_raw() -> u8; phones_low_cut() -> bool; phones_low_cut_raw() -> u8;
    master_assign_overhead() -> OutputAssign; master_assign_overhead_raw() -> u8; master_assign_room() -> OutputAssign;
    master_assign_room_raw() -> u8; master_assign_reverb() -> OutputAssign; master_assign_reverb_raw() -> u8;
    master_assign_kit_resonance() -> OutputAssign; master_assign_kit_resonance_raw() -> u8;
    master_phones_knob_type() -> KnobType; master_phones_knob_type_raw() -> u8; fixed_master_volume() -> MasterLevel;
    fixed_master_volume_raw() -> i16; ambience_volume() -> Level; ambience_volume_raw() -> i16; eq_switch() -> bool;
    eq_switch_raw() -> u8; eq_low_type() -> EqType; eq_low_type_raw() -> u8; eq_low_freq() -> LowFrequency;
    eq_low_freq_raw() -> u8; eq_low_q() -> Q; eq_low_q_raw() -> u8; eq_low_gain() -> i8; eq_low_gain_raw() -> i8;
    eq_high_type() -> EqType; eq_high_type_raw() -> u8; eq_high_freq() -> HighFrequency; eq_high_freq_raw() -> u8;
    eq_high_q() -> Q; eq_high_q_raw() -> u8; eq_high_gain() -> i8; eq_high_gain_raw() -> i8;
}
methods! { Output => into_owned() -> Output; }
methods! { &'a mut Output =>
    set_master_assign_kick(v: OutputAssign) -> Done; set_master_assign_snare(v: OutputAssign) -> Done;
    set_master_assign_tom1(v: OutputAssign) -> Done; set_master_assign_tom2(v: OutputAssign) -> Done;
    set_master_assign_tom3(v: OutputAssign) -> Done; set_master_assign_tom4(v: OutputAssign) -> Done;
    set_master_assign_hihat(v: OutputAssign) -> Done; set_master_assign_crash1(v: OutputAssign) -> Done;
    set_master_assign_crash2(v: OutputAssign) -> Done; set_master_assign_ride(v: OutputAssign) -> Done;
    set_master_assign_aux(v: OutputAssign) -> Done; set_master_assign_aux2(v: OutputAssign) -> Done;
    set_master_assign_aux3(v: OutputAssign) -> Done; set_master_assign_aux4(v: OutputAssign) -> Done;
    set_master_assign_bus_a(v: OutputAssign) -> Done; set_master_assign_bus_b(v: OutputAssign) -> Done;
    set_master_assign_bus_c(v: OutputAssign) -> Done; set_master_assign_bus_d(v: OutputAssign) -> Done;
    set_master_assign_bus_reverb(v: OutputAssign) -> Done; set_master_assign_song(v: OutputAssign) -> Done;
    set_master_assign_click(v: OutputAssign) -> Done; set_master_assign_mix_in_bluetooth(v: OutputAssign) -> Done;
    set_master_assign_usb_in_main(v: OutputAssign) -> Done; set_master_assign_usb_in_sub(v: OutputAssign) -> Done;
    set_low_cut_freq(v: OutputLowCutFreq) -> Done; set_master_low_cut(v: bool) -> Done;
    set_phones_low_cut(v: bool) -> Done; set_master_assign_overhead(v: OutputAssign) -> Done;
    set_master_assign_room(v: OutputAssign) -> Done; set_master_assign_reverb(v: OutputAssign) -> Done;
    set_master_assign_kit_resonance(v: OutputAssign) -> Done; set_master_phones_knob_type(v: KnobType) -> Done;
    set_fixed_master_volume(v: MasterLevel) -> Done; set_ambience_volume(v: Level) -> Done;
    set_eq_switch(v: bool) -> Done; set_eq_low_type(v: EqType) -> Done; set_eq_low_freq(v: LowFrequency) -> Done;
    set_eq_low_q(v: Q) -> Done; set_eq_low_gain(v: i8) -> Done; set_eq_high_type(v: EqType) -> Done;
    set_eq_high_freq(v: HighFrequency) -> Done; set_eq_high_q(v: Q) -> Done; set_eq_high_gain(v: i8) -> Done;
}
traits! { Output: Debug }
traits! { OutputAddress: Clone Copy Debug PartialEq Eq }
methods! { OutputAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Output) -> Result<Vec<u8>, Error>;
    master_assign_kick() -> Param<OutputAssign>; master_assign_snare() -> Param<OutputAssign>;
    master_assign_tom1() -> Param<OutputAssign>; master_assign_tom2() -> Param<OutputAssign>;
    master_assign_tom3() -> Param<OutputAssign>; master_assign_tom4() -> Param<OutputAssign>;
    master_assign_hihat() -> Param<OutputAssign>; master_assign_crash1() -> Param<OutputAssign>;
    master_assign_crash2() -> Param<OutputAssign>; master_assign_ride() -> Param<OutputAssign>;
    master_assign_aux() -> Param<OutputAssign>; master_assign_aux2() -> Param<OutputAssign>;
    master_assign_aux3() -> Param<OutputAssign>; master_assign_aux4() -> Param<OutputAssign>;
    master_assign_bus_a() -> Param<OutputAssign>; master_assign_bus_b() -> Param<OutputAssign>;
    master_assign_bus_c() -> Param<OutputAssign>; master_assign_bus_d() -> Param<OutputAssign>;
    master_assign_bus_reverb() -> Param<OutputAssign>; master_assign_song() -> Param<OutputAssign>;
    master_assign_click() -> Param<OutputAssign>; master_assign_mix_in_bluetooth() -> Param<OutputAssign>;
    master_assign_usb_in_main() -> Param<OutputAssign>; master_assign_usb_in_sub() -> Param<OutputAssign>;
    low_cut_freq() -> Param<OutputLowCutFreq>; master_low_cut() -> Param<bool>; phones_low_cut() -> Param<bool>;
    master_assign_overhead() -> Param<OutputAssign>; master_assign_room() -> Param<OutputAssign>;
    master_assign_reverb() -> Param<OutputAssign>; master_assign_kit_resonance() -> Param<OutputAssign>;
    master_phones_knob_type() -> Param<KnobType>; fixed_master_volume() -> Param<MasterLevel>;
    ambience_volume() -> Param<Level>; eq_switch() -> Param<bool>; eq_low_type() -> Param<EqType>;
    eq_low_freq() -> Param<LowFrequency>; eq_low_q() -> Param<Q>; eq_low_gain() -> Param<i8>;
    eq_high_type() -> Param<EqType>; eq_high_freq() -> Param<HighFrequency>; eq_high_q() -> Param<Q>;
    eq_high_gain() -> Param<i8>;
}
traits! { Current: Clone Copy PartialEq Eq }
functions! { Current =>
    new() -> Current; view(b: &'a [u8]) -> Result<Current<&'a [u8; 4]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Current<&'a mut [u8; 4]>, Error>;
}
methods! { Current => into_bytes() -> [u8; 4]; }
traits! { Current: Default }
methods! { &'a Current => as_bytes() -> &'a [u8; 4]; kit() -> u32; kit_raw() -> u16; }
methods! { Current => into_owned() -> Current; }
methods! { &'a mut Current => set_kit(v: u32) -> Done; }
traits! { Current: Debug }
traits! { CurrentAddress: Clone Copy Debug PartialEq Eq }
methods! { CurrentAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Current) -> Result<Vec<u8>, Error>;
    kit() -> Param<u32>;
}
traits! { FxName: Clone Copy Debug PartialEq Eq Hash }
variants! { FxName: A1 A2 B1 B2 C1 C2 D1 D2 }
const _: &[FxName] = FxName::ALL;
traits! { FxName: Display }
traits! { ZoneName: Clone Copy Debug PartialEq Eq Hash }
variants! { ZoneName:
    Kick SnareHead SnareRim Tom1Head Tom1Rim Tom2Head Tom2Rim Tom3Head Tom3Rim Tom4Head Tom4Rim HihatHead HihatRim
    Crash1Head Crash1Rim Crash2Head Crash2Rim RideHead RideEdge RideBell AuxHead AuxRim Aux2Head Aux2Rim Aux3Head
    Aux3Rim Aux4Head Aux4Rim
}
const _: &[ZoneName] = ZoneName::ALL;
traits! { ZoneName: Display }
traits! { PadName: Clone Copy Debug PartialEq Eq Hash }
variants! { PadName: Kick Snare Tom1 Tom2 Tom3 Tom4 Hihat Crash1 Crash2 Ride Aux Aux2 Aux3 Aux4 }
const _: &[PadName] = PadName::ALL;
traits! { PadName: Display }
traits! { BusName: Clone Copy Debug PartialEq Eq Hash }
variants! { BusName: A B C D }
const _: &[BusName] = BusName::ALL;
traits! { BusName: Display }
traits! { OutputAssign: Clone Copy Debug PartialEq Eq Hash }
variants! { OutputAssign: PhonesOnly PhonesPlusMasterLPlusR Raw(u8) }
traits! { OutputAssign: Display }
traits! { OutputLowCutFreq: Clone Copy Debug PartialEq }
variants! { OutputLowCutFreq: Number(f64) Raw(u8) }
traits! { OutputLowCutFreq: From<f64> }
traits! { OutputLowCutFreq: Display }
traits! { KnobType: Clone Copy Debug PartialEq Eq Hash }
variants! { KnobType: MasterPhones Phones Raw(u8) }
traits! { KnobType: Display }
traits! { MasterLevel: Clone Copy Debug PartialEq }
variants! { MasterLevel: MinusInf Number(f64) Raw(i16) }
traits! { MasterLevel: From<f64> }
traits! { MasterLevel: Display }
traits! { Level: Clone Copy Debug PartialEq }
variants! { Level: MinusInf Number(f64) Raw(i16) }
traits! { Level: From<f64> }
traits! { Level: Display }
traits! { EqType: Clone Copy Debug PartialEq Eq Hash }
variants! { EqType: Shelv Peak Raw(u8) }
traits! { EqType: Display }
traits! { LowFrequency: Clone Copy Debug PartialEq }
variants! { LowFrequency: Number(f64) Raw(u8) }
traits! { LowFrequency: From<f64> }
traits! { LowFrequency: Display }
traits! { Q: Clone Copy Debug PartialEq }
variants! { Q: Number(f64) Raw(u8) }
traits! { Q: From<f64> }
traits! { Q: Display }
traits! { HighFrequency: Clone Copy Debug PartialEq }
variants! { HighFrequency: Number(f64) Raw(u8) }
traits! { HighFrequency: From<f64> }
traits! { HighFrequency: Display }
traits! { ClickSound: Clone Copy Debug PartialEq Eq Hash }
variants! { ClickSound:
    Metronome Click Voice Beep1 Beep2 TekClick Sticks Claves WoodBlock Cowbell Agogo Triangle Tambourine Maracas Cabasa
    Raw(u8)
}
traits! { ClickSound: Display }
traits! { MiscMixInBluetoothGain: Clone Copy Debug PartialEq }
variants! { MiscMixInBluetoothGain: Number(f64) Raw(u8) }
traits! { MiscMixInBluetoothGain: From<f64> }
traits! { MiscMixInBluetoothGain: Display }
traits! { VolumeSelect: Clone Copy Debug PartialEq Eq Hash }
variants! { VolumeSelect: Off Backing Click Raw(u8) }
traits! { VolumeSelect: Display }
traits! { GlobalNameSize: Clone Copy Debug PartialEq Eq Hash }
variants! { GlobalNameSize: Small Medium Large Raw(u8) }
traits! { GlobalNameSize: Display }
traits! { TriggerBankHihatCcMax: Clone Copy Debug PartialEq }
variants! { TriggerBankHihatCcMax: Number(f64) Raw(u8) }
traits! { TriggerBankHihatCcMax: From<f64> }
traits! { TriggerBankHihatCcMax: Display }
traits! { GlobalSens: Clone Copy Debug PartialEq Eq Hash }
variants! { GlobalSens: Low Normal High Raw(u8) }
traits! { GlobalSens: Display }
traits! { Curve: Clone Copy Debug PartialEq Eq Hash }
variants! { Curve: Linear Exp1 Exp2 Log1 Log2 Spline Loud1 Loud2 Raw(u8) }
traits! { Curve: Display }
traits! { SensingExtNoiseCancel: Clone Copy Debug PartialEq Eq Hash }
variants! { SensingExtNoiseCancel: Off Number(u8) Raw(u8) }
traits! { SensingExtNoiseCancel: From<u8> }
traits! { SensingExtNoiseCancel: Display }
traits! { Step: Clone Copy Debug PartialEq Eq Hash }
variants! { Step: End Number(u8) Raw(i16) }
traits! { Step: From<u8> }
traits! { Step: Display }
traits! { LeverFunction: Clone Copy Debug PartialEq Eq Hash }
variants! { LeverFunction: StrainerOnOff FxControl FunctionOff Raw(u8) }
traits! { LeverFunction: Display }
traits! { KitImage: Clone Copy Debug PartialEq Eq Hash }
variants! { KitImage: Off On Global Raw(u8) }
traits! { KitImage: Display }
traits! { NameSize: Clone Copy Debug PartialEq Eq Hash }
variants! { NameSize: Small Medium Large Global Raw(u8) }
traits! { NameSize: Display }
traits! { Color: Clone Copy Debug PartialEq Eq Hash }
variants! { Color: White Red Green Blue LightBlue Pink Purple Orange Yellow Emerald Custom Raw(u8) }
traits! { Color: Display }
traits! { OverheadTemplate: Clone Copy Debug PartialEq Eq Hash }
variants! { OverheadTemplate: Natural Solid Chic Clear Warm Dry Deep Narrow Punchy Raw(u8) }
traits! { OverheadTemplate: Display }
traits! { StrainerMode: Clone Copy Debug PartialEq Eq Hash }
variants! { StrainerMode: Behavior AlwaysOn AlwaysOff Raw(u8) }
traits! { StrainerMode: Display }
traits! { ThrowSound: Clone Copy Debug PartialEq Eq Hash }
variants! { ThrowSound: Off Type1 Type2 Type3 Type4 Type5 Type6 Type7 Raw(u8) }
traits! { ThrowSound: Display }
traits! { KnobFunction: Clone Copy Debug PartialEq Eq Hash }
variants! { KnobFunction:
    Off Song BluetoothSong ClickTempo SnareBuzzVolume StrainerAdjust SnareTuning SnareMuffling LedBrightness
    LcdBrightness Raw(u8)
}
traits! { KnobFunction: Display }
traits! { SwitchFunction: Clone Copy Debug PartialEq Eq Hash }
variants! { SwitchFunction:
    Off DisplayStrainerKnobFunc SongTop SongPlayStop BluetoothPlayStop ClickPlayStop TapTempo SnareBuzzOnOff
    SnapshotSave AllSoundOff Raw(u8)
}
traits! { SwitchFunction: Display }
traits! { BusAOutput: Clone Copy Debug PartialEq Eq Hash }
variants! { BusAOutput: BusA APlusSendB InsertB APlusSendC InsertC APlusSendD InsertD Raw(u8) }
traits! { BusAOutput: Display }
traits! { BusBOutput: Clone Copy Debug PartialEq Eq Hash }
variants! { BusBOutput: BusB BPlusSendC InsertC BPlusSendD InsertD Raw(u8) }
traits! { BusBOutput: Display }
traits! { BusCOutput: Clone Copy Debug PartialEq Eq Hash }
variants! { BusCOutput: BusC CPlusSendD InsertD Raw(u8) }
traits! { BusCOutput: Display }
traits! { BusSelect: Clone Copy Debug PartialEq Eq Hash }
variants! { BusSelect: Off BusA BusB BusC BusD Raw(u8) }
traits! { BusSelect: Display }
traits! { LeverControl: Clone Copy Debug PartialEq Eq Hash }
variants! { LeverControl: Disable LeverOn LeverOff Raw(u8) }
traits! { LeverControl: Display }
traits! { Note: Clone Copy Debug PartialEq Eq Hash }
variants! { Note: Off Number(u8) Raw(u16) }
traits! { Note: From<u8> }
traits! { Note: Display }
traits! { Channel: Clone Copy Debug PartialEq Eq Hash }
variants! { Channel: Global Number(u8) Raw(u8) }
traits! { Channel: From<u8> }
traits! { Channel: Display }
traits! { CompType: Clone Copy Debug PartialEq Eq Hash }
variants! { CompType: Standard Fetcomp76 Raw(u8) }
traits! { CompType: Display }
traits! { MasterStandardTemplate: Clone Copy Debug PartialEq Eq Hash }
variants! { MasterStandardTemplate:
    SingleSoftComp SingleHardComp SingleLimiter SingleParallel N2BandSoftComp N2BandHardComp N2BandLimiter
    N2BandParallel Raw(u8)
}
traits! { MasterStandardTemplate: Display }
traits! { MasterFetTemplate: Clone Copy Debug PartialEq Eq Hash }
variants! { MasterFetTemplate: Presence Soft Mid Heavy Raw(u8) }
traits! { MasterFetTemplate: Display }
traits! { Frequency: Clone Copy Debug PartialEq }
variants! { Frequency: Number(f64) Raw(u8) }
traits! { Frequency: From<f64> }
traits! { Frequency: Display }
traits! { FxType: Clone Copy Debug PartialEq Eq Hash }
variants! { FxType:
    Thru Equalizer MidSideEq Spectrum Isolator LowBoost SuperFilter MultiModeFilter StepFilter Enhancer Exciter AutoWah
    Humanizer Phaser SmallPhaser Script90 Script100 StepPhaser MltStagePhaser InfinitePhaser Flanger Sbf325 StepFlanger
    Chorus HexaChorus TremChorus SpaceD Ce1 Sdd320 JunoChorus RingModulator Tremolo AutoPan Slicer Rotary VkRotary
    Overdrive Distortion TScream Fuzz ToneFattener HmsDistortion Saturator DrumSaturator WarmSaturator
    GuitarAmpSimulator EpAmpSimulator SpeakerSimulator Compressor Fetcomp78 MidSideCompressor Limiter Sustainer
    Transient Gate Delay ModDelay N2tapPanDelay N3tapPanDelay N4tapPanDelay MultiTapDelay ReverseDelay TimeCtrlDelay
    TapeEcho MidSideDelay BpmLooper LofiComp BitCrusher Phonograph PitchShifter N2vPitchShifter OdToChorus OdToFlanger
    OdToDelay DsToChorus DsToFlanger DsToDelay OdDsToTwah OdDsToAwah GtAmpToChorus GtAmpToFlanger GtAmpToPhaser
    GtAmpToDelay EpAmpToTremolo EpAmpToChorus EpAmpToFlanger EpAmpToPhaser EpAmpToDelay EhToChorus EhToFlanger
    EhToDelay ChoToDelay FlgToDelay ChoToFlanger JdMulti Raw(u8)
}
traits! { FxType: Display }
traits! { LayerMode: Clone Copy Debug PartialEq Eq Hash }
variants! { LayerMode: Mix Velocity HiHat Raw(u8) }
traits! { LayerMode: Display }
traits! { MuteGroup: Clone Copy Debug PartialEq Eq Hash }
variants! { MuteGroup: Off Number(u8) Raw(u8) }
traits! { MuteGroup: From<u8> }
traits! { MuteGroup: Display }
traits! { LowCut: Clone Copy Debug PartialEq }
variants! { LowCut: Off Number(f64) Raw(u8) }
traits! { LowCut: From<f64> }
traits! { LowCut: Display }
traits! { ZoneSnareBuzzSens: Clone Copy Debug PartialEq Eq Hash }
variants! { ZoneSnareBuzzSens: Off Number(u8) Raw(u8) }
traits! { ZoneSnareBuzzSens: From<u8> }
traits! { ZoneSnareBuzzSens: Display }
traits! { Routing: Clone Copy Debug PartialEq Eq Hash }
variants! { Routing:
    Drum DrumPlusSendBusA InsertToBusA DrumPlusSendBusB InsertToBusB DrumPlusSendBusC InsertToBusC DrumPlusSendBusD
    InsertToBusD Raw(u8)
}
traits! { Routing: Display }
traits! { PositionControl: Clone Copy Debug PartialEq Eq Hash }
variants! { PositionControl: Off On OnRimClickOff Raw(u8) }
traits! { PositionControl: Display }
traits! { PositionArea: Clone Copy Debug PartialEq Eq Hash }
variants! { PositionArea:
    InsideMinus5 InsideMinus4 InsideMinus3 InsideMinus2 InsideMinus1 Default OutsidePlus1 OutsidePlus2 OutsidePlus3
    OutsidePlus4 OutsidePlus5 Raw(u8)
}
traits! { PositionArea: Display }
traits! { OverheadFilter: Clone Copy Debug PartialEq Eq Hash }
variants! { OverheadFilter: Thru Filter1 Filter2 Filter3 Filter4 Filter5 Filter6 Raw(u8) }
traits! { OverheadFilter: Display }
traits! { ZoneBuzzMuffling: Clone Copy Debug PartialEq Eq Hash }
variants! { ZoneBuzzMuffling: Off Max Number(u8) Raw(u8) }
traits! { ZoneBuzzMuffling: From<u8> }
traits! { ZoneBuzzMuffling: Display }
traits! { TransientType: Clone Copy Debug PartialEq Eq Hash }
variants! { TransientType: Type1 Type2 Type3 Type4 Raw(u8) }
traits! { TransientType: Display }
traits! { AttackType: Clone Copy Debug PartialEq Eq Hash }
variants! { AttackType: Normal Wide1 Wide2 Raw(u8) }
traits! { AttackType: Display }
traits! { Enhancer: Clone Copy Debug PartialEq Eq Hash }
variants! { Enhancer: Off Normal Wide Raw(u8) }
traits! { Enhancer: Display }
traits! { Dynamics: Clone Copy Debug PartialEq Eq Hash }
variants! { Dynamics: Fixed Fade Raw(u8) }
traits! { Dynamics: Display }
traits! { SendScope: Clone Copy Debug PartialEq Eq Hash }
variants! { SendScope: Pad HeadRim Raw(u8) }
traits! { SendScope: Display }
traits! { SideChain: Clone Copy Debug PartialEq Eq Hash }
variants! { SideChain: Off BusAFx1 BusAFx2 BusBFx1 BusBFx2 BusCFx1 BusCFx2 BusDFx1 BusDFx2 Raw(u8) }
traits! { SideChain: Display }
traits! { HighLevel: Clone Copy Debug PartialEq }
variants! { HighLevel: MinusInf Number(f64) Raw(i16) }
traits! { HighLevel: From<f64> }
traits! { HighLevel: Display }
traits! { PadStandardTemplate: Clone Copy Debug PartialEq Eq Hash }
variants! { PadStandardTemplate: Kick1 Kick2 Snare1 Snare2 Tom1 Tom2 Cymbal1 Cymbal2 SoftComp HardComp Limiter Raw(u8) }
traits! { PadStandardTemplate: Display }
traits! { PadFetTemplate: Clone Copy Debug PartialEq Eq Hash }
variants! { PadFetTemplate:
    KickPresence KickSoft KickMid KickHeavy SnarePresence SnareSoft SnareMid SnareHeavy TomPresence TomSoft TomMid
    TomHeavy FloorTomSoft FloorTomMid FloorTomHeavy HiHatPresence HiHatSoft HiHatMid HiHatHeavy CymbalPresence
    CymbalSoft CymbalMid CymbalHeavy Raw(u8)
}
traits! { PadFetTemplate: Display }
traits! { GateMode: Clone Copy Debug PartialEq Eq Hash }
variants! { GateMode: Gate Duck Raw(u8) }
traits! { GateMode: Display }
traits! { RoomType: Clone Copy Debug PartialEq Eq Hash }
variants! { RoomType: Realistic Synthetic Raw(u8) }
traits! { RoomType: Display }
traits! { Ratio: Clone Copy Debug PartialEq Eq Hash }
variants! { Ratio: N1To1 N2To1 N3To1 N4To1 N8To1 N16To1 N32To1 InfTo1 Raw(u8) }
traits! { Ratio: Display }
traits! { Knee: Clone Copy Debug PartialEq Eq Hash }
variants! { Knee: Hard Soft1 Soft2 Soft3 Raw(u8) }
traits! { Knee: Display }
traits! { Attack: Clone Copy Debug PartialEq }
variants! { Attack: Number(f64) Raw(u8) }
traits! { Attack: From<f64> }
traits! { Attack: Display }
traits! { Width: Clone Copy Debug PartialEq Eq Hash }
variants! { Width: Default WidePlus1 WidePlus2 WidePlus3 WidePlus4 WidePlus5 WidePlus6 Raw(u8) }
traits! { Width: Display }
traits! { MicType: Clone Copy Debug PartialEq Eq Hash }
variants! { MicType: Natural Solid Chic Warm Clear Dry Narrow Punchy Raw(u8) }
traits! { MicType: Display }
traits! { FilterAType: Clone Copy Debug PartialEq Eq Hash }
variants! { FilterAType: Thru Hicut Locut Pkg Raw(u8) }
traits! { FilterAType: Display }
traits! { FilterBType: Clone Copy Debug PartialEq Eq Hash }
variants! { FilterBType: Thru Lpf Hpf Lsf Hsf Raw(u8) }
traits! { FilterBType: Display }
traits! { ReverbType: Clone Copy Debug PartialEq Eq Hash }
variants! { ReverbType: Td50Reverb Td50Room WarmHall Srv2000 Srv2000Nlr SimpleReverb LongReverb Raw(u8) }
traits! { ReverbType: Display }
traits! { DrumsType: Clone Copy Debug PartialEq Eq Hash }
variants! { DrumsType: StandardSet SmallSet Raw(u8) }
traits! { DrumsType: Display }
