# MIL-HDBK-217F Notice 2, section 6. λb per 10⁶ hours; πT = exp(−b · (1 / (Tj + 273) − 1 / 298)).
# `vita_base` is the rate that VITA 51.1, 2.1.3 recommends.
diodes:  # 6.1
  diode-general: {title: "Diode, general purpose", base: .0038}
  diode-switching: {title: "Diode, switching", base: .0010}
  diode-fast: {title: "Rectifier, fast recovery", base: .025}
  diode-rectifier: {title: "Power rectifier or Schottky diode", base: .0030}
  diode-bridge: {title: "Bridge of power rectifiers", base: .0030, dies: 4}
  diode-stack: {title: "High-voltage stack, per junction", base: .0050}
  diode-suppressor: {title: "Transient suppressor or varistor", base: .0013, stressed: no}
  diode-current-regulator: {title: "Current regulator", base: .0034, b: 1925, stressed: no}
  diode-zener: {title: "Zener or reference diode", base: .0020, b: 1925, stressed: no}
rf_diodes:  # 6.2
  diode-impatt: {title: "IMPATT diode", base: .22, b: 5260}
  diode-gunn: {title: "Gunn diode", base: .18}
  diode-tunnel: {title: "Tunnel or back diode", base: .0023}
  diode-pin: {title: "PIN diode", base: .0081, power_rated: yes}
  diode-rf-schottky: {title: "RF Schottky or point-contact diode", base: .027, quality: 6.2 Schottky}
  diode-varactor: {title: "Varactor, voltage control", base: .0025, pi_a: .5}
  diode-multiplier: {title: "Varactor, multiplier", base: .0025, pi_a: 2.5}
  diode-step-recovery: {title: "Step-recovery diode", base: .0025}
bipolar:
  bipolar: {title: "Transistor, bipolar", section: "6.3", base: .00074}
  bipolar-rf: {title: "Transistor, bipolar, above 200 MHz", section: "6.6", base: .18, quality: "6.6", environment: "6.2", low_frequency: no}
fets:  # 6.4
  mosfet: {title: MOSFET, base: .012, vita_base: .0012}
  jfet: {title: JFET, base: .0045}
thyristors:  # 6.10
  thyristor: {title: Thyristor, base: .0022}
plain:  # λb · πT · πQ · πE
  unijunction: {title: "Transistor, unijunction", section: "6.5", base: .0083, b: 2483}
  mosfet-rf: {title: "MOSFET, above 400 MHz", section: "6.9", base: .060, vita_base: .006, b: 1925, quality: "6.6", environment: "6.2"}
  jfet-rf: {title: "JFET, above 400 MHz", section: "6.9", base: .023, b: 1925, quality: "6.6", environment: "6.2"}
opto:  # 6.11. An isolator's second rate is that of a dual one.
  phototransistor: {title: Phototransistor, base: .0055}
  photodiode: {title: Photodiode, base: .0040}
  led-infrared: {title: Infrared LED, base: .0013}
  led: {title: LED, base: .00023}
  isolator-photodiode: {title: "Opto-isolator, photodiode output", base: .0025, dual: .0033}
  isolator-phototransistor: {title: "Opto-isolator, phototransistor output", also: isolator-darlington, base: .013, dual: .017}
  isolator-photoresistor: {title: "Opto-isolator, light-sensitive resistor", base: .0064, dual: .0086}
displays:  # 6.12: λb = base + per_character · C
  display-segment: {title: "Display, segment", per_character: .00043}
  display-array: {title: "Display, diode array", base: .00009, per_character: .00017}
  display-array-logic: {title: "Display, diode array with logic chip", base: .000133, per_character: .00017}
pi_a: {linear: 1.5, switching: .7}  # 6.3 and 6.4
power_fet_pi_a: {250: 10, 50: 8, 5: 4, 2: 2}  # 6.4, by rated watts, from
