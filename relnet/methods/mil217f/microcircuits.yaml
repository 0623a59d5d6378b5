# MIL-HDBK-217F Notice 2, 5.1 to 5.10. Rates per 10⁶ hours.
# `c1` and `extended` are by size, up to. `extended` is from ANSI/VITA 51.1-2013, 2.1.2. `count_pins` are the pin counts
# that Appendix A takes for the bands of `c1`. `guess`, the size by pin count (up to), is our assumption.
# Bipolar logic takes the Ea of TTL and ECL; LS-TTL and BiCMOS have 0.5 eV, F and S-TTL 0.45 eV.
styles:
  digital-mos:
    {title: "IC, digital MOS", size: gates, ea: .35, large: .16, count_pins: [16, 24, 40, 128, 180, 224],
     c1: {100: .010, 1000: .020, 3000: .040, 10000: .080, 30000: .16, 60000: .29},
     guess: &logic {16: 100, 28: 1000, 64: 10000, 1e12: 60000}}
  digital-bipolar:
    {title: "IC, digital bipolar", size: gates, ea: .4, guess: *logic, count_pins: &pins [16, 24, 40, 128, 180, 224],
     c1: &bipolar {100: .0025, 1000: .0050, 3000: .010, 10000: .020, 30000: .040, 60000: .080}}
  digital-sttl: {title: "IC, digital F or S-TTL", size: gates, ea: .45, guess: *logic, count_pins: *pins, c1: *bipolar}
  digital-lsttl: {title: "IC, digital LS-TTL or BiCMOS", size: gates, ea: .5, guess: *logic, count_pins: *pins, c1: *bipolar}
  linear:
    {title: "IC, linear", size: transistors, ea: .65, count_pins: [14, 18, 24, 40],
     c1: {100: .010, 300: .020, 1000: .040, 10000: .060}, extended: {30000: .08, 60000: .10},
     guess: {5: 100, 8: 300, 16: 1000, 1e12: 10000}}
  pla-mos:
    {title: "IC, programmable logic, MOS", size: gates, ea: .35, large: .24, count_pins: [24, 28, 28, 40],
     c1: {500: .00085, 2000: .0017, 5000: .0034, 20000: .0068}, extended: {30000: .0136, 60000: .0272},
     guess: {28: 500, 44: 2000, 100: 20000, 1e12: 100000}}
  pla-bipolar:
    {title: "IC, programmable logic, bipolar", size: gates, ea: .4, count_pins: [16, 24, 40],
     c1: {200: .010, 1000: .021, 5000: .042}, extended: {10000: .084, 30000: .168, 60000: .336}, guess: {1e12: 1000}}
  processor-mos:
    {title: "Microprocessor, MOS", size: word_bits, ea: .35, count_pins: [40, 64, 128],
     c1: {8: .14, 16: .28, 32: .56}, extended: {64: 1.12, 128: 2.24}, guess: {1e12: 32}}
  processor-bipolar:
    {title: "Microprocessor, bipolar", size: word_bits, ea: .4, count_pins: [40, 64, 128],
     c1: {8: .060, 16: .12, 32: .24}, extended: {64: .48, 128: .96}, guess: {1e12: 8}}
memories:  # C1 up to 16K, 64K, 256K and 1M bits
  rom: {title: "Memory, MOS ROM", c1: {16384: .00065, 65536: .0013, 262144: .0026, 1048576: .0052}}
  prom: {title: "Memory, MOS PROM or EPROM", c1: &prom {16384: .00085, 65536: .0017, 262144: .0034, 1048576: .0068}}
  eeprom: {title: "Memory, EEPROM or flash", c1: *prom, cycled: yes}
  dram: {title: "Memory, DRAM", c1: {16384: .0013, 65536: .0025, 262144: .0050, 1048576: .010}, count_pins: [18, 22, 24, 28], guess: {1e12: 268435456}}
  sram: {title: "Memory, MOS SRAM", c1: {16384: .0078, 65536: .016, 262144: .031, 1048576: .062}, count_pins: [18, 22, 24, 28]}
  rom-bipolar: {title: "Memory, bipolar ROM or PROM", c1: {16384: .0094, 65536: .019, 262144: .038, 1048576: .075}}
  sram-bipolar: {title: "Memory, bipolar SRAM", c1: {16384: .0052, 65536: .011, 262144: .021, 1048576: .042}}
memory_steps: 4  # VITA 51.1, 2.1.2: C1 doubles with each fourfold size, up to 256M bits
packages:  # 5.9: C2 = a · pins^b
  plastic: [3.6e-4, 1.08]
  hermetic: [2.8e-4, 1.08]
  glass-sealed DIP: [9.0e-5, 1.51]
  flatpack: [3.0e-5, 1.82]
  can: [3.0e-5, 2.01]
sealed_packages: {CERDIP: glass-sealed DIP, CDIP: glass-sealed DIP, FLATPACK: flatpack, TO-5: can, TO-39: can, TO-78: can, TO-99: can, TO-100: can, TO-3: can}
# 5.2: A1 of a Flotox EEPROM, by programming cycles, up to
a1: {100: .00070, 200: .0014, 500: .0034, 1000: .0068, 3000: .020, 7000: .049, 15000: .10, 20000: .14, 30000: .20, 100000: .68, 200000: 1.3, 400000: 2.7, 500000: 3.4}
pi_pt:  # 5.3: hermetic, plastic
  DIP: [1.0, 1.3]
  PGA: [2.2, 2.9]
  surface mount: [4.7, 6.1]
