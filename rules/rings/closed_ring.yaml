designcheck: 1
type: ring
kind: closed
title: Closed ring
family: Plates and rings
method: >-
  A ring, or a link of two half circles and two straight sides, between two opposite forces. The bends follow Winkler's
  theory of curved beams. The moment under the force is the one that lets no section on an axis of symmetry turn.
include: [ring_stability, section, direct_and_bending, deep_strip, theory, bending]

left_out:
  - the contact stress under the forces
  - welds, studs and the residual stress from forming
  - twisting under loads out of its plane

assumptions:
  - >-
    s runs along the centroid's line, from a force to the middle of a side; the other three quarters mirror this one. A
    positive moment tightens the bend, and a positive normal force is tensile.
  - Each force acts at a point. A pin or a neighbouring link spreads it, which lowers the moment there.
  - {when: is_classical, text: "Deflections are small, and shear strain is neglected."}

variables:
  s: {symbol: s, kind: length}
  p: {symbol: p, kind: length}
  y: {symbol: y, kind: length}
  theta: {symbol: θ, kind: angle}

fields:
  radius: {kind: length, symbol: r, label: Radius of the centroid's line, gives_way_to: inner_radius}
  inner_radius: {kind: length, symbol: r_i, label: Inner radius, optional: true}
  straight_length: {kind: length, symbol: l, label: Length of each straight side, min: 0 mm, optional: true}
  loads:
    kind: list
    label: Loads
    kinds:
      diametral:
        label: Two opposite forces
        fields:
          value: {kind: force, symbol: F, label: "Force on the long axis, positive when it pulls", signed: true}

require:
  - that: given(inner_radius) or inner_fibre < radius
    field: radius
    message: >-
      the section would reach past the centre; this is the radius of the centroid's line, so raise it or give
      inner_radius

headings:
  - Section
  - Large deflection
  - Internal forces
  - Stress
  - Deflection
  - Comparison with linear theory
  - Stability
  - Fatigue

steps:
  is_link: given(straight_length)
  side: straight_length if is_link else 0
  centre_radius:
    heading: Section
    source: Elementary geometry
    symbol: r
    label: Radius of the centroid's line
    kind: length
    formula: inner_radius + inner_fibre
  r: radius if given(radius) else centre_radius
  pull:
    heading: Internal forces
    source: Statics
    symbol: P
    label: "Force, in all"
    kind: force
    formula: sum(load.value for load in loads)
  bend_end:
    heading: Section
    source: Elementary geometry
    symbol: s_c
    label: Length of a quarter circle
    kind: length
    formula: pi * r / 2
  link_end: {symbol: s_e, label: Length from a force to the middle of a side, kind: length, formula: bend_end + side / 2}
  quarter: link_end if is_link else bend_end
  length: 2 * quarter
  on_side(s): is_link and side > 0 and s > bend_end

  curved_inertia:
    source: Winkler's curved beam
    symbol: J
    label: Second moment of the curved section
    kind: second_moment
    result: true
    formula: curved_inertia_for(r)
  kappa: {symbol: κ, label: Section constant, kind: ratio, formula: curved_inertia / (area * r**2)}
  EJ: material.elastic_modulus * curved_inertia
  EI: material.elastic_modulus * second_moment
  EA: material.elastic_modulus * area
  side_share:
    heading: Internal forces
    source: Compatibility on the axes of symmetry
    symbol: μ
    label: Flexibility of a side, relative to the bends
    kind: ratio
    formula: side * curved_inertia / (r * second_moment)

  load_moment:
    symbol: M_P
    label: Moment under the force
    kind: moment
    result: true
    signed: true
    formula:
      - {when: large, formula: bent_moment(0)}
      - {when: is_link, formula: pull * r * (2 + side_share) / (2 * (pi * (1 + kappa) + side_share))}
      - formula: pull * r / (pi * (1 + kappa))
  side_moment:
    source: Statics
    symbol: M_s
    label: Moment in the middle of a side
    kind: moment
    result: true
    signed: true
    formula: bent_moment(quarter) if large else load_moment - pull * r / 2

  bearing(s):
    symbol: α
    label: Angle through which the centroid's line has turned
    kind: angle
    formula: [{when: on_side(s), formula: pi / 2}, {formula: s / r}]
  heading(s): bearing(s) + turn(s) if large else bearing(s)
  moment(s):
    symbol: M
    label: Bending moment
    kind: moment
    formula:
      - {when: large, formula: bent_moment(s)}
      - {when: on_side(s), formula: side_moment}
      - formula: load_moment - pull * r * sin(s / r) / 2
  normal_force(s): {symbol: N, label: Normal force, kind: force, formula: pull * sin(heading(s)) / 2}
  direct_stress(s): normal_force(s) / area
  flexure(s, y):
    - {when: on_side(s), formula: moment(s) * y / second_moment}
    - formula: winkler(moment(s), 1 / r, curved_inertia, y)
  inner_stress(s):
    heading: Stress
    source: Winkler's curved beam
    symbol: σ_i
    label: Stress at the inner fibre
    kind: stress
    formula: direct_stress(s) + flexure(s, -inner_fibre)
  outer_stress(s):
    symbol: σ_e
    label: Stress at the outer fibre
    kind: stress
    formula: direct_stress(s) + flexure(s, outer_fibre)
  tension(s): max(inner_stress(s), outer_stress(s))
  compression(s): -min(inner_stress(s), outer_stress(s))

  max_moment_at:
    heading: Internal forces
    source: Statics
    symbol: s_M
    label: Place of the largest moment
    kind: length
    formula: peak_at(abs(moment(s)), s, 0, quarter)
  max_moment:
    symbol: M_max
    label: Largest moment
    kind: moment
    result: true
    key: true
    formula: abs(moment(max_moment_at)) if large else max(abs(load_moment), abs(side_moment))
  max_tension_at:
    heading: Stress
    source: Winkler's curved beam
    symbol: s_t
    label: Place of the greatest tension
    kind: length
    formula: peak_at(tension(s), s, 0, quarter)
  max_tension: {symbol: σ_t, label: Greatest tension, kind: stress, result: true, formula: tension(max_tension_at)}
  max_compression_at:
    symbol: s_p
    label: Place of the greatest compression
    kind: length
    formula: peak_at(compression(s), s, 0, quarter)
  max_compression:
    symbol: σ_c
    label: Greatest compression
    kind: stress
    result: true
    formula: compression(max_compression_at)
  max_stress:
    symbol: σ_max
    label: Largest stress
    kind: stress
    result: true
    key: true
    formula: "max(max_tension, max_compression)"
  max_stress_at:
    symbol: s_σ
    label: Place of the largest stress
    kind: length
    result: true
    formula: [{when: max_tension > max_compression, formula: max_tension_at}, {formula: max_compression_at}]
  max_shear_stress:
    source: Jourawski's shear stress
    symbol: τ_max
    label: Largest transverse shear stress
    kind: stress
    result: true
    formula: shear_peak * abs(pull) / (2 * area)

  deflection_along:
    heading: Deflection
    source: Theory of curved bars
    symbol: δ_y
    label: Change of size along the forces
    kind: length
    result: true
    key: true
    signed: true
    formula:
      - {when: large, formula: 2 * shift_y(0)}
      - formula: >
          2 * r**2 * (pi * pull * r / 8 - load_moment) / EJ
          + (side * (pull / (2 * EA) - side_moment * r / EI) if is_link else 0)
          + (pi * pull * r / (4 * shear_rigidity * area) if sheared else 0)
  deflection_across:
    symbol: δ_x
    label: Change of size across the forces
    kind: length
    result: true
    signed: true
    formula:
      - {when: large, formula: 2 * shift_x(quarter)}
      - formula: >
          2 * r**2 * (pull * r / 4 - load_moment) / EJ + (side_moment * side**2 / (4 * EI) if is_link else 0)
          - (pull * r / (2 * shear_rigidity * area) if sheared else 0)
  rate:
    symbol: k
    label: Rate at the force
    kind: stiffness
    result: true
    key: true
    when: pull != 0
    formula: pull / deflection_along
  movement:
    symbol: δ
    label: Largest change of size
    kind: length
    formula: max(abs(deflection_along), abs(deflection_across))

  raised_stress(s):
    heading: Stress
    source: Bending allowance on the tensile allowable
    symbol: σ_k
    label: Stress with its direct part raised
    kind: stress
    formula: raised(inner_stress(s), outer_stress(s), direct_stress(s))
  raised_stress_at:
    symbol: s_b
    label: Place of its largest value
    kind: length
    formula: peak_at(raised_stress(s), s, 0, quarter)
  # Never below the real stress, even where the direct part relieves the governing fibre.
  bending_demand:
    symbol: σ_b
    label: Stress held against the allowable bending stress
    kind: stress
    formula: max(max_stress, raised_stress(raised_stress_at))
  fibre_factor(s, y): allowance_factor(direct_stress(s), flexure(s, y))
  needed_factor(s): max(fibre_factor(s, -inner_fibre), fibre_factor(s, outer_fibre))
  needed_allowance_at:
    symbol: s_req
    label: Place that needs the most allowance
    kind: length
    formula: peak_at(needed_factor(s), s, 0, quarter)
  needed_allowance:
    symbol: k_req
    label: Bending allowance needed
    kind: percentage
    when: is_linear
    formula: max(needed_factor(needed_allowance_at), max_stress / material.tensile_allowable) - 1

  # For the sketch: the place of a point of the quarter, and by linear theory its rotation and movement.
  place_x(s): r * sin(bearing(s))
  place_y(s): quarter - s if on_side(s) else side / 2 + r * cos(s / r)
  small_turn(s):
    - {when: on_side(s), formula: side_moment * (s - quarter) / EI}
    - formula: (load_moment * s * (1 + kappa) - pull * r**2 * (1 - cos(s / r)) / 2) / EJ
  small_tilt(s): small_turn(s) + (pull * cos(bearing(s)) / (2 * shear_rigidity * area) if sheared else 0)
  small_strain(s): pull / (2 * EA) if on_side(s) else load_moment / (r * EA)
  moved_x(s):
    - {when: large, formula: shift_x(s)}
    - formula: magnification * integral(small_strain(p) * cos(bearing(p)) - small_tilt(p) * sin(bearing(p)), p, 0, s)
  moved_y(s):
    - {when: large, formula: shift_y(s)}
    - formula: >
        magnification
        * (deflection_along / 2 - integral(small_strain(p) * sin(bearing(p)) + small_tilt(p) * cos(bearing(p)), p, 0, s))
  wanted_scale: max(1, r / (3 * max(movement, r / 1000000)))
  decade: 10**floor(log10(wanted_scale))
  magnification:
    symbol: scale
    label: Magnification of the deformed shape
    kind: ratio
    formula: floor(wanted_scale / decade) * decade
  # A parameter from −1 to 1 quarters runs over the two quarters of one side.
  folded(s): quarter - abs(s)
  drawn_x(s): place_x(folded(s)) + moved_x(folded(s))
  drawn_y(s): (1 if s > 0 else -1) * (place_y(folded(s)) + moved_y(folded(s)))
  outline_y(y, theta): (r + y) * cos(theta) + (side / 2 if cos(theta) > 0 else -side / 2)
  worst_fibre: outer_fibre if abs(outer_stress(max_stress_at)) > abs(inner_stress(max_stress_at)) else -inner_fibre
  worst_x: place_x(max_stress_at) + worst_fibre * sin(bearing(max_stress_at))
  worst_y: place_y(max_stress_at) + worst_fibre * cos(bearing(max_stress_at))
  top: side / 2 + r + outer_fibre

validity:
  thick_ring:
    label: No deeper than its radius
    demand: depth
    limit: r
    kind: length
  flattening_tube:
    label: Bend wide enough for the tube to stay round
    when: is_tube
    demand: section.flattening_radius
    limit: r
    advice: ["The tube flattens as it bends, so it is softer and more stressed than calculated."]
  # Under a push the linear stress is then up to 4 % too low.
  small_deflection:
    label: Small-deflection theory
    when: is_linear
    demand: movement
    limit: r / 10
    advice: ["Write theory: large_deflection."]

plots:
  - {label: Bending moment, variable: s, from: 0, to: quarter, curves: [moment(s)], mark: max_moment_at}
  - label: Stress
    variable: s
    from: 0
    to: quarter
    curves: [inner_stress(s), outer_stress(s)]
    mark: max_stress_at
    limit: material.bending_allowable

sketch:
  - draw: curve
    style: part
    variable: theta
    from: 0
    to: 2 * pi
    point: [(r + outer_fibre) * sin(theta), "outline_y(outer_fibre, theta)"]
  - draw: curve
    style: blank
    variable: theta
    from: 0
    to: 2 * pi
    point: [(r - inner_fibre) * sin(theta), "outline_y(-inner_fibre, theta)"]
  - {draw: curve, style: axis, variable: theta, from: 0, to: 2 * pi, point: [r * sin(theta), "outline_y(0, theta)"]}
  - {draw: arrow, point: [0, top], direction: [0, 1], value: pull, style: pull, when: pull >= 0}
  - {draw: arrow, point: [0, -top], direction: [0, -1], like: pull, style: pull, when: pull >= 0}
  - {draw: arrow, point: [0, top], direction: [0, -1], like: push, when: pull < 0}
  - {draw: arrow, point: [0, -top], direction: [0, 1], like: push, when: pull < 0}
  - {draw: label, point: [r / 8, top + r / 8], value: pull, side: right, when: pull < 0}
  - {draw: dimension, when: given(radius), points: [[0, -side / 2], [r, -side / 2]], value: radius, side: below}
  - draw: dimension
    when: given(inner_radius)
    points: [[0, -side / 2], [inner_radius, -side / 2]]
    value: inner_radius
    side: below
  - draw: dimension
    when: is_link and side > 0
    points: [[-r - outer_fibre, -side / 2], [-r - outer_fibre, side / 2]]
    value: straight_length
    side: left
  - {draw: label, when: is_rectangle, point: [r + outer_fibre, 0], value: thickness, side: right}
  - {draw: label, when: is_rectangle, point: [r + outer_fibre, -r / 3], value: width, side: right}
  - {draw: circle, style: thick, point: [worst_x, worst_y], radius: top / 30}
  - {draw: label, point: [worst_x, worst_y], value: max_stress, side: right}
  - view: deformed shape
    draw: curve
    style: axis
    variable: theta
    from: 0
    to: 2 * pi
    point: [r * sin(theta), "outline_y(0, theta)"]
  - {view: deformed shape, draw: curve, style: thick, variable: s, from: -quarter, to: quarter, point: [drawn_x(s), drawn_y(s)]}
  - {view: deformed shape, draw: curve, style: thick, variable: s, from: -quarter, to: quarter, point: [-drawn_x(s), drawn_y(s)]}
  - {view: deformed shape, draw: label, point: [0, drawn_y(quarter)], value: deflection_along, side: above}
  - {view: deformed shape, draw: label, point: [drawn_x(0), 0], value: deflection_across, side: right}
  - {view: deformed shape, draw: label, when: is_linear, point: [0, drawn_y(-quarter)], value: magnification, side: below}

examples:
  - name: pinched-ring
    source: >-
      The pinched ring among the verification cases of femorph-solver
      (solver-docs.pages.dev/verification/pinched_ring.html), in which each loaded point moves by 0.0357 mm.
    component:
      material: {elastic_modulus: 200 GPa, poisson_ratio: 0.3, yield_strength: 355 MPa}
      radius: 100 mm
      width: 10 mm
      thickness: 5 mm
      loads:
        - {kind: diametral, value: -10 N}
    results: {deflection_along: -0.0714 mm}
    tolerance: 0.2 %
    verdict: pass
