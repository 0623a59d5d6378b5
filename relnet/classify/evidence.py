"""Gathers what a part shows of itself, in the form that rules are tried on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import product
from string import digits

from relnet.classify.ordered.catalogue import Entry, folded
from relnet.classify.patterns import MAX_TEXT
from relnet.classify.rules.rulebook import Counts, Texts
from relnet.classify.text.fields import Fields
from relnet.classify.text.pin_counts import package_in
from relnet.classify.text.spelling import tidy
from relnet.classify.text.splitting import is_bare, looks_like_part_number
from relnet.design.model import Part
from relnet.design.notation.numbers import read_quantity
from relnet.design.traced import Origin, Traced, field_note
from relnet.names.part_fields import part_number_rank
from relnet.prepared.regexes import own_regex

TYPE_NAME = own_regex(r"(?=.*\d)(?=.*[^\W\d_])[^\s]{4,40}")
# Cyrillic letters that are typed for the Latin ones they look like.
_LOOKALIKES = str.maketrans("АВСЕНКМОРТХ", "ABCEHKMOPTX")
_PREFIX = own_regex(r"[^\W\d_]+(?:[_ -][^\W\d_]+)*")
_NO_LETTER_OR_DIGIT = own_regex(r"[\W_]+")
_SIGNS_AS_WORDS = {"+": "plus", "-": "minus"}
_LCSC_CODE = own_regex(r"[Cc][1-9]\d{3,8}")
_LCSC_CODE_AS_VALUE = own_regex(r"C[1-9]\d{4,8}")
"""With four digits it may be a size or a transistor: C1206, C1815."""
_ALTIUM_SHEET = own_regex(r"^.{0,60}?_[0-3]_(?:mirrored_)?")
_DESCRIBING_FIELDS = ("description", "type", "dielectric", "rating")
_LEAST_TRUSTED = (1, 10**6)


def prefix_of(ref: str) -> str:
    """The letters of a reference, in Latin capitals: SW for `/Keys/sw12`."""
    return _letters(ref[:MAX_TEXT].rpartition("/")[2].rstrip(digits))


@lru_cache(maxsize=1024)
def _letters(name: str) -> str:
    found = _PREFIX.search(name)
    return found[0].upper().translate(_LOOKALIKES) if found else ""


@lru_cache(maxsize=1024)
def _plain(text: str) -> str:
    return "".join(filter(str.isalnum, text[:MAX_TEXT].casefold()))


def _bare_symbol(symbol: str) -> str:
    """Without its library, and without the sheet and turn that KiCad puts before an Altium symbol's name."""
    library, _, name = symbol.rpartition(":")
    return _ALTIUM_SHEET.sub("", name) if "altium" in library.casefold() else name


def numbers_in(fields: Fields) -> list[Traced[str]]:
    """The makers' numbers in fields, the most trusted first. A second source counts only where there is no first."""
    ranked = sorted(
        (part_number_rank(name) or _LEAST_TRUSTED, name, text)
        for name, text in fields.get("part_number", ())
        if _may_be_number(text)
    )
    best = min((source for (source, _), _, _ in ranked), default=None)
    return [Traced(text, Origin.FIELD, field_note(name)) for (source, _), name, text in ranked if source == best]


def _may_be_number(text: str) -> bool:
    """False for a maker's name, a value or an LCSC code in the field of the number."""
    figure = read_quantity(text)
    is_value = figure is not None and not is_bare(figure) and figure.unit in ("Ω", "F", "H", "") and text[-1].isalpha()
    return any(map(str.isdigit, text)) and not is_value and not _LCSC_CODE_AS_VALUE.fullmatch(text)


def keys_for_catalogues(part: Part, fields: Fields) -> list[str]:
    """What the part may be listed under: makers' numbers, LCSC codes, and a value that is one of them."""
    texts = [text for role in ("lcsc", "part_number") for _, text in fields.get(role, ())]
    keys = [*(number.value for number in numbers_in(fields)), *filter(_LCSC_CODE.fullmatch, texts)]
    value = part.value.strip()
    is_number = TYPE_NAME.fullmatch(value) and _may_be_number(value) and not _LCSC_CODE.fullmatch(value)
    if not keys and (is_number or _LCSC_CODE_AS_VALUE.fullmatch(value)):
        return [value]
    return keys


