"""The errors a caller can cause."""

from collections.abc import Iterable
from typing import NamedTuple


class Violation(NamedTuple):
    """One field at fault, as a path like `stations[0].unwind.core_diameter_mm`, and the cause."""

    field: str
    description: str


class InvalidRequestError(ValueError):
    """A request that makes no sense. It names every field at fault."""

    def __init__(self, violations: Iterable[Violation]) -> None:
        self.violations = tuple(violations)
        super().__init__(self.violations)

    def __str__(self) -> str:
        return "\n".join(f"{field}: {cause}" if field else cause for field, cause in self.violations)


class PartNotFoundError(InvalidRequestError):
    """GetPart was given a name that no part has."""
