designcheck: 1
type: ring
kind: annular
title: Annular plate
family: Plates and rings
method: >-
  Axisymmetric plate theory. Each load and reaction adds a particular solution that starts at its own radius,
  and the constants and reactions follow from the conditions at the edges and the support.
include: [plate_shear]

assumptions:
  - Supports hold the ring both ways; a negative reaction means that the support pulls it down.

fields:
  outer_radius: {kind: length, symbol: a, label: Outer radius}
  inner_radius: {kind: length, symbol: b, label: Inner radius}
  thickness: {kind: length, symbol: t, label: Thickness}
  outer_edge:
    kind: choice
    label: Outer edge
    hint: "for a ring that is loaded in its own plane, write kind: closed"
    options: &edges
      free: free
      simply_supported: simply supported
      clamped: clamped
      guided: guided (no rotation, free to move)
    synonyms: &words {fixed: clamped}
  inner_edge: {kind: choice, label: Inner edge, options: *edges, synonyms: *words}
  support_radius: {kind: length, symbol: r_s, label: Radius of the knife edge, optional: true}
  held_down:
    kind: flag
    label: Simple supports can pull
    default: false
    shown_when: false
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
          area: pi * (outer_radius**2 - b**2)
          q: value if given(value) else total / area
          force: q * area
          force_within(r): q * pi * (r**2 - b**2)
          deflection(r): >
            q * ((r**2 - b**2) * (r**2 + 5 * b**2) - 4 * b**2 * (b**2 + 2 * r**2) * ln(r / b)) / (64 * rigidity)
            - (q * (r**2 - b**2 - 2 * b**2 * ln(r / b)) / (4 * plate_shear_rigidity) if sheared else 0)
          radial_curvature(r): q * ((r**2 - b**2) * (3 - b**2 / r**2) - 4 * b**2 * ln(r / b)) / (16 * rigidity)
          tangential_curvature(r): q * ((r**2 - b**2) * (1 + b**2 / r**2) - 4 * b**2 * ln(r / b)) / (16 * rigidity)
        sketch:
          - {draw: spread, variable: r, from: b, to: outer_radius, point: [r, half], direction: [0, -1], value: value}
          - {draw: spread, variable: r, from: -outer_radius, to: -b, point: [r, half], direction: [0, -1], like: value}
      ring:
        label: Line load on a circle
        fields:
          value: {kind: force, symbol: P, label: "Line load, in all", signed: true}
          radius: {kind: length, symbol: c, label: Radius of the line load}
        require:
          - that: inner_radius <= radius <= outer_radius
            field: radius
            message: the load lies off the ring, which runs from a radius of {inner_radius} to {outer_radius}
        steps:
          force: value
          force_within(r): value if r > radius else 0
          deflection(r): line_deflection(value, radius, r) if r > radius else 0
          radial_curvature(r): line_radial_curvature(value, radius, r) if r > radius else 0
          tangential_curvature(r): line_tangential_curvature(value, radius, r) if r > radius else 0
        sketch:
          - {draw: arrow, point: [radius, half], direction: [0, -1], value: value}
          - {draw: arrow, point: [-radius, half], direction: [0, -1], like: value}
          - draw: dimension
            when: b < radius < outer_radius
            points: [[0, 0], [radius, 0]]
            value: radius
            side: below

require:
  - that: inner_radius < outer_radius
    field: inner_radius
    message: the hole must be smaller than the plate, whose outer_radius is {outer_radius}
  # Rounding error grows as the cube of outer_radius over the width, and reaches 1e-5 about here.
  - that: inner_radius <= 0.999 * outer_radius or inner_radius >= outer_radius
    field: inner_radius
    message: a ring narrower than a thousandth of its outer_radius is outside this method
  - that: outer_held or inner_held or knife_edge
    field: outer_edge
    message: >-
      the ring is unsupported; make outer_edge or inner_edge simply_supported or clamped, or give a support_radius.
      For a ring that is loaded in its own plane, write kind: closed
  - that: not knife_edge or inner_radius <= support_radius <= outer_radius
    field: support_radius
    message: the support lies off the ring, which runs from a radius of {inner_radius} to {outer_radius}
  - that: >
      not (knife_edge and (outer_held and support_radius == outer_radius or inner_held and support_radius == b))
    field: support_radius
    message: the support lies on an edge that is held already; remove one of the two
  - that: not large
    field: theory
    message: large_deflection is not available for an annular plate; it is for a solid plate under pressure

headings: [Section, General solution, Internal forces, Stress, Deflection, Reactions, Fatigue]

