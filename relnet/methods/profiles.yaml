# Ready mission profiles, each of one year. Every figure is our assumption; none is from the FIDES guide.
# Powered phases state no temperature: they take the design's ambient_c.
profiles:
  continuous:  # never off, in a climate-controlled room
    running: {hours: 8760, relative_humidity: 40%, cycles: 365, swing_c: 5, vibration_grms: 0.01, pollution: 1, pi_application: 1.9}
  office:  # on for ten hours a day
    running: {hours: 3650, relative_humidity: 30%, cycles: 365, swing_c: 15, vibration_grms: 0.01, pollution: 1, pi_application: 1.9}
    idle: {hours: 5110, powered: no, ambient_c: 20, relative_humidity: 50%, cycles: 365, swing_c: 5, peak_c: 23, vibration_grms: 0.01, pollution: 1, pi_application: 1.9}
  industrial:  # two shifts a day, beside machines
    running: {hours: 5840, relative_humidity: 40%, cycles: 365, swing_c: 20, vibration_grms: 0.5, pollution: 4, pi_application: 3.2}
    idle: {hours: 2920, powered: no, ambient_c: 15, relative_humidity: 70%, cycles: 365, swing_c: 5, peak_c: 18, vibration_grms: 0.01, pollution: 4, pi_application: 1.9}
  outdoor:  # never off, in a cabinet that follows the weather
    running: {hours: 8760, relative_humidity: 60%, cycles: 365, swing_c: 20, vibration_grms: 0.1, pollution: 3, pi_application: 3.2}
  vehicle:  # two drives of 45 minutes a day
    driving: {hours: 550, relative_humidity: 30%, cycles: 730, swing_c: 30, vibration_grms: 2, pollution: 3, pi_application: 4.8}
    parked: {hours: 8210, powered: no, ambient_c: 15, relative_humidity: 70%, cycles: 365, swing_c: 10, peak_c: 20, vibration_grms: 0.01, pollution: 3, pi_application: 1.9}
  portable:  # used twice a day for two hours, and carried about
    running: {hours: 1460, relative_humidity: 50%, cycles: 730, swing_c: 15, vibration_grms: 0.5, pollution: 2, pi_application: 4.8}
    carried: {hours: 7300, powered: no, ambient_c: 20, relative_humidity: 60%, cycles: 365, swing_c: 10, peak_c: 25, vibration_grms: 0.1, pollution: 2, pi_application: 3.2}
