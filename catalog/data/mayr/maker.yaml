format_version: 1
maker: mayr
maker_name: Mayr

tables:
  - source: Mayr ROBA-contitorque catalog, Thermal design and Order example
    rows:
      "*":
        heat_averaging: mean
        order_code: "{model}/{bore}/{key}"
        key_codes: {din_6885_1: 6885-1, din_6885_3: 6885-3}
