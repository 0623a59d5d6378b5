# SPICE's elements by their first letter, with the nodes that every dialect requires.

# ratings: LTspice's parameter -> the field that it becomes, and its unit.
passives:
  R:
    {symbol: "Device:R", description: Resistor, pins: ["", ""], unit: Ω, ratings: {pwr: [Power, W], tol: [Tolerance, "%"]}}
  C: {symbol: "Device:C", description: Capacitor, pins: ["", ""], unit: F, ratings: {v: [Voltage, V]}}
  L: {symbol: "Device:L", description: Inductor, pins: ["", ""], unit: H, ratings: {ipk: [Current, A]}}

semiconductors:
  D: {symbol: "Device:D", description: Diode, pins: [A, K]}
  Q: {symbol: "Transistor_BJT:BJT", description: bipolar transistor, pins: [C, B, E]}
  J: {symbol: "Transistor_FET:JFET", description: JFET transistor, pins: [D, G, S]}
  M: {symbol: "Transistor_FET:MOSFET", description: MOSFET transistor, pins: [D, G, S]}
  Z: {symbol: "Transistor_FET:MESFET", description: MESFET transistor, pins: [D, G, S]}

# By the type on the .model card.
polarities: {NPN: NPN, PNP: PNP, NJF: N-channel, PJF: P-channel, NMOS: N-channel, PMOS: P-channel}

# The rest are symbols of the library Simulation_SPICE. These stand for no part.
sources:
  V: {symbol: VSOURCE, description: Voltage source, pins: [+, "-"], unit: V}
  I: {symbol: ISOURCE, description: Current source, pins: [+, "-"], unit: A}
  B: {symbol: BSOURCE, description: Behavioural source, pins: [+, "-"]}
  E: {symbol: ESOURCE, description: Controlled source, pins: [+, "-"]}
  F: {symbol: FSOURCE, description: Controlled source, pins: [+, "-"]}
  G: {symbol: GSOURCE, description: Controlled source, pins: [+, "-"]}
  H: {symbol: HSOURCE, description: Controlled source, pins: [+, "-"]}

# These may stand for a part, but do not say which.
ideal:
  K: {symbol: COUPLING, description: Coupling of simulated windings}
  S: &switch {symbol: SWITCH, description: Simulated contact, pins: ["", ""]}
  W: *switch
  T: &line {symbol: TLINE, description: Simulated line, pins: ["", "", "", ""]}
  O: *line
  # Their meaning differs between ngspice, LTspice, PSpice, Xyce and QSPICE.
  A: &device {symbol: DEVICE, description: Simulator's own device}
  N: *device
  P: *device
  U: *device
  Y: *device
  "@": *device
  "&": *device
  Ã: *device
  ¥: *device
  €: *device
  £: *device
  Ø: *device
  ×: *device
