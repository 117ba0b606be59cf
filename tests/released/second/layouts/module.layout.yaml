device: module
root: trigger
confidence: reported
sysex: { manufacturer: "41", model: 00 00 7E, identity: 7E 00 00 00 }
revisions:
  0: { code: 00 00 00 00, doc: firmware 1 }
  2: { code: 00 00 00 02, doc: firmware 2 }
types:
  trigger:
    fields:
      - { key: pad, type: u7, choices: [kick, mesh, rubber], before: { 2: { choices: [kick, rubber] } }, doc: The model. }
      - { key: rim_gain, type: u7, since: 2, doc: How loud the rim is. }
