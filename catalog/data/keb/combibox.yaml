# Ratings that Combibox types 09 and 10 share. A model is size.type.design.
format_version: 1
maker: keb

tables:
  - source: KEBCO Combibox catalog, Features and Dimensional Data
    rows:
      "*.09.*, *.10.*":
        technology: friction
        coils: [6 V, 12 V, 24 V, 48 V, 95 V]
        washdown: true
        notices:
          - code: state_coil_voltage
            text: A Combibox number leaves out the coil voltage, so state it on the order.
          - code: washdown_is_an_option
            text: A Combibox is sealed for washdown only when the order asks for it.
        cautions:
          - Wear and heat figures are test averages that shift with lining temperature, speed and cycle rate.
          - Reset the air gap from outside when it reaches its limit. The linings last for two or three resets.
          - The coils take direct current only.

  # The dimension table of designs 620 and 630 misprints three of these: 26 W for size 07's clutch,
  # 25 W for size 09's, and 95 lb-ft for size 10.
  - source: KEBCO Combibox catalog, Additional Technical Data in S.I. units
    units: {torque: Nm, coil_power: W, air_gap: mm, max_air_gap: mm, max_speed: rpm, heat: W}
    rows:
      "06.*": {torque: 7, coil_power: 15, air_gap: 0.20, max_air_gap: 0.6, max_speed: 3000, heat: 81}
      "07.*": {torque: 15, coil_power: 20, air_gap: 0.30, max_air_gap: 0.9, max_speed: 3000, heat: 114}
      "08.*": {torque: 30, coil_power: 28, air_gap: 0.35, max_air_gap: 1.05, max_speed: 3000, heat: 161}
      "09.*": {torque: 65, coil_power: 35, air_gap: 0.35, max_air_gap: 1.05, max_speed: 3000, heat: 228}
      "10.*": {torque: 130, coil_power: 50, air_gap: 0.40, max_air_gap: 1.20, max_speed: 3000, heat: 323}
      "11.*":
        torque: 250
        coil_power: 68
        air_gap: {value: 0.50, reason: "the inch table gives 0.016 in, a repeat of size 10"}
        max_air_gap: {value: 1.50, reason: "the inch table gives 0.047 in, a repeat of size 10"}
        max_speed: 3000
        heat: 458

  - source: KEBCO Combibox catalog, Additional Technical Data in S.I. units
    basis: estimated
    reason: the exponent is illegible; 10⁻⁴ kg·m² agrees with other makers' units of like size
    units: {input_inertia: kg·m², inertia: kg·m²}
    rows:
      "06.*": {input_inertia: 1.07e-4, inertia: 0.84e-4}
      "07.*": {input_inertia: 2.98e-4, inertia: 2.62e-4}
      "08.*": {input_inertia: 7.78e-4, inertia: 8.59e-4}
      "09.*": {input_inertia: 23.29e-4, inertia: 23.08e-4}
      "10.*": {input_inertia: 67.4e-4, inertia: 91.07e-4}
      "11.*": {input_inertia: 220e-4, inertia: 330e-4}

  - source: KEBCO Combibox catalog, Additional Technical Data in S.I. units
    basis: estimated
    reason: the exponent is illegible; 10³ J is the cautious reading
    units: {energy_limit: kJ}
    rows:
      "06.*": {energy_limit: 1.9}
      "07.*": {energy_limit: 3.1}
      "08.*": {energy_limit: 4.8}
      "09.*": {energy_limit: 7.5}
      "10.*": {energy_limit: 12.5}
      "11.*": {energy_limit: 20.0}

  - source: KEBCO Combibox catalog, Additional Technical Data in S.I. units
    basis: estimated
    reason: the exponent is illegible; 10⁶ J gives a total wear work close to Miki Pulley's for like sizes
    units: {wear_work_per_tenth_mm: MJ}
    rows:
      "06.*": {wear_work_per_tenth_mm: 9.5}
      "07.*": {wear_work_per_tenth_mm: 16.3}
      "08.*": {wear_work_per_tenth_mm: 25.3}
      "09.*": {wear_work_per_tenth_mm: 40.9}
      "10.*": {wear_work_per_tenth_mm: 66.6}
      "11.*": {wear_work_per_tenth_mm: 104}

  # The heading says seconds, and the line under the table says milliseconds.
  - source: KEBCO Combibox catalog, Switching Times, engagement time
    units: {delay: ms}
    rows:
      "06.*": {delay: 50}
      "07.*": {delay: 90}
      "08.*": {delay: 100}
      "09.*": {delay: 200}
      "10.*": {delay: 250}
      "11.*": {delay: 280}

  # The catalog names no torque arm, so no design is offered for hanging on a shaft.
  - source: KEBCO Combibox catalog, Dimensional Data
    rows:
      "*.360": {series: design 360, mountings: [{style: flange}]}
      "*.370": {series: design 370, mountings: [{style: foot}]}
      "*.440": {series: design 440, mountings: [{style: flange}]}
      "*.490": {series: design 490, mountings: [{style: flange}]}
      "*.520": {series: design 520, mountings: [{style: flange}]}
      "*.570": {series: design 570, mountings: [{style: flange}]}
      "*.580": {series: design 580, mountings: [{style: foot}]}
      "*.620": {series: design 620, mountings: [{style: flange}]}
      "*.630": {series: design 630, mountings: [{style: foot}]}
      "*.670": {series: design 670, mountings: [{style: flange}]}
      "09.*.570, 09.*.580, 09.*.670, 10.*.570, 10.*.580, 10.*.670":
        cautions:
          - The output flange is listed with 3/8-16 threads, where this NEMA face usually has 1/2-13. Ask KEB which it has.
