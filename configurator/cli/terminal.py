"""Writing to a terminal or pipe that may be closed, narrow, or not UTF-8."""

import io
import os
import shutil
import sys
import unicodedata
from collections.abc import Iterable
from typing import TextIO

import typer

from configurator.cli.status import CommandError, Status

_PIPED_WIDTH = 80
_WIDEST = 110
_IN_ASCII = {
    "·": "-",
    "²": "^2",
    "³": "^3",
    "°": "deg ",
    "±": "+/-",
    "×": "x",
    "−": "-",
    "–": "-",
    "—": "-",
    "≤": "<=",
    "≥": ">=",
    "½": "1/2",
    "⅔": "2/3",
    "√": "sqrt",
    "µ": "u",
    "Ω": "ohm",
    "ω": "w",
    "η": "eta",
    "π": "pi",
}
# Controls, direction overrides and line separators would let a name move the cursor or forge a line.
_UNSAFE = frozenset({"Cc", "Cf", "Cs", "Zl", "Zp"})


def prepare() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def width() -> int:
    if sys.stdout is None or not sys.stdout.isatty():
        return _PIPED_WIDTH
    return max(40, min(shutil.get_terminal_size().columns, _WIDEST))


def printable(text: str) -> str:
    """One line of text that the terminal can show, and cannot take for a command."""
    if text.isascii() and text.isprintable():
        return text
    encoding = getattr(sys.stdout, "encoding", None) or "ascii"
    return "".join(_printable_character(character, encoding) for character in text)


def _printable_character(character: str, encoding: str) -> str:
    if unicodedata.category(character) not in _UNSAFE and character.encode(encoding, "ignore"):
        return character
    return _IN_ASCII.get(character) or character.encode("unicode_escape").decode()


def write(text: str) -> None:
    """Print to standard output, in colour only on a terminal. A reader that has gone is no error."""
    try:
        typer.echo(text, file=sys.stdout, nl=False, color=False if os.environ.get("NO_COLOR") else None)
    except OSError as error:
        _discard(sys.stdout)
        if not isinstance(error, BrokenPipeError):
            raise CommandError(f"cannot write the output: {error.strerror}", Status.NO_ANSWER) from None


def remark(*lines: str) -> None:
    # With standard error closed, echo would put these among the answer.
    if sys.stderr is None:
        return
    try:
        typer.echo("\n".join(map(printable, lines)), file=sys.stderr)
    except OSError:
        _discard(sys.stderr)


def complain(message: str, faults: Iterable[str] = ()) -> None:
    listed = [f"  {fault}" for fault in faults]
    remark(f"Error: {message}{':' if listed else ''}", *listed)


def _discard(stream: TextIO) -> None:
    # Python flushes the stream again as it exits, and would report the same error there.
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
