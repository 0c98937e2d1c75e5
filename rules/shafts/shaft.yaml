designcheck: 1
type: shaft
title: Shaft
family: Belts and shafts
method: >-
  A stepped round beam on two simple supports, bent in two planes and twisted. The stresses are taken at every bearing,
  load and shoulder, since none is greater between them. The deflection is the curvature integrated twice, in closed form.
include: [shaft_segments, shaft_loads, shaft_statics, shaft_stresses, shaft_fatigue, shaft_deflection, theory, material]

left_out:
  - critical speeds, in whirl and in torsion
  - the shaft's own weight and unbalance, unless they are given as loads
  - keys, splines, press fits and fretting
  - stress concentrations at shoulders and notches, under static load
  - temperature and corrosion

assumptions:
  - The bearings are rigid points that hold the shaft in every radial direction and let it tilt. Loads act at points.
  - The material is linear elastic and isotropic, and stress concentrations are left out of the static checks.

variables:
  x: {symbol: x, kind: length}
  sigma: {symbol: σ, kind: stress}
  tau: {symbol: τ_V, kind: stress}
  gain: {symbol: k, kind: ratio}

fields:
  material:
    kind: material
    label: Material
    size: diameter
    complete_with: [elastic_modulus, yield_strength or allowable_tensile_stress]
  bearing_a_at: {kind: length, symbol: x_A, label: Place of bearing A, min: 0 mm}
  bearing_b_at: {kind: length, symbol: x_B, label: Place of bearing B, min: 0 mm}
  locating_bearing:
    kind: choice
    label: Bearing that takes the axial force
    options: {a: bearing A, b: bearing B}
    optional: true
  torque: {kind: moment, symbol: T, label: Torque, signed: true, optional: true}
  torque_from: {kind: length, symbol: x_T1, label: Place where the torque enters, min: 0 mm, optional: true}
  torque_to: {kind: length, symbol: x_T2, label: Place where the torque leaves, min: 0 mm, optional: true}
  probe: {kind: length, symbol: x_p, label: Place of the probe, min: 0 mm, optional: true}

require:
  - {that: bearing_a_at <= length, field: bearing_a_at, message: &off "this lies off the shaft, which is {length} long"}
  - {that: bearing_b_at <= length, field: bearing_b_at, message: *off}
  - {that: not given(torque_from) or torque_from <= length, field: torque_from, message: *off}
  - {that: not given(torque_to) or torque_to <= length, field: torque_to, message: *off}
  - {that: not given(probe) or probe <= length, field: probe, message: *off}
  - that: span > length / 1000000
    field: bearing_b_at
    message: both bearings are at one place, so nothing keeps the shaft from tilting
  - that: given(torque_to) or not given(torque_from)
    field: torque_to
    message: missing; give both torque_from and torque_to, or neither for the whole length
  - that: given(torque_from) or not given(torque_to)
    field: torque_from
    message: missing; give both torque_from and torque_to, or neither for the whole length
  - that: given(torque) or not (given(torque_from) or given(torque_to))
    field: torque
    message: missing; torque_from and torque_to say where it acts
  - that: not partly_twisted or torque_from != torque_to
    field: torque_to
    message: the torque leaves where it enters, so it would twist nothing
  - that: given(locating_bearing) or not has_thrust
    field: locating_bearing
    message: missing; say which bearing takes the force_x, a or b
  - {that: not large, field: theory, message: large_deflection is not available for a shaft}

headings: [Section, Loads on the bearings, Internal forces, Stress, Fatigue, Deflection, Stability]

steps:
  span: abs(bearing_b_at - bearing_a_at)
  left_bearing: min(bearing_a_at, bearing_b_at)
  right_bearing: max(bearing_a_at, bearing_b_at)
  # Far less than any real distance, and far more than the rounding of a sum of lengths.
  hair:
    heading: Section
    source: Elementary geometry
    symbol: ε
    label: Distance to either side of a jump
    kind: length
    formula: length / 10**13
  drawn_radius(x): max(diameter_at(x) / 2, length / 400)

validity:
  bearings_apart:
    label: Bearings at least 1.5 diameters apart
    demand: 1.5 * max(diameter_at(bearing_a_at), diameter_at(bearing_b_at))
    limit: span
    kind: length
    quiet: true
    advice: ["So short a span is not a beam on two points: the reactions depend on the bearings' width and stiffness."]
  plausible_modulus:
    label: Elastic modulus plausible for an elastic part
    demand: quantity('500 MPa')
    limit: material.elastic_modulus
    kind: modulus
    quiet: true
    advice:
      - An elastic_modulus of {material.elastic_modulus} is implausibly low; was GPa meant?
  plausible_strength:
    label: Allowable stress plausible, within a tenth of the elastic modulus
    when: material.elastic_modulus >= quantity('500 MPa')
    demand: material.tensile_allowable
    limit: material.elastic_modulus / 10
    quiet: true
    advice: [Check the units of the strength and of the modulus.]

sketch:
  - {draw: line, style: axis, points: [[-length / 40, 0], [1.025 * length, 0]]}
  - {draw: support, style: pivot, point: [bearing_a_at, -drawn_radius(bearing_a_at)], side: below}
  - {draw: support, style: pivot, point: [bearing_b_at, -drawn_radius(bearing_b_at)], side: below}
  - {draw: label, point: [bearing_a_at, -drawn_radius(bearing_a_at)], value: bearing_a_at, side: below}
  - {draw: label, point: [bearing_b_at, -drawn_radius(bearing_b_at)], value: bearing_b_at, side: below}
  - {draw: dimension, when: partly_twisted, points: [[torque_from, 0], [torque_to, 0]], value: torque, side: below}
  - {draw: dimension, when: not partly_twisted, points: [[0, 0], [length, 0]], value: torque, side: below}
  - {draw: dimension, points: [[0, 0], [length, 0]], value: length, side: below}

plots:
  - {label: Bending moment, variable: x, from: 0, to: length, curves: [moment(x)], mark: max_moment_at}
  - {label: Stress, variable: x, from: 0, to: length, curves: [stress(x)], mark: max_stress_at, limit: material.bending_allowable}
  - {label: Deflection, variable: x, from: 0, to: length, curves: [deflection(x)], mark: max_deflection_at}

examples:
  - name: stepped-axle
    source: >-
      Example 5.8 of the Scilab Textbook Companion 764, which gives 2857 N on the far bearing, and so 642.8 N·m at the
      first shoulder. The middle diameter is not given there, and does not enter.
    component:
      material: {elastic_modulus: 206 GPa, yield_strength: 400 MPa}
      segments:
        - {length: 300 mm, diameter: 30 mm}
        - {length: 200 mm, diameter: 45 mm}
        - {length: 200 mm, diameter: 30 mm}
      bearing_a_at: 0 mm
      bearing_b_at: 700 mm
      loads:
        - {kind: force_y, value: -5 kN, at: 400 mm}
    results: {reaction_b: 2857 N, max_stress: 242.5 MPa, max_stress_at: 300 mm}
    tolerance: 0.1 %
    verdict: pass
