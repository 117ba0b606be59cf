# The D4's sounds, from eclab/edisyn.
sounds:
  sounds:
    kick:
      doc: "Doubtful spellings: 6O's R&B, 8 Foot RM, LoWisp."
      with: { bank: kick }
      groups:
        KICK: { 1: "Big \"O\"", 2: Stomp, 3: Industry, 4: Spiked, 5: Spike RM, 6: Spike HL, 7: Pillow, 8: Plated,
          9: Hi Foot, 10: Hi Foot RM, 11: Foot, 12: Foot RM, 13: Foot HL, 14: Foot GT, 15: "6O's R&B", 16: "R&B Room",
          17: Monster, 18: Mnstr RM, 19: Gtd Mnstr, 20: Dbl Head, 21: Dbl RM, 22: Dbl HL, 23: Thrash, 24: Stab,
          25: Brt Stab, 26: Stab RM, 27: Stab HL, 28: Reggae, 29: Kinetic, 30: "C&W #1", 31: "22\" Power",
          32: Amb 22 Pwr, 33: "22\" Pwr RM", 34: "Solid!!", 35: Solid RM, 36: Tiled, 37: Tiled RM, 38: Chunky,
          39: Chunky RM, 40: Chunky HL, 41: Loose One, 42: Amb Loose, 43: "Slammin'", 44: Slam Room, 45: "22\" Deep",
          46: Amb Deep, 47: Deep Room, 48: "Movin' Air", 49: Mstr Mash, 50: Swift, 51: Abrupt, 52: Fusion, 53: Muffled,
          54: Blaster, 55: "24\" Power", 56: "Amb 24\"", 57: "24\" Room", 58: "Deep 24\"", 59: Ballad, 60: Big Foot,
          61: "8 Foot RM", 62: The Thud, 63: Amb Thud, 64: Thud Hall, 65: "C&W #2", 66: Tite, 67: Tite Room,
          68: Tite Hall, 69: Chopped, 70: Flanged, 71: Deep Wood, 72: Wood Room, 73: Head Punch, 74: Amb Punch,
          75: Garage, 76: Studio, 77: Hanger, 78: Lo Wood, 79: Lo Wood HL, 80: Rap, 81: Rumble, 82: DDL Slap,
          83: Trendy, 84: "Elec..", 85: "..tronic", 86: "Ambnt Elc.", 87: Amb Tronic, 88: Faazed, 89: Faazed RM,
          90: Tite Head, 91: Hi Wisp, 92: LoWisp, 93: Hi Wet Wisp, 94: Lo Wet Wisp, 95: Techno, 96: Techno RM,
          97: Lo Techno, 98: Lo Tech RM, 99: Coliseum }
    snare:
      doc: "Doubtful spellings: MIT Gate, Tote Stik."
      with: { bank: snare }
      groups:
        SNARE: { 1: Raw Hide, 2: Fat City, 3: Ambient, 4: Torqued, 5: Classic, 6: Classic RM, 7: Hi Class,
          8: Hi Class RM, 9: MIT Gate, 10: Dry Combo, 11: Combo RM, 12: Combo Plate, 13: Flange, 14: Media Hype,
          15: "Rim->Center", 16: "Center->Rim", 17: Squwank, 18: Standard, 19: Brighter, 20: Darker, 21: Hi Gated,
          22: Lo Gated, 23: Deep Dry, 24: Nasty, 25: Piccolo, 26: Wet Piccolo, 27: Hi Piccolo, 28: Amb Hi Picc,
          29: Aerolux, 30: Wood, 31: Wood Room, 32: Wood Shed, 33: Rap, 34: Lo Rap, 35: Flanger, 36: Cracker Box,
          37: Bigger Box, 38: Art O Fish, 39: Air Burst, 40: Edged In, 41: Edged Out, 42: "..Wet 40", 43: "..Wet 41",
          44: Compressed, 45: "W/Verb", 46: Wrap, 47: Attak Rap, 48: Brassy, 49: Brassy RM, 50: Brutal, 51: Lo Brutal,
          52: Crisp Hit, 53: Crisp RM, 54: "Pop 'n Pic", 55: Alloy, 56: Aggressive, 57: WetAggrssv, 58: Clik Clak,
          59: Chrome, 60: Reverb, 61: Media, 62: Overtone, 63: Overtone RM, 64: Verbose, 65: "Dance!", 66: Grrrated,
          67: Dry Punch, 68: Amb Punch, 69: "Spiked..", 70: Bad Punch, 71: Pop Shot, 72: Lo Pop Shot, 73: Flng Shot,
          74: Studio A, 75: Studio B, 76: Hyper Pic, 77: Hi Elect, 78: Hi Wet Lct, 79: Electric, 80: Wet Electric,
          81: "Bitchin'", 82: Fringe, 83: Trbo Drive, 84: Play Room, 85: "Slap It!", 86: Un Natural, 87: Arena,
          88: Brush, 89: Brush Hit, 90: Tote Stik, 91: Stick, 92: Big Stik, 93: Gated, 94: Rim Shot, 95: "R-Shot RM",
          96: Gunner, 97: Sm Ballad, 98: "W/Tmbrne", 99: Bg Ballad }
    cymbal:
      with: { bank: cymbal }
      groups:
        CYMBAL: { 1: "R&B Hat", 2: "14\" Thin", 3: Dyno Edge, 4: "14\" Med", 5: "14\" Tite", 6: Power Hat,
          7: Rock Tite, 8: Rock Edge, 9: Tension, 10: "Jazzed!", 11: Hard Hat, 12: Rock Tip, 13: "Sputt..",
          14: Ambient, 15: Wet Hat, 16: "Wetter..", 17: Half Open, 18: Wet Half, 19: Rock Half, 20: Clutched,
          21: The Edge, 22: Trashy, 23: Open It Up, 24: Rattle, 25: Wet Rattle, 26: "Close->Open", 27: "Open->Close",
          28: Hard Foot, 29: Soft Foot, 30: Wet Foot, 31: "Edge->Bell", 32: "Bell->Edge", 33: The Swing, 34: Flat Ride,
          35: "60's Flng", 36: Dark Ride, 37: Ping Ride, 38: Bell Ride, 39: Flng Jazz, 40: Flng Rock, 41: Hi Crash,
          42: Lo Crash, 43: "10\" Splash", 44: Medium, 45: Lo Medium, 46: "20\" China", 47: "18\" Crash", 48: Tiny,
          49: "20\" Bronze", 50: Flng Crsh, 51: Lo Pang, 52: Slo Crash, 53: Flng Pang, 54: "Lft & Rght",
          55: "Big L&R" }
    tom:
      doc: "Doubtful spellings: Amb La Clr."
      with: { bank: tom }
      groups:
        TOM: { 1: Hi Power, 2: Med Power, 3: Low Power, 4: Pwr Floor, 5: Hi Thrash, 6: Md Thrash, 7: Low Thrash,
          8: Hi Slam, 9: Low Slam, 10: Hi Slam RM, 11: Lo Slam RM, 12: Hi Studio, 13: Md Studio, 14: Low Studio,
          15: Flr Studio, 16: Low Flr Std, 17: Ambnt Hi, 18: Ambnt Md, 19: Ambnt Low, 20: Ambnt Flr, 21: Hi Wet,
          22: Mid Wet, 23: Low Wet, 24: Floor Wet, 25: Low Flr Wet, 26: Hi Blade, 27: Md Blade, 28: Low Blade,
          29: Hi Stereo, 30: Md Stereo, 31: Low Stereo, 32: Hi Return, 33: Md Return, 34: Low Return, 35: "10\" Stark",
          36: "12\" Stark", 37: "14\" Stark", 38: "16\" Stark", 39: Hi Cannon, 40: Md Cannon, 41: Low Cannon,
          42: XLow Cannon, 43: Hi Cannon HL, 44: Md Cann HL, 45: Low Cann HL, 46: XLo Cann HL, 47: Hi Dbl, 48: Md Dbl,
          49: Low Dbl, 50: Hi Dbl RM, 51: Md Dbl RM, 52: Low Dbl RM, 53: Hi Clear, 54: Md Clear, 55: Low Clear,
          56: Amb Hi Clear, 57: Amb Md Clr, 58: Amb La Clr, 59: Hi Clr Wet, 60: Md Clr Wet, 61: Low Clr Wet,
          62: "Ol' Hex 1", 63: "Ol' Hex 2", 64: "Ol' Hex 3", 65: Wet Hex 1, 66: Wet Hex 2, 67: Wet Hex 3,
          68: Hi Dynamic, 69: Md Dynamic, 70: Low Dynamic, 71: Hi D Amb, 72: Md D Amb, 73: Low D Amb, 74: Hi Plate,
          75: Md Plate, 76: Low Plate, 77: Hi Media, 78: Md Media, 79: Low Media, 80: Hi Flange, 81: Mid Flange,
          82: Low Flange, 83: Hi Aggrssv, 84: Md Aggrssv, 85: Low Aggrssv, 86: Hi Ring, 87: Low Ring, 88: Hi Ring RM,
          89: Low Ring RM, 90: Hi Phase, 91: Md Phase, 92: Low Phase }
    percussion:
      with: { bank: percussion }
      groups:
        PERCUSSION: { 1: Talk Up, 2: Talk Down, 3: Squeezed, 4: Released, 5: Shaker, 6: Hi Timble, 7: Mid Timble,
          8: Low Timble, 9: "Hi W/Verb", 10: "Mid W/Verb", 11: "Low W/Verb", 12: Conga, 13: Low Conga, 14: Hi Open,
          15: Low Open, 16: Conga Slap, 17: Low Slap, 18: Dynamic A, 19: Dynamic B, 20: Dynamic C, 21: Hi Vibra,
          22: Low Vibra, 23: Hi Bongo, 24: Low Bongo, 25: Hi Cow, 26: Med Cow, 27: Low Cow, 28: Heifer, 29: Guernsey,
          30: Holstein, 31: Torpedo, 32: Low Torpedo, 33: Hi Agogo, 34: Low Agogo, 35: Hi Muted, 36: Med Muted,
          37: Low Muted, 38: Hi Wood, 39: Med Wood, 40: Lo Wood, 41: Hi Block, 42: Med Block, 43: Low Block,
          44: Hi Folley, 45: Med Folley, 46: Low Folley, 47: Hi Synth, 48: Mid Synth, 49: Low Synth, 50: Flg Synth,
          51: Cabasa, 52: Fast Cabasa, 53: Long Cabasa, 54: Marabasa, 55: Tambrine, 56: Dark Tambrn, 57: Hard Tambrn,
          58: Hi Sticks, 59: Med Sticks, 60: Low Sticks, 61: Finger Snaps, 62: Power Snap, 63: Wide Snap,
          64: Hand Clap, 65: Gated Claps, 66: Hi Clave, 67: Lo Clave, 68: Triangle, 69: Dinner Bell, 70: Maracas,
          71: Low Maracas, 72: Fast Maracas, 73: Far East, 74: Far West, 75: Odd Shake, 76: Bead Bag }
    effect:
      doc: "Doubtful spellings: STorpedo, Analouge."
      with: { bank: effect }
      groups:
        EFFECT: { 1: Gut Wrench, 2: Xylimbal, 3: Xylimbal 2, 4: Xylimbal 3, 5: Layr Bell, 6: Hi Lip Pop, 7: Lip Pop,
          8: Loose Lip, 9: Door Slam, 10: "Puh!", 11: "Puh-tooy", 12: Scrape It, 13: Broken, 14: Scratch,
          15: Cat Scratch, 16: Slow Scratch, 17: Un Bottled, 18: Air Wrench, 19: Trq Wrench, 20: Pwer Wrnch,
          21: Fat Frog, 22: Anvil, 23: Trash Lid, 24: Trash Can, 25: Dumpster, 26: Firecracker, 27: China Break,
          28: Glass Break, 29: Window Brk, 30: Chopstix, 31: Bottle, 32: Low Bottle, 33: Jug, 34: STorpedo,
          35: Hi Whip, 36: Low Whip, 37: Whippit, 38: Tomb Slam, 39: Hollow 1, 40: Hollow 2, 41: Hollow 3,
          42: Hollow 4, 43: Hollow 5, 44: Hollow 6, 45: Hollow 7, 46: Hollow 8, 47: Blip, 48: Big Blip, 49: Sour Milk,
          50: Hi Thang, 51: Thang, 52: Low Thang, 53: "A Squib?", 54: "A Squab?", 55: Hi Pipe, 56: Mid Pipe,
          57: Low Pipe, 58: Hi Ethnic, 59: Med Ethnic, 60: Low Ethnic, 61: Bent Bongo, 62: "Re-Bent", 63: Hi Filter,
          64: Low Filter, 65: Ratl Boom, 66: Face Slap, 67: Heavy Metal, 68: Lite Metal, 69: Clatter, 70: Bamboo,
          71: Bamb Cmbo, 72: Digital, 73: Tamboo, 74: Schizoid, 75: Thunder, 76: Analouge, 77: "Re-Synth", 78: L To R,
          79: "Saucers?", 80: Silence }
