# a(Kn, t) and K1 to K3, from one damaged scan of Tsursukov's laboratory manual, which cites Kozlov and Ushakov (1975)
# and Yanshin (1983). * marks a repaired cell, and ~ a lost one, which is bridged from its neighbours in the row.
# The manual's table for windings is lost, and it has none for ICs.
tables:
  resistor: &resistors
    title: non-wirewound resistors
    load_factors: &columns [.1, .2, .3, .4, .5, .6, .7, .8]
    rows:
      20: [.15, .20, .26, .35, .42, .50, .60, .72]
      40: [.27, .33, .42, ~, .60, .76, .94*, 1.11]
      60: [.40, .47, .57, .67, .82, 1.08*, ~, ~]
  resistor.wirewound: {<<: *resistors, assumed: "no table for wirewound resistors: that for the others stands in"}
  potentiometer: {<<: *resistors, assumed: "no table for potentiometers: that for fixed resistors stands in"}
  # The capacitors' header is damaged, so their load factors are inferred. The first column holds up to 0.3.
  capacitor.ceramic: &ceramic
    title: ceramic capacitors
    load_factors: &capacitors [0, .3, .4, .5, .6, .7]
    rows:
      20: [.06, .06, .08*, .10, ~, .23]
      40: [.07, .07, .09, .13, .28, .35]
      60: [.10, .10, .12, .20, .45*, ~]
  capacitor: {<<: *ceramic, assumed: "no table for this kind of capacitor: that for ceramic ones stands in"}
  capacitor.film:
    title: film capacitors
    load_factors: *capacitors
    rows:
      20: [.26, .26, .36, .49*, .64, .80*]
      40: [.34*, .34*, .42*, .54*, .80, 1.10]
      60: [.46*, .46*, ~, .75, 1.19, ~]
  capacitor.tantalum: &electrolytic  # lowest at middle loads, in the manual too
    title: electrolytic capacitors
    load_factors: *capacitors
    rows:
      20: [.39, .39, .20, .20, .20, .39]
      40: [.47*, .47*, .30, .30, .30, .47*]
      60: [.70, .70, .50, .50, .50, .70]
  capacitor.aluminium: {<<: *electrolytic, assumed: "the manual's electrolytic capacitors are tantalum ones: their table stands in"}
  diode:
    - when: {technology: germanium}
      title: germanium diodes
      load_factors: *columns
      rows:
        20: [~, .15, ~, .30, .39, .50, .62, .74*]
        40: [.15, .23, .32, .41, .51, .63, .76, .91]
        60: [.42*, .53, .66, .86, 1.13*, 1.40, 1.75, 2.13]
    - &diodes
      title: silicon diodes
      load_factors: *columns
      rows:
        20: [.77, .77, .78*, .79*, .81*, .83, .85, .88]
        40: [~, ~, .92, .94*, .97, ~, ~, 1.08]
        60: [~, ~, ~, 1.11*, 1.16, 1.22, 1.30*, ~]
  led: {<<: *diodes, assumed: "no table for LEDs: that for silicon diodes stands in"}
  transistor:
    - when: {technology: germanium}
      title: germanium transistors
      load_factors: *columns
      rows:
        20: [~, .23, .26*, .35*, .42*, ~, .70, .74*]
        40: [~, .32, .40, .55, .66, .81, 1.04*, 1.22]
        60: [~, ~, .63, .86, 1.10, ~, 1.63, 1.90]
    - title: silicon transistors
      load_factors: *columns
      rows:
        20: [.06, .16, .18, .20*, .35, .43, .52, .63]
        40: [.07, .17, .20, .23, .40, .51, .59, .72*]
        60: [.08*, .19, .22, .26, .50, .61, .71, .85]
# K1, without shock mounts. The manual prints 1.45 for vans; the product of its two factors in max41479/reliability is 1.46.
mechanical: {laboratory: 1, stationary: 1.07, ship: 1.37, van: 1.46, railway: 1.54, aircraft: 1.65}
# K2: 60 to 70 % humidity; 90 to 98 % at 20 to 25 °C; 90 to 98 % at 30 to 40 °C. The names are ours.
humidity: {normal: 1, damp: 2, tropical: 2.5}
# K3 by altitude in km, up to; from the manual and from max41479/reliability on GitHub. Two lost bands are bridged.
altitude: {1: 1, 2: 1.05, 3: 1.10, 5: 1.14, 6: 1.16, 8: 1.20, 10: 1.25, 15: 1.30, 20: 1.34, 25: 1.38, 30: 1.415, 40: 1.45}
bridged_altitudes: [20, 30]
