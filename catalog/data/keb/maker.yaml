format_version: 1
maker: keb
maker_name: KEB

tables:
  - source: KEBCO Combibox catalog, Service Lifetime
    rows:
      "*": {min_service_factor: 2, engagements_per_cycle: 2}
