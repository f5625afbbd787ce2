# A two-story house, 28 ft by 36 ft, from its site loads down to its footings.
# The site's values and the hardware's capacities are made up: take yours from the building official and the catalog.
project:
  name: Example two-story house
  number: 26-100
  client: Example Client
  location: 2 Example Lane, Example Town
  engineer: Example Engineer
  checker: Example Checker
  firm: house/firm.yaml
  revisions:
    - {rev: A, date: 2026-12-21, by: EE, note: Permit set}
design: {code: IBC 2021, method: ASD}

notes:
  - title: Scope
    text: |
      A two-story house on a slab, 28 ft by 36 ft, with a 6:12 roof on a ridge beam.

      - Rafters, joists and studs are the same on both sides of the center line, so one of each is designed.
      - The posts on the center line stack. The center post bears on the steel beam; the end posts bear on full-depth
        blocking beside it.
      - The middle 12 ft of each side wall is not counted as shear wall. It holds a door or a window up to 8 ft wide,
        under a header like H1. The middle 8 ft of each end wall holds a post, with a window on each side.
      - The roof is ventilated, so no ice dam load is taken on the eaves.
      - The slab ties the footings together, and the diaphragms take the studs' and the posts' wind reactions.
      - **Not in this package:** anchors in concrete, the steel beam's connections, the slab, the gable studs, king studs,
        and added wind on the eaves.

load_sets:
  roof:
    D: {Shingles and sheathing: 6 psf, Insulation and ceiling: 6 psf, Blocking and services: 3 psf}
    Lr: 20 psf
  floor:
    D: {Flooring and subfloor: 7 psf, Ceiling and services: 5 psf}
    L: 40 psf

