"""The error for a data file that cannot be used."""

from collections.abc import Iterable


class DataError(Exception):
    """A catalog or price book was refused. Each problem names its file and the place in it."""

    def __init__(self, problems: Iterable[str]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(self.problems)
