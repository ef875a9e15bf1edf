# A brake that loads a test rig through a chain. At 65 rpm heat decides the size, not torque.
#   configurator select examples/continuous-slip.yaml --prices sample
stations:
  - name: load brake
    continuous_slip:
      role: ROLE_BRAKE
      torque_nm: 35
      slip_speed_rpm: 65
    side_load:                    # the sprocket's pull on the brake's bearings
      pitch_diameter_mm: 120
      load_factor: 1.5            # 1.2 to 1.5 for chain, 2 to 4 for belts
      distance_mm: 30
    mounting: {style: MOUNTING_STYLE_FOOT}
supply: {ac_volts: 230}
