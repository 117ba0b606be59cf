device: bad
root: top
confidence: inferred
variants:
  all: { one: { when: 1, fields: [{ key: mode, doc: x }] } }
types:
  top: { fields: [{ key: a, type: a }, { key: b, type: b }, { key: c, type: c }, { key: d, type: d }, { key: e, type: e }] }
  a: { fields: [{ key: slot, type: u8, variants: all, doc: x }] } # error: `variants` needs a `selector`
  b: { fields: [{ key: slot, type: u8, selector: ../kind, variants: all, doc: x }] } # error: the selector `../kind` is no setting
  c: { fields: [{ key: slot_*, count: 2, type: u8, selector: slot_2, variants: all, doc: x }] } # error: `slot_2` is itself a slot
  d: { fields: [{ key: slot, type: u8, selector: mode, variants: all, doc: x }] } # error: lies inside its own variant
  e: { fields: [{ key: slot, type: u8, selector: ../a.slot, variants: al, doc: x }] } # error: did you mean `all`?
