# Based on ECSS-Q-ST-30-11C Rev.2 (2021). No certificate of compliance.
version: 1
name: ecss
source: ECSS-Q-ST-30-11C Rev.2
curves_by: body
classes:
  capacitor: {voltage_ratio: {85: 0.6, 100: 0.5}}
  capacitor.ceramic: &solid {voltage_ratio: {85: 0.6, 110: 0.4}}
  capacitor.tantalum: *solid
  capacitor.aluminium: {voltage_ratio: 0.6, temperature_margin_c: 20, source: our assumption}
  resistor: &resistor {power_ratio: {85: 0.5, 125: 0}, voltage_ratio: 0.8}
  potentiometer: {<<: *resistor, source: "our assumption, as for fixed resistors"}
  ic: &junction {temperature_c: 110, temperature_margin_c: 40}
  ic.linear: {<<: *junction, voltage_ratio: 0.9}
  diode: &diode {<<: *junction, voltage_ratio: 0.75, current_ratio: 0.75}
  led: {current_ratio: 0.75}
  diode.zener: &clamp {<<: *junction, power_ratio: 0.5, source: "ECSS-Q-ST-30-11C Rev.2; power is our assumption"}
  diode.tvs: *clamp
  thyristor: {<<: *diode, source: "our assumption, as for diodes"}
  transistor:
    {<<: *diode, voltage_ratio: 0.8, gate_voltage_ratio: 0.75, power_ratio: 0.5, source: "ECSS-Q-ST-30-11C Rev.2, MOSFETs; power is our assumption"}
  connector: {voltage_ratio: 0.75, current_ratio: 0.5, temperature_margin_c: 30}
  fuse: {current_ratio: {85: 0.65, 110: 0.5}}
