# λ0 in FIT, from one source. The standard that it names was not read.
version: 1
title: Course study of an FM transmitter, citing ДСТУ 2992-95
classes:
  resistor: {base_fit: 600}
  capacitor: {base_fit: 2500}
  transistor: {base_fit: 4000}
  diode: {base_fit: 1600}
  led: {base_fit: 1600}
  inductor: {base_fit: 1500}
  other.antenna: {base_fit: 1500}
  other.microphone: {base_fit: 1500}
joint: {base_fit: 50}
track: {base_fit: 50}
board: {base_fit: 0}  # the study counts none
