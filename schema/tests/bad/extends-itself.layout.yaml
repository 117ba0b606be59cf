device: bad
extends: ./extends-itself.layout.yaml # error: cannot use or extend itself
