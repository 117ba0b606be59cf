traits! { FileHead: Clone Copy PartialEq Eq }
functions! { FileHead =>
    new() -> FileHead; view(b: &'a [u8]) -> Result<FileHead<&'a [u8; 12]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<FileHead<&'a mut [u8; 12]>, Error>;
}
methods! { FileHead => into_bytes() -> [u8; 12]; }
traits! { FileHead: Default }
methods! { &'a FileHead => as_bytes() -> &'a [u8; 12]; mode() -> u8; mode_raw() -> u8; }
methods! { FileHead => into_owned() -> FileHead; }
methods! { &'a mut FileHead => set_mode(v: u8) -> Done; }
traits! { FileHead: Debug }
traits! { File: Clone Debug PartialEq Eq }
fields! { File =>
    strings: StringTable; title: Vec<u8>; levels: Vec<i16>; track: Vec<Track>; info: Info; rest: Vec<u8>;
}
functions! { File =>
    new() -> File; read(b: &'a [u8]) -> Result<File, Error>; read_unverified(b: &'a [u8]) -> Result<File, Error>;
}
methods! { &'a File => write() -> Result<Vec<u8>, Error>; }
traits! { File: Default }
traits! { File: Deref }
traits! { File: DerefMut }
traits! { InfoHead: Clone Copy PartialEq Eq }
functions! { InfoHead =>
    new() -> InfoHead; view(b: &'a [u8]) -> Result<InfoHead<&'a [u8; 1]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<InfoHead<&'a mut [u8; 1]>, Error>;
}
methods! { InfoHead => into_bytes() -> [u8; 1]; }
traits! { InfoHead: Default }
methods! { &'a InfoHead => as_bytes() -> &'a [u8; 1]; }
methods! { InfoHead => into_owned() -> InfoHead; }
traits! { InfoHead: Debug }
traits! { Info: Clone Debug PartialEq Eq }
fields! { Info => comment: Vec<u8>; }
functions! { Info => new() -> Info; }
traits! { Info: Default }
traits! { Info: Deref }
traits! { Info: DerefMut }
traits! { TrackHead: Clone Copy PartialEq Eq }
functions! { TrackHead =>
    new() -> TrackHead; view(b: &'a [u8]) -> Result<TrackHead<&'a [u8; 2]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<TrackHead<&'a mut [u8; 2]>, Error>;
}
methods! { TrackHead => into_bytes() -> [u8; 2]; }
traits! { TrackHead: Default }
methods! { &'a TrackHead => as_bytes() -> &'a [u8; 2]; tag() -> Option<usize>; }
methods! { TrackHead => into_owned() -> TrackHead; }
methods! { &'a mut TrackHead => set_tag(v: Option<usize>) -> Done; }
traits! { TrackHead: Debug }
traits! { Track: Clone Debug PartialEq Eq }
fields! { Track => notes: Vec<u8>; }
functions! { Track => new() -> Track; }
traits! { Track: Default }
traits! { Track: Deref }
traits! { Track: DerefMut }
