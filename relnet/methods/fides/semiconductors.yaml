# Based on FIDES 2009; λTH in FIT. The guide was not read: the figures are from ESA's reliability handbook
# (paulremo/NRPMHandbook on GitHub) and from rveen/fides.
discretes:
  fides-diode-signal: {title: "Diode, signal", base: .0044, by_voltage: yes}
  fides-diode-rectifier: {title: "Rectifier, 1 to 3 A", base: .0100}
  fides-diode-power: {title: "Rectifier, above 3 A", base: .1574}
  fides-zener: {title: "Zener diode, below 1.5 W", base: .0080}
  fides-zener-power: {title: "Zener diode, from 1.5 W", base: .0954}
  fides-tvs: {title: "Suppressor, below 3 kW", base: .0210}
  fides-tvs-power: {title: "Suppressor, above 3 kW", base: 1.498}
  fides-thyristor: {title: Thyristor or triac, base: .1976}
  fides-bipolar: {title: "Transistor, bipolar, below 5 W", base: .0138}
  fides-bipolar-power: {title: "Transistor, bipolar, from 5 W", base: .0478}
  fides-mosfet: {title: "MOSFET, below 5 W", base: .0145}
  fides-mosfet-power: {title: "MOSFET, from 5 W", base: .0202}
  fides-jfet: {title: JFET, base: .0143}
  fides-igbt: {title: IGBT, base: .3021}
ics:
  fides-digital: {title: "IC, digital", base: .021}
  fides-processor: {title: Microprocessor, base: .075}
  fides-analogue: {title: "IC, analogue or mixed", base: .123}
  fides-flash: {title: "Memory, flash or EEPROM", base: .060}
  fides-fpga: {title: "IC, programmable logic", base: .166}
  fides-dram: {title: "Memory, DRAM", base: .047}
  fides-sram: {title: "Memory, SRAM", base: .055}
  # `added` goes to the package's rates. Sources differ on Ea: 0.7 eV in those for 2009, 0.4 eV in one for 2022.
  fides-optocoupler: {title: "Optocoupler, phototransistor", base: .11, sensitivity: 5.2, added: {solder: .021, vibration: .011}}
  fides-optocoupler-diode: {title: "Optocoupler, photodiode", base: .05, sensitivity: 5.2, added: {solder: .01, vibration: .005}}
leds:  # plastic packages
  fides-led: &led {title: LED, base: .01, rates: {humidity: .0034, case: .0104, solder: .052, vibration: .0052}}
  fides-led-white: {<<: *led, title: "LED, white", base: .05}
  fides-led-power: &power {title: "LED, from 150 mA", base: .01, rates: {humidity: .0031, case: .0042, solder: .042, vibration: .0064}}
  fides-led-power-white: {<<: *power, title: "LED, white, from 150 mA", base: .05}
# Rates in FIT. The patterns of package names are ours: the first that matches holds.
discrete_packages:
  SOT-223: {names: "^SOT-?(223|89)", rates: {humidity: .0126, case: .00091, solder: .00455, vibration: .000091}}
  SMA to SMC: {names: "^SM[ABC]$|^DO-?214", rates: {humidity: .0124, case: .00091, solder: .00455, vibration: .00009}}
  DPAK: {names: "^D[23D]?PAK|^TO-?(252|263)", rates: {humidity: .0335, case: .00413, solder: .02065, vibration: .00041}}
  TO-220: {names: "^TO-?(220|218|247|3P)|ISOWATT", rates: {humidity: .0589, case: .00303, solder: .01515, vibration: .0003}}
  TO-92: {names: "^TO-?(92|126)|^DO-?(15|35|41)$", rates: {humidity: .031, case: .001, solder: .0055, vibration: .00011}}
  ISOTOP: {names: "ISOTOP|^SOT-?227", rates: {humidity: .99, case: .03333, solder: .16665, vibration: .0033}}
  glass MELF: {names: "MELF|^SOD-?80$", rates: {humidity: 0, case: .00781, solder: .03905, vibration: .00078}}
  metal can: {names: "^TO-?(5|18|39|52)$", rates: {humidity: 0, case: .0101, solder: .0505, vibration: .00101}}
  SOT-23: {names: "^T?SOT-?(23|143|3[256]3)|^SC-?70|^SOD-?[135]23", rates: {humidity: .0055, case: .00057, solder: .00285, vibration: .000057}}
# Each rate is exp(−a) · pins^b, given as [a, b]. `joints` holds the a of solder and vibration by pin count, up to.
ic_packages:
  CERDIP: {names: "^C(ER)?DIP", case: [6.77, 1.35], b: [1.35, 1.35], joints: {20: [5.16, 8.38], 1e12: [4.47, 7.69]}}
  PDIP: {names: "DIP", humidity: [5.88, .94], case: [9.85, 1.35], b: [1.35, 1.35], joints: {1e12: [8.24, 12.85]}}
  PQFP: {names: "^[PM]QFP", humidity: [11.16, 1.76], case: [12.41, 1.46], b: [1.46, 1.46], joints: {240: [10.80, 14.71], 304: [10.11, 14.02]}}
  LQFP: {names: "QFP", humidity: [7.75, 1.13], case: [8.57, .73], b: [.73, .73], joints: {120: [6.96, 11.57], 208: [5.57, 10.18]}}
  TSSOP: {names: "[TV]SSOP|MSOP", humidity: [11.57, 2.22], case: [15.56, 2.66], b: [2.66, 2.66], joints: {28: [13.95, 18.56], 48: [13.21, 17.86], 56: [12.56, 17.17], 64: [12.16, 16.76]}}
  SSOP: {names: "[SQ]SOP", humidity: [11.95, 2.23], case: [16.28, 2.60], b: [2.60, 2.60], joints: {1e12: [14.67, 19.28]}}
  TSOP: {names: "TSOP", humidity: [6.21, .97], case: [9.05, .76], b: [.76, .76], joints: {16: [7.44, 12.05], 32: [6.05, 10.66], 44: [5.83, 10.44], 1e12: [5.36, 9.97]}}
  SOIC: {names: "^H?SO(IC|P|$|-)", humidity: [8.23, 1.17], case: [13.35, 2.18], b: [2.18, 2.18], joints: {15: [11.75, 16.36], 19: [11.06, 15.66], 31: [10.36, 14.97], 1e12: [10.14, 14.75]}}
  QFN: {names: "[QD]FN|SON|LFCSP", humidity: [8.97, 1.14], case: [11.20, 1.21], b: [1.14, 1.21], joints: {24: [8.12, 11.34], 56: [7.90, 11.12], 72: [7.71, 10.93]}}
# ESA's coarse groups, which are not rows of the guide. They stand in for packages that have no row above.
stand_ins:
  leadless above 256 pins: {names: "BGA|CSP|LGA|LCC", from_pins: 257, humidity: [8.38, 1.20], case: [12.25, 1.32], b: [1.32, 1.32], joints: {1e12: [9.09, 12.78]}}
  leadless: {names: "BGA|CSP|LGA|^LCC", humidity: [8.97, 1.14], case: [11.20, 1.21], b: [1.14, 1.21], joints: {1e12: [7.90, 11.12]}}
  leaded surface mount: {names: "", humidity: [8.48, 1.47], case: [12.81, 1.92], b: [1.92, 1.92], joints: {256: [9.81, 15.20]}}
