"""Reading a text file however it was saved."""

from pathlib import Path


def read_text(path: Path, largest_bytes: int) -> str:
    """The file's text. Raises ValueError when it is too large or cannot be decoded."""
    if path.stat().st_size > largest_bytes:
        raise ValueError(f"larger than the limit of {largest_bytes} bytes")
    return path.read_text(encoding="utf-8-sig")
