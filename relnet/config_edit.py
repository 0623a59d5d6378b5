"""Changes top-level keys of `relnet.yaml` in its text, so that comments and all other keys stay as they are."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

import yaml

from relnet.analysis.snippets import scalar
from relnet.config import FORMAT_VERSION, config_from, load_config
from relnet.support.errors import InputError
from relnet.support.files import read_bytes, read_text, write_atomically
from relnet.support.yaml_nodes import key_name, parse_nodes


def save_keys(path: Path, keys: Mapping[str, object]) -> None:
    """Nothing is written unless the result loads, and means what was asked."""
    text, line_end = f"version: {FORMAT_VERSION}\n", "\n"
    if path.exists():
        load_config(path, keys)
        text = read_text(path).replace("\u00a0", " ")
        line_end = "\r\n" if b"\r" in read_bytes(path) else "\n"
    for key, value in keys.items():
        written = f"[{', '.join(map(scalar, value))}]" if isinstance(value, list) else scalar(value)
        text = _with_key(text, key, written, path)
    config_from(parse_nodes(text, path), path, {})
    write_atomically(path, text.replace("\n", line_end))


def _with_key(text: str, key: str, written: str, path: Path) -> str:
    root = yaml.compose(text, yaml.SafeLoader)
    if not isinstance(root, yaml.MappingNode):
        return f"{text.rstrip()}\n{key}: {written}\n".lstrip()
    for name, value in root.value:
        if key_name(str(name.value)) == key:
            start, end = text.index(":", name.end_mark.index) + 1, _end(value)
            if end < start or re.match(r"\s*[&*]", text[start:]):
                raise InputError(
                    f"'{key}' is set through an anchor", path, name.start_mark.line + 1, "Change it there."
                )
            # A list that runs over several lines may have comments between them.
            remarks = re.findall(r"(?<=\s)#.*(?=\n)", text[start:end])
            return f"{text[:start]} {written}{''.join(f'  {remark}' for remark in remarks)}{text[end:]}"
    if root.flow_style:
        at = text.index("{", root.start_mark.index) + 1
        return f"{text[:at]}{key}: {written}, {text[at:]}"
    line = f"{' ' * root.value[0][0].start_mark.column}{key}: {written}\n"
    body, ending = text[: root.end_mark.index], text[root.end_mark.index :]
    return body + "\n" * (not body.endswith("\n")) + line + ending


def _end(node: yaml.Node) -> int:
    """A block list's own end lies beyond the comments that follow it."""
    block = isinstance(node, yaml.SequenceNode) and not node.flow_style
    return _end(node.value[-1]) if block else int(node.end_mark.index)
