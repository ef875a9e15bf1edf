# A folder to lay over the built-in catalog. The maker, the brakes and every figure here are MADE UP.
#   configurator catalog check --catalog examples/catalog
#   configurator select examples/infeasible.yaml --catalog examples/catalog
format_version: 1
maker: example
maker_name: Example Works (made up)
family: HB
models: [HB-4, HB-8]              # in rising size

tables:
  - source: Made up for this example
    units: {torque: Nm, min_torque: Nm, max_speed: rpm, heat: W, inertia: kg·cm², mass: kg, diameter: mm, length: mm}
    rows:
      "*":
        technology: hysteresis
        roles: [brake]
        description: Made-up hysteresis brake with cooling fins
        order_code: "EXAMPLE-{model}-{bore}"
        mountings: [{style: flange}]
        # Each bore becomes a part of its own.
        shaft:
          - {kind: bore, diameter: 20, key: din_6885_1, fit: H7}
          - {kind: bore, diameter: 25, key: din_6885_1, fit: H7}
      HB-4: {torque: 4, min_torque: 0.4, max_speed: 3000, heat: 150, inertia: 30, mass: 4, diameter: 130, length: 110}
      HB-8: {torque: 8, min_torque: 0.8, max_speed: 2500, heat: 220, inertia: 80, mass: 7, diameter: 160, length: 130}
