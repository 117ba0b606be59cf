use crate::testing::Bench;

const NAMED: &str = "
types:
  root:
    fields:
      - { type: u8, count_of: name }
      - { key: name, type: text, size: 5, doc: x }
      - { key: number, type: u8, follows: name, cases: { Hat: 12 }, doc: x }
      - { usual: 'EE' }";

const FLAGGED: &str = "
types:
  root:
    fields:
      - { usual: AA, follows: name, cases: { '': FF }, decides: true }
      - { key: name, type: text, size: 3, doc: x }
      - { key: level, type: u8, bits: [0, 3], doc: x }";

const MAP: &str = "
sysex: { manufacturer: '41', model: '63', identity: 63 03 00 00 }
types:
  root:
    size: 7
    fields:
      - { key: name, type: text, size: 5, doc: x }
      - { key: level, type: u7, doc: x }";

const STRINGS: &str = "
types:
  root:
    fields:
      - { key: a, type: u8, string_index: true, none: 255, doc: x }
      - { key: b, type: u8, string_index: true, none: 255, doc: x }
    tail: [{ string_table: u8 }, { pad_to: 4 }]";

#[test]
fn stale_characters_lapse_with_their_name_and_reserved_bytes_stay() {
    let bench = Bench::new(NAMED);
    let keys = bench.import("02 41 42 00 58 59 00 07");
    for (name, bytes) in
        [("CD", "02 43 44 00 00 00 00 07"), ("A", "01 41 00 00 00 00 00 07"), ("", "00 00 00 00 00 00 00 07")]
    {
        bench.builds(&keys.replace("\"AB\"", &format!("{name:?}")), bytes, &["unused-raw"]);
    }
    bench.builds(&format!("number = 3\n{keys}"), "02 41 42 00 58 59 03 07", &[]);
}

#[test]
fn an_odd_length_lapses_with_its_name() {
    let bench = Bench::new(NAMED);
    let keys = bench.import("09 41 42 00 00 00 00 EE");
    bench.builds(&keys.replace("\"AB\"", "\"CD\""), "02 43 44 00 00 00 00 EE", &["unused-raw"]);
}

#[test]
fn a_map_keeps_stale_characters_as_a_file_does() {
    let bench = Bench::new(MAP);
    let keys = bench.import("41 42 00 58 59 05 07");
    bench.builds(&keys.replace("\"AB\"", "\"CD\""), "43 44 00 00 00 05 07", &["unused-raw"]);
}

#[test]
fn kept_bytes_never_override_a_key() {
    Bench::new(FLAGGED).builds("name = 'A'\nraw.0x00 = 'FF'", "AA 41 00 00 00", &["unused-raw"]);
    Bench::new(MAP).builds("level = 5\nraw.0x05 = '06'", "05", &["unused-raw"]);
    Bench::new(MAP).builds("level = 5\nraw.'00 00 00 05' = '06'", "05", &["unused-raw"]);
}

#[test]
fn bytes_that_have_gained_a_key_hold_until_it_is_stated() {
    let layout =
        |more: &str| format!("types: {{ root: {{ size: 4, fields: [{{ key: a, type: u8, doc: x }}{more}] }} }}");
    let old = Bench::new(&layout("")).import("01 25 00 07");
    let new =
        Bench::new(&layout(", { key: b, type: u8, bits: [0, 3], doc: x }, { key: c, at: 2, type: u16be, doc: x }"));
    new.builds(&old, "01 25 00 07", &[]);
    new.builds(&format!("b = 1\nc = 2\n{old}"), "01 21 00 02", &["unused-raw"]);
}

#[test]
fn removal_is_advised_only_where_it_loses_nothing() {
    let ends = |bench: &Bench, keys: &str, end: &str| {
        let problems = bench.problems(keys);
        assert!(
            matches!(&problems[..], [only] if only.starts_with("unused-raw") && only.ends_with(end)),
            "{problems:?}"
        );
    };
    let (map, file) = (Bench::new(MAP), Bench::new(NAMED).with_base("name = 'A'\nraw.0x01 = '41 00 58'"));
    ends(&map, "level = 5\nraw.0x05 = '06'", "unless another kit uses it");
    ends(&map, "level = 5\nraw.0x05 = '06 07'", "the first of them is at 00 00 00 05");
    ends(&map, "raw.'00 00 00 06' = '06 07'\nraw.0x06 = '01'", "the first of them is at 00 00 00 06");
    ends(&map, "raw.'00 00 01 00' = '01 02'\nraw.'00 00 01 01' = '03'", "the first of them is at 00 00 01 01");
    ends(&file, "raw.0x07 = '01'\nraw.7 = '02'", "unless another kit uses it");
    ends(&file, "number = 0\nraw.0x06 = '01 02'", "the first of them is at 0x06");
    ends(&file, "extends = 'base'\nname = 'B'", "unless another kit uses it");
}

#[test]
fn what_is_odd_about_an_empty_name_lapses_when_there_is_one() {
    let bench = Bench::new(FLAGGED);
    for odd in ["FF 58 59 5A 00", "01 00 00 00 00"] {
        bench.builds(&bench.import(odd).replace("name = \"\"", "name = \"A\""), "AA 41 00 00 00", &["unused-raw"]);
    }
}

#[test]
fn bits_beside_a_value_outlast_it() {
    let bench = Bench::new(FLAGGED);
    let keys = bench.import("FF 00 00 00 A3");
    bench.builds(&keys.replace("level = 3", "level = 5"), "FF 00 00 00 A5", &[]);
}

#[test]
fn what_a_base_says_of_a_value_lapses_with_that_value() {
    let bench = Bench::new(NAMED).with_base("name = 'AB'\nnumber = 77\nraw.0x00 = '09 41 42 00'");
    bench.builds("extends = 'base'", "09 41 42 00 00 00 4D EE", &[]);
    bench.builds("extends = 'base'\nname = 'AB'", "09 41 42 00 00 00 4D EE", &[]);
    bench.builds("extends = 'base'\nname = 'Hat'", "03 48 61 74 00 00 0C EE", &["unused-raw"]);
    bench.builds("extends = 'base'\nnumber = 5\nname = 'Hat'", "03 48 61 74 00 00 05 EE", &["unused-raw"]);
    bench.builds("extends = 'base'\nname = 'C'\nraw.0x00 = '08 43 00'", "08 43 00 00 00 00 00 EE", &["unused-raw"]);
}

#[test]
fn padding_lapses_with_the_length_and_data_behind_it_stays() {
    let bench = Bench::new(STRINGS);
    let longer = |keys: String| keys.replace("\"A\"", "\"AB\"");
    bench.builds(&longer(bench.import("00 FF 02 41 00")), "00 FF 03 41 42 00 00 00", &["unused-raw"]);
    bench.builds(&longer(bench.import("00 FF 02 41 00 00 00 00 77")), "00 FF 03 41 42 00 00 00 77", &[]);
}

#[test]
fn a_string_lapses_with_its_last_user_and_a_spare_one_stays() {
    let bench = Bench::new(STRINGS);
    let keys = bench.import("02 00 06 42 00 53 00 41 00 00 00 00");
    bench.builds(&keys.replace("a = \"A\"", "a = \"N\""), "02 00 06 42 00 53 00 4E 00 00 00 00", &[]);
    bench.builds(&keys.replace("b = \"B\"", "b = \"\""), "01 FF 04 53 00 41 00 00", &[]);
}
