# An office floor of CLT, checked as a strip one foot wide, with a limit on creep and an hour's fire from below.
project: {name: CLT floor panel, number: EX-10, date: 2026-12-21}
design: {code: NDS 2018, loads: ASCE 7-16}
members:
  - id: P1
    title: Office floor panel
    type: beam
    material: CLT E1
    size: 5-ply
    spans: [15 ft]
    deflection: {long_term: L/240}
    fire: {rating: 1 h}
    loads:
      - {D: 30 psf, note: Topping and finishes}
      - {L: 65 psf, note: Office with partitions}
