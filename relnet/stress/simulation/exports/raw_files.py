"""Raw files of ngspice, LTspice, Xyce and QSPICE. They may be larger than memory, so they are read in blocks."""

from __future__ import annotations

import codecs
import re
import struct
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import IO

from relnet.prepared.regexes import own_regex
from relnet.stress.simulation.exports import logs
from relnet.stress.simulation.exports.raw_header import MARK, Header, damaged, next_header
from relnet.stress.simulation.plots import TEXT_BLOCK_VALUES, Analysis, Block, Export, Plot, refuse_small_signal
from relnet.support.encoding import decode, encoding_of
from relnet.support.errors import InputError
from relnet.support.files import find_file, opened, read_text

BINARY_BLOCK_VALUES = 1 << 19
_MARK_BYTES = 24
"""Only so much is sure to be text. Binary values would hide the encoding of the header before them."""
_MAX_LINE_BYTES = 1 << 20
_SIGNAL = own_regex(r"[vi]\w?\(", re.IGNORECASE)


def is_raw(start: bytes) -> bool:
    """Whether a file that starts with these bytes is a raw file."""
    return bool(MARK.match(decode(start[:_MARK_BYTES])))


def read(path: Path) -> Export:
    """The file's operating points, sweeps and transients. Its other plots are passed over."""
    return Export(path, _plots(path))


def _plots(path: Path) -> Iterator[Plot]:
    used, passed_over = 0, []
    with opened(path) as stream:
        lines = _lines(stream)
        while header := next_header(path, lines):
            blocks = _binary_blocks(path, stream, header) if header.is_binary else _text_blocks(path, lines, header)
            if header.analysis:
                used += 1
                yield _plot(path, header, header.analysis, blocks, label=f"plot {used}" if used > 1 else "")
            else:
                passed_over.append(header)
            # The next header comes after these values, whether they were used or not.
            for _ in blocks:
                pass
    if not used:
        raise _no_loads(path, passed_over)


def _no_loads(path: Path, headers: Sequence[Header]) -> InputError:
    if not headers:
        return damaged("the raw file holds no plot", path)
    if any(header.is_small_signal for header in headers):
        return refuse_small_signal(path)
    cause = f"'{headers[0].plot_name}' tells no stresses"
    return InputError(cause, path, remedy="Export an operating point or a transient.")


def _lines(stream: IO[bytes]) -> Iterator[str]:
    """Leaves the stream just after each line, where binary values may start."""
    encoding = encoding_of(stream.read(_MARK_BYTES).partition(b":")[0])
    # Bytes of a code page are kept, to be decoded with the whole header.
    errors = "surrogateescape" if encoding.startswith("utf-8") else "replace"
    decoder = codecs.getincrementaldecoder(encoding)(errors)
    stream.seek(0)
    line = ""
    while piece := stream.readline(_MAX_LINE_BYTES):
        line += decoder.decode(piece)
        # In UTF-16, the byte that ends a piece may be only the first half of a line end or of a letter.
        while not line.endswith("\n") and decoder.getstate()[0] and (byte := stream.read(1)):
            line += decoder.decode(byte)
        if line.endswith("\n") or len(line) >= _MAX_LINE_BYTES:
            yield line.rstrip("\r\n")
            line = ""
    if line:
        yield line


def _plot(path: Path, header: Header, analysis: Analysis, blocks: Iterator[Block], label: str) -> Plot:
    if analysis == "DC sweep":
        return Plot(analysis, header.names, blocks, has_axis=True, label=label)
    steps = _step_names(path) if "stepped" in header.flags else []
    if analysis == "transient":
        timed = (_with_true_times(block, header.offset_s) for block in blocks)
        return Plot(analysis, header.names, timed, has_axis=True, label=label, steps=steps)
    # A stepped operating point has the stepped parameter in its first column.
    has_axis = header.points > 1 and not _SIGNAL.match(header.names[0])
    return Plot(analysis, header.names, blocks, has_axis, label, steps)


def _step_names(path: Path) -> list[str]:
    """Only the log beside the file names them."""
    log = find_file(path.with_suffix(".log"))
    return logs.step_names(logs.lines_of(read_text(log, logs.MAX_BYTES))) if log else []


def _with_true_times(block: Block, offset_s: float) -> Block:
    """LTspice marks some times with a minus sign."""
    times, *signals = block.columns
    return Block([[abs(time) + offset_s for time in times], *signals])


def _binary_blocks(path: Path, stream: IO[bytes], header: Header) -> Iterator[Block]:
    start = stream.tell()
    end = start + header.points * header.row_bytes
    if end > path.stat().st_size:
        raise damaged(f"the file is cut short: its header announces {header.points:,} points", path)
    if header.analysis:
        for rows in _row_ranges(header.points, BINARY_BLOCK_VALUES // len(header.names)):
            if "fastaccess" in header.flags:
                yield _stored_by_column(stream, header, start, rows)
            else:
                yield _stored_by_row(stream.read(len(rows) * header.row_bytes), header)
    stream.seek(end)


def _row_ranges(points: int, rows_each: int) -> Iterator[range]:
    rows_each = max(1, rows_each)
    for first in range(0, points, rows_each):
        yield range(first, min(first + rows_each, points))


def _numbers(data: bytes, value_bytes: int) -> Sequence[float]:
    """A view, so that a signal which the design lacks costs no time. Simulators write their machine's byte order."""
    return memoryview(data).cast("f") if value_bytes == 4 else memoryview(data).cast("d")


def _stored_by_row(data: bytes, header: Header) -> Block:
    axis = [first for (first,) in struct.iter_unpack(f"=d{header.row_bytes - header.axis_bytes}x", data)]
    values = _numbers(data, header.value_bytes)
    # Among single-precision values, the axis takes the room of two.
    axis_width, row_width = header.axis_bytes // header.value_bytes, header.row_bytes // header.value_bytes
    return Block([axis, *(values[place::row_width] for place in range(axis_width, row_width))])


def _stored_by_column(stream: IO[bytes], header: Header, start: int, rows: range) -> Block:
    """LTspice's "fast access" form."""
    columns, column_start = [], start
    for number in range(len(header.names)):
        value_bytes = header.value_bytes if number else header.axis_bytes
        stream.seek(column_start + rows.start * value_bytes)
        columns.append(_numbers(stream.read(len(rows) * value_bytes), value_bytes))
        column_start += header.points * value_bytes
    return Block(columns)


def _text_blocks(path: Path, lines: Iterator[str], header: Header) -> Iterator[Block]:
    """Each row is its number and then its values. A complex value is `real,imaginary`."""
    words: Iterator[str] = chain.from_iterable(line.replace(", ", ",").split() for line in lines)
    if header.is_complex:
        words = (word.partition(",")[0] for word in words)
    width = 1 + len(header.names)
    for rows in _row_ranges(header.points, TEXT_BLOCK_VALUES // width):
        try:
            values = list(map(float, islice(words, len(rows) * width)))
        except ValueError:
            values = []
        row_numbers, *columns = (values[place::width] for place in range(width))
        if len(values) < len(rows) * width or row_numbers != list(rows):
            raise damaged(f"the values are cut short or damaged, after point {rows.start:,} of {header.points:,}", path)
        yield Block(columns)
