device: bad
root: root
confidence: inferred
roles:
  zones:
    snar: [1] # error: did you mean `snare`
    kick: [3] # error: has `3` for its `*`
  settings:
    pann: { path: pad.*.pan } # error: did you mean `pan`
    note: { path: pad.*.nte } # error: no setting `pad.*.nte`
    tune: { path: pad.1.pan } # error: one `*`
    level: { path: pad.*.pan, times: 2 } # error: go with `unit`
  renames:
    zone.*: pads.* # error: no setting or table
types:
  root: { fields: [{ key: pad.*, type: pad, count: 2 }] }
  pad: { fields: [{ key: pan, type: u8, doc: x }] }
