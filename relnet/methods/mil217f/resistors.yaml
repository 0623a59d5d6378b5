# MIL-HDBK-217F Notice 2, 9.1. λb per 10⁶ hours. No `ea` means πT = 1, no `stress` πS = 1. `vita`: VITA 51.1, 2.1.4.
styles:
  RC: {title: "Resistor, composition (RC)", also: RCR, base: .0017, ea: .2, stress: 2}
  RM: {title: "Resistor, film chip (RM)", base: .0037, ea: .08, stress: 1, vita: .1}
  RL: {title: "Resistor, leaded film (RL, RN)", also: [RLR, RN, RNR, RNC, RNN], base: .0037, ea: .08, stress: 1}
  RD: {title: "Resistor, power film (RD)", base: .0037, stress: 1}
  RZ: {title: "Resistor network (RZ)", base: .0019, ea: .2, vita: .1}
  RB: {title: "Resistor, accurate wirewound (RB)", also: RBR, base: .0024, ea: .08, stress: 1}
  RW: {title: "Resistor, power wirewound (RW)", also: RWR, base: .0024, ea: .08, stress: 2}
  RE: {title: "Resistor, chassis-mounted wirewound (RE)", also: RER, base: .0024, ea: .08, stress: 2}
  RTH: {title: "Thermistor (RTH)", base: .0019}
  RT: {title: "Variable resistor, wirewound (RT, RR, RP)", also: [RTR, RR, RP], base: .0024, ea: .08, stress: 1}
  RA: {title: "Variable resistor, wirewound (RA, RK)", also: RK, base: .0024, ea: .2, stress: 1}
  RJ: {title: "Trimmer, non-wirewound (RJ)", also: RJR, base: .0037, ea: .08, stress: 1}
  RV: {title: "Variable resistor, composition (RV)", base: .0037, ea: .08, stress: 1}
  RQ: {title: "Variable resistor, non-wirewound (RQ, RVC)", also: RVC, base: .0037, ea: .2, stress: 1}
stress:  # πS = a · exp(b · S), by the handbook's column
  1: [.71, 1.1]
  2: [.54, 2.04]
least_power_w: 1e-6  # our assumption: πP would be 0 in a resistor that carries no current
