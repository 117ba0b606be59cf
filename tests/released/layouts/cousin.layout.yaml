# Extends a built-in device.
device: cousin
extends: v31
sysex: { model: 00 00 7E 01, identity: 7E 01 00 00, gap_ms: 5 }
