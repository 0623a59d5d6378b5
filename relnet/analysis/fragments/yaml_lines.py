"""Lines for `relnet.yaml`, each valid as it stands."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Mapping

from relnet.design.notation.references import natural
from relnet.prepared.regexes import own_regex

_NUMBERED = own_regex(r"(?P<letters>[^\W\d]+)(?P<number>[1-9]\d{0,8})")
_NO_TEXT = own_regex(r"y|n|yes|no|on|off|true|false|null|0[xob]\w+|[0-9][0-9_.e-]*", re.IGNORECASE | re.ASCII)


def scalar(value: object) -> str:
    """A value as YAML on one line, quoted only where it has to be."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.6g}"
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key_text(key)}: {scalar(item)}" for key, item in value.items()) + "}"
    text = str(value)
    return text if re.fullmatch(r"\w[\w.=-]*", text) else json.dumps(text, ensure_ascii=False)


def key_text(key: object) -> str:
    """Quoted also where other readers of YAML would take it for a number or a truth value, as with a net `ON`."""
    text = str(key)
    return json.dumps(text) if _NO_TEXT.fullmatch(text) else scalar(text)


def fragment_text(fragment: Mapping[str, object]) -> str:
    """A piece of a configuration, with a line for each top-level key."""
    return "\n".join(for_design(key, value) for key, value in fragment.items())


def for_design(key: str, value: object) -> str:
    """The line that sets one top-level key."""
    return f"{key}: {scalar(value)}"


def for_parts(selector: str, key: str, value: object) -> str:
    """The line that sets one key for these parts."""
    outer_key, entry = nested(key, value)
    return for_design("parts", {selector: {outer_key: entry}})


def nested(key: str, value: object) -> tuple[str, object]:
    """`factors.a` stands for a key within a key, and gives `("factors", {"a": value})`."""
    outer, dot, inner = key.partition(".")
    return outer, {inner: value} if dot else value


def in_ranges(refs: Iterable[str]) -> str:
    """`C1-C4, C7`."""
    return ", ".join(ranges_of(refs))


def ranges_of(refs: Iterable[str]) -> list[str]:
    """`["C1-C4", "C7"]`. Two references in a row stay two."""
    runs: list[list[str]] = []
    for ref in sorted(refs, key=natural):
        if runs and ref == _successor(runs[-1][-1]):
            runs[-1].append(ref)
        else:
            runs.append([ref])
    ranges = []
    for run in runs:
        ranges += [f"{run[0]}-{run[-1]}"] if len(run) > 2 else run
    return ranges


def _successor(ref: str) -> str | None:
    numbered = _NUMBERED.fullmatch(ref)
    return f"{numbered['letters']}{int(numbered['number']) + 1}" if numbered else None
