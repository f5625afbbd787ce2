# Snow, wind and seismic loads for a small shop, and a rafter that takes its snow whole.
project:
  name: Site loads
  date: 2026-01-15
design:
  code: IBC 2021
  risk_category: II

load_sets:
  roof:
    D: {Shingles: 3 psf, Sheathing: 2 psf, Rafters: 3 psf, Insulation and ceiling: 4 psf}

members:
  - id: S1
    type: snow
    title: Roof snow
    p_g: 35 psf
    terrain: C
    roof_exposure: partial
    thermal: ventilated
    slope: 4:12
    eave_to_ridge: 14 ft
    framing: rafters
    step: {height: 5 ft, upper: 40 ft, lower: 28 ft}   # a taller building along one eave

  - id: W1
    type: wind
    title: Wind
    V: 115 mph
    exposure: C
    enclosure: enclosed
    building: {width: 28 ft, length: 30 ft, eave: 10 ft, slope: 4:12, roof: gable}
    components:
      rafter: {zone: 2, span: 14 ft, width: 16 in}
      stud: {zone: 5, span: 10 ft, width: 16 in}
    levels: {roof: 10 ft}
    resolved: {level_force: The lateral system is in a separate package}

  - id: E1
    type: seismic
    title: Seismic
    S_S: 0.9
    S_1: 0.3
    site_class: default
    levels:
      roof:
        height: 10 ft
        weight:
          - {set: roof, area: 840 ft^2}
          - {name: Upper half of the walls, weight: 10 psf, length: 116 ft, height: 5 ft}
    resolved: {level_force: The lateral system is in a separate package}

  - id: R1
    type: beam
    title: Rafter whose eave is at the taller building
    material: DF-L No.2
    size: 2x10
    spans: [14 ft]
    spacing: 16 in
    slope: 4:12
    bearing: 3.5 in
    bracing: {top: continuous}
    loads:
      - {set: roof}
      - {Lr: 20 psf, reduce: {area: 19 ft^2, rise: 4 in}}
      - {snow: S1, step: A}      # balanced, unbalanced, and the drift against the step at support A
