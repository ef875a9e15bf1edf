# A converting line with five stations, chosen together so that on/off coils can share a supply.
#   configurator select examples/machine.yaml --prices sample
stations:
  - name: unwind
    unwind:
      tension_n: 300
      line_speed_m_min: 15
      roll_diameter_mm: 600
      core_diameter_mm: 150
    ratios: [1, 2, 4]             # the brake's speed over the roll's: a belt lets a smaller brake do the job

  - name: infeed nip
    start_stop:
      role: ROLE_CLUTCH
      speed_rpm: 300
      inertia_kg_m2: 0.004
      load_torque_nm: 2
      start_time_s: 0.3
      cycles_per_min: 6
    mounting: {style: MOUNTING_STYLE_FOOT}

  - name: outfeed nip
    start_stop:
      role: ROLE_CLUTCH
      speed_rpm: 300
      inertia_kg_m2: 0.02
      load_torque_nm: 3
      start_time_s: 0.3
      cycles_per_min: 6
    mounting: {style: MOUNTING_STYLE_FOOT}

  - name: rewind
    rewind:
      tension_n: 120
      line_speed_m_min: 15
      roll_diameter_mm: 500
      core_diameter_mm: 150
      input_speed_rpm: 70

  - name: indexer
    start_stop:
      role: ROLE_CLUTCH_BRAKE
      speed_rpm: 1450
      inertia_kg_m2: 0.01
      start_time_s: 0.4
      stop_time_s: 0.4
      cycles_per_min: 10
      life_cycles: 200000
    mounting: {nema_frame: 56C}

supply: {ac_volts: 230}
limits: {max_mass_kg: 80}
max_results: 2
