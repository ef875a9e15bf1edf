format_version: 1
maker: acme
family: AP
models: [AP-10, AP-20, AP-40]

tables:
  - source: Made-up table 1
    units: {torque: lb-ft, max_speed: rpm, inertia: kg·cm², mass: lb, speed: rpm, power: W, distance: mm, load: N}
    rows:
      "*":
        technology: particle
        roles: [brake]
        description: Made-up particle brake
        series: plain
        order_code: "{model}/{volts}"
        coils: [{volts: 24 V, current: 1 A, resistance: 24 Ω}, {volts: 90 V, current: 0.25 A}]
        min_torque_share: 3 %
        min_service_factor: 1.2
        min_slip_speed: 15 rpm
        heat_averaging: mean
        horizontal_only: true
        shaft: [{kind: shaft, diameter: 0.75 in, key: ansi}]
        mountings: [{style: flange}, {style: foot, needs: bracket, quantity: 2}]
        notices: [{code: run_in, text: Run the powder in before use.}]
        cautions: [Do not tilt.]
      AP-10:
        torque: 10
        max_speed: 1800
        inertia: 25
        mass: 10
        heat_curve: [{speed: 50, power: 100}, {speed: 1000, power: 200}]
        standstill_heat: 80 W
        overhung_load: [{distance: 10, load: 500}, {distance: 40, load: 400}]
        speed_coefficients: [{speed: 100, coefficient: 2}, {speed: 1000, coefficient: 1}]
        thrust_load: 150 N
        diameter: 6 in
        length: 0.1 m
        pilot: 80 mm
        bolt_circle: 120 mm
      AP-20, AP-4*:
        torque: {value: 20, basis: corrected, reason: printed as 2.0, source: Made-up errata}
        max_speed: 1500
        mass: 20
      AP-40: {withdrawn: true}

  - source: Made-up table 2
    basis: estimated
    reason: scaled from the size below
    rows:
      AP-20: {heat: 300 W, hot_coil_power: 20 W, cold_coil_factor: 1.25}
