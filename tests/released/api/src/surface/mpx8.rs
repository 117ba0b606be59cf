traits! { Kit: Clone Copy PartialEq Eq }
functions! { Kit =>
    new() -> Kit; view(b: &'a [u8]) -> Result<Kit<&'a [u8; 1536]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Kit<&'a mut [u8; 1536]>, Error>;
}
methods! { Kit => into_bytes() -> [u8; 1536]; }
traits! { Kit: Default }
methods! { &'a Kit => as_bytes() -> &'a [u8; 1536]; name() -> FixedText<16>; checksum() -> u8; verify() -> Done; }
methods! { Kit => into_owned() -> Kit; }
methods! { &'a mut Kit => set_name(v: &'a str) -> Done; seal() -> (); }
traits! { Kit: Debug }
methods! { &'a Kit => pad(i: usize) -> Result<KitPad<&'a [u8; 1536]>, Error>; }
methods! { &'a mut Kit => pad_mut(i: usize) -> Result<KitPad<&'a mut [u8; 1536]>, Error>; }
methods! { &'a Kit<&'a [u8; 1536]> => pad(i: usize) -> Result<KitPad<&'a [u8; 1536]>, Error>; }
methods! { &'a Kit<&'a mut [u8; 1536]> => pad(i: usize) -> Result<KitPad<&'a [u8; 1536]>, Error>; }
methods! { &'a mut Kit<&'a mut [u8; 1536]> => pad_mut(i: usize) -> Result<KitPad<&'a mut [u8; 1536]>, Error>; }
methods! { KitPad<&'a [u8; 1536]> => internal() -> InternalSound<&'a [u8; 88]>; card() -> CardSample<&'a [u8; 88]>; }
methods! { KitPad<&'a mut [u8; 1536]> =>
    internal() -> InternalSound<&'a mut [u8; 88]>; card() -> CardSample<&'a mut [u8; 88]>;
}
traits! { CardSample: Clone Copy PartialEq Eq }
functions! { CardSample =>
    new() -> CardSample; view(b: &'a [u8]) -> Result<CardSample<&'a [u8; 88]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<CardSample<&'a mut [u8; 88]>, Error>;
}
methods! { CardSample => into_bytes() -> [u8; 88]; }
traits! { CardSample: Default }
methods! { &'a CardSample =>
    as_bytes() -> &'a [u8; 88]; sample() -> FixedText<8>; level() -> u8; level_raw() -> u8; tune() -> i16;
    tune_raw() -> u8; pan() -> i16; pan_raw() -> u8; reverb() -> u8; reverb_raw() -> u8; note() -> u8;
    note_raw() -> u8; trigger() -> Trigger; trigger_raw() -> u8;
}
methods! { CardSample => into_owned() -> CardSample; }
methods! { &'a mut CardSample =>
    set_sample(v: &'a str) -> Done; set_level(v: u8) -> Done; set_tune(v: i16) -> Done; set_pan(v: i16) -> Done;
    set_reverb(v: u8) -> Done; set_note(v: u8) -> Done; set_trigger(v: Trigger) -> Done;
}
traits! { CardSample: Debug }
traits! { InternalSound: Clone Copy PartialEq Eq }
functions! { InternalSound =>
    new() -> InternalSound; view(b: &'a [u8]) -> Result<InternalSound<&'a [u8; 88]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<InternalSound<&'a mut [u8; 88]>, Error>;
}
methods! { InternalSound => into_bytes() -> [u8; 88]; }
traits! { InternalSound: Default }
methods! { &'a InternalSound =>
    as_bytes() -> &'a [u8; 88]; sample() -> FixedText<16>; sound_number() -> u8; sound_number_raw() -> u8;
    level() -> u8; level_raw() -> u8; tune() -> i16; tune_raw() -> u8; pan() -> i16; pan_raw() -> u8; reverb() -> u8;
    reverb_raw() -> u8; note() -> u8; note_raw() -> u8; trigger() -> Trigger; trigger_raw() -> u8;
}
methods! { InternalSound => into_owned() -> InternalSound; }
methods! { &'a mut InternalSound =>
    set_sample(v: &'a str) -> Done; set_sound_number(v: u8) -> Done; set_level(v: u8) -> Done;
    set_tune(v: i16) -> Done; set_pan(v: i16) -> Done; set_reverb(v: u8) -> Done; set_note(v: u8) -> Done;
    set_trigger(v: Trigger) -> Done;
}
traits! { InternalSound: Debug }
traits! { Trigger: Clone Copy Debug PartialEq Eq Hash }
variants! { Trigger: OneShot Hold Loop Raw(u8) }
traits! { Trigger: Display }
