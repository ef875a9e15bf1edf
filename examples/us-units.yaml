# Leave the unit off a field's name, and write it after the number instead.
#   configurator select examples/us-units.yaml --prices sample --units us
stations:
  - name: label unwind
    unwind:
      tension: 6 lb
      line_speed: 200 fpm
      roll_diameter: 12 in
      core_diameter: 3 in
    shaft: {diameter: 1/2 in}
    ambient: 85 °F
    makers: [warner]
supply: {ac_volts: 120}
