"""Measurements of speed and memory. None of this ships in the wheel."""
