traits! { FileHead: Clone Copy PartialEq Eq }
functions! { FileHead =>
    new() -> FileHead; view(b: &'a [u8]) -> Result<FileHead<&'a [u8; 88]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<FileHead<&'a mut [u8; 88]>, Error>;
}
methods! { FileHead => into_bytes() -> [u8; 88]; }
traits! { FileHead: Default }
methods! { &'a FileHead =>
    as_bytes() -> &'a [u8; 88]; u8() -> u8; u8_raw() -> u8; i8() -> i8; i8_raw() -> i8; u16le() -> u16;
    u16le_raw() -> u16; u16be() -> u16; u16be_raw() -> u16; i16le() -> i16; i16le_raw() -> i16; i16be() -> i16;
    i16be_raw() -> i16; u24le() -> u32; u24le_raw() -> u32; u24be() -> u32; u24be_raw() -> u32; i24le() -> i32;
    i24le_raw() -> i32; i24be() -> i32; i24be_raw() -> i32; u32le() -> u32; u32le_raw() -> u32; u32be() -> u32;
    u32be_raw() -> u32; i32le() -> i32; i32le_raw() -> i32; i32be() -> i32; i32be_raw() -> i32; u7() -> u8;
    u7_raw() -> u8; u14() -> u16; u14_raw() -> u16; u21() -> u32; u21_raw() -> u32; u28() -> u32; u28_raw() -> u32;
    nibbles2() -> u8; nibbles2_raw() -> u8; nibbles3() -> u16; nibbles3_raw() -> u16; nibbles4() -> u16;
    nibbles4_raw() -> u16; nibbles8() -> u32; nibbles8_raw() -> u32; signed_nibbles2() -> i8;
    signed_nibbles2_raw() -> i8; signed_nibbles3() -> i16; signed_nibbles3_raw() -> i16; signed_nibbles4() -> i16;
    signed_nibbles4_raw() -> i16; signed_nibbles8() -> i32; signed_nibbles8_raw() -> i32; start() -> u8;
    start_raw() -> u8; length() -> u8; length_raw() -> u8;
}
methods! { FileHead => into_owned() -> FileHead; }
methods! { &'a mut FileHead =>
    set_u8(v: u8) -> Done; set_i8(v: i8) -> Done; set_u16le(v: u16) -> Done; set_u16be(v: u16) -> Done;
    set_i16le(v: i16) -> Done; set_i16be(v: i16) -> Done; set_u24le(v: u32) -> Done; set_u24be(v: u32) -> Done;
    set_i24le(v: i32) -> Done; set_i24be(v: i32) -> Done; set_u32le(v: u32) -> Done; set_u32be(v: u32) -> Done;
    set_i32le(v: i32) -> Done; set_i32be(v: i32) -> Done; set_u7(v: u8) -> Done; set_u14(v: u16) -> Done;
    set_u21(v: u32) -> Done; set_u28(v: u32) -> Done; set_nibbles2(v: u8) -> Done; set_nibbles3(v: u16) -> Done;
    set_nibbles4(v: u16) -> Done; set_nibbles8(v: u32) -> Done; set_signed_nibbles2(v: i8) -> Done;
    set_signed_nibbles3(v: i16) -> Done; set_signed_nibbles4(v: i16) -> Done; set_signed_nibbles8(v: i32) -> Done;
    set_start(v: u8) -> Done; set_length(v: u8) -> Done;
}
traits! { FileHead: Debug }
traits! { File: Clone Debug PartialEq Eq }
fields! { File => item: Vec<Item>; }
functions! { File =>
    new() -> File; read(b: &'a [u8]) -> Result<File, Error>; read_unverified(b: &'a [u8]) -> Result<File, Error>;
}
methods! { &'a File => write() -> Result<Vec<u8>, Error>; }
traits! { File: Default }
traits! { File: Deref }
traits! { File: DerefMut }
traits! { ItemHead: Clone Copy PartialEq Eq }
functions! { ItemHead =>
    new() -> ItemHead; view(b: &'a [u8]) -> Result<ItemHead<&'a [u8; 1]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<ItemHead<&'a mut [u8; 1]>, Error>;
}
methods! { ItemHead => into_bytes() -> [u8; 1]; }
traits! { ItemHead: Default }
methods! { &'a ItemHead => as_bytes() -> &'a [u8; 1]; }
methods! { ItemHead => into_owned() -> ItemHead; }
traits! { ItemHead: Debug }
traits! { Item: Clone Debug PartialEq Eq }
fields! { Item => word: Vec<u8>; }
functions! { Item => new() -> Item; }
traits! { Item: Default }
traits! { Item: Deref }
traits! { Item: DerefMut }
