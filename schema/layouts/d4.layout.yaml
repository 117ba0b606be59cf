format: 1
device: d4
title: Alesis D4
doc: |
  A drumset of the D4: 61 drums on consecutive notes, and the drums that its trigger inputs play, in one SysEx message.
  The facts come from Alesis's manual, eclab/edisyn and JSynthLib's DM5 driver. One file that Edisyn wrote shows that the values make sense, but is no independent proof of the framing. No source gives the device's own defaults. Nothing has been tried on the device.
  The edit buffer is what plays, and is lost when another drumset is selected, so it is the safe place to try a kit. The device must be on the kit's channel, or on Omni.
uses: [words.part.yaml, d4/sounds.part.yaml]
root: drumset
confidence: reported
was_raw: false # A key that is added later says `true`.
middle_c: C3

message:
  request: F0 00 00 0E 06 <channel> <slot+40> F7
  identity: 00 00 0E 06 00
  slot: slot
  channel: channel
  siblings: { Alesis DM5: F0 00 00 0E 13 }
  settle_ms: 2000

starter: |
  name = "My Drumset"
  slot = "edit buffer" # or 0 to 20, which `push` overwrites
  root_note = 36 # drum.1 plays on this note, drum.2 on the next

  # `kitsmith sounds d4` lists the sounds. A name sets the bank too.
  [drum.1]
  sound_number = "Stomp"

  [drum.3]
  sound_number = "Big Stik"
  level = 90 # 0 to 99
  pan = "C" # "L3" to "R3"

roles:
  settings:
    name: { path: name }
    first_note: { path: root_note }
    sound: { path: drum.*.sound_number }
    mute_group: { path: drum.*.mute_group, words: { "off": multi, "1": group 1, "2": group 2 } }
    pan: { path: drum.*.pan }
    level: { path: drum.*.level }
    tune: { path: drum.*.tune, fine: drum.*.fine }

values:
  drum_number: { type: u7, range: [0, 60], add: 1 }

types:
  drumset:
    doc: A drumset.
    fields:
      - { at: 0, const_bytes: F0 00 00 0E 06 }
      - { key: channel, at: 5, type: u7, range: [0, 15], add: 1, confidence: documented, doc: The device's MIDI channel. }
      - { key: slot, at: 6, type: u7, range: [0x20, 0x34], add: -32, labels: { 1: edit buffer }, default: edit buffer,
          doc: "Where the drumset goes when it is sent: the edit buffer, or a stored drumset, which it replaces." }
      - { key: name, at: 7, type: text, size: 14, pad: space, confidence: verified, doc: The drumset's name. }
      - { key: root_note, at: 21, type: u7, range: [0, 67], style: note, default: 36,
          doc: The MIDI note of `drum.1`. Each further drum has the next. }
      - { key: footswitch.closing, at: 22, type: drum_number, default: 9, doc: The drum that pressing the hi-hat footswitch plays. }
      - { key: footswitch.held, at: 23, type: drum_number, default: 7, doc: The drum that the hi-hat plays while the footswitch is down. }
      - { key: trigger_*, at: 24, count: 12, from: 1, type: drum_number, defaults: [11, 1, 3, 13, 10, 6, 16, 14, 22, 27, 30, 32],
          doc: "The drum that trigger input {} plays." }
      - { key: drum.*, at: 36, count: 61, type: drum }
      - { at: 341, type: u7, checksum: sum, from: 7, to: 340 }
      - { at: 342, const_bytes: F7 }
    summary:
      sound: drum.*.sound_number
      level: drum.*.level
      pan: drum.*.pan
      tune: drum.*.tune
      group: drum.*.mute_group

  drum:
    doc: What one note plays.
    confidence: verified
    fields:
      - { key: sound_number, at: 2, type: u7, range: [0, 98], add: 1, sounds: sounds, closed: true,
          doc: "The sound, by name or by its number in the bank. The banks hold 99, 99, 55, 92, 76 and 80." }
      - { key: bank, at: 1, type: u7, bits: [0, 2], choices: [kick, snare, cymbal, tom, percussion, effect],
          doc: The bank that the sound is in. }
      - { key: level, at: 0, type: u7, range: [0, 99], default: 99, doc: How loud the drum is. }
      - { key: pan, at: 1, type: u7, bits: [4, 6], range: [0, 6], add: -3, style: pan, default: C, doc: Where the drum sounds. }
      - { key: output, at: 1, type: u7, bits: [3, 3], choices: [main, aux], confidence: reported, doc: The pair of jacks that it plays from. }
      - { key: tune, at: 4, type: u7, bits: [0, 2], add: -4, unit: semitones, default: 0,
          doc: "The pitch. The screen adds `fine` to it, so -4 and 25 read -3.75." }
      - { key: fine, at: 3, type: u7, range: [0, 99], unit: cents, confidence: reported, doc: How far the pitch lies above `tune`. }
      - { key: mute_group, at: 4, type: u7, bits: [3, 4], choices: [multi, single, group 1, group 2],
          doc: "With multi each hit rings on, with single a hit cuts off the drum's last, and in a group it cuts off all of that group." }
