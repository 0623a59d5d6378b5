# Part-number schemes, from the makers' ordering guides. Hyphens are dropped before a number is read.
# A piece is literal text (choices parted by |, and ? for any character), a table below, or a written-out figure:
# pf, uf and volts (104 is 10 and four zeros), ohms (4K7), zener (5V1), standoff (5.0), output (3.3).
tables:
  jis_volts:
    key: rated_voltage_v
    values: 0D=2 0E=2.5 0G=4 0J=6.3 1A=10 1C=16 1D=20 1E=25 1V=35 YA=35 1H=50 1J=63 1K=80 2A=100 2C=160 2D=200 2E=250 2V=350 2G=400 2W=450 2H=500 2J=630 3A=1000 3D=2000
  tolerance: {key: tolerance, values: F=1% G=2% J=5% K=10% M=20% B=~ C=~ D=~ Z=~ W=~ A=~}
  resistor_tolerance: {key: tolerance, values: B=0.1% C=0.25% D=0.5% F=1% G=2% J=5%}
  size: {key: package, values: 0201=0201 0402=0402 0603=0603 0805=0805 1206=1206 1210=1210 1812=1812 2010=2010 2220=2220 2512=2512}
  metric_size: {key: package, values: 0603=0201 1005=0402 1608=0603 2012=0805 3216=1206 3225=1210 4532=1812 5750=2220}
  murata_size: {key: package, values: 02=01005 03=0201 15=0402 18=0603 21=0805 31=1206 32=1210 43=1812 55=2220}
  samsung_size: {key: package, values: 03=0201 05=0402 10=0603 21=0805 31=1206 32=1210 43=1812}
  taiyo_size: {key: package, values: 063=0201 105=0402 107=0603 212=0805 316=1206 325=1210}
  dielectric: {key: dielectric, values: C0G=C0G NP0=C0G NPO=C0G X5R=X5R X6S=X6S X7R=X7R X7S=X7S X7T=X7T X8R=X8R Y5V=Y5V}
  murata_dielectric: {key: dielectric, values: 5C=C0G R6=X5R R7=X7R C7=X7S C8=X6S D7=X7T F5=Y5V Z7=X7R}
  samsung_dielectric: {key: dielectric, values: C=C0G A=X5R B=X7R X=X6S Y=X7S Z=X7T F=Y5V}
  kemet_dielectric: {key: dielectric, values: G=C0G R=X7R P=X5R U=Z5U V=Y5V}
  avx_dielectric: {key: dielectric, values: A=C0G C=X7R D=X5R G=Y5V Z=X7S}
  walsin_dielectric: {key: dielectric, values: CG=C0G N=C0G B=X7R X=X5R F=Y5V}
  taiyo_dielectric: {key: dielectric, values: 'BJ=X5R B7=X7R CG=C0G ?BJ=X5R ?B7=X7R'}
  samsung_volts: {key: rated_voltage_v, values: R=4 Q=6.3 P=10 O=16 A=25 L=35 B=50 C=100 D=200 E=250 G=500 H=630}
  kemet_volts: {key: rated_voltage_v, values: 7=4 9=6.3 8=10 4=16 3=25 6=35 5=50 1=100 2=200 A=250}
  yageo_volts: {key: rated_voltage_v, values: 4=4 5=6.3 6=10 7=16 8=25 9=50 0=100 A=200 Y=250}
  avx_volts: {key: rated_voltage_v, values: 4=4 6=6.3 Z=10 Y=16 3=25 D=35 5=50 1=100 2=200 7=500}
  taiyo_volts: {key: rated_voltage_v, values: A=4 J=6.3 L=10 E=16 T=25 G=35 U=50 H=100}
  tantalum_volts: {key: rated_voltage_v, values: 002=2.5 2R5=2.5 004=4 006=6.3 6R3=6.3 010=10 016=16 020=20 025=25 035=35 050=50 063=63}
  positive: {key: output_voltage_v, values: 05=5 06=6 08=8 09=9 10=10 12=12 15=15 18=18 24=24 33=3.3}
  negative: {key: output_voltage_v, values: 05=-5 06=-6 08=-8 09=-9 12=-12 15=-15 18=-18 24=-24}
  tenths: {key: output_voltage_v, values: 10=1 12=1.2 15=1.5 18=1.8 25=2.5 28=2.8 30=3 33=3.3 36=3.6 50=5}

schemes:
  capacitor:
    Murata: GRM|GCM|GRT|GJM|GCJ|GRJ|GQM murata_size ? murata_dielectric jis_volts pf tolerance
    Samsung: CL samsung_size samsung_dielectric pf tolerance samsung_volts
    TDK C: C metric_size dielectric jis_volts pf tolerance
    TDK CGA: CGA??? dielectric jis_volts pf tolerance
    Kemet: C size C|X pf tolerance kemet_volts kemet_dielectric
    Yageo: CC|AC size tolerance ? dielectric yageo_volts B? pf
    Walsin and Fenghua: size walsin_dielectric pf tolerance volts
    AVX: size avx_volts avx_dielectric pf tolerance
    Taiyo Yuden: taiyo_volts MK taiyo_size taiyo_dielectric pf tolerance
    AVX tantalum: TAJ|TPS|TCJ ? pf tolerance tantalum_volts
    Kemet tantalum: T49?|T52?|T530 ? pf tolerance tantalum_volts
    Vishay tantalum: 293D|593D pf X? tantalum_volts
    Panasonic: EEEFK|EEEFT|EEEFP|EEEFC|EEEHA|EEEHB|EEUFR|EEUFC|EEUFM|EEHZA|EEHZC|ECA|EEE jis_volts uf
    Nichicon: UVR|UVZ|UVK|UVY|UPW|UPM|UHE|UHW|UWT|UWX|UUD|UCD|UCM|UCL|UKL|UFW jis_volts uf tolerance
  resistor:
    Yageo: RC|AC size resistor_tolerance R|K 07|10|13 ohms
    Vishay: CRCW size ohms
  diode:
    BZX and BZT: BZX55|BZX79|BZX84|BZX85|BZX384|BZX585|BZX884|BZT52H|BZT52|BZV55|BZG03|BZD27 A|B|C zener
    MMxZ: MM3Z|MM5Z|MM1Z zener
    SMxJ: SMAJ|SMBJ|SMCJ|SMDJ|SMF standoff
  ic:
    78xx: LM78|MC78|UA78|KA78|NJM78|L78 L|M|S| positive
    79xx: LM79|MC79|UA79|KA79|NJM79|L79 L|M| negative
    1117: AMS1117|LM1117|AZ1117|NCP1117|TLV1117|LD1117|AP1117 IMPX|MPX|IMP|DTX|LV|MP|DT|ST|CH|IH|EH|S|H|V| output
    1117 in tenths: NCP1117|TLV1117|LD1117|AP1117 LV|DT|ST|S|V|E| tenths
    Diodes and TI: AP2112K|AP2112|AP2127K|AP2204K|AP2114H|MIC5205|MIC5219|MIC5504|MIC5317|LP2985|LP5907MFX|LP2950|LM2940CT|LM2937|SPX3819M5L|LM2596S|LM2596T|LM2576S|LM2576T output
    Microchip and Torex: MCP1700T|MCP1700|MCP1702T|MCP1702|MCP1703AT|MCP1703A|MCP1703T|MCP1703|XC6206P|ME6211C|RT9013|RT9193|RT9080|AP7361C|TLV700|TLV702|TLV733|TLV755|TLV757|TPS7A02|TPS7A05|TPS7A20 tenths
