designcheck: 1
type: coil_spring
kind: compression
title: Compression spring
family: Springs
method: >-
  A helix of round wire in torsion. Buckling, surge and the gaps between the coils follow EN 13906-1; the ends and fatigue
  follow Shigley.
include: [axial_coil, helix_sketch]

left_out:
  - the growth of the coil's diameter under load, and rubbing on a guide
  - {when: not given(free_length), text: "going solid and buckling, since no free length is given"}

assumptions:
  - when: by_standard
    text: The spring is taken to be preset by its maker, as that limit supposes.
  - when: given(free_length) and not guided and not given(seating)
    text: No seating is given, so both ends are taken to be held square between parallel faces that cannot shift.
  - when: given(free_length) and not guided and not can_buckle
    text: With this seating, a spring shorter than {stable_length} cannot buckle at any travel.
  - {when: guided, text: A rod or a bore keeps the spring from buckling.}
  - {when: stopped, text: "A stop keeps the spring from being pressed solid, in assembly too."}

variables:
  l: {symbol: L, kind: length}
  v: {symbol: ν, kind: ratio}

fields:
  active_coils: {kind: ratio, symbol: n, label: Active coils}
  ends:
    kind: choice
    label: Ends
    options: {plain: plain, plain_ground: plain and ground, closed: closed, closed_ground: closed and ground}
    synonyms: {open: plain, open_ground: plain_ground, squared: closed, squared_ground: closed_ground}
    default: closed_ground
  free_length: {kind: length, symbol: L_0, label: Free length, optional: true}
  seating: {kind: ratio, symbol: ν_s, label: Seating coefficient, min: 0.5, max: 2, default: 0.5, looser: lower}
  guided: {kind: flag, label: Guided against buckling, default: false, shown_when: given(free_length)}
  stopped: {kind: flag, label: Stopped short of solid, default: false, shown_when: given(free_length)}

require:
  - that: not given(free_length) or free_length > solid_length
    field: free_length
    message: the spring has no travel, since it is solid at {solid_length}
  - that: guided or not given(free_length) or working_modulus < material.elastic_modulus
    field: material
    message: the shear modulus must be less than the elastic modulus

headings: [Geometry, Force and travel, Stress, Stability, Vibration, Fatigue]

