# A half-filled form: the duty and the mounting are known, and the rest is still open.
#   configurator options examples/options.yaml --prices sample
stations:
  - name: tensioner
    continuous_slip:
      role: ROLE_BRAKE
      torque_nm: 5
      slip_speed_rpm: 100
    mounting: {style: MOUNTING_STYLE_FOOT}
# Leave this out to list every choice.
choices: [maker, family, mounting, coil_voltage]
