traits! { Module: Clone Copy PartialEq Eq }
functions! { Module =>
    new() -> Module; view(b: &'a [u8]) -> Result<Module<&'a [u8; 2]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Module<&'a mut [u8; 2]>, Error>;
}
methods! { Module => into_bytes() -> [u8; 2]; }
traits! { Module: Default }
methods! { &'a Module => as_bytes() -> &'a [u8; 2]; address_2() -> u16; address_raw() -> u16; }
methods! { Module => into_owned() -> Module; }
methods! { &'a mut Module => set_address(v: u16) -> Done; }
traits! { Module: Debug }
traits! { ModuleAddress: Clone Copy Debug PartialEq Eq }
methods! { ModuleAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; set(d: DeviceId, b: &'a Module) -> Result<Vec<u8>, Error>;
    part(i: usize) -> Result<PartAddress, Error>; address_2() -> Param<u16>;
}
traits! { Part: Clone Copy PartialEq Eq }
functions! { Part =>
    new() -> Part; view(b: &'a [u8]) -> Result<Part<&'a [u8; 17]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Part<&'a mut [u8; 17]>, Error>;
}
methods! { Part => into_bytes() -> [u8; 17]; }
traits! { Part: Default }
methods! { &'a Part =>
    as_bytes() -> &'a [u8; 17]; request_2() -> u8; request_raw() -> u8; set_1() -> i16; set_1_raw() -> i16;
    set_2() -> i16; set_2_raw() -> i16; set_3() -> i16; set_3_raw() -> i16; set_4() -> i16; set_4_raw() -> i16;
}
methods! { Part => into_owned() -> Part; }
methods! { &'a mut Part =>
    set_request(v: u8) -> Done; set_set_1(v: i16) -> Done; set_set_2(v: i16) -> Done; set_set_3(v: i16) -> Done;
    set_set_4(v: i16) -> Done;
}
traits! { Part: Debug }
traits! { PartAddress: Clone Copy Debug PartialEq Eq }
methods! { PartAddress =>
    address() -> u32; request(d: DeviceId) -> Vec<u8>; request_2() -> Param<u8>; set_1() -> Param<i16>;
    set_2() -> Param<i16>; set_3() -> Param<i16>; set_4() -> Param<i16>;
}
