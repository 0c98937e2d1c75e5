designcheck: 1
type: curved_spring
title: Curved spring
family: Springs
method: >-
  A bar of straights and circular arcs, clamped at one end. Stresses follow Winkler's theory of curved beams, and so do
  small deflections.
include:
  [section, direct_and_bending, chain_path, chain_loads, chain_statics, chain_stresses, out_of_plane,
   circular_arc, chain_stability, chain_elastica, deep_strip, theory, strip]

left_out:
  - {when: not twisted, text: twisting under loads out of its plane}
  - {when: large or turning > 1.5 * pi, text: contact of the strip's end with its clamp or with itself}

assumptions:
  - when: plain
    text: >-
      The strip leaves its clamp along +y and curves clockwise. θ runs from the clamp. A positive moment closes the arc,
      and a positive normal force is tensile.
  - when: not plain
    text: >-
      The bar leaves its clamp at the origin, along +y. s runs along its centroid's line, and j is the segment that holds
      s. Angles and moments are positive clockwise, the inner face is on the right, and tension is positive.

variables:
  theta: {symbol: θ, kind: angle}
  s: {symbol: s, kind: length}
  x: {symbol: x, kind: length}
  y: {symbol: y, kind: length}

fields:
  radius:
    kind: length
    symbol: r
    label: Radius of the mid-line
    default_formula:
      - {when: given(inner_radius), formula: inner_radius + inner_fibre}
      - {when: given(path) and single, formula: sum(segment.bend_radius for segment in path)}
  inner_radius: {kind: length, symbol: r_i, label: Inside radius of the bend, optional: true}
  angle:
    kind: angle
    symbol: φ
    label: Angle of the arc
    max: 360 deg
    default_formula: [{when: given(path) and single, formula: sum(segment.angle for segment in path)}]
  end_support:
    kind: choice
    label: Far end
    options: {free: free, pinned: pinned, clamped: clamped}
    synonyms: {fixed: clamped, hinged: pinned}
    default: free
    shown_when: given(path)

require:
  - that: given(path) or given(radius) or given(inner_radius)
    field: radius
    message: missing; give radius and angle for one arc, or a path of straights and arcs
  - {that: given(path) or given(angle), field: angle, message: "missing (angle of the arc, up to 360 deg)"}
  - that: not (given(radius) and given(inner_radius))
    field: inner_radius
    message: give radius or inner_radius, not both
  - {that: not (given(path) and given(radius)), field: radius, message: "a path replaces it; give each arc its own"}
  - {that: not (given(path) and given(inner_radius)), field: inner_radius, message: "a path replaces it; give each arc its own"}
  - {that: not (given(path) and given(angle)), field: angle, message: "a path replaces it; give each arc its own"}
  - that: given(path) or not (given(radius) and is_rectangle) or thickness < 2 * radius
    field: thickness
    message: the strip would reach past the centre; it must be thinner than twice the radius of {radius}

headings:
  - Path
  - Section
  - Large deflection
  - Internal forces
  - Stress
  - Deflection
  - Comparison with linear theory
  - Stability
  - Second-order effects
  - Fatigue

steps:
  single: count(path) == 1 and all(segment.is_arc for segment in path)
  clockwise_arc: single and (not given(path) or all(segment.angle > 0 for segment in path))
  # The handbook's case, which has closed forms.
  at_free_end: single and free and not (twisted or has_travel or any(given(load.at) for load in loads))
  plain: at_free_end and clockwise_arc
  free: end_support == 'free'
  fixed_end: end_support == 'clamped'

  max_moment_at:
    heading: Internal forces
    source: Statics
    symbol: θ_M
    label: Place of the largest moment
    kind: angle
    result: true
    when: clockwise_arc
    formula:
      - {when: plain, formula: "peak_at(abs(moment(theta)), theta, 0, angle)"}
      - formula: moment_peak / radius
  max_moment:
    symbol: M_max
    label: Largest moment
    kind: moment
    result: true
    key: true
    formula: [{when: plain, formula: abs(moment(max_moment_at))}, {formula: abs(bending(moment_peak))}]
  max_stress_at:
    heading: Stress
    source: Winkler's curved beam
    symbol: θ_σ
    label: Place of the largest stress
    kind: angle
    result: true
    when: clockwise_arc
    formula:
      - {when: plain, formula: "peak_at(larger_stress(theta), theta, 0, angle)"}
      - formula: stress_peak / radius
  max_stress:
    symbol: σ_max
    label: Largest stress
    kind: stress
    result: true
    key: true
    formula: [{when: plain, formula: larger_stress(max_stress_at)}, {formula: greater_face(stress_peak)}]
  max_tension:
    symbol: σ_t
    label: Greatest tension
    kind: stress
    result: true
    formula: [{when: plain, formula: arc_tension(tension_at)}, {formula: max(segment.tension for segment in path)}]
  max_compression:
    symbol: σ_c
    label: Greatest compression
    kind: stress
    result: true
    formula:
      - {when: plain, formula: arc_compression(compression_at)}
      - formula: max(segment.compression for segment in path)
  deflection_x:
    heading: Deflection
    source: Theory of curved bars
    symbol: δ_x
    label: Deflection along x
    kind: length
    result: true
    signed: true
    when: free
    formula:
      - {when: large, formula: shift_x(length)}
      - {when: plain, formula: arc_deflection_x}
      - formula: sum(segment.step_x for segment in path)
  deflection_y:
    symbol: δ_y
    label: Deflection along y
    kind: length
    result: true
    signed: true
    when: free
    formula:
      - {when: large, formula: shift_y(length)}
      - {when: plain, formula: arc_deflection_y}
      - formula: sum(segment.step_y for segment in path)
  rotation:
    symbol: ψ
    label: Rotation of the free end, clockwise
    kind: angle
    result: true
    signed: true
    when: not fixed_end
    formula:
      - {when: large, formula: turn(length)}
      - {when: plain, formula: sum(load.rotation for load in loads)}
      - formula: sum(segment.step_turn for segment in path)
  reaction_x:
    heading: Internal forces
    source: Statics
    symbol: R_x
    label: Reaction along x
    kind: force
    result: true
    signed: true
    formula: 0 - pull_x(0)
  reaction_y: {symbol: R_y, label: Reaction along y, kind: force, result: true, signed: true, formula: 0 - pull_y(0)}
  reaction_moment:
    symbol: M_A
    label: Moment at the clamp
    kind: moment
    result: true
    signed: true
    formula: [{when: plain, formula: moment(0)}, {formula: bending(0)}]
  max_shear_stress:
    heading: Stress
    source: Jourawski's shear stress
    symbol: τ_max
    label: Largest transverse shear stress
    kind: stress
    result: true
    formula:
      - {when: plain, formula: shear_peak * abs(shear_force(max_shear_at)) / area}
      - formula: shear_peak * cross_force(max_shear_along) / area
  max_deflection_along:
    heading: Deflection
    source: Theory of curved bars
    symbol: s_δ
    label: Place of the largest deflection, along the bar
    kind: length
    formula: peak_at(displacement(s), s, 0, length)
  max_deflection:
    symbol: δ_max
    label: Largest deflection
    kind: length
    result: true
    key: true
    formula: displacement(max_deflection_along)
  volume:
    heading: Section
    source: Elementary geometry
    symbol: V_m
    label: Volume
    kind: volume
    result: true
    last: true
    formula: area * length
  mass: {symbol: m, label: Mass, kind: mass, result: true, last: true, when: given(material.density), formula: material.density * volume}

  # Never below the real stress, even where the direct part relieves the governing fibre.
  bending_demand:
    heading: Stress
    source: Bending allowance on the tensile allowable
    symbol: σ_b
    label: Stress held against the allowable bending stress
    kind: stress
    formula:
      - {when: plain, formula: "max(max_stress, raised_stress(raised_stress_at))"}
      - formula: max(max_stress, raised_face(raised_along))
  needed_allowance:
    symbol: k_req
    label: Bending allowance needed
    kind: percentage
    formula:
      - {when: plain, formula: "max(needed_factor(needed_allowance_at), max_stress / material.tensile_allowable) - 1"}
      - formula: max(face_factor(neediest_along), max_stress / material.tensile_allowable) - 1

  movement:
    heading: Deflection
    source: Theory of curved bars
    symbol: δ
    label: Movement that the theory is judged by
    kind: length
    formula: [{when: plain, formula: sqrt(deflection_x**2 + deflection_y**2)}, {formula: max_deflection}]
  theory_advised: not twisted
  # Two travels in one direction can pull the stretch between them taut, as a held end can.
  greatest_movement: 0.2 * length if free and not travels_twice else 0.1 * length
  # Hooks and frames are stout by nature. Where no theory is stated, shear strain is counted as soon as it matters.
  greatest_thickness: length / 2 if sheared or (not given(theory) and (given(path) or given(section))) else length / 10
  needs_shear_modulus: sheared or can_tip or twisted

examples:
  - name: retaining-clip
    source: By hand, for a half circle under F_y = −P, from M = 2 P r and δ_x = −2 P r³/(E J).
    component:
      material: {elastic_modulus: 206 GPa, yield_strength: 1350 MPa}
      radius: 20 mm
      angle: 180 deg
      width: 12 mm
      thickness: 1 mm
      loads:
        - {kind: force_y, value: -25 N}
    results: {max_moment: 1000 N*mm, curved_inertia: 1.000375 mm**4, deflection_x: -1.94102 mm}
    verdict: pass
  - name: c-frame
    source: Boresi and Schmidt, Advanced Mechanics of Materials, example 9.1, as FOSSEE's textbook companion works it.
    component:
      material: {elastic_modulus: 206 GPa, yield_strength: 355 MPa}
      width: 50 mm
      thickness: 50 mm
      path:
        - {straight: 100 mm}
        - {inner_radius: 30 mm, angle: 180 deg}
        - {straight: 100 mm}
      loads:
        - {kind: force_x, value: 9.5 kN}
    results: {max_tension: 106.18 MPa, max_compression: 49.32 MPa}
    tolerance: 0.1 %
    verdict: pass
