"""KiCad's own files: schematics, boards, netlists and project settings."""
