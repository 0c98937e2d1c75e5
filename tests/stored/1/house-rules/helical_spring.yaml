designcheck: 1
type: helical_spring
title: Helical compression spring
method: A close-coiled spring of round wire in torsion, with Bergsträsser's factor for curvature and direct shear.
include: [material]

assumptions:
  - The ends are closed and ground, and the spring is guided against buckling.

variables:
  s: {symbol: s, kind: length}

material:
  fields:
    shear_modulus: {kind: modulus, symbol: G, label: Shear modulus}

fields:
  wire_diameter: {kind: length, symbol: d, label: Wire diameter}
  mean_diameter: {kind: length, symbol: D, label: Mean coil diameter}
  active_coils: {kind: ratio, symbol: n, label: Active coils}
  free_length: {kind: length, symbol: L_0, label: Free length, optional: true}
  force: {kind: force, symbol: F, label: Force}
  material: {kind: material, label: Material, size: wire_diameter}

require:
  - that: mean_diameter > wire_diameter
    field: mean_diameter
    message: the coil has no bore; it must exceed the wire_diameter of {wire_diameter}

steps:
  index: {symbol: w, label: Spring index, kind: ratio, formula: mean_diameter / wire_diameter}
  stress_factor: {symbol: K, label: Stress factor, kind: ratio, formula: (4 * index + 2) / (4 * index - 3)}
  max_shear_stress:
    symbol: τ
    label: Shear stress
    kind: stress
    result: true
    formula: stress_factor * 8 * force * mean_diameter / (pi * wire_diameter**3)
  rate:
    symbol: k
    label: Rate
    kind: stiffness
    result: true
    formula: material.shear_modulus * wire_diameter**4 / (8 * mean_diameter**3 * active_coils)
  deflection: {symbol: s_F, label: Deflection, kind: length, result: true, formula: force / rate}
  solid_length: {symbol: L_c, label: Solid length, kind: length, formula: (active_coils + 2) * wire_diameter}
  force_at(s): {symbol: F, label: Force, kind: force, formula: rate * s}

rules:
  shear_stress: {label: Shear stress, demand: max_shear_stress, limit: material.shear_allowable}
  travel:
    label: Travel before the coils touch
    needs: [free_length]
    demand: solid_length + deflection
    limit: free_length

validity:
  least_index: {label: Spring index of at least 4, demand: 4, limit: index}

plots:
  - {label: Characteristic, variable: s, from: 0, to: deflection, curves: [force_at(s)], mark: deflection}

sketch:
  - draw: curve
    style: thick
    variable: s
    from: 0
    to: free_length
    point: [s, mean_diameter / 2 * sin(2 * pi * active_coils * s / free_length)]
  - {draw: support, style: clamp, point: [0, 0], side: left}
  - {draw: arrow, point: [free_length, 0], direction: [-1, 0], value: force}
  - {draw: dimension, points: [[0, 0], [free_length, 0]], value: free_length, side: below}
  - {draw: dimension, points: [[0, -mean_diameter / 2], [0, mean_diameter / 2]], value: mean_diameter, side: left}

examples:
  - name: valve-spring
    source: By hand. With w = 8, K = 34/29, so τ = K × 8 × 100 × 16/(π × 8) and k = 81500 × 16/(8 × 4096 × 6).
    component:
      material: {shear_modulus: 81.5 GPa, yield_strength: 1650 MPa}
      wire_diameter: 2 mm
      mean_diameter: 16 mm
      active_coils: 6
      free_length: 40 mm
      force: 100 N
    results: {max_shear_stress: 597.11 MPa, rate: 6.6325 N/mm}
    verdict: pass
