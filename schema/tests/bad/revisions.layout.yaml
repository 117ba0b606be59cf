device: bad
root: top
confidence: inferred
sysex: { manufacturer: "41", model: 7E, identity: 7E 00 00 00 }
revisions: { 0: { code: "00" }, 2: { code: "02" } }
types:
  top:
    fields:
      - { key: a, type: u7, since: 1, doc: x } # error: 1 is not one of the revisions after the first: 2
