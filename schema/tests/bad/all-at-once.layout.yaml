device: bad
root: top
confidence: infered # error: unknown value `infered`; did you mean `inferred`?
colour: red # error: unknown key `colour`
types:
  top:
    fields:
      - { key: a, type: u8, dco: "é", doc: x } # error: unknown key `dco`
      - { key: b, type: u8, rnage: [0, 3], doc: x } # error: unknown key `rnage`; did you mean `range`?
      - { key: c, type: text, size: many, doc: x } # error: `size` must be a whole number
      - { key: d, type: pda } # error: unknown type `pda`; did you mean `pad`?
      - { key: e, type: u8 } # error: `e` needs a `doc`
  pad: { fields: [{ key: a, type: u8, range: [5, 1], doc: x }] } # error: the range is upside down
