"""The front ends that run inside KiCad."""
