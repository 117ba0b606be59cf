device: bad
root: top
confidence: inferred
variants:
  all:
    low: { when: 0 to 4 }
    high: { when: [7, 4] } # error: the variants `high` and `low` overlap: `4` picks both
types:
  top: { fields: [{ key: type, type: u8, doc: x }, { key: slot, type: u8, selector: type, variants: all, doc: x }] }
