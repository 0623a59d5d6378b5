"""From rates to decisions: system figures, requirements, repair, wear-out, drift, what to change, and the gate."""
