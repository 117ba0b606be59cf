format: 1
device: v71
title: Roland V71
extends: v51.layout.yaml
doc: |
  The V31's address map with the V71's identity. By the manuals, the two share the model ID, the kit addresses, and the common, MIDI, zone and layer blocks. All other blocks are unconfirmed, and are marked as inferred.
  Its built-in sounds are not known and stay numbers. The expansions have the names and banks that are reported from a V51.
  A dump alone cannot tell the models apart, so import takes it for a V31's unless you pass `--device v71`. Nothing built by Kitsmith has been tried on a module.
sysex: { identity: 01 06 01 00 }
import: names
