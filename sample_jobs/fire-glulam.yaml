# An exposed glulam with a one-hour rating, after example 1 of AWC Technical Report 10.
project: {name: Fire-rated glulam, number: EX-11, date: 2026-12-21}
design: {code: NDS 2018, loads: ASCE 7-16}
members:
  - id: B1
    title: Exposed floor beam
    type: beam
    material: 24F-V4 DF/DF
    size: 6-3/4 x 13-1/2
    spans: [18 ft]
    bearing: 5.5 in
    bracing: {top: continuous}
    self_weight: false
    fire: {rating: 1 h, sides: 3}
    loads:
      - {D: 25 psf, L: 100 psf, width: 6 ft}
