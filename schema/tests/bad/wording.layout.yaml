device: bad
root: root
confidence: inferred
card: { rates: [1] } # error: `kit_folder` is missing here
types:
  root:
    fields:
      - { key: a, type: u8, range: [[0, 9], [20, 29]], doc: x } # error: an item of `range` must be a whole number, not a list; `gaps`
      - { key: b, type: u8, range: [1, 2, 3], doc: x } # error: `range` must be a list of two, not a list of 3
      - { key: c, type: u8, bits: [0, 300], doc: x } # error: must be a whole number from 0 to 255, not 300
      - { key: d, type: u8, choices: low, doc: x } # error: `choices` must be a list, not the text "low"
      - { key: e, type: text, size: 1.5, doc: x } # error: `size` must be a whole number that is not negative, not 1.5
      - { key: f, type: u8, style: [pan], doc: x } # error: `style` must be a word, not a list
