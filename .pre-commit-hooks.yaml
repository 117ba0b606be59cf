- id: kitsmith-check
  name: kitsmith check
  entry: kitsmith check
  language: rust
  files: (?i)\.(kit\.toml|layout\.yaml)$
- id: kitsmith-fmt
  name: kitsmith fmt
  entry: kitsmith fmt
  language: rust
  files: (?i)\.kit\.toml$
