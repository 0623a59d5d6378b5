"""What is worked out once for an installation, and kept beside its bytecode. Nothing of a design is kept."""
