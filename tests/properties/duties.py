"""Random duties of every kind, each aimed near the limits of one model so that some units pass and some fail."""

import math

from catalog.terms import Role, Technology

_RAD_S_PER_RPM = math.pi / 30


def between(rng, low, high):
    return rounded(math.exp(rng.uniform(math.log(low), math.log(high))))


def rounded(value):
    return float(f"{value:.3g}")


def _some(rng, share, **fields):
    return {name: value for name, value in fields.items() if rng.random() < share}


def _figure(figure, otherwise):
    return figure.value if figure else otherwise


def duty_for(rng, model, strain=1.0, role=None):
    """`strain` above 1 makes the duty harder. A `role` asks for starting and stopping in that role."""
    ratings = model.ratings
    own = rng.choice(ratings.roles)
    cycles = ratings.technology is Technology.FRICTION
    if role or cycles or (ratings.technology is Technology.PARTICLE and rng.random() < 0.1):
        role = role or rng.choice([own, own, Role.CLUTCH_BRAKE])
        if own is Role.CLUTCH_BRAKE and rng.random() < 0.2:
            role = rng.choice([Role.CLUTCH, Role.BRAKE])
        return {"start_stop": _start_stop(rng, ratings, role, strain)}
    return _slipping(rng, ratings, own, strain)


def _slipping(rng, ratings, role, strain):
    points = [*ratings.heat_curve, *ratings.heat_by_ambient]
    heat = points[0].power.value if points else _figure(ratings.heat, 100)
    torque = rounded(ratings.torque.value * between(rng, 0.15, 0.8) * strain)
    rpm = rounded(min(900, max(35, heat * between(rng, 0.1, 0.7) * strain / torque / _RAD_S_PER_RPM)))
    factor = _some(rng, 0.2, service_factor=rng.choice([1.1, 1.3]))
    kind = rng.choice(["continuous_slip", "winding", "torque_limit" if role is Role.CLUTCH else "winding"])
    if kind == "winding":
        roll = between(rng, 150, 600)
        tension, speed = rounded(torque * 2000 / roll), rounded(rpm * math.pi * roll / 1000)
        duty = {"tension_n": tension, "line_speed_m_min": speed, "roll_diameter_mm": roll}
        duty |= _some(rng, 0.5, core_diameter_mm=rounded(roll / between(rng, 1.1, 2.5)))
        duty |= _some(
            rng,
            0.2,
            min_tension_n=rounded(tension * 0.7),
            min_line_speed_m_min=rounded(speed * 0.8),
            tension_tolerance_percent=rng.choice([5, 40]),
        )
        return {"unwind" if role is Role.BRAKE else "rewind": duty | factor}
    duty = {"torque_nm": torque, "slip_speed_rpm": rpm}
    if role is Role.CLUTCH:
        duty |= _some(rng, 0.4, input_speed_rpm=rounded(rpm * between(rng, 1.1, 3)))
    if kind == "continuous_slip":
        duty["role"] = f"ROLE_{role.name}"
    elif rng.random() < 0.7:
        duty |= {"slip_time_s": between(rng, 1, 9), "cycle_time_s": between(rng, 10, 60)}
    return {kind: duty | factor}


def _start_stop(rng, ratings, role, strain):
    torque = ratings.torque.value
    own = _figure(ratings.inertia, torque * 1e-4)
    # A load as light as the units themselves is what makes a partner's inertia count.
    inertia, rpm = rounded(own * between(rng, 0.3, 8) * strain), between(rng, 200, 1500)
    speed = rpm * _RAD_S_PER_RPM
    duty = {"role": f"ROLE_{role.name}", "speed_rpm": rpm}
    if rng.random() < 0.12:
        return duty | {"motor_power_kw": rounded(torque * speed / 1000 * between(rng, 0.1, 0.45) * strain)}
    duty |= {"inertia_kg_m2": inertia} if rng.random() < 0.9 else {"bodies": [{"inertia_kg_m2": inertia}]}
    duty |= _some(rng, 0.5, load_torque_nm=rounded(torque * between(rng, 0.03, 0.3) * strain))
    slip_s, energy = 2 * (inertia + 2 * own) * speed / torque, (inertia + 2 * own) * speed**2 / 2
    for name, lacking in (("start_time_s", Role.BRAKE), ("stop_time_s", Role.CLUTCH)):
        if role is not lacking and rng.random() < 0.55:
            duty[name] = rounded(_figure(ratings.delay, 0.03) + slip_s * between(rng, 0.9, 4) / strain)
    duty |= _some(
        rng,
        0.25,
        cycles_per_min=rounded(min(60, _figure(ratings.heat, 50) * 60 / energy * between(rng, 0.1, 0.9))),
        life_cycles=rounded(_figure(ratings.wear_work, 3e7) / energy * between(rng, 0.1, 0.9) * strain),
        service_factor=rng.choice([1.5, 2.5]),
    )
    duty |= _some(rng, 0.05, load_class="LOAD_CLASS_STANDARD", control_lag_s=0.005, rapid_switch=True)
    if role is not Role.CLUTCH:
        duty |= _some(rng, 0.04, emergency_stop=True, stop_accuracy_deg=between(rng, 10, 200))
        duty |= _some(rng, 0.04 * ("rapid_switch" not in duty), soft_stop=True)
    return duty | _some(rng, 0.05 * ("load_torque_nm" in duty), overhauling=True)
