"""What the supervisor and its child processes say to each other, over a socket that only they hold."""

import pickle
import struct
from io import BufferedIOBase
from typing import Any, Literal, NamedTuple

Encoding = Literal["proto", "json"]
LENGTH = struct.Struct("!I")


class Payload(NamedTuple):
    """A request or response as its caller encodes it."""

    data: bytes
    encoding: Encoding


class Snapshot(NamedTuple):
    """A catalog and its price books, read and checked. Only workers unpack `data`."""

    data: bytes
    catalog_version: str
    price_books: dict[str, str]


class Job(NamedTuple):
    """One call. `until` is on the monotonic clock, which a machine's processes share."""

    method: str
    request: Payload
    until: float
    price_books: frozenset[str] | None


class Answer(NamedTuple):
    """A response, with what the log and metrics say of it."""

    response: Payload
    outcome: str
    catalog_version: str
    price_book: str
    price_book_version: str


class Prepare(NamedTuple):
    """Build an engine on this data, and keep it aside."""

    data: bytes


class Commit(NamedTuple):
    """Give every later job to the prepared engine."""


class Cancel(NamedTuple):
    """Stop the job of this number."""


def frame(number: int, message: object) -> bytes:
    """A reply carries the number of the message that asked for it."""
    body = pickle.dumps((number, message), pickle.HIGHEST_PROTOCOL)
    return LENGTH.pack(len(body)) + body


def read_frame(stream: BufferedIOBase) -> tuple[int, Any]:
    """Raises EOFError once the other end has gone."""
    head = stream.read(LENGTH.size)
    if len(head) < LENGTH.size:
        raise EOFError
    (length,) = LENGTH.unpack(head)
    body = stream.read(length)
    if len(body) < length:
        raise EOFError
    number, message = pickle.loads(body)
    return number, message
