format: 1
device: strike-instrument
title: Alesis Strike instrument
extension: sin
doc: |
  An instrument of the Strike modules: a set of WAV files, each with the velocities and pedal positions that play it.
  The layout is checked against the test files of cbuschka/strike4j. Settings marked as reported come mostly from danecraze/smartkit-studio. No instrument built by Kitsmith has been tried on the module.
uses: [strike/sound.part.yaml, words.part.yaml]
root: instrument
confidence: verified
was_raw: false # A key that is added later says `true`.

card:
  kit_folder: Instruments/Kitsmith # for one that no kit names
  part: true
  max_name: 26
  rates: [48000, 44100, 96000]
  bits: [16, 24]
  extra_chunks: true
  memory: 209715200 # 200 MiB; beyond it the last samples are silent
  memory_step: 4
  spare_frames: 64

starter: |
  group = "snare"
  level = 90 # 0 to 99
  cycle = "round robin" # or "random"

  # One table for each WAV file below Samples/ on the card. Or write file = { file = "soft.wav" }.
  [[sample]]
  file = ":My Snare/Soft.wav"
  velocity_max = 79

  [[sample]]
  file = ":My Snare/Hard.wav"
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
    rules:
      - together: [sample.*.velocity_min, sample.*.velocity_max, sample.*.pedal_min, sample.*.pedal_max, sample.*.splash,
          sample.*.round_robin]
        because: samples take turns only with their neighbours, so these two probably sound together
      # An import of the first release states these three, and says nothing of a gain of 0.
      - default_of: sample.*.gain
        is: 0
        if: sample.*.round_robin is stated and sample.*.pedal_min is stated and sample.*.pedal_max is stated
      - { default_of: sample.*.group_flags, is: 0, if: sample.*.round_robin > 0 }
      - { default_of: sample.*.group_flags, is: 1, if: sample.*.round_robin = 0 }
      - default_of: sample.*.group_flags
        is: 5
        if: >-
          cycle = random and sample.*.velocity_min as before and sample.*.velocity_max as before
          and sample.*.pedal_min as before and sample.*.pedal_max as before and sample.*.splash as before
      - { default_of: sample.*.group_flags, is: 7, if: cycle = random }
      - default_of: sample.*.group_flags
        is: 1
        if: >-
          sample.*.velocity_min as before and sample.*.velocity_max as before
          and sample.*.pedal_min as before and sample.*.pedal_max as before and sample.*.splash as before

  sample:
    doc: One WAV file of the instrument.
    size: 28
    fields:
      - { key: file, at: 0, type: u16le, string_index: true, file: { folder: Samples, path_to: wav, card_mark: ":" },
          doc: "The WAV file to play, as a path below `Samples/`. One source says that it must start with `:` to be found on the card." }
      - { key: level, at: 2, type: amount, default: 99, confidence: reported, was_raw: true, doc: How loud this sample is. }
      - { key: velocity_min, at: 3, type: velocity, default: 1, doc: The softest hit that plays this sample. }
      - { key: velocity_max, at: 4, type: velocity, default: 127, doc: The hardest hit that plays this sample. }
      - { at: 5, usual: 00 7F }
      - { key: round_robin, at: 7, type: i8, default: -2, confidence: reported,
          doc: The sample's turn among those for the same velocity. Alesis's editor writes -2. }
      - { key: pedal_min, at: 10, type: velocity, doc: The lowest hi-hat pedal position that plays this sample. }
      - { key: pedal_max, at: 11, type: velocity, default: 127, doc: The highest hi-hat pedal position that plays this sample. }
      - { key: splash, at: 17, type: velocity, confidence: reported, was_raw: true,
          doc: Above 0 the sample is a foot splash of the hi-hat. }
      - key: gain
        at: 18
        type: u16le
        default: 64
        confidence: reported
        was_raw: true
        doc: >-
          64 leaves the level alone, and 64 x 32767 / the sample's peak normalises it. Half of all real samples have 0, which
          is unlikely to be silence. Left out, it is 0 where `round_robin` and both pedal keys are stated.
      - key: group_flags
        at: 25
        type: u8
        default: 3
        was_raw: true
        doc: >-
          Marks where a group of samples that take turns begins; leave it out. Neighbours with the same velocities, pedal
          range and `splash` form a group. It is 1, plus 2 on a group's first sample, plus 4 if `cycle` is `random`.
    rules:
      - ordered: [velocity_min, velocity_max]
      - ordered: [pedal_min, pedal_max]
