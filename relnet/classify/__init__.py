"""Tells what each part is: its class, values, ratings and solder joints."""

from relnet.classify.engine import Classification, classify

__all__ = ["Classification", "classify"]
