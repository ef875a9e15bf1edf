format_version: 1
maker: acme
family: AH
models: [AH-1]

tables:
  - source: Made-up table 4
    rows:
      AH-1:
        technology: hysteresis
        roles: [clutch, brake]
        order_code: "{model}-{bore}"
        torque: 2 Nm
        min_torque: 50 N·cm
        max_speed: 4000 rpm
        heat_by_ambient: [{up_to: 25 °C, power: 70 W}, {up_to: 40 °C, power: 50 W}]
        max_slip_time: 1 min
        shaft:
          - {kind: bore, diameter: 10 mm, up_to: 11 mm, key: din_6885_1}
          - {kind: bore, over: 11 mm, up_to: 12 mm, key: din_6885_3}
        output_shaft: [{kind: flange}]
        mountings: [{style: flange}]
        mass: 900 g
