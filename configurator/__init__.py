"""Selects and verifies industrial clutches and brakes. These names and `configurator.v1` are public."""

from typing import TYPE_CHECKING, Any

from catalog.errors import DataError
from configurator.call import Call
from configurator.errors import InvalidRequestError, PartNotFoundError

if TYPE_CHECKING:
    from configurator.engine import Configurator

__all__ = ["Call", "Configurator", "DataError", "InvalidRequestError", "PartNotFoundError"]


def __getattr__(name: str) -> Any:
    # The solver takes 0.4 s to import, which the command line's help and a plain client should not pay.
    if name == "Configurator":
        from configurator.engine import Configurator

        return Configurator
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
