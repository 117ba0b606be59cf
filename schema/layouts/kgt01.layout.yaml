format: 1
device: kgt01
title: KGT01 tracker module
extension: kgt
doc: |
  A tracker module with samples, instruments and patterns. The format is an unfinished draft: no file, reader or writer of it is public, so nothing here has been tried against one. Notes run from C0, which is 0, to B9.
  What the draft leaves open is decided as follows, and marked as inferred.
  The file holds the header, sample headers, instruments, patterns, and then each sample's data.
  The channel volumes start at 0x12, since the 5-byte tag overlaps the draft's 0x11. The song's name follows the order list.
  An order entry is a big-endian word, and a "long" is big-endian too.
  An envelope node is 3 bytes: a value and a big-endian word of milliseconds.
  Sample flags count from bit 1 and envelope flags from bit 0, as the draft has them.
  Vibrato speed and waveform share a big-endian word, with the speed in the high 12 bits.
  A pattern is a length byte and that many bytes, whose cells the draft does not define.
uses: [words.part.yaml]
root: module
middle_c: C5
confidence: documented
was_raw: false # A key that is added later says `true`.

starter: |
  name = "Untitled"
  bpm = 125
  channel_volumes = [255, 255] # one for each channel
  order = [0] # patterns, counted from 0

  [[sample]]
  data = "00 7F 00 80" # or { file = "kick.mp3" }

  [[instrument]]
  name = "Kick"
  keyboard = [{ note = "C0", sample = 1 }] # up to 120 keys; samples count from 1

  [[pattern]]
  data = ""

values:
  flag: { type: u8, style: switch }
  frames: { type: u32be, confidence: inferred }
  note_action: { type: u8, choices: [cut, continue, note off, note fade] }
  duplicate_check: { type: u8, choices: ["off", note, sample, instrument] }
  node_time: { type: u16be, unit: ms, confidence: inferred, doc: When the envelope reaches this node after the note starts. }

