designcheck: 1
type: coil_spring
kind: torsion
title: Torsion spring
family: Springs
method: A helix of round wire in uniform bending, with the stress factor of a curved bar. Straight legs are cantilevers.
include: [coil_wire, wire_bending_fatigue]

left_out:
  - bends in the legs
  - friction on the arbor, and the hysteresis that it causes
  - {when: not given(arbor_diameter), text: binding on an arbor}
  - resonance

assumptions:
  - The moment winds the coil tighter, and the body is supported against tipping.
  - when: by_standard
    text: The limit of EN 13906 for cold-coiled springs, a share of the tensile strength, is applied to the uncorrected stress.
  - when: by_shigley
    text: Shigley's limit, a share of the tensile strength, is applied to the stress on the inside of the coil.
  - {when: not has_legs, text: "No legs are given, so they are taken as rigid."}

variables:
  phi: {symbol: φ, kind: angle}

fields:
  body_coils: {kind: ratio, symbol: n_b, label: Coils of the body}
  leg_a: {kind: length, symbol: l_a, label: "Length of leg a, to its load", min: 0 mm, default: 0 mm}
  leg_b: {kind: length, symbol: l_b, label: "Length of leg b, to its load", min: 0 mm, default: 0 mm}
  moment: {kind: moment, symbol: M, label: Greatest working moment, min: 0 N*mm, also: [torque], gives_way_to: angle, hint: give it or angle}
  angle: {kind: angle, symbol: φ, label: "Greatest angle, from the free position", min: 0 deg, optional: true}
  min_moment: {kind: moment, symbol: M_1, label: Moment in the first position, min: 0 N*mm, optional: true, gives_way_to: min_angle}
  min_angle: {kind: angle, symbol: φ_1, label: Angle in the first position, min: 0 deg, optional: true}
  arbor_diameter: {kind: length, symbol: D_a, label: Diameter of the arbor, optional: true}
  rate_formula:
    kind: choice
    label: Rate
    options: {en_13906: "EN 13906, by bending alone", shigley: "Shigley, 6 % softer"}
    default: en_13906

require:
  - that: not given(min_moment) or min_moment <= spring_moment
    field: min_moment
    message: the first position lies beyond the second, where the moment is {spring_moment}
  - that: not given(min_angle) or min_angle <= rotation
    field: min_angle
    message: the first position lies beyond the second, where the angle is {rotation}

headings: [Geometry, Moment and rotation, Stress, Wound spring, Fatigue]

steps:
  has_first_position: given(min_moment) or given(min_angle)
  has_legs: given(leg_a) or given(leg_b)
  working_modulus: material.elastic_modulus
  plausible_share: 1
  wire_length: pi * coil_diameter * body_coils + (leg_a + leg_b if has_legs else 0)
  working_coils:
    heading: Geometry
    source: Elementary geometry
    symbol: n
    label: Active coils
    kind: ratio
    formula: body_coils + (leg_a + leg_b) / (3 * pi * coil_diameter) if has_legs else body_coils
  rate:
    heading: Moment and rotation
    source: Helix of round wire in bending
    symbol: k
    label: Rate
    kind: torsional_stiffness
    result: true
    key: true
    formula: >
      working_modulus * wire_diameter**4 / ((64 if rate_formula == 'en_13906' else 10.8 * 2 * pi) * coil_diameter * working_coils)
  moment_at(phi): {symbol: M, label: Moment, kind: moment, formula: rate * phi}
  spring_moment:
    symbol: M_2
    label: Greatest moment
    kind: moment
    result: true
    key: true
    formula: rate * angle if given(angle) else moment
  rotation:
    symbol: φ_2
    label: Greatest angle
    kind: angle
    result: true
    key: true
    formula: angle if given(angle) else moment / rate
  first_moment:
    symbol: M_min
    label: Least moment
    kind: moment
    result: true
    better: higher
    needs: [min_moment or min_angle]
    formula: rate * min_angle if given(min_angle) else min_moment
  first_rotation:
    symbol: φ_min
    label: Least angle
    kind: angle
    result: true
    needs: [min_moment or min_angle]
    formula: min_angle if given(min_angle) else min_moment / rate
  stroke: {symbol: φ_h, label: Stroke, kind: angle, result: true, formula: rotation - first_rotation}

  uncorrected_stress:
    heading: Stress
    source: Helix of round wire in bending
    symbol: σ
    label: Uncorrected bending stress
    kind: stress
    result: true
    formula: 32 * spring_moment / (pi * wire_diameter**3)
  stress_factor:
    source: Shigley, as reported
    symbol: K_i
    label: Stress factor on the inside of the coil
    kind: ratio
    formula: bend_factor(spring_index)
  max_stress:
    source: Helix of round wire in bending
    symbol: σ_max
    label: Corrected bending stress
    kind: stress
    result: true
    key: true
    formula: stress_factor * uncorrected_stress
  equivalent_stress:
    symbol: σ_d
    label: Stress held against the limit
    kind: stress
    formula:
      - {when: by_standard, formula: uncorrected_stress}
      - formula: max_stress
  allowed_demand: equivalent_stress / (1 + bending_allowance)
  standard_limit:
    source: EN 13906, as reported
    symbol: σ_EN
    label: Limit of EN 13906
    kind: stress
    formula: 0.7 * material.tensile_strength
  shigley_limit:
    source: Shigley, as reported
    symbol: σ_Sh
    label: Shigley's limit
    kind: stress
    formula: material.coil_bending_share * material.tensile_strength
  material_limit: material.bending_allowable
  service_use: equivalent_stress / static_limit

  wound_coils:
    heading: Wound spring
    source: Elementary geometry
    symbol: n_φ
    label: Coils of the body, wound
    kind: ratio
    formula: body_coils * (1 + rotation / (2 * pi * working_coils))
  wound_inner_diameter:
    symbol: "D_in,φ"
    label: Inside diameter, wound
    kind: length
    result: true
    key: true
    better: higher
    formula: coil_diameter * body_coils / wound_coils - wire_diameter
  body_length:
    heading: Geometry
    source: Elementary geometry
    symbol: L_b
    label: Length of the body
    kind: length
    result: true
    formula: (body_coils + 1) * wire_diameter
  wound_length:
    heading: Wound spring
    source: Elementary geometry
    symbol: L_φ
    label: "Length of the body, wound"
    kind: length
    result: true
    formula: (wound_coils + 1) * wire_diameter

  bends_in_fatigue: given(fatigue)
  greatest_bending: max_stress
  cycle_moment: first_moment if has_first_position else fatigue.load_ratio * spring_moment if given(fatigue.load_ratio) else 0
  least_bending:
    heading: Fatigue
    source: Gerber's parabola, after Shigley as reported
    symbol: σ_min
    label: Least corrected bending stress
    kind: stress
    formula: stress_factor * 32 * cycle_moment / (pi * wire_diameter**3)
  pulsating_share: material.coil_pulsating_share
  rated_cycles: {symbol: N_D, label: Cycles at which the fatigue strength holds, kind: count, formula: 1000000}

  # From the end: the wire comes in along leg a, under the coil, and leaves anticlockwise along leg b.
  drawn_a: leg_a if given(leg_a) else coil_diameter
  drawn_b: leg_b if given(leg_b) else coil_diameter
  exit_angle: 2 * pi * body_coils
  exit_x: coil_radius * sin(exit_angle)
  exit_y: -coil_radius * cos(exit_angle)
  tip_x: exit_x + drawn_b * cos(exit_angle)
  tip_y: exit_y + drawn_b * sin(exit_angle)

