# A two-storey house, 28 ft by 36 ft, from the snow on its roof down to its posts and a footing.
project:
  name: Example two-storey house
  number: 26-100
  client: Example Client
  location: 2 Example Lane, Example Town
  engineer: Example Engineer
  checker: Example Checker
  firm: house/firm.yaml
  revisions:
    - {rev: A, date: 2026-12-21, by: EE, note: Permit set}
design: {code: NDS 2018, loads: ASCE 7-16, method: ASD}

notes:
  - title: Scope
    text: |
      Gravity framing of a two-storey house over a basement, 28 ft by 36 ft, with a 6:12 roof on a ridge beam and a
      deck on one side. Wind is checked on the rafters and the studs as components.

      - Rafters, joists and studs are the same on both sides of the centre line, so one of each is designed.
      - The posts on the centre line stack, with full-depth squash blocks through each floor.
      - **Not in this package:** shear walls and diaphragms, post caps and their uplift ties, joist and rafter hangers,
        and concrete design. The reactions for them are on each member's sheets.
    figures:
      - {file: house/sections.png, caption: Framing and member marks}

load_sets:
  roof: {D: 15 psf, Lr: 20 psf, S: S1.p_s, note: Shingles and a vaulted ceiling}
  bedroom floor: {D: 12 psf, L: 30 psf, note: Sleeping areas}
  living floor: {D: 12 psf, L: 40 psf, note: Living areas}
  deck: {D: 10 psf, L: 60 psf, S: S1.p_g, note: 1.5 times the live load of the room served}

