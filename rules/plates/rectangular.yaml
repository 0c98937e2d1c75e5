designcheck: 1
type: plate
kind: rectangular
title: Rectangular plate
family: Plates and rings
method: >-
  Kirchhoff's plate theory. Each load has its coefficients of moment, deflection and shear, which depend on the place,
  the proportions and the edges. The loads are summed, and each largest value is searched for over the whole plate.
include: [rectangular_fields, bending]

left_out:
  - buckling under loads in the plate's plane
  - the bolts, welds and seals at the edges
  - {when: not is_all_clamped, text: lifting off a simple support}

assumptions:
  - Loads and deflections are positive downwards. Stresses are those of the lower face, positive in tension.
  - "Kirchhoff's theory: deflections are small, and shear strain is neglected."
  - {when: shear_share > 0.05, text: "Shear strain would add about {shear_share} to the deflection."}
  - The origin is the centre, and x runs along the long side. Each largest value recurs in all four quarters.
  - The edges are rigid and hold the plate both ways, at the corners too. No membrane stress is counted.
  - >-
    The series A, B and C solve the plate's equation for these edges, in Chebyshev polynomials. They are rounded, so a
    coefficient that should vanish keeps a trace.
  - when: any(load.kind == 'point' or (load.kind == 'patch' and load.radius < thickness / 2) for load in loads)
    text: A load on less than half the thickness in radius is spread over an equivalent radius, for the stress and the shear.

fields:
  length: {kind: length, symbol: L, label: Length}
  width: {kind: length, symbol: B, label: Width}
  thickness: {kind: length, symbol: t, label: Thickness}
  edge:
    kind: choice
    label: All edges
    optional: true
    also: [edges]
    options: {simply_supported: simply supported, clamped: clamped}
    synonyms: {fixed: clamped}
  long_edges:
    kind: choice
    label: Long edges
    gives_way_to: edge
    hint: give long_edges and short_edges, or edge for all four
    options: {simply_supported: simply supported, clamped: clamped}
    synonyms: {fixed: clamped}
  short_edges:
    kind: choice
    label: Short edges
    gives_way_to: edge
    hint: give long_edges and short_edges, or edge for all four
    options: {simply_supported: simply supported, clamped: clamped}
    synonyms: {fixed: clamped}
  loads:
    kind: list
    label: Loads
    kinds:
      pressure:
        label: Pressure
        fields:
          value:
            kind: pressure
            symbol: q
            label: Pressure
            signed: true
            or: {name: total, kind: force, symbol: Q, label: "Pressure, as a total force"}
        steps:
          q: value if given(value) else total / (a * b)
          force: value * a * b if given(value) else total
        sketch:
          - {view: section, draw: spread, variable: y, from: -b / 2, to: b / 2, point: [y, half], direction: [0, -1], value: value}
      patch:
        label: Load on a central disc
        fields:
          value: {kind: force, symbol: P, label: "Load on a central disc, in all", signed: true}
          radius: {kind: length, symbol: c, label: Radius of the loaded disc}
        require:
          - {that: radius <= b / 2, field: radius, message: "the load lies off the plate, whose short side is {b}"}
        steps:
          equivalent_radius:
            source: Handbook rule for a concentrated load
            symbol: c_e
            label: Equivalent radius
            kind: length
            formula: sqrt(1.6 * radius**2 + thickness**2) - 0.675 * thickness
          rim:
            symbol: c_σ
            label: Radius for the stresses
            kind: length
            formula: [{when: radius < thickness / 2, formula: equivalent_radius}, {formula: radius}]
          sag(x, y): disc_sag(x, y, radius)
          force: value
        sketch:
          - {view: plan, draw: circle, point: [0, 0], radius: radius, style: blank}
          - {view: section, draw: spread, variable: y, from: -radius, to: radius, point: [y, half], direction: [0, -1], value: value}
          - {view: section, draw: dimension, points: [[0, 0], [radius, 0]], value: radius, side: below}
      point:
        label: Central force
        fields:
          value: {kind: force, symbol: P, label: Central force, signed: true}
        steps:
          rim:
            source: Handbook rule for a concentrated load
            symbol: c_e
            label: Equivalent radius
            kind: length
            formula: 0.325 * thickness
          sag(x, y): point_sag(x, y)
          force: value
        sketch:
          - {view: section, draw: arrow, point: [0, half], direction: [0, -1], value: value}

require:
  - {that: thickness <= b, field: thickness, message: "it is thicker than its short side of {b}, and so is no plate"}

headings: [Section, Stress, Deflection, Reactions, Fatigue]

