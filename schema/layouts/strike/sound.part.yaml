# What a kit's layer and an instrument file have in common.
values:
  amount: { type: u8, range: [0, 99] }
  signed_amount: { type: i8, range: [-99, 99] }
  velocity: { type: u8, range: [0, 127] }
  switch: { type: u8, style: switch }
  filter_type: { type: u8, choices: [low pass, high pass] }

types:
  sound:
    size: 18
    confidence: verified
    fields:
      - { key: level, at: 0, type: amount, default: 90, doc: How loud the sound is. 0 is silent. }
      - { key: pan, at: 1, type: i8, range: [-50, 50], style: pan, doc: Where the sound sits between the left and right speakers. }
      - { key: decay, at: 2, type: amount, default: 98, doc: How long the sound rings. Lower values damp it. }
      - { key: attack, at: 3, type: amount, confidence: reported, was_raw: true, doc: How slowly the sound fades in. }
      - { key: tune, at: 5, type: i8, range: [-12, 12], unit: semitones, doc: Tunes the sound down or up. }
      - { key: fine, at: 6, type: i8, range: [-50, 50], unit: cents, doc: Tunes the sound by less than a semitone. }
      - { key: cutoff, at: 7, type: u8, range: [0, 127], default: 99,
          doc: "Where the filter starts to cut. The editor goes up to 99, factory instruments up to 127." }
      - { key: filter_type, at: 8, type: filter_type,
          doc: "`low pass` darkens the sound above `cutoff`, and `high pass` thins it out below." }
      - { key: velocity_decay, at: 9, type: signed_amount, doc: How much longer a harder hit rings. Below 0 it gets shorter. }
      - { key: velocity_pitch, at: 10, type: signed_amount, doc: How much a harder hit raises the pitch. Below 0 it falls. }
      - { key: velocity_filter, at: 11, type: signed_amount, doc: How much a harder hit raises `cutoff`. Below 0 it falls. }
      - { key: velocity_level, at: 12, type: signed_amount, default: 90,
          doc: How much louder a harder hit is. At 0 all hits are alike. }
      - { key: velocity_min, at: 13, type: velocity, confidence: reported, doc: The softest hit that plays this sound. }
      - { key: velocity_max, at: 14, type: velocity, default: 127, confidence: reported, doc: The hardest hit that plays this sound. }
      - { key: loop, at: 15, type: switch, doc: Repeats the sound instead of playing it once. }
    rules:
      - ordered: [velocity_min, velocity_max]
