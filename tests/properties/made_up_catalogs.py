"""Small random catalogs in the real file format. Figures come from short lists, so that ties are common."""

import json

from catalog.loader import load_catalog

_SOURCE = "Made up for a test"
_KINDS = {
    "FC": ("friction", ["clutch"]),
    "FB": ("friction", ["brake"]),
    "FM": ("friction", ["clutch_brake"]),
    "PC": ("particle", ["clutch"]),
    "PB": ("particle", ["brake"]),
    "HY": ("hysteresis", ["clutch", "brake"]),
}
_KEYS = ("din_6885_1", "din_6885_1", "jis_old")


def made_up_catalog(rng, folder, most_models, *, odd=False):
    """`most_models` bounds the size of each family.

    An `odd` catalog has what the format allows and no built-in maker sells: friction units that are bored to
    order, and ones that can be either the clutch or the brake of a pair.
    """
    gaps = rng.choice([0, 0.04, 0.04, 0.12])
    makers = rng.sample(["acme", "bolt", "crux"], rng.choice([2, 2, 3]))
    files, models = [], {}
    for maker in makers:
        models[maker] = []
        families = [family for family in _KINDS if maker == makers[0] or rng.random() < 0.55] or ["FC"]
        for family in families:
            # Two makers may use one name, as real ones do.
            names = [f"{family}-{n}" for n in rng.sample(range(1, 10), rng.randint(1, most_models))]
            rows = {name: _ratings(rng, family, gaps, odd) for name in names}
            if len(names) > 1 and rng.random() < 0.25:
                rows[names[1]] = rows[names[0]]
            tables = [{"source": _SOURCE, "rows": rows}]
            files.append({"maker": maker, "family": family, "models": names, "tables": tables})
            models[maker] += names
    accessories = {maker: [] for maker in [*makers, ""]}
    for number, entry in enumerate(_accessories(rng, gaps)):
        maker = rng.choice([*makers, "", ""])
        if entry.pop("is_listed"):
            names = models[maker] if maker else models[makers[0]]
            entry["fits"] = [
                {"models": ["*"] if rng.random() < 0.6 else rng.sample(names, len(names) // 2 + 1)}
            ]
        name = f"{rng.choice('AMZ')}{number}-{entry['kind']}"
        accessories[maker].append({"model": name, "description": name, "source": _SOURCE, **entry})
    files += [{"accessories": found} | ({"maker": m} if m else {}) for m, found in accessories.items()]
    for number, content in enumerate(files):
        text = json.dumps({"format_version": 1, **content}, indent=1)
        (folder / f"{number:02}.yaml").write_text(text, encoding="utf-8")
    return load_catalog([folder], built_in=False)


def _ratings(rng, family, gaps, odd):
    technology, roles = _KINDS[family]
    if odd and family in ("FC", "FB") and rng.random() < 0.6:
        roles = ["clutch", "brake"]
    torque = rng.choice([10, 10, 15, 20, 30, 40])
    figures = {
        "max_speed": f"{rng.choice([1500, 3000, 3000])} rpm",
        "inertia": f"{rng.choice([0.001, 0.002, 0.004, 0.008, 0.016])} kg·m²",
        "mass": f"{rng.choice([1, 2, 2, 2.5, 3, 4, 6.25])} kg",
        "diameter": f"{rng.choice([80, 100, 140])} mm",
        "length": f"{rng.choice([60, 90, 120])} mm",
        "heat": f"{rng.choice([80, 120, 200, 300])} W",
        "delay": f"{rng.choice([0.02, 0.03, 0.05])} s",
        "overhung_load": [{"distance": "30 mm", "load": f"{rng.choice([400, 900, 2000])} N"}],
    }
    if technology == "friction":
        figures["energy_limit"] = f"{rng.choice([150, 400, 1500])} J"
        figures["wear_work"] = f"{rng.choice([20, 40, 40, 90])} MJ"
    else:
        figures["min_torque"] = f"{torque * rng.choice([0.02, 0.1]):g} Nm"
    if technology != "hysteresis":
        figures["coil_power"] = f"{rng.choice([6, 10, 10, 12, 15, 20, 24])} W"
    ratings = {name: figure for name, figure in figures.items() if rng.random() >= gaps}
    ratings |= {
        "technology": technology,
        "roles": roles,
        "torque": f"{torque} Nm",
        "order_code": rng.choice(["{model}", "{model} {volts} {bore}", "{bore}/{model}"]),
        "mountings": _mountings(rng),
        "horizontal_only": rng.random() < 0.3,
        "washdown": rng.random() < 0.4,
        "withdrawn": rng.random() < 0.03,
        "min_ambient": "-10 °C",
        "max_ambient": f"{rng.choice([40, 40, 60])} °C",
        "shaft": _ends(rng, ranges=odd or technology == "hysteresis"),
    }
    if technology != "hysteresis":
        ratings["coils"] = rng.choice([["24 V"], ["24 V"], ["24 V"], ["24 V", "90 V"], ["90 V", "24 V"]])
    if roles != ["brake"]:
        ratings["output_shaft"] = rng.choice([[{"kind": "flange"}], _ends(rng)[:1], _ends(rng)[:1]])
    if family == "FM":
        ratings["brake_coil_power"] = f"{rng.choice([8, 12, 25])} W"
        ratings["engagements_per_cycle"] = "2"
    return ratings


def _ends(rng, ranges=False):
    if rng.random() < 0.35:
        return [{"kind": "shaft", "diameter": f"{rng.choice([15, 20])} mm", "key": rng.choice(_KEYS)}]
    if ranges and rng.random() < 0.5:
        return [{"kind": "bore", "diameter": "19 mm", "up_to": "20 mm", "key": rng.choice(_KEYS)}]
    sizes = rng.choice([[20], [20], [15], [20, 15], [20, 25]])
    frame = {"nema_frame": "56C"} if rng.random() < 0.2 else {}
    return [{"kind": "bore", "diameter": f"{size} mm", "key": rng.choice(_KEYS), **frame} for size in sizes]


def _mountings(rng):
    ways = [
        {"style": "flange"},
        {"style": "foot", "needs": "bracket", "quantity": rng.choice([1, 2])},
        {"style": "shaft", "needs": "torque_arm"},
    ]
    return rng.choice([ways[:1], ways[:1], ways[:2], ways[:2], ways, ways[1:2], [{"style": "foot"}]])


def _accessories(rng, gaps):
    for function, count in (("on_off", rng.randint(2, 4)), ("adjustable", rng.randint(1, 2)), ("rapid", 1)):
        for _ in range(count):
            yield _control(rng, function, gaps)
    for kind in ("bracket", "bracket", "torque_arm"):
        yield {"kind": kind, "is_listed": True}
    for torque, bore in rng.sample([(20, 20), (40, 20), (40, 30), (60, 30)], 2):
        yield {"kind": "coupling", "torque": f"{torque} Nm", "max_bore": f"{bore} mm", "is_listed": False}


def _control(rng, function, gaps):
    entry = {
        "kind": "control",
        "function": function,
        "output_volts": rng.choice(
            [["24 V"], ["24 V"], ["24 V"], ["24 V", "90 V"], ["24 V", "90 V"], ["90 V"]]
        ),
        "is_listed": function == "rapid" or rng.random() < 0.4,
    }
    if rng.random() >= gaps:
        entry |= rng.choice(
            [{"ac_range": ["100 V", "240 V"]}] * 3 + [{"ac_volts": ["230 V"], "dc_volts": ["48 V"]}]
        )
    if rng.random() >= gaps:
        entry["capacity"] = f"{rng.choice([15, 20, 24, 25, 30, 30, 40, 60])} W"
    return entry
