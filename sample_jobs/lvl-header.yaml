# Two plies of LVL under a floor and two girder trusses, one of which stands close to a support.
project: {name: LVL header, number: EX-08, date: 2026-12-21}
design: {code: NDS 2018, loads: ASCE 7-16}
members:
  - id: H1
    title: Patio door header
    type: beam
    material: Microllam 2.0E
    size: (2) 1-3/4 x 11-7/8
    spans: [9'-6"]
    bearing: 4.5 in
    bracing: {top: 16 in}
    loads:
      - {D: 12 psf, L: 40 psf, width: 7 ft, note: Floor}
      - {D: 80 plf, note: Wall}
      - {D: 900 lb, S: 1800 lb, at: 10 in, note: Girder truss}
      - {D: 1100 lb, S: 2200 lb, at: 6 ft, note: Girder truss}
