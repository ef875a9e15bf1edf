# The maker, its parts and every figure in this folder are MADE UP. The folder uses each field of the format.
format_version: 1
maker: acme
maker_name: Acme Drives (made up)

tables:
  - source: Made-up general notes
    rows:
      "*":
        min_ambient: 14 °F
        max_ambient: 40 °C
        cautions: [Keep oil away.]