rules:
  bending_stress:
    label: Bending stress
    demand: equivalent_stress
    limit: static_limit
    kind: stress
  arbor:
    label: The wound coil clears the arbor
    needs: [arbor_diameter]
    demand: arbor_diameter
    limit: wound_inner_diameter
  fatigue:
    label: Fatigue
    needs: [fatigue]
    demand: reversed_bending
    limit: bending_fatigue_limit

validity:
  least_coils: {label: At least two active coils, demand: 2, limit: working_coils, kind: ratio, quiet: true}

plots:
  - {label: Moment against angle, when: rotation > 0, variable: phi, from: 0, to: rotation, curves: [moment_at(phi)], mark: rotation}

sketch:
  - {draw: circle, style: part, point: [0, 0], radius: outside_diameter / 2}
  - {draw: circle, style: blank, point: [0, 0], radius: inside_diameter / 2}
  - {draw: circle, style: other, point: [0, 0], radius: arbor_diameter / 2}
  - {draw: line, style: thick, points: [[-drawn_a, -coil_radius], [0, -coil_radius]]}
  - {draw: line, style: thick, points: [[exit_x, exit_y], [tip_x, tip_y]]}
  - {draw: support, style: pivot, point: [-drawn_a, -coil_radius], side: above}
  - {draw: turn, point: [tip_x, tip_y], value: spring_moment}
  - {draw: dimension, when: given(leg_a), points: [[-drawn_a, -coil_radius], [0, -coil_radius]], value: leg_a, side: below}
  - {draw: dimension, points: [[0, -outside_diameter / 2], [0, outside_diameter / 2]], value: outside_diameter, side: right}
  - {draw: label, point: [-coil_radius * 0.8, coil_radius * 0.8], value: wire_diameter, side: left}

starter:
  material: A228
  wire_diameter: 1.6 mm
  inner_diameter: 12 mm
  body_coils: 6.25
  leg_a: 25 mm
  leg_b: 20 mm
  angle: 90 deg

examples:
  - name: hinge-spring
    source: Shigley's example 10-8, as reported. Its safety factor in fatigue is 1.13.
    component:
      material: A228
      stress_limit: shigley
      safety_factor: 1.1
      wire_diameter: 0.072 in
      mean_diameter: 0.5218 in
      body_coils: 4.25
      min_moment: 1 lbf*in
      moment: 5 lbf*in
      fatigue: {cycles: 1000000}
    results: {max_stress: 152.14 ksi}
    utilisation: {fatigue: 0.973}
    tolerance: 0.5 %
    verdict: pass