members:
  - id: S1
    group: Site loads
    title: Roof snow
    type: snow
    p_g: 30 psf
    terrain: B
    roof_exposure: partial
    thermal: ventilated
    slope: 6:12
    eave_to_ridge: 15.5 ft
    framing: rafters

  - id: V1
    group: Site loads
    title: Wind
    type: wind
    V: 100 mph
    exposure: B
    enclosure: enclosed
    building: {width: 28 ft, length: 36 ft, eave: 18 ft, slope: 6:12, roof: gable}
    levels: {roof: 18 ft, floor: 9.5 ft}

  - id: E1
    group: Site loads
    title: Earthquake
    type: seismic
    S_S: 0.7
    S_1: 0.18
    site_class: C
    levels:
      roof:
        height: 18 ft
        weight:
          - {set: roof, area: 1250 ft^2}
          - {name: Rafters and ridge, weight: 2.5 psf, area: 1250 ft^2}
          - {name: Walls and gables, weight: 10 psf, length: 128 ft, height: 5.5 ft}
      floor:
        height: 9.5 ft
        weight:
          - {set: floor, area: 1008 ft^2}
          - {name: Partitions and joists, weight: 13 psf, area: 1008 ft^2}
          - {name: Walls, weight: 10 psf, length: 128 ft, height: 9 ft}

  - id: R1
    group: Roof
    title: Rafters
    type: beam
    material: DF-L No.2
    size: 2x12
    spacing: 24 in
    slope: 6:12
    spans: [14 ft]
    overhang: {left: 18 in}
    bearing: [3.5 in, 2 in]
    notch: {support: A, depth: 1.5 in, length: 0}
    bracing: {top: continuous, bottom: continuous}
    shear_reduction: false
    deflection: {live: L/240, total: L/180, overhang: none}
    loads:
      - {set: roof}
      - {snow: S1}               # balanced and unbalanced, for this rafter's slope
      - {wind: V1, zone: 2}      # suction and pressure, for its own effective area

  - {id: T1, group: Roof, title: Rafter ties, type: hardware, name: auto, family: ties,
     loads: [{reaction: R1.A, direction: uplift}]}
  - {id: HG1, group: Roof, title: Rafter hangers, type: hardware, name: auto, family: rafter hangers,
     loads: [{reaction: R1.B}]}

  - id: RB1
    group: Roof
    title: Ridge beam
    type: beam
    material: 24F-V8 DF/DF
    size: 5-1/8 x 15
    spans: [18 ft, 18 ft]
    bearing: [5.5 in, 7.5 in, 5.5 in]
    bracing: {top: 2 ft}
    shear_reduction: false
    loads: [{reaction: R1.B, times: 2, ridge: true}]

  - &cap {id: PC1, group: Roof, title: Center post cap, type: hardware, name: auto, family: post caps,
     loads: [{reaction: RB1.B}]}
  - {<<: *cap, id: PC2, title: West post cap, loads: [{reaction: RB1.A}]}
  - {<<: *cap, id: PC3, title: East post cap, loads: [{reaction: RB1.C}]}

  - id: C1
    group: Second story
    title: Center post
    type: column
    material: Combination 2 DF L2
    size: 5-1/8 x 7-1/2
    height: 14'-6"
    sill: none
    notes: It stands on the steel beam, over the post below.
    loads: [{reaction: RB1.B}]

  - &gable-post
    id: C2
    group: Second story
    title: West gable post
    type: column
    material: DF-L No.1
    size: 6x6
    height: 14'-6"
    sill: none
    deflection: L/240
    loads: [{reaction: RB1.A}, {wind: V1, zone: 4, width: 4 ft}]
  - {<<: *gable-post, id: C3, title: East gable post, loads: [{reaction: RB1.C}, {wind: V1, zone: 4, width: 4 ft}]}

  - &strap {id: T2, group: Second story, title: Center post straps, type: hardware, name: auto, family: ties,
     loads: [{reaction: C1.A, direction: uplift}]}
  - {<<: *strap, id: T3, title: West post strap, loads: [{reaction: C2.A, direction: uplift}]}
  - {<<: *strap, id: T4, title: East post strap, loads: [{reaction: C3.A, direction: uplift}]}

  - &studs
    id: W2
    group: Second story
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
      - {wind: V1, zone: 5}

  - id: J2
    group: Second floor
    title: Floor joists
    type: beam
    material: TJI 210
    size: 11-7/8
    spacing: 16 in
    spans: [14 ft]
    bearing: [3.5 in, 2.5 in]
    bracing: {top: continuous}
    deflection: {live: L/480}
    loads: [{set: floor}]

  - {id: HG2, group: Second floor, title: Joist hangers, type: hardware, name: auto, family: joist hangers,
     loads: [{reaction: J2.B}]}

  - id: FB1
    group: Second floor
    title: Center beam
    type: beam
    material: A992
    size: W10x22
    spans: [18 ft, 18 ft]
    bearing: [5.5 in, 7.5 in, 5.5 in]
    bracing: {top: 16 in, bottom: supports}
    notes: It has web stiffeners, and a brace of the bottom flange, over each post.
    loads:
      - {reaction: J2.B, times: 2}
      - {D: 60 plf, note: Partition above}
      - {reaction: C1.A, at: 18 ft}

  - id: C4
    group: First story
    title: Center post
    type: column
    material: DF-L No.1
    size: 6x8
    height: 8'-6"
    sill: none
    loads: [{reaction: FB1.B}]

  - &end-post
    id: C5
    group: First story
    title: West end post
    type: column
    material: DF-L No.1
    size: 6x6
    height: 8'-6"
    sill: DF-L No.2
    deflection: L/240
    loads: [{reaction: C2.A}, {reaction: FB1.A}, {wind: V1, zone: 4, width: 4 ft}]
  - <<: *end-post
    id: C6
    title: East end post
    loads: [{reaction: C3.A}, {reaction: FB1.C}, {wind: V1, zone: 4, width: 4 ft}]

  - <<: *studs
    id: W1
    group: First story
    title: Lower wall studs
    height: 8'-6"
    loads:
      - {reaction: W2.A}
      - {reaction: J2.A}
      - {D: 90 plf, direction: axial, note: Siding and finishes}
      - {wind: V1, zone: 5}

  - id: H1
    group: First story
    title: Patio door header
    type: beam
    material: Microllam 2.0E
    size: (2) 1-3/4 x 9-1/2
    spans: [8'-3"]
    bearing: 3 in
    bracing: {top: 16 in}
    loads: [{reaction: W2.A}, {reaction: J2.A}]

  - &jacks
    id: C7
    group: First story
    title: West jack studs
    type: column
    material: DF-L Stud
    size: (2) 2x6
    height: 6'-8"
    unbraced: {weak: continuous}
    sill: DF-L No.2
    loads: [{reaction: H1.A}]
  - {<<: *jacks, id: C8, title: East jack studs, loads: [{reaction: H1.B}]}

  - &across
    id: D1
    group: Lateral
    title: Roof, north-south
    type: diaphragm
    spans: [36 ft]
    depth: 28 ft
    sheathing: {thickness: 15/32 in, panel: OSB, nail: 8d}
    framing: DF-L No.2
    chord: &plates {size: (2) 2x6, splice: {fastener: 16d common, count: 8}}
    loads: [{W: V1.F_roof_across, E: E1.F_roof}]
  - <<: *across
    id: D2
    title: Floor, north-south
    sheathing: &subfloor {thickness: 19/32 in, panel: OSB, nail: 10d}
    loads: [{W: V1.F_floor_across, E: E1.F_floor}]
  - &along
    <<: *across
    id: D3
    title: Roof, east-west
    spans: [28 ft]
    depth: 36 ft
    loads: [{W: V1.F_roof_along, E: E1.F_roof}]
  - <<: *along
    id: D4
    title: Floor, east-west
    sheathing: *subfloor
    loads: [{W: V1.F_floor_along, E: E1.F_floor}]

  - &upper
    id: SW1
    group: Lateral
    title: West wall, upper
    type: shear_wall
    height: 8.5 ft
    layout: &gable [10 ft, {opening: 8 ft, height: 4 ft, sill: 3 ft}, 10 ft]
    sheathing: &panels {thickness: 7/16 in, panel: OSB, nail: 8d, edge: auto}
    framing: DF-L No.2
    studs: 16 in
    posts: (2) 2x6
    hold_down: &held {name: auto, family: hold-downs}
    collector: *plates
    sole_nails: {fastener: 16d common, spacing: 6 in}
    loads: [{reaction: D1.A}, &upper-gable {D: 130 plf, note: Wall and gable}]
  - {<<: *upper, id: SW2, title: "East wall, upper", loads: [{reaction: D1.B}, *upper-gable]}
  - &lower
    id: SW3
    group: Lateral
    title: West wall, lower
    type: shear_wall
    height: 9.5 ft
    layout: *gable
    sheathing: *panels
    framing: DF-L No.2
    studs: 16 in
    posts: (2) 2x6
    hold_down: *held
    collector: *plates
    anchor_bolts: {diameter: 5/8 in, spacing: 4 ft}
    above: SW1
    loads: [{reaction: D2.A}, &lower-gable {D: 100 plf, note: Wall}]
  - {<<: *lower, id: SW4, title: "East wall, lower", above: SW2, loads: [{reaction: D2.B}, *lower-gable]}
  - &upper-side
    <<: *upper
    id: SW5
    title: North wall, upper
    layout: &side [12 ft, {opening: 12 ft, height: 6.67 ft, sill: 0 ft}, 12 ft]
    loads: [{reaction: D3.A}, {reaction: R1.A}, &upper-siding {D: 100 plf, note: Wall}]
  - {<<: *upper-side, id: SW6, title: "South wall, upper", loads: [{reaction: D3.B}, {reaction: R1.A}, *upper-siding]}
  - &lower-side
    <<: *lower
    id: SW7
    title: North wall, lower
    layout: *side
    above: SW5
    loads: [{reaction: D4.A}, {reaction: J2.A}, *lower-gable]
  - <<: *lower-side
    id: SW8
    title: South wall, lower
    above: SW6
    loads: [{reaction: D4.B}, {reaction: J2.A}, *lower-gable]

  - &pad
    id: F1
    group: Footings
    title: Center pad
    type: footing
    size: auto
    thickness: 12 in
    f_c: 3000 psi
    bars: (6) No. 4
    soil: {allowable: 2000 psf, cover: 6 in}
    under: {post: 12 in, height: 8 in}
    loads: [{reaction: C4.A}]
  - &end-pad
    id: F2
    group: Footings
    title: West pad
    type: footing
    size: 36 x 36 in
    thickness: 12 in
    f_c: 3000 psi
    soil: &outside {allowable: 2000 psf, cover: 18 in}
    under: {post: 12 in, height: 2 ft}
    loads: [{reaction: C5.A}]
  - {<<: *end-pad, id: F3, title: East pad, loads: [{reaction: C6.A}]}

  - &strip
    id: WF1
    group: Footings
    title: West door jamb
    type: footing
    width: 18 in
    thickness: 8 in
    f_c: 3000 psi
    bars: (2) No. 4
    top_bars: (1) No. 4
    soil: *outside
    under: {wall: 8 in, height: 2 ft}
    restrained: true
    loads: [{reaction: W1.A}, {reaction: C7.A}]
  - {<<: *strip, id: WF6, title: East door jamb, loads: [{reaction: W1.A}, {reaction: C8.A}]}
  - {<<: *strip, id: WF2, title: West wall, loads: [{reaction: SW3.A}]}
  - {<<: *strip, id: WF3, title: East wall, loads: [{reaction: SW4.A}]}
  - {<<: *strip, id: WF4, title: North wall, top_bars: (2) No. 4, loads: [{reaction: SW7.A}]}
  - {<<: *strip, id: WF5, title: South wall, top_bars: (2) No. 4, loads: [{reaction: SW8.A}]}

key_plans:
  - title: Roof framing and upper walls
    file: house/roof.png
    marks:
      - {member: R1, x: 31%, y: 32%}
      - {member: T1, x: 31%, y: 8%}
      - {member: HG1, x: 31%, y: 45%}
      - {member: RB1, x: 69%, y: 46%}
      - {member: C1, x: 50%, y: 55%}
      - {member: PC1, x: 50%, y: 44%}
      - {member: C2, x: 19%, y: 55%}
      - {member: PC2, x: 19%, y: 44%}
      - {member: C3, x: 81%, y: 55%}
      - {member: PC3, x: 81%, y: 44%}
      - {member: W2, x: 50%, y: 19%}
      - {member: D1, x: 44%, y: 70%}
      - {member: D3, x: 58%, y: 70%}
      - {member: SW1, x: 8%, y: 28%}
      - {member: SW2, x: 93%, y: 28%}
      - {member: SW5, x: 75%, y: 8%}
      - {member: SW6, x: 75%, y: 92%}
  - title: Second floor framing, lower walls and footings
    file: house/floor.png
    marks:
      - {member: J2, x: 31%, y: 32%}
      - {member: HG2, x: 31%, y: 45%}
      - {member: FB1, x: 69%, y: 46%}
      - {member: C4, x: 50%, y: 53%}
      - {member: F1, x: 50%, y: 40%}
      - {member: C5, x: 20%, y: 53%}
      - {member: F2, x: 20%, y: 42%}
      - {member: C6, x: 80%, y: 53%}
      - {member: F3, x: 80%, y: 42%}
      - {member: W1, x: 50%, y: 20%}
      - {member: C7, x: 42%, y: 79%}
      - {member: C8, x: 58%, y: 79%}
      - {member: WF1, x: 40%, y: 91%}
      - {member: WF6, x: 60%, y: 91%}
      - {member: H1, x: 50%, y: 91%}
      - {member: D2, x: 44%, y: 70%}
      - {member: D4, x: 58%, y: 70%}
      - {member: SW3, x: 7%, y: 28%}
      - {member: WF2, x: 7%, y: 72%}
      - {member: SW4, x: 94%, y: 28%}
      - {member: WF3, x: 94%, y: 72%}
      - {member: SW7, x: 75%, y: 9%}
      - {member: WF4, x: 25%, y: 9%}
      - {member: SW8, x: 75%, y: 91%}
      - {member: WF5, x: 25%, y: 91%}
