# What designers call their fields, in the patterns of rule files. The first role that matches a name is taken.
fields:
  not_fitted: >-
    ^(kicad |)(dnp|dni|dnm|dnf|dnl|nopop|nofit|nostuff|noload)$,
    ^(do not|dont|don t|not|no) (populate|populated|place|placed|fit|fitted|install|installed|mount|mounted|load|stuff)$,
    ^(unfitted|unpopulated)$, ^не (устанавливать|ставить|паять|монтировать)$
  fitted: >-
    ^(populate|populated|population|pop|fitted|fit part|install|installed|mount|mounted|place|placed|stuff|stuffed)$,
    ^(assemble|assembled|load|loaded|bestückt|bestücken|устанавливать|установка)$
  fit: ^fit$, ^fits$, ^fit (rate|value)$, ^(failure rate|lambda) fit$
  part_number: >-
    ^(mpn|mfpn|mfn|pn|p n|partno|part no|part number|part num|part nr)(| \d)$, ^manf$,
    ^(manufacturer|manufacturers|manufacturer s|manf|mfr|mfg|mfgr|man|mf) (part number|part num|part no|part|pn|p n|no|number)(| \d)$,
    ^(артикул|партномер|наименование)$
  description: ^(description|desc|descr|part description|ki description|описание|beschreibung)$
  type: ^(type|part type|component type|category|family|technology|color|colour|тип|цвет)$
  package: ^(package|case|package case|case package|корпус)$
  voltage: >-
    ^(voltage|volt|volts|v|vmax|vdc|wv|spannung|напряжение|uном)(| v| в| dc)$,
    ^(rated|max|maximum|working|dc|номинальное|рабочее) (voltage|напряжение)(| v| в| dc)$,
    ^(voltage|v) (rating|rated|max)(| v| dc)$
  current: >-
    ^(current|imax|irms|strom|ток)(| a| а)$, ^(rated|max|maximum|ripple|hold|номинальный) (current|ток)(| a)$,
    ^current (rating|rated|max)(| a| amps)$
  power: >-
    ^(power|wattage|watt|watts|pmax|leistung|мощность)(| w| watts| вт)$, ^(rated|max|maximum|номинальная) (power|мощность)$,
    ^power (rating|rated|max)(| w)$
  tolerance: ^(tolerance|tol|toleranz|допуск|точность)$
  temperature: ^(rated|max|maximum|operating) (temperature|temp)$, ^(temperature|temp) (rating|range|max)$, ^tmax$
  dielectric: ^(dielectric|dielectric type|tempco|tc|temperature coefficient|material|диэлектрик|тке)$
  rating: ^(rating|ratings|spec|specs|specification|characteristics|params|parameters|параметры)$, ^(value|val) 2$
  nominal: ^(resistance|capacitance|inductance|frequency|val|номинал|сопротивление|емкость|ёмкость|индуктивность|частота)$
  remark: ^(config|configuration|note|notes|comment|comments|remark|remarks|assembly|status|bom|option|variant|примечание)$

# In a value these mark a part as not fitted wherever they stand; in a remark, only alone.
unfitted: >-
  dnp, dni, dnm, dnf, dnl, no (pop|fit|stuff|load|mount|place), unfitted, unpopulated,
  (do not|dont|don t) (populate|place|fit|install|mount|load|stuff|assemble|solder),
  not (populated|placed|fitted|installed|mounted|loaded|stuffed|assembled),
  не (устанавливать|устанавливается|уст|ставить|паять|монтировать), nicht bestück(t|en)
# These have other meanings too (NC contacts, NP capacitors, nF), so they count only in a passive part's value.
unfitted_alone: ^(na|n a|nc|n c|np|n p|nm|n m|nf|ni|nu|open)$, ^(na|nc|nm) \d*, \d* (na|nc|nm)$
affirmative: ^(1|y|yes|true|x|on|ja|да)$
negative: ^(0|n|no|false|off|nein|нет)$
