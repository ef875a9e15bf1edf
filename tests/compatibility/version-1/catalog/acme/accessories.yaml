format_version: 1
maker: acme

accessories:
  - model: AC-1
    kind: control
    order_code: AC-0001
    description: Made-up current controller
    source: Made-up table 5
    function: adjustable
    ac_range: [100 V, 240 V]
    output_volts: [24 V, 90 V]
    current: 2 A
    notices: [{code: fuse_needed, text: Provide a fuse.}]
    cautions: [Earth the case.]
  - model: AC-2
    kind: control
    description: Made-up supply
    source: Made-up table 5
    function: on_off
    ac_volts: [115 V, 230 V]
    dc_volts: [48 V]
    output_volts: [24 V]
    capacity: 40 W
    fits: [{models: [AF-*], maker: acme, volts: 24 V}]
  - model: AC-3
    kind: control
    description: Made-up rapid switch
    source: Made-up table 5
    function: rapid
    ac_volts: [230 V]
    output_volts: [24 V]
    capacity: 30 W
    withdrawn: true
  - {model: AB-1, kind: bracket, description: Made-up foot, source: Made-up table 6, fits: [{models: [AP-*]}]}
  - {model: AT-1, kind: torque_arm, description: Made-up arm, source: Made-up table 6, fits: [{models: [AF-06]}]}
  - {model: AK-1, kind: coupling, description: Made-up coupling, source: Made-up table 6, torque: 50 Nm, max_bore: 30 mm}

withdraw: ["acme:AP-20:90V"]