steps:
  working_coils: active_coils
  closing_force: 0
  closes_freely: true
  standard_share: 0.56
  shigley_share: material.coil_shear_share
  is_ground: ends in ('plain_ground', 'closed_ground')
  dead_coils: 0 if ends == 'plain' else 1 if ends == 'plain_ground' else 2
  total_coils:
    heading: Geometry
    source: Shigley, as reported
    symbol: n_t
    label: Total coils
    kind: ratio
    result: true
    formula: active_coils + dead_coils
  wire_length: pi * coil_diameter * total_coils
  solid_length:
    symbol: L_c
    label: Solid length
    kind: length
    result: true
    key: true
    formula: wire_diameter * total_coils if is_ground else wire_diameter * (total_coils + 1)
  working_length:
    heading: Force and travel
    source: Helix of round wire in torsion
    symbol: L_2
    label: Shortest working length
    kind: length
    result: true
    needs: [free_length]
    formula: free_length - spring_travel
  first_length:
    symbol: L_1
    label: Length in the first position
    kind: length
    result: true
    needs: [free_length]
    formula: free_length - first_travel
  solid_travel:
    symbol: s_c
    label: Travel to solid
    kind: length
    result: true
    needs: [free_length]
    formula: free_length - solid_length
  solid_force: {symbol: F_c, label: Force when solid, kind: force, result: true, formula: rate * solid_travel}
  solid_stress:
    heading: Stress
    source: Helix of round wire in torsion
    symbol: τ_c
    label: Uncorrected shear stress when solid
    kind: stress
    result: true
    formula: solid_force * twist_stress
  corrected_solid_stress: {symbol: τ_kc, label: Corrected shear stress when solid, kind: stress, formula: stress_factor * solid_stress}
  judged_solid_stress:
    symbol: "τ_c,d"
    label: Stress held against the limit when solid
    kind: stress
    formula:
      - {when: by_standard, formula: solid_stress}
      - formula: corrected_solid_stress
  # Going solid is no load in service: the spring only must not take a set.
  solid_limit:
    source: Material's strength over the safety factor, or as stated
    symbol: "τ_c,adm"
    label: Stress allowed when solid
    kind: stress
    formula:
      - {when: by_statement, formula: allowable_stress}
      - {when: by_standard, formula: standard_limit}
      - {when: by_shigley, formula: shigley_limit}
      - {when: has_yield, formula: material.yield_strength / sqrt(3)}
      - formula: material.shear_allowable
  least_gaps:
    heading: Geometry
    source: EN 13906, as reported
    symbol: S_a
    label: Least sum of the gaps between the coils
    kind: length
    formula: (1.5 if given(fatigue) else 1) * active_coils * (0.0015 * coil_diameter**2 / wire_diameter + 0.1 * wire_diameter)
  pitch:
    source: Elementary geometry
    symbol: p
    label: Pitch of the active coils
    kind: length
    formula: solid_travel / active_coils + wire_diameter
  equivalent_stress:
    heading: Stress
    source: Von Mises' criterion
    symbol: σ_v
    label: Equivalent stress
    kind: stress
    formula: sqrt(3) * judged_stress
  allowed_demand: equivalent_stress

  modulus_ratio:
    heading: Stability
    source: EN 13906, as reported
    symbol: g
    label: Ratio of the moduli
    kind: ratio
    formula: working_modulus / material.elastic_modulus
  pivoted_length: pi * coil_diameter * sqrt((1 - modulus_ratio) / (0.5 + modulus_ratio))
  # Of a spring of free length l and seating v that is slender enough to buckle.
  critical_travel(l, v):
    symbol: s_K
    label: Travel at which it buckles
    kind: length
    formula: l * (1 - sqrt(1 - (pivoted_length / (v * l))**2)) / (2 * (1 - modulus_ratio))
  stable_length:
    symbol: L_K
    label: Longest spring that cannot buckle
    kind: length
    formula: pivoted_length / seating
  can_buckle: not guided and (not given(free_length) or free_length > stable_length)
  buckling_travel:
    symbol: s_K
    label: Travel at which it buckles
    kind: length
    result: true
    better: higher
    needs: [free_length]
    when: can_buckle
    formula: critical_travel(free_length, seating)
  # A longer spring buckles sooner, so this one is the best case.
  shortest_length:
    symbol: "L_0,min"
    label: Shortest free length that allows the travel
    kind: length
    formula: solid_length + spring_travel
  # Ground ends stand square, so only one is doubted.
  doubtful_seating: 0.7 if is_ground else 1
  buckling_use: spring_travel / critical_travel(free_length, seating) if given(free_length) and can_buckle else 0
  service_use: max(judged_stress / static_limit, buckling_use)

  plotted_travel: max(solid_travel, spring_travel) if given(free_length) else spring_travel
  drawn_length: free_length if given(free_length) else 1.3 * solid_length + spring_travel
  drawn_coils: min(total_coils, 60)
  end_turns: dead_coils / 2
  end_rise: wire_diameter / 2 if is_ground else wire_diameter
  drawn_pitch: (drawn_length - wire_diameter - dead_coils * end_rise) / (drawn_coils - dead_coils)
  advance(u): >
    wire_diameter / 2 + end_rise * (min(u, end_turns) + max(u - drawn_coils + end_turns, 0))
    + drawn_pitch * min(max(u - end_turns, 0), drawn_coils - dead_coils)

