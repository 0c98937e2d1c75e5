designcheck: 1
type: plate
kind: circular
title: Circular plate
family: Plates and rings
method: >-
  Axisymmetric plate theory. In the linear theories the solutions for a clamped edge are summed, and a simple support
  releases the edge moment that they leave.
include: [diaphragm, plate_shear]

assumptions:
  - when: any(load.kind == 'point' or (load.kind == 'patch' and load.radius < thickness / 2) for load in loads)
    text: A load on less than half the thickness in radius is spread over an equivalent radius, for the stress and the shear.

fields:
  radius: {kind: length, symbol: a, label: Radius}
  thickness: {kind: length, symbol: t, label: Thickness}
  edge:
    kind: choice
    label: Edge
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
          q: value if given(value) else total / (pi * a**2)
          radial_moment(r): q * ((1 + nu) * a**2 - (3 + nu) * r**2) / 16
          tangential_moment(r): q * ((1 + nu) * a**2 - (1 + 3 * nu) * r**2) / 16
          deflection(r): q * (a**2 - r**2)**2 / (64 * rigidity)
          force: q * pi * a**2
          shear_force(r): q * r / 2
          shear_sum(r): q * (a**2 - r**2) / 4
          edge_moment: q * a**2 / 8
          edge_moment_for_stress: edge_moment
        sketch:
          - {draw: spread, variable: r, from: -a, to: a, point: [r, half], direction: [0, -1], value: value}
      ring:
        label: Line load on a circle
        fields:
          value: {kind: force, symbol: P, label: "Line load, in all", signed: true}
          radius: {kind: length, symbol: c, label: Radius of the line load}
        require:
          - {that: radius <= a, field: radius, message: "the load lies off the plate, whose radius is {plate_radius}"}
        steps:
          outside(r): (1 + nu) * (2 * ln(a / r) + radius**2 / a**2)
          inner_moment: value * (outside(radius) - 1 - nu) / (8 * pi)
          radial_moment(r): >
            inner_moment if r <= radius else value * (outside(r) + (1 - nu) * radius**2 / r**2 - 2) / (8 * pi)
          tangential_moment(r): >
            inner_moment if r <= radius else value * (outside(r) - (1 - nu) * radius**2 / r**2 - 2 * nu) / (8 * pi)
          bowl(r): (1 + radius**2 / a**2) * (a**2 - r**2) / 2
          deflection(r): >
            value * (bowl(r) - (r**2 + radius**2) * ln(a / radius) + (r**2 - radius**2)) / (8 * pi * rigidity)
            if r <= radius else value * (bowl(r) - (r**2 + radius**2) * ln(a / r)) / (8 * pi * rigidity)
          force: value
          shear_radius: max(radius, spread_radius(radius)) if radius < thickness / 2 else radius
          shear_force(r): value / (2 * pi * max(r, shear_radius)) if r > radius else 0
          shear_sum(r): value * ln(a / (r if r > shear_radius else shear_radius)) / (2 * pi)
          edge_moment: value * (1 - radius**2 / a**2) / (4 * pi)
          edge_moment_for_stress: edge_moment
        sketch:
          - {draw: arrow, point: [radius, half], direction: [0, -1], value: value}
          - {draw: arrow, point: [-radius, half], direction: [0, -1], like: value}
          - {draw: dimension, points: [[0, 0], [radius, 0]], value: radius, side: below}
      patch:
        label: Load on a central disc
        fields:
          value: {kind: force, symbol: P, label: "Load on a central disc, in all", signed: true}
          radius: {kind: length, symbol: c, label: Radius of the loaded disc}
        require:
          - {that: radius <= a, field: radius, message: "the load lies off the plate, whose radius is {plate_radius}"}
        steps:
          equivalent_radius:
            heading: Internal forces
            source: Handbook rule for a concentrated load
            symbol: c_e
            label: Equivalent radius
            kind: length
            formula: spread_radius(radius)
          stress_radius: equivalent_radius if radius < thickness / 2 else radius
          radial_moment(r): patch_radial_moment(value, stress_radius, r)
          tangential_moment(r): patch_tangential_moment(value, stress_radius, r)
          deflection(r): >
            value * (4 * a**2 - 3 * radius**2 - (8 * r**2 + 4 * radius**2) * ln(a / radius)
            - 2 * r**2 * radius**2 / a**2 + r**4 / radius**2) / (64 * pi * rigidity) if r <= radius else
            value * ((4 + 2 * radius**2 / a**2) * (a**2 - r**2) - (8 * r**2 + 4 * radius**2) * ln(a / r))
            / (64 * pi * rigidity)
          force: value
          shear_force(r): patch_shear_force(value, stress_radius, r)
          shear_sum(r): patch_shear_sum(value, stress_radius, r)
          edge_moment: patch_edge_moment(value, radius)
          edge_moment_for_stress: patch_edge_moment(value, stress_radius)
        sketch:
          - {draw: spread, variable: r, from: -radius, to: radius, point: [r, half], direction: [0, -1], value: value}
          - {draw: dimension, points: [[0, 0], [radius, 0]], value: radius, side: below}
      point:
        label: Central force
        fields:
          value: {kind: force, symbol: P, label: Central force, signed: true}
        steps:
          equivalent_radius:
            heading: Internal forces
            source: Handbook rule for a concentrated load
            symbol: c_e
            label: Equivalent radius
            kind: length
            formula: spread_radius(0)
          radial_moment(r): patch_radial_moment(value, equivalent_radius, r)
          tangential_moment(r): patch_tangential_moment(value, equivalent_radius, r)
          deflection(r): >
            value * (a**2 - r**2 - 2 * r**2 * ln(a / r)) / (16 * pi * rigidity) if r > 0
            else value * a**2 / (16 * pi * rigidity)
          force: value
          shear_force(r): patch_shear_force(value, equivalent_radius, r)
          shear_sum(r): patch_shear_sum(value, equivalent_radius, r)
          edge_moment: patch_edge_moment(value, 0)
          edge_moment_for_stress: patch_edge_moment(value, equivalent_radius)
        sketch:
          - {draw: arrow, point: [0, half], direction: [0, -1], value: value}

