# Step-down converters and controllers.
# Each `efficiency` is our assumption for the class of converter, not a figure of the row's source.

# Texas Instruments
- match: LM2574HV*
  source: TI LM2574 data sheet (reference as the lowest output in a public copy; outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'2574[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 0.5
  efficiency: 77%
  max_input_v: 63
  quiescent_a: 5m
- match: LM2574*
  source: TI LM2574 data sheet (reference as the lowest output in a public copy; outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'2574[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 0.5
  efficiency: 77%
  max_input_v: 45
  quiescent_a: 5m
- match: LM2575HV*
  source: TI LM2575 data sheet (reference as the lowest output in a public copy; outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'2575[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 1
  efficiency: 77%
  max_input_v: 63
  quiescent_a: 5m
- match: LM2575*
  source: TI LM2575 data sheet (reference as the lowest output in a public copy; outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'2575[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 1
  efficiency: 77%
  max_input_v: 45
  quiescent_a: 5m
- match: LM2576HV*
  source: TI LM2576 data sheet (reference as the lowest output in a public copy; outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'2576[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 3
  efficiency: 77%
  max_input_v: 63
  quiescent_a: 5m
  pinout: {5: {1: VIN, 2: SW, 3: GND, 4: FB, 5: 'OFF'}}
- match: LM2576*
  source: TI LM2576 data sheet (reference as the lowest output in a public copy; outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'2576[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 3
  efficiency: 77%
  max_input_v: 45
  quiescent_a: 5m
  pinout: {5: {1: VIN, 2: SW, 3: GND, 4: FB, 5: 'OFF'}}
- match: (GL|XL)2576HV*
  source: GL2576 and XL2576 data sheets
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'2576[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 3
  efficiency: 77%
  max_input_v: 63
  quiescent_a: 5m
  pinout: {5: {1: VIN, 2: SW, 3: GND, 4: FB, 5: 'OFF'}}
- match: (GL|XL)2576*
  source: GL2576 and XL2576 data sheets
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'2576[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 3
  efficiency: 77%
  max_input_v: 45
  quiescent_a: 5m
  pinout: {5: {1: VIN, 2: SW, 3: GND, 4: FB, 5: 'OFF'}}
- match: LM259[47]HV*
  source: TI LM2594 family data sheets (outputs as in KiCad 9's library), other figures
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'259[47][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 0.5
  efficiency: 80%
  max_input_v: 60
  quiescent_a: 5m
- match: LM259[47]*
  source: TI LM2594 family data sheets (outputs as in KiCad 9's library), other figures
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'259[47][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 0.5
  efficiency: 80%
  max_input_v: 45
  quiescent_a: 5m
- match: LM259[58]*
  source: TI LM2595 family data sheets (outputs as in KiCad 9's library), other figures
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'259[58][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 1
  efficiency: 80%
  max_input_v: 45
  quiescent_a: 5m
- match: LM2596HV*
  source: LM2596HV data sheets of several makers
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'259[69][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 3
  efficiency: 80%
  max_input_v: 63
  quiescent_a: 5m
  pinout: {5: {1: VIN, 2: SW, 3: GND, 4: FB, 5: 'OFF'}}
- match: LM2596*
  source: TI LM2596 data sheet (reference read in a public copy; outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'259[69][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 3
  efficiency: 80%
  max_input_v: 45
  quiescent_a: 5m
  pinout: {5: {1: VIN, 2: SW, 3: GND, 4: FB, 5: 'OFF'}}
- match: LM2599*, XL259[69]*
  source: TI LM2599 and XLSEMI XL2596 data sheets
  topology: buck
  pins: {SW: OUT OUTPUT VOUT SW, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'259[69][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 3
  efficiency: 80%
  max_input_v: 45
  quiescent_a: 5m
  pinout: {5: {1: VIN, 2: SW, 3: GND, 4: FB, 5: 'OFF'}}
- match: LM267[14](|[A-Z]*)
  source: TI LM2671 family data sheets (outputs as in KiCad 9's library), other figures
  topology: buck
  pins: {SW: VSW SW OUT SWITCH*, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'267[14][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.21
  rated_current_a: 0.5
  efficiency: 90%
  input_v: [6.5, 40]
  max_input_v: 45
  quiescent_a: 2.5m
- match: LM267[25](|[A-Z]*)
  source: TI LM2672 family data sheets (reference of LM2675 read in a public copy; outputs as in KiCad 9's library), other figures
  topology: buck
  pins: {SW: VSW SW OUT SWITCH*, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'267[25][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.21
  rated_current_a: 1
  efficiency: 90%
  input_v: [6.5, 40]
  max_input_v: 45
  quiescent_a: 2.5m
- match: LM267[036](|[A-Z]*)
  source: TI LM2670 family data sheets
  topology: buck
  pins: {SW: VSW SW OUT SWITCH*, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'267[036][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.21
  rated_current_a: 3
  efficiency: 88%
  input_v: [8, 40]
  max_input_v: 45
  quiescent_a: 4.2m
- match: LM267[789](|[A-Z]*)
  source: TI LM2677 family data sheets
  topology: buck
  pins: {SW: VSW SW OUT SWITCH*, FB: FB FEEDBACK}
  adjustable: ADJ
  output_codes: {'267[789][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.21
  rated_current_a: 5
  efficiency: 86%
  input_v: [8, 40]
  max_input_v: 45
  quiescent_a: 4.2m
- match: LM2267[0-9]*, LM22680*
  source: TI LM22670 family data sheets (reference of LM22678 read in a public copy; outputs as in KiCad 9's library), other figures
  topology: buck
  adjustable: ADJ
  output_codes: {'226\d\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.285
  input_v: [4.5, 42]
  max_input_v: 43
  quiescent_a: 3.4m
- match: LM2734(|[A-Z]*)
  source: TI LM2734 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.8
  rated_current_a: 1
  input_v: [3, 20]
  max_input_v: 24
- match: LM2736(|[A-Z]*), LMR12007(|[A-Z]*)
  source: TI LM2736 family data sheets (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 1.25
  rated_current_a: 0.75
  input_v: [3, 18]
- match: LM284[012](|[A-Z]*)
  source: TI LM2840 family data sheets (reference of LM2841 as a public summary gives it), other figures
  topology: buck
  reference_v: 0.765
  rated_current_a: 0.6
  lower_currents_a: {'2840': 100m, '2841': 300m}
  input_v: [4.5, 42]
  max_input_v: 45
- match: LM283[012](|[A-Z]*), LMR105[123]0(|[A-Z]*)
  source: TI LM2830 family data sheets
  topology: buck
  reference_v: 0.6
  input_v: [3, 5.5]
  max_input_v: 7
- match: LM367[0134]*
  source: TI LM3670 family data sheets
  topology: buck
  adjustable: ADJ
  output_codes: {'367\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 0.5
  input_v: [2.5, 5.5]
  max_input_v: 6
- match: LM3150(|[A-Z]*)
  source: TI LM3150 data sheet
  topology: buck
  reference_v: 0.6
  external_switches: true
  input_v: [6, 42]
  regulates: {VCC: 5.95}
- match: LM500[6789](|[A-Z]*), LM5010(|[A-Z]*), LM2501[01](|[A-Z]*), LM3491[049](|[A-Z]*)
  source: TI LM5006 family data sheets (reference of LM5008 read in a public copy), other figures
  topology: buck
  pins: {IN: VIN}
  reference_v: 2.5
- match: LM501[789](|[A-Z]*)
  source: TI LM5017 family data sheets (reference of LM5018, LM5019 read in a public copy), other figures
  topology: buck
  pins: {IN: VIN}
  reference_v: 1.225
  rated_current_a: 0.6
  lower_currents_a: {'5018': 300m, '5019': 100m}
  max_input_v: 100
  quiescent_a: 1.75m
  regulates: {VCC: 7.6}
- match: LM2501[789](|[A-Z]*)
  source: TI LM25017 family data sheets (reference of LM25017, LM25018 read in a public copy), other figures
  topology: buck
  pins: {IN: VIN}
  reference_v: 1.225
  rated_current_a: 0.65
  lower_currents_a: {'5018': 325m, '5019': 100m}
  max_input_v: 53
  quiescent_a: 1.75m
  regulates: {VCC: 7.6}
- match: LM5005(|[A-Z]*), LM(|2)557[456](|[A-Z]*)
  source: TI LM5005 family data sheets
  topology: buck
  pins: {IN: VIN}
  reference_v: 1.225
  regulates: {VCC: 7.15}
- match: LM516[01](|[A-Z]*)
  source: TI LM5160 family data sheets
  topology: buck
  pins: {IN: VIN}
  reference_v: 2
  quiescent_a: 2.3m
  regulates: {VCC: 7.4}
- match: LM516[34](|[A-Z]*)
  source: TI LM5163 family data sheets (reference of LM5163 read in a public copy; reference of LM5164 as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 1.2
  input_v: [6, 100]
  quiescent_a: 10.5u
- match: LM516[89](|[A-Z]*)
  source: TI LM5168 family data sheets (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 1.2
  input_v: [6, 115]
  quiescent_a: 10u
- match: LM501[23](|[A-Z]*)
  source: TI LM5012 family data sheets
  topology: buck
  reference_v: 1.2
  input_v: [6, 100]
  quiescent_a: 10u
- match: LM516[56](|[A-Z]*)
  source: TI LM5165 family data sheets (outputs as in KiCad 9's library), other figures
  topology: buck
  output_names: {'516[56]X': 5, '516[56]Y': 3.3}
  reference_v: 1.223
  rated_current_a: 0.5
  lower_currents_a: {'5165': 150m}
  input_v: [3, 65]
  max_input_v: 68
  quiescent_a: 10u
- match: LM(|2)5085(|[A-Z]*)
  source: TI LM5085 family data sheets
  topology: buck
  pins: {IN: VIN}
  reference_v: 1.25
  external_switches: true
- match: LM(|2)5088(|[A-Z]*)
  source: TI LM5088 family data sheets
  topology: buck
  pins: {IN: VIN}
  reference_v: 1.205
  external_switches: true
  regulates: {VCC: 7.8}
- match: LM(|2)5116(|[A-Z]*)
  source: TI LM5116 family data sheets
  topology: buck
  pins: {IN: VIN}
  reference_v: 1.215
  external_switches: true
  regulates: {VCC: 7.4}
- match: LM(|2)5117(|[A-Z]*)
  source: TI LM5117 family data sheets
  topology: buck
  pins: {IN: VIN}
  reference_v: 0.8
  external_switches: true
  regulates: {VCC: 7.6}
- match: LM(|2)5145(|[A-Z]*), LM5146(|[A-Z]*)
  source: TI LM5145 family data sheets
  topology: buck
  pins: {IN: VIN}
  reference_v: 0.8
  external_switches: true
  regulates: {VCC: 7.5}
- match: LM4[36]00[012](|[A-Z]*), LM4360[0-3](|[A-Z]*)
  source: TI LM43000 family data sheets (reference of LM46002 read in a public copy), other figures
  topology: buck
  pins: {IN: VIN}
  reference_v: 1.011
  regulates: {VCC: 3.3}
- match: LM7600[235](|[A-Z]*), LM7360[56](|[A-Z]*)
  source: TI LM76002 family data sheets (reference of LM76002 as a public summary gives it), other figures
  topology: buck
  pins: {IN: PVIN VIN}
  reference_v: 1.006
  regulates: {VCC: 3.3}
- match: LM614[469][05](|[A-Z]*), LM604[34]0(|[A-Z]*)
  source: TI LM61440 family data sheets
  topology: buck
  pins: {IN: VIN*}
  reference_v: 1
  input_v: [3, 36]
- match: LMR14006(|[A-Z]*), LMR14010(|[A-Z]*)
  source: TI LMR14006 family data sheets (reference of LMR14006 as a public summary gives it), other figures
  topology: buck
  reference_v: 0.765
  rated_current_a: 1
  lower_currents_a: {'14006': 600m}
  input_v: [4, 40]
  quiescent_a: 28u
- match: LMR1420[36](|[A-Z]*)
  source: TI LMR14203 family data sheets
  topology: buck
  reference_v: 0.765
  rated_current_a: 0.6
  lower_currents_a: {'14203': 300m}
  input_v: [4.5, 42]
  max_input_v: 45
- match: LMR16006(|[A-Z]*), LV2862(|[A-Z]*)
  source: TI LMR16006 family data sheets (outputs as in KiCad 9's library), other figures
  topology: buck
  output_names: {'16006[XY]Q?3': 3.3, '16006[XY]Q?5': 5}
  reference_v: 0.765
  rated_current_a: 0.6
  input_v: [4, 60]
  max_input_v: 65
  quiescent_a: 28u
- match: LMR140[235]0(|[A-Z]*)
  source: TI LMR14020 family data sheets
  topology: buck
  reference_v: 0.75
  rated_current_a: 5
  lower_currents_a: {'14020': 2, '14030': 3.5}
  input_v: [4, 40]
  max_input_v: 44
  quiescent_a: 40u
- match: LMR160[23]0(|[A-Z]*)
  source: TI LMR16020 family data sheets
  topology: buck
  reference_v: 0.75
  rated_current_a: 3
  lower_currents_a: {'16020': 2}
  input_v: [4.3, 60]
  max_input_v: 65
  quiescent_a: 40u
- match: LMR236(10|15|25|30)(|[A-Z]*)
  source: TI LMR23610 family data sheets (reference of LMR23625 read in a public copy), other figures
  topology: buck
  pins: {IN: VIN}
  reference_v: 1
  rated_current_a: 3
  lower_currents_a: {'23610': 1, '23615': 1.5, '23625': 2.5}
  input_v: [4, 36]
  max_input_v: 42
  quiescent_a: 75u
- match: LMR336[12]0(|[A-Z]*)
  source: TI LMR33610 family data sheets (reference and VCC read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {IN: VIN}
  reference_v: 1
  rated_current_a: 2
  lower_currents_a: {'33610': 1}
  input_v: [3.8, 36]
  max_input_v: 38
  quiescent_a: 24u
  regulates: {VCC: 5}
- match: LMR336[34]0(|[A-Z]*)
  source: TI LMR33630 family data sheets (reference read in a public copy), other figures
  topology: buck
  pins: {IN: VIN}
  reference_v: 1
  rated_current_a: 4
  lower_currents_a: {'33630': 3}
  input_v: [3.8, 36]
  max_input_v: 38
  quiescent_a: 24u
  regulates: {VCC: 5}
- match: LMR360(06|15)(|[A-Z]*)
  source: TI LMR36006 family data sheets (reference of LMR36006 read in a public copy), other figures
  topology: buck
  pins: {IN: VIN}
  reference_v: 1
  rated_current_a: 1.5
  lower_currents_a: {'36006': 600m}
  input_v: [4.2, 60]
  quiescent_a: 26u
  regulates: {VCC: 5}
- match: LMR365[12]0(|[A-Z]*)
  source: TI LMR36520 family data sheets (reference of LMR36520 read in a public copy), other figures
  topology: buck
  pins: {IN: VIN}
  reference_v: 1
  rated_current_a: 2
  lower_currents_a: {'36510': 1}
  input_v: [4.2, 65]
  quiescent_a: 26u
  regulates: {VCC: 5}
- match: LMR3650[36](|[A-Z]*), LMR436[12]0(|[A-Z]*)
  source: TI LMR36503 family data sheets (reference of LMR36503 and outputs of LMR43620 read in a public copy), other figures
  topology: buck
  pins: {IN: VIN}
  output_names: {'(?:R|MS?C?|MB|RS)3(?!\d)': 3.3, '(?:R|MS?C?|MB|RS)5(?!\d)': 5}
  reference_v: 1
  quiescent_a: 4u
- match: LMR38010(|[A-Z]*)
  source: TI LMR38010 data sheet
  topology: buck
  reference_v: 1
  rated_current_a: 1
  input_v: [4.2, 80]
  max_input_v: 85
  quiescent_a: 40u
- match: LMR38020(|[A-Z]*)
  source: TI LMR38020 data sheet (reference as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 1
  rated_current_a: 2
  input_v: [4.2, 80]
  max_input_v: 85
  quiescent_a: 40u
- match: LMR50410(|[A-Z]*)
  source: TI LMR50410 data sheet (reference as a public summary gives it), other figures
  topology: buck
  output_names: {'50410Y3': 3.3, '50410Y5': 5}
  reference_v: 1
  rated_current_a: 1
  input_v: [4, 36]
  max_input_v: 38
  quiescent_a: 80u
- match: LMR514(06|10)(|[A-Z]*)
  source: TI LMR51406 family data sheets (reference as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.8
  rated_current_a: 1
  lower_currents_a: {'51406': 600m}
  input_v: [4, 42]
  quiescent_a: 26u
- match: LMR51420(|[A-Z]*)
  source: TI LMR51420 data sheet (reference as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 2
  input_v: [4.5, 36]
  max_input_v: 38
  quiescent_a: 40u
- match: LMR51430(|[A-Z]*)
  source: TI LMR51430 data sheet (reference as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 3
  input_v: [4.5, 36]
  max_input_v: 38
  quiescent_a: 40u
- match: LMR514[45]0(|[A-Z]*)
  source: TI LMR51440 family data sheets
  topology: buck
  reference_v: 0.8
  rated_current_a: 5
  lower_currents_a: {'51440': 4}
  input_v: [4, 36]
  max_input_v: 38
  quiescent_a: 25u
- match: LMR516(06|10|25|35)(|[A-Z]*)
  source: TI LMR51606 family data sheets (reference as public summaries give it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.8
  input_v: [4, 65]
  quiescent_a: 26u
- match: LMR544(06|10)(|[A-Z]*)
  source: TI LMR54406 family data sheets (reference of LMR54406 as a public summary gives it), other figures
  topology: buck
  reference_v: 0.8
  rated_current_a: 1
  lower_currents_a: {'54406': 600m}
  input_v: [4, 36]
  quiescent_a: 80u
- match: TPS5410(|[A-Z]*)
  source: TI TPS5410 data sheet
  topology: buck
  pins: {FB: VSENSE VSNS FB}
  reference_v: 1.221
  rated_current_a: 1
  input_v: [5.5, 36]
  max_input_v: 40
  quiescent_a: 3m
- match: TPS5420(|[A-Z]*)
  source: TI TPS5420 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {FB: VSENSE VSNS FB}
  reference_v: 1.221
  rated_current_a: 2
  input_v: [5.5, 36]
  max_input_v: 40
  quiescent_a: 3m
- match: TPS5430(|[A-Z]*)
  source: TI TPS5430 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {FB: VSENSE VSNS FB}
  reference_v: 1.221
  rated_current_a: 3
  input_v: [5.5, 36]
  max_input_v: 40
  quiescent_a: 3m
- match: TPS5431(|[A-Z]*)
  source: TI TPS5431 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {FB: VSENSE VSNS FB}
  reference_v: 1.221
  rated_current_a: 3
  input_v: [5.5, 23]
  max_input_v: 25
  quiescent_a: 3m
- match: TPS5450(|[A-Z]*)
  source: TI TPS5450 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {FB: VSENSE VSNS FB}
  reference_v: 1.221
  rated_current_a: 5
  input_v: [5.5, 36]
  max_input_v: 40
  quiescent_a: 3m
- match: TPS5403(|[A-Z]*)
  source: TI TPS5403 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: buck
  output_v: 3.3
  rated_current_a: 1.7
  input_v: [4.5, 28]
  max_input_v: 30
- match: TPS5405(|[A-Z]*)
  source: TI TPS5405 data sheet
  topology: buck
  output_v: 5
  rated_current_a: 2
  input_v: [6.5, 28]
  max_input_v: 30
- match: TPS54[012]40(|[A-Z]*)
  source: TI TPS54040 family data sheets
  topology: buck
  reference_v: 0.8
  rated_current_a: 2.5
  lower_currents_a: {'54040': 500m, '54140': 1.5}
  input_v: [3.5, 42]
  max_input_v: 47
  quiescent_a: 116u
  bootstraps: {BOOT: 6}
- match: TPS54[012]60(|[A-Z]*), TPS54062(|[A-Z]*)
  source: TI TPS54060 family data sheets (reference of TPS54160 read in a public copy), other figures
  topology: buck
  reference_v: 0.8
  rated_current_a: 2.5
  lower_currents_a: {'54060': 500m, '54160': 1.5, '54062': 50m}
  input_v: [3.5, 60]
  max_input_v: 65
  quiescent_a: 116u
  bootstraps: {BOOT: 6}
- match: TPS54061(|[A-Z]*)
  source: TI TPS54061 data sheet SLVSBB7C (input range as in KiCad 9; maximum input and bootstrap as recalled)
  checked: true
  topology: buck
  reference_v: 0.8
  rated_current_a: 200m
  input_v: [4.5, 60]
  max_input_v: 65
  quiescent_a: 90u
  bootstraps: {BOOT: 6}
- match: TPS5434[01](|[A-Z]*)
  source: TI TPS54340 family data sheets
  topology: buck
  reference_v: 0.8
  rated_current_a: 3.5
  input_v: [4.5, 42]
  max_input_v: 45
  quiescent_a: 146u
  bootstraps: {BOOT: 6}
- match: TPS5436[01](|[A-Z]*)
  source: TI TPS54360 family data sheets (reference of TPS54360 read in a public copy), other figures
  topology: buck
  reference_v: 0.8
  rated_current_a: 3.5
  input_v: [4.5, 60]
  max_input_v: 65
  quiescent_a: 146u
  bootstraps: {BOOT: 6}
- match: TPS5454[01](|[A-Z]*)
  source: TI TPS54540 family data sheets
  topology: buck
  reference_v: 0.8
  rated_current_a: 5
  input_v: [4.5, 42]
  max_input_v: 45
  quiescent_a: 146u
  bootstraps: {BOOT: 6}
- match: TPS5456[01](|[A-Z]*)
  source: TI TPS54560 family data sheets (reference of TPS54561 read in a public copy), other figures
  topology: buck
  reference_v: 0.8
  rated_current_a: 5
  input_v: [4.5, 60]
  max_input_v: 65
  quiescent_a: 146u
  bootstraps: {BOOT: 6}
- match: TPS5423[123](|[A-Z]*)
  source: TI TPS54231 family data sheets
  topology: buck
  reference_v: 0.8
  rated_current_a: 2
  input_v: [3.5, 28]
  max_input_v: 30
  quiescent_a: 75u
  bootstraps: {BOOT: 6}
- match: TPS54331(|[A-Z]*)
  source: TI TPS54331 data sheet (reference read in a public copy), other figures
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  efficiency: 88%
  input_v: [3.5, 28]
  max_input_v: 30
  quiescent_a: 110u
  bootstraps: {BOOT: 6}
- match: TPS5433[2456](|[A-Z]*)
  source: TI TPS54332 family data sheets
  topology: buck
  reference_v: 0.8
  rated_current_a: 3.5
  lower_currents_a: {'5433[456]': 3}
  input_v: [3.5, 28]
  max_input_v: 30
  quiescent_a: 310u
- match: TPS54531(|[A-Z]*)
  source: TI TPS54531 data sheet
  topology: buck
  reference_v: 0.8
  rated_current_a: 5
  input_v: [3.5, 28]
  max_input_v: 30
  quiescent_a: 110u
  bootstraps: {BOOT: 6}
- match: TPS54202(|[A-Z]*)
  source: TI TPS54202 data sheet (reference as in PolymorphicBlocks; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.596
  rated_current_a: 2
  input_v: [4.5, 28]
  max_input_v: 30
  quiescent_a: 45u
- match: TPS5430[28](|[A-Z]*)
  source: TI TPS54302 family data sheets (reference as public summaries give it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.596
  rated_current_a: 3
  input_v: [4.5, 28]
  max_input_v: 30
  quiescent_a: 45u
- match: TPS54[2-6]2[5-9](|[A-Z]*)
  source: TI TPS54225 family data sheets (reference of TPS54327 read in a public copy), other figures
  topology: buck
  reference_v: 0.765
  input_v: [4.5, 18]
  max_input_v: 20
  regulates: {VREG5: 5.5}
- match: TPS54320(|[A-Z]*), TPS5462[01](|[A-Z]*)
  source: TI TPS54320 family data sheets (reference of TPS54620 read in a public copy), other figures
  topology: buck
  reference_v: 0.8
  rated_current_a: 6
  lower_currents_a: {'54320': 3}
  input_v: [4.5, 17]
  max_input_v: 20
  quiescent_a: 600u
- match: TPS54622(|[A-Z]*), TPS54[48]24(|[A-Z]*), TPS54821(|[A-Z]*)
  source: TI TPS54622 family data sheets
  topology: buck
  reference_v: 0.6
  input_v: [4.5, 17]
  quiescent_a: 600u
- match: TPS54[2-6]18(|[A-Z]*)
  source: TI TPS54218 family data sheets
  topology: buck
  reference_v: 0.8
  input_v: [2.95, 6]
  max_input_v: 7
  quiescent_a: 350u
- match: TPS560200(|[A-Z]*)
  source: TI TPS560200 data sheet (reference as the lowest output in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.8
  rated_current_a: 0.5
  input_v: [4.5, 17]
  max_input_v: 20
  quiescent_a: 60u
- match: TPS560430(|[A-Z]*)
  source: TI TPS560430 data sheet (reference read in a public copy), other figures
  topology: buck
  output_names: {'560430[XY]3': 3.3}
  reference_v: 1
  rated_current_a: 0.6
  input_v: [4, 36]
  max_input_v: 38
  quiescent_a: 80u
- match: TPS56120[18](|[A-Z]*)
  source: TI TPS561201 family data sheets (reference as in PolymorphicBlocks; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.768
  rated_current_a: 1
  input_v: [4.5, 17]
  max_input_v: 19
  quiescent_a: 380u
- match: TPS56220[18](|[A-Z]*)
  source: TI TPS562201 family data sheets (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.768
  rated_current_a: 2
  input_v: [4.5, 17]
  max_input_v: 19
  quiescent_a: 380u
- match: TPS56320[18](|[A-Z]*)
  source: TI TPS563201 family data sheets (reference as public summaries give it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.768
  rated_current_a: 3
  input_v: [4.5, 17]
  max_input_v: 19
  quiescent_a: 380u
- match: TPS56[23]20[09](|[A-Z]*), TPS56[23]21[09](|[A-Z]*)
  source: TI TPS562200 family data sheets (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.765
  rated_current_a: 3
  lower_currents_a: {'562': 2}
  input_v: [4.5, 17]
  max_input_v: 19
  quiescent_a: 230u
- match: TPS56220[27](|[A-Z]*)
  source: TI TPS562202 family data sheets (reference of TPS562202S read in a public copy; that of TPS562207 as kicad-happy quotes it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.804
  rated_current_a: 2
  input_v: [4.3, 17]
  max_input_v: 19
- match: TPS56320[27](|[A-Z]*)
  source: TI TPS563202 family data sheets (reference of TPS563202 read in a public copy), other figures
  topology: buck
  reference_v: 0.806
  rated_current_a: 3
  input_v: [4.3, 17]
  max_input_v: 19
- match: TPS56[45]20[18](|[A-Z]*)
  source: TI TPS564201 family data sheets (reference of TPS565208 as the lowest output in a public copy), other figures
  topology: buck
  reference_v: 0.76
  rated_current_a: 5
  lower_currents_a: {'56420': 4}
  input_v: [4.5, 17]
  max_input_v: 19
  quiescent_a: 400u
- match: TPS56[12]24[36](|[A-Z]*), TPS56324[09](|[A-Z]*), TPS56[45]24[27](|[A-Z]*), TPS56[34]25[27](|[A-Z]*), TPS56[23]212(|[A-Z]*), TPS56[23]20[36](|[A-Z]*)
  source: TI TPS561243 family data sheets (reference of TPS563240, TPS562203, TPS563203 read in a public copy), other figures
  topology: buck
  reference_v: 0.6
- match: TPS56339(|[A-Z]*)
  source: TI TPS56339 data sheet
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  input_v: [4.5, 24]
- match: TPS563300(|[A-Z]*)
  source: TI TPS563300 data sheet
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  input_v: [3.8, 28]
- match: TPS56[68]23[0158](|[A-Z]*), TPS56637(|[A-Z]*), TPS56[8C]215(|[A-Z]*), TPS56A37(|[A-Z]*), TPS5683[78](|[A-Z]*), TPS51396(|[A-Z]*)
  source: TI TPS566230 family data sheets
  topology: buck
  pins: {IN: VIN*}
  reference_v: 0.6
- match: TPS62040(|[A-Z]*), TPS62200(|[A-Z]*)
  source: TI TPS62040 family data sheets (reference of TPS62040 read in a public copy), other figures
  topology: buck
  reference_v: 0.5
  input_v: [2.5, 6]
  max_input_v: 7
- match: TPS6220[1-8](|[A-Z]*)
  source: TI TPS62201 family data sheets (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: buck
  output_names:
    '62201': 1.5
    '62202': 1.8
    '62203': 3.3
    '62204': 1.6
    '62205': 2.5
    '62207': 1.2
    '62208': 1.875
  rated_current_a: 0.3
  input_v: [2.5, 6]
  max_input_v: 7
  quiescent_a: 15u
- match: TPS6205[0-6](|[A-Z]*)
  source: TI TPS62050 family data sheets
  topology: buck
  adjustable: '6205[01]'
  output_names: {'62052': 1.5, '62054': 1.8, '62056': 3.3}
  reference_v: 0.5
  rated_current_a: 0.8
  input_v: [2.7, 10]
  max_input_v: 11
  quiescent_a: 12u
- match: TPS6206[057](|[A-Z]*), TPS622[469]0(|[A-Z]*), TPS62590(|[A-Z]*), TPS62560(|[A-Z]*)
  source: TI TPS62060 family data sheets
  topology: buck
  reference_v: 0.6
  input_v: [2.3, 6]
  max_input_v: 7
  quiescent_a: 15u
- match: T(PS|LV)62080(|[A-Z]*), TLV62084(|[A-Z]*)
  source: TI TPS62080 family data sheets (reference of TLV62080, TLV62084 read in a public copy), other figures
  topology: buck
  reference_v: 0.45
  rated_current_a: 2
  lower_currents_a: {'62080': 1.2}
  input_v: [2.3, 6]
  max_input_v: 7
  quiescent_a: 30u
- match: T(PS|LV)62085(|[A-Z]*)
  source: TI TPS62085 data sheet
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  input_v: [2.5, 6]
  quiescent_a: 17u
- match: T(PS|LV)6209[05](|[A-Z]*)
  source: TI TPS62090 family data sheets
  topology: buck
  reference_v: 0.8
  rated_current_a: 4
  lower_currents_a: {'62090': 3}
  input_v: [2.5, 6]
  quiescent_a: 20u
- match: TPS6211[0-3](|[A-Z]*)
  source: TI TPS62110 family data sheets
  topology: buck
  adjustable: '6211[03]'
  output_names: {'62111': 3.3, '62112': 5}
  reference_v: 1.153
  rated_current_a: 1.5
  input_v: [3.1, 17]
  max_input_v: 20
  quiescent_a: 20u
- match: TPS6212[02](|[A-Z]*)
  source: TI TPS62120 family data sheets
  topology: buck
  reference_v: 0.8
  rated_current_a: 75m
  input_v: [2, 15]
  quiescent_a: 11u
- match: TPS62125(|[A-Z]*)
  source: TI TPS62125 data sheet
  topology: buck
  reference_v: 0.8
  rated_current_a: 0.3
  input_v: [3, 17]
  quiescent_a: 13u
- match: T(PS|LV)6213[0-3](|[A-Z]*)
  source: TI TPS62130 family data sheets (reference of TPS62130 read in a public copy; outputs as in KiCad 9's library), other figures
  topology: buck
  adjustable: '62130'
  output_names: {'62131': 1.8, '62132': 3.3, '62133': 5}
  reference_v: 0.8
  rated_current_a: 3
  efficiency: 90%
  input_v: [3, 17]
  max_input_v: 20
  quiescent_a: 17u
- match: T(PS|LV)621[45][0-3](|[A-Z]*)
  source: TI TPS62140 family data sheets (reference of TPS62140 read in a public copy; outputs as in KiCad 9's library), other figures
  topology: buck
  adjustable: '621[45]0'
  output_names: {'621[45]1': 1.8, '621[45]2': 3.3, '621[45]3': 5}
  reference_v: 0.8
  rated_current_a: 2
  lower_currents_a: {'6215': 1}
  efficiency: 90%
  input_v: [3, 17]
  max_input_v: 20
  quiescent_a: 17u
- match: TPS621[67][0-3](|[A-Z]*)
  source: TI TPS62160 family data sheets (reference of TPS62160 read in a public copy; outputs as in KiCad 9's library), other figures
  topology: buck
  adjustable: '621[67]0'
  output_names: {'621[67]1': 1.8, '621[67]2': 3.3, '621[67]3': 5}
  reference_v: 0.8
  rated_current_a: 1
  lower_currents_a: {'6217': 500m}
  efficiency: 88%
  input_v: [3, 17]
  max_input_v: 20
  quiescent_a: 17u
- match: TPS6213[56](|[A-Z]*)
  source: TI TPS62135 family data sheets (reference of TPS62136 as a public summary gives it), other figures
  topology: buck
  reference_v: 0.7
  rated_current_a: 4
  input_v: [3, 17]
  max_input_v: 20
  quiescent_a: 18u
- match: TPS6214[78](|[A-Z]*)
  source: TI TPS62147 family data sheets (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.7
  rated_current_a: 2
  input_v: [3, 17]
  max_input_v: 20
  quiescent_a: 18u
- match: TPS6217[57](|[A-Z]*)
  source: TI TPS62175 family data sheets (outputs as in KiCad 9's library), other figures
  topology: buck
  adjustable: '62175'
  output_names: {'62177': 3.3}
  reference_v: 0.8
  rated_current_a: 0.5
  input_v: [4.75, 28]
  max_input_v: 30
  quiescent_a: 5u
- match: TPS624[012]0(|[A-Z]*)
  source: TI TPS62400 family data sheets
  topology: buck
  pins: {SW: SW1, FB: DEF_1 DEF1}
  reference_v: 0.6
  input_v: [2.5, 6]
  max_input_v: 7
  quiescent_a: 32u
  more_channels:
    - topology: buck
      pins: {SW: SW2, FB: ADJ2}
      reference_v: 0.6
- match: TPS62840DLC*
  source: TI TPS62840DLC data sheet
  topology: buck
  pins: {FB: VSET}
  rated_current_a: 0.75
  selected_v: {ground: 1.8, 267k: 3.3}
  input_v: [1.8, 6.5]
- match: TPS6274[0-6](|[A-Z]*), TPS6284[0-9](|[A-Z]*), TPS62843[678](|[A-Z]*), TPS6280[0-8](|[A-Z]*), TPS6286[0-9](|[A-Z]*)
  source: TI TPS62740 family data sheets
  topology: buck
  programmable: true
- match: TPS6282[1-3](|[A-Z]*), TLV62595(|[A-Z]*)
  source: TI TPS62821 family data sheets (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 4
  lower_currents_a: {'62821': 1, '62822': 2, '62823': 3}
  input_v: [2.4, 5.5]
  max_input_v: 6
  quiescent_a: 4u
- match: TPS6282[4-7](|[A-Z]*), TLV62585(|[A-Z]*)
  source: TI TPS62824 family data sheets
  topology: buck
  reference_v: 0.6
  rated_current_a: 4
  lower_currents_a: {'62824': 1, '62825': 2, '62826|62585': 3}
  input_v: [2.4, 5.5]
  max_input_v: 6
  quiescent_a: 4u
- match: TPS6281[0-3](|[A-Z]*)
  source: TI TPS62810 family data sheets
  topology: buck
  reference_v: 0.6
  rated_current_a: 4
  lower_currents_a: {'62811': 1, '62812': 2, '62813': 3}
  input_v: [2.7, 6]
  max_input_v: 6.5
  quiescent_a: 15u
- match: TPS62850[123](|[A-Z]*)
  source: TI TPS628501 family data sheets (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 3
  lower_currents_a: {'628501': 1, '628502': 2}
  input_v: [2.7, 6]
  max_input_v: 6.5
  quiescent_a: 15u
- match: TPS6290[123](|[A-Z]*), TPS6292(03|06|10|11)(|[A-Z]*)
  source: TI TPS62901 family data sheets
  topology: buck
  reference_v: 0.6
  selected_v: {open: 3.3, 249k: 3.3}
  input_v: [3, 17]
  max_input_v: 18
  quiescent_a: 4u
- match: TPS6291[23](|[A-Z]*)
  source: TI TPS62912 family data sheets
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  lower_currents_a: {'62912': 2}
  input_v: [3, 17]
  max_input_v: 18
  quiescent_a: 5m
- match: TPS6293[23](|[A-Z]*)
  source: TI TPS62932 family data sheets (reference of TPS62933 as a public summary gives it), other figures
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  lower_currents_a: {'62932': 2}
  input_v: [3.8, 30]
  max_input_v: 32
  quiescent_a: 12u
- match: TPS62A0[1-6](|[A-Z]*)
  source: TI TPS62A01 family data sheets (lowest output of TPS62A01, TPS62A02 as in KiCad 9's library), other figures
  topology: buck
  reference_v: 0.6
  input_v: [2.5, 5.5]
  quiescent_a: 23u
- match: TLV6256[56](|[A-Z]*)
  source: TI TLV62565 family data sheets
  topology: buck
  reference_v: 0.6
  rated_current_a: 1.5
  input_v: [2.7, 5.5]
  quiescent_a: 50u
- match: TLV62568(|[A-Z]*)
  source: TI TLV62568 data sheet (reference as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 1
  efficiency: 90%
  input_v: [2.5, 5.5]
  max_input_v: 6
  quiescent_a: 35u
- match: TLV62569(|[A-Z]*)
  source: TI TLV62569 data sheet (reference as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 2
  efficiency: 90%
  input_v: [2.5, 5.5]
  max_input_v: 6
  quiescent_a: 35u
- match: TPS548(A2[089]|B28)(|[A-Z]*)
  source: TI TPS548A20 family data sheets
  topology: buck
  pins: {IN: VIN}
  reference_v: 0.6
- match: TPS54J060(|[A-Z]*)
  source: TI TPS54J060 data sheet (reference as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {IN: VIN}
  reference_v: 0.9
  rated_current_a: 6
  input_v: [4, 16]
- match: TPS543[3468]20(|[A-Z]*)
  source: TI TPS543320 family data sheets
  topology: buck
  pins: {IN: VIN}
  reference_v: 0.5
  input_v: [4, 18]
- match: TPS62088(|[A-Z]*)
  source: TI TPS62088 data sheet (reference as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 3
  input_v: [2.4, 5.5]
- match: TPS40(200|05[457])(|[A-Z]*)
  source: TI TPS40200 family data sheets
  topology: buck
  reference_v: 0.7
  external_switches: true
- match: TPS4030[345](|[A-Z]*), TPS40170(|[A-Z]*)
  source: TI TPS40303 family data sheets
  topology: buck
  reference_v: 0.6
  external_switches: true

# Analog Devices, Linear Technology and Maxim
- match: LT107[46](|[A-Z]*)
  source: ADI LT1074 family data sheets
  topology: buck
  pins: {SW: VSW SW}
  output_codes: {'107[46][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 2.21
- match: LT137[456](|[A-Z]*)
  source: ADI LT1374 family data sheets
  topology: buck
  output_codes: {'137[456][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 2.42
- match: LT176[57]*
  source: ADI LT1765 family data sheets
  topology: buck
  output_codes: {'176[57][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.2
- match: LT1766(|[A-Z]*), LT343[01](|[A-Z]*)
  source: ADI LT1766 family data sheets
  topology: buck
  output_codes: {'LT\d{4}[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.22
  input_v: [5.5, 60]
- match: LT1933(|[A-Z]*)
  source: ADI LT1933 data sheet
  topology: buck
  reference_v: 1.245
  rated_current_a: 0.6
  input_v: [3.6, 36]
- match: LT1936(|[A-Z]*)
  source: ADI LT1936 data sheet
  topology: buck
  reference_v: 1.2
  rated_current_a: 1.4
  input_v: [3.6, 36]
- match: LT3470(|[A-Z]*)
  source: ADI LT3470 data sheet
  topology: buck
  reference_v: 1.25
  rated_current_a: 0.2
  input_v: [4, 40]
- match: LT3480(|[A-Z]*), LT368[05](|[A-Z]*)
  source: ADI LT3480 family data sheets
  topology: buck
  reference_v: 0.79
  input_v: [3.6, 36]
- match: LT860[678](|E*|I*|H*|J*|B*|X*)
  source: ADI LT8606 family data sheets
  topology: buck
  output_codes: {'860\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 0.778
  input_v: [3, 42]
  max_input_v: 42
  quiescent_a: 2.5u
  regulates: {INTVCC: 3.5}
- match: LT860[89]S*
  source: ADI LT8608S family data sheets (reference as a public summary gives it), other figures
  topology: buck
  reference_v: 0.774
  input_v: [3, 42]
  max_input_v: 42
  quiescent_a: 2.5u
  regulates: {INTVCC: 3.5}
- match: LT8609(|[A-Z]*)
  source: ADI LT8609 data sheet
  topology: buck
  output_codes: {'8609[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 0.782
  rated_current_a: 3
  input_v: [3, 42]
  max_input_v: 42
  quiescent_a: 2.5u
  regulates: {INTVCC: 3.5}
- match: LT8610AC*
  source: ADI LT8610AC data sheet (reference as in KiCad 9's library), other figures
  topology: buck
  reference_v: 0.8
  rated_current_a: 3.5
  input_v: [3, 42]
  max_input_v: 42
  quiescent_a: 2.5u
  regulates: {INTVCC: 3.4}
- match: LT861[0-4](|[A-Z]*), LT8620(|[A-Z]*), LT864[035](|[A-Z]*)
  source: ADI LT8610 family data sheets
  topology: buck
  output_codes: {'LT86\d\d[A-Z]*-(3\.3|5)(?!\d)': 1}
  reference_v: 0.97
  quiescent_a: 2.5u
  regulates: {INTVCC: 3.4}
- match: LTC1878(|[A-Z]*), LTC3405(|[A-Z]*), LTC341[1248](|[A-Z]*), LTC3561(|[A-Z]*)
  source: ADI LTC1878 family data sheets (reference of LTC3412 read in a public copy), other figures
  topology: buck
  output_codes: {'LTC\d{4}[A-Z\d]*-(1\.\d+)': 1}
  reference_v: 0.8
  input_v: [2.5, 5.5]
- match: LTC3406*
  source: ADI LTC3406 data sheet (reference as a public summary gives it; outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: buck
  output_codes: {'3406[A-Z\d]*-(1\.\d+)': 1}
  reference_v: 0.6
  rated_current_a: 0.6
  input_v: [2.5, 5.5]
  max_input_v: 6
  quiescent_a: 20u
- match: LTC360[15](|[A-Z]*), LTC361[0246](|[A-Z]*)
  source: ADI LTC3601 family data sheets
  topology: buck
  reference_v: 0.6
- match: LTC363[0789](|[A-Z]*), LTC7138(|[A-Z]*)
  source: ADI LTC3630 family data sheets
  topology: buck
  reference_v: 0.8
  quiescent_a: 12u
- match: LTC389[01](|[A-Z]*)
  source: ADI LTC3890 family data sheets
  topology: buck
  pins: {SW: SW SW1, FB: VFB VFB1}
  reference_v: 0.8
  external_switches: true
  input_v: [4, 60]
  max_input_v: 65
  regulates: {INTVCC: 5.1}
  more_channels:
    - topology: buck
      pins: {SW: SW2, FB: VFB2}
      reference_v: 0.8
      external_switches: true
- match: ADP2108*
  source: ADI ADP2108 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: buck
  output_codes: {'2108[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  rated_current_a: 0.6
  input_v: [2.3, 5.5]
  max_input_v: 6
  quiescent_a: 18u
- match: ADP230[0-3]*
  source: ADI ADP2300 family data sheets (outputs as in KiCad 9's library), other figures
  topology: buck
  output_codes: {'230\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 0.8
  rated_current_a: 3
  lower_currents_a: {'230[01]': 1.2, '2302': 2}
  input_v: [3, 20]
- match: ADP2360*
  source: ADI ADP2360 data sheet (outputs as in KiCad 9's library), other figures
  topology: buck
  output_codes: {'2360[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 0.8
  rated_current_a: 50m
  input_v: [4.5, 60]
  quiescent_a: 12u
- match: ADP238[0146](|[A-Z]*)
  source: ADI ADP2380 family data sheets
  topology: buck
  reference_v: 0.6
  input_v: [4.5, 20]
- match: MAX503[35]*
  source: ADI MAX5033 family data sheets (outputs as in KiCad 9's library), other figures
  topology: buck
  adjustable: '503[35][DE]'
  output_names: {'503[35]A': 3.3, '503[35]B': 5, '503[35]C': 12}
  reference_v: 1.22
  rated_current_a: 1
  lower_currents_a: {'5033': 500m}
  input_v: [7.5, 76]
  max_input_v: 80
  quiescent_a: 270u
- match: MAX15062*
  source: ADI MAX15062 family data sheets (outputs as in KiCad 9's library), other figures
  topology: buck
  pins: {IN: VIN}
  adjustable: '62C'
  output_names: {'62A': 3.3, '62B': 5}
  reference_v: 0.9
  rated_current_a: 0.3
  input_v: [4.5, 60]
  max_input_v: 70
  regulates: {VCC: 5}
- match: MAX15462*
  source: ADI MAX15462 data sheet
  topology: buck
  pins: {IN: VIN}
  adjustable: '62C'
  output_names: {'62A': 3.3, '62B': 5}
  reference_v: 0.9
  rated_current_a: 0.3
  input_v: [4.5, 42]
  max_input_v: 48
  regulates: {VCC: 5}
- match: MAX1750[12]*
  source: ADI MAX17501 family data sheets (outputs as in KiCad 9's library), other figures
  topology: buck
  pins: {IN: VIN}
  adjustable: '1750\d[GH]'
  output_names: {'1750\d[AE]': 3.3, '1750\d[BF]': 5}
  reference_v: 0.9
  rated_current_a: 1
  lower_currents_a: {'17501': 500m}
  input_v: [4.5, 60]
  max_input_v: 70
  regulates: {VCC: 5}
- match: MAX1750[3-6](|[A-Z]*), MAX1757[24](|[A-Z]*)
  source: ADI MAX17503 family data sheets
  topology: buck
  pins: {IN: VIN}
  reference_v: 0.9
  input_v: [4.5, 60]
  max_input_v: 65
  regulates: {VCC: 5}
- match: MAX17760(|[A-Z]*)
  source: ADI MAX17760 data sheet
  topology: buck
  pins: {IN: VIN IN}
  reference_v: 0.8
  rated_current_a: 0.3
  input_v: [4.5, 76]
  max_input_v: 80
  regulates: {VCC: 5}

# Monolithic Power Systems
- match: MP1423(|[A-Z]*), MP1410(|[A-Z]*), MP1430(|[A-Z]*), MP158[03](|[A-Z]*), MP159[13](|[A-Z]*)
  source: MPS MP1423 family data sheets (reference of MP1410, MP1423 read in a public copy; reference of MP1583, MP1593 as the lowest output in a public copy), other figures
  topology: buck
  reference_v: 1.222
- match: MP1470(|[A-Z]*)
  source: MPS MP1470 data sheet (reference as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.8
  rated_current_a: 2
  input_v: [4.7, 16]
  quiescent_a: 830u
- match: MP1471(|[A-Z]*)
  source: MPS MP1471 data sheet (reference as the lowest output in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  input_v: [4.7, 16]
  quiescent_a: 830u
- match: MP149[4-79](|[A-Z]*)
  source: MPS MP1494 family data sheets
  topology: buck
  reference_v: 0.807
  input_v: [4.5, 16]
- match: MP2305(|[A-Z]*)
  source: MPS MP2305 data sheet
  topology: buck
  reference_v: 0.923
  rated_current_a: 2
  input_v: [4.75, 23]
- match: MP1482(|[A-Z]*)
  source: MPS MP1482 data sheet (reference as the lowest output in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.923
  rated_current_a: 2
  input_v: [4.75, 18]
- match: MP1484(|[A-Z]*)
  source: MPS MP1484 data sheet (reference as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.925
  rated_current_a: 3
  efficiency: 90%
  input_v: [4.75, 18]
  max_input_v: 24
  quiescent_a: 1.3m
- match: MP2307(|[A-Z]*)
  source: MPS MP2307 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.925
  rated_current_a: 3
  efficiency: 90%
  input_v: [4.75, 23]
  max_input_v: 26
  quiescent_a: 1.3m
- match: MP1584(|[A-Z]*)
  source: MPS MP1584 data sheet
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  efficiency: 85%
  input_v: [4.5, 28]
  max_input_v: 30
  quiescent_a: 100u
- match: MP214[35](|[A-Z]*), MP216[12](|[A-Z]*), MP2159(|[A-Z]*), MP2236(|[A-Z]*), MP2384(|[A-Z]*), MP2225(|[A-Z]*)
  source: MPS MP2143 family data sheets
  topology: buck
  reference_v: 0.6
- match: MP2303(|[A-Z]*), MP2403(|[A-Z]*)
  source: MPS MP2303 family data sheets
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
- match: MP231[45](|[A-Z]*)
  source: MPS MP2314 family data sheets
  topology: buck
  reference_v: 0.791
  rated_current_a: 3
  lower_currents_a: {'2314': 2}
  input_v: [4.5, 24]
  max_input_v: 28
  quiescent_a: 180u
- match: MP2338(|[A-Z]*)
  source: MPS MP2338 data sheet
  topology: buck
  reference_v: 0.5
  rated_current_a: 3
  input_v: [4.5, 28]
- match: MP2359(|[A-Z]*)
  source: MPS MP2359 data sheet (reference as the lowest output in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.81
  rated_current_a: 1.2
  input_v: [4.5, 24]
  max_input_v: 26
  quiescent_a: 800u
- match: MP2451(|[A-Z]*)
  source: MPS MP2451 data sheet
  topology: buck
  reference_v: 0.794
  rated_current_a: 0.6
  input_v: [3.3, 36]
  max_input_v: 40
  quiescent_a: 130u
- match: MP245[69](|[A-Z]*)
  source: MPS MP2456 family data sheets
  topology: buck
  reference_v: 0.812
  rated_current_a: 0.5
  input_v: [4.5, 55]
  quiescent_a: 730u
- match: MP4560(|[A-Z]*), MP446[02](|[A-Z]*)
  source: MPS MP4560 family data sheets
  topology: buck
  reference_v: 0.8
- match: MP994[23](|[A-Z]*), MP442[03](|[A-Z]*)
  source: MPS MP9942 family data sheets
  topology: buck
  reference_v: 0.792
- match: MP2393(|[A-Z]*), MP2330(|[A-Z]*)
  source: MPS MP2393 family data sheets
  topology: buck
  reference_v: 0.805
- match: MP165[38](|[A-Z]*)
  source: MPS MP1653 family data sheets
  topology: buck
  reference_v: 0.807
- match: MP2322(|[A-Z]*), MP875[69](|[A-Z]*)
  source: MPS MP2322 family data sheets
  topology: buck
  reference_v: 0.6
- match: MP2355(|[A-Z]*)
  source: MPS MP2355 data sheet
  topology: buck
  reference_v: 1.222
  rated_current_a: 3
  input_v: [4.75, 23]
- match: MP9486(|[A-Z]*)
  source: MPS MP9486 data sheet
  topology: buck
  reference_v: 0.2
  input_v: [4.5, 100]

# Diodes
- match: AP6320[0135](|[A-Z]*)
  source: Diodes AP63200 family data sheets (reference read in a public copy; outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: buck
  adjustable: '6320[01]'
  output_names: {'63203': 3.3, '63205': 5}
  reference_v: 0.8
  rated_current_a: 2
  efficiency: 88%
  input_v: [3.8, 32]
  max_input_v: 35
  quiescent_a: 22u
  pinout: {6: {1: FB, 2: EN, 3: VIN, 4: GND, 5: SW, 6: BST}}
- match: AP6330[01](|[A-Z]*)
  source: Diodes AP63300 family data sheets (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  input_v: [3.8, 32]
  max_input_v: 35
  quiescent_a: 22u
- match: AP6335[67](|[A-Z]*)
  source: Diodes AP63356 family data sheets (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.8
  rated_current_a: 3.5
  input_v: [3.8, 32]
  max_input_v: 35
  quiescent_a: 22u
- match: AP62[23]00T*
  source: Diodes AP62200T family data sheets (reference of AP62200T as a public summary gives it), other figures
  topology: buck
  reference_v: 0.763
  rated_current_a: 3
  lower_currents_a: {'62200': 2}
  input_v: [4.2, 18]
  max_input_v: 20
  quiescent_a: 155u
- match: AP62(150|200|201|250|300|301)(|[A-Z]*)
  source: Diodes AP62150 family data sheets (reference of AP62200, AP62201 as a public summary gives it), other figures
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  lower_currents_a: {'62150': 1.5, '6220': 2, '62250': 2.5}
  input_v: [4.2, 18]
  max_input_v: 20
  quiescent_a: 155u
- match: AP62[68]00(|[A-Z]*)
  source: Diodes AP62600 family data sheets
  topology: buck
  pins: {IN: VIN*}
  reference_v: 0.6
  input_v: [4.5, 17]
  regulates: {VCC: 5}
- match: AP64(100|200|350|351|352|500|501|502)(|[A-Z]*)
  source: Diodes AP64100 family data sheets (reference of AP64500 as a public summary gives it), other figures
  topology: buck
  reference_v: 0.8
  input_v: [3.8, 40]
  max_input_v: 42
  quiescent_a: 25u
- match: AP61(100|102|300|302)(|[A-Z]*)
  source: Diodes AP61100 family data sheets
  topology: buck
  reference_v: 0.6
  input_v: [2.3, 5.5]
  quiescent_a: 15u
- match: AP6502(|[A-Z]*)
  source: Diodes AP6502 data sheet
  topology: buck
  reference_v: 0.925
  rated_current_a: 2
  input_v: [4.7, 18]
- match: AP6503(|[A-Z]*)
  source: Diodes AP6503 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.925
  rated_current_a: 3
  input_v: [4.7, 23]
- match: AP65[12]11(|[A-Z]*)
  source: Diodes AP65111 family data sheets
  topology: buck
  reference_v: 0.8
  rated_current_a: 2
  lower_currents_a: {'65111': 1.5}
  input_v: [4.5, 18]
- match: AP3211(|[A-Z]*)
  source: Diodes AP3211 data sheet (lowest output as in KiCad 9's library), other figures
  topology: buck
  reference_v: 0.81
  rated_current_a: 1.5
  input_v: [4.5, 18]
- match: AP34(02|17|18|28|29)(|[A-Z]*)
  source: Diodes AP3402 family data sheets (reference of AP3418 as in PolymorphicBlocks), other figures
  topology: buck
  reference_v: 0.6
  input_v: [2.5, 5.5]
- match: AP150[19]*
  source: Diodes AP1501 family data sheets (reference of AP1509 as the lowest output in a public copy), other figures
  topology: buck
  pins: {SW: OUT OUTPUT SW}
  adjustable: ADJ
  output_names: {'150\d-33': 3.3, '150\d-50': 5}
  output_codes: {'150[19][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 3
  lower_currents_a: {'1509': 2}
  efficiency: 80%
  quiescent_a: 5m
- match: XL1509*
  source: XLSEMI XL1509 data sheet (reference as the lowest output in JLCPCB's catalogue), other figures
  topology: buck
  pins: {SW: OUT OUTPUT SW}
  adjustable: ADJ
  output_names: {'150\d-33': 3.3, '150\d-50': 5}
  output_codes: {'150[19][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.23
  rated_current_a: 2
  efficiency: 80%
  quiescent_a: 2m
- match: PAM230[15]*
  source: Diodes PAM2301 family data sheets (outputs as in KiCad 9's library), other figures
  topology: buck
  adjustable: ADJ
  output_codes: {'230\d[A-Z]{3,4}(\d{3})': 0.01}
  reference_v: 0.6
  rated_current_a: 1
  lower_currents_a: {'2301': 800m}
  input_v: [2.5, 5.5]
  quiescent_a: 40u

# Richtek, Silergy and other makers in Taiwan and China
- match: RT80(08|10|59|97)*
  source: Richtek RT8008 family data sheets (reference of RT8008, RT8010, RT8097 read in a public copy), other figures
  topology: buck
  output_codes: {'RT80\d\d-(\d\d)[A-Z]': 0.1}
  reference_v: 0.6
  input_v: [2.5, 5.5]
- match: RT8096*
  source: Richtek RT8096 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  input_v: [2.5, 6]
- match: RT5796(|[A-Z]*)
  source: Richtek RT5796 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 1.5
  input_v: [2.5, 5.5]
- match: RT8055(|[A-Z]*)
  source: Richtek RT8055 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  input_v: [2.6, 5.5]
- match: RT8288(|[A-Z]*)
  source: Richtek RT8288 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.808
  rated_current_a: 3
  input_v: [4.5, 21]
- match: RT8279(|[A-Z]*), RT8289(|[A-Z]*)
  source: Richtek RT8279 family data sheets
  topology: buck
  reference_v: 1.222
  rated_current_a: 5
  input_v: [5.5, 32]
- match: RT829[23](|[A-Z]*)
  source: Richtek RT8292 family data sheets (reference of RT8293 as the lowest output in a public copy), other figures
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  lower_currents_a: {'8292': 2}
  input_v: [4.5, 23]
- match: RT7272(|[A-Z]*)
  source: Richtek RT7272 data sheet
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  input_v: [4.5, 36]
- match: SY8088(|[A-Z]*)
  source: Silergy SY8088 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 1
  input_v: [2.5, 5.5]
  max_input_v: 6
  quiescent_a: 40u
- match: SY8079(|[A-Z]*)
  source: Silergy SY8079 data sheet (reference from the example divider in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 2
  input_v: [2.7, 6.5]
  quiescent_a: 55u
- match: SY8089(|[A-Z]*)
  source: Silergy SY8089 data sheet (reference as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 2
  input_v: [2.7, 5.5]
  quiescent_a: 55u
- match: SY800[389](|[A-Z]*), SY8032(|[A-Z]*), SY8077(|[A-Z]*)
  source: Silergy SY8003 family data sheets
  topology: buck
  reference_v: 0.6
  input_v: [2.7, 5.5]
- match: SY8101(|[A-Z]*), SY812[01](|[A-Z]*)
  source: Silergy SY8101 family data sheets (reference of SY8101, SY8121 read in a public copy), other figures
  topology: buck
  reference_v: 0.6
  rated_current_a: 2
  lower_currents_a: {'8101': 1}
  input_v: [4.5, 18]
- match: SY8113(|[A-Z]*)
  source: Silergy SY8113 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 3
  input_v: [4.5, 18]
  quiescent_a: 100u
- match: SY8201(|[A-Z]*)
  source: Silergy SY8201 data sheet (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 1
  input_v: [4.5, 27]
# The B and C versions of the SY8208 and the SY8286 have fixed outputs, so they are left out.
- match: SY810[45](|[A-Z]*), SY820[45](|[A-Z]*), SY8208(|A*), SY8253(|[A-Z]*), SY8286(|A*), SY8368(|[A-Z]*)
  source: Silergy SY8104 family data sheets (reference of SY8105, SY8208A, SY8368 read in a public copy), other figures
  topology: buck
  reference_v: 0.6
- match: SY8301(|[A-Z]*)
  source: Silergy SY8301 data sheet (reference as a public summary gives it), other figures
  topology: buck
  reference_v: 0.8
  rated_current_a: 1
  input_v: [4.5, 40]
- match: SY8303(|[A-Z]*), SY8291(|[A-Z]*)
  source: Silergy SY8303 family data sheets
  topology: buck
  reference_v: 0.6
  input_v: [4.5, 40]
- match: MT2492(|[A-Z]*)
  source: Aerosemi MT2492 data sheet (reference as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.6
  rated_current_a: 2
  input_v: [4.5, 16]
- match: MT34(10|20)(|[A-Z]*)
  source: Aerosemi MT3410 family data sheets
  topology: buck
  reference_v: 0.6
  input_v: [2.3, 6]
- match: XL400[35](|[A-Z]*)
  source: XLSEMI XL4003 family data sheets (reference of XL4003 as a public summary gives it), other figures
  topology: buck
  reference_v: 0.8
  rated_current_a: 5
  lower_currents_a: {'4003': 4}
  input_v: [5, 32]
- match: XL401[35](|[A-Z]*)
  source: XLSEMI XL4013 family data sheets (reference of XL4015 as a public summary gives it), other figures
  topology: buck
  reference_v: 1.25
  rated_current_a: 5
  lower_currents_a: {'4013': 4}
  efficiency: 88%
  input_v: [8, 36]
  max_input_v: 40
  quiescent_a: 2.1m
- match: XL4016(|[A-Z]*)
  source: XLSEMI XL4016 data sheet
  topology: buck
  reference_v: 1.25
  rated_current_a: 12
  input_v: [8, 40]
  max_input_v: 45
- match: XL70(05|15)(|[A-Z]*)
  source: XLSEMI XL7005 family data sheets
  topology: buck
  reference_v: 1.25
  input_v: [5, 80]
- match: TMI34(08|1[01])(|[A-Z]*)
  source: TMI TMI3408 family data sheets
  topology: buck
  reference_v: 0.6
  input_v: [2.5, 5.5]
- match: JW5033(|[A-Z]*)
  source: JoulWatt JW5033 family data sheets
  topology: buck
  reference_v: 0.8
  rated_current_a: 2
  input_v: [3.7, 18]
- match: JW5211(|[A-Z]*)
  source: JoulWatt JW5211 family data sheets
  topology: buck
  reference_v: 0.6
  input_v: [2.5, 6]
- match: AOZ128[02](|[A-Z]*)
  source: Alpha and Omega AOZ1280 family data sheets (reference read in a public copy; ratings as recalled, our assumption)
  checked: true
  topology: buck
  reference_v: 0.8
- match: AOZ1284(|[A-Z]*), AOZ10(14|16|21|50)(|[A-Z]*)
  source: Alpha and Omega AOZ1284 family data sheets
  topology: buck
  reference_v: 0.8
- match: XC923[567][A-G]\d\d*
  source: Torex XC9235Axx family data sheets
  topology: buck
  output_codes: {'XC923\d[A-G](\d\d)': 0.1}
  rated_current_a: 0.6
  input_v: [1.8, 6]
- match: HT7463(|[A-Z]*)
  source: Holtek HT7463 data sheet
  topology: buck
  reference_v: 0.794
  rated_current_a: 0.6
  input_v: [4.5, 52]
- match: SCT2[46][235]0(|[A-Z]*)
  source: Silicon Content SCT2420 family data sheets
  topology: buck
  reference_v: 0.8
- match: EA3036(|[A-Z]*)
  source: Everanalog EA3036 data sheet (reference as a public summary gives it; ratings as recalled, our assumption)
  checked: true
  topology: buck
  pins: {IN: VIN1, SW: LX1 SW1, FB: FB1}
  reference_v: 0.6
  input_v: [2.7, 5.5]
  more_channels:
    - topology: buck
      pins: {IN: VIN2, SW: LX2 SW2, FB: FB2}
      reference_v: 0.6
    - topology: buck
      pins: {IN: VIN3, SW: LX3 SW3, FB: FB3}
      reference_v: 0.6

# Other makers
- match: MCP163(01|31)(|[A-Z]*)
  source: Microchip MCP16301 family data sheets
  topology: buck
  reference_v: 0.8
  rated_current_a: 1
  lower_currents_a: {'16301': 600m}
  quiescent_a: 2m
- match: MCP1631[12](|[A-Z]*)
  source: Microchip MCP16311 family data sheets (reference read in a public copy), other figures
  topology: buck
  pins: {IN: VIN}
  reference_v: 0.8
  rated_current_a: 1
  input_v: [4.4, 30]
  max_input_v: 32
  regulates: {VCC: 5}
- match: MIC217[78]*
  source: Microchip MIC2177 family data sheets (outputs as in KiCad 9's library), other figures
  topology: buck
  output_codes: {'217[78][A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.245
  rated_current_a: 2.5
  input_v: [4.5, 16.5]
- match: MIC468[04]*, MIC4690*
  source: Microchip MIC4680 family data sheets
  topology: buck
  output_codes: {'46\d\d[A-Z\d]*[-_ ](\d[.V,_]\d+|3(?![-.,_]\d)|5|12|15)(?![\dA])': 1}
  reference_v: 1.235
- match: MIC2207(|[A-Z]*)
  source: Microchip MIC2207 data sheet
  topology: buck
  reference_v: 1
  rated_current_a: 3
  input_v: [2.7, 5.5]
- match: MIC23050*
  source: Microchip MIC23050 data sheet (outputs as in KiCad 9's library; ratings as recalled, our assumption)
  checked: true
  topology: buck
  output_names: {'23050-C': 1, '23050-4': 1.2, '23050-G': 1.8, '23050-S': 3.3}
  rated_current_a: 0.6
  input_v: [2.7, 5.5]
- match: L597[023](|[A-Z]*)
  source: ST L5970 family data sheets (reference of L5973 read in a public copy), other figures
  topology: buck
  pins: {SW: OUT}
  reference_v: 1.235
  input_v: [4.4, 36]
  max_input_v: 40
  regulates: {VREF: 3.3}
- match: L798[0156](|[A-Z]*), L598[0-7](|[A-Z]*)
  source: ST L7980 family data sheets (reference of L5983 as the lowest output in a public copy), other figures
  topology: buck
  pins: {SW: OUT}
  reference_v: 0.6
- match: L7987(|[A-Z]*)
  source: ST L7987 data sheet
  topology: buck
  pins: {IN: VIN*}
  reference_v: 0.8
  input_v: [4.5, 61]
- match: L698[13](|[A-Z]*)
  source: ST L6981 family data sheets
  topology: buck
  pins: {IN: VIN*}
  output_names: {'698\d[CN]33': 3.3, '698\d[CN]50': 5}
  reference_v: 0.85
  input_v: [3.5, 38]
- match: L496[02](|[A-Z]*)
  source: ST L4960 family data sheets (lowest output of L4962 as in KiCad 9's library), other figures
  topology: buck
  pins: {IN: INPUT VCC VIN, SW: OUT OUTPUT, FB: FEEDBACK FB}
  reference_v: 5.1
  input_v: [9, 46]
- match: ST1S(10|40|41|31|32|09)(|[A-Z]*)
  source: ST ST1S10 family data sheets (reference of ST1S40 read in a public copy), other figures
  topology: buck
  reference_v: 0.8
- match: ST1S12(|[A-Z]*)
  source: ST ST1S12 data sheet
  topology: buck
  output_names: {'12G12': 1.2, '12G18': 1.8}
  reference_v: 0.6
  rated_current_a: 0.7
  input_v: [2.5, 5.5]
- match: ST1S14(|[A-Z]*)
  source: ST ST1S14 data sheet
  topology: buck
  reference_v: 1.22
  rated_current_a: 3
  input_v: [5.5, 48]
- match: NCP1529(|[A-Z]*)
  source: onsemi NCP1529 data sheet
  topology: buck
  output_names: {'1529[A-Z]+12T': 1.2, '1529[A-Z]+135': 1.35}
  reference_v: 0.6
  rated_current_a: 1
  input_v: [2.7, 5.5]
- match: NCP3170(|[A-Z]*)
  source: onsemi NCP3170 data sheet (reference as the lowest output in a public copy), other figures
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  input_v: [4.5, 18]
- match: ISL8541[058](|[A-Z]*)
  source: Renesas ISL85410 family data sheets
  topology: buck
  pins: {IN: VIN}
  reference_v: 0.6
  input_v: [3, 40]
  regulates: {VCC: 5}
- match: ISL8500[35](|[A-Z]*)
  source: Renesas ISL85003 family data sheets
  topology: buck
  reference_v: 0.8
  input_v: [4.5, 18]
- match: ISL8117(|[A-Z]*)
  source: Renesas ISL8117 data sheet (lowest output as in KiCad 9's library), other figures
  topology: buck
  reference_v: 0.6
  external_switches: true
  input_v: [4.5, 60]
- match: BD9G341(|[A-Z]*)
  source: Rohm BD9G341 data sheet
  topology: buck
  reference_v: 1
  rated_current_a: 3
  input_v: [12, 76]
- match: BD9(778|781|001)(|[A-Z]*)
  source: Rohm BD9778 family data sheets
  topology: buck
  reference_v: 1
- match: SIC47[1-9](|[A-Z]*)
  source: Vishay SIC471 family data sheets
  topology: buck
  pins: {IN: VIN*}
  reference_v: 0.8
  input_v: [4.5, 55]
- match: SIC43[1278](|[A-Z]*)
  source: Vishay SIC431 family data sheets (lowest output of SiC431, SiC437, SiC438 as in KiCad 9's library), other figures
  topology: buck
  pins: {IN: VIN*}
  reference_v: 0.6
- match: SIC46[1-4](|[A-Z]*)
  source: Vishay SIC461 family data sheets
  topology: buck
  pins: {IN: VIN*}
  reference_v: 0.8
  input_v: [4.5, 60]
- match: A4403(|[A-Z]*)
  source: Allegro A4403 data sheet
  topology: buck
  reference_v: 0.8
  rated_current_a: 3
  input_v: [9, 46]
- match: IR38(83|9[4789])(|[A-Z]*)
  source: Infineon IR3883 family data sheets
  topology: buck
  reference_v: 0.5
- match: IRPS5401*, IR3806\d*, IR3816\d*
  source: Infineon IRPS5401 family data sheets
  topology: buck
  programmable: true

# Chips with several outputs, which software or a factory code sets
- match: AXP(173|192|20[239]|2101|22[13]|313|717|80[35])*
  source: X-Powers AXP173 family data sheets
  topology: buck
  programmable: true
- match: RK8(0[5689]|1[78])(|[A-Z]*)
  source: Rockchip RK805 family data sheets
  topology: buck
  programmable: true
- match: PCA94(20|5[01])(|[A-Z]*)
  source: NXP PCA9420 family data sheets
  topology: buck
  programmable: true
- match: NPM(1100|130[04]|6001)(|[A-Z]*)
  source: Nordic NPM1100 family data sheets
  topology: buck
  programmable: true
- match: STPMIC[12]*
  source: ST STPMIC1 family data sheets
  topology: buck
  programmable: true
- match: TPS65(02[13]|21[789]|91[01])(|[A-Z]*), LP875\d\d(|[A-Z]*), TPS546[ABCD]2[34](|[A-Z]*), TPS6529[56](|[A-Z]*)
  source: TI TPS65021 family data sheets
  topology: buck
  programmable: true

# Power stages, whose controller sets the output
- match: TDA21535*
  source: Infineon TDA21535 data sheet
  topology: buck
  programmable: true
  rated_current_a: 35
- match: TDA214(7[025]|90)*, TDA215(70|90)*
  source: Infineon TDA21472 family data sheets
  topology: buck
  programmable: true
  rated_current_a: 70
- match: CSD953(72|78)*, SIC6(2[02]|3[2-9])*
  source: TI CSD95372 and Vishay SiC620 family data sheets
  topology: buck
  programmable: true
  rated_current_a: 60
