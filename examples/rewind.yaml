# A clutch that winds film at steady tension. Its input turns faster than the core, and it slips the difference.
#   configurator select examples/rewind.yaml --prices sample
stations:
  - name: rewind
    rewind:
      tension_n: 120
      line_speed_m_min: 30
      roll_diameter_mm: 650
      core_diameter_mm: 150       # 64 rpm at this line speed
      input_speed_rpm: 100        # every rpm above the core's speed turns into heat
    shaft: {diameter_mm: 35}
    output_shaft: {diameter_mm: 35}
supply: {ac_volts: 230}
