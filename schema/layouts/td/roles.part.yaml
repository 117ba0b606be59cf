# What the TD modules do without a key, where the V31 has one.
uses: [../roland/roles.part.yaml]
roles:
  implies:
    zone.*.volume: 0
    zone.*.layer_a.switch: true
    zone.*.layer_c.switch: false
