# MIL-HDBK-217F Notice 2, 10.1. λb per 10⁶ hours; πC = C^x with C in µF; πV = (S / s0)^n + 1; `series` has πSR.
# `vita`: VITA 51.1, 2.1.5. `usual_uf` is our assumption for a part whose value cannot be read.
styles:
  CP: {title: "Capacitor, paper (CP)", also: [CA, CZ, CZR, CH], base: .00037, ea: .15, n: 5}
  CQ: {title: "Capacitor, plastic film (CQ, CFR)", also: [CQR, CHR, CFR, CRH], base: .00051, ea: .15, n: 5}
  CM: {title: "Capacitor, mica (CM)", also: [CMR, CB], base: .00076, ea: .35, n: 10, usual_uf: .001}
  CY: {title: "Capacitor, glass (CY)", also: CYR, base: .00076, ea: .35, n: 10, usual_uf: .001}
  CK: {title: "Capacitor, leaded ceramic (CK)", also: CKR, base: .00099, ea: .35, n: 3, vita: .1}
  CC: {title: "Capacitor, temperature-compensating ceramic (CC)", also: CCR, base: .00099, ea: .35, n: 3, vita: .46, usual_uf: .001}
  CDR: {title: "Capacitor, ceramic chip (CDR)", base: .0020, ea: .35, n: 3, vita: .1}
  CSR: {title: "Capacitor, solid tantalum (CSR)", base: .00040, ea: .15, x: .23, n: 17, series: yes, vita: .1, usual_uf: 10}
  CWR: {title: "Capacitor, tantalum chip (CWR)", base: .00005, ea: .15, x: .23, n: 17, series: yes, vita: .1, vita_from_uf: .1, usual_uf: 10}
  CL: {title: "Capacitor, wet tantalum (CL)", also: CRL, base: .00040, ea: .15, x: .23, n: 17, usual_uf: 100}
  CLR: {title: "Capacitor, wet tantalum (CLR)", base: .00040, ea: .15, x: .23, n: 17, vita: .1, usual_uf: 100}
  CE: {title: "Capacitor, aluminium electrolytic (CE, CU)", also: [CU, CUR], base: .00012, ea: .35, x: .23, n: 5, usual_uf: 100}
  CV: {title: "Trimmer capacitor, ceramic (CV)", base: .0079, ea: .15, s0: .5, n: 3, usual_uf: .00003}
  PC: {title: "Trimmer capacitor, piston (PC)", base: .0060, ea: .35, s0: .5, n: 3, usual_uf: .00003}
  CT: {title: "Trimmer capacitor, air (CT)", base: .0000072, ea: .35, s0: .5, n: 3, usual_uf: .00003}
  CG: {title: "Capacitor, vacuum (CG)", base: .0060, ea: .15, s0: .5, n: 3, usual_uf: .00003}
pi_sr: {.1: 3.3, .2: 2.7, .4: 2.0, .6: 1.3, .8: 1.0, 1e30: .66}  # by Ω per volt, up to
