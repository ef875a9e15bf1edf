format_version: 1
maker: acme
family: AF
models: [AF-06]

tables:
  - source: Made-up table 3
    rows:
      AF-06:
        technology: friction
        roles: [clutch_brake]
        order_code: "{model} {volts}V {bore}{key}/{output_bore}{output_key}"
        key_codes: {din_6885_1: D, jis_old: J}
        torque: 8 Nm
        emergency_torque: 10 Nm
        max_speed: 3000 r/min
        inertia: 2.0e-4 kg·m²
        input_inertia: 0.0004 GD²
        heat: 60 W
        brake_heat: 50 W
        energy_limit: 2 kJ
        wear_work: 30 MJ
        wear_work_per_tenth_mm: 10 MJ
        air_gap: 0.2 mm
        max_air_gap: 0.5 mm
        engagements_per_cycle: 2
        delay: 20 ms
        brake_delay: 15 ms
        rise_time: 0.04 s
        max_on_time: 80 %
        coils: [24 V]
        coil_power: 15 W
        brake_coil_power: 12 W
        shaft:
          - {kind: bore, diameter: 14 mm, key: din_6885_1, fit: H7, nema_frame: 56C}
          - {kind: bore, diameter: 15 mm, key: jis_old, limits: [15.01 mm, 15.03 mm]}
        output_shaft: [{kind: bore, diameter: 12 mm, key: din_6885_1}]
        shaft_tolerances_published: true
        mountings: [{style: shaft, needs: torque_arm}]
        washdown: true
        mass: 3 kg
