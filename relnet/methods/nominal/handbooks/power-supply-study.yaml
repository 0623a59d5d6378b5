# λ0 in FIT, from one source: d1tyyevi24t67e.cloudfront.net/a/209103-4/universalnyy-blok-pitaniya-4
version: 1
title: Student study of a power supply
classes:
  resistor: {base_fit: 50}  # on direct current; 100 on alternating current
  capacitor.ceramic: {base_fit: 50}
  capacitor.tantalum: {base_fit: 250}
  diode: {base_fit: 200}
  diode.rectifier: {base_fit: 500}
  led: {base_fit: 700}
  transistor: {base_fit: 600}  # a power switch
  thyristor.triac: {base_fit: 950}
  ic: {base_fit: 450}
  transformer.pulse: {base_fit: 130}
  transformer.audio: {base_fit: 900}  # an input transformer
  connector.socket: {base_fit: 700}
  fuse: {base_fit: 650}
