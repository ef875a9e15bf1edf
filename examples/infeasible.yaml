# Nothing fits this: only a hysteresis brake runs on a vertical shaft, and none sheds this much heat.
# The answer names the fields in conflict, and the least changes that work.
#   configurator select examples/infeasible.yaml
stations:
  - name: foil tensioner
    unwind:
      tension_n: 30
      line_speed_m_min: 240       # 120 W of heat
      roll_diameter_mm: 200       # no core: a pulley of constant diameter
    mounting: {vertical: true}
    ambient_c: 30
supply: {ac_volts: 230}