steps:
  nu: material.poisson_ratio
  long_clamped: edge == 'clamped' or long_edges == 'clamped'
  short_clamped: edge == 'clamped' or short_edges == 'clamped'
  a:
    heading: Section
    source: Kirchhoff's plate theory
    symbol: a
    label: Long side
    kind: length
    formula: "max(length, width)"
  b: {symbol: b, label: Short side, kind: length, formula: "min(length, width)"}
  aspect_ratio: {symbol: λ, label: Ratio of the sides, kind: ratio, formula: a / b}
  rigidity:
    symbol: D
    label: Flexural rigidity
    kind: rigidity
    formula: material.elastic_modulus * thickness**3 / (12 * (1 - nu**2))
  has_pressure: any(load.kind == 'pressure' for load in loads)
  has_force: any(load.kind != 'pressure' for load in loads)
  all_pressure: sum(load.q for load in loads if load.kind == 'pressure')

  # The searches are cut at the rims of the loads, and where the middle of a strip begins and ends.
  strip_start: 3 * b if is_strip and has_force else 0
  strip_end: a / 2 - 3 * b if is_strip else 0

  moment_x(x, y):
    heading: Stress
    source: Kirchhoff's plate theory
    symbol: M_x
    label: Moment along the long side
    kind: line_moment
    formula: >
      (pressure_x(x, y) * all_pressure * b**2 if has_pressure else 0)
      + sum(force_x(x, y, load.rim) * load.value for load in loads if load.kind in ('patch', 'point'))
  moment_y(x, y):
    symbol: M_y
    label: Moment along the short side
    kind: line_moment
    formula: >
      (pressure_y(x, y) * all_pressure * b**2 if has_pressure else 0)
      + sum(force_y(x, y, load.rim) * load.value for load in loads if load.kind in ('patch', 'point'))
  twist(x, y):
    symbol: M_xy
    label: Twisting moment
    kind: line_moment
    formula: >
      (pressure_twist(x, y) * all_pressure * b**2 if has_pressure else 0)
      + sum(force_twist(x, y, load.rim) * load.value for load in loads if load.kind in ('patch', 'point'))
  shear_x(x, y):
    symbol: Q_x
    label: Shear force along the long side
    kind: line_load
    formula: >
      (pressure_shear_x(x, y) * all_pressure * b if has_pressure else 0)
      + sum(force_shear_x(x, y, load.rim) * load.value / b for load in loads if load.kind in ('patch', 'point'))
  shear_y(x, y):
    symbol: Q_y
    label: Shear force along the short side
    kind: line_load
    formula: >
      (pressure_shear_y(x, y) * all_pressure * b if has_pressure else 0)
      + sum(force_shear_y(x, y, load.rim) * load.value / b for load in loads if load.kind in ('patch', 'point'))
  # Nothing that is searched holds the thickness, so under pressure one search serves every thickness.
  sag(x, y): >
    (pressure_sag(x, y) * all_pressure * b**4 if has_pressure else 0)
    + sum(load.sag(x, y) * load.value * b**2 for load in loads if load.kind in ('patch', 'point'))
  larger_moment(x, y): max(abs(moment_x(x, y)), abs(moment_y(x, y)))
  equivalent_moment(x, y):
    symbol: M_v
    label: Equivalent moment, by von Mises
    kind: line_moment
    formula: sqrt(moment_x(x, y)**2 + moment_y(x, y)**2 - moment_x(x, y) * moment_y(x, y) + 3 * twist(x, y)**2)
  shear_force(x, y):
    symbol: Q_r
    label: Shear force
    kind: line_load
    formula: sqrt(shear_x(x, y)**2 + shear_y(x, y)**2)
  stress(x, y): {symbol: σ, label: Bending stress, kind: stress, formula: "6 * larger_moment(x, y) / thickness**2"}
  combined_stress(x, y):
    symbol: σ_v
    label: Equivalent stress, with twisting
    kind: stress
    formula: 6 * equivalent_moment(x, y) / thickness**2
  deflection(x, y):
    heading: Deflection
    source: Kirchhoff's plate theory
    symbol: δ
    label: Deflection
    kind: length
    formula: "sag(x, y) / rigidity"

  max_stress_x:
    heading: Stress
    source: Kirchhoff's plate theory
    symbol: x_σ
    label: Place of the largest stress
    kind: length
    result: true
    formula: >
      peak_at(greatest_over(larger_moment(x, y), y, 0, b / 2, (load.rim for load in loads if load.kind != 'pressure')),
      x, 0, a / 2, strip_start, strip_end, (load.rim for load in loads if load.kind != 'pressure'))
  max_stress_y:
    symbol: y_σ
    label: Place of the largest stress
    kind: length
    result: true
    formula: >
      peak_at(larger_moment(max_stress_x, y), y, 0, b / 2, (load.rim for load in loads if load.kind != 'pressure'))
  max_stress:
    symbol: σ_max
    label: Largest stress
    kind: stress
    result: true
    key: true
    formula: 6 * larger_moment(max_stress_x, max_stress_y) / thickness**2
  max_deflection_x:
    heading: Deflection
    source: Kirchhoff's plate theory
    symbol: x_δ
    label: Place of the largest deflection
    kind: length
    result: true
    formula: >
      peak_at(greatest_over(abs(sag(x, y)), y, 0, b / 2), x, 0, a / 2, strip_start, strip_end)
  max_deflection_y:
    symbol: y_δ
    label: Place of the largest deflection
    kind: length
    result: true
    formula: peak_at(abs(sag(max_deflection_x, y)), y, 0, b / 2)
  max_deflection:
    symbol: δ_max
    label: Largest deflection
    kind: length
    result: true
    key: true
    formula: abs(deflection(max_deflection_x, max_deflection_y))
  equivalent_x:
    heading: Stress
    source: Von Mises' criterion
    symbol: x_v
    label: Place of the largest equivalent stress
    kind: length
    formula: >
      peak_at(greatest_over(equivalent_moment(x, y), y, 0, b / 2, (load.rim for load in loads if load.kind != 'pressure')),
      x, 0, a / 2, strip_start, strip_end, (load.rim for load in loads if load.kind != 'pressure'))
  equivalent_y:
    symbol: y_v
    label: Place of the largest equivalent stress
    kind: length
    formula: >
      peak_at(equivalent_moment(equivalent_x, y), y, 0, b / 2, (load.rim for load in loads if load.kind != 'pressure'))
  max_equivalent_stress:
    symbol: σ_v,max
    label: Largest equivalent stress, with twisting
    kind: stress
    result: true
    key: true
    formula: combined_stress(equivalent_x, equivalent_y)
  corner_force:
    heading: Reactions
    source: Kirchhoff's plate theory
    symbol: R_c
    label: Force that holds each corner down
    kind: force
    result: true
    signed: true
    when: is_simple
    formula: -2 * twist(a / 2, b / 2)
  max_shear_x:
    heading: Stress
    source: Kirchhoff's plate theory
    symbol: x_τ
    label: Place of the largest shear force
    kind: length
    formula: >
      peak_at(greatest_over(shear_force(x, y), y, 0, b / 2, (load.rim for load in loads if load.kind != 'pressure')),
      x, 0, a / 2, strip_start, strip_end, (load.rim for load in loads if load.kind != 'pressure'))
  max_shear_y:
    symbol: y_τ
    label: Place of the largest shear force
    kind: length
    formula: >
      peak_at(shear_force(max_shear_x, y), y, 0, b / 2, (load.rim for load in loads if load.kind != 'pressure'))
  max_shear_stress:
    symbol: τ_max
    label: Largest transverse shear stress
    kind: stress
    result: true
    formula: 3 * shear_force(max_shear_x, max_shear_y) / (2 * thickness)
  reaction:
    heading: Reactions
    source: Statics
    symbol: R
    label: Reaction of all the edges
    kind: force
    result: true
    key: true
    signed: true
    formula: sum(load.force for load in loads)

  greater_stress:
    heading: Stress
    source: Kirchhoff's plate theory
    symbol: σ_p
    label: Greater of the bending and the equivalent stress
    kind: stress
    formula: max(max_stress, max_equivalent_stress)
  bending_demand: max_stress
  peak_stress: greater_stress
  cycle_stress: greater_stress
  load_stress: greater_stress

  # The sum of the moments over 1 + ν is the potential of the shear force. This is exact for simple edges.
  moment_sum(x, y):
    heading: Deflection
    source: designcheck's own estimate
    symbol: M_s
    label: Sum of the moments
    kind: line_moment
    brief: true
    formula: moment_x(x, y) + moment_y(x, y)
  shear_share:
    symbol: s_Q
    label: Share that shear strain adds to the deflection
    kind: percentage
    formula:
      - when: max_deflection > 0
        formula: >
          6 * abs(moment_sum(max_deflection_x, max_deflection_y)
          - (moment_sum(max_deflection_x, b / 2) if long_clamped else 0))
          / (5 * (1 + nu) * material.shear_stiffness * thickness * max_deflection)
      - formula: 0

  # Half the thickness and of the length as they are drawn, so that a thin plate and a long one still show.
  half: max(thickness / 2, b / 120)
  drawn: min(a / 2, 3 * b)

