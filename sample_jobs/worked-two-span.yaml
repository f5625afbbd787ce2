# StructSuite's example of a glulam over two spans, and then with the patterns and stability that it leaves out.
project: {name: Two-span glulam girder, number: EX-05, date: 2026-12-21}
design: {code: NDS 2024, loads: ASCE 7-22}
members:
  - &girder
    id: B1
    title: Girder as published
    type: beam
    material: 24F-1.8E
    size: 5-1/8 x 15
    spans: [18 ft, 18 ft]
    bracing: {top: continuous, bottom: continuous}
    self_weight: false
    shear_reduction: false
    pattern: false
    volume_factor_length: span
    loads:
      - {D: 20 psf, L: 30 psf, width: 11 ft}
  - {<<: *girder, id: B2, title: With an assumed stability factor, factors: {C_L: 0.9}}
  - <<: *girder
    id: B3
    title: Patterned, with the bottom edge unbraced
    bracing: {top: continuous}
    pattern: true
    volume_factor_length: zero_moment
