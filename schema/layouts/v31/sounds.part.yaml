# From yerzintimur/Tactus's reading of Roland's Data List. The banks' numbers are those that Dandiee/RolandKitRoles
# reports from a V51. Other banks are packs whose names are not public.
sounds:
  instruments:
    presets:
      confidence: reported
      with: { bank: 0 }
      groups:
        "OFF": { 0: "OFF" }
        KICK: { 1: TM SL Maple K, 2: TM SL MtOff K, 3: TM SL Jazz K, 4: TM SL Jz MltB K, 5: TM SC Mpl Jazz K,
          6: TM SC Bubinga K, 7: Gr USC Maple K, 8: Gr CD Maple K, 9: Ld VL Acrylic K, 10: DW 90'CS Maple K,
          11: NC SCP Maple  K, 12: Bd Jarrah K, 13: So PL Maple K, 14: So PL Jazz K, 15: So Sig Bubinga K,
          16: YH RC Birch K, 17: YH RT Mahogany1K, 18: YH RT Mahogany2K, 19: Mx VT Maple 1 K, 20: Mx VT Maple 2 K,
          21: Mx VT Maple 3 K, 22: 'Close Mic 22" K' }
        KICK OTHERS: { 23: Plugged Kick 1, 24: Plugged Kick 2, 25: Plugged Kick 3, 26: Tight Kick 1, 27: Tight Kick 2,
          28: Tight Kick 3, 29: Meat Kick, 30: Hard Attack Kick, 31: Power & Low K, 32: SubSharpness K,
          33: Metal & Low K, 34: InYourFace K }
        SNARE: { 35: DW Concrete S, 36: DW Concrete SR, 37: Pl MapleShell S, 38: Pl MapleShell SR, 39: Gr BH Poplar S,
          40: Gr BH Poplar SR, 41: Ld BB Brass S, 42: Ld BB Brass SR, 43: Gr Silver Mpl S, 44: Gr Silver Mpl SR,
          45: DW CS Maple S, 46: DW CS Maple SR, 47: Mx Piccolo S, 48: Mx Piccolo SR, 49: Gr 50'Maple S,
          50: Gr 50'Maple SR, 51: Cp MapleBirch S, 52: Cp MapleBirch SR, 53: YH 80'Maple S, 54: YH 80'Maple SR,
          55: DW Pure Steel S, 56: DW Pure Steel SR }
        CROSS STICK: { 57: DW Concrete X, 58: Pl MapleShell X, 59: Gr BH Poplar X, 60: Ld BB Brass X,
          61: Gr Silver Mpl X, 62: DW CS Maple X, 63: Mx Piccolo X, 64: Gr 50'Maple X, 65: Cp MapleBirch X,
          66: YH 80'Maple X, 67: DW Pure Steel X }
        SNARE OTHERS: { 68: Plugged Snare 1, 69: Plugged Snare 2, 70: Plugged Snare 3, 71: Plugged Snare 4,
          72: Plugged Snare 5, 73: Plugged Snare 6, 74: Custom Wood S, 75: Custom Wood SR, 76: Power Amb S,
          77: Power Amb SR, 78: Fat Comp 1 S, 79: Fat Comp 1 SR, 80: Fat Comp 2 S, 81: Fat Comp 2 SR, 82: Power Fat S,
          83: Power Fat SR, 84: Power Buzz 1 S, 85: Power Buzz 1 SR, 86: Power Buzz 2 S, 87: Power Buzz 2 SR,
          88: Proc Op Metal S, 89: Proc Op Metal SR }
        TOM: { 90: Gr USC Maple T1, 91: Gr USC Maple T1R, 92: Gr USC Maple T2, 93: Gr USC Maple T2R,
          94: Gr USC Maple T3, 95: Gr USC Maple T3R, 96: Gr USC Maple T4, 97: Gr USC Maple T4R, 98: Gr USC Maple T5,
          99: Gr USC Maple T5R, 100: Gr USC Maple T6, 101: Gr USC Maple T6R, 102: Ld VLAcrylic T1,
          103: Ld VLAcrylic T1R, 104: Ld VLAcrylic T2, 105: Ld VLAcrylic T2R, 106: Ld VLAcrylic T3,
          107: Ld VLAcrylic T3R, 108: Ld VLAcrylic T4, 109: Ld VLAcrylic T4R, 110: Ld VLAcrylic T5,
          111: Ld VLAcrylic T5R, 112: So PL Maple T1, 113: So PL Maple T1R, 114: So PL Maple T2, 115: So PL Maple T2R,
          116: So PL Maple T3, 117: So PL Maple T3R, 118: So PL Maple T4, 119: So PL Maple T4R, 120: So PL Maple T5,
          121: So PL Maple T5R, 122: YH Mahogany T1, 123: YH Mahogany T1R, 124: YH Mahogany T2, 125: YH Mahogany T2R,
          126: YH Mahogany T3, 127: YH Mahogany T3R, 128: YH Mahogany T4, 129: YH Mahogany T4R, 130: TM Gong Drum }
        TOM OTHERS: { 131: Plugged Tom 1 T1, 132: Plugged Tom 1 T2, 133: Plugged Tom 1 T3, 134: Plugged Tom 1 T4,
          135: Plugged Tom 2 T1, 136: Plugged Tom 2 T2, 137: Plugged Tom 2 T3, 138: Plugged Tom 3 T1,
          139: Plugged Tom 3 T2, 140: Plugged Tom 3 T3, 141: Plugged Tom 4 T1, 142: Plugged Tom 4 T2 }
        HI-HAT: { 143: Mn BzTradMed HH, 144: Mn BzTradMed HHE, 145: Zd K&A-DB HH, 146: Zd K&A-DB HHE, 147: Zd KC D HH,
          148: Zd KC D HHE, 149: Ps 602 HH, 150: Ps 602 HHE, 151: Sb HX HH, 152: Sb HX HHE, 153: Zd AC HH,
          154: Zd AC HHE }
        RIDE: { 155: Mn BzTradMed Rd, 156: Mn BzTradMed RdE, 157: Mn BzTradMed RdB, 158: Zd KC H Rd, 159: Zd KC H RdE,
          160: Zd KC H RdB, 161: Zd KC D Rd, 162: Zd KC D RdE, 163: Zd KC D RdB, 164: Zd K Jazz Rd, 165: Zd K Jazz RdE,
          166: Zd K Jazz RdB, 167: Zd AC Rd, 168: Zd AC RdE, 169: Zd AC RdB, 170: Sb HX Rd, 171: Sb HX RdE,
          172: Sb HX RdB, 173: Mn Bz Dry Rd, 174: Mn Bz Dry RdE, 175: Mn Bz Dry RdB }
        CRASH: { 176: Mn BzTrd MT1 Cr, 177: Mn BzTrd MT1 CrE, 178: Mn BzTrd MT2 Cr, 179: Mn BzTrd MT2 CrE,
          180: Zd AThin 1 Cr, 181: Zd AThin 1 CrE, 182: Zd AThin 2 Cr, 183: Zd AThin 2 CrE, 184: Zd AC Pjt 1 Cr,
          185: Zd AC Pjt 1 CrE, 186: Zd AC Pjt 2 Cr, 187: Zd AC Pjt 2 CrE, 188: Zd KHybd 1 Cr, 189: Zd KHybd 1 CrE,
          190: Zd KHybd 2 Cr, 191: Zd KHybd 2 CrE, 192: Zd KHybd 3 Cr, 193: Zd KHybd 3 CrE, 194: Zd KC D-Thin1Cr,
          195: Zd KC D-Thin1CrE, 196: Zd KC D-Thin2Cr, 197: Zd KC D-Thin2CrE, 198: Mn Bz DTrash1Cr,
          199: Mn Bz DTrash1CrE, 200: Mn Bz DTrash2Cr, 201: Mn Bz DTrash2CrE, 202: Zd AC Cr, 203: Zd AC CrE,
          204: Sb HX Cr, 205: Sb HX CrE }
        CHINA: { 206: Mn Bz Trad Ch, 207: Mn Bz Trad ChE, 208: Zd C-B 1 Ch, 209: Zd C-B 1 ChE, 210: Zd C-B 2 Ch,
          211: Zd C-B 2 ChE }
        SPLASH: { 212: Mn Bz Dual Sp, 213: Mn Bz Dual SpE, 214: Ib Agp Sp, 215: Ib Agp SpE, 216: Ps Pxrs Sp,
          217: Ps Pxrs SpE, 218: Zd APeperThinSp, 219: Zd APeperThinSpE }
        STACKED CYMBAL: { 220: Mn+Zd Stacked1, 221: Mn+Zd Stacked1 E, 222: Mn+Zd Stacked2, 223: Mn+Zd Stacked2 E,
          224: Sb NoiseChop Sp, 225: Sb NoiseChop SpE }
        BELL/CHIME/GONG: { 226: Trad Gong }
        BLOCK/COWBELL: { 227: Cowbell Tip, 228: Cowbell, 229: ChaCha Bell Tip, 230: ChaCha Bell, 231: Jam Block }
        PERCUSSION: { 232: Tambourine, 233: Shaker Down, 234: Shaker Up }
        CLAP: { 235: Clap }
        ELEMENTS: { 236: Kick Low Freq 1, 237: Kick Low Freq 2, 238: Kick Low Freq 3, 239: Kick Low Freq 4,
          240: Attack 1, 241: Attack 2, 242: Attack 3, 243: Attack 4, 244: Attack 5, 245: For Pad Check }
    synth:
      doc: Bank 1 may be the user samples instead.
      confidence: inferred
      with: { bank: 1 }
      groups:
        SYNTH WAVE: { 0: SYNTH WAVE }
    exv001:
      confidence: reported
      with: { bank: 2007 }
      groups:
        KICK: { 1: Cm Vintage K, 2: Cm AmbLess K }
        SNARE: { 3: Cv Vintage S, 4: Cv Vintage SR, 5: Ld SP Vintage S, 6: Ld SP Vintage SR, 7: Cv AmbLess S,
          8: Cv AmbLess SR, 9: Ld SP AmbLess S, 10: Ld SP AmbLess SR }
        CROSS STICK: { 11: Cv Vintage X, 12: Ld SP Vintage X, 13: Cv AmbLess X, 14: Ld SP AmbLess X }
        TOM: { 15: Cm Vintage T1, 16: Cm Vintage T1R, 17: Cm Vintage T2, 18: Cm Vintage T2R, 19: Cm Vintage T3,
          20: Cm Vintage T3R, 21: Cm Vintage T4, 22: Cm Vintage T4R, 23: Cm AmbLess T1, 24: Cm AmbLess T1R,
          25: Cm AmbLess T2, 26: Cm AmbLess T2R, 27: Cm AmbLess T3, 28: Cm AmbLess T3R, 29: Cm AmbLess T4,
          30: Cm AmbLess T4R }
    exv002:
      confidence: reported
      with: { bank: 2008 }
      groups:
        KICK OTHERS: { 1: Boom Low Kick, 2: Knock & Low K, 3: Full & Low K, 4: TR 2021 K, 5: Hybrid 2021 K,
          6: Wobbly Kick, 7: Impact Kick, 8: Hybrid Kick, 9: Tronic Kick, 10: Hip Hop Kick 1, 11: Hip Hop Kick 2,
          12: Nu Hip Kick, 13: Minimal House K, 14: Early House Kick, 15: House Kick, 16: BreakBeats Kick1,
          17: BreakBeats Kick2, 18: DnB Kick 1, 19: DnB Kick 2, 20: DnB Kick 3, 21: DnB Kick 4, 22: Lo-Fi Kick,
          23: Hi Jumper Kick, 24: Lo Jumper Kick, 25: Enhance Kick, 26: Low Kick, 27: Jungle Kick, 28: Dance Kick,
          29: Dancer Kick, 30: ScratchPhat Kick, 31: Mellbourne Kick, 32: Big Step Kick, 33: Big Deep Kick,
          34: Dirty Kick, 35: Low Stomper, 36: Buzz Kick, 37: TR Beef Kick, 38: Electro Knock K, 39: RetroFuture Kick,
          40: Hard Style Kick1, 41: Hard Style Kick2, 42: HardAttack Kick1, 43: HardAttack Kick2, 44: HardAttack Kick3,
          45: HardAttack Kick4, 46: HardAttack Kick5, 47: HardAttack Kick6, 48: HardAttack Kick7, 49: HardAttack Kick8,
          50: HardAttack Kick9, 51: ClubMusic Kick 1, 52: ClubMusic Kick 2, 53: ClubMusic Kick 3, 54: ClubMusic Kick 4,
          55: ClubMusic Kick 5, 56: ClubMusic Kick 6, 57: ClubMusic Kick 7, 58: ClubMusic Kick 8, 59: ClubMusic Kick 9,
          60: ClubMusic Kick10, 61: ClubMusic Kick11, 62: ClubMusic Kick12, 63: ClubMusic Kick13, 64: ClubMusic Kick14,
          65: ClubMusic Kick15, 66: ClubMusic Kick16, 67: ClubMusic Kick17, 68: ClubMusic Kick18, 69: ClubMusic Kick19,
          70: ClubMusic Kick20, 71: ClubMusic Kick21, 72: ClubMusic Kick22, 73: ClubMusic Kick23, 74: ClubMusic Kick24,
          75: ClubMusic Kick25, 76: ClubMusic Kick26, 77: ClubMusic Kick27, 78: Voice Kick 1, 79: Voice Kick 2,
          80: Voice Kick 3, 81: Voice Kick 4, 82: Processed Kick 1, 83: Processed Kick 2, 84: Processed Kick 3,
          85: Processed Kick 4, 86: Processed Kick 5, 87: Processed Kick 6, 88: Processed Kick 7, 89: Processed Kick 8 }
        KICK ELEC: { 90: Analog Kick 1, 91: Analog Kick 2, 92: Analog Kick 3, 93: Analog Kick 4, 94: Analog Kick 5,
          95: Analog Kick 6, 96: CR-78 Kick, 97: TR-808 Kick 1, 98: TR-808 Kick 2, 99: TR-808 Kick Long,
          100: TR-808 Atk Kick, 101: TR-808 Soft Kick, 102: TR-808 Hard Kick, 103: TR-909 Kick 1, 104: TR-909 Kick 2,
          105: TR-909 Kick 3, 106: TR-909 Kick 4, 107: TR-909 Hard Kick, 108: TR-909 Dist Kick, 109: TR-909 Low Kick,
          110: TR-606 Kick, 111: TR-707 Kick, 112: TR-626 Kick, 113: DR-110 Kick, 114: R-8 Kick, 115: Synth Kick,
          116: TR-Synth Kick 1, 117: TR-Synth Kick 2, 118: TR-Synth Kick 3, 119: Hi-Q Kick, 120: Attack Bass Kick }
        SNARE OTHERS: { 121: Concert 1 S, 122: Concert 1 SR, 123: Concert 1 X, 124: Concert 2 S, 125: Proc Tight 1 S,
          126: Proc Tight 1 SR, 127: Proc Tight 2 S, 128: Proc Tight 2 SR, 129: Layering S, 130: Layering SR,
          131: Fat & Low S, 132: Fat & Low SR, 133: LA Fat Snare, 134: House Low Snare, 135: Garage Snare,
          136: Hip Hop Snare 1, 137: Hip Hop Snare 2, 138: Radio Snare, 139: DnB Snare 1, 140: DnB Snare 2,
          141: DnB Snare 3, 142: Dub Step Snare 1, 143: Dub Step Snare 2, 144: Fat Snare, 145: Fat Box Snare,
          146: Gate Snare, 147: 106 Snare, 148: Tight-o-Gate S, 149: DnBark Snare, 150: Clap Slap Snare,
          151: Slap Snare, 152: Slapper Snare, 153: Clapper Snare, 154: Low&Mid Shaper S, 155: Old School Snare,
          156: ShortFbk Snare 1, 157: ShortFbk Snare 2, 158: Laser Snare, 159: Echo Snare 1, 160: Echo Snare 2,
          161: OD Break Snare, 162: OD Jungle Snare, 163: Stereofyer Snare, 164: R-Bright Snare, 165: Rimflection S,
          166: Soprano Ring S, 167: LoFi FX Snare, 168: ClubMusic Snr 1, 169: ClubMusic Snr 2, 170: ClubMusic Snr 3,
          171: ClubMusic Snr 4, 172: ClubMusic Snr 5, 173: ClubMusic Snr 6, 174: ClubMusic Snr 7, 175: ClubMusic Snr 8,
          176: ClubMusic Snr 9, 177: ClubMusic Snr 10, 178: ClubMusic Snr 11, 179: ClubMusic Snr 12,
          180: ClubMusic Snr 13, 181: ClubMusic Snr 14, 182: ClubMusic Snr 15, 183: ClubMusic Snr 16,
          184: ClubMusic Snr 17, 185: ClubMusic Snr 18, 186: ClubMusic Snr 19, 187: ClubMusic Snr 20,
          188: ClubMusic Snr 21, 189: ClubMusic Snr 22, 190: ClubMusic Snr 23, 191: ClubMusic Snr 24,
          192: ClubMusic Snr 25, 193: ClubMusic Snr 26, 194: ClubMusic Snr 27, 195: ClubMusic Snr 28,
          196: ClubMusic Snr 29, 197: Voice Snare 1, 198: Voice Snare 2, 199: Voice Snare 3, 200: Voice Snare 4,
          201: Voice Snare 5, 202: Voice Snare 6, 203: Voice Snare 7, 204: Voice Snare 8, 205: Electro Snare,
          206: Thick Clap Snare, 207: Timbale Snare, 208: Plugged X 1, 209: Plugged X 2, 210: Plugged X 3,
          211: Tight Buzz X, 212: Voice X 1, 213: Voice X 2, 214: Gate Reverb X }
        SNARE ELEC: { 215: Analog Snare 1, 216: Analog Snare 2, 217: Classic Fat S, 218: Classic Fat SR,
          219: CR-78 Snare, 220: TR-808 Snare 1, 221: TR-808 Snare 2, 222: TR-808 Power S, 223: TR-808 Power SR,
          224: TR-808 Fat 1 S, 225: TR-808 Fat 1 SR, 226: TR-808 Fat 2 S, 227: TR-808 Fat 2 SR, 228: TR-808 Fat 3 S,
          229: TR-808 Fat 3 SR, 230: TR-909 Snare 1, 231: TR-909 Snare 2, 232: TR-909 S w/ Clap, 233: TR-909 Power S,
          234: TR-909 Power SR, 235: TR-909 DS Snare, 236: TR-606 Snare 1, 237: TR-606 Snare 2, 238: TR-707 Snare,
          239: TR-707 EFX Snare, 240: TR-626 Snare, 241: TR-626 EFX Snare, 242: DR-110 Snare, 243: Synth S,
          244: Synth SR, 245: CR-78 Rim, 246: TR-808 Rim, 247: TR-909 Rim 1, 248: TR-909 Rim 2, 249: TR-707 Rim,
          250: TR-626 Rim }
        TOM OTHERS: { 251: Voice Tom 1, 252: Voice Tom 2, 253: Voice Tom 3 }
        TOM ELEC: { 254: Analog Tom 1 T1, 255: Analog Tom 1 T2, 256: Analog Tom 1 T3, 257: Analog Tom 1 T4,
          258: Analog Tom 2 T1, 259: Analog Tom 2 T2, 260: Analog Tom 2 T3, 261: Analog Tom 2 T4, 262: Analog Tom 3 T1,
          263: Analog Tom 3 T2, 264: Analog Tom 3 T3, 265: Analog Tom 3 T4, 266: Analog Tom 4 T1, 267: Analog Tom 4 T2,
          268: Analog Tom 4 T3, 269: Analog Tom 4 T4, 270: Analog Tom 5 T1, 271: Analog Tom 5 T2, 272: Analog Tom 5 T3,
          273: Analog Tom 5 T4, 274: Analog Tom 6 T1, 275: Analog Tom 6 T2, 276: Analog Tom 6 T3, 277: TR-808 Tom T1,
          278: TR-808 Tom T2, 279: TR-808 Tom T3, 280: TR-808 Tom T4, 281: TR-909 Tom 1 T1, 282: TR-909 Tom 1 T2,
          283: TR-909 Tom 1 T3, 284: TR-909 Tom 1 T4, 285: TR-909 Tom 2 T1, 286: TR-909 Tom 2 T2, 287: TR-909 Tom 2 T3,
          288: TR-606 Tom T1, 289: TR-606 Tom T2, 290: TR-707 Tom T1, 291: TR-707 Tom T2, 292: TR-707 Tom T3,
          293: TR-626 Tom T1, 294: TR-626 Tom T2, 295: TR-626 Tom T3 }
        HI-HAT OTHERS: { 296: Club Hi-Hat, 297: Sharp Hi-Hat, 298: Hip Hi-Hat, 299: House Hi-Hat, 300: DnB Hi-Hat,
          301: Low Step Hi-Hat, 302: Voice Hi-Hat 1, 303: Voice Hi-Hat 2, 304: Voice Hi-Hat 3, 305: Spoke Hi-Hat,
          306: Jingle Hi-Hat }
        HI-HAT ELEC: { 307: CR-78 Hi-Hat, 308: CR-78 Metal HH, 309: TR-808 Hi-Hat, 310: TR-909 Hi-Hat }
        HI-HAT FIXED: { 311: TR-808 HH Close, 312: TR-808 HH Open, 313: TR-909 HH Close, 314: TR-909 HH Open,
          315: TR-606 HH Close, 316: TR-606 HH Open, 317: TR-707 HH Close, 318: TR-707 HH Open, 319: TR-626 HH Close,
          320: TR-626 HH Open }
        CYMBAL OTHERS: { 321: Concert Cymbal, 322: Sweep Crash, 323: Lo-Fi Crash, 324: Ambient Crash, 325: Verby Crash,
          326: Phasing Crash, 327: Voice Crash, 328: Trashy Ride, 329: Phasing Ride, 330: DnB Ride,
          331: Mainly Bell Ride, 332: Cosmo Bell, 333: Electra Bell, 334: Reflective Bell, 335: Reverse Crash 1,
          336: Reverse Crash 2, 337: Reverse China 1, 338: Reverse China 2, 339: Fat Box CloseHH, 340: HipHop CloseHH 1,
          341: HipHop CloseHH 2, 342: Voice Cymbal 1, 343: Voice Cymbal 2, 344: Voice Cymbal 3, 345: Voice Cymbal 4 }
        CYMBAL ELEC: { 346: Analog Cymbal, 347: CR-78 Cymbal, 348: TR-808 Cymbal 1, 349: TR-808 Cymbal 2,
          350: TR-909 Crash 1, 351: TR-909 Crash 2, 352: TR-909 Ride, 353: TR-606 Cymbal 1, 354: TR-606 Cymbal 2,
          355: TR-707 Crash, 356: TR-707 Ride, 357: TR-626 Crash, 358: TR-626 Ride, 359: TR-626 China }
        BELL/CHIME/GONG: { 360: Finger Cymbals 1, 361: Finger Cymbals 2, 362: Finger Cymbals 3, 363: Sleigh Bells 1,
          364: Sleigh Bells 2, 365: TreeChime 1 Down, 366: TreeChime 1 Up, 367: Tree Chime 2 Up, 368: Bell Tree,
          369: Pin Chime, 370: Tam Tam, 371: Gong, 372: Bender Gong }
        BLOCK/COWBELL: { 373: Cowbell Rock Tip, 374: Cowbell Rock, 375: Cowbell Afro Tip, 376: Cowbell Afro,
          377: Cowbell Mini Tip, 378: Cowbell Mini, 379: Agogo Hi, 380: Agogo Lo, 381: Mounted Agogo Hi,
          382: Mounted Agogo Lo, 383: Plastic Block Hi, 384: Plastic Block Lo, 385: Mini Block, 386: Temple Block Hi,
          387: Temple Block Lo }
        PERCUSSION: { 388: Bongo 1 Hi Open, 389: Bongo 1 Hi Slap, 390: Bongo 1 Low Open, 391: Bongo 1 Low Slap,
          392: Bongo 2 Hi Open, 393: Bongo 2 Hi Slap, 394: Bongo 2 Lo Open, 395: Bongo 2 Lo Slap, 396: Quinto 1 Open,
          397: Quinto 1 Slap, 398: Quinto 2 Open, 399: Quinto 2 Slap, 400: Conga 1 Open, 401: Conga 1 Slap,
          402: Conga 2 Open, 403: Conga 2 Slap, 404: Conga 2 Bass, 405: Conga 2 Gliss, 406: Tumba Open, 407: Tumba Slap,
          408: Tumba Bass, 409: Tumba Gliss, 410: Timbale1 Hi Open, 411: Timbale1 Hi Rim, 412: Timbale1 Lo Open,
          413: Timbale1 Lo Rim, 414: Timbale2 Hi Open, 415: Timbale2 Hi Rim, 416: Timbale2 Lo Open,
          417: Timbale2 Lo Rim, 418: Timbale3 Hi Open, 419: Timbale3 Hi Rim, 420: Timbale3 HiPaila,
          421: Timbale3 Lo Open, 422: Timbale3 Lo Rim, 423: Timbale3 LoPaila, 424: Cajon Open, 425: Cajon Edge,
          426: Cajon Slap, 427: Cajon Bass, 428: Djembe 1 Open, 429: Djembe 1 Slap, 430: Djembe 2 Open,
          431: Djembe 2 Slap, 432: Djembe 2 Bass, 433: Djembe 2 Ears, 434: Tabla Na, 435: Tabla Te, 436: Tabla Tin,
          437: Tabla Tun, 438: Baya Ge, 439: Baya Ge Slide, 440: Baya Gin, 441: Baya Ka, 442: Jang Gu,
          443: Darbuka 1 Open, 444: Darbuka 1 Slap, 445: Darbuka 2 Open, 446: Darbuka 2 Slap, 447: Darbuka 2 Bass,
          448: Timpani G2, 449: Timpani D3, 450: Concert BD, 451: Concert BD Mt, 452: Doumdoumba, 453: Doumdoumba Rim,
          454: Bombo, 455: Bendir, 456: Riq Open, 457: Riq Slap, 458: Tambourine 1, 459: Tambourine 2,
          460: Tambourine 3, 461: Tambourine 4, 462: Tambourine 5, 463: Tambourine 6, 464: Triangle 1,
          465: Triangle 1 Mute, 466: Triangle 2, 467: Triangle 2 Mute, 468: Castanets, 469: Clapsticks, 470: Claves,
          471: Afro Claves, 472: Guiro 1 Slide, 473: Guiro 1 Shot, 474: Guiro 2 Slide, 475: Guiro 2 Shot,
          476: Maracas Down, 477: Maracas Up, 478: Caxixi, 479: Large Caxixi, 480: Ganza, 481: Chafchas, 482: Afuche,
          483: Pot Drum 1 Hole, 484: PotDrum 1 Bottom, 485: Pot Drum 1 Neck, 486: Pot Drum 2 Side, 487: Pot Drum 2 Bass,
          488: PotDrum2 Release, 489: PotDrum2 Side/Mt, 490: African Bracelet, 491: African Jingle, 492: Ankle Beads,
          493: Rain Stick, 494: Vibra-Slap, 495: Ratchet, 496: Flexatone Down, 497: Flexatone Up, 498: Steelpan D4,
          499: Steelpan G4, 500: Steelpan B4, 501: Steelpan D5, 502: Steelpan G5, 503: Surdo Ens1 Open,
          504: Surdo Ens1 Mute, 505: Surdo Ens1 Rim, 506: Surdo Ens2 Open, 507: Surdo Ens2 Mute, 508: Surdo Ens2 Rim,
          509: Surdo Ens3 Open, 510: Surdo Ens3 Mute, 511: Surdo Ens3 Rim, 512: Caixa Ens, 513: Caixa Ens Rim,
          514: RepiniqueEns, 515: RepiniqueEns Rim, 516: Chocalho Ens, 517: Tamborim Ens, 518: Surdo 1 Open,
          519: Surdo 1 Mute, 520: Surdo 1 Rim, 521: Surdo 2 Open, 522: Surdo 2 Mute, 523: Surdo 2 Rim,
          524: Surdo 3 Open, 525: Surdo 3 Mute, 526: Surdo 3 Rim, 527: Caixa, 528: Caixa Rim, 529: Repinique,
          530: Repinique Rim, 531: Tamborim, 532: Chocalho, 533: Pandeiro Open, 534: Pandeiro Slap, 535: Pandeiro Bass,
          536: Pandeiro Jingle }
        PERC ELEC: { 537: CR-78 Bongo, 538: CR-78 Conga, 539: CR-78 Cowbell, 540: CR-78 Claves, 541: CR-78 Guiro,
          542: CR-78 Maracas, 543: CR-78 Tambourine, 544: CR-78 Metal Beat, 545: TR-808 Conga Hi, 546: TR-808 Conga Mid,
          547: TR-808 Conga Lo, 548: TR-808 Cowbell 1, 549: TR-808 Cowbell 2, 550: TR-808 Claves, 551: TR-808 Maracas,
          552: TR-707 Cowbell, 553: TR-707 Tamb, 554: TR-626 Conga Hi, 555: TR-626 Conga Lo, 556: TR-626 Conga Mt,
          557: TR-626 Cowbell, 558: TR-626 Agogo Hi, 559: TR-626 Agogo Lo, 560: TR-626 Claves, 561: TR-626 Shaker,
          562: TR-626 Tamb, 563: TR-727 Bongo Hi, 564: TR-727 Bongo Lo, 565: TR-727 TimbaleHi, 566: TR-727 TimbaleLo,
          567: TR-727 Agogo, 568: TR-727 Maracas, 569: TR-727 Cabasa, 570: TR-727 Whistle, 571: TR-727 Quijada,
          572: DR-55 Claves }
        CLAP: { 573: Verb Claps, 574: House Clap, 575: High Claps, 576: ClubMusic Clap 1, 577: ClubMusic Clap 2,
          578: ClubMusic Clap 3, 579: ClubMusic Clap 4, 580: ClubMusic Clap 5, 581: ClubMusic Clap 6,
          582: ClubMusic Clap 7, 583: ClubMusic Clap 8, 584: ClubMusic Clap 9, 585: ClubMusic Clap10,
          586: ClubMusic Clap11, 587: TR-808 Clap 1, 588: TR-808 Clap 2, 589: TR-808 Clap 3, 590: TR-808 Verb Clap,
          591: TR-909 Clap 1, 592: TR-909 Clap 2, 593: TR-909 EFX Clap1, 594: TR-909 EFX Clap2, 595: TR-707 Clap,
          596: TR-626 Clap, 597: R-8 Clap, 598: DR-110 Clap, 599: MC Clap, 600: Noise Clap 1, 601: Noise Clap 2,
          602: White Nz Clap, 603: Dist Clap, 604: Hip Hop Clap 1, 605: Hip Hop Clap 2, 606: Fat EDM Clap 1,
          607: Fat EDM Clap 2, 608: Metal Room Clap, 609: Big Hall Clap, 610: Afro Clap, 611: Laid Back Clap,
          612: Stereo Gater, 613: Shaker Clap, 614: Gate S Clap, 615: Bongo Clap, 616: Dist Slap Snare,
          617: Clap Tail Snare, 618: Ambient Snap, 619: Torio Clap, 620: Flamenco Clap, 621: Stereo Clap,
          622: Hands Clap, 623: Claps, 624: Group Claps, 625: Ambience Clap 1, 626: Ambience Clap 2,
          627: Ambience Clap 3, 628: Room Clap, 629: Finger Snap, 630: Dry Snap }
        SOUND FX: { 631: Pulse, 632: Sticks, 633: Dense Click, 634: High Q, 635: Dyna Filter, 636: Random Noise 1,
          637: Random Noise 2, 638: Beep, 639: Fat Beep, 640: Dist Beep, 641: Techno Beef, 642: Space Beep,
          643: Voice Beep, 644: Super Low, 645: Sub Drop 1, 646: Sub Drop 2, 647: Sub Drop 3, 648: Low Boom,
          649: Prevision, 650: Ejector, 651: Echoic Shot, 652: Super Shot, 653: R-8 Slap, 654: Rusty Iron,
          655: Digi Cup, 656: Abstract Noise, 657: Industrial 1, 658: Industrial 2, 659: Junk, 660: Electro Bell,
          661: Emergency, 662: Discovery, 663: Cave, 664: Stomped Box, 665: HH FX, 666: Sub Heart Beat, 667: Afro Stomp,
          668: Dist Shaker, 669: Synth Drum 1, 670: Synth Drum 2, 671: Synth Drum 3, 672: Room Delay Clave,
          673: Air Horn, 674: Scratch 1, 675: Scratch 2, 676: Scratch 3, 677: Scratch 4, 678: Voice Scratch 1,
          679: Voice Scratch 2, 680: Pink Noise Hit, 681: Gate T, 682: Hammer On, 683: FullDistortion, 684: Thrilling,
          685: Electronica S, 686: Gunshot, 687: Close Door FX, 688: Metal Ring, 689: Explosion, 690: "Bomb!",
          691: Brass Hit, 692: Waterdrop, 693: Noise 1, 694: Noise 2, 695: Noise 3, 696: Noise 4, 697: Noise 5,
          698: Noise 6, 699: Noise 7, 700: Noise 8, 701: White Noise 1, 702: White Noise 2, 703: Sweep Noise,
          704: Glitch Nz 1, 705: Glitch Nz 2, 706: Glitch Nz 3, 707: Elec Tom Drop 1, 708: Elec Tom Drop 2,
          709: Synth Bass C 1, 710: Synth Bass C 2, 711: Super Saw C, 712: LP Noise }
    exv003:
      confidence: reported
      with: { bank: 2009 }
      groups:
        SNARE: { 1: Pl MapleBrush S, 2: Pl MapleBrush SR }
        CROSS STICK: { 3: Pl MapleBrush X }
        TOM: { 4: So PL BrushT1, 5: So PL BrushT1R, 6: So PL BrushT2, 7: So PL BrushT2R, 8: So PL BrushT3,
          9: So PL BrushT3R, 10: So PL BrushT4, 11: So PL BrushT4R, 12: So PL BrushT5, 13: So PL BrushT5R }
        HI-HAT: { 14: Zd AC Brush HH, 15: Zd AC Brush HHE }
        RIDE: { 16: Zd AC Brush Rd, 17: Zd AC Brush RdE, 18: Zd AC Brush RdB }
        CRASH: { 19: Zd AC Brush1 Cr, 20: Zd AC Brush1 CrE, 21: Zd AC Brush2 Cr, 22: Zd AC Brush2 CrE }