rules:
  equivalent_stress:
    label: Equivalent stress, with twisting
    demand: max_equivalent_stress
    limit: material.bending_allowable
    last: true
    advice:
      - when: max_equivalent_stress > max_stress
        text: Twisting, as at a simply supported corner, puts it above the bending stress of {max_stress}.
  shear_stress: {label: Transverse shear, demand: max_shear_stress, limit: material.shear_allowable, last: true}

validity:
  thin_plate: {label: Thin enough for the theory, demand: thickness, limit: b / 4}
  small_deflection:
    label: Small-deflection theory, up to half the thickness
    demand: max_deflection
    limit: thickness / 2
  shear_strain:
    label: Shear strain adds at most 5 % to the deflection
    when: given(limits.max_deflection) or thickness > b / 10
    demand: shear_share
    limit: 0.05
    quiet: true
    advice: [The deflection is understated by about that share.]

plots:
  - label: Bending stress, along either side
    variable: x
    from: -a / 2
    to: a / 2
    mark: max_stress_x
    across: {variable: y, from: -b / 2, to: b / 2, mark: max_stress_y}
    curves: ["stress(x, y)"]
    limit: material.bending_allowable
  - label: Equivalent stress, with twisting
    when: max_equivalent_stress > 1.001 * max_stress
    variable: x
    from: -a / 2
    to: a / 2
    mark: equivalent_x
    across: {variable: y, from: -b / 2, to: b / 2, mark: equivalent_y}
    curves: ["combined_stress(x, y)"]
    limit: material.bending_allowable
  - label: Deflection
    variable: x
    from: -a / 2
    to: a / 2
    mark: max_deflection_x
    across: {variable: y, from: -b / 2, to: b / 2, mark: max_deflection_y}
    curves: ["deflection(x, y)"]

