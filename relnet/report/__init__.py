"""Presentation only: nothing here computes a reliability figure."""
