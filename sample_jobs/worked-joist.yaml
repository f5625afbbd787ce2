# A published floor joist, first with the Southern Pine values withdrawn in 2013 and then with today's, where it fails.
project: {name: Southern Pine floor joists, number: EX-02, date: 2026-12-21}
design: {code: NDS 2018, loads: ASCE 7-16}
members:
  - &joist
    id: J1
    title: Joists as published
    type: beam
    material: {base: SP No.2, Fb: 1050 psi, E: 1600 ksi}
    size: 2x10
    spacing: 16 in
    spans: [14 ft]
    bracing: {top: continuous}
    self_weight: false
    shear_reduction: false
    loads:
      - {D: 12 psf, L: 40 psf}
  - {<<: *joist, id: J2, title: With current design values, material: SP No.2}