sketch:
  - {view: plan, draw: rectangle, points: [[-drawn, -b / 2], [drawn, b / 2]], style: part}
  - {view: plan, draw: axes}
  - {view: plan, draw: line, style: axis, points: [[0, -b / 2], [0, b / 2]]}
  - {view: plan, draw: support, when: long_clamped, style: clamp, point: [0, b / 2], side: above}
  - {view: plan, draw: support, when: long_clamped, style: clamp, point: [0, -b / 2], side: below}
  - {view: plan, draw: support, when: not long_clamped, style: pivot, point: [0, b / 2], side: above}
  - {view: plan, draw: support, when: not long_clamped, style: pivot, point: [0, -b / 2], side: below}
  - {view: plan, draw: support, when: short_clamped, style: clamp, point: [-drawn, 0], side: left}
  - {view: plan, draw: support, when: short_clamped, style: clamp, point: [drawn, 0], side: right}
  - {view: plan, draw: support, when: not short_clamped, style: pivot, point: [-drawn, 0], side: left}
  - {view: plan, draw: support, when: not short_clamped, style: pivot, point: [drawn, 0], side: right}
  - {view: plan, draw: dimension, points: [[-drawn, -b / 2], [drawn, -b / 2]], value: a, side: below}
  - {view: plan, draw: dimension, points: [[drawn, -b / 2], [drawn, b / 2]], value: b, side: right}
  - {view: section, draw: rectangle, points: [[-b / 2, -half], [b / 2, half]], style: part}
  - {view: section, draw: support, when: long_clamped, style: clamp, point: [-b / 2, 0], side: left}
  - {view: section, draw: support, when: long_clamped, style: clamp, point: [b / 2, 0], side: right}
  - {view: section, draw: support, when: not long_clamped, style: pivot, point: [-b / 2, -half], side: below}
  - {view: section, draw: support, when: not long_clamped, style: pivot, point: [b / 2, -half], side: below}
  - {view: section, draw: dimension, points: [[b / 2, -half], [b / 2, half]], value: thickness, side: right}
  - {view: section, draw: dimension, points: [[-b / 2, -half], [b / 2, -half]], value: b, side: below}

examples:
  - name: tank-panel
    source: >-
      Roark's Formulas for Stress and Strain, table 11.4, case 1a at a/b = 2, as open-source programs quote it: σ = 0.6102 q b²/t² and
      δ = 0.1110 q b⁴/(E t³).
    component:
      material: {elastic_modulus: 210 GPa, poisson_ratio: 0.3, yield_strength: 235 MPa}
      length: 600 mm
      width: 300 mm
      thickness: 6 mm
      edge: simply_supported
      loads:
        - {kind: pressure, value: 0.5 bar}
    results: {max_stress: 76.28 MPa, max_deflection: 0.9911 mm}
    tolerance: 0.5 %
    verdict: pass
