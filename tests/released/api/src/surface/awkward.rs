traits! { NSelf: Clone Copy PartialEq Eq }
functions! { NSelf =>
    new() -> NSelf; view(b: &'a [u8]) -> Result<NSelf<&'a [u8; 72]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<NSelf<&'a mut [u8; 72]>, Error>;
}
methods! { NSelf => into_bytes() -> [u8; 72]; }
traits! { NSelf: Default }
methods! { &'a NSelf =>
    as_bytes() -> &'a [u8; 72]; r#type() -> Option2; type_raw() -> u8; self_() -> Result2; self_raw() -> i16;
    crate_() -> B2; crate_raw() -> u32; new_2() -> i16; new_raw() -> u8; a_b() -> i32; a_b_raw_2() -> i32;
    a_b_2() -> u16; a_b_raw_3() -> u16; a_b_3() -> u16; a_b_raw_4() -> u16; set_a_b() -> u8; set_a_b_raw() -> u8;
    a_b_raw() -> i8; a_b_raw_raw() -> i8; n1st() -> &'a [u8; 3]; n() -> bool; raw() -> u8; r#gen() -> [Option2; 3];
    bytes() -> FixedText<4>; clone_2() -> SelfClone; clone_raw() -> u8; seal_2() -> u8; seal_raw() -> u8;
    checksum() -> u16; verify() -> Done;
}
methods! { NSelf => into_owned() -> NSelf; }
methods! { &'a mut NSelf =>
    set_type(v: Option2) -> Done; set_self(v: Result2) -> Done; set_crate(v: B2) -> Done; set_new(v: i16) -> Done;
    set_a_b_2(v: i32) -> Done; set_a_b_3(v: u16) -> Done; set_a_b_4(v: u16) -> Done; set_set_a_b(v: u8) -> Done;
    set_a_b_raw_2(v: i8) -> Done; set_1st(v: &'a [u8; 3]) -> Done; set_2(v: bool) -> Done;
    set_gen(v: &'a [Option2]) -> Done; set_bytes(v: &'a str) -> Done; set_clone(v: SelfClone) -> Done;
    set_seal(v: u8) -> Done; seal() -> ();
}
traits! { NSelf: Debug }
methods! { &'a NSelf =>
    r#fn(w: FnName) -> SelfFn<&'a [u8; 72]>; fn_mut() -> Ok2<&'a [u8; 2]>;
    r#loop(i: usize) -> Result<Ok2<&'a [u8; 2]>, Error>;
}
methods! { &'a mut NSelf =>
    fn_mut_2(w: FnName) -> SelfFn<&'a mut [u8; 72]>; fn_mut_mut() -> Ok2<&'a mut [u8; 2]>;
    loop_mut(i: usize) -> Result<Ok2<&'a mut [u8; 2]>, Error>;
}
methods! { &'a NSelf<&'a [u8; 72]> =>
    r#fn(w: FnName) -> SelfFn<&'a [u8; 72]>; fn_mut() -> Ok2<&'a [u8; 2]>;
    r#loop(i: usize) -> Result<Ok2<&'a [u8; 2]>, Error>;
}
methods! { &'a NSelf<&'a mut [u8; 72]> =>
    r#fn(w: FnName) -> SelfFn<&'a [u8; 72]>; fn_mut() -> Ok2<&'a [u8; 2]>;
    r#loop(i: usize) -> Result<Ok2<&'a [u8; 2]>, Error>;
}
methods! { &'a mut NSelf<&'a mut [u8; 72]> =>
    fn_mut_2(w: FnName) -> SelfFn<&'a mut [u8; 72]>; fn_mut_mut() -> Ok2<&'a mut [u8; 2]>;
    loop_mut(i: usize) -> Result<Ok2<&'a mut [u8; 2]>, Error>;
}
methods! { SelfFn<&'a [u8; 72]> =>
    common() -> Vec2<&'a [u8; 1]>; common_2() -> Vec3<&'a [u8; 1]>; self_() -> Ok2<&'a [u8; 2]>;
}
methods! { SelfFn<&'a mut [u8; 72]> =>
    common() -> Vec2<&'a mut [u8; 1]>; common_2() -> Vec3<&'a mut [u8; 1]>; self_() -> Ok2<&'a mut [u8; 2]>;
}
traits! { Ok2: Clone Copy PartialEq Eq }
functions! { Ok2 =>
    new() -> Ok2; view(b: &'a [u8]) -> Result<Ok2<&'a [u8; 2]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Ok2<&'a mut [u8; 2]>, Error>;
}
methods! { Ok2 => into_bytes() -> [u8; 2]; }
traits! { Ok2: Default }
methods! { &'a Ok2 => as_bytes() -> &'a [u8; 2]; r#try() -> OkTry; try_raw() -> u8; }
methods! { Ok2 => into_owned() -> Ok2; }
methods! { &'a mut Ok2 => set_try(v: OkTry) -> Done; }
traits! { Ok2: Debug }
traits! { Vec3: Clone Copy PartialEq Eq }
functions! { Vec3 =>
    new() -> Vec3; view(b: &'a [u8]) -> Result<Vec3<&'a [u8; 1]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Vec3<&'a mut [u8; 1]>, Error>;
}
methods! { Vec3 => into_bytes() -> [u8; 1]; }
traits! { Vec3: Default }
methods! { &'a Vec3 => as_bytes() -> &'a [u8; 1]; r#dyn() -> i8; dyn_raw() -> i8; }
methods! { Vec3 => into_owned() -> Vec3; }
methods! { &'a mut Vec3 => set_dyn(v: i8) -> Done; }
traits! { Vec3: Debug }
traits! { Vec2: Clone Copy PartialEq Eq }
functions! { Vec2 =>
    new() -> Vec2; view(b: &'a [u8]) -> Result<Vec2<&'a [u8; 1]>, Error>;
    view_mut(b: &'a mut [u8]) -> Result<Vec2<&'a mut [u8; 1]>, Error>;
}
methods! { Vec2 => into_bytes() -> [u8; 1]; }
traits! { Vec2: Default }
methods! { &'a Vec2 => as_bytes() -> &'a [u8; 1]; r#async() -> u8; async_raw() -> u8; }
methods! { Vec2 => into_owned() -> Vec2; }
methods! { &'a mut Vec2 => set_async(v: u8) -> Done; }
traits! { Vec2: Debug }
traits! { FnName: Clone Copy Debug PartialEq Eq Hash }
variants! { FnName: NSelf AB AB2 N1 All Type }
const _: &[FnName] = FnName::ALL;
traits! { FnName: Display }
traits! { Option2: Clone Copy Debug PartialEq Eq Hash }
variants! { Option2: NSelf Raw2 Number2 APlusB APlusB2 N1To1 N N2 N3 N4 X N5 Some Raw(u8) }
traits! { Option2: Display }
traits! { Result2: Clone Copy Debug PartialEq }
variants! { Result2: None Number(f64) Raw(i16) }
traits! { Result2: From<f64> }
traits! { Result2: Display }
traits! { B2: Clone Copy Debug PartialEq Eq Hash }
variants! { B2: Off Number(u16) Raw(u32) }
traits! { B2: From<u16> }
traits! { B2: Display }
traits! { SelfClone: Clone Copy Debug PartialEq Eq Hash }
variants! { SelfClone: One Two Raw(u8) }
traits! { SelfClone: Display }
traits! { OkTry: Clone Copy Debug PartialEq }
variants! { OkTry: Number(f64) Raw(u8) }
traits! { OkTry: From<f64> }
traits! { OkTry: Display }
