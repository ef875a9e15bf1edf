# Sinfonia PHB: hollow-shaft brakes. No heat rating, top speed, inertia or overhung load is available.
format_version: 1
maker: sinfonia
family: PHB
models: [PHB-0.6, PHB-1.2, PHB-2.5, PHB-5, PHB-10, PHB-20]

tables:
  - source: Sinfonia E75-120, list of models
    rows:
      "*":
        description: Magnetic particle brake, hollow shaft, naturally cooled
        roles: [brake]
        mountings: [{style: flange}]
        cautions:
          - A stand must leave the ventilation openings clear.

  - source: Sinfonia E75-120, PHB specifications
    units: {torque: N·m, hot_coil_power: W, mass: kg}
    rows:
      PHB-0.6: {torque: 6, hot_coil_power: 22.5, mass: 4.0}
      PHB-1.2: {torque: 12, hot_coil_power: 23, mass: 5.0}
      PHB-2.5: {torque: 25, hot_coil_power: 30, mass: 9.0}
      PHB-5: {torque: 50, hot_coil_power: 54, mass: 15}
      PHB-10: {torque: 100, hot_coil_power: 52.8, mass: 38}
      PHB-20: {torque: 200, hot_coil_power: 66, mass: 48}

  # Sinfonia prints watts only for a hot coil, so the cold current is borrowed.
  - source: Sinfonia E75-120, PHB specifications
    units: {volts: V, current: A}
    rows:
      PHB-0.6: {coils: [{volts: 24, current: {value: 1.14, basis: estimated, reason: "Warner's cold current for the PHC-R of equal coil watts"}}]}
      PHB-1.2: {coils: [{volts: 24, current: {value: 1.16, basis: estimated, reason: "Warner's cold current for the PHC-R of equal coil watts"}}]}
      PHB-2.5: {coils: [{volts: 24, current: {value: 1.52, basis: estimated, reason: "Warner's cold current for the PHC-R of equal coil watts"}}]}
      PHB-5: {coils: [{volts: 24, current: {value: 2.74, basis: estimated, reason: "Warner's cold current for the PHC-R of equal coil watts"}}]}
      PHB-10: {coils: [{volts: 24, current: {value: 2.68, basis: estimated, reason: "Warner's cold current for the PHC-R of equal coil watts"}}]}
      PHB-20: {coils: [{volts: 24, current: {value: 3.34, basis: estimated, reason: "Warner's cold current for the PHC-R of equal coil watts"}}]}

  - source: Sinfonia E75-120, PHB dimensions
    units: {diameter: mm, length: mm, pilot: mm, bolt_circle: mm}
    rows:
      PHB-0.6: {diameter: 134, length: 82.3, pilot: 70, bolt_circle: 80}
      PHB-1.2: {diameter: 152, length: 85, pilot: 75, bolt_circle: 88}
      PHB-2.5: {diameter: 182, length: 116, pilot: 102, bolt_circle: 115}
      PHB-5: {diameter: 219, length: 133, pilot: 128, bolt_circle: 140}
      PHB-10: {diameter: 290, length: 160, pilot: 160, bolt_circle: 180}
      PHB-20: {diameter: 335, length: 188, pilot: 190, bolt_circle: 220}

  - source: Sinfonia E75-120, PHB dimensions, shaft hole
    units: {diameter: mm}
    rows:
      PHB-0.6: {shaft: [{kind: bore, diameter: 12, key: jis_old}]}
      PHB-1.2: {shaft: [{kind: bore, diameter: 15, key: jis_old}]}
      PHB-2.5: {shaft: [{kind: bore, diameter: 25, key: jis_old}]}
      PHB-5: {shaft: [{kind: bore, diameter: 32, key: jis_old}]}
      PHB-10: {shaft: [{kind: bore, diameter: 42, key: jis_old}]}
      PHB-20: {shaft: [{kind: bore, diameter: 55, key: jis_old}]}
