"""The closed table of units of measure, and conversion to the base unit of each dimension."""

from dataclasses import dataclass
from enum import StrEnum

INCH_M = 0.0254
FOOT_M = 0.3048
POUND_KG = 0.45359237
GRAVITY_M_S2 = 9.80665
POUND_FORCE_N = POUND_KG * GRAVITY_M_S2


class Dimension(StrEnum):
    """A kind of quantity. Its value is its base unit."""

    TORQUE = "N·m"
    SPEED = "rpm"
    INERTIA = "kg·m²"
    MASS = "kg"
    LENGTH = "mm"
    POWER = "W"
    ENERGY = "J"
    TIME = "s"
    VOLTAGE = "V"
    CURRENT = "A"
    RESISTANCE = "Ω"
    FORCE = "N"
    TEMPERATURE = "°C"
    PERCENT = "%"
    NUMBER = ""


@dataclass(frozen=True)
class UnitOfMeasure:
    scale: float
    offset: float = 0.0

    def to_base(self, value: float) -> float:
        return value * self.scale + self.offset


_SCALES: dict[Dimension, dict[str, float]] = {
    Dimension.TORQUE: {"N·m": 1, "Nm": 1, "lb-ft": POUND_FORCE_N * FOOT_M, "lb-in": POUND_FORCE_N * INCH_M},
    Dimension.SPEED: {"rpm": 1},
    Dimension.INERTIA: {
        "kg·m²": 1,
        "kg·cm²": 1e-4,
        "lb·ft²": POUND_KG * FOOT_M**2,
        "lb·in²": POUND_KG * INCH_M**2,
    },
    Dimension.MASS: {"kg": 1, "lb": POUND_KG},
    Dimension.LENGTH: {"mm": 1, "in": 25.4},
    Dimension.POWER: {"W": 1, "kW": 1e3},
    Dimension.ENERGY: {"J": 1, "kJ": 1e3, "MJ": 1e6},
    Dimension.TIME: {"s": 1, "ms": 1e-3},
    Dimension.VOLTAGE: {"V": 1},
    Dimension.CURRENT: {"A": 1},
    Dimension.RESISTANCE: {"Ω": 1, "ohm": 1},
    Dimension.FORCE: {"N": 1, "lb": POUND_FORCE_N},
    Dimension.TEMPERATURE: {"°C": 1},
    Dimension.PERCENT: {"%": 1},
    Dimension.NUMBER: {"": 1},
}


def unit_of_measure(spelling: str, dimension: Dimension) -> UnitOfMeasure:
    """Look up a spelling, or raise ValueError naming those that the dimension has."""
    scales = _SCALES[dimension]
    if spelling not in scales:
        raise ValueError(f"{spelling!r} is not a unit of {dimension.name.lower()}; use {', '.join(scales)}")
    return UnitOfMeasure(scales[spelling])
