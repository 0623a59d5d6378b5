"""Builds and installs the KiCad plugin."""
