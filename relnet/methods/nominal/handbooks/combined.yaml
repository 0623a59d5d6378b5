# The default set, which covers every class. λ0 in FIT. Each figure has one source, and no standard was read.
# Rows with `source` are from the sets power-supply-study and ups-study. Rows with `assumed` are our stand-ins.
version: 1
title: Ukrainian teaching appendix "Додаток M", table M1
classes:
  resistor: {base_fit: 30}
  resistor.wirewound: {base_fit: 87}
  potentiometer: {base_fit: 87, assumed: "no rate for potentiometers: a wirewound resistor stands in"}
  thermistor: {base_fit: 30, assumed: "no rate for thermistors: a film resistor stands in"}
  varistor: {base_fit: 200, assumed: "no rate for varistors: a silicon diode stands in"}
  capacitor: {base_fit: 150, assumed: "no rate for this kind of capacitor: a ceramic one stands in"}
  capacitor.ceramic: {base_fit: 150}
  capacitor.film: {base_fit: 50}
  capacitor.aluminium: {base_fit: 35}
  capacitor.tantalum: {base_fit: 35}
  inductor: {base_fit: 20}
  inductor.power: {base_fit: 340}
  inductor.common_mode: {base_fit: 340}
  transformer: {base_fit: 1090, assumed: "taken as an input transformer, the higher of the table's two rates"}
  transformer.power: {base_fit: 25}
  transformer.audio: {base_fit: 1090}
  transformer.pulse: {base_fit: 130, source: &supply "Student study of a power supply"}
  transformer.flyback: {base_fit: 130, assumed: "no rate for flyback transformers: a pulse transformer stands in"}
  diode:
    - {when: {technology: germanium}, base_fit: 157}
    - {base_fit: 200}
  diode.bridge: {base_fit: 800, assumed: "no rate for bridges: four silicon diodes stand in"}
  led: {base_fit: 700, source: *supply}
  optocoupler: {base_fit: 1540, assumed: "no rate for optocouplers: an LED and a transistor stand in"}
  transistor:
    - {when: {technology: germanium}, base_fit: 550, assumed: the middle of the table's 400 to 700 FIT}
    - {base_fit: 840}
  thyristor: {base_fit: 950, assumed: "no rate for thyristors: a triac stands in"}
  thyristor.triac: {base_fit: 950, source: *supply}
  ic: {base_fit: 13}  # medium scale
  ic.processor: {base_fit: 10}  # large scale
  ic.programmable: {base_fit: 10}
  ic.memory: {base_fit: 10}
  module: {base_fit: 2000, assumed: "no rate for modules: our generic rate stands in; better give the maker's fit"}
  crystal: {base_fit: 150, assumed: "no rate for crystals: a ceramic capacitor stands in"}
  oscillator: {base_fit: 163, assumed: "no rate for oscillators: a ceramic capacitor and an IC stand in"}
  connector: {base_fit: 62, per: contact}
  connector.socket: {base_fit: 10}
  switch: {base_fit: 70, per: pole}
  relay: {base_fit: 250, per: pole}
  relay.solid_state: {base_fit: 1650, assumed: "no rate for solid-state relays: an LED and a triac stand in"}
  fuse: {base_fit: 650, source: *supply}
  battery: {base_fit: 1000, assumed: "no rate for batteries: our generic rate stands in, and running down is not counted"}
  other: {base_fit: 1000, assumed: "no rate for such a part: our generic rate stands in"}
  other.antenna: {base_fit: 20, assumed: "no rate for antennas: a coil stands in"}
  unknown: {base_fit: 1000, assumed: "no rule knows the part: a cautious generic rate stands in"}
joint: {base_fit: 10, source: &ups "Student study of an uninterruptible power supply"}
track: {base_fit: 10, assumed: "no rate for tracks: a joint's stands in, as in the transmitter study"}
board: {base_fit: 100, source: *ups}
