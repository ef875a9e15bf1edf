# Warner Electric foot brackets. An MPB takes one and an MPC two.
format_version: 1
maker: warner

accessories:
  - model: MPB-2B
    kind: bracket
    description: Foot bracket for MPB2 and MPC2
    source: Warner Electric particle catalog, optional mounting bracket
    fits: [{models: ["MPB2-*", MPC2-1]}]
  - model: MPB-15B
    kind: bracket
    description: Foot bracket for MPB and MPC sizes 15 and 25
    source: Warner Electric particle catalog, optional mounting bracket
    fits: [{models: ["MPB15-*", "MPB25-*", "MPC15-*", "MPC25-*"]}]
  - model: MPB-70B
    kind: bracket
    description: Foot bracket for MPB70 and MPC70
    source: Warner Electric particle catalog, optional mounting bracket
    fits: [{models: ["MPB70-*", MPC70]}]
  - model: MPB-120B
    kind: bracket
    description: Foot bracket for MPB120 and MPC120
    source: Warner Electric particle catalog, optional mounting bracket
    fits: [{models: ["MPB120-*", MPC120]}]
  - model: MPB-240B
    kind: bracket
    description: Foot bracket for MPB240 and MPC240
    source: Warner Electric particle catalog, optional mounting bracket
    fits: [{models: ["MPB240-*", MPC240]}]
