"""Errors, limits, file access and YAML loading, for every stage."""
