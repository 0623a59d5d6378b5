"""Predicts the reliability of an electronic design from its KiCad files. The names below are the public API."""

from relnet.api import FindingResult, PartResult, Result, UnitResult, analyze
from relnet.support.errors import InputError
from relnet.support.version import VERSION as __version__

__all__ = ["FindingResult", "InputError", "PartResult", "Result", "UnitResult", "__version__", "analyze"]
