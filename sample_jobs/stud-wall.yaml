# An exterior bearing wall. The roof comes in along its top, and the wind on its face.
project:
  name: Example house, exterior wall
  number: 26-103
  client: Example Client
  date: 2026-12-21
design: {code: NDS 2018, loads: ASCE 7-16, method: ASD}
members:
  - id: W1
    title: Exterior wall studs
    type: column
    material: SPF No.2
    size: 2x6
    spacing: 16 in
    height: 12 ft
    unbraced: {weak: continuous}   # sheathing outside, gypsum board inside
    deflection: L/240
    sill: SPF No.2
    loads:
      - {D: 360 plf, S: 640 plf, direction: axial, note: Roof}
      - {W: -320 plf, direction: axial, note: Roof uplift}
      - {W: -36 psf, note: Suction with the uplift}
      - {W2: 32 psf, note: Pressure with no uplift}
