format: 1
device: strike-instrument
title: Alesis Strike instrument
extension: sin
doc: |
  An instrument of the Strike modules: a set of WAV files, each with the velocities and pedal positions that play it.
  The layout is checked against the test files of cbuschka/strike4j. No instrument built by Kitsmith has been tried on the module.
uses: [strike/sound.part.yaml, words.part.yaml]
root: instrument
confidence: verified
was_raw: false # A key that is added later says `true`.

starter: |
  group = "snare"
  level = 90 # 0 to 99
  cycle = "round robin" # or "random"

  # One table for each WAV file below Samples/ on the card.
  [[sample]]
  file = "My Snare/Soft.wav"
  velocity_max = 79

  [[sample]]
  file = "My Snare/Hard.wav"
  velocity_min = 80

values:
  group:
    type: u8
    choices: [kick, snare, tom, hi-hat, crash, ride]
    labels: { 7: electronic kick, 8: electronic snare, 9: electronic tom, 10: percussion, 11: ethnic, 13: orchestral,
      14: electronic percussion, 18: claps and effects, 19: melodic }
  cycle: { type: u8, choices: [round robin, random] }

types:
  instrument:
    doc: An instrument, with the settings that a kit's layer starts from.
    size: 44
    fields:
      - { at: 0, const: INST }
      - { at: 4, const_bytes: 18 00 00 00, doc: The chunk's size. }
      - { key: group, at: 9, type: group, confidence: reported, doc: The family that the instrument is listed under. }
      - { at: 10, usual: 01 00 00 00 }
      - { at: 14, include: sound }
      - { at: 32, const: msmp }
      - { at: 36, type: u32le, size_of: sample, add: 4 }
      - { key: cycle, at: 40, type: cycle, doc: "How samples for the same velocity take turns, so that repeated hits differ." }
      - { at: 42, type: u8, count_of: sample }
    tail:
      - { key: sample, type: sample, list: true }
      - { const: "str " }
      - { string_table: u32le }
      - { pad_to: 4 }

  sample:
    doc: One WAV file of the instrument.
    size: 28
    fields:
      - { key: file, at: 0, type: u16le, string_index: true, file: { folder: Samples },
          doc: "The WAV file to play, as a path below `Samples/`." }
      - { at: 2, usual: "63" }
      - { key: velocity_min, at: 3, type: velocity, default: 1, doc: The softest hit that plays this sample. }
      - { key: velocity_max, at: 4, type: velocity, default: 127, doc: The hardest hit that plays this sample. }
      - { at: 5, usual: 00 7F }
      - { key: round_robin, at: 7, type: i8, default: -2, confidence: reported,
          doc: The sample's turn among those for the same velocity. Alesis's editor writes -2. }
      - { key: pedal_min, at: 10, type: velocity, doc: The lowest hi-hat pedal position that plays this sample. }
      - { key: pedal_max, at: 11, type: velocity, default: 127, doc: The highest hi-hat pedal position that plays this sample. }
      - { at: 25, usual: "03", doc: Unknown. It varies; this is the commonest value. }
    rules:
      - ordered: [velocity_min, velocity_max]
      - ordered: [pedal_min, pedal_max]
