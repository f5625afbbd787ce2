# A tension splice in a truss bottom chord: two 2x8 side pieces on a 4x8, with two rows of bolts each side of the joint.
project:
  name: Example barn, chord splice
  number: 26-104
  client: Example Client
  date: 2026-12-21
design: {code: NDS 2018, loads: ASCE 7-16, method: ASD}
members:
  - id: K1
    title: Bottom chord splice, each side of the joint
    type: connection
    fastener: {kind: bolt, diameter: 5/8 in}
    main: {material: DF-L No.1, thickness: 3.5 in, depth: 7.25 in}
    side: {material: DF-L No.1, thickness: 1.5 in, depth: 7.25 in}
    shear: double
    layout: {rows: 2, per_row: 3, spacing: 4 in, row_spacing: 3.25 in, end: 5 in, edge: 2 in}
    passes_on: false   # the force stays in the chord
    loads:
      - {D: 3600 lb, S: 5400 lb, note: Chord tension}
