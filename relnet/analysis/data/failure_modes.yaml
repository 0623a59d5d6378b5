# Shares of failures by mode: MIL-HDBK-338B table 7.8-1 (from FMD-91), by the nearest element class.
# `row` is the table's own name for the part. Rows are normalised when used. The data predate 1991.
# A class with `null` has no row, although its parent has.
classes:
  resistor: {row: "Resistor, film", short: 0.05, open: 0.59, drift: 0.36}
  resistor.wirewound: {row: "Resistor, wirewound", short: 0.09, open: 0.65, drift: 0.26}
  resistor.composition: {row: "Resistor, composition", short: 0.03, open: 0.31, drift: 0.66}
  resistor.array: {row: "Resistor, network", short: 0.08, open: 0.92}
  potentiometer: {row: "Resistor, variable", short: 0.07, open: 0.53, other: {erratic: 0.40}}
  capacitor: {row: "Capacitor, ceramic", short: 0.49, open: 0.22, drift: 0.29}
  capacitor.aluminium:
    {row: "Capacitor, aluminium", short: 0.53, open: 0.35, drift: 0.02, other: {electrolyte leak: 0.10}}
  capacitor.tantalum: {row: "Capacitor, tantalum", short: 0.57, open: 0.32, drift: 0.11}
  capacitor.film: {row: "Capacitor, plastic", short: 0.40, open: 0.42, drift: 0.18}
  capacitor.mica: {row: "Capacitor, mica or glass", short: 0.72, open: 0.13, drift: 0.15}
  capacitor.aluminium.polymer: null
  capacitor.trimmer: null
  capacitor.super: null
  inductor: {row: Coil, short: 0.42, open: 0.42, drift: 0.16}
  inductor.ferrite: null
  transformer: {row: Transformer, short: 0.42, open: 0.42, drift: 0.16}
  diode: {row: "Diode, general", short: 0.49, open: 0.36, drift: 0.15}
  diode.rectifier: &rectifier {row: "Diode, rectifier", short: 0.51, open: 0.29, drift: 0.20}
  diode.fast: *rectifier
  diode.bridge: *rectifier
  diode.signal: {row: "Diode, small signal", short: 0.18, open: 0.24, drift: 0.58}
  diode.zener: {row: "Zener, regulator", short: 0.20, open: 0.45, drift: 0.35}
  diode.tvs: null
  diode.photo: &optical {row: Optical sensor, short: 0.50, open: 0.50}
  thyristor: {row: SCR, short: 0.98, open: 0.02}
  thyristor.triac: {row: Triac, other: {stays off: 0.90, stays on: 0.10}}
  transistor: {row: "Transistor, bipolar", short: 0.73, open: 0.27}
  transistor.fet:
    {row: "Transistor, FET", short: 0.51, open: 0.05, drift: 0.17, other: {output low: 0.22, output high: 0.05}}
  transistor.igbt: null
  transistor.photo: *optical
  led: {row: LED, short: 0.30, open: 0.70}
  ic.digital: &digital {row: "IC, digital MOS", open: 0.84, other: {stuck low: 0.09, stuck high: 0.08}}
  ic.processor: *digital
  ic.programmable: *digital
  ic.linear: {row: "IC, linear", other: {wrong output: 0.77, no output: 0.23}}
  ic.linear.interface: {row: "IC, interface", open: 0.42, other: {stuck low: 0.58}}
  ic.memory: {row: "IC, MOS memory", short: 0.26, open: 0.23, other: {bit loss: 0.34, slow: 0.17}}
  module: {row: Hybrid, short: 0.17, open: 0.51, other: {degraded: 0.26, no output: 0.06}}
  module.power: {row: Power supply, other: {no output: 0.52, wrong output: 0.48}}
  connector: {row: Connector, short: 0.16, open: 0.61, other: {intermittent: 0.23}}
  relay: {row: Relay, short: 0.19, other: {does not operate: 0.55, operates unasked: 0.26}}
  relay.solid_state: null
  switch: {row: "Switch, toggle", short: 0.16, open: 0.65, other: {sticks: 0.19}}
  switch.pushbutton: {row: "Switch, push-button", short: 0.07, open: 0.60, other: {sticks: 0.33}}
  fuse: {row: Fuse, open: 0.08, other: {does not open: 0.49, opens slowly: 0.43}}
  fuse.resettable: null
  battery:
    {row: "Battery, lithium", short: 0.06, open: 0.02, other: {degraded: 0.78, slow start: 0.14}}