headings:
  - Section
  - Loads
  - Large deflection
  - Internal forces
  - Stress
  - Deflection
  - Comparison with linear theory
  - Fatigue

steps:
  # Within a load, `radius` is the load's own.
  a: radius
  plate_radius:
    heading: Section
    source: Elementary geometry
    symbol: a
    label: Radius
    kind: length
    formula: radius
  first_radius: 0
  last_radius: radius
  free_width: 2 * radius
  clamped: edge == 'clamped'
  spread_radius(c): sqrt(1.6 * c**2 + thickness**2) - 0.675 * thickness
  patch_common(c, r): (1 + nu) * (ln(a / r) + c**2 / (4 * a**2))
  patch_radial_moment(P, c, r): >
    P * (patch_common(c, c) - (3 + nu) * r**2 / (4 * c**2)) / (4 * pi) if r <= c
    else P * (patch_common(c, r) + (1 - nu) * c**2 / (4 * r**2) - 1) / (4 * pi)
  patch_tangential_moment(P, c, r): >
    P * (patch_common(c, c) - (1 + 3 * nu) * r**2 / (4 * c**2)) / (4 * pi) if r <= c
    else P * (patch_common(c, r) - (1 - nu) * c**2 / (4 * r**2) - nu) / (4 * pi)
  patch_edge_moment(P, c): P * (1 - c**2 / (2 * a**2)) / (4 * pi)
  patch_shear_force(P, c, r): P * r / (2 * pi * c**2) if r <= c else P / (2 * pi * r)
  # A load's shear_sum is the integral of its shear force from r to the edge.
  patch_shear_sum(P, c, r): >
    P * (2 * ln(a / c) + 1 - r**2 / c**2) / (4 * pi) if r <= c else P * ln(a / r) / (2 * pi)

  released_moment:
    heading: Internal forces
    source: Axisymmetric plate theory
    symbol: M_0
    label: Edge moment that the support releases
    kind: line_moment
    formula: sum(load.edge_moment_for_stress for load in loads)
  released_curvature: sum(load.edge_moment for load in loads) / (rigidity * (1 + nu))
  radial_moment(r):
    symbol: M_r
    label: Radial moment
    kind: line_moment
    formula:
      - {when: large, formula: -rigidity * (radial_bend(r) + nu * hoop_bend(r))}
      - formula: sum(load.radial_moment(r) for load in loads) + (0 if clamped else released_moment)
  tangential_moment(r):
    symbol: M_t
    label: Tangential moment
    kind: line_moment
    formula:
      - {when: large, formula: -rigidity * (hoop_bend(r) + nu * radial_bend(r))}
      - formula: sum(load.tangential_moment(r) for load in loads) + (0 if clamped else released_moment)
  shear_force(r):
    symbol: Q_r
    label: Shear force
    kind: line_load
    formula: sum(load.shear_force(r) for load in loads)
  deflection(r):
    heading: Deflection
    source: Axisymmetric plate theory
    symbol: δ
    label: Deflection
    kind: length
    formula:
      - {when: large, formula: sag(r)}
      - formula: >
          sum(load.deflection(r) for load in loads) + (0 if clamped else released_curvature * (a**2 - r**2) / 2)
          + (sum(load.shear_sum(r) for load in loads) / plate_shear_rigidity if sheared else 0)
  slope_outer:
    symbol: θ_a
    label: Slope at the outer edge
    kind: angle
    result: true
    formula: 0 if clamped else abs(a * hoop_bend(a)) if large else abs(released_curvature * a)
  reaction_outer:
    heading: Internal forces
    source: Axisymmetric plate theory
    symbol: R_a
    label: Reaction at the outer edge
    kind: force
    result: true
    key: true
    signed: true
    formula: sum(load.force for load in loads)
  reaction_moment_outer:
    symbol: M_a
    label: Moment at the outer edge
    kind: line_moment
    result: true
    signed: true
    when: clamped
    formula: radial_moment(a)

sketch:
  - {draw: rectangle, points: [[-a, -half], [a, half]], style: part}
  - {draw: support, when: clamped, style: clamp, point: [-a, 0], side: left}
  - {draw: support, when: clamped, style: clamp, point: [a, 0], side: right}
  - {draw: support, when: not clamped, style: pivot, point: [-a, -half], side: below}
  - {draw: support, when: not clamped, style: pivot, point: [a, -half], side: below}
  - {draw: dimension, points: [[0, 0], [a, -half]], value: radius, side: below}

examples:
  - name: cover-plate
    source: By hand, from σ = 3 q a²/(4 t²) and δ = q a⁴/(64 D).
    component:
      material: {elastic_modulus: 210 GPa, poisson_ratio: 0.3, yield_strength: 235 MPa}
      radius: 60 mm
      thickness: 3 mm
      edge: clamped
      loads:
        - {kind: pressure, value: 4 bar}
    results: {max_stress: 120 MPa, max_deflection: 0.156 mm}
    verdict: pass
