# λ0 in FIT, from one source: a paper on ahaha.ru, "Источник бесперебойного питания", page 41
version: 1
title: Student study of an uninterruptible power supply
classes:
  ic: {base_fit: 10}
  inductor: {base_fit: 1000}  # a choke
  transformer: {base_fit: 100}  # a signal transformer
  transformer.power: {base_fit: 3000}
  relay: {base_fit: 1700}
  switch: {base_fit: 1100}
  fuse: {base_fit: 500}
joint: {base_fit: 10}
track: {base_fit: 0}  # the study counts none
board: {base_fit: 100}
