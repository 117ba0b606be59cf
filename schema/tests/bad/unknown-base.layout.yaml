device: bad
extends: mxp8 # error: neither a built-in device
