# Based on NASA EEE-INST-002 (2003, addendum 2008); the cancelled MIL-STD-975M fills its gaps. No certificate of compliance.
version: 1
name: nasa
source: NASA EEE-INST-002
classes:
  capacitor: {voltage_ratio: {85: 0.6}}
  capacitor.ceramic: {voltage_ratio: {110: 0.6}}
  capacitor.tantalum: {voltage_ratio: {70: 0.5, 110: 0.3}}
  capacitor.aluminium: {voltage_ratio: 0.5, temperature_margin_c: 20, source: "our assumption, as EEE-INST-002 has no such row"}
  resistor: &resistor {power_ratio: {70: 0.5, 112.5: 0}, voltage_ratio: 0.8}
  potentiometer: {<<: *resistor, source: "our assumption, as for fixed resistors"}
  thermistor: {power_ratio: 0.5, source: MIL-STD-975M}
  diode: &diode {voltage_ratio: 0.7, current_ratio: 0.5, temperature_c: 125, temperature_margin_c: 40, temperature_ratio: 0.8}
  led: {current_ratio: 0.5}
  diode.zener: &clamp {power_ratio: 0.5, temperature_c: 125, source: MIL-STD-975M}
  diode.tvs: *clamp
  thyristor: {<<: *diode, source: "our assumption, as for diodes"}
  transistor:
    {<<: *diode, voltage_ratio: 0.75, current_ratio: 0.75, gate_voltage_ratio: 0.6, power_ratio: 0.5, source: "NASA EEE-INST-002; power from MIL-STD-975M"}
  ic: {temperature_c: 95, temperature_ratio: 0.8}
  ic.linear: {temperature_c: 85, temperature_ratio: 0.7}
  connector: {temperature_margin_c: 50, source: MIL-STD-975M}
  inductor: &winding {temperature_margin_c: 20, source: MIL-STD-975M}
  transformer: *winding
  relay: {current_ratio: {40: 0.61, 85: 0.57, 125: 0.47}, source: "MIL-STD-975M, temperature factor × 0.85 × 0.8, its steps joined by lines"}
  fuse: {current_ratio: {25: 0.5, 125: 0.3}, source: "NASA EEE-INST-002, fuses of 2 to 15 A"}
