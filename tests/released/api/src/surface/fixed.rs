traits! { Kit: Clone Copy PartialEq Eq }
functions! { Kit =>
    new() -> Kit; view(b: &'a [u8]) -> Result<Kit<&'a [u8; 256]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Kit<&'a mut [u8; 256]>, Error>;
}
methods! { Kit => into_bytes() -> [u8; 256]; }
traits! { Kit: Default }
methods! { &'a Kit =>
    as_bytes() -> &'a [u8; 256]; name() -> FixedText<10>; note_pad() -> FixedText<4>; label() -> FixedText<4>;
    tone_cutoff() -> KitToneCutoff; tone_cutoff_raw() -> u8; tone_gain() -> f64; tone_gain_raw() -> i8;
    mode() -> KitMode; mode_raw() -> u8; tail_ms() -> u16; tail_ms_raw() -> u16; on() -> bool; on_raw() -> u8;
    pan() -> i8; pan_raw() -> u8; steps() -> [KitSteps; 6]; send_left() -> u8; send_left_raw() -> u8;
    send_right() -> u8; send_right_raw() -> u8; slot_1() -> u8; slot_1_raw() -> u8; slot_2() -> u8; slot_2_raw() -> u8;
    slot_3() -> u8; slot_3_raw() -> u8; blob() -> &'a [u8; 3]; checksum() -> u16; verify() -> Done;
}
methods! { Kit => into_owned() -> Kit; }
methods! { &'a mut Kit =>
    set_name(v: &'a str) -> Done; set_note_pad(v: &'a str) -> Done; set_label(v: &'a str) -> Done;
    set_tone_cutoff(v: KitToneCutoff) -> Done; set_tone_gain(v: f64) -> Done; set_mode(v: KitMode) -> Done;
    set_tail_ms(v: u16) -> Done; set_on(v: bool) -> Done; set_pan(v: i8) -> Done; set_steps(v: &'a [KitSteps]) -> Done;
    set_send_left(v: u8) -> Done; set_send_right(v: u8) -> Done; set_slot_1(v: u8) -> Done; set_slot_2(v: u8) -> Done;
    set_slot_3(v: u8) -> Done; set_blob(v: &'a [u8; 3]) -> Done; seal() -> ();
}
traits! { Kit: Debug }
methods! { &'a Kit =>
    drum(w: DrumName) -> KitDrum<&'a [u8; 256]>; pad(i: usize) -> Result<Key<&'a [u8; 1]>, Error>;
    keys(i: usize) -> Result<Key<&'a [u8; 1]>, Error>; range() -> Span<&'a [u8; 2]>;
}
methods! { &'a mut Kit =>
    drum_mut(w: DrumName) -> KitDrum<&'a mut [u8; 256]>; pad_mut(i: usize) -> Result<Key<&'a mut [u8; 1]>, Error>;
    keys_mut(i: usize) -> Result<Key<&'a mut [u8; 1]>, Error>; range_mut() -> Span<&'a mut [u8; 2]>;
}
methods! { &'a Kit<&'a [u8; 256]> =>
    drum(w: DrumName) -> KitDrum<&'a [u8; 256]>; pad(i: usize) -> Result<Key<&'a [u8; 1]>, Error>;
    keys(i: usize) -> Result<Key<&'a [u8; 1]>, Error>; range() -> Span<&'a [u8; 2]>;
}
methods! { &'a Kit<&'a mut [u8; 256]> =>
    drum(w: DrumName) -> KitDrum<&'a [u8; 256]>; pad(i: usize) -> Result<Key<&'a [u8; 1]>, Error>;
    keys(i: usize) -> Result<Key<&'a [u8; 1]>, Error>; range() -> Span<&'a [u8; 2]>;
}
methods! { &'a mut Kit<&'a mut [u8; 256]> =>
    drum_mut(w: DrumName) -> KitDrum<&'a mut [u8; 256]>; pad_mut(i: usize) -> Result<Key<&'a mut [u8; 1]>, Error>;
    keys_mut(i: usize) -> Result<Key<&'a mut [u8; 1]>, Error>; range_mut() -> Span<&'a mut [u8; 2]>;
}
methods! { KitDrum<&'a [u8; 256]> => common() -> Drum<&'a [u8; 20]>; zone() -> Zone<&'a [u8; 6]>; }
methods! { KitDrum<&'a mut [u8; 256]> => common() -> Drum<&'a mut [u8; 20]>; zone() -> Zone<&'a mut [u8; 6]>; }
traits! { Span: Clone Copy PartialEq Eq }
functions! { Span =>
    new() -> Span; view(b: &'a [u8]) -> Result<Span<&'a [u8; 2]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Span<&'a mut [u8; 2]>, Error>;
}
methods! { Span => into_bytes() -> [u8; 2]; }
traits! { Span: Default }
methods! { &'a Span => as_bytes() -> &'a [u8; 2]; low() -> u8; low_raw() -> u8; high() -> u8; high_raw() -> u8; }
methods! { Span => into_owned() -> Span; }
methods! { &'a mut Span => set_low(v: u8) -> Done; set_high(v: u8) -> Done; }
traits! { Span: Debug }
traits! { Key: Clone Copy PartialEq Eq }
functions! { Key =>
    new() -> Key; view(b: &'a [u8]) -> Result<Key<&'a [u8; 1]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Key<&'a mut [u8; 1]>, Error>;
}
methods! { Key => into_bytes() -> [u8; 1]; }
traits! { Key: Default }
methods! { &'a Key => as_bytes() -> &'a [u8; 1]; note() -> u8; note_raw() -> u8; }
methods! { Key => into_owned() -> Key; }
methods! { &'a mut Key => set_note(v: u8) -> Done; }
traits! { Key: Debug }
traits! { Zone: Clone Copy PartialEq Eq }
functions! { Zone =>
    new() -> Zone; view(b: &'a [u8]) -> Result<Zone<&'a [u8; 6]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Zone<&'a mut [u8; 6]>, Error>;
}
methods! { Zone => into_bytes() -> [u8; 6]; }
traits! { Zone: Default }
methods! { &'a Zone =>
    as_bytes() -> &'a [u8; 6]; low() -> u8; low_raw() -> u8; high() -> u8; high_raw() -> u8; note() -> u8;
    note_raw() -> u8; sample() -> FixedText<3>;
}
methods! { Zone => into_owned() -> Zone; }
methods! { &'a mut Zone =>
    set_low(v: u8) -> Done; set_high(v: u8) -> Done; set_note(v: u8) -> Done; set_sample(v: &'a str) -> Done;
}
traits! { Zone: Debug }
traits! { Drum: Clone Copy PartialEq Eq }
functions! { Drum =>
    new() -> Drum; view(b: &'a [u8]) -> Result<Drum<&'a [u8; 20]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Drum<&'a mut [u8; 20]>, Error>;
}
methods! { Drum => into_bytes() -> [u8; 20]; }
traits! { Drum: Default }
methods! { &'a Drum =>
    as_bytes() -> &'a [u8; 20]; sample() -> FixedText<8>; preset() -> FixedText<4>; note() -> u8; note_raw() -> u8;
    other_note() -> u8; other_note_raw() -> u8; level() -> u8; level_raw() -> u8; low() -> u8; low_raw() -> u8;
    high() -> u8; high_raw() -> u8;
}
methods! { Drum => into_owned() -> Drum; }
methods! { &'a mut Drum =>
    set_sample(v: &'a str) -> Done; set_preset(v: &'a str) -> Done; set_note(v: u8) -> Done;
    set_other_note(v: u8) -> Done; set_level(v: u8) -> Done; set_low(v: u8) -> Done; set_high(v: u8) -> Done;
}
traits! { Drum: Debug }
traits! { DrumName: Clone Copy Debug PartialEq Eq Hash }
variants! { DrumName: Kick Snare Hat }
const _: &[DrumName] = DrumName::ALL;
traits! { DrumName: Display }
traits! { KitToneCutoff: Clone Copy Debug PartialEq }
variants! { KitToneCutoff: Off Number(f64) Raw(u8) }
traits! { KitToneCutoff: From<f64> }
traits! { KitToneCutoff: Display }
traits! { KitMode: Clone Copy Debug PartialEq Eq Hash }
variants! { KitMode: OneShot Loop Raw(u8) }
traits! { KitMode: Display }
traits! { KitSteps: Clone Copy Debug PartialEq Eq Hash }
variants! { KitSteps: End Number(u8) Raw(u8) }
traits! { KitSteps: From<u8> }
traits! { KitSteps: Display }