steps:
  b: inner_radius
  first_radius: inner_radius
  last_radius: outer_radius
  free_width: outer_radius - inner_radius
  outer_held: outer_edge in ('simply_supported', 'clamped')
  inner_held: inner_edge in ('simply_supported', 'clamped')
  outer_level: outer_edge in ('clamped', 'guided')
  inner_level: inner_edge in ('clamped', 'guided')
  knife_edge: given(support_radius)
  is_hoop: thickness > free_width

  # What a line load P at radius c adds outside c. Reactions are line loads that point up.
  line_deflection(P, c, r): >
    P * ((r**2 + c**2) * ln(r / c) - (r**2 - c**2)) / (8 * pi * rigidity)
    - (P * ln(r / c) / (2 * pi * plate_shear_rigidity) if sheared else 0)
  line_radial_curvature(P, c, r): P * (2 * ln(r / c) + (r**2 - c**2) / r**2) / (8 * pi * rigidity)
  line_tangential_curvature(P, c, r): P * (2 * ln(r / c) - (r**2 - c**2) / r**2) / (8 * pi * rigidity)

  deflection(r):
    heading: General solution
    source: Axisymmetric plate theory
    symbol: δ
    label: Deflection
    kind: length
    formula: >
      C1 + C2 * (r**2 - b**2) + C3 * ln(r / b) + sum(load.deflection(r) for load in loads)
      - (line_deflection(inner_reaction, b, r) if inner_held else 0)
      - (line_deflection(support_reaction, support_radius, r) if knife_edge and r > support_radius else 0)
  radial_curvature(r):
    symbol: κ_r
    label: Radial curvature
    kind: curvature
    formula: >
      2 * C2 - C3 / r**2 + sum(load.radial_curvature(r) for load in loads)
      - (line_radial_curvature(inner_reaction, b, r) if inner_held else 0)
      - (line_radial_curvature(support_reaction, support_radius, r) if knife_edge and r > support_radius else 0)
  tangential_curvature(r):
    symbol: κ_t
    label: Tangential curvature, slope over r
    kind: curvature
    formula: >
      2 * C2 + C3 / r**2 + sum(load.tangential_curvature(r) for load in loads)
      - (line_tangential_curvature(inner_reaction, b, r) if inner_held else 0)
      - (line_tangential_curvature(support_reaction, support_radius, r) if knife_edge and r > support_radius else 0)
  radial_moment(r):
    heading: Internal forces
    source: Axisymmetric plate theory
    symbol: M_r
    label: Radial moment
    kind: line_moment
    formula: -rigidity * (radial_curvature(r) + nu * tangential_curvature(r))
  tangential_moment(r):
    symbol: M_t
    label: Tangential moment
    kind: line_moment
    formula: -rigidity * (tangential_curvature(r) + nu * radial_curvature(r))
  slope_outer:
    heading: Deflection
    source: Axisymmetric plate theory
    symbol: θ_a
    label: Slope at the outer edge
    kind: angle
    result: true
    formula: 0 if outer_level else abs(outer_radius * tangential_curvature(outer_radius))
  shear_force(r):
    heading: Internal forces
    source: Statics
    symbol: Q_r
    label: Shear force
    kind: line_load
    formula: >
      (sum(load.force_within(r) for load in loads) - (inner_reaction if inner_held else 0)
      - (support_reaction if knife_edge and r > support_radius else 0)) / (2 * pi * r)
  total_load: sum(load.force for load in loads)
  reaction_inner:
    heading: Reactions
    source: Statics
    symbol: R_b
    label: Reaction at the inner edge
    kind: force
    result: true
    key: true
    signed: true
    when: inner_held
    formula: inner_reaction
  reaction_support:
    symbol: R_s
    label: Reaction at the knife edge
    kind: force
    result: true
    signed: true
    when: knife_edge
    formula: support_reaction
  reaction_outer:
    symbol: R_a
    label: Reaction at the outer edge
    kind: force
    result: true
    key: true
    signed: true
    when: outer_held
    formula: total_load - (inner_reaction if inner_held else 0) - (support_reaction if knife_edge else 0)
  reaction_moment_inner:
    source: Axisymmetric plate theory
    symbol: M_b
    label: Moment at the inner edge
    kind: line_moment
    result: true
    signed: true
    when: inner_level
    formula: radial_moment(b)
  reaction_moment_outer:
    symbol: M_a
    label: Moment at the outer edge
    kind: line_moment
    result: true
    signed: true
    when: outer_level
    formula: radial_moment(outer_radius)
  pull_of(P): P if total_load < 0 else -P
  outer_simple: outer_edge == 'simply_supported'
  inner_simple: inner_edge == 'simply_supported'
  support_pull:
    symbol: R_pull
    label: Greatest pull of a simple support
    kind: force
    formula: >
      max(pull_of(reaction_outer) if outer_simple else 0, pull_of(inner_reaction) if inner_simple else 0,
      pull_of(support_reaction) if knife_edge else 0)
  several_supports: (outer_held and inner_held) or (knife_edge and (outer_held or inner_held))