types:
  module:
    doc: A whole song.
    fields:
      - { at: 0x00, type: u8, count_of: name }
      - { at: 0x01, type: u16be, count_of: order }
      - { at: 0x03, type: u16be, count_of: pattern }
      - { at: 0x05, type: u8, count_of: instrument }
      - { at: 0x06, type: u8, count_of: sample }
      - { key: volume, at: 0x07, type: u16be, range: [0, 255], default: 255, doc: How loud the whole song is. 0 is silent. }
      - { key: bpm, at: 0x09, type: u16be, unit: BPM, default: 125, doc: The tempo that the song starts at. }
      - { at: 0x0B, type: u8, count_of: channel_volumes }
      - { key: rows, at: 0x0C, type: u8, default: 64, doc: How many rows each pattern has. }
      - { at: 0x0D, const: KGT01 }
    tail:
      - { key: channel_volumes, type: u8, list: true, confidence: inferred,
          doc: How loud each channel starts out. The number of entries is the number of channels. }
      - { key: order, type: u16be, list: true, confidence: inferred,
          doc: "The patterns in the order that they play, counted from 0. One may appear several times." }
      - { key: name, type: text, confidence: inferred, doc: The song's title. }
      - { key: sample, type: sample, list: true, max: 250 }
      - { key: instrument, type: instrument, list: true, max: 250 }
      - { key: pattern, type: pattern, list: true }
      - { tails_of: sample }
    rules:
      - { reference: order, to: pattern }

  sample:
    doc: A recording, and how it loops.
    fields:
      - { key: volume, at: 0x00, type: u8, default: 255, doc: How loud the sample is. 0 is silent. }
      - { key: loop, at: 0x01, type: flag, bits: [1, 1], confidence: inferred, doc: Repeats a stretch of the sample for as long as it sounds. }
      - { key: sustain_loop, at: 0x01, type: flag, bits: [2, 2], confidence: inferred,
          doc: Repeats a stretch while the note is held. It comes before the ordinary loop. }
      - { key: ping_pong_loop, at: 0x01, type: flag, bits: [3, 3], confidence: inferred,
          doc: Plays the loop back and forth instead of always forwards. }
      - { key: ping_pong_sustain_loop, at: 0x01, type: flag, bits: [4, 4], confidence: inferred,
          doc: Plays the sustain loop back and forth instead of always forwards. }
      - { at: 0x02, type: u32be, size_of: data }
      - { key: c5_rate, at: 0x06, type: frames, unit: Hz, default: 44100, doc: The playback rate for the note C5. It sets the tuning. }
      - { key: loop_start, at: 0x0A, type: frames, doc: "Where the loop begins, in sample frames." }
      - { key: loop_length, at: 0x0E, type: frames, doc: "How long the loop is, in sample frames." }
      - { key: sustain_start, at: 0x12, type: frames, doc: "Where the sustain loop begins, in sample frames." }
      - { key: sustain_length, at: 0x16, type: frames, doc: "How long the sustain loop is, in sample frames." }
      - { key: vibrato_speed, at: 0x1A, type: u16be, bits: [4, 15], unit: ms, confidence: inferred,
          doc: How long one cycle of the vibrato takes. }
      - { key: vibrato_waveform, at: 0x1A, type: u16be, bits: [0, 3], confidence: inferred,
          doc: "The shape of the vibrato, by number. The draft names no shapes." }
      - { key: vibrato_depth, at: 0x1C, type: u8, unit: cents, doc: How far the vibrato bends the pitch. }
      - { key: vibrato_rate, at: 0x1D, type: u8, unit: "%", doc: How much of its depth the vibrato gains each second. }
    tail:
      - { key: data, type: bytes, confidence: inferred, doc: "The audio as stored, which may be compressed." }

  instrument:
    doc: Maps notes to samples, and shapes them with envelopes.
    fields:
      - { key: name, at: 0x00, type: text, size: 25, doc: The instrument's name in the tracker. }
      - { key: new_note_action, at: 0x19, type: note_action, bits: [6, 7],
          doc: What happens to a sounding note when the next one starts on its channel. }
      - { key: duplicate_check_type, at: 0x19, type: duplicate_check, bits: [4, 5],
          doc: What a new note must share with a sounding one to count as its duplicate. }
      - { key: duplicate_check_action, at: 0x19, type: note_action, bits: [2, 3],
          doc: What happens to a sounding note when its duplicate starts. }
      - { key: volume, at: 0x1A, type: u8, default: 255, doc: How loud all of the instrument's samples are. 0 is silent. }
      - { key: fadeout, at: 0x1B, type: u8, unit: "%", doc: How fast a fading note dies away. At 0 it keeps sounding. }
      - { key: keyboard, at: 0x1C, type: key, count: 120 }
    tail:
      - { key: volume_envelope, type: level_envelope }
      - { key: pan_envelope, type: signed_envelope, doc: How a note moves between left and right over time. }
      - { key: pitch_envelope, type: signed_envelope, doc: How a note's pitch changes over time. }

  key:
    doc: What one key plays, from C0 upwards.
    fields:
      - { key: note, type: u8, range: [0, 119], style: note, default_step: 1,
          doc: The pitch to play the sample at. By default it is the key's own. }
      - { key: sample, type: u8, range: [0, 250], doc: "The sample to play, counted from 1. 0 is none." }
    rules:
      - { reference: sample, to: sample, first: 1 }

  envelope:
    fields:
      - { key: enabled, at: 0, type: flag, bits: [0, 0], doc: Applies the envelope to notes. }
      - { key: loop, at: 0, type: flag, bits: [1, 1], doc: Repeats some nodes for as long as the note sounds. }
      - { key: sustain_loop, at: 0, type: flag, bits: [2, 2], doc: Repeats some nodes while the note is held. }
      - { at: 1, type: u8, count_of: nodes }
      - { key: loop_start, at: 2, type: u8, doc: "The first node of the loop, counted from 0." }
      - { key: loop_length, at: 3, type: u8, doc: How many nodes the loop spans. }
      - { key: sustain_start, at: 4, type: u8, doc: "The first node of the sustain loop, counted from 0." }
      - { key: sustain_length, at: 5, type: u8, doc: How many nodes the sustain loop spans. }
    rules:
      - { reference: loop_start, length: loop_length, to: nodes, if: loop }
      - { reference: sustain_start, length: sustain_length, to: nodes, if: sustain_loop }

  level_envelope:
    doc: How a note's loudness changes over time.
    fields: [{ include: envelope }]
    tail: [{ key: nodes, type: level_node, list: true }]

  signed_envelope:
    doc: An envelope that swings to either side of 0.
    fields: [{ include: envelope }]
    tail: [{ key: nodes, type: signed_node, list: true }]

  level_node:
    doc: A point of a volume envelope.
    fields:
      - { key: value, type: u8, doc: The loudness at this point. 0 is silent. }
      - { key: time, type: node_time }

  signed_node:
    doc: A point of a pan or pitch envelope.
    fields:
      - { key: value, type: i8, doc: "The pan at this point with 0 in the centre, or the pitch in half semitones." }
      - { key: time, type: node_time }

  pattern:
    doc: A block of rows with notes for each channel.
    fields: [{ type: u8, size_of: data }]
    tail:
      - { key: data, type: bytes, confidence: inferred, doc: The pattern's cells as bytes. The draft does not define them yet. }
