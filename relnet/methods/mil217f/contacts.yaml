# MIL-HDBK-217F Notice 2, sections 13 and 14. λb per 10⁶ hours.
relays:  # 13.1. The constructions are those that Appendix A takes; `factors: {pi_f: ...}` gives any other.
  relay-general: {title: "Relay, general purpose", pi_f: 5}
  relay-latching: {title: "Relay, magnetic latching", pi_f: 5}
  relay-contactor: {title: "Contactor, solenoid", pi_f: 5}
  relay-reed: {title: "Relay, dry reed", pi_f: 6}
  relay-sensitive: {title: "Relay, sensitive or thermal", pi_f: 10}
  relay-medium-power: {title: "Relay, 5 to 20 A, armature", pi_f: 3}
switches:  # 14.1
  switch-pushbutton: {title: "Switch, pushbutton", base: .10, by_contacts: yes}
  switch-toggle: {title: "Switch, toggle", base: .10, by_contacts: yes}
  switch-dip: {title: "Switch, DIP", base: .00012}
  switch-reed: {title: "Switch, reed", base: .0010}
  switch-rocker: {title: "Switch, rocker", base: .023}
  switch-rotary: {title: "Switch, rotary", base: .11}
  switch-sensitive: {title: "Switch, sensitive", base: .49}
  switch-thermal: {title: "Switch, thermal", base: .031}
  switch-thumbwheel: {title: "Switch, thumbwheel", base: .18}
  switch-limit: {title: "Switch, limit", base: 4.3}
  switch-pressure: {title: "Switch, pressure", base: 2.8}
  switch-microwave: {title: "Switch, microwave", base: 1.7}
breakers:  # 14.2
  breaker: {title: Circuit breaker, base: .34}
plain:
  relay-solid-state: {title: "Relay, solid state", section: "13.2", quality: "13.2", environment: "13.2", base: .029}
load: {resistive: [.8, 1], inductive: [.4, .7], lamp: [.2, .4]}  # πL = exp((S / d)²): d, and the S at which the table ends
forms:  # a relay's πC, and a switch's contacts
  {SPST: [1, 1], DPST: [1.5, 2], SPDT: [1.75, 2], 3PST: [2, 3], 4PST: [2.5, 4], DPDT: [3, 4], 3PDT: [4.25, 6], 4PDT: [5.5, 8], 6PDT: [8, 12]}
