electrolytic:
  # The doubling rule: Rubycon, technical note 4; Cosel, Q&A A0057.
  doubling_c: 10
  # Jianghai's ripple model: the core's rise at rated ripple, and the base, which is steeper for a 105 °C part
  # above its rating.
  core_rise_c: 5
  ripple_base: 2
  overload_base: 4
  overload_from_c: 105
  # Nichicon's bounds on such estimates.
  coolest_c: 40
  longest_years: 15
  # Our assumptions: a general-purpose series.
  endurance_hours: 2000
  rated_c: 85

# Our assumptions, for a part in a unit's parameter whose tolerance is not stated.
tolerances:
  resistor: 5%
  potentiometer: 20%
  capacitor: 10%
  capacitor.aluminium: 20%
  inductor: 20%
