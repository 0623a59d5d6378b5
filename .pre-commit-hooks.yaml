- id: relnet-check
  name: relnet check
  description: Fails on an unmet reliability requirement or an overstressed part.
  entry: relnet check
  args: [.]
  language: python
  pass_filenames: false
  files: '(\.kicad_(sch|pcb|pro)|\.(sch|net|raw|csv|xlsx|json|ya?ml))$'
