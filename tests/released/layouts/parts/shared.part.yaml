values:
  percent: { type: u8, range: [0, 100], unit: "%" }
  loudness: { type: percent, default: 80 }
  hertz: { type: u8, unit: Hz, numbers: [20, 31.5, 50, 100, 1000, 1250, 8000] }
sets:
  drums:
    - { name: kick, id: "KI", defaults: { note: 36 } }
    - { name: snare, id: "SN", defaults: { note: 38, sample: rim } }
    - { name: hat, id: "HH" }
  sides: [left, right]
types:
  span:
    fields:
      - { key: low, type: u7, doc: The lower end. }
      - { key: high, type: u7, default: 127, doc: The upper end. }
    rules: [{ ordered: [low, high] }]
