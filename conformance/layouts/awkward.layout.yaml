# Names that are Rust keywords or collide after case conversion, and docs that look like code.
device: match
title: 'Ends a comment */ and "quotes" <b>[link](x)'
doc: |
  ```rust
  panic!("a doctest");
  ```
      indented code, http://example.com, [broken], ‮ reversed
root: self
confidence: inferred
sets:
  names: [self, a_b, a__b, "1", all, type]
values:
  option: { type: u8, choices: [self, raw, number, a+b, a plus b, "1:1", é, ü, "*/", '"', "{x}", "```"], labels: { 200: some } }
  result: { type: i16be, range: [-100, 100], step: 0.25, labels: { 0: none }, numbers: [-1000], first: -101, unit: "*/" }
  b: { type: u32le, range: [0, 1000], step: 1, add: 5, labels: { 2000: "off" } }
types:
  self:
    doc: "*/ /* \" \\ {} \t- item"
    fields:
      - { const: "AWK\"" }
      - { type: u16le, checksum: crc-16/modbus, from: 7, to: 12 }
      - { type: u8, checksum: xor, from: 7 }
      - { key: type, type: option, doc: "```\ncode\n```" }
      - { key: self, type: result, doc: "1. a list" }
      - { key: crate, type: b, doc: "# heading" }
      - { key: new, type: u8, step: 3, add: -7, doc: "/// more" }
      - { key: a.b, type: i24le, doc: x }
      - { key: a_b, type: u14, doc: x }
      - { key: a__b, type: nibbles3, doc: x }
      - { key: set_a_b, type: u8, bits: [0, 2], at: 23, doc: x }
      - { key: a_b_raw, type: i8, bits: [3, 6], at: 23, doc: x }
      - { key: 1st, type: bytes, size: 3, default: 01 02, doc: x }
      - { key: _, type: u8, style: switch, doc: x }
      - { key: gen, type: option, count: 3, fill: some, doc: x }
      - { key: bytes, type: text, size: 4, character: nibbles2, pad: space, upper: true, doc: x }
      - { key: clone, type: u8, choices: [one, two], doc: x }
      - { key: seal, type: u8, follows: clone, cases: { two: 9 }, default: 4, doc: x }
      - { usual: "01", follows: clone, cases: { two: "02" } }
      - { key: fn.*, type: vec, each: names }
      - { key: fn.*.common, type: Vec, each: names }
      - { key: fn.*.self, type: ok, each: names }
      - { key: fn_mut, type: ok }
      - { key: into, type: ok }
      - { key: try_into, type: ok, count: 2 }
      - { key: loop, type: ok, count: 2 }
  vec: { fields: [{ key: async, type: u8, doc: x }] }
  Vec: { fields: [{ key: dyn, type: i8, range: [-3, 3], style: pan, doc: x }] }
  ok: { fields: [{ key: try, type: u8, numbers: [1.5], doc: x }, { usual: "FF" }] }
