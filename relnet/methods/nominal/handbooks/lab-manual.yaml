# λ0 in FIT, from one damaged scan whose unit is inferred. Only legible or repaired figures are here.
version: 1
title: Tsursukov's laboratory manual, citing Kozlov and Ushakov (1975) and Yanshin (1983)
classes:
  resistor: {base_fit: 600}  # type УЛИ
  capacitor.ceramic: {base_fit: 1400, assumed: "a repaired figure: the scan shows 1100"}
  diode:
    - {when: {technology: germanium}, base_fit: 3000}
    - {base_fit: 600}
  transistor: {when: {technology: germanium}, base_fit: 3000}
