# Type 09 is a housed clutch with no brake. What it shares with the other type is in combibox.yaml
# and combibox-dimensions.yaml.
format_version: 1
maker: keb
family: Combibox 09

# Size, type, design. Only designs 360, 370 and 670 have a row for size 11.
models: [
  06.09.360, 06.09.370, 06.09.440, 06.09.490, 06.09.520, 06.09.570, 06.09.580, 06.09.620, 06.09.630, 06.09.670,
  07.09.360, 07.09.370, 07.09.440, 07.09.490, 07.09.520, 07.09.570, 07.09.580, 07.09.620, 07.09.630, 07.09.670,
  08.09.360, 08.09.370, 08.09.440, 08.09.490, 08.09.520, 08.09.570, 08.09.580, 08.09.620, 08.09.630, 08.09.670,
  09.09.360, 09.09.370, 09.09.440, 09.09.490, 09.09.520, 09.09.570, 09.09.580, 09.09.620, 09.09.630, 09.09.670,
  10.09.360, 10.09.370, 10.09.440, 10.09.490, 10.09.520, 10.09.570, 10.09.580, 10.09.620, 10.09.630, 10.09.670,
  11.09.360, 11.09.370, 11.09.670,
]

tables:
  - source: KEBCO Combibox catalog, Sizing and Selection
    rows:
      "*": {roles: [clutch]}
      "*.360": {description: "Friction clutch module, shaft in and out"}
      "*.370": {description: "Friction clutch module on feet, shaft in and out"}
      "*.440": {description: "Friction clutch module, C-face bore in, shaft out"}
      "*.490": {description: "Friction clutch module, shaft in, C-face bore out"}
      "*.520": {description: "Friction clutch module, C-face bore in and out"}
      "*.570": {description: "Friction clutch module, shaft in, C-face shaft out"}
      "*.580": {description: "Friction clutch module on feet, shaft in, C-face shaft out"}
      "*.620": {description: "Friction clutch module, shaft in, bore out"}
      "*.630": {description: "Friction clutch module on feet, shaft in, bore out"}
      "*.670": {description: "Friction clutch module, C-face bore in, C-face shaft out"}
