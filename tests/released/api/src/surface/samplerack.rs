traits! { Kit: Clone Copy PartialEq Eq }
functions! { Kit =>
    new() -> Kit; view(b: &'a [u8]) -> Result<Kit<&'a [u8; 12416]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Kit<&'a mut [u8; 12416]>, Error>;
}
methods! { Kit => into_bytes() -> [u8; 12416]; }
traits! { Kit: Default }
methods! { &'a Kit => as_bytes() -> &'a [u8; 12416]; name() -> FixedText<16>; checksum() -> u8; verify() -> Done; }
methods! { Kit => into_owned() -> Kit; }
methods! { &'a mut Kit => set_name(v: &'a str) -> Done; seal() -> (); }
traits! { Kit: Debug }
methods! { &'a Kit => pad(w: PadName) -> KitPad<&'a [u8; 12416]>; }
methods! { &'a mut Kit => pad_mut(w: PadName) -> KitPad<&'a mut [u8; 12416]>; }
methods! { &'a Kit<&'a [u8; 12416]> => pad(w: PadName) -> KitPad<&'a [u8; 12416]>; }
methods! { &'a Kit<&'a mut [u8; 12416]> => pad(w: PadName) -> KitPad<&'a [u8; 12416]>; }
methods! { &'a mut Kit<&'a mut [u8; 12416]> => pad_mut(w: PadName) -> KitPad<&'a mut [u8; 12416]>; }
methods! { KitPad<&'a [u8; 12416]> =>
    internal() -> InternalSound<&'a [u8; 256]>; card() -> CardSamples<&'a [u8; 256]>;
}
methods! { KitPad<&'a mut [u8; 12416]> =>
    internal() -> InternalSound<&'a mut [u8; 256]>; card() -> CardSamples<&'a mut [u8; 256]>;
}
traits! { CardSamples: Clone Copy PartialEq Eq }
functions! { CardSamples =>
    new() -> CardSamples; view(b: &'a [u8]) -> Result<CardSamples<&'a [u8; 256]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<CardSamples<&'a mut [u8; 256]>, Error>;
}
methods! { CardSamples => into_bytes() -> [u8; 256]; }
traits! { CardSamples: Default }
methods! { &'a CardSamples =>
    as_bytes() -> &'a [u8; 256]; location() -> u8; location_raw() -> u8; sample() -> FixedText<16>;
    sound_number() -> u32; sound_number_raw() -> u16; level() -> u8; level_raw() -> u8; tune() -> i8; tune_raw() -> i8;
    pan() -> i8; pan_raw() -> i8; reverb() -> u8; reverb_raw() -> u8; note() -> u8; note_raw() -> u8; mode() -> Mode;
    mode_raw() -> u8; sensitivity() -> u8; sensitivity_raw() -> u8; mute_group() -> MuteGroup; mute_group_raw() -> u8;
}
methods! { CardSamples => into_owned() -> CardSamples; }
methods! { &'a mut CardSamples =>
    set_location(v: u8) -> Done; set_sample(v: &'a str) -> Done; set_sound_number(v: u32) -> Done;
    set_level(v: u8) -> Done; set_tune(v: i8) -> Done; set_pan(v: i8) -> Done; set_reverb(v: u8) -> Done;
    set_note(v: u8) -> Done; set_mode(v: Mode) -> Done; set_sensitivity(v: u8) -> Done;
    set_mute_group(v: MuteGroup) -> Done;
}
traits! { CardSamples: Debug }
methods! { &'a CardSamples => layer_a() -> Layer<&'a [u8; 32]>; layer_b() -> Layer<&'a [u8; 32]>; }
methods! { &'a mut CardSamples => layer_a_mut() -> Layer<&'a mut [u8; 32]>; layer_b_mut() -> Layer<&'a mut [u8; 32]>; }
methods! { &'a CardSamples<&'a [u8; 256]> => layer_a() -> Layer<&'a [u8; 32]>; layer_b() -> Layer<&'a [u8; 32]>; }
methods! { &'a CardSamples<&'a mut [u8; 256]> => layer_a() -> Layer<&'a [u8; 32]>; layer_b() -> Layer<&'a [u8; 32]>; }
methods! { &'a mut CardSamples<&'a mut [u8; 256]> =>
    layer_a_mut() -> Layer<&'a mut [u8; 32]>; layer_b_mut() -> Layer<&'a mut [u8; 32]>;
}
traits! { Layer: Clone Copy PartialEq Eq }
functions! { Layer =>
    new() -> Layer; view(b: &'a [u8]) -> Result<Layer<&'a [u8; 32]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Layer<&'a mut [u8; 32]>, Error>;
}
methods! { Layer => into_bytes() -> [u8; 32]; }
traits! { Layer: Default }
methods! { &'a Layer =>
    as_bytes() -> &'a [u8; 32]; velocity_min() -> u8; velocity_min_raw() -> u8; velocity_max() -> u8;
    velocity_max_raw() -> u8; sample() -> FixedText<8>;
}
methods! { Layer => into_owned() -> Layer; }
methods! { &'a mut Layer =>
    set_velocity_min(v: u8) -> Done; set_velocity_max(v: u8) -> Done; set_sample(v: &'a str) -> Done;
}
traits! { Layer: Debug }
traits! { InternalSound: Clone Copy PartialEq Eq }
functions! { InternalSound =>
    new() -> InternalSound; view(b: &'a [u8]) -> Result<InternalSound<&'a [u8; 256]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<InternalSound<&'a mut [u8; 256]>, Error>;
}
methods! { InternalSound => into_bytes() -> [u8; 256]; }
traits! { InternalSound: Default }
methods! { &'a InternalSound =>
    as_bytes() -> &'a [u8; 256]; location() -> u8; location_raw() -> u8; sample() -> FixedText<16>;
    sound_number() -> u32; sound_number_raw() -> u16; level() -> u8; level_raw() -> u8; tune() -> i8; tune_raw() -> i8;
    pan() -> i8; pan_raw() -> i8; reverb() -> u8; reverb_raw() -> u8; note() -> u8; note_raw() -> u8; mode() -> Mode;
    mode_raw() -> u8; sensitivity() -> u8; sensitivity_raw() -> u8; mute_group() -> MuteGroup; mute_group_raw() -> u8;
}
methods! { InternalSound => into_owned() -> InternalSound; }
methods! { &'a mut InternalSound =>
    set_location(v: u8) -> Done; set_sample(v: &'a str) -> Done; set_sound_number(v: u32) -> Done;
    set_level(v: u8) -> Done; set_tune(v: i8) -> Done; set_pan(v: i8) -> Done; set_reverb(v: u8) -> Done;
    set_note(v: u8) -> Done; set_mode(v: Mode) -> Done; set_sensitivity(v: u8) -> Done;
    set_mute_group(v: MuteGroup) -> Done;
}
traits! { InternalSound: Debug }
traits! { PadName: Clone Copy Debug PartialEq Eq Hash }
variants! { PadName:
    SnareA SnareB Tom1A Tom1B Tom2A Tom2B Tom3A Tom3B Crash1A Crash1B Crash2A Crash2B RideA Ride2 RideB Kick HihatAOpen
    HihatBOpen HihatAMid HihatBMid HihatAClosed HihatBClosed HihatChick HihatSplash
}
const _: &[PadName] = PadName::ALL;
traits! { PadName: Display }
traits! { Mode: Clone Copy Debug PartialEq Eq Hash }
variants! { Mode: Mono Poly Loop Stop Tempo Click Hat Raw(u8) }
traits! { Mode: Display }
traits! { MuteGroup: Clone Copy Debug PartialEq Eq Hash }
variants! { MuteGroup: Off Number(u8) Raw(u8) }
traits! { MuteGroup: From<u8> }
traits! { MuteGroup: Display }
