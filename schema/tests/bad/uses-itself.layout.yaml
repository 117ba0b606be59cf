device: bad
uses: [../bad/uses-itself.layout.yaml] # error: cannot use or extend itself
