# The glulam header of a Medeek Design beam report. It fails, and the package says so.
project: {name: Garage door header, number: EX-01, date: 2026-12-21}
design: {code: NDS 2015, loads: ASCE 7-10}
members:
  - &header
    id: B1
    title: Header as published
    type: beam
    material: 24F-V4 DF/DF
    size: 3-1/8 x 12
    spans: [12'-3"]
    bearing: 3 in
    bracing: {top: 4 ft}
    load_duration: {L: 1.15}    # the source takes its live load as snow
    loads:
      - {D: 750 plf, L: 250 plf}
  - {<<: *header, id: B2, title: With the full shear at the support, shear_reduction: false}
  - {<<: *header, id: B3, title: With the code's duration factor for live load, load_duration: {}}
