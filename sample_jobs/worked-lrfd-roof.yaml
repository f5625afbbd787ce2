# A published LRFD roof beam. The source uses C_D, where LRFD takes K_F, phi and lambda.
project: {name: Glulam roof beam by LRFD, number: EX-03, date: 2026-12-21}
design: {code: NDS 2018, loads: ASCE 7-16, method: LRFD}
members:
  - &roof
    id: B1
    title: Roof beam as published
    type: beam
    material: 24F-V4 DF/DF
    size: 6-3/4 x 24
    spans: [30 ft]
    bearing: 6 in
    bracing: {top: continuous}
    self_weight: 35 plf
    deflection: {live: L/240, total: L/180}
    loads:
      - {D: 15 psf, S: 30 psf, width: 8 ft}
  - {<<: *roof, id: B2, title: Braced at its supports only, bracing: {top: supports}}
