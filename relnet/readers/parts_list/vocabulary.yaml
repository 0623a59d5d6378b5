# The words of parts lists. Case, spaces and punctuation are ignored.

# Headings by what their column holds, the best first: a row takes the first that it fills.
reference: [
  reference, references, reference(s), ref, refs, ref des, designator, designators, designator(s),
  reference designator, reference designators, reference designator(s), ref designator, ref designators,
  part reference, part references, schematic reference, component reference, ref name,
  поз. обозначение, поз. обозн., позиционное обозначение, позиционные обозначения, обозначение на схеме,
  поз. позначення, позиційне позначення, referenz, referenzen, referencia, referencias, repère, repères, 位号, 位號]
# These hold references in some lists and something else in others; their cells decide.
maybe_reference: [
  parts, part, обозначение, позначення, позиция, поз., position, location, locations, designation, name, id, part id,
  item, component, components, элемент, элементы, bauteil, bauteile, référence, références]
quantity: [
  quantity per pcb, quantity per board, qty per pcb, qty per board, qty/board, qty/pcb, quantity, qty, qnty, qty (pcs),
  quantity (pcs), count, pcs, кол., кол-во, количество, "кол., шт.", "кол-во, шт.", "количество, шт.", кількість, кільк.,
  к-сть, anzahl, menge, stück, quantité, qté, cantidad, 数量, 數量]
value: [
  value, val, values, part value, component value, номинал, значение, номінал, значення, wert, valeur, valor, 值, 参数,
  comment, designation, part, name, наименование, найменування, название, назва, bezeichnung, désignation, 名称, 型号]
# Stands for the value where there is none, and stays a field.
part_number: [
  mpn, manufacturer part number, manufacturer part, manufacturer part no, manufacturer pn, mfr part number, mfr part,
  mfr part no, mfr pn, mfg part number, mfg part, mfg part no, mfg pn, manf#, part number, part no, pn, артикул,
  device, тип]
footprint: [
  footprint, footprints, pcb footprint, footprint name, package, package/case, package/footprint, pattern, case, decal,
  корпус, посадочное место, gehäuse, bauform, empreinte, boîtier, huella, 封装, 封裝]
symbol: [lib part, lib ref, library reference, symbol, cmp name, device]
description: [
  description, desc, part description, описание, опис, beschreibung, descripción, 描述,
  наименование, найменування, название, назва, bezeichnung, component, item, элемент]
# A mark in these means "not fitted"...
unfitted: [
  dnp, dnf, dni, dnm, dns, do not populate, do not place, do not fit, do not install, not fitted, no pop, no load,
  no stuff, не устанавливать, не встановлювати, nicht bestücken]
# ...and in these, a "no" does.
fitted: [
  fitted, fit, populate, populated, place, install, installed, mount, mounted, stuff, assembly, assemble, config,
  устанавливать, установка, монтаж, bestücken, bestückt]
# The mark of a pick-and-place file.
position: [pos x, mid x, center-x(mm), center-x(mil)]

# Cells.
"yes": ["yes", "y", "true", "1", x, +, ✓, ✔, да, так, истина, ja, wahr, oui, vrai, sí, 是]
"no": ["no", "n", "false", "0", нет, ні, ложь, nein, falsch, non, faux, 否]
not_fitted: [
  dnp, dnf, dni, dnm, dns, np, nf, do not populate, do not place, do not fit, do not install, not fitted,
  not populated, not installed, not mounted, no fit, no pop, no load, no stuff, не устанавливать, не устанавливается,
  не встановлювати, nicht bestücken]
totals: [total, totals, subtotal, grand total, sum, total parts, total components, итого, всего, разом, усього, summe, 合计]
stated_count: [component count]
