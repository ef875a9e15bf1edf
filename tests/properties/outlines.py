"""One plain form for the product's assemblies and the oracle's, so that they can be compared."""

import math
from collections import Counter

from configurator.v1.application_pb2 import Role


def _given(message, name, scale=1):
    return round(getattr(message, name) * scale) if message.HasField(name) else None


def of_product(shop, assembly):
    bill = Counter()
    for line in assembly.lines:
        bill[line.part_id, line.owned] += line.quantity
    return {
        "units": [
            [(unit.part_id, Role.Name(unit.role), station.ratio) for unit in station.units]
            for station in assembly.stations
        ],
        "bill": dict(bill),
        "verified": assembly.verified,
        "price": shop.minor(assembly.total_price),
        "lead_time": _given(assembly, "lead_time_days"),
        "mass": _given(assembly, "mass_kg", 1000),
        "size": round(assembly.size_nm * 1000),
        "coil_power": _given(assembly, "coil_power_w", 1000),
        "life": _given(assembly, "life_cycles") or None,
        "distinct_parts": assembly.distinct_parts,
    }


def of_oracle(shop, assembly, request):
    machines = request.get("pricing", {}).get("machine_quantity", 1)
    pieces = [(unit.variant, unit.part_id) for unit in assembly.units]
    pieces += [(part, part.part_id) for part, quantity, _, _ in assembly.fittings for _ in range(quantity)]
    bill, to_buy = Counter(), Counter(assembly.bought)
    for part, part_id in pieces:
        bill[part_id, to_buy[part] <= 0] += machines
        to_buy[part] -= 1
    return {
        "units": [
            [(u.part_id, f"ROLE_{u.role.name}", u.ratio) for u in units] for units in assembly.stations
        ],
        "bill": dict(bill),
        "verified": assembly.verified,
        "price": assembly.price.value if shop.book else None,
        "lead_time": assembly.lead_time if shop.book and math.isfinite(assembly.lead_time) else None,
        "mass": assembly.mass.value,
        "size": assembly.size.value,
        "coil_power": assembly.coil_power.value,
        "life": assembly.life if 0 < assembly.life < math.inf else None,
        "distinct_parts": assembly.distinct_parts,
    }
