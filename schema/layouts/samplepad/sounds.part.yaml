# The built-in sounds of the SamplePad Pro and the SampleRack.
sounds:
  built_in:
    factory:
      doc: >-
        The Pro's list as psobot/samplepadpro-editor has it, typed by hand, so a few spellings are doubtful. The 14 sounds
        of a real SampleRack kit have the same numbers. The groups are Kitsmith's own.
      confidence: reported
      groups:
        KICK: { 1: 22AcBd1, 2: 22AcBd2, 3: BrshBd1, 4: BrshBd2, 5: 22RkBd, 6: RoomBd, 7: FusnBd, 8: 1970Bd, 9: VintagBd,
          10: 1980Bd, 11: 1984Bd, 12: FXMixBd }
        SNARE: { 13: 14AcSn1, 14: 14AcSnR1, 15: 14FkSn1, 16: 14FkSnR1, 17: 14FkSn2, 18: 14FkSnR2, 19: BrushSn1,
          20: BrusSnR1, 21: BrshSn2, 22: BrshSnR2, 23: 14JzSn, 24: 14JzSnR, 25: 14RkSn, 26: 14RkSnR, 27: 1980Sn,
          28: 1980SnR, 29: 1984Sn, 30: 1984SnR, 31: ElSn, 32: ElSnS }
        TOM: { 33: AcTm1, 34: AcTm2, 35: AcTm3, 36: AcTm4, 37: AcTm5, 38: AcTm6, 39: BrshTm1, 40: BrshTom1, 41: BrshTm3,
          42: BrshTm4, 43: BrshTm5, 44: BrshTm6, 45: FkTm1, 46: FkTm2, 47: FkTm3, 48: FkTm4, 49: FkTm5, 50: FkTm6,
          51: RkTm1, 52: RkTm2, 53: RkTm3, 54: RkTm4, 55: RkTm5, 56: RkTm6, 57: 1980Tm1, 58: 1980Tm2, 59: 1980Tm3,
          60: 1980Tm4, 61: 1980Tm5, 62: 1980Tm6, 63: 1984Tm1, 64: 1984Tm2, 65: 1984Tm3, 66: 1984Tm4, 67: 1984Tm5,
          68: 1984Tm6, 69: 1984Tm7, 70: 1984Tm8, 71: ElTm1, 72: ElTm2, 73: ElTm3, 74: ElTm4, 75: ElTm5, 76: ElTm6,
          77: ElTm7, 78: ElTm8 }
        RIDE: { 79: 21AcRd, 80: BrshRd, 81: BrshRd2, 82: 20RkRd, 83: ElRd }
        CRASH: { 84: AcCr1, 85: AcCr2, 86: BrshCr1, 87: BrshCr2, 88: RkCr1, 89: RkCr2, 90: Splash }
        HI-HAT: { 91: 14AcHHCl, 92: 14AcHHOp, 93: 14AcHHPd, 94: BrshHHCl, 95: BrshHHOp, 96: BrshHHPd, 97: BrshHHSp,
          98: 14RkHHCl, 99: 14RkHHOp, 100: 14RkHHPd, 101: 14RkHHSp, 102: 1980HHCl, 103: 1980HHOp, 104: 1980HHPd,
          105: 1980HHSp, 106: 1984HHCl, 107: 1984HHOp, 108: 1984HHPd, 109: 1984HHSp, 110: DancHHCl, 111: DancHHOp,
          112: DancHHPd, 113: DancHHSp }
        PERCUSSION: { 114: Maracas, 115: MetroB1, 116: MtConga1, 117: MtConga2, 118: OpConga1, 119: OpConga2,
          120: LowConga, 121: HiTimb1, 122: HiTimb2, 123: HiTimb3, 124: LowTimb1, 125: LowTimb2, 126: LowTimb3,
          127: LowTimb4, 128: HiAgogo, 129: LowAgogo, 130: Claves, 131: JingleBl, 132: Tambrn, 133: Indian1,
          134: Indian2, 135: Indian3, 136: Indian4, 137: Indian5, 138: Indian6, 139: Indian7, 140: Indian8,
          141: Indian9, 142: Indian10, 143: Indian11, 144: Indian12, 145: African }
        MARIMBA: { 146: MarmbC3, 147: MarmbA3, 148: MarmbC4, 149: MarmbDb4, 150: MarmbD4, 151: MarmbEb4, 152: MarmbE4,
          153: MarmbF4, 154: MarmbGb4, 155: MarmbG4, 156: MarmbAb4, 157: MarmbA4, 158: MarmbBb4, 159: MarmbB4,
          160: MarmbC5, 161: MarmbDb5, 162: MarmbD5, 163: MarmbEb5, 164: MarmbE5, 165: MarmbF5, 166: MarmbGb5,
          167: MarmbG5, 168: MarmbAb5, 169: MarmbA5, 170: MarmbBb5, 171: MarmbB5, 172: MarmbC6 }
        EFFECT: { 173: FX1, 174: FX2, 175: FX3, 176: FX4, 177: FX5, 178: FX6, 179: FX7, 180: FX8, 181: FX9, 182: FX10,
          183: FX11 }
        VOICE: { 184: One, 185: Two, 186: Three, 187: Four, 188: Five, 189: Six, 190: Seven, 191: Eight, 192: Nine,
          193: Ti, 194: Ta, 195: Ei, 196: An, 197: E }
        OTHER: { 198: CBell 1, 199: CBell 2, 200: Mute }