rules:
  travel:
    label: Travel before the coils touch
    needs: [free_length]
    demand: spring_travel
    limit: solid_travel
  solid_stress:
    label: Shear stress when solid
    when: not stopped
    needs: [free_length]
    demand: judged_solid_stress
    limit: solid_limit
    kind: stress
    advice: ["Pressed solid, it would take a set. If a stop prevents that, write stopped: true."]
  buckling:
    label: Buckling
    when: can_buckle
    needs: [free_length]
    asked_by: [seating]
    demand: spring_travel
    limit: buckling_travel / service_safety
    kind: length
    advice: ["If a rod or a bore guides the spring, write guided: true."]

validity:
  # The default seating is the most favourable, so a pass must not rest on it unseen.
  unstated_seating:
    label: With no seating given, no buckling on a seat that tilts either
    when: >
      given(free_length) and not given(seating) and not guided and free_length > pivoted_length / doubtful_seating
      and buckling_use * service_safety <= 1
    demand: spring_travel
    limit: critical_travel(free_length, doubtful_seating) / service_safety
    kind: length
    quiet: true
    advice: ["Whether it buckles depends on its ends. Give seating (0.5 if both are held square, 0.7 if one can tilt, 1 if both can or one can shift), or guided: true."]
  unstated_length:
    label: With no free length given, no buckling at the shortest one
    when: >
      not given(free_length) and not guided and given(material.elastic_modulus)
      and working_modulus < material.elastic_modulus and shortest_length > stable_length
    demand: spring_travel
    limit: critical_travel(shortest_length, seating)
    kind: length
    quiet: true
    advice: ["It buckles whatever its free length. If a rod or a bore guides the spring, write guided: true."]
  coil_gaps:
    label: The coils keep the gaps of EN 13906-1
    when: given(free_length) and spring_travel <= solid_travel
    demand: spring_travel + least_gaps
    limit: solid_travel
    kind: length
    advice: ["So near to solid, some coils touch and the rate rises."]
  flat_coils:
    label: Pitch within 0.7 of the coil's diameter
    when: given(free_length)
    demand: pitch
    limit: 0.7 * coil_diameter
    quiet: true

sketch:
  - {draw: line, style: axis, points: [[0, 0], [drawn_length, 0]]}
  - {draw: line, style: thin, points: [[0, -0.6 * outside_diameter], [0, 0.6 * outside_diameter]]}
  - {draw: line, style: thin, points: [[drawn_length, -0.6 * outside_diameter], [drawn_length, 0.6 * outside_diameter]]}
  - {draw: support, style: clamp, point: [0, 0], side: left}
  - {draw: arrow, point: [drawn_length, 0], direction: [-1, 0], value: spring_force}
  - {draw: dimension, points: [[0, -coil_radius], [drawn_length, -coil_radius]], value: free_length, side: below}
  - {draw: dimension, points: [[0, -outside_diameter / 2], [0, outside_diameter / 2]], value: outside_diameter, side: left}

starter:
  material: A401
  wire_diameter: 3 mm
  outer_diameter: 24 mm
  active_coils: 5.5
  free_length: 48 mm
  force: 200 N

examples:
  - name: return-spring
    source: Shigley's example 10-1, as reported. Its force brings the wire to Shigley's limit, and unguided it would buckle.
    component:
      material: A228
      wire_diameter: 0.037 in
      mean_diameter: 0.4 in
      active_coils: 10.5
      ends: closed
      guided: true
      force: 6.46 lbf
    results: {rate: 4.13 lbf/in, solid_length: 0.5 in, corrected_stress: 146 ksi, spring_travel: 1.56 in}
    tolerance: 0.4 %
    verdict: pass
  - name: slender-spring
    source: A data sheet of Ferroflex, as reported.
    component:
      material: {elastic_modulus: 206 GPa, shear_modulus: 81.5 GPa, tensile_strength: 2050 MPa}
      wire_diameter: 0.8 mm
      mean_diameter: 10 mm
      active_coils: 18.5
      free_length: 96.5 mm
      seating: 0.5
      force: 10 N
    results: {rate: 0.2256 N/mm, buckling_travel: 12.38 mm}
    tolerance: 0.4 %
    verdict: fail
