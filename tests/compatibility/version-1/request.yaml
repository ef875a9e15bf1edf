# The request of request.json, as a person writes it.
stations:
  - name: slip
    continuous_slip: {role: clutch, torque: 500 N·cm, Slip speed (rpm): 60, input_speed: 100 r/min, service_factor: 1.5}
    shaft: {diameter: 3/4 in, tolerance: h6, key_standard: ANSI}
    output_shaft: {diameter_mm: 20, key_standard: DIN 6885-1}
    side_load: {pitch_diameter: 20 cm, load_factor: 1.5, distance_mm: 10, use_coefficient: 1, thrust: 0.05 kN}
    mounting: {style: foot, vertical: no, max_diameter_in: 10, max_length: 0.3 m}
    ambient: 95 °F
    makers: acme, keb
    families: AP
    models: [AP-*]
    coil_volts: 24 V
    ratios: 1; 2.5
    owned_parts: AC-0001
  - name: limit
    torqueLimit: {torqueNm: 1.5, slipSpeedRpm: 300, inputSpeedRpm: 400, slip_time: 2000 ms, cycle_time: 0.5 min}
  - name: unwind
    unwind:
      tension: 2 N/cm
      web_width: 50 cm
      min_tension_n: 50
      line_speed: 100 fpm
      min_line_speed: 0.25 m/s
      roll_diameter: 20 in
      core_diameter: 3"
      tension_tolerance: 10 %
  - name: rewind
    rewind: {tension_n: 80, line_speed_m_min: 20, roll_diameter_mm: 400, core_diameter_mm: 100, input_speed_rpm: 90}
    ambient_c: null
  - name: Übergabe
    start_stop:
      role: Clutch brake
      speed_rpm: 1450
      inertia: 0.004 GD²
      load_torque_nm: 1
      overhauling: yes
      motor_power: 370 W
      efficiency: 0.9
      start_time_s: 0.4
      stop_time_s: 0.3
      control_lag: 10 ms
      cycles_per_min: 12
      life_cycles: 2 million
      stop_accuracy: 90°
      load_class: light frequent
      prime_mover: motor
      rapid_switch: true
      bodies:
        - {name: roller, cylinder: {diameter_mm: 80, mass: 2000 g}, speed_rpm: 145}
        - {linear_mass: {mass_kg: 20, speed_m_min: 30}}
    mounting: {nema_frame: 56 C, washdown: true}
supply: 230 VAC
objectives: price, lead time
max_results: 4
require_verified: true
limits: {budget: "$5,000.00", max_mass: 80 kg, max_lead_time_days: 42, one_maker: true, exclude_parts: AP-20}
pricing: {price_book: list, date: 4 March 2027, machine_quantity: 10, currency: USD}
time_limit_s: 20
include_working: true
