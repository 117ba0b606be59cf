traits! { InstrumentHead: Clone Copy PartialEq Eq }
functions! { InstrumentHead =>
    new() -> InstrumentHead; view(b: &'a [u8]) -> Result<InstrumentHead<&'a [u8; 44]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<InstrumentHead<&'a mut [u8; 44]>, Error>;
}
methods! { InstrumentHead => into_bytes() -> [u8; 44]; }
traits! { InstrumentHead: Default }
methods! { &'a InstrumentHead =>
    as_bytes() -> &'a [u8; 44]; group() -> Group; group_raw() -> u8; level() -> u8; level_raw() -> u8; pan() -> i8;
    pan_raw() -> i8; decay() -> u8; decay_raw() -> u8; tune() -> i8; tune_raw() -> i8; fine() -> i8; fine_raw() -> i8;
    cutoff() -> u8; cutoff_raw() -> u8; filter_type() -> FilterType; filter_type_raw() -> u8; velocity_decay() -> i8;
    velocity_decay_raw() -> i8; velocity_pitch() -> i8; velocity_pitch_raw() -> i8; velocity_filter() -> i8;
    velocity_filter_raw() -> i8; velocity_level() -> i8; velocity_level_raw() -> i8; velocity_min() -> u8;
    velocity_min_raw() -> u8; velocity_max() -> u8; velocity_max_raw() -> u8; r#loop() -> bool; loop_raw() -> u8;
    cycle() -> Cycle; cycle_raw() -> u8;
}
methods! { InstrumentHead => into_owned() -> InstrumentHead; }
methods! { &'a mut InstrumentHead =>
    set_group(v: Group) -> Done; set_level(v: u8) -> Done; set_pan(v: i8) -> Done; set_decay(v: u8) -> Done;
    set_tune(v: i8) -> Done; set_fine(v: i8) -> Done; set_cutoff(v: u8) -> Done;
    set_filter_type(v: FilterType) -> Done; set_velocity_decay(v: i8) -> Done; set_velocity_pitch(v: i8) -> Done;
    set_velocity_filter(v: i8) -> Done; set_velocity_level(v: i8) -> Done; set_velocity_min(v: u8) -> Done;
    set_velocity_max(v: u8) -> Done; set_loop(v: bool) -> Done; set_cycle(v: Cycle) -> Done;
}
traits! { InstrumentHead: Debug }
traits! { Instrument: Clone Debug PartialEq Eq }
fields! { Instrument => sample: Vec<Sample>; strings: StringTable; }
functions! { Instrument => new() -> Instrument; read(b: &'a [u8]) -> Result<Instrument, Error>; }
methods! { &'a Instrument => write() -> Result<Vec<u8>, Error>; }
traits! { Instrument: Default }
traits! { Instrument: Deref }
traits! { Instrument: DerefMut }
traits! { Sample: Clone Copy PartialEq Eq }
functions! { Sample =>
    new() -> Sample; view(b: &'a [u8]) -> Result<Sample<&'a [u8; 28]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Sample<&'a mut [u8; 28]>, Error>;
}
methods! { Sample => into_bytes() -> [u8; 28]; }
traits! { Sample: Default }
methods! { &'a Sample =>
    as_bytes() -> &'a [u8; 28]; file() -> usize; velocity_min() -> u8; velocity_min_raw() -> u8; velocity_max() -> u8;
    velocity_max_raw() -> u8; round_robin() -> i8; round_robin_raw() -> i8; pedal_min() -> u8; pedal_min_raw() -> u8;
    pedal_max() -> u8; pedal_max_raw() -> u8;
}
methods! { Sample => into_owned() -> Sample; }
methods! { &'a mut Sample =>
    set_file(v: usize) -> Done; set_velocity_min(v: u8) -> Done; set_velocity_max(v: u8) -> Done;
    set_round_robin(v: i8) -> Done; set_pedal_min(v: u8) -> Done; set_pedal_max(v: u8) -> Done;
}
traits! { Sample: Debug }
traits! { Group: Clone Copy Debug PartialEq Eq Hash }
variants! { Group:
    Kick Snare Tom HiHat Crash Ride ElectronicKick ElectronicSnare ElectronicTom Percussion Ethnic Orchestral
    ElectronicPercussion ClapsAndEffects Melodic Raw(u8)
}
traits! { Group: Display }
traits! { FilterType: Clone Copy Debug PartialEq Eq Hash }
variants! { FilterType: LowPass HighPass Raw(u8) }
traits! { FilterType: Display }
traits! { Cycle: Clone Copy Debug PartialEq Eq Hash }
variants! { Cycle: RoundRobin Random Raw(u8) }
traits! { Cycle: Display }
