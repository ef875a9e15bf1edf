"""Exit statuses, and the error that ends a command with one."""

from enum import IntEnum


class Status(IntEnum):
    ANSWER = 0
    NO = 1
    BAD_INPUT = 2
    # Apart from NO, so that a script never takes a time-out or a dead server for "nothing fits".
    NO_ANSWER = 3


class CommandError(Exception):
    def __init__(self, message: str, status: Status = Status.BAD_INPUT) -> None:
        super().__init__(message)
        self.status = status