members:
  - id: S1
    group: Loads
    title: Roof snow load
    type: calc
    given:
      p_g: {value: 40 psf, note: Ground snow load, ref: Building official}
      C_e: {value: 1.0, note: Exposure factor, ref: ASCE 7-16 Table 7.3-1}
      C_t: {value: 1.1, note: Thermal factor of a ventilated roof, ref: ASCE 7-16 Table 7.3-2}
      I_s: {value: 1.0, note: Importance factor, ref: ASCE 7-16 Table 1.5-2}
      C_s: {value: 1.0, note: Slope factor of shingles at 6:12, ref: ASCE 7-16 Fig. 7.4-1}
    steps:
      - {let: p_f = 0.7*C_e*C_t*I_s*p_g, ref: ASCE 7-16 Eq. 7.3-1, note: Flat roof snow load}
      - {let: p_bal = C_s*p_f, ref: ASCE 7-16 Eq. 7.4-1, note: Balanced snow load}
      - {let: p_unb = I_s*p_g, ref: ASCE 7-16 7.6.1, note: Unbalanced load on the leeward rafters}
      - {let: "p_s = max(p_bal, p_unb)", note: "Design load, taken on both slopes at once"}

  - id: V1
    group: Loads
    title: Wind pressure on components
    type: calc
    given:
      V: {value: 110 mph, note: Basic wind speed, ref: Building official}
      K_z: {value: 0.70, note: Exposure B, ref: ASCE 7-16 Table 26.10-1}
      K_zt: {value: 1.0, note: Level site, ref: ASCE 7-16 26.8}
      K_d: {value: 0.85, note: Directionality, ref: ASCE 7-16 Table 26.6-1}
      GC_pi: {value: 0.18, note: Enclosed building, ref: ASCE 7-16 Table 26.13-1}
      GC_p_r: {value: -1.5, note: "Roof suction, assumed for a rafter's area"}
      GC_p_w: {value: -1.3, note: "Wall suction, assumed for a stud's area"}
    steps:
      - let: q_h = 0.00256*K_z*K_zt*K_d*V**2
        assumes: {V: mph}
        unit: psf
        ref: ASCE 7-16 Eq. 26.10-1
        note: Velocity pressure
      - {let: p_r = q_h*(GC_p_r - GC_pi), ref: ASCE 7-16 Eq. 30.3-1, note: On the roof}
      - {let: p_w = q_h*(GC_p_w - GC_pi), ref: ASCE 7-16 Eq. 30.3-1, note: On the walls}

  - id: R1
    group: Roof
    title: Rafters
    type: beam
    material: DF-L No.2
    size: 2x12
    spacing: 24 in
    slope: 6:12
    spans: [1'-6", 14 ft]
    supports: [free, pin, pin]
    bearing: [5.5 in, 2 in]
    bracing: {top: continuous, bottom: continuous}
    shear_reduction: false
    deflection: {live: L/180, total: L/120}
    notes: The rafters sit on a bevelled plate at A, with no notch, and in sloped hangers at B.
    loads:
      - {set: roof}
      - {W: V1.p_r}

  - id: K1
    group: Roof
    title: Rafter tie-down screw
    type: connection
    fastener: {kind: lag, diameter: 1/4 in, length: 6 in}
    main: {material: DF-L, thickness: 11.25 in}
    side: {material: DF-L, thickness: 3 in}
    spacing: 24 in
    passes_on: false
    notes: One screw at each rafter, driven up through the top plates.
    loads:
      - {reaction: R1.A, direction: uplift}

  - id: RB1
    group: Roof
    title: Ridge beam
    type: beam
    material: 24F-V8 DF/DF
    size: 5-1/8 x 16-1/2
    spans: [18 ft, 18 ft]
    bearing: [5.5 in, 7.5 in, 5.5 in]
    bracing: {top: 2 ft}
    shear_reduction: false
    deflection: {live: L/360, total: L/240}
    loads:
      - {reaction: R1.B, note: North slope}
      - {reaction: R1.B, note: South slope}

  - id: C1
    group: Second storey
    title: Centre post under the ridge
    type: column
    material: Combination 2 DF L2
    size: 5-1/8 x 7-1/2
    height: 14'-6"
    loads: [{reaction: RB1.B}]

  - &gable-post
    id: C2
    group: Second storey
    title: West gable post
    type: column
    material: DF-L No.1
    size: 6x6
    height: 14'-6"
    loads: [{reaction: RB1.A}, {W: V1.p_w, width: 16 in}]

  - <<: *gable-post
    id: C3
    title: East gable post
    loads: [{reaction: RB1.C}, {W: V1.p_w, width: 16 in}]

  - &studs
    id: W2
    group: Second storey
    title: Upper wall studs
    type: column
    material: DF-L Stud
    size: 2x6
    spacing: 16 in
    height: 8 ft
    unbraced: {weak: continuous}
    deflection: L/240
    sill: DF-L No.2
    loads:
      - {reaction: R1.A}
      - {D: 80 plf, direction: axial, note: Siding and finishes}
      - {W: V1.p_w}
      - {W2: V1.p_w, note: Without the roof's uplift}

  - id: J2
    group: Second floor
    title: Bedroom floor joists
    type: beam
    material: TJI 210
    size: 11-7/8
    spacing: 16 in
    spans: [14 ft]
    bearing: [3.5 in, 2.5 in]
    bracing: {top: continuous}
    deflection: {live: L/480}
    loads: [{set: bedroom floor}]

  - id: FB1
    group: Second floor
    title: Centre floor beam
    type: beam
    material: 24F-V8 DF/DF
    size: auto
    limits: {width: 5.125 in, max_depth: 18 in}
    spans: [18 ft, 18 ft]
    bearing: [5.5 in, 7.5 in, 5.5 in]
    bracing: {top: 16 in}
    loads:
      - {reaction: J2.B, note: North joists}
      - {reaction: J2.B, note: South joists}
      - {D: 60 plf, note: Partition above}

  - id: C4
    group: First storey
    title: Centre post
    type: column
    material: DF-L No.1
    size: 6x8
    height: 9 ft
    loads: [{reaction: C1.A}, {reaction: FB1.B}]

  - &end-post
    id: C5
    group: First storey
    title: West end post
    type: column
    material: DF-L No.1
    size: 6x6
    height: 9 ft
    sill: DF-L No.2
    loads: [{reaction: C2.A}, {reaction: FB1.A}, {W: V1.p_w, width: 16 in}]

  - <<: *end-post
    id: C6
    title: East end post
    loads: [{reaction: C3.A}, {reaction: FB1.C}, {W: V1.p_w, width: 16 in}]

  - <<: *studs
    id: W1
    group: First storey
    title: Lower wall studs
    height: 9 ft
    loads:
      - {reaction: W2.A}
      - {reaction: J2.A}
      - {D: 90 plf, direction: axial, note: Siding and finishes}
      - {W: V1.p_w}
      - {W2: V1.p_w, note: Without the roof's uplift}

  - id: H1
    group: First storey
    title: Deck door header
    type: beam
    material: Microllam 2.0E
    size: (2) 1-3/4 x 9-1/2
    spans: [8'-3"]
    bearing: 3 in
    bracing: {top: 16 in, bottom: supports}
    notes: Each end bears on two jack studs, which stand on the foundation wall.
    loads:
      - {reaction: W2.A}
      - {reaction: J2.A}

  - id: J1
    group: First floor
    title: Living floor joists
    type: beam
    material: DF-L No.2
    size: 2x12
    spacing: 16 in
    spans: [14 ft]
    bearing: [3.5 in, 2.25 in]
    bracing: {top: continuous}
    loads: [{set: living floor}]

  - id: G1
    group: First floor
    title: Basement girder
    type: beam
    material: DF-L No.1
    size: 6x12
    spans: [9 ft, 9 ft, 9 ft, 9 ft]
    bearing: [4 in, 5.5 in, 7.5 in, 5.5 in, 4 in]
    bracing: {top: 16 in}
    loads:
      - {reaction: J1.B, note: North joists}
      - {reaction: J1.B, note: South joists}

  - &basement-post
    id: C7
    group: Basement
    title: West basement post
    type: column
    material: DF-L No.2
    size: 6x6
    height: 7'-6"
    loads: [{reaction: G1.B}]

  - id: C8
    group: Basement
    title: Centre basement post
    type: column
    material: DF-L No.1
    size: 8x8
    height: 7'-6"
    loads: [{reaction: C4.A}, {reaction: G1.C}]

  - {<<: *basement-post, id: C9, title: East basement post, loads: [{reaction: G1.D}]}

  - id: F1
    group: Basement
    title: Soil pressure under the centre post
    type: calc
    given:
      P_D: {value: C8.A.D, note: Dead load}
      P_L: {value: C8.A.L, note: Live load}
      P_S: {value: C8.A.S, note: Snow load}
      B: {value: 4.75 ft, note: Side of the square footing}
      h: {value: 1 ft, note: Its thickness}
      gamma_c: {value: 150 pcf, note: Concrete}
      q_a: {value: 2000 psf, note: Allowable pressure of silty sand, ref: IBC Table 1806.2}
    steps:
      - {let: "P = P_D + max(P_L, P_S, 0.75*(P_L + P_S))", ref: ASCE 7-16 2.4.1, note: Worst gravity combination}
      - {let: q = P/B**2 + gamma_c*h, unit: psf, note: Soil pressure}
      - {check: q <= q_a, note: Soil pressure}

  - id: DJ1
    group: Deck
    title: Deck joists
    type: beam
    material: Hem-Fir No.2
    size: 2x10
    spacing: 16 in
    spans: [8'-6", 1'-6"]
    supports: [pin, pin, free]
    bearing: [1.5 in, 3.5 in]
    bracing: {top: continuous}
    shear_reduction: false
    service: &outdoors {moisture: wet, incised: true}
    loads: [{set: deck}]

  - id: K2
    group: Deck
    title: Deck ledger
    type: connection
    fastener: {kind: lag, diameter: 1/2 in, length: 5 in}
    main: {material: DF-L, thickness: 3.5 in, depth: 11.25 in, angle: 90, edge: 3.5 in}
    side: {material: Hem-Fir, thickness: 1.5 in, depth: 9.25 in, angle: 90, edge: 2.5 in}
    layout: {per_row: 2, spacing: 4.25 in, end: 4 in}
    spacing: 8 in
    service: {moisture: wet}
    loads: [{reaction: DJ1.A}]

  - id: DB1
    group: Deck
    title: Deck beam
    type: beam
    material: Hem-Fir No.2
    size: 4x12
    spans: [7 ft]
    bearing: 2.75 in
    bracing: {top: 16 in}
    service: *outdoors
    notes: Two such spans meet over the middle post.
    loads: [{reaction: DJ1.B}]

  - id: DP1
    group: Deck
    title: Middle deck post
    type: column
    material: Hem-Fir No.2
    size: 6x6
    height: 6 ft
    service: *outdoors
    loads: [{reaction: DB1.A}, {reaction: DB1.B}]
