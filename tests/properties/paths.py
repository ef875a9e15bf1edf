"""The fields of a request by their paths, such as stations[0].mounting.vertical."""

import json
import re

DUTIES = ("continuous_slip", "torque_limit", "unwind", "rewind", "start_stop")
SERVICE_FACTORS = ("service_factor", "load_class", "prime_mover")

# These say what is asked and how it is priced, or make a request easier than their defaults do.
_CONTEXT = {
    *("objectives", "max_results", "machine_quantity", "role", "load_factor"),
    *("ratios", "distance_mm", "use_coefficient", "input_speed_rpm", "slip_time_s", "cycle_time_s"),
    *("tension_tolerance_percent", "efficiency", "initial_speed_rpm", "engaged_at_rest"),
    *("drive_inertia_kg_m2", "emergency_stop"),
}


def _steps(path):
    return [int(step) if step.isdigit() else step for step in re.findall(r"\w+", path)]


def value_at(request, path):
    for step in _steps(path):
        request = request[step] if isinstance(step, int) else request.get(step, {})
    return None if request == {} else request


def with_value(request, path, value):
    """A copy with one field changed. None drops the field."""
    node = changed = json.loads(json.dumps(request))
    *parents, name = _steps(path)
    for step in parents:
        if value is None and isinstance(step, str) and step not in node:
            return changed
        node = node[step] if isinstance(step, int) else node.setdefault(step, {})
    node.pop(name, None)
    if value is not None:
        node[name] = value
    return changed


def without(request, paths):
    for path in paths:
        request = with_value(request, path, None)
    return request


def leaves(node, path=""):
    """The path of every field that is set. A budget is one field, and so is a list."""
    for name, value in node.items():
        if name == "stations":
            for place, station in enumerate(value):
                yield from leaves(station, f"stations[{place}].")
        elif isinstance(value, dict) and name != "budget":
            yield from leaves(value, f"{path}{name}.")
        else:
            yield path + name


def duty_of(path):
    """The path of the duty that a field belongs to, or is. Empty for any other field."""
    steps = _steps(path)
    return f"stations[{steps[1]}].{steps[2]}" if steps[0] == "stations" and steps[2] in DUTIES else ""


def is_context(request, path):
    """Whether a field stays in place while a conflict's others are dropped."""
    name = _steps(path)[-1]
    if name == "ambient_c":
        return 0 <= value_at(request, path) <= 30
    if duty_of(path).endswith("start_stop"):
        duty = value_at(request, duty_of(path))
        if name in SERVICE_FACTORS:
            # The default is 2. Every class that the generators use stands for more.
            return (
                duty.get("service_factor", 0) <= 2 and "load_class" not in duty and "prime_mover" not in duty
            )
        if name == "load_torque_nm":
            return duty.get("role") == "ROLE_BRAKE" and not duty.get("overhauling")
    return name in _CONTEXT
