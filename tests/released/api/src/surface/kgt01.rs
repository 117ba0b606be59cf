traits! { ModuleHead: Clone Copy PartialEq Eq }
functions! { ModuleHead =>
    new() -> ModuleHead; view(b: &'a [u8]) -> Result<ModuleHead<&'a [u8; 18]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<ModuleHead<&'a mut [u8; 18]>, Error>;
}
methods! { ModuleHead => into_bytes() -> [u8; 18]; }
traits! { ModuleHead: Default }
methods! { &'a ModuleHead =>
    as_bytes() -> &'a [u8; 18]; volume() -> u16; volume_raw() -> u16; bpm() -> u16; bpm_raw() -> u16; rows() -> u8;
    rows_raw() -> u8;
}
methods! { ModuleHead => into_owned() -> ModuleHead; }
methods! { &'a mut ModuleHead => set_volume(v: u16) -> Done; set_bpm(v: u16) -> Done; set_rows(v: u8) -> Done; }
traits! { ModuleHead: Debug }
traits! { Module: Clone Debug PartialEq Eq }
fields! { Module =>
    channel_volumes: Vec<u8>; order: Vec<u16>; name: Vec<u8>; sample: Vec<Sample>; instrument: Vec<Instrument>;
    pattern: Vec<Pattern>;
}
functions! { Module => new() -> Module; read(b: &'a [u8]) -> Result<Module, Error>; }
methods! { &'a Module => write() -> Result<Vec<u8>, Error>; }
traits! { Module: Default }
traits! { Module: Deref }
traits! { Module: DerefMut }
traits! { PatternHead: Clone Copy PartialEq Eq }
functions! { PatternHead =>
    new() -> PatternHead; view(b: &'a [u8]) -> Result<PatternHead<&'a [u8; 1]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<PatternHead<&'a mut [u8; 1]>, Error>;
}
methods! { PatternHead => into_bytes() -> [u8; 1]; }
traits! { PatternHead: Default }
methods! { &'a PatternHead => as_bytes() -> &'a [u8; 1]; }
methods! { PatternHead => into_owned() -> PatternHead; }
traits! { PatternHead: Debug }
traits! { Pattern: Clone Debug PartialEq Eq }
fields! { Pattern => data: Vec<u8>; }
functions! { Pattern => new() -> Pattern; }
traits! { Pattern: Default }
traits! { Pattern: Deref }
traits! { Pattern: DerefMut }
traits! { InstrumentHead: Clone Copy PartialEq Eq }
functions! { InstrumentHead =>
    new() -> InstrumentHead; view(b: &'a [u8]) -> Result<InstrumentHead<&'a [u8; 268]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<InstrumentHead<&'a mut [u8; 268]>, Error>;
}
methods! { InstrumentHead => into_bytes() -> [u8; 268]; }
traits! { InstrumentHead: Default }
methods! { &'a InstrumentHead =>
    as_bytes() -> &'a [u8; 268]; name() -> FixedText<25>; new_note_action() -> NoteAction; new_note_action_raw() -> u8;
    duplicate_check_type() -> DuplicateCheck; duplicate_check_type_raw() -> u8; duplicate_check_action() -> NoteAction;
    duplicate_check_action_raw() -> u8; volume() -> u8; volume_raw() -> u8; fadeout() -> u8; fadeout_raw() -> u8;
}
methods! { InstrumentHead => into_owned() -> InstrumentHead; }
methods! { &'a mut InstrumentHead =>
    set_name(v: &'a str) -> Done; set_new_note_action(v: NoteAction) -> Done;
    set_duplicate_check_type(v: DuplicateCheck) -> Done; set_duplicate_check_action(v: NoteAction) -> Done;
    set_volume(v: u8) -> Done; set_fadeout(v: u8) -> Done;
}
traits! { InstrumentHead: Debug }
methods! { &'a InstrumentHead => keyboard(i: usize) -> Result<Key<&'a [u8; 2]>, Error>; }
methods! { &'a mut InstrumentHead => keyboard_mut(i: usize) -> Result<Key<&'a mut [u8; 2]>, Error>; }
methods! { &'a InstrumentHead<&'a [u8; 268]> => keyboard(i: usize) -> Result<Key<&'a [u8; 2]>, Error>; }
methods! { &'a InstrumentHead<&'a mut [u8; 268]> => keyboard(i: usize) -> Result<Key<&'a [u8; 2]>, Error>; }
methods! { &'a mut InstrumentHead<&'a mut [u8; 268]> => keyboard_mut(i: usize) -> Result<Key<&'a mut [u8; 2]>, Error>; }
traits! { Instrument: Clone Debug PartialEq Eq }
fields! { Instrument => volume_envelope: LevelEnvelope; pan_envelope: SignedEnvelope; pitch_envelope: SignedEnvelope; }
functions! { Instrument => new() -> Instrument; }
traits! { Instrument: Default }
traits! { Instrument: Deref }
traits! { Instrument: DerefMut }
traits! { SignedEnvelopeHead: Clone Copy PartialEq Eq }
functions! { SignedEnvelopeHead =>
    new() -> SignedEnvelopeHead; view(b: &'a [u8]) -> Result<SignedEnvelopeHead<&'a [u8; 6]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<SignedEnvelopeHead<&'a mut [u8; 6]>, Error>;
}
methods! { SignedEnvelopeHead => into_bytes() -> [u8; 6]; }
traits! { SignedEnvelopeHead: Default }
methods! { &'a SignedEnvelopeHead =>
    as_bytes() -> &'a [u8; 6]; enabled() -> bool; enabled_raw() -> u8; r#loop() -> bool; loop_raw() -> u8;
    sustain_loop() -> bool; sustain_loop_raw() -> u8; loop_start() -> u8; loop_start_raw() -> u8; loop_length() -> u8;
    loop_length_raw() -> u8; sustain_start() -> u8; sustain_start_raw() -> u8; sustain_length() -> u8;
    sustain_length_raw() -> u8;
}
methods! { SignedEnvelopeHead => into_owned() -> SignedEnvelopeHead; }
methods! { &'a mut SignedEnvelopeHead =>
    set_enabled(v: bool) -> Done; set_loop(v: bool) -> Done; set_sustain_loop(v: bool) -> Done;
    set_loop_start(v: u8) -> Done; set_loop_length(v: u8) -> Done; set_sustain_start(v: u8) -> Done;
    set_sustain_length(v: u8) -> Done;
}
traits! { SignedEnvelopeHead: Debug }
traits! { SignedEnvelope: Clone Debug PartialEq Eq }
fields! { SignedEnvelope => nodes: Vec<SignedNode>; }
functions! { SignedEnvelope => new() -> SignedEnvelope; }
traits! { SignedEnvelope: Default }
traits! { SignedEnvelope: Deref }
traits! { SignedEnvelope: DerefMut }
traits! { SignedNode: Clone Copy PartialEq Eq }
functions! { SignedNode =>
    new() -> SignedNode; view(b: &'a [u8]) -> Result<SignedNode<&'a [u8; 3]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<SignedNode<&'a mut [u8; 3]>, Error>;
}
methods! { SignedNode => into_bytes() -> [u8; 3]; }
traits! { SignedNode: Default }
methods! { &'a SignedNode =>
    as_bytes() -> &'a [u8; 3]; value() -> i8; value_raw() -> i8; time() -> u16; time_raw() -> u16;
}
methods! { SignedNode => into_owned() -> SignedNode; }
methods! { &'a mut SignedNode => set_value(v: i8) -> Done; set_time(v: u16) -> Done; }
traits! { SignedNode: Debug }
traits! { LevelEnvelopeHead: Clone Copy PartialEq Eq }
functions! { LevelEnvelopeHead =>
    new() -> LevelEnvelopeHead; view(b: &'a [u8]) -> Result<LevelEnvelopeHead<&'a [u8; 6]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<LevelEnvelopeHead<&'a mut [u8; 6]>, Error>;
}
methods! { LevelEnvelopeHead => into_bytes() -> [u8; 6]; }
traits! { LevelEnvelopeHead: Default }
methods! { &'a LevelEnvelopeHead =>
    as_bytes() -> &'a [u8; 6]; enabled() -> bool; enabled_raw() -> u8; r#loop() -> bool; loop_raw() -> u8;
    sustain_loop() -> bool; sustain_loop_raw() -> u8; loop_start() -> u8; loop_start_raw() -> u8; loop_length() -> u8;
    loop_length_raw() -> u8; sustain_start() -> u8; sustain_start_raw() -> u8; sustain_length() -> u8;
    sustain_length_raw() -> u8;
}
methods! { LevelEnvelopeHead => into_owned() -> LevelEnvelopeHead; }
methods! { &'a mut LevelEnvelopeHead =>
    set_enabled(v: bool) -> Done; set_loop(v: bool) -> Done; set_sustain_loop(v: bool) -> Done;
    set_loop_start(v: u8) -> Done; set_loop_length(v: u8) -> Done; set_sustain_start(v: u8) -> Done;
    set_sustain_length(v: u8) -> Done;
}
traits! { LevelEnvelopeHead: Debug }
traits! { LevelEnvelope: Clone Debug PartialEq Eq }
fields! { LevelEnvelope => nodes: Vec<LevelNode>; }
functions! { LevelEnvelope => new() -> LevelEnvelope; }
traits! { LevelEnvelope: Default }
traits! { LevelEnvelope: Deref }
traits! { LevelEnvelope: DerefMut }
traits! { LevelNode: Clone Copy PartialEq Eq }
functions! { LevelNode =>
    new() -> LevelNode; view(b: &'a [u8]) -> Result<LevelNode<&'a [u8; 3]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<LevelNode<&'a mut [u8; 3]>, Error>;
}
methods! { LevelNode => into_bytes() -> [u8; 3]; }
traits! { LevelNode: Default }
methods! { &'a LevelNode =>
    as_bytes() -> &'a [u8; 3]; value() -> u8; value_raw() -> u8; time() -> u16; time_raw() -> u16;
}
methods! { LevelNode => into_owned() -> LevelNode; }
methods! { &'a mut LevelNode => set_value(v: u8) -> Done; set_time(v: u16) -> Done; }
traits! { LevelNode: Debug }
traits! { Key: Clone Copy PartialEq Eq }
functions! { Key =>
    new() -> Key; view(b: &'a [u8]) -> Result<Key<&'a [u8; 2]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Key<&'a mut [u8; 2]>, Error>;
}
methods! { Key => into_bytes() -> [u8; 2]; }
traits! { Key: Default }
methods! { &'a Key => as_bytes() -> &'a [u8; 2]; note() -> u8; note_raw() -> u8; sample() -> u8; sample_raw() -> u8; }
methods! { Key => into_owned() -> Key; }
methods! { &'a mut Key => set_note(v: u8) -> Done; set_sample(v: u8) -> Done; }
traits! { Key: Debug }
traits! { SampleHead: Clone Copy PartialEq Eq }
functions! { SampleHead =>
    new() -> SampleHead; view(b: &'a [u8]) -> Result<SampleHead<&'a [u8; 30]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<SampleHead<&'a mut [u8; 30]>, Error>;
}
methods! { SampleHead => into_bytes() -> [u8; 30]; }
traits! { SampleHead: Default }
methods! { &'a SampleHead =>
    as_bytes() -> &'a [u8; 30]; volume() -> u8; volume_raw() -> u8; r#loop() -> bool; loop_raw() -> u8;
    sustain_loop() -> bool; sustain_loop_raw() -> u8; ping_pong_loop() -> bool; ping_pong_loop_raw() -> u8;
    ping_pong_sustain_loop() -> bool; ping_pong_sustain_loop_raw() -> u8; c5_rate() -> u32; c5_rate_raw() -> u32;
    loop_start() -> u32; loop_start_raw() -> u32; loop_length() -> u32; loop_length_raw() -> u32;
    sustain_start() -> u32; sustain_start_raw() -> u32; sustain_length() -> u32; sustain_length_raw() -> u32;
    vibrato_speed() -> u16; vibrato_speed_raw() -> u16; vibrato_waveform() -> u8; vibrato_waveform_raw() -> u8;
    vibrato_depth() -> u8; vibrato_depth_raw() -> u8; vibrato_rate() -> u8; vibrato_rate_raw() -> u8;
}
methods! { SampleHead => into_owned() -> SampleHead; }
methods! { &'a mut SampleHead =>
    set_volume(v: u8) -> Done; set_loop(v: bool) -> Done; set_sustain_loop(v: bool) -> Done;
    set_ping_pong_loop(v: bool) -> Done; set_ping_pong_sustain_loop(v: bool) -> Done; set_c5_rate(v: u32) -> Done;
    set_loop_start(v: u32) -> Done; set_loop_length(v: u32) -> Done; set_sustain_start(v: u32) -> Done;
    set_sustain_length(v: u32) -> Done; set_vibrato_speed(v: u16) -> Done; set_vibrato_waveform(v: u8) -> Done;
    set_vibrato_depth(v: u8) -> Done; set_vibrato_rate(v: u8) -> Done;
}
traits! { SampleHead: Debug }
traits! { Sample: Clone Debug PartialEq Eq }
fields! { Sample => data: Vec<u8>; }
functions! { Sample => new() -> Sample; }
traits! { Sample: Default }
traits! { Sample: Deref }
traits! { Sample: DerefMut }
traits! { NoteAction: Clone Copy Debug PartialEq Eq Hash }
variants! { NoteAction: Cut Continue NoteOff NoteFade Raw(u8) }
traits! { NoteAction: Display }
traits! { DuplicateCheck: Clone Copy Debug PartialEq Eq Hash }
variants! { DuplicateCheck: Off Note Sample Instrument Raw(u8) }
traits! { DuplicateCheck: Display }