validity:
  # With all loads reversed the supports simply lie on the other side.
  supports_push:
    label: No simple support has to pull
    when: several_supports and (outer_simple or inner_simple or knife_edge) and not held_down and support_pull > 0
    demand: support_pull
    limit: sum(abs(load.force) for load in loads) / 1000
    quiet: true
    advice: ["The part would lift off it. If it is held both ways, write held_down: true."]

systems:
  edge_conditions:
    heading: General solution
    source: Axisymmetric plate theory
    label: Conditions at the edges and supports
    unknowns:
      C1: {symbol: C_1, label: Constant of integration, kind: length}
      C2: {symbol: C_2, label: Constant of integration, kind: curvature}
      C3: {symbol: C_3, label: Constant of integration, kind: length}
      inner_reaction: {when: inner_held, symbol: R_b, label: Reaction at the inner edge, kind: force}
      support_reaction: {when: knife_edge, symbol: R_s, label: Reaction at the knife edge, kind: force}
    equations:
      - {when: inner_held, label: Inner edge held, formula: deflection(b) == 0}
      - {when: inner_level, label: Inner edge kept level, formula: tangential_curvature(b) == 0}
      - {when: not inner_level, label: Inner edge free to turn, formula: radial_moment(b) == 0}
      - {when: outer_held, label: Outer edge held, formula: deflection(outer_radius) == 0}
      - {when: outer_level, label: Outer edge kept level, formula: tangential_curvature(outer_radius) == 0}
      - {when: not outer_level, label: Outer edge free to turn, formula: radial_moment(outer_radius) == 0}
      - {when: knife_edge, label: Held at the knife edge, formula: deflection(support_radius) == 0}
      - when: not outer_held
        label: The reactions carry the loads
        formula: >
          (inner_reaction if inner_held else 0) + (support_reaction if knife_edge else 0)
          == sum(load.force for load in loads)

sketch:
  - {draw: rectangle, points: [[-b, -half], [b, half]], style: thin}
  - {draw: rectangle, points: [[b, -half], [outer_radius, half]], style: part}
  - {draw: rectangle, points: [[-outer_radius, -half], [-b, half]], style: part}
  - {draw: support, when: outer_edge == 'clamped', style: clamp, point: [outer_radius, 0], side: right}
  - {draw: support, when: outer_edge == 'clamped', style: clamp, point: [-outer_radius, 0], side: left}
  - {draw: support, when: outer_edge == 'guided', style: slider, point: [outer_radius, 0], side: right}
  - {draw: support, when: outer_edge == 'guided', style: slider, point: [-outer_radius, 0], side: left}
  - {draw: support, when: outer_edge == 'simply_supported', style: pivot, point: [outer_radius, -half], side: below}
  - {draw: support, when: outer_edge == 'simply_supported', style: pivot, point: [-outer_radius, -half], side: below}
  - {draw: support, when: inner_edge == 'clamped', style: clamp, point: [b, 0], side: left}
  - {draw: support, when: inner_edge == 'clamped', style: clamp, point: [-b, 0], side: right}
  - {draw: support, when: inner_edge == 'guided', style: slider, point: [b, 0], side: left}
  - {draw: support, when: inner_edge == 'guided', style: slider, point: [-b, 0], side: right}
  - {draw: support, when: inner_edge == 'simply_supported', style: pivot, point: [b, -half], side: below}
  - {draw: support, when: inner_edge == 'simply_supported', style: pivot, point: [-b, -half], side: below}
  - {draw: support, when: knife_edge, style: pivot, point: [support_radius, -half], side: below}
  - {draw: support, when: knife_edge, style: pivot, point: [-support_radius, -half], side: below}
  - {draw: dimension, points: [[0, 0], [b, -half]], value: inner_radius, side: below}
  - {draw: dimension, when: knife_edge, points: [[0, 0], [-support_radius, -half]], value: support_radius, side: below}
  - {draw: dimension, points: [[0, 0], [outer_radius, -half]], value: outer_radius, side: below}

examples:
  - name: spring-seat
    source: A published table of annular plates, a/b = 2, which gives σ = 1.48 P/t² and δ = 0.672 P a²/(E t³).
    component:
      material: {elastic_modulus: 206 GPa, poisson_ratio: 0.3, yield_strength: 355 MPa}
      outer_radius: 60 mm
      inner_radius: 30 mm
      thickness: 3 mm
      outer_edge: simply_supported
      inner_edge: free
      loads:
        - {kind: ring, value: 300 N, radius: 30 mm}
    results: {max_stress: 49.33 MPa, max_deflection: 0.1305 mm}
    tolerance: 1 %
    verdict: pass
