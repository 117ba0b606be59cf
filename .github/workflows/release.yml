name: Release

on:
  push:
    tags: ["v*"]

jobs:
  binary:
    strategy:
      matrix:
        include:
          - { os: ubuntu-latest, target: x86_64-unknown-linux-musl }
          - { os: macos-latest, target: aarch64-apple-darwin }
          - { os: macos-latest, target: x86_64-apple-darwin }
          - { os: windows-latest, target: x86_64-pc-windows-msvc, suffix: .exe }
    runs-on: ${{ matrix.os }}
    defaults: { run: { shell: bash } }
    env:
      TARGET: ${{ matrix.target }}
      PROGRAM: kitsmith${{ matrix.suffix }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable && rustup target add "$TARGET"
      - run: cargo build --release --locked --target "$TARGET"
      - run: '"target/$TARGET/release/$PROGRAM" check --deny-warnings examples'
      - run: |
          cp "target/$TARGET/release/$PROGRAM" .
          tar czf "kitsmith-$TARGET.tar.gz" "$PROGRAM" README.md LICENSE-MIT LICENSE-APACHE docs
      - uses: actions/upload-artifact@v4
        with: { name: "${{ matrix.target }}", path: "kitsmith-*.tar.gz" }

  extension:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: npm ci && npm run package
        working-directory: editors/vscode
      - uses: actions/upload-artifact@v4
        with: { name: extension, path: editors/vscode/kitsmith.vsix }

  publish:
    needs: [binary, extension]
    runs-on: ubuntu-latest
    permissions: { contents: write }
    steps:
      - uses: actions/download-artifact@v4
        with: { merge-multiple: true }
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
