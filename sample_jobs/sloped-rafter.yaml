# A rafter at 8:12 with a birdsmouth at the wall, under snow and wind in two directions.
project: {name: Sloped rafters, number: EX-07, date: 2026-12-21}
design: {code: NDS 2024, loads: ASCE 7-22}
members:
  - id: R1
    title: Common rafters
    type: beam
    material: Hem-Fir No.2
    size: 2x12
    spacing: 24 in
    spans: [12 ft]
    slope: 8:12
    bearing: 3.5 in
    bracing: {top: continuous, bottom: 8 ft}
    notch: {support: A, depth: 1.75 in, face: bottom, length: 0 in}
    deflection: {live: L/240, total: L/180}
    loads:
      - {D: 12 psf, Lr: 16 psf, S: 40 psf}
      - {W: -32 psf, W2: 16 psf, note: Suction and pressure}
