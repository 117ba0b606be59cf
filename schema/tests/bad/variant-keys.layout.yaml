device: bad
root: top
confidence: inferred
variants:
  all:
    a: { fields: [{ key: type, doc: x }] } # error: the key `type` is used twice
    b: { fields: [{ key: x, slot: 3, doc: x }] } # error: there is no slot 3; the slots are 1 to 2
    c: { fields: [{ key: x, doc: x }, { key: y, slot: 1, doc: x }] } # error: `y` and `x` have the same slot
    d: { fields: [{ key: x, type: u16le, doc: x }] } # error: stored as its slot is
    e: { fields: [{ key: x, range: [0, 300], doc: x }] } # error: the type cannot hold 300
    f: { fields: [{ key: x }] } # error: `x` needs a `doc`
    g: {} # error: `g` is out of range
types:
  top:
    fields:
      - { key: type, type: u8, choices: [a, b, c, d, e, f], doc: x }
      - { key: slot_*, count: 2, type: u8, selector: type, variants: all, doc: x }
