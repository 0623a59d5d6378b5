# Linear regulators, positive and negative.

# Three-terminal classics, which many makers sell. Limits are the widest among them.
- match: NC[PV]1117LP*
  source: onsemi NCP1117LP family data sheets
  topology: linear
  adjustable: ADJ
  output_codes: {'1117[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '1117[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  reference_v: 1.25
  reference_to: output
  rated_current_a: 1
  dropout_v: 1.3
  quiescent_a: 550u
  pinout: {3: {1: ADJ, 2: OUT, 3: IN}}
- match: NC[PV]1117*
  source: onsemi NCP1117 family data sheets (outputs read in a public copy; reference as in kicad-happy's table; ratings as recalled, our assumption)
  checked: true
  topology: linear
  adjustable: 'ADJ|1117[SD]TA'
  output_names: {'1117[A-Z]*[-_]?12(?![\d.])': 12, '1117[A-Z]*285': 2.85}
  output_codes: {'1117[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '1117[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  reference_v: 1.25
  reference_to: output
  rated_current_a: 1
  dropout_v: 1.1
  max_input_v: 20
  quiescent_a: 6m
  pinout: {3: {1: ADJ, 2: OUT, 3: IN}}
- match: TLV1117LV*
  source: TI TLV1117LV data sheet
  topology: linear
  output_codes:
    '1117LV[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    '1117LV[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  rated_current_a: 1
  dropout_v: 0.46
  input_v: [2, 5.5]
  max_input_v: 6
  quiescent_a: 50u
  pinout: {3: {1: GND, 2: OUT, 3: IN}}
- match: LDL1117*
  source: ST LDL1117 data sheet
  topology: linear
  output_codes: {'1117[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '1117[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  rated_current_a: 1.2
  dropout_v: 0.35
  input_v: [2.5, 18]
  max_input_v: 20
  quiescent_a: 250u
  pinout: {3: {1: GND, 2: OUT, 3: IN}}
- match: (AMS|LM|LD|AZ|TLV|AP|SPX|LT|ZLDO|REG|TS|BL|CJ|CJT|CJA|GM|LDI|IFX|ME|SE|HX|AME|BA|IL)1117*, ^1117(|[A-Z]*)
  source: AMS AMS1117 family data sheets (reference of AMS1117, LD1117 and outputs of AMS1117, and current of LD1117, read in a public copy), other figures
  topology: linear
  adjustable: ADJ
  output_names: {'L-3-3': 3.3, 'L-5-0': 5, '^LD1117A?[SDV]T?28': 2.85}
  output_codes: {'1117[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '1117[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  reference_v: 1.25
  reference_to: output
  rated_current_a: 1
  lower_currents_a: {'^(LM|LD|TLV|LT|REG)1117': 800m}
  dropout_v: 1.1
  quiescent_a: 5m
  pinout: {3: {1: ADJ, 2: OUT, 3: IN}}
- match: (AMS|LM|LD|AZ|AP|LT)1086*
  source: AMS AMS1086 family data sheets (reference of LT1086 read in a public copy; outputs as in KiCad 9's library; current of LT1086 read in a public copy), other figures
  topology: linear
  adjustable: ADJ
  output_codes:
    '1086[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1
    '1086(?:D2[TM]|DT|V|PU)(18|25|33|50)': 0.1
  reference_v: 1.25
  reference_to: output
  rated_current_a: 1.5
  lower_currents_a: {'^LT1086[CM]?H': 500m}
  dropout_v: 1.3
  quiescent_a: 5m
  pinout: {3: {1: ADJ, 2: OUT, 3: IN}}
- match: (AMS|LM|LD|AZ|AP|LT)1085*
  source: AMS AMS1085 family data sheets (reference of AMS1085 as in kicad-happy's table; outputs as in KiCad 9's library; current of LD1085 read in a public copy), other figures
  topology: linear
  adjustable: ADJ
  output_names: {'^LD1085(D2[TM]|V|P)28': 2.85, '^LD1085(D2[TM]|V|P)12': 12}
  output_codes:
    '1085[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1
    '1085(?:D2[TM]|CDT|V|P)(15|18|25|33|36|50|80|90)': 0.1
  reference_v: 1.25
  reference_to: output
  rated_current_a: 3
  dropout_v: 1.3
  quiescent_a: 5m
  pinout: {3: {1: ADJ, 2: OUT, 3: IN}}
- match: (AMS|LM|LD|AZ|AP|LT)1084*
  source: AMS AMS1084 family data sheets (reference of LM1084 read in a public copy; outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: ADJ
  output_codes: {'1084[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.25
  reference_to: output
  rated_current_a: 5
  dropout_v: 1.3
  quiescent_a: 5m
  pinout: {3: {1: ADJ, 2: OUT, 3: IN}}
- match: LT1083*
  source: ADI LT1083 data sheet (outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: ADJ
  output_codes: {'1083[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.25
  reference_to: output
  rated_current_a: 7.5
  dropout_v: 1.3
  quiescent_a: 5m
- match: LT158[457]*
  source: ADI LT1584 family data sheets (outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: ADJ
  output_codes: {'158\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.25
  rated_current_a: 7
  lower_currents_a: {'1585A': 5, '1585': 4.6, '1587': 3}
  reference_to: output
  dropout_v: 1.2
  quiescent_a: 8m
- match: LT1033(|[A-Z]*)
  source: ADI LT1033 data sheet
  topology: linear
  reference_v: -1.25
  reference_to: output
  rated_current_a: 3
- match: (LM|KA|AZ|TL)[23]17L(|Z*|C*|D*|I*|M*|B*|P*|T*)
  source: ST LM317L family data sheets (reference of LM317L read in a public copy), other figures
  topology: linear
  reference_v: 1.25
  reference_to: output
  rated_current_a: 0.1
  dropout_v: 2
  quiescent_a: 50u
- match: (LM|NCV)317(|[A-Z]*)
  source: onsemi LM317 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: linear
  reference_v: 1.25
  reference_to: output
  rated_current_a: 1.5
  lower_currents_a: {'17L': 100m, '17M|TO39': 500m}
  dropout_v: 2
  quiescent_a: 50u
- match: (LM|KA|AZ|NCV|TS|NJM)[123]17(|[A-Z]*)
  source: TI LM117 family data sheets
  topology: linear
  reference_v: 1.25
  reference_to: output
  rated_current_a: 1.5
  lower_currents_a: {'17L': 100m, '17M|TO39': 500m}
  dropout_v: 2
  quiescent_a: 50u
- match: LM[13]50(|[A-Z]*)
  source: TI LM150 family data sheets (reference of LM350 as in kicad-happy's table), other figures
  topology: linear
  reference_v: 1.25
  reference_to: output
  rated_current_a: 3
  dropout_v: 2
  quiescent_a: 50u
- match: LM[13]38(|[A-Z]*)
  source: TI LM138 family data sheets (reference of LM338 as in kicad-happy's table; current of LM338 read in a public copy), other figures
  topology: linear
  reference_v: 1.24
  reference_to: output
  rated_current_a: 5
  dropout_v: 2.5
  quiescent_a: 45u
- match: LM337(|[A-Z]*)
  source: onsemi LM337 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: linear
  reference_v: -1.25
  reference_to: output
  rated_current_a: 1.5
  lower_currents_a: {'37L': 100m, '37M|TO39': 500m}
  dropout_v: 2
  quiescent_a: 65u
- match: (LM|KA)[123]37(|[A-Z]*)
  source: TI LM137 family data sheets
  topology: linear
  reference_v: -1.25
  reference_to: output
  rated_current_a: 1.5
  lower_currents_a: {'37L': 100m, '37M|TO39': 500m}
  dropout_v: 2
  quiescent_a: 65u
- match: TL783(|[A-Z]*)
  source: TI TL783 data sheet SLVS036M (nominal reference and current read; dropout as recalled, our assumption)
  checked: true
  topology: linear
  reference_v: 1.25
  reference_to: output
  rated_current_a: 0.7
  dropout_v: 10
- match: LR8[KN]*
  source: Microchip LR8K family data sheets (reference read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  reference_v: 1.2
  reference_to: output
  rated_current_a: 10m
  dropout_v: 12
  input_v: [13.2, 450]
- match: (MC|NCV)78[LF]C\d*
  source: onsemi MC78LCx family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes:
    '78[LF]C[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    '78[LF]C[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
- match: (L|LM|MC|UA|KA|NJM|TS|CJ|AZ|AS|NCV|HT|AN|NJU)78L1[025]*, ^78L1[025]*
  source: ST L78L12 family data sheets (outputs as in KiCad 9's library; absolute maximum read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'78L(\d\d)': 1}
  rated_current_a: 0.1
  dropout_v: 1.7
  max_input_v: 35
  quiescent_a: 3m
- match: (L|LM|MC|UA|KA|NJM|TS|CJ|AZ|AS|NCV|HT|AN|NJU)78L(18|2[04])*, ^78L(18|2[04])*
  source: ST L78L18 family data sheets (outputs as in KiCad 9's library; absolute maximum read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'78L(\d\d)': 1}
  rated_current_a: 0.1
  dropout_v: 1.7
  max_input_v: 40
  quiescent_a: 3m
- match: (L|LM|MC|UA|KA|NJM|TS|CJ|AZ|AS|NCV|HT|AN|NJU)78L(0[5689]|33)*, ^78L(0[5689]|33)*
  source: ST L78L05 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_names: {'78L33': 3.3}
  output_codes: {'78L(\d\d)': 1}
  rated_current_a: 0.1
  dropout_v: 1.7
  max_input_v: 30
  quiescent_a: 3m
- match: (L|LM|MC|UA|KA|NJM|TS|CJ|AZ|AS|NCV|BA|AN)78[MDN]2[04]*, ^78M2[04]*
  source: ST L78M24 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'78[MDN](\d\d)': 1}
  rated_current_a: 0.5
  dropout_v: 2
  max_input_v: 40
  quiescent_a: 4.5m
  pinout: {3: {1: IN, 2: GND, 3: OUT}}
- match: (L|LM|MC|UA|KA|NJM|TS|CJ|AZ|AS|NCV|BA|AN)78[MDN](0[5689]|1[0258]|33)*, ^78M(0[5689]|1[0258]|33)*
  source: ST L78M05 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_names: {'78[MDN]33': 3.3}
  output_codes: {'78[MDN](\d\d)': 1}
  rated_current_a: 0.5
  dropout_v: 2
  max_input_v: 35
  quiescent_a: 4.5m
  pinout: {3: {1: IN, 2: GND, 3: OUT}}
- match: (L|MC|LM|KA)78[ST]24*, ^78S24*
  source: ST L78S24 data sheet (output and absolute maximum read in a public copy), other figures
  topology: linear
  output_codes: {'78[ST](\d\d)': 1}
  rated_current_a: 3
  lower_currents_a: {'78S': 2}
  dropout_v: 2
  max_input_v: 40
  quiescent_a: 5m
  pinout: {3: {1: IN, 2: GND, 3: OUT}}
- match: (L|MC|LM|KA)78[ST](0[59]|1[0258]|75)*, ^78S(0[59]|1[0258]|75)*
  source: ST L78S05 family data sheets (outputs, current and absolute maximum of L78S read in a public copy), other figures
  topology: linear
  output_names: {'78S75': 7.5}
  output_codes: {'78[ST](\d\d)': 1}
  rated_current_a: 3
  lower_currents_a: {'78S': 2}
  dropout_v: 2
  max_input_v: 35
  quiescent_a: 5m
  pinout: {3: {1: IN, 2: GND, 3: OUT}}
- match: (L|LM|MC|UA|KA|NJM|TS|CJ|AZ|AS|NCV|AN|KIA|UPC)782[04](|[A-Z]*), ^7824(|[A-Z]*)
  source: ST L7824 family data sheets
  topology: linear
  output_codes: {'78(\d\d)': 1}
  rated_current_a: 1.5
  lower_currents_a: {'^(LM|MC|KA|AN)78': 1}
  dropout_v: 2
  max_input_v: 40
  quiescent_a: 5m
  pinout: {3: {1: IN, 2: GND, 3: OUT}}
- match: (L|LM|MC|UA|KA|NJM|TS|CJ|AZ|AS|NCV|AN|KIA|UPC)78(0[5689]|1[0258]|33|85)(|[A-Z]*), ^78(0[5689]|1[0258])(|[A-Z]*)
  source: ST L7805 family data sheets (outputs of L78 read in a public copy), other figures
  topology: linear
  output_names: {'7833': 3.3, '7885': 8.5}
  output_codes: {'78(\d\d)': 1}
  rated_current_a: 1.5
  lower_currents_a: {'^(LM|MC|KA|AN)78': 1}
  dropout_v: 2
  max_input_v: 35
  quiescent_a: 5m
  pinout: {3: {1: IN, 2: GND, 3: OUT}}
- match: (L|LM|MC|UA|KA|NJM|TS|CJ)79L1[0258]*, ^79L1[0258]*
  source: ST L79L12 family data sheets (outputs as in KiCad 9's library; absolute maximum read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'79L(\d\d)': -1}
  rated_current_a: 0.1
  dropout_v: 1.7
  max_input_v: 35
  quiescent_a: 3m
- match: (L|LM|MC|UA|KA|NJM|TS|CJ)79L24*, ^79L24*
  source: LM79L24 data sheet (output and absolute maximum read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'79L(\d\d)': -1}
  rated_current_a: 0.1
  dropout_v: 1.7
  max_input_v: 40
  quiescent_a: 3m
- match: (L|LM|MC|UA|KA|NJM|TS|CJ)79L0[5689]*, ^79L0[5689]*
  source: ST L79L05 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'79L(\d\d)': -1}
  rated_current_a: 0.1
  dropout_v: 1.7
  max_input_v: 30
  quiescent_a: 3m
- match: MC7905.2*
  source: onsemi MC7900 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_v: -5.2
  rated_current_a: 1
  dropout_v: 1.3
  max_input_v: 35
  quiescent_a: 4m
- match: (L|LM|MC|UA|KA|NJM|TS|CJ|AN|KIA)79(|M)24(|[A-Z]*), ^79(|M)24(|[A-Z]*)
  source: onsemi MC7900 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'79M?(\d\d)': -1}
  rated_current_a: 1.5
  lower_currents_a: {'79M': 500m, '^(LM|MC|KA)79': 1}
  dropout_v: 1.5
  max_input_v: 40
  quiescent_a: 3m
  pinout: {3: {1: GND, 2: IN, 3: OUT}}
- match: (L|LM|MC|UA|KA|NJM|TS|CJ|AN|KIA)79(|M)(0[5689]|1[0258])(|[A-Z]*), ^79(|M)(0[5689]|1[0258])(|[A-Z]*)
  source: ST L7905 family data sheets (outputs as in KiCad 9's library; current of L7905 read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'79M?(\d\d)': -1}
  rated_current_a: 1.5
  lower_currents_a: {'79M': 500m, '^(LM|MC|KA)79': 1}
  dropout_v: 1.5
  max_input_v: 35
  quiescent_a: 3m
  pinout: {3: {1: GND, 2: IN, 3: OUT}}
- match: LM34[01](|[A-Z]*)
  source: TI LM340 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'34[01][A-Z]*-(5\.0|0?5|12|15)(?!\d)': 1}
  rated_current_a: 1.5
  lower_currents_a: {'341': 500m}
  dropout_v: 2
  max_input_v: 35
  quiescent_a: 5m
- match: KA[23]78R(05|09|12|15|33)*
  source: onsemi KA278R05 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_names: {'78R33': 3.3}
  output_codes: {'78R(\d\d)': 1}
  rated_current_a: 3
  lower_currents_a: {'278R': 2}
  dropout_v: 0.5
  max_input_v: 35

# Texas Instruments. In most of its numbers the last two digits are tenths of a volt, and 01 is adjustable.
- match: TLV700\d\d*
  source: TI TLV700xx family data sheets (outputs as in KiCad 9's library; current of TLV70033 read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'TLV700([1-5]\d5)(?!\d)': 0.01, 'TLV700(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.2
  dropout_v: 0.175
  input_v: [2, 5.5]
  max_input_v: 6
  quiescent_a: 31u
- match: TLV702\d\d*
  source: TI TLV702xx family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'TLV702([1-5]\d5)(?!\d)': 0.01, 'TLV702(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.3
  dropout_v: 0.26
  input_v: [2, 5.5]
  max_input_v: 6
  quiescent_a: 35u
- match: TLV703\d\d*
  source: TI TLV703xx family data sheets (current of TLV70328 read in a public copy), other figures
  topology: linear
  output_codes: {'TLV703([1-5]\d5)(?!\d)': 0.01, 'TLV703(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.3
  dropout_v: 0.22
  input_v: [2, 5.5]
  max_input_v: 6
  quiescent_a: 35u
- match: TLV704\d\d*, TLV701\d\d*
  source: TI TLV704xx family data sheets
  topology: linear
  output_codes: {'TLV70[14]([1-5]\d5)(?!\d)': 0.01, 'TLV70[14](0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.15
  input_v: [2.5, 24]
  quiescent_a: 3.2u
- match: TLV705\d\d*, TLV707\d\d*
  source: TI TLV705xx family data sheets
  topology: linear
  output_codes: {'TLV70[57]([1-5]\d5)(?!\d)': 0.01, 'TLV70[57](0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.2
  input_v: [2, 5.5]
  max_input_v: 6
  quiescent_a: 30u
- match: TLV709(\d\d|A\d\d)*
  source: TI TLV709xx family data sheets
  topology: linear
  adjustable: '709A?01'
  output_codes: {'TLV709A?([1-5]\d5)(?!\d)': 0.01, 'TLV709A?(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.205
  rated_current_a: 0.15
  input_v: [2.5, 30]
  quiescent_a: 3.2u
- match: TLV712\d\d*
  source: TI TLV712xx family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'TLV712([1-5]\d5)(?!\d)': 0.01, 'TLV712(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.3
  input_v: [2, 5.5]
  max_input_v: 6
  quiescent_a: 35u
- match: TLV71[37]\d\d*
  source: TI TLV713xx family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'TLV71[37]([1-5]\d5)(?!\d)': 0.01, 'TLV71[37](0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.15
  dropout_v: 0.23
  input_v: [1.4, 5.5]
  max_input_v: 6
  quiescent_a: 50u
- match: TLV733\d\d*
  source: TI TLV733xx family data sheets (outputs as in KiCad 9's library; current of TLV73333 read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'TLV733([1-5]\d5)(?!\d)': 0.01, 'TLV733(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.3
  dropout_v: 0.125
  input_v: [1.4, 5.5]
  max_input_v: 6
  quiescent_a: 34u
- match: TLV74[0-3]\d\d*
  source: TI TLV740xx family data sheets
  topology: linear
  output_codes: {'TLV74[0-3]([1-5]\d5)(?!\d)': 0.01, 'TLV74[0-3](0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.3
  input_v: [1.4, 5.5]
  max_input_v: 6
  quiescent_a: 50u
- match: TLV755\d\d*
  source: TI TLV755xx family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'TLV755([1-5]\d5)(?!\d)': 0.01, 'TLV755(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.5
  dropout_v: 0.15
  input_v: [1.45, 5.5]
  max_input_v: 6
  quiescent_a: 25u
- match: TLV757\d\d*
  source: TI TLV757xx family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'TLV757([1-5]\d5)(?!\d)': 0.01, 'TLV757(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 1
  dropout_v: 0.3
  input_v: [1.45, 5.5]
  max_input_v: 6
  quiescent_a: 25u
- match: TLV758(01|P)*
  source: TI TLV758P data sheet (reference, and current and absolute maximum of TLV75801, read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  reference_v: 0.55
  rated_current_a: 0.5
  dropout_v: 0.095
  input_v: [1.5, 6]
  max_input_v: 6.5
  quiescent_a: 25u
- match: TLV759(01|P)*
  source: TI TLV75901 family data sheets (reference as in kicad-happy's table; ratings as recalled, our assumption)
  checked: true
  topology: linear
  reference_v: 0.55
  rated_current_a: 1
  dropout_v: 0.2
  input_v: [1.5, 6]
  max_input_v: 6.5
  quiescent_a: 25u
- match: TLV760\d\d*
  source: TI TLV760xx family data sheets
  topology: linear
  output_names: {'76012': 12, '76015': 15}
  output_codes: {'TLV760(33|50)': 0.1}
  rated_current_a: 0.1
  dropout_v: 1
  max_input_v: 35
  quiescent_a: 2m
- match: TLV761\d\d*
  source: TI TLV761xx family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'TLV761([1-5]\d5)(?!\d)': 0.01, 'TLV761(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 1
  dropout_v: 0.9
  input_v: [2.5, 16]
  quiescent_a: 60u
- match: TLV767\d\d*
  source: TI TLV767xx family data sheets (reference read in a public copy; outputs as in KiCad 9's library; current and absolute maximum of TLV76701 read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  adjustable: '76701'
  output_codes: {'TLV767([1-5]\d5)(?!\d)': 0.01, 'TLV767(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 0.8
  rated_current_a: 1
  dropout_v: 0.9
  input_v: [2.5, 16]
  max_input_v: 18
  quiescent_a: 50u
- match: TLV77[0-5]\d\d*
  source: TI TLV770xx family data sheets
  topology: linear
  output_codes: {'TLV77[0-5]([1-5]\d5)(?!\d)': 0.01, 'TLV77[0-5](0[6-9]|[1-9]\d)(?!\d)': 0.1}
  input_v: [1.4, 5.5]
  quiescent_a: 80u
- match: TPS709\d\d*, TPS709[AB]\d\d*
  source: TI TPS709xx family data sheets
  topology: linear
  output_codes: {'TPS709[AB]?([1-5]\d5)(?!\d)': 0.01, 'TPS709[AB]?(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.15
  input_v: [2.7, 30]
  max_input_v: 32
  quiescent_a: 1.3u
- match: TPS71(01|33|48|50)(|[A-Z]*)
  source: TI TPS7101 family data sheets (reference of TPS7101 read in a public copy; outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: '7101'
  output_names: {'7148': 4.85}
  output_codes: {'TPS71(33|50)': 0.1}
  reference_v: 1.178
  rated_current_a: 0.5
  max_input_v: 11
  quiescent_a: 285u
- match: TPS715\d\d*, TPS715A\d\d*
  source: TI TPS715xx family data sheets (reference of TPS715## read in a public copy; outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: '715A?01'
  output_codes: {'TPS715A?([1-5]\d5)(?!\d)': 0.01, 'TPS715A?(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.205
  rated_current_a: 80m
  lower_currents_a: {'715\d': 50m}
  input_v: [2.5, 24]
  quiescent_a: 3.2u
- match: TPS717\d\d*
  source: TI TPS717xx family data sheets
  topology: linear
  adjustable: '71701'
  output_codes: {'TPS717([1-5]\d5)(?!\d)': 0.01, 'TPS717(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 0.8
  rated_current_a: 0.15
  input_v: [2.5, 6.5]
  max_input_v: 7
  quiescent_a: 45u
- match: TPS722\d\d*
  source: TI TPS722xx family data sheets (outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: '72201'
  output_codes: {'TPS722([1-5]\d5)(?!\d)': 0.01, 'TPS722(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.225
  rated_current_a: 50m
  input_v: [1.8, 5.5]
  quiescent_a: 80u
- match: TPS723(01|25)*
  source: TI TPS72301 family data sheets (outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: '72301'
  output_names: {'72325': -2.5}
  reference_v: -1.186
  rated_current_a: 0.2
  dropout_v: 0.28
  max_input_v: 11
  quiescent_a: 130u
- match: TPS730\d\d*, TPS793\d\d*
  source: TI TPS730xx family data sheets (reference of TPS79301 as a distributor gives it; outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: '7(30|93)01'
  output_codes: {'TPS7(?:30|93)([1-5]\d5)(?!\d)': 0.01, 'TPS7(?:30|93)(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.225
  rated_current_a: 0.2
  dropout_v: 0.12
  input_v: [2.7, 5.5]
  max_input_v: 6
  quiescent_a: 170u
- match: TPS731\d\d*
  source: TI TPS731xx family data sheets (reference as in kicad-happy's table; outputs as in KiCad 9's library; current of TPS73101 read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  adjustable: '73101'
  output_codes: {'TPS731([1-5]\d5)(?!\d)': 0.01, 'TPS731(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.204
  rated_current_a: 0.15
  dropout_v: 0.03
  input_v: [1.7, 5.5]
  max_input_v: 6
  quiescent_a: 400u
- match: TPS732\d\d*
  source: TI TPS732xx family data sheets
  topology: linear
  adjustable: '73201'
  output_codes: {'TPS732([1-5]\d5)(?!\d)': 0.01, 'TPS732(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.204
  rated_current_a: 0.25
  dropout_v: 0.04
  input_v: [1.7, 5.5]
  max_input_v: 6
  quiescent_a: 400u
- match: TPS735\d\d*
  source: TI TPS735xx family data sheets (reference read in a public copy), other figures
  topology: linear
  adjustable: '73501'
  output_codes: {'TPS735([1-5]\d5)(?!\d)': 0.01, 'TPS735(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.208
  rated_current_a: 0.5
  dropout_v: 0.28
  input_v: [2.7, 6.5]
  max_input_v: 7
  quiescent_a: 45u
- match: TPS736\d\d*
  source: TI TPS736xx family data sheets (reference as in kicad-happy's table; outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  adjustable: '73601'
  output_codes: {'TPS736([1-5]\d5)(?!\d)': 0.01, 'TPS736(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.204
  rated_current_a: 0.4
  dropout_v: 0.075
  input_v: [1.7, 5.5]
  max_input_v: 6
  quiescent_a: 400u
- match: TPS737\d\d*
  source: TI TPS737xx family data sheets
  topology: linear
  adjustable: '73701'
  output_codes: {'TPS737([1-5]\d5)(?!\d)': 0.01, 'TPS737(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.204
  rated_current_a: 1
  dropout_v: 0.13
  input_v: [2.2, 5.5]
  max_input_v: 6
  quiescent_a: 400u
- match: TPS74[2378]01*
  source: TI TPS74201 family data sheets (reference of TPS74801 read in a public copy), other figures
  topology: linear
  pins: {IN: IN* VIN*}
  reference_v: 0.8
  rated_current_a: 1.5
  dropout_v: 0.06
  input_v: [0.8, 5.5]
  max_input_v: 6
  quiescent_a: 1m
- match: TPS74[49]01*
  source: TI TPS74401 family data sheets (reference of TPS74401 read in a public copy), other figures
  topology: linear
  pins: {IN: IN* VIN*}
  reference_v: 0.8
  rated_current_a: 3
  dropout_v: 0.12
  input_v: [0.8, 5.5]
  max_input_v: 6
  quiescent_a: 2m
- match: TPS74[56]\d\d*
  source: TI TPS745xx family data sheets
  topology: linear
  adjustable: '74[56]01'
  output_codes: {'TPS74[56]([1-5]\d5)(?!\d)': 0.01, 'TPS74[56](0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 0.55
  rated_current_a: 1
  lower_currents_a: {'TPS745': 500m}
  input_v: [1.5, 6]
  max_input_v: 6.5
  quiescent_a: 25u
- match: TPS763\d\d*
  source: TI TPS763xx family data sheets (outputs as in KiCad 9's library; current of TPS76333 read in a public copy), other figures
  topology: linear
  adjustable: '76301'
  output_codes: {'TPS763([1-5]\d5)(?!\d)': 0.01, 'TPS763(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.192
  rated_current_a: 0.15
  dropout_v: 0.3
  input_v: [2.7, 10]
  quiescent_a: 85u
- match: TPS76[78]\d\d*, TPS77[5-8]\d\d*
  source: TI TPS767xx family data sheets (reference of TPS77501, TPS77601 read in a public copy; outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: 'TPS7\d\d01'
  output_codes: {'TPS7(?:6[78]|7[5-8])([1-5]\d5)(?!\d)': 0.01, 'TPS7(?:6[78]|7[5-8])(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.1834
  rated_current_a: 1
  lower_currents_a: {'77[56]\d\d': 500m, '77[78]\d\d': 750m}
  input_v: [2.7, 10]
  max_input_v: 13.5
  quiescent_a: 85u
- match: TPS769\d\d*, TPS770\d\d*
  source: TI TPS769xx family data sheets (outputs as in KiCad 9's library; current and absolute maximum of TPS76933 read in a public copy), other figures
  topology: linear
  adjustable: '7(69|70)01'
  output_codes: {'TPS7(?:69|70)([1-5]\d5)(?!\d)': 0.01, 'TPS7(?:69|70)(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.224
  rated_current_a: 0.1
  lower_currents_a: {'TPS770': 50m}
  input_v: [2.7, 10]
  max_input_v: 13.5
  quiescent_a: 17u
- match: TPS78[23]\d\d*
  source: TI TPS782xx family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'TPS78[23]([1-5]\d5)(?!\d)': 0.01, 'TPS78[23](0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.15
  input_v: [2.2, 5.5]
  max_input_v: 6
  quiescent_a: 0.5u
- match: TPS79[12456]\d\d*, TPS786\d\d*
  source: TI TPS791xx family data sheets (reference of TPS79401, TPS78601 read in a public copy), other figures
  topology: linear
  adjustable: 'TPS7\d\d01'
  output_codes: {'TPS7(?:9[12456]|86)([1-5]\d5)(?!\d)': 0.01, 'TPS7(?:9[12456]|86)(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.225
  input_v: [2.7, 5.5]
  max_input_v: 6
  quiescent_a: 260u
- match: TPS799\d\d*
  source: TI TPS799xx family data sheets (reference read in a public copy), other figures
  topology: linear
  adjustable: '79901'
  output_codes: {'TPS799([1-5]\d5)(?!\d)': 0.01, 'TPS799(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.193
  rated_current_a: 0.2
  input_v: [2.7, 6.5]
  max_input_v: 7
  quiescent_a: 40u
- match: TPS7A0[235]*
  source: TI TPS7A02 family data sheets (outputs as in KiCad 9's library; current of TPS7A05 read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'7A0[235]([1-5]\d5)(?!\d)': 0.01, '7A0[235](0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.2
  input_v: [1.4, 6]
  quiescent_a: 1u
- match: TPS7A20*
  source: TI TPS7A20 data sheet
  topology: linear
  output_codes: {'7A20([1-5]\d5)(?!\d)': 0.01, '7A20(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.3
  dropout_v: 0.1
  input_v: [1.6, 6]
  max_input_v: 6.5
  quiescent_a: 6.5u
- match: TPS7A21*
  source: TI TPS7A21 data sheet
  topology: linear
  output_codes: {'7A21([1-5]\d5)(?!\d)': 0.01, '7A21(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  rated_current_a: 0.5
  input_v: [2, 6]
  max_input_v: 6.5
  quiescent_a: 6.5u
- match: TPS7A16*
  source: TI TPS7A16 data sheet (reference as in kicad-happy's table), other figures
  topology: linear
  adjustable: '7A1601'
  output_codes: {'7A16(33|50)': 0.1}
  reference_v: 1.193
  rated_current_a: 0.1
  input_v: [3, 60]
  max_input_v: 62
  quiescent_a: 5u
- match: TPS7A2[456]*
  source: TI TPS7A24 family data sheets (reference of TPS7A25, TPS7A26 as in kicad-happy's table), other figures
  topology: linear
  adjustable: '7A2[456]01'
  output_codes: {'7A2[456]([1-5]\d5)(?!\d)': 0.01, '7A2[456](0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.24
  rated_current_a: 0.5
  lower_currents_a: {'7A24': 200m, '7A25': 300m}
  input_v: [2.4, 18]
  max_input_v: 20
  quiescent_a: 2u
- match: TPS7A30*
  source: TI TPS7A30 data sheet (reference as in kicad-happy's table; ratings as recalled, our assumption)
  checked: true
  topology: linear
  reference_v: -1.18
  rated_current_a: 0.2
  dropout_v: 0.325
  max_input_v: 36
  quiescent_a: 55u
- match: TPS7A33*
  source: TI TPS7A33 data sheet (reference as in kicad-happy's table; ratings as recalled, our assumption)
  checked: true
  topology: linear
  reference_v: -1.175
  rated_current_a: 1
  dropout_v: 0.3
  max_input_v: 36
  quiescent_a: 210u
- match: TPS7A39*
  source: TI TPS7A39 data sheet (references and BUF read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  pins: {IN: INP, OUT: OUTP, FB: FBP}
  reference_v: 1.188
  rated_current_a: 0.15
  max_input_v: 36
  regulates: {BUF: 1.19}
  more_channels:
    - topology: linear
      pins: {IN: INN, OUT: OUTN, FB: FBN}
      reference_v: 0
      rated_current_a: 0.15
- match: TPS7A4[01]01*
  source: TI TPS7A4001 family data sheets
  topology: linear
  reference_v: 1.173
  rated_current_a: 50m
  quiescent_a: 25u
- match: TPS7A45*
  source: TI TPS7A45 data sheet (reference as in kicad-happy's table; current of TPS7A45 read in a public copy), other figures
  topology: linear
  adjustable: '7A4501'
  output_codes: {'7A45([1-5]\d5)(?!\d)': 0.01, '7A45(0[6-9]|[1-9]\d)(?!\d)': 0.1}
  reference_v: 1.21
  rated_current_a: 1.5
  dropout_v: 0.3
  input_v: [2.1, 20]
  max_input_v: 20
  quiescent_a: 1m
- match: TPS7A47*
  source: TI TPS7A47 data sheet (reference as in kicad-happy's table), other figures
  topology: linear
  reference_v: 1.4
  rated_current_a: 1
  dropout_v: 0.307
  strapped_v: {0P1V: 0.1, 0P2V: 0.2, 0P4V: 0.4, 0P8V: 0.8, 1P6V: 1.6, 3P2V: 3.2, 6P4V1: 6.4, 6P4V2: 6.4}
  input_v: [3, 35]
  max_input_v: 36
  quiescent_a: 580u
- match: TPS7A49*
  source: TI TPS7A49 data sheet (reference as in kicad-happy's table; current of TPS7A49 read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  reference_v: 1.188
  rated_current_a: 0.15
  dropout_v: 0.333
  input_v: [3, 35]
  max_input_v: 36
  quiescent_a: 61u
- match: TPS7A700[12]*
  source: TI TPS7A7001 family data sheets (reference of TPS7A7002 as in kicad-happy's table), other figures
  topology: linear
  reference_v: 0.5
  rated_current_a: 3
  lower_currents_a: {'7001': 2}
  input_v: [1.425, 6.5]
  max_input_v: 7
  quiescent_a: 3m
- match: TPS7A8001*, TPS7A8101*
  source: TI TPS7A8001 family data sheets
  topology: linear
  reference_v: 0.8
  rated_current_a: 1
  dropout_v: 0.17
  input_v: [2.2, 6.5]
  max_input_v: 7
  quiescent_a: 60u
- match: TPS7A9[012]*
  source: TI TPS7A90 family data sheets (reference of TPS7A92 as in kicad-happy's table), other figures
  topology: linear
  reference_v: 0.8
  rated_current_a: 2
  lower_currents_a: {'7A90': 500m, '7A91': 1}
  dropout_v: 0.2
  input_v: [1.4, 6.5]
  max_input_v: 7
  quiescent_a: 2.1m
- match: TPS7A5[234]01*
  source: TI TPS7A5201 family data sheets
  topology: linear
  reference_v: 0.8
  rated_current_a: 4
  lower_currents_a: {'7A52': 2, '7A53': 3}
  input_v: [1.1, 6.5]
  max_input_v: 7
  quiescent_a: 3m
- match: TPS7A8401A*
  source: TI TPS7A84A data sheet (reference, and current of TPS7A84, read in a public copy), other figures
  topology: linear
  reference_v: 0.5
  rated_current_a: 3
  strapped_v: {'25MV': 0.025, '50MV': 0.05, '100MV': 0.1, '200MV': 0.2, '400MV': 0.4, '0.8V': 0.8}
  input_v: [1.1, 6.5]
  max_input_v: 7
  quiescent_a: 3m
- match: TPS7A8[345]*
  source: TI TPS7A83 family data sheets (reference of TPS7A84, TPS7A85 read in a public copy; current of TPS7A85, TPS7A84 read in a public copy), other figures
  topology: linear
  reference_v: 0.8
  rated_current_a: 4
  lower_currents_a: {'7A83': 2, '7A84': 3}
  strapped_v: {'50MV': 0.05, '100MV': 0.1, '200MV': 0.2, '400MV': 0.4, '800MV': 0.8, '1.6V': 1.6}
  input_v: [1.1, 6.5]
  max_input_v: 7
  quiescent_a: 3m
- match: TPS7B8[12](33|50)*
  source: TI TPS7B81 and TPS7B82 data sheets (ratings read on their product pages), other figures
  topology: linear
  output_codes: {'7B8\d(33|50)': 0.1}
  rated_current_a: 0.3
  lower_currents_a: {'7B81': 150m}
  input_v: [3, 40]
  quiescent_a: 2.7u
- match: TPS7B(69|84|86|88)(33|50)*, TPS7A6[0-69](33|50)*
  source: TI TPS7B6933 family data sheets
  topology: linear
  output_codes: {'7[AB]\d\d(33|50)': 0.1}
  input_v: [4, 40]
  quiescent_a: 15u
- match: TPS5120[06]*
  source: TI TPS51200 family data sheets
  topology: linear
  pins: {IN: VLDOIN, OUT: VO VTT}
  gain: 0.5
  rated_current_a: 3
  lower_currents_a: {'51206': 2}
  quiescent_a: 700u
- match: LP295[01]*
  source: TI LP2950 family data sheets (reference, and current of LP2950, read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  pins: {FB: FEEDBACK FB}
  output_names: {'295\d[A-Z]*-30': 3, '295\d[A-Z]*-33': 3.3, '295\d[A-Z]*-50': 5}
  output_codes: {'295[01][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.235
  rated_current_a: 0.1
  dropout_v: 0.38
  max_input_v: 32
  quiescent_a: 75u
- match: LP298[015]*
  source: TI LP2980 family data sheets (outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: ADJ
  output_names: {'2985[A-Z]*-10(?!\d)': 10}
  output_codes:
    '298[015][A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    '298[015][A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  reference_v: 1.23
  rated_current_a: 0.15
  lower_currents_a: {'2980': 50m, '2981': 100m}
  dropout_v: 0.28
  input_v: [2.2, 16]
  quiescent_a: 65u
- match: LP298[6-9]*, LP2992*
  source: TI LP2986 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'29(?:8\d|92)[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  rated_current_a: 0.5
  lower_currents_a: {'298[678]': 200m, '2992': 250m}
  input_v: [2.1, 16]
  quiescent_a: 100u
- match: LP3869[0-3]*
  source: TI LP38690 family data sheets (outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: ADJ
  output_codes: {'3869\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.25
  rated_current_a: 1
  lower_currents_a: {'3869[13]': 500m}
  input_v: [2.7, 10]
  max_input_v: 12
  quiescent_a: 55u
- match: LP3851[1-3]*
  source: TI LP38511 family data sheets (outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: ADJ
  output_codes: {'3851\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 0.5
  input_v: [2.25, 5.5]
  max_input_v: 6
- match: LP396[1-6]*
  source: TI LP3961 family data sheets (outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: ADJ
  output_codes: {'396\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.216
  rated_current_a: 3
  lower_currents_a: {'396[14]': 800m, '396[25]': 1.5}
  input_v: [2.5, 7]
  max_input_v: 7.5
  quiescent_a: 6m
- match: LP3982*
  source: TI LP3982 data sheet (outputs as in KiCad 9's library), other figures
  topology: linear
  pins: {FB: SET}
  adjustable: ADJ
  output_codes: {'3982[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.25
  rated_current_a: 0.3
  input_v: [2.5, 6]
  quiescent_a: 90u
- match: LP398[57]*, LP399[02]*
  source: TI LP3985 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes:
    '39(?:8[57]|9[02])[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    '39(?:8[57]|9[02])[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  quiescent_a: 90u
- match: LP590[07]*
  source: TI LP5900 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'590[07][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  rated_current_a: 0.25
  lower_currents_a: {'5900': 150m}
  dropout_v: 0.12
  input_v: [2.2, 5.5]
  max_input_v: 6
  quiescent_a: 12u
- match: LP5912*
  source: TI LP5912 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'5912[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  rated_current_a: 0.5
  dropout_v: 0.1
  input_v: [1.6, 6.5]
  max_input_v: 7
  quiescent_a: 30u
- match: LM293[067]*
  source: TI LM2930 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'293[067][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  rated_current_a: 0.5
  lower_currents_a: {'2936': 50m, '2930': 150m}
  dropout_v: 0.5
- match: LM2931*
  source: TI LM2931 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  adjustable: 'ADJ|2931A?C'
  output_codes: {'2931[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  rated_current_a: 0.1
  dropout_v: 0.3
  quiescent_a: 400u
- match: LM2940*
  source: TI LM2940 data sheet (current of LM2940 read in a public copy), other figures
  topology: linear
  output_codes: {'2940[A-Z]*-(5\.0|8\.0|9\.0|5|10|12|15)(?!\d)': 1}
  rated_current_a: 1
  dropout_v: 0.5
  input_v: [6, 26]
  quiescent_a: 10m
  pinout: {3: {1: IN, 2: GND, 3: OUT}}
- match: LM2941*
  source: TI LM2941 data sheet (reference read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  reference_v: 1.275
  rated_current_a: 1
  dropout_v: 0.5
  input_v: [6, 26]
  quiescent_a: 10m
- match: LM2990*
  source: TI LM2990 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'2990[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': -1}
  rated_current_a: 1
  dropout_v: 0.6
  quiescent_a: 1m
- match: LM2991*
  source: TI LM2991 data sheet
  topology: linear
  reference_v: -1.21
  rated_current_a: 1
  dropout_v: 0.6
  quiescent_a: 700u
- match: LM3480*
  source: TI LM3480 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'3480[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  rated_current_a: 0.1
  dropout_v: 0.9
  max_input_v: 35
  quiescent_a: 2m
- match: LM3940*
  source: TI LM3940 data sheet
  topology: linear
  output_v: 3.3
  rated_current_a: 1
  dropout_v: 0.5
  input_v: [4.5, 5.5]
  max_input_v: 7.5
  quiescent_a: 10m

# Analog Devices, Linear Technology and Maxim
- match: LT176[123]*, LT1962*
  source: ADI LT1761 family data sheets (reference of LT1761 read in a public copy; outputs as in KiCad 9's library; current of LT1761 and both ratings of LT1962 read in a public copy), other figures
  topology: linear
  adjustable: 'BYP|-SD'
  output_names: {'1761\w*-2(?![\d.V,_])': 2}
  output_codes: {'1(?:76[123]|962)[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.22
  rated_current_a: 0.5
  lower_currents_a: {'1761': 100m, '1762': 150m, '1962': 300m}
  dropout_v: 0.3
  input_v: [1.8, 20]
  max_input_v: 20
  quiescent_a: 30u
- match: LT1764*
  source: ADI LT1764 data sheet (reference and outputs, and current of LT1764, read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'1764[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.21
  rated_current_a: 3
  dropout_v: 0.34
  input_v: [2.7, 20]
  max_input_v: 20
  quiescent_a: 1m
- match: LT1963*
  source: ADI LT1963 data sheet (reference and outputs read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'1963[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.21
  rated_current_a: 1.5
  dropout_v: 0.34
  input_v: [2.1, 20]
  max_input_v: 20
  quiescent_a: 1m
- match: LT1965*
  source: ADI LT1965 data sheet (reference and outputs, and current of LT1965, read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'1965[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.2
  rated_current_a: 1.1
  dropout_v: 0.31
  input_v: [1.8, 20]
  max_input_v: 22
  quiescent_a: 500u
- match: LT1964*
  source: ADI LT1964 data sheet (reference and outputs read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: linear
  adjustable: 'BYP|-SD'
  output_codes: {'1964[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': -1}
  reference_v: -1.22
  rated_current_a: 0.2
  dropout_v: 0.34
  max_input_v: 20
  quiescent_a: 30u
- match: LT1121*, LT1129*, LT1521*
  source: ADI LT1121 family data sheets (outputs as in KiCad 9's library; current of LT1129 read in a public copy), other figures
  topology: linear
  output_codes: {'1(?:12[19]|521)[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 3.75
  rated_current_a: 0.7
  lower_currents_a: {'1121': 150m, '1521': 300m}
  dropout_v: 0.4
  max_input_v: 36
  quiescent_a: 50u
- match: LT1175*
  source: ADI LT1175 data sheet (outputs as in KiCad 9's library; current of LT1175 read in a public copy), other figures
  topology: linear
  pins: {FB: SENSE}
  adjustable: ADJ
  output_codes: {'1175[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': -1}
  reference_v: -3.8
  rated_current_a: 0.5
  dropout_v: 0.5
  quiescent_a: 45u
- match: LT3010*
  source: ADI LT3010 data sheet (outputs as in KiCad 9's library), other figures
  topology: linear
  output_codes: {'3010[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.275
  rated_current_a: 50m
  input_v: [3, 80]
  max_input_v: 80
  quiescent_a: 30u
- match: LT3011(|[A-Z]*)
  source: ADI LT3011 data sheet (reference, and current of LT3011, read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  reference_v: 1.24
  rated_current_a: 50m
  dropout_v: 0.3
  input_v: [3, 80]
  max_input_v: 80
  quiescent_a: 46u
- match: LT301[23](|[A-Z]*)
  source: ADI LT3013 family data sheets (reference of LT3013, and current of LT3013, read in a public copy), other figures
  topology: linear
  reference_v: 1.24
  rated_current_a: 0.25
  input_v: [4, 80]
  max_input_v: 80
  quiescent_a: 65u
- match: LT3014(|[A-Z]*)
  source: ADI LT3014 data sheet (reference read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  reference_v: 1.22
  rated_current_a: 20m
  input_v: [3, 80]
  quiescent_a: 7u
- match: LT3015*
  source: ADI LT3015 data sheet (reference and outputs read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'3015[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': -1}
  reference_v: -1.22
  rated_current_a: 1.5
  dropout_v: 0.31
  max_input_v: 33
  quiescent_a: 1.1m
- match: LT302[012]*, LT3033*
  source: ADI LT3020 family data sheets (reference of LT3020 read in a public copy), other figures
  topology: linear
  output_codes: {'30(?:2\d|33)[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 0.2
  input_v: [0.9, 10]
- match: LT3032*
  source: ADI LT3032 data sheet (reference read in a public copy; outputs as in KiCad 9's library; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  pins: {IN: INP, OUT: OUTP, FB: ADJP}
  output_codes: {'3032[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.22
  rated_current_a: 0.15
  more_channels:
    - topology: linear
      pins: {IN: INN, OUT: OUTN, FB: ADJN}
      output_codes: {'3032[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': -1}
      reference_v: -1.22
      rated_current_a: 0.15
- match: LT3042(|[A-Z]*)
  source: ADI LT3042 data sheet (SET current read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: linear
  pins: {FB: SET}
  set_current_a: 100u
  rated_current_a: 0.2
  dropout_v: 0.35
  input_v: [1.8, 20]
  max_input_v: 22
  quiescent_a: 2m
- match: LT3045(|[A-Z]*)
  source: ADI LT3045 data sheet
  topology: linear
  pins: {FB: SET}
  set_current_a: 100u
  rated_current_a: 0.5
  dropout_v: 0.26
  input_v: [1.8, 20]
  max_input_v: 22
  quiescent_a: 2.2m
- match: LT3085(|[A-Z]*)
  source: ADI LT3085 data sheet (current and dropout read in a public copy), other figures
  topology: linear
  pins: {FB: SET}
  set_current_a: 10u
  rated_current_a: 0.5
  dropout_v: 0.275
  max_input_v: 40
- match: LT308[02](|[A-Z]*)
  source: ADI LT3080 family data sheets (SET current and current of LT3080 read in a public copy), other figures
  topology: linear
  pins: {FB: SET}
  set_current_a: 10u
  rated_current_a: 1.1
  lower_currents_a: {'3082': 200m}
  dropout_v: 0.35
  max_input_v: 40
- match: LT308[13](|[A-Z]*)
  source: ADI LT3081 family data sheets (SET current of LT3081 read in a public copy), other figures
  topology: linear
  pins: {FB: SET}
  set_current_a: 50u
  rated_current_a: 3
  lower_currents_a: {'3081': 1.5}
- match: LT309[34](|[A-Z]*)
  source: ADI LT3093 family data sheets
  topology: linear
  pins: {FB: SET}
  rated_current_a: 0.5
  lower_currents_a: {'3093': 200m}
  dropout_v: 0.24
  max_input_v: 22
  quiescent_a: 2.4m
- match: LT309[01](|[A-Z]*)
  source: ADI LT3090 family data sheets (current of LT3091 read in a public copy), other figures
  topology: linear
  pins: {FB: SET}
  rated_current_a: 1.5
  lower_currents_a: {'3090': 600m}
  dropout_v: 0.3
  quiescent_a: 1.2m
- match: MAX603(|[A-Z]*), MAX883(|[A-Z]*)
  source: ADI MAX603 family data sheets
  topology: linear
  pins: {FB: SET}
  reference_v: 1.2
  selected_v: {ground: 5}
  input_v: [2.7, 11.5]
- match: MAX604(|[A-Z]*), MAX88[24](|[A-Z]*)
  source: ADI MAX604 family data sheets
  topology: linear
  pins: {FB: SET}
  reference_v: 1.2
  selected_v: {ground: 3.3}
  input_v: [2.7, 11.5]
- match: MAX1658(|[A-Z]*)
  source: ADI MAX1658 data sheet (current of MAX1658 read in a public copy), other figures
  topology: linear
  pins: {FB: SET}
  reference_v: 1.21
  rated_current_a: 0.35
  selected_v: {ground: 3.3}
  input_v: [2.7, 16.5]
- match: MAX1659(|[A-Z]*)
  source: ADI MAX1659 data sheet (current of MAX1659 read in a public copy), other figures
  topology: linear
  pins: {FB: SET}
  reference_v: 1.21
  rated_current_a: 0.35
  selected_v: {ground: 5}
  input_v: [2.7, 16.5]
- match: ADP12[12]*, ADP15[01]*, ADP16[02]*
  source: ADI ADP121 family data sheets (current of ADP151 read in a public copy), other figures
  topology: linear
  output_codes: {'ADP1\d\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  rated_current_a: 0.3
  lower_currents_a: {'ADP151': 200m, 'ADP1(21|50|6[02])': 150m}
  input_v: [2.2, 5.5]
  max_input_v: 6.5
  quiescent_a: 10u
- match: ADP333[0589]*
  source: ADI ADP3330 family data sheets
  topology: linear
  output_codes: {'333\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  rated_current_a: 1.5
  lower_currents_a: {'3330': 200m, '3335': 500m, '3338': 1}
  max_input_v: 16
  quiescent_a: 80u
- match: ADP333[46](|[A-Z]*)
  source: ADI ADP3334 family data sheets
  topology: linear
  reference_v: 1.178
  rated_current_a: 0.5
  input_v: [2.6, 11]
  max_input_v: 16
  quiescent_a: 90u
- match: ADP710[245]*
  source: ADI ADP7102 family data sheets (reference of ADP7102, ADP7104 read in a public copy), other figures
  topology: linear
  output_codes: {'710\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.22
  rated_current_a: 0.5
  lower_currents_a: {'7102': 300m}
  input_v: [3.3, 20]
  max_input_v: 22
  quiescent_a: 400u
- match: ADP711[28]*, ADP7142*
  source: ADI ADP7112 family data sheets (reference of ADP7142 read in a public copy; outputs as in KiCad 9's library), other figures
  topology: linear
  output_codes: {'71(?:1[28]|42)[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.2
  rated_current_a: 0.2
  dropout_v: 0.2
  input_v: [2.7, 40]
  quiescent_a: 50u
- match: ADP7182*
  source: ADI ADP7182 data sheet (reference read in a public copy; outputs as in KiCad 9's library; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'7182[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': -1}
  reference_v: -1.22
  rated_current_a: 0.2
  dropout_v: 0.185
  max_input_v: 30
  quiescent_a: 33u
- match: ADM715[04]*, ADM717[012]*
  source: ADI ADM7150 family data sheets
  topology: linear
  output_codes: {'71\d\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  quiescent_a: 4m

# Microchip and Micrel. The three digits after the dash of an MCP number are hundredths of a volt.
- match: MCP1700*
  source: Microchip MCP1700 data sheet (outputs as in KiCad 9's library; current and absolute maximum of MCP1700 read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes:
    '1700[A-Z]*[-_ ]?(\d{3})': 0.01
    '1700[A-Z]*[-_ ](\d[.V]\d+|5V)': 1
    '1700[A-Z]*-(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.25
  lower_currents_a: {'1700T?-(1\d|2[0-4])': 200m}
  dropout_v: 0.18
  input_v: [2.3, 6]
  max_input_v: 6.5
  quiescent_a: 1.6u
- match: MCP1702*
  source: Microchip MCP1702 data sheet (outputs as in KiCad 9's library; current and input range read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes:
    '1702[A-Z]*[-_ ]?(\d{3})': 0.01
    '1702[A-Z]*[-_ ](\d[.V]\d+|5V)': 1
    '1702[A-Z]*-(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.25
  lower_currents_a: {'1702T?-(1\d|2[0-4])': 200m}
  dropout_v: 0.625
  input_v: [2.7, 13.2]
  max_input_v: 14.5
  quiescent_a: 2u
- match: MCP1701*
  source: Microchip MCP1701 data sheet (outputs as in KiCad 9's library; current and greatest input read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes:
    '1701[A-Z]*[-_ ]?(\d{3})': 0.01
    '1701[A-Z]*[-_ ](\d[.V]\d+|5V)': 1
    '1701[A-Z]*-(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.25
  dropout_v: 0.65
  input_v: [1.8, 10]
  max_input_v: 12
  quiescent_a: 2u
- match: MCP1703*
  source: Microchip MCP1703 data sheet (outputs as in KiCad 9's library; ratings read in a public copy)
  checked: true
  topology: linear
  output_codes:
    '1703[A-Z]*[-_ ]?(\d{3})': 0.01
    '1703[A-Z]*[-_ ](\d[.V]\d+|5V)': 1
    '1703[A-Z]*-(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.25
  lower_currents_a: {'1703A?T?-(1\d|2[0-4])': 200m}
  dropout_v: 0.625
  input_v: [2.7, 16]
  max_input_v: 18
  quiescent_a: 2u
- match: MCP1726*
  source: Microchip MCP1726 data sheet (reference, and current and absolute maximum of MCP1726, read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  adjustable: ADJ
  output_codes:
    '1[78]2\d[A-Z]*[-_ ]?(\d{3})': 0.01
    '1[78]2\d[A-Z]*[-_ ](\d[.V]\d+|5V)': 1
    '1[78]2\d[A-Z]*-(\d\d)(?![\d.])': 0.1
  reference_v: 0.41
  rated_current_a: 1
  dropout_v: 0.22
  input_v: [2.3, 6]
  max_input_v: 6.5
  quiescent_a: 140u
- match: MCP182[45]*
  source: Microchip MCP1824 and MCP1825 data sheets (outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: ADJ
  output_codes:
    '1[78]2\d[A-Z]*[-_ ]?(\d{3})': 0.01
    '1[78]2\d[A-Z]*[-_ ](\d[.V]\d+|5V)': 1
    '1[78]2\d[A-Z]*-(\d\d)(?![\d.])': 0.1
  reference_v: 0.41
  rated_current_a: 0.5
  lower_currents_a: {'1824': 300m}
  dropout_v: 0.21
  input_v: [2.1, 6]
  max_input_v: 6.5
  quiescent_a: 120u
- match: MCP172[57]*, MCP182[67]*
  source: Microchip MCP1725 family data sheets (outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: ADJ
  output_codes:
    '1[78]2\d[A-Z]*[-_ ]?(\d{3})': 0.01
    '1[78]2\d[A-Z]*[-_ ](\d[.V]\d+|5V)': 1
    '1[78]2\d[A-Z]*-(\d\d)(?![\d.])': 0.1
  reference_v: 0.41
  rated_current_a: 1.5
  lower_currents_a: {'1725': 500m, '1826': 1}
  dropout_v: 0.25
  input_v: [2.3, 6]
  max_input_v: 6.5
  quiescent_a: 120u
- match: MCP175[45]*
  source: Microchip MCP1754 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes:
    '175[45][A-Z]*[-_ ]?(\d{3})': 0.01
    '175[45][A-Z]*[-_ ](\d[.V]\d+|5V)': 1
    '175[45][A-Z]*-(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.3
  lower_currents_a: {'1754': 150m}
  dropout_v: 0.3
  input_v: [3.6, 16]
  max_input_v: 17.6
  quiescent_a: 56u
- match: MCP179[01]*
  source: Microchip MCP1790 data sheet (outputs as in KiCad 9's library; ratings read in a public copy)
  checked: true
  topology: linear
  output_codes:
    '179\d[A-Z]*[-_ ]?(\d{3})': 0.01
    '179\d[A-Z]*[-_ ](\d[.V]\d+|5V)': 1
    '179\d[A-Z]*-(\d\d)(?![\d.])': 0.1
  rated_current_a: 70m
  quiescent_a: 70u
  input_v: [6, 30]
  max_input_v: 48
- match: MCP179[239]*
  source: Microchip MCP1792 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes:
    '179\d[A-Z]*[-_ ]?(\d{3})': 0.01
    '179\d[A-Z]*[-_ ](\d[.V]\d+|5V)': 1
    '179\d[A-Z]*-(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.1
  lower_currents_a: {'1799': 80m}
  quiescent_a: 25u
- match: MCP180[12]*
  source: Microchip MCP1801 family data sheets (current and absolute maximum of MCP1801 read in a public copy), other figures
  topology: linear
  output_codes:
    '180[12][A-Z]*[-_ ]?(\d{3})': 0.01
    '180[12][A-Z]*[-_ ](\d[.V]\d+|5V)': 1
    '180[12][A-Z]*-(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.3
  lower_currents_a: {'1801': 150m}
  input_v: [2, 10]
  max_input_v: 12
  quiescent_a: 25u
- match: MCP1804*
  source: Microchip MCP1804 data sheet (outputs as in KiCad 9's library; current and absolute maximum of MCP1804 read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_names: {'1804\w?-A00': 10, '1804\w?-C00': 12}
  output_codes:
    '1804[A-Z]*[-_ ]?(\d{3})': 0.01
    '1804[A-Z]*[-_ ](\d[.V]\d+|5V)': 1
    '1804[A-Z]*-(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.15
  lower_currents_a: {'1804T?-[12]\d': 100m}
  input_v: [2, 28]
  max_input_v: 30
  quiescent_a: 50u
- match: TC10(14|15|17|54|55)*, TC118[56]*, TC201[45]*, TC2185*
  source: Microchip TC1014 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'TC\d{4}[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  rated_current_a: 0.15
  lower_currents_a: {'(10|20)[15]4': 50m, '(10|20)[15]5': 100m}
  input_v: [2.7, 6]
  quiescent_a: 55u
- match: TC1262*
  source: Microchip TC1262 data sheet (outputs as in KiCad 9's library; current, dropout and own draw read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes:
    'TC\d{4}[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    'TC\d{4}[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.5
  dropout_v: 0.35
  input_v: [2.7, 6]
  max_input_v: 6.5
  quiescent_a: 80u
- match: TC1264*
  source: Microchip TC1264 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes:
    'TC\d{4}[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    'TC\d{4}[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.8
  dropout_v: 0.45
  input_v: [2.7, 6]
  max_input_v: 6.5
  quiescent_a: 80u
- match: TC2117*
  topology: linear
  output_codes:
    'TC\d{4}[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    'TC\d{4}[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  dropout_v: 0.45
  input_v: [2.7, 6]
  max_input_v: 6.5
  quiescent_a: 80u
  source: Microchip TC2117 data sheet
  rated_current_a: 0.8
  pinout: {3: {1: GND, 2: OUT, 3: IN}}
# The next two rows hold their reference between OUT and ADJ although they have a ground pin (as recalled).
- match: MIC520[57]*
  source: Microchip MIC5205 family data sheets (outputs as in KiCad 9's library; current of MIC5205 read in a public copy), other figures
  topology: linear
  output_codes: {'520[57][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.242
  reference_to: output
  rated_current_a: 0.18
  lower_currents_a: {'5205': 150m}
  dropout_v: 0.165
  input_v: [2.5, 16]
  max_input_v: 20
  quiescent_a: 80u
- match: MIC5219*
  source: Microchip MIC5219 data sheet (outputs as in KiCad 9's library; ratings as in notes on it), other figures
  topology: linear
  output_codes: {'5219[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.242
  reference_to: output
  rated_current_a: 0.5
  dropout_v: 0.35
  input_v: [2.5, 12]
  max_input_v: 20
  quiescent_a: 80u
- match: MIC5209*
  source: Microchip MIC5209 data sheet (outputs as in KiCad 9's library; current read in a public copy), other figures
  topology: linear
  output_codes: {'5209[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.242
  reference_to: output
  rated_current_a: 0.5
  dropout_v: 0.35
  input_v: [2.5, 16]
  max_input_v: 20
  quiescent_a: 80u
- match: MIC52[23]5*, MIC5233*
  source: Microchip MIC5225 family data sheets
  topology: linear
  output_codes: {'52[23]\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.24
  rated_current_a: 0.15
  lower_currents_a: {'5233': 100m}
  dropout_v: 0.31
  quiescent_a: 18u
- match: MIC53(17|53|65|66)*
  source: Microchip MIC5317 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'53\d\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  input_v: [2.5, 5.5]
  quiescent_a: 32u
- match: MIC550[1-4]*
  source: Microchip MIC5501 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'550\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  rated_current_a: 0.3
  dropout_v: 0.16
  input_v: [2.5, 5.5]
  max_input_v: 6
  quiescent_a: 38u
- match: MIC2915[0-3]*
  source: Microchip MIC29150 family data sheets (reference of MIC29150 as in kicad-happy's table; current of MIC29152 read in a public copy), other figures
  topology: linear
  output_codes: {'2915[01][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.24
  rated_current_a: 1.5
  dropout_v: 0.35
  input_v: [2.3, 26]
  quiescent_a: 8m
- match: MIC2930[0-3]*
  source: Microchip MIC29300 family data sheets (reference of MIC29300 as in kicad-happy's table; current of MIC29302 read in a public copy), other figures
  topology: linear
  output_codes: {'2930[01][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.24
  rated_current_a: 3
  dropout_v: 0.37
  input_v: [2.3, 26]
  quiescent_a: 10m
- match: MIC29[57][05][0-3]*
  source: Microchip MIC29500 family data sheets (current of MIC29502, MIC29752 read in a public copy), other figures
  topology: linear
  output_codes: {'29[57][05][01][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.24
  rated_current_a: 7.5
  lower_currents_a: {'2950': 5}
  dropout_v: 0.425
  input_v: [2.3, 26]
  quiescent_a: 15m
- match: MIC3910[012]*
  source: Microchip MIC39100 family data sheets (reference of MIC39102 read in a public copy; current of MIC39102 read in a public copy), other figures
  topology: linear
  output_codes: {'3910[01][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.24
  rated_current_a: 1
  dropout_v: 0.41
  input_v: [2.25, 16]
  max_input_v: 20
- match: MIC49(150|300)*
  source: Microchip MIC49150 family data sheets (reference of MIC49150, and current of MIC49150, read in a public copy), other figures
  topology: linear
  output_codes: {'49\d{3}[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 0.9
  rated_current_a: 3
  lower_currents_a: {'49150': 1.5}
  input_v: [1.4, 6.5]
- match: MIC61(150|300)*
  source: Microchip MIC61150 family data sheets
  topology: linear
  output_names: {'61\d{3}-10': 1}
  reference_v: 0.5
  rated_current_a: 3
  lower_currents_a: {'61150': 1.5}
  input_v: [1.1, 3.6]

# Diodes
- match: AP2112*
  source: Diodes AP2112 data sheet (reference as in kicad-happy's table; outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  adjustable: ADJ
  output_codes: {'2112[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '2112[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  reference_v: 0.8
  rated_current_a: 0.6
  dropout_v: 0.25
  input_v: [2.5, 6]
  max_input_v: 6.5
  quiescent_a: 55u
- match: AP2114*
  source: Diodes AP2114 data sheet
  topology: linear
  adjustable: ADJ
  output_codes: {'2114[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '2114[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  reference_v: 0.8
  rated_current_a: 1
  dropout_v: 0.45
  input_v: [2.5, 6]
  max_input_v: 6.5
  quiescent_a: 60u
- match: AP212[0-8]*, AP213[89]*
  source: Diodes AP2120 family data sheets (outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: ADJ
  output_codes: {'21[23]\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 0.8
  input_v: [2.5, 6]
  quiescent_a: 60u
- match: AP2204*
  source: Diodes AP2204 data sheet (reference read in a public copy; outputs as in KiCad 9's library; current of AP2204 read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  adjustable: ADJ
  output_codes: {'2204[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '2204[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  reference_v: 1.24
  rated_current_a: 150m
  input_v: [2.6, 24]
  max_input_v: 38
  quiescent_a: 20u
- match: AP2210*
  source: Diodes AP2210 data sheet
  topology: linear
  adjustable: ADJ
  output_codes: {'2210[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '2210[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  reference_v: 1.25
  rated_current_a: 0.3
  dropout_v: 0.25
  input_v: [2.5, 13.2]
  max_input_v: 15
  quiescent_a: 100u
- match: AP13[01](|[A-Z]*)
  source: Diodes AP130 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes:
    'AP13[01][A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    'AP13[01][A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.3
  input_v: [2.7, 5.5]
- match: AP73(13|33|43|54)*
  source: Diodes AP7313 family data sheets
  topology: linear
  output_codes:
    '73\d\d[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    '73\d\d[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.3
  quiescent_a: 65u
- match: AP7331*
  source: Diodes AP7331 data sheet
  topology: linear
  output_codes: {'7331[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '7331[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  reference_v: 0.4
  rated_current_a: 0.3
  input_v: [2, 6]
  max_input_v: 6.5
  quiescent_a: 65u
- match: AP7335*
  source: Diodes AP7335 data sheet (reference as in kicad-happy's table), other figures
  topology: linear
  output_codes: {'7335[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '7335[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  reference_v: 0.8
  rated_current_a: 0.3
  input_v: [2, 6]
  max_input_v: 6.5
  quiescent_a: 35u
- match: AP7361*
  source: Diodes AP7361 data sheet (reference read in a public copy; outputs as in KiCad 9's library; current of AP7361 read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'7361[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '7361[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  reference_v: 0.8
  rated_current_a: 1
  dropout_v: 0.36
  input_v: [2.2, 6]
  max_input_v: 6.5
  quiescent_a: 60u
- match: AP736[23]*
  source: Diodes AP7362 family data sheets (reference as in kicad-happy's table), other figures
  topology: linear
  output_codes:
    '736[23][A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    '736[23][A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  reference_v: 0.6
  rated_current_a: 1.5
  dropout_v: 0.19
  input_v: [2.2, 5.5]
  quiescent_a: 500u
- match: AP736[56]*
  source: Diodes AP7365 family data sheets (reference as in kicad-happy's table), other figures
  topology: linear
  output_codes:
    '736[56][A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    '736[56][A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  reference_v: 0.8
  rated_current_a: 0.6
  dropout_v: 0.3
  input_v: [2, 6]
  max_input_v: 6.5
  quiescent_a: 60u
- match: AP737[05]*
  source: Diodes AP7370 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes:
    '737[05][A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    '737[05][A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.3
  quiescent_a: 2u
- match: AP738[0134]*
  source: Diodes AP7380 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'738\d[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '738\d[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  rated_current_a: 0.15
  lower_currents_a: {'738[04]': 50m}
  quiescent_a: 2.5u

# STMicroelectronics, onsemi, Infineon and Rohm
- match: LD39(015|020|050|100|130)*
  source: ST LD39015 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'LD39\d{3}[A-Z]+(\d\d)(?!\d)': 0.1}
  rated_current_a: 1
  lower_currents_a: {'39015': 150m, '39020': 200m, '39050': 500m, '39130': 300m}
  input_v: [1.5, 5.5]
- match: LD39(150|200|300)*
  source: ST LD39150 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'LD39\d{3}[A-Z]+(\d\d)(?!\d)': 0.1}
  input_v: [1.5, 6]
- match: LD3985*
  source: ST LD3985 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes:
    '3985[A-Z](\d{3})': 0.01
    '3985[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    '3985[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.15
  input_v: [2.5, 6]
  quiescent_a: 85u
- match: LDK(120|130|220|320)*
  source: ST LDK120 family data sheets
  topology: linear
  adjustable: ADJ
  output_names: {'[23]20[A-Z]+120': 12}
  output_codes:
    'LDK\d{3}[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    'LDK\d{3}[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.3
  lower_currents_a: {'LDK[123]20': 200m}
  quiescent_a: 55u
- match: LD298[015]*
  source: ST LD2980 family data sheets
  topology: linear
  output_names: {'2981[A-Z]+28': 2.85}
  output_codes:
    '298[015][A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    '298[015][A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.15
  lower_currents_a: {'2980': 50m, '2981': 100m}
  input_v: [2.5, 16]
  max_input_v: 16
  quiescent_a: 80u
- match: LDO40L*
  source: ST LDO40L data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'40L[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '40L[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  rated_current_a: 0.4
  input_v: [3.5, 38]
  quiescent_a: 45u
- match: LK112*
  source: ST LK112 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'112[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '112[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  rated_current_a: 0.2
  lower_currents_a: {'LK112(?!S)': 150m}
  quiescent_a: 175u
- match: LF(15|18|25|33|47|50|60|80|85|90|120)(|[A-Z]*), KF(25|33|50|80)(|[A-Z]*)
  source: ST LF15 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'[LK]F(\d+)': 0.1}
  rated_current_a: 0.5
  dropout_v: 0.45
  max_input_v: 40
  quiescent_a: 500u
- match: LE(30|33|50|80)(A*|C*)
  source: ST LE30A family data sheets
  topology: linear
  output_codes: {'LE(\d\d)': 0.1}
  rated_current_a: 0.1
  dropout_v: 0.2
  max_input_v: 20
  quiescent_a: 500u
- match: L4931*
  source: ST L4931 data sheet (outputs, and current and absolute maximum of L4931, read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_names: {'4931[A-Z]+12(?!\d)': 1.25}
  output_codes: {'4931[A-Z]+(120|15|25|27|3[035]|4[057]|5[025]|60|80)': 0.1}
  rated_current_a: 0.25
  dropout_v: 0.4
  max_input_v: 20
  quiescent_a: 600u
- match: L4941*
  source: ST L4941 family data sheets
  topology: linear
  output_v: 5
  rated_current_a: 1
  dropout_v: 0.45
  quiescent_a: 4m
  max_input_v: 30
- match: L200(|C*)
  source: ST L200 family data sheets
  topology: linear
  pins: {FB: VREF REF}
  reference_v: 2.77
  rated_current_a: 2
  dropout_v: 2
  max_input_v: 40
  quiescent_a: 4.2m
- match: NC[PV]170[A-Z]*, NCV8170[A-Z]*
  source: onsemi NCP170 data sheet (outputs as in KiCad 9's library; current and own draw read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'\d[A-Z]{3,4}(\d{4})T': 0.001, '\d[A-Z]{3,4}(\d{3})(?!\d)': 0.01}
  rated_current_a: 150m
  input_v: [2.2, 5.5]
  max_input_v: 6
  quiescent_a: 500n
- match: NC[PV](114|115|160|161|163|167|176|177)[A-Z]*, NCV8(114|16[013])[A-Z]*
  source: onsemi NCP114A family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'\d[A-Z]{3,4}(\d{4})T': 0.001, '\d[A-Z]{3,4}(\d{3})(?!\d)': 0.01}
  input_v: [1.7, 5.5]
  max_input_v: 6
  quiescent_a: 20u
- match: NCP718*
  source: onsemi NCP718 data sheet (outputs as in KiCad 9's library), other figures
  topology: linear
  adjustable: ADJ
  output_codes: {'718[A-Z]{3}(\d{3})': 0.01}
  reference_v: 1.2
  rated_current_a: 0.3
  input_v: [2.5, 24]
  quiescent_a: 4u
- match: NCP(551|662|663|5500|5501)[A-Z]*
  source: onsemi NCP551A family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  adjustable: ADJ
  output_codes:
    'NCP\d{3,4}[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    'NCP\d{3,4}[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  quiescent_a: 5u
- match: NC[PV]4264*, NC[PV]427[45]*
  source: onsemi NCP4264 family data sheets
  topology: linear
  output_codes: {'42\d\d(?:-2)?[A-Z]+(33|50)': 0.1}
  max_input_v: 45
- match: (MC|NCV)33269*
  source: onsemi MC33269 data sheet (outputs and pins, and current of MC33269, read in a public copy), other figures
  topology: linear
  output_names: {'-012': 12}
  output_codes: {'332\d\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.25
  reference_to: output
  rated_current_a: 0.8
  dropout_v: 1
  quiescent_a: 5m
  pinout: {3: {1: ADJ, 2: OUT, 3: IN}}
- match: MC33275*
  source: onsemi MC33275 data sheet
  topology: linear
  output_codes: {'332\d\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  rated_current_a: 0.3
  dropout_v: 0.26
  max_input_v: 13
  quiescent_a: 125u
- match: IFX(25001|25401|27001|54441)*
  source: Infineon IFX25001 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  pins: {IN: I IN VIN, OUT: Q OUT VOUT}
  output_codes: {'V(\d\d)(?!\d)': 0.1}
  max_input_v: 45
- match: TLE42(64|74|75|84|94|96)*
  source: Infineon TLE4264 family data sheets
  topology: linear
  pins: {IN: I IN VIN, OUT: Q OUT VOUT}
  output_names: {'V33': 3.3, 'V50': 5, 'V85': 8.5, 'V10': 10, '4264[-_ ]?2?G': 5}
- match: BD(\d\d|J[025])(FC0|GA3|GA5|HC0|HC5|HA3|HA5|IC0|IA5|KA5)*
  source: Rohm BDxxFC0 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_names: {'BDJ0': 10, 'BDJ2': 12, 'BDJ5': 15}
  output_codes: {'BD([1-9]\d)': 0.1}
- match: BA(033|05|08|09|12|15)(CC0|BC0|T|FP)*
  source: Rohm BA033CC0 family data sheets
  topology: linear
  output_names: {'BA033': 3.3}
  output_codes: {'BA(\d\d)': 1}
  rated_current_a: 1
- match: BU\d\d(TD[23]|SD[25]|SA[45])*
  source: Rohm BUxxTD2 family data sheets
  topology: linear
  output_codes: {'BU([1-3]\d)': 0.1}
  input_v: [1.7, 5.5]
  quiescent_a: 35u

# Makers in Japan, Taiwan and China. The third digit of a Torex code is the accuracy, or adds 50 mV.
- match: XC6206*
  source: Torex XC6206 data sheet
  topology: linear
  output_codes:
    '6206[A-Z]?-?(\d\d)[12]': 0.1
    '6206[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    '6206[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  rated_current_a: 0.25
  lower_currents_a: {'6206P12': 60m, '6206P3': 200m}
  dropout_v: 0.25
  input_v: [1.8, 6]
  max_input_v: 7
  quiescent_a: 1u
- match: XC62(04|09|10|15|19|20|21|22|23|27|28)*
  source: Torex XC6204 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes:
    'XC62\d\d[A-Z](\d\d)[12]': 0.1
    'XC62\d\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1
  quiescent_a: 25u
- match: TCR[235](E[EF]|L[EFN]|D[FGM]|U[FGM])\d*
  source: Toshiba TCR2EEx family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'TCR\d[A-Z]{2}(\d{3})': 0.01, 'TCR\d[A-Z]{2}(\d\d)': 0.1}
  input_v: [1.5, 5.5]
  max_input_v: 6
  quiescent_a: 35u
- match: RP1(00|02|03|09|11|14|15|32)[A-Z]\d\d1*, R11(14|16|17|60|70|72|80|90|91)[A-Z]\d\d1*
  source: Nisshinbo RP100Axx1 family data sheets
  topology: linear
  output_codes: {'R[P1]1\d\d[A-Z](\d\d)1[A-Z](?!5)': 0.1}
  quiescent_a: 50u
- match: S-1(167|206|313)[A-D]\d\d*
  source: ABLIC S-1167Axx family data sheets
  topology: linear
  output_codes: {'1\d{3}[A-D](\d\d)(?!\d)': 0.1}
  quiescent_a: 9u
- match: HT75(\d\d|A0|C0|XX)*
  source: Holtek HT75xx family data sheets (outputs read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_names: {'HT75A0': 10, 'HT75C0': 12}
  output_codes: {'HT75(\d\d)': 0.1}
  rated_current_a: 100m
  quiescent_a: 2.5u
- match: HT71(\d\d|XX)*
  source: Holtek HT71xx family data sheets (current of HT7133 read in a public copy), other figures
  topology: linear
  output_codes: {'HT71(\d\d)': 0.1}
  rated_current_a: 30m
  quiescent_a: 2.5u
- match: HT73(\d\d|XX)*
  source: Holtek HT73xx family data sheets
  topology: linear
  output_codes: {'HT73(\d\d)': 0.1}
  rated_current_a: 0.25
  quiescent_a: 4u
- match: HT78(18|25|27|30|33|50)*
  source: Holtek HT7818 family data sheets
  topology: linear
  output_codes: {'HT78(\d\d)': 0.1}
  rated_current_a: 0.5
  quiescent_a: 4u
- match: ME6211*
  source: MicrOne ME6211 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'6211[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '6211[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  rated_current_a: 0.5
  lower_currents_a: {'C(1\d|21)': 300m, 'C2[57]': 400m, 'C2[89]': 450m}
  dropout_v: 0.5
  input_v: [2, 6]
  max_input_v: 6.5
  quiescent_a: 40u
- match: ME62(03|06|09|10|12|14|15|16|17|28|31)*
  source: MicrOne ME6203 family data sheets
  topology: linear
  output_codes:
    'ME62\d\d[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    'ME62\d\d[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
- match: RT9013*
  source: Richtek RT9013 data sheet
  topology: linear
  output_names: {'9013A?-1B': 1.25, '9013A?-1H': 1.85, '9013A?-2H': 2.85}
  output_codes: {'9013[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '9013[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  rated_current_a: 0.5
  lower_currents_a: {'9013A': 120m}
  dropout_v: 0.25
  input_v: [2.2, 5.5]
  max_input_v: 6
  quiescent_a: 25u
- match: RT9193*
  source: Richtek RT9193 data sheet (outputs, and current of RT9193, read in a public copy; other ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_names: {'9193-1H': 1.85, '9193-2H': 2.85, '9193-4G': 4.75}
  output_codes: {'9193[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '9193[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  rated_current_a: 0.3
  dropout_v: 0.22
  input_v: [2.5, 5.5]
  max_input_v: 6
  quiescent_a: 90u
- match: RT9080*
  source: Richtek RT9080 data sheet (current of RT9080 read in a public copy), other figures
  topology: linear
  output_codes: {'9080[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '9080[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  rated_current_a: 0.6
  dropout_v: 0.31
  input_v: [1.2, 5.5]
  max_input_v: 6.5
  quiescent_a: 2u
- match: RT9078*, RT916[1469]*, RT9198*
  source: Richtek RT9078 family data sheets
  topology: linear
  output_codes:
    'RT9\d{3}[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    'RT9\d{3}[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
- match: RT9018*
  source: Richtek RT9018A/B data sheet (reference read in a public copy; current of RT9018 read in a public copy), other figures
  topology: linear
  output_codes:
    'RT9\d{3}[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    'RT9\d{3}[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  reference_v: 0.8
  rated_current_a: 3
  input_v: [1.4, 5.5]
- match: RT9(025|059)*
  source: Richtek RT9025 and RT9059 data sheets (reference of RT9059 read in a public copy), other figures
  topology: linear
  output_codes:
    'RT9\d{3}[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1
    'RT9\d{3}[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1
  reference_v: 0.8
  rated_current_a: 3
  lower_currents_a: {'9025': 2}
  input_v: [1, 5.5]
- match: SGM20(19|36|28)*
  source: SGMicro SGM2019 family data sheets
  topology: linear
  adjustable: ADJ
  output_codes: {'20\d\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  input_v: [1.6, 5.5]
  quiescent_a: 100u
- match: SGM22(00|03|05|12)*
  source: SGMicro SGM2200 family data sheets
  topology: linear
  adjustable: ADJ
  output_codes: {'22\d\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
- match: SPX3819*
  source: MaxLinear SPX3819 data sheet (outputs as in KiCad 9's library), other figures
  topology: linear
  output_names:
    'L-?1-2': 1.2
    'L-?1-5': 1.5
    'L-?1-8': 1.8
    'L-?2-5': 2.5
    'L-?3-0': 3
    'L-?3-3': 3.3
    'L-?5-0': 5
  output_codes: {'3819.*?[-_](\d[.V]\d)': 1}
  reference_v: 1.235
  rated_current_a: 0.5
  dropout_v: 0.34
  input_v: [2.5, 16]
  max_input_v: 20
  quiescent_a: 90u
- match: SPX5205*
  source: Sipex SPX5205 data sheet (outputs and ratings read in a public copy)
  checked: true
  topology: linear
  output_names: {'L-?1-2': 1.2, 'L-?1-5': 1.5, 'L-?1-8': 1.8, 'L-?2-5': 2.5, 'L-?2-8': 2.8, 'L-?3-0': 3, 'L-?3-3': 3.3, 'L-?5-0': 5}
  output_codes: {'5205.*?[-_](\d[.V]\d)': 1}
  rated_current_a: 0.15
  dropout_v: 0.21
  quiescent_a: 70u
- match: SPX2920*
  source: MaxLinear SPX2920 data sheet
  topology: linear
  output_names: {'L-?3-3': 3.3, 'L-?5-0': 5}
  output_codes: {'SPX\d{4}[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  quiescent_a: 140u
- match: APE8865*
  source: APEC APE8865 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: linear
  output_codes: {'8865\w*-(\d\d)(?!\d)': 0.1}
  rated_current_a: 0.3
  input_v: [2.2, 5.5]
- match: LN1134*, LN6206*
  source: Natlinear LN1134 family data sheets
  topology: linear
  output_codes: {'LN\d{4}[A-Z](\d\d)2': 0.1}
  rated_current_a: 0.3
- match: MCP1781*
  source: Microchip MCP1781 data sheet (reference and outputs read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: linear
  adjustable: ADJ
  output_codes:
    '1781[A-Z]*[-_ ]?(\d{3})': 0.01
    '1781[A-Z]*[-_ ](\d[.V]\d+|5V)': 1
    '1781[A-Z]*-(\d\d)(?![\d.])': 0.1
  reference_v: 1.21
- match: MIC5528*
  source: Microchip MIC5528 data sheet
  topology: linear
  output_codes: {'5528[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  rated_current_a: 0.5
  input_v: [2.5, 5.5]
- match: MP2015*
  source: MPS MP2015 data sheet (reference read in a public copy), other figures
  topology: linear
  output_codes: {'2015[A-Z\d]*[-_ ](\d[.V,_]\d+|5)(?![\dA])': 1, '2015[A-Z]*[-_ ]?(?!13)(\d\d)(?![\d.])': 0.1}
  reference_v: 1.215
  rated_current_a: 0.15
  dropout_v: 0.7
  input_v: [2.5, 24]
  quiescent_a: 3.3u
