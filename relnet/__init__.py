"""Predicts the reliability of an electronic design from its KiCad files."""