class Evidence:
    """Of all parts that are alike but for their references and nets."""

    def __init__(
        self,
        part: Part,
        fields: Fields,
        project: str,
        design_has_pins: bool,
        catalogue: Mapping[str, Entry],
        stated_number: Traced[str] | None = None,
    ) -> None:
        self.part, self.fields = part, fields
        self._project, self._design_has_pins = project, design_has_pins
        self._catalogue, self._stated_number = catalogue, stated_number
        self.pin_count = part.pin_count
        self.numbers = [stated_number] if stated_number else numbers_in(fields)
        """Makers' numbers in the configuration or in fields, the most trusted first."""
        self.entries = self._entries() if catalogue else []
        """What the user's catalogues hold of the part."""
        self.values = [part.value, *(text for _, text in fields.get("value", ()))]
        """The value, and the fields in which imported libraries keep it."""
        self.all_numbers = self._all_numbers()
        self._symbol = _bare_symbol(part.symbol)
        self.symbol_is_the_part = self._symbol_is_the_part()
        self.packages = () if part.footprint else self._packages()
        _, _, name = part.footprint.rpartition(":")
        self.footprints = (name,) if name else self.packages
        """The footprint's name without its library, or what stands in for it."""

    def _entries(self) -> list[Entry]:
        keys = [self._stated_number.value] if self._stated_number else keys_for_catalogues(self.part, self.fields)
        return [self._catalogue[key] for key in dict.fromkeys(map(folded, keys)) if key in self._catalogue]

    def of_the_entries_alone(self) -> Evidence:
        """That of a part of which the design shows nothing but the numbers that the catalogues know."""
        fields = {role: self.fields[role] for role in ("lcsc", "part_number") if role in self.fields}
        bare = Part("", "" if fields else self.part.value)
        return Evidence(bare, fields, self._project, False, self._catalogue, self._stated_number)

    def without_the_entries(self) -> Evidence:
        """That of the part as the design alone shows it."""
        return Evidence(self.part, self.fields, self._project, self._design_has_pins, {}, self._stated_number)

    def _all_numbers(self) -> list[str]:
        """Those of the fields, of the catalogues, and a value that is one."""
        known = [number.value for number in self.numbers] + [entry.number for entry in self.entries if entry.number]
        in_values = [value for value in self.values if value not in known and looks_like_part_number(value)]
        return list(dict.fromkeys(known + in_values))

    def _symbol_is_the_part(self) -> bool:
        """False where a designer took the symbol of a 1N4148 and typed BAT54 over it."""
        symbol = _plain(self._symbol)
        if not TYPE_NAME.fullmatch(symbol):
            return True
        typed = [_plain(text) for text in (self.part.value, *(number.value for number in self.numbers))]
        stem = symbol.rstrip("abcdefghijklmnopqrstuvwxyz")
        return all(stem in text or text in symbol or not any(map(str.isdigit, text)) for text in typed)

    @property
    def library_is_the_projects(self) -> bool:
        """The library of a project called audio-amp holds all its parts, so its name tells nothing of any."""
        library = _plain(self.part.symbol.rpartition(":")[0])
        return library == _plain(self._project) or library.endswith(("cache", "rescue", "schlib", "import"))

    def _texts(self, *roles: str) -> list[str]:
        """Of the part's own fields, and of its entries in catalogues."""
        texts = []
        for fields, role in product((self.fields, *(entry.fields for entry in self.entries)), roles):
            texts += [text for _, text in fields.get(role, ())]
        return texts

    def _packages(self) -> tuple[str, ...]:
        """What stands in for a missing footprint: a field such as Package, or in a parts list the description."""
        if in_fields := self._texts("package"):
            return tuple(package_in(text) or text for text in in_fields)
        descriptions = [] if self.part.pins else [self.part.description, *self._texts("description")]
        return tuple(dict.fromkeys(filter(None, map(package_in, descriptions))))

    def texts(self) -> Texts:
        """What the rules' patterns are tried on. The sign `text` takes its subjects in this order."""
        part = self.part
        footprint_library, _, _ = part.footprint.rpartition(":")
        values = tuple(dict.fromkeys((*self.values, *map(tidy, self.values))))
        return {
            "prefix": (prefix_of(part.ref),),
            "name": (*self.all_numbers, *self.values, self._symbol if self.symbol_is_the_part else ""),
            "part_number": tuple(self.all_numbers),
            "value": values,
            "symbol": (self._symbol,),
            "library": (part.symbol.rpartition(":")[0],),
            "footprint": self.footprints,
            "footprint_library": (footprint_library,),
            "description": (part.description, part.keywords, *self._texts(*_DESCRIBING_FIELDS)),
            "footprint_description": (part.footprint_description,),
            "pin_names": _in_pieces(_pin_names(part)),
        }

    def counts(self) -> Counts:
        """What the rules' ranges are tried on."""
        part = self.part
        return {
            "pins": self.pin_count if self._design_has_pins else None,
            "nets": count_nets(part) if self._design_has_pins else None,
            "lands": sum(part.lands) if part.lands is not None else None,
        }


def count_nets(part: Part) -> int:
    """The number of different nets on the part's pins."""
    return len({pin.net for pin in part.pins if pin.net})


def _pin_names(part: Part) -> list[str]:
    """The different names, in small letters and digits only. A name that repeats the pin's number is none."""
    named = {pin.name for pin in part.pins if pin.name != pin.number or pin.name == "+"}
    spelt = [_SIGNS_AS_WORDS.get(name, name).casefold() for name in named]
    plain = {_NO_LETTER_OR_DIGIT.sub("", name) for name in spelt}
    return sorted(plain - {"", "nc"})


def _in_pieces(names: Sequence[str]) -> tuple[str, ...]:
    """A large IC's pin names exceed what patterns see of one text; its supplies sort near the end."""
    text = " ".join(names)
    if len(text) <= MAX_TEXT:
        return (text,)
    _cut_name, _, last_names = text[-MAX_TEXT:].partition(" ")
    return text[:MAX_TEXT], last_names
