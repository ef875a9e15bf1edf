"""A small, sound, made-up catalog as plain data, for tests that spoil one thing in it."""

import copy

import yaml

_BRAKES = {
    "format_version": 1,
    "maker": "acme",
    "maker_name": "Acme",
    "family": "PB",
    "models": ["PB-1", "PB-2", "PB-4"],
    "tables": [
        {
            "source": "Acme catalog, table 1",
            "units": {"speed": "rpm", "power": "W", "distance": "mm", "load": "N"},
            "rows": {
                "*": {
                    "technology": "particle",
                    "roles": ["brake"],
                    "order_code": "{model} {volts}V",
                    "mountings": [{"style": "flange"}, {"style": "foot", "needs": "bracket"}],
                },
                **{
                    f"PB-{size}": {
                        "torque": f"{10 * size} Nm",
                        "emergency_torque": f"{12 * size} Nm",
                        "min_torque": f"{0.3 * size:g} Nm",
                        "max_speed": f"{2000 - 100 * size} rpm",
                        "inertia": f"{0.001 * size} kg·m²",
                        "mass": f"{3 * size} kg",
                        "diameter": f"{100 + 20 * size} mm",
                        "length": "100 mm",
                        "pilot": "50 mm",
                        "coils": [
                            {"volts": "24 V", "current": f"{size / 2} A", "resistance": f"{48 / size} ohm"}
                        ],
                        "coil_power": f"{12 * size} W",
                        "shaft": [{"kind": "shaft", "diameter": f"{10 + 5 * size} mm", "key": "din_6885_1"}],
                        "heat_curve": [
                            {"speed": 100, "power": 60 * size},
                            {"speed": 1000, "power": 100 * size},
                        ],
                        "overhung_load": [{"distance": 10, "load": 500}, {"distance": 30, "load": 400}],
                    }
                    for size in (1, 2, 4)
                },
            },
        }
    ],
}
_ACCESSORIES = {
    "format_version": 1,
    "maker": "acme",
    "accessories": [
        {"description": "Made up", "source": "Acme catalog, table 2", **entry}
        for entry in (
            {
                "model": "DRIVE",
                "kind": "control",
                "function": "adjustable",
                "ac_range": ["100 V", "240 V"],
                "output_volts": ["24 V"],
                "capacity": "60 W",
            },
            {"model": "FOOT", "kind": "bracket", "fits": [{"models": ["PB-*"]}]},
            {"model": "JAW", "kind": "coupling", "torque": "50 Nm", "max_bore": "32 mm"},
        )
    ],
}


class MadeUpFiles:
    def __init__(self):
        self.brakes = copy.deepcopy(_BRAKES)
        self.accessories = copy.deepcopy(_ACCESSORIES)
        self.table = self.brakes["tables"][0]

    def change(self, name, **fields):
        """Set fields of a table row or an accessory. None takes one away."""
        entries = {entry["model"]: entry for entry in self.accessories["accessories"]}
        part = entries[name] if name in entries else self.table["rows"].setdefault(name, {})
        for field, value in fields.items():
            if value is None:
                del part[field]
            else:
                part[field] = value
        return self

    def write(self, folder):
        write_file(folder / "brakes.yaml", self.brakes)
        write_file(folder / "accessories.yaml", self.accessories)
        return folder


def write_file(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(yaml.safe_dump(content, sort_keys=False), encoding="utf-8")
    return path.parent
