# StructSuite's example of a simply supported glulam.
project: {name: Simple glulam floor beam, number: EX-04, date: 2026-12-21}
design: {code: NDS 2024, loads: ASCE 7-22}
members:
  - id: B1
    title: Floor beam as published
    type: beam
    material: 24F-1.8E
    size: 5-1/8 x 15
    spans: [16 ft]
    bracing: {top: continuous}
    self_weight: false
    shear_reduction: false
    loads:
      - {D: 24 psf, L: 40 psf, width: 12'-6"}
