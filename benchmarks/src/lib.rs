//! The codecs that are timed. They are those of `kitsmith-devices`, without the time that its others take to compile.

include!(concat!(env!("OUT_DIR"), "/mpx8.rs"));
include!(concat!(env!("OUT_DIR"), "/strike.rs"));
include!(concat!(env!("OUT_DIR"), "/v31.rs"));
include!(concat!(env!("OUT_DIR"), "/machinedrum.rs"));
include!(concat!(env!("OUT_DIR"), "/td_27.rs"));
