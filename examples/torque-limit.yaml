# A clutch that tightens bottle caps: it slips at the set torque for half of each cycle.
#   configurator select examples/torque-limit.yaml --prices sample
stations:
  - name: capping head
    torque_limit:
      torque_nm: 2.5
      slip_speed_rpm: 300
      slip_time_s: 5              # without these two, the slip is taken as continuous
      cycle_time_s: 10
    shaft: {diameter_mm: 20, key_standard: KEY_STANDARD_DIN_6885_1}
    mounting: {vertical: true}    # rules out particle clutches, and leaves hysteresis ones, which need no power
    ambient_c: 40
