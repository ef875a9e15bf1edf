# "Why not this one?" POB-5A has the torque, and its headline 290 W looks ample, but not at 65 rpm.
#   configurator verify examples/verify.yaml
stations:
  - name: load brake
    continuous_slip:
      role: ROLE_BRAKE
      torque_nm: 35
      slip_speed_rpm: 65
    makers: [sinfonia]
    models: [POB-5A]              # POB-10 passes
supply: {ac_volts: 230}
