# Reliability Analysis Center, "Part Derating Parameters", benign environment.
# Entries whose source says "our assumption" fill the rows that were not available.
version: 1
name: ground
source: Reliability Analysis Center guideline, benign environment
classes:
  capacitor: {voltage_ratio: 0.7, temperature_margin_c: 10}
  capacitor.aluminium: &electrolytic {voltage_ratio: 0.8, temperature_margin_c: 20}
  capacitor.tantalum: *electrolytic
  capacitor.super: {voltage_ratio: 1, source: our assumption}
  diode: &junction {voltage_ratio: 0.8, current_ratio: 1, temperature_c: 115}
  thyristor: *junction
  connector: {current_ratio: 0.85, temperature_margin_c: 25}
  switch.breaker: {current_ratio: 0.9}
  diode.zener: &clamp {power_ratio: 0.8, temperature_c: 115, source: our assumption}
  diode.tvs: *clamp
  led: {current_ratio: 0.9, source: our assumption}
  resistor: &resistor {power_ratio: {70: 0.7, 155: 0}, voltage_ratio: 0.8, source: our assumption}
  potentiometer: *resistor
  transistor:
    {voltage_ratio: 0.8, current_ratio: 0.9, power_ratio: 0.8, gate_voltage_ratio: 0.8, temperature_c: 115, source: our assumption}
  ic: {temperature_c: 115, temperature_margin_c: 10, source: our assumption}
  inductor: &winding {current_ratio: 0.9, temperature_margin_c: 20, source: our assumption}
  transformer: *winding
  relay: &contact {current_ratio: 0.8, source: our assumption}
  switch: *contact
  fuse: {current_ratio: 0.75, source: our assumption}
