# A deck ledger, lagged to the rim of the house. Each connection is one pair of lag screws.
project:
  name: Example house, deck ledger
  number: 26-105
  client: Example Client
  date: 2026-12-21
design: {code: NDS 2018, loads: ASCE 7-16, method: ASD}
members:
  - id: K1
    title: Deck ledger to rim beam
    type: connection
    fastener: {kind: lag, diameter: 1/2 in, length: 5 in}
    main: {material: DF-L, thickness: 3.5 in, depth: 9.25 in, angle: 90, edge: 2.5 in}
    side: {material: Hem-Fir, thickness: 1.5 in, depth: 9.25 in, angle: 90, edge: 2.5 in}
    layout: {per_row: 2, spacing: 4.25 in, end: 4 in}
    spacing: 12 in
    service: {moisture: wet}
    loads:
      - {D: 10 psf, L: 60 psf, width: 3 ft, note: Half of the 6 ft deck}
      - {W: 120 plf, direction: withdrawal, note: Deck pulling away from the house}
