# Based on FIDES 2009; λ0 in FIT. The guide was not read: the figures are from ESA's reliability handbook
# (paulremo/NRPMHandbook on GitHub) and from rveen/fides. Each row's weights sum to 1.
resistors:  # `rise_c` at rated power
  fides-resistor-chip: {title: "Resistor, thick-film chip", base: .01, rise_c: 70, sensitivity: 4.75, weights: &chip {thermal: .01, solder: .97, vibration: .01, humidity: .01}}
  fides-resistor-network: {title: Resistor network, base: .01, rise_c: 70, sensitivity: 4.25, weights: *chip, network: yes}
  fides-resistor-melf: {title: "Resistor, MiniMELF film", base: .1, rise_c: 85, sensitivity: 3.85, weights: &film {thermal: .04, solder: .89, vibration: .01, humidity: .06}}
  fides-resistor-power: {title: "Resistor, power film", base: .4, rise_c: 130, sensitivity: 2.25, weights: *film}
  fides-resistor-wirewound: {title: "Resistor, power wirewound", base: .4, rise_c: 130, sensitivity: 2.25, weights: *chip}
  fides-resistor-precision: {title: "Resistor, precision wirewound", base: .03, rise_c: 30, sensitivity: 1.75, weights: {thermal: .02, solder: .96, vibration: .01, humidity: .01}}
  fides-potentiometer: {title: "Potentiometer, cermet", base: .3, rise_c: 65, sensitivity: 2.5, weights: {thermal: .42, solder: .35, vibration: .22, humidity: .01}}
ceramics:  # low, medium and high C · rated V, with `limits` between them in V·F
  fides-ceramic-1: {title: "Capacitor, ceramic type I", sensitivity: 6.05, limits: [1e-9, 1e-7], bases: [.03, .05, .40], weights: &ceramic {thermal: .70, solder: .28, vibration: .02}, high_weights: {thermal: .69, solder: .26, vibration: .05}}
  fides-ceramic-2: {title: "Capacitor, ceramic type II", sensitivity: 6.05, limits: [1e-7, 1e-5], bases: [.08, .15, 1.20], weights: *ceramic, high_weights: {thermal: .44, solder: .51, vibration: .05}}
  fides-ceramic-flexible: {title: "Capacitor, ceramic type II, polymer ends", sensitivity: 6.05, limits: [1e-7, 1e-5], bases: [.08, .15, .15], weights: *ceramic, high_weights: *ceramic}
capacitors:
  fides-aluminium: {title: "Capacitor, wet aluminium", base: .21, ea: .4, reference: .5, sensitivity: 6.4, weights: &aluminium {thermal: .85, solder: .14, vibration: .01}}
  fides-aluminium-solid: {title: "Capacitor, solid aluminium", base: .40, ea: .4, reference: .55, sensitivity: 6.4, weights: *aluminium}
  fides-tantalum: &tantalum
    {title: "Capacitor, tantalum chip", base: .54, reference: .4, weights: {thermal: .84, solder: .14, vibration: .02},
     sensitivity: 6.4, assumed: "the 2009 sensitivity of tantalum capacitors was not found: that of aluminium ones stands in"}
  fides-tantalum-dipped: {<<: *tantalum, title: "Capacitor, dipped tantalum", base: 1.09, weights: {thermal: .86, solder: .12, vibration: .02}}
  fides-tantalum-axial: {<<: *tantalum, title: "Capacitor, axial tantalum", base: .25, weights: {thermal: .94, solder: .04, vibration: .02}}
  fides-tantalum-wet: {<<: *tantalum, title: "Capacitor, wet tantalum, elastomer seal", base: .77, reference: .6, weights: {thermal: .87, solder: .01, vibration: .12}}
magnetics:
  fides-inductor: {title: "Inductor, wirewound, low current", base: .025, rise_c: 10, sensitivity: 4.05, weights: &wound {thermal: .01, solder: .73, vibration: .26}}
  fides-inductor-power: {title: "Inductor, wirewound, power", base: .05, rise_c: 30, sensitivity: 8.05, weights: {thermal: .09, solder: .79, vibration: .12}}
  fides-inductor-multilayer: {title: "Inductor, multilayer", base: .05, rise_c: 10, sensitivity: 4.4, weights: {thermal: .71, solder: .28, vibration: .01}}
  fides-transformer: {title: "Transformer, low power", base: .125, rise_c: 10, sensitivity: 6.9, weights: *wound}
  fides-transformer-power: {title: "Transformer, power", base: .25, rise_c: 30, sensitivity: 6.8, weights: {thermal: .15, solder: .69, vibration: .16}}
crystals:
  fides-crystal-tht: {title: "Crystal, through-hole", base: .82, sensitivity: 4.55, weights: {thermal: .16, solder: .46, vibration: .27, humidity: .11}}
  fides-crystal: {title: "Crystal, surface mount", base: .79, sensitivity: 4.55, weights: {thermal: .16, solder: .59, vibration: .15, humidity: .10}}
  fides-oscillator-tht: {title: "Oscillator, through-hole", base: 1.60, sensitivity: 8.1, weights: &oscillator {thermal: .32, solder: .42, vibration: .14, humidity: .12}}
  fides-oscillator: {title: "Oscillator, surface mount", base: 1.63, sensitivity: 8.1, weights: {thermal: .31, solder: .53, vibration: .07, humidity: .09}}
generic:  # not in the guide, all our assumption: a little above an oscillator, and ten times that for parts that move or glow
  generic: {title: Generic part, base: 2, sensitivity: 8.1, weights: *oscillator}
  generic-wearing: {title: Generic wearing part, base: 20, sensitivity: 8.1, weights: *oscillator}
