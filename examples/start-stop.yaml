# A clutch-brake that indexes a conveyor. The inertia is worked out from the bodies that move.
#   configurator select examples/start-stop.yaml --prices sample
stations:
  - name: indexer
    start_stop:
      role: ROLE_CLUTCH_BRAKE     # one module, or a clutch and a brake
      speed_rpm: 1450
      load_torque_nm: 2
      bodies:
        - name: pulley
          cylinder: {diameter_mm: 120, length_mm: 30, density_kg_m3: 7850}
        - name: drum
          cylinder: {diameter_mm: 250, inner_diameter_mm: 230, mass_kg: 30}
          speed_rpm: 72.5         # behind a 20:1 gearbox
        - name: belt and goods
          linear_mass: {mass_kg: 150, speed_m_min: 57}
      start_time_s: 0.4
      stop_time_s: 0.4
      cycles_per_min: 10
      life_cycles: 200000         # before the air gap has to be reset
    mounting: {style: MOUNTING_STYLE_FOOT}
supply: {ac_volts: 230}
# Two objectives give the Pareto front: here a larger module lasts longer.
objectives: [OBJECTIVE_MASS, OBJECTIVE_LIFE]
