"""How many parts take their stress from the nets, with no configuration.

.venv/bin/python -m benchmarks.coverage PROJECT...
"""

from __future__ import annotations

import sys
from collections import Counter

import relnet

_LOADS = {"capacitor": "voltage_v", "resistor": "power_w"}


def main(projects: list[str]) -> None:
    counts: Counter[tuple[str, str]] = Counter()
    for project in projects:
        try:
            result = relnet.analyze(project).to_dict()
        except relnet.InputError as error:
            print(f"Left out: {error}", file=sys.stderr)
            continue
        counts.update(("finding", finding["severity"]) for finding in result["findings"])
        for part in result["parts"]:
            family = part["class"].partition(".")[0]
            if family in _LOADS and part["fitted"]:
                load = part["loads"].get(_LOADS[family], {})
                counts[family, "all"] += 1
                if load.get("origin") == "inferred":
                    counts[family, "bound" if load.get("bound") else "exact"] += 1
    for family, load in _LOADS.items():
        total, exact, bound = (counts[family, kind] for kind in ("all", "exact", "bound"))
        print(f"{family} {load}: {(exact + bound) / (total or 1):.0%} of {total} ({exact} exact, {bound} bounds)")
    print(f"findings: {counts['finding', 'error']} errors, {counts['finding', 'warning']} warnings")


if __name__ == "__main__":
    main(sys.argv[1:])
