# Type 10 is a clutch and a brake that share one armature. What it shares with the other type is in combibox.yaml
# and combibox-dimensions.yaml.
format_version: 1
maker: keb
family: Combibox 10

# Size, type, design. Only designs 360, 370 and 670 have a row for size 11.
models: [
  06.10.360, 06.10.370, 06.10.440, 06.10.490, 06.10.520, 06.10.570, 06.10.580, 06.10.620, 06.10.630, 06.10.670,
  07.10.360, 07.10.370, 07.10.440, 07.10.490, 07.10.520, 07.10.570, 07.10.580, 07.10.620, 07.10.630, 07.10.670,
  08.10.360, 08.10.370, 08.10.440, 08.10.490, 08.10.520, 08.10.570, 08.10.580, 08.10.620, 08.10.630, 08.10.670,
  09.10.360, 09.10.370, 09.10.440, 09.10.490, 09.10.520, 09.10.570, 09.10.580, 09.10.620, 09.10.630, 09.10.670,
  10.10.360, 10.10.370, 10.10.440, 10.10.490, 10.10.520, 10.10.570, 10.10.580, 10.10.620, 10.10.630, 10.10.670,
  11.10.360, 11.10.370, 11.10.670,
]

tables:
  - source: KEBCO Combibox catalog, Sizing and Selection
    rows:
      "*": {roles: [clutch_brake]}
      "*.360": {description: "Friction clutch-brake module, shaft in and out"}
      "*.370": {description: "Friction clutch-brake module on feet, shaft in and out"}
      "*.440": {description: "Friction clutch-brake module, C-face bore in, shaft out"}
      "*.490": {description: "Friction clutch-brake module, shaft in, C-face bore out"}
      "*.520": {description: "Friction clutch-brake module, C-face bore in and out"}
      "*.570": {description: "Friction clutch-brake module, shaft in, C-face shaft out"}
      "*.580": {description: "Friction clutch-brake module on feet, shaft in, C-face shaft out"}
      "*.620": {description: "Friction clutch-brake module, shaft in, bore out"}
      "*.630": {description: "Friction clutch-brake module on feet, shaft in, bore out"}
      "*.670": {description: "Friction clutch-brake module, C-face bore in, C-face shaft out"}

  - source: KEBCO Combibox catalog, Additional Technical Data in S.I. units
    units: {brake_coil_power: W, brake_heat: W}
    rows:
      "06.*": {brake_coil_power: 12, brake_heat: 59}
      "07.*": {brake_coil_power: 16, brake_heat: 80}
      "08.*": {brake_coil_power: 21, brake_heat: 114}
      "09.*": {brake_coil_power: 28, brake_heat: 164}
      "10.*": {brake_coil_power: 38, brake_heat: 236}
      "11.*": {brake_coil_power: 50, brake_heat: 339}

  # The heading says seconds, and the line under the table says milliseconds.
  - source: KEBCO Combibox catalog, Switching Times, engagement time
    units: {brake_delay: ms}
    rows:
      "06.*": {brake_delay: 45}
      "07.*": {brake_delay: 50}
      "08.*": {brake_delay: 70}
      "09.*": {brake_delay: 150}
      "10.*": {brake_delay: 180}
      "11.*": {brake_delay: 210}
