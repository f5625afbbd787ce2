# A porch beam whose overhang and wind lift its far end. The size is left to the program.
project: {name: Porch beam with an overhang, number: EX-06, date: 2026-12-21}
design: {code: NDS 2018, loads: ASCE 7-16}
members:
  - id: B1
    title: Porch roof beam
    type: beam
    material: 24F-V8 DF/DF
    size: auto
    limits: {width: 3.5 in, max_depth: 16 in}
    spans: [14 ft, 4 ft]
    supports: [pin, pin, free]
    bearing: [3.5 in, 5.5 in]
    bracing: {top: 2 ft}
    deflection: {live: L/240, total: L/180}
    loads:
      - {D: 10 psf, S: 30 psf, W: -42 psf, width: 7 ft}
      - {S: [0 plf, 140 plf], from: 6 ft, to: 14 ft, note: Drift}
      - {D: 150 lb, S: 300 lb, at: 18 ft, note: Fascia beam}
