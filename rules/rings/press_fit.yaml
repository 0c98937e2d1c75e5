designcheck: 1
type: ring
kind: press_fit
title: Press fit
family: Plates and rings
method: >-
  Hub and shaft are Lamé's thick cylinders, open-ended and of equal length. The joint holds by friction, and both parts
  are held to von Mises' stress, with no bending allowance.
include: [material]

left_out:
  - the peaks of pressure and shear at the hub's ends
  - fatigue and fretting of the shaft
  - bending moments and radial forces on the joint
  - loss or gain of interference with temperature and speed
  - creep, and scoring or buckling while pressing
  - keyways, spokes and steps in the hub

assumptions:
  - Both parts stay elastic. The interference and the smoothing are on the diameter.
  - The interference is taken as stated. A tolerance on a diameter does not change it.
  - {when: not given(smoothing), text: "No smoothing is given, so the roughness takes nothing from the interference."}
  - {when: not given(shaft_material), text: The shaft is taken to be of the hub's material.}
  - when: is_loaded
    text: Each part's section carries the whole torque and axial force, the latter in the direction that stresses it more.

variables:
  r: {symbol: r, kind: length}
  u: {symbol: U, kind: length}

fields:
  material:
    kind: material
    label: Material of the hub
    size: hub_wall
    stands_in_for: shaft_material
    complete_with: &complete [elastic_modulus, yield_strength or allowable_tensile_stress]
  shaft_material:
    kind: material
    label: Material of the shaft
    size: joint_diameter
    subscript: s
    optional: true
    complete_with: *complete
  joint_diameter: {kind: length, symbol: d, label: Diameter of the joint}
  hub_diameter: {kind: length, symbol: D, label: Outer diameter of the hub}
  bore_diameter: {kind: length, symbol: d_i, label: Bore of the shaft, min: 0 mm, optional: true}
  length: {kind: length, symbol: l, label: Length of the joint}
  interference: {kind: length, symbol: U, label: Interference on the diameter, signed: true}
  smoothing: {kind: length, symbol: G, label: Interference lost to smoothing, min: 0 mm, optional: true, looser: lower}
  friction: {kind: ratio, symbol: μ, label: Coefficient of friction, max: 1, above: 0, optional: true, looser: higher}
  pressing_friction: {kind: ratio, symbol: μ_p, label: Coefficient of friction while pressing, max: 1, above: 0, optional: true}
  torque: {kind: moment, symbol: T, label: Torque, signed: true, optional: true}
  axial_force: {kind: force, symbol: F_a, label: Axial force, signed: true, optional: true}
  slip_safety: {kind: ratio, symbol: S_R, label: Safety factor against slip, min: 1, default_formula: safety_factor, looser: lower}

require:
  - that: hub_diameter > joint_diameter
    field: hub_diameter
    message: this is the hub's outer diameter, so it must exceed the joint's of {joint_diameter}
  - that: not given(bore_diameter) or bore_diameter < joint_diameter
    field: bore_diameter
    message: this is the bore of a hollow shaft, so it must be smaller than the joint's diameter of {joint_diameter}
  - that: given(friction) or not is_loaded
    field: friction
    message: a torque or an axial force needs the coefficient of friction

headings: [Contact pressure, Stress, Grip]

steps:
  is_loaded: given(torque) or given(axial_force)
  is_hollow: given(bore_diameter) and bore_diameter > 0
  bore: bore_diameter if is_hollow else 0
  hub_wall: (hub_diameter - joint_diameter) / 2
  shaft_modulus: shaft_material.elastic_modulus if given(shaft_material) else material.elastic_modulus
  shaft_poisson: shaft_material.poisson_ratio if given(shaft_material) else material.poisson_ratio
  shaft_allowable: shaft_material.tensile_allowable if given(shaft_material) else material.tensile_allowable
  shaft_has_yield: given(shaft_material.yield_strength) or (given(material.yield_strength) and not given(shaft_material))

  hub_factor:
    heading: Contact pressure
    source: Lamé's thick cylinders
    symbol: C_h
    label: Hoop stress in the hub's bore over the pressure
    kind: ratio
    formula: (hub_diameter**2 + joint_diameter**2) / (hub_diameter**2 - joint_diameter**2)
  shaft_factor:
    symbol: C_s
    label: Hoop compression at the shaft's surface over the pressure
    kind: ratio
    formula:
      - {when: is_hollow, formula: (joint_diameter**2 + bore_diameter**2) / (joint_diameter**2 - bore_diameter**2)}
      - formula: 1
  joint_modulus:
    symbol: E_j
    label: Pressure for a unit of relative interference
    kind: modulus
    formula: 1 / ((hub_factor + material.poisson_ratio) / material.elastic_modulus + (shaft_factor - shaft_poisson) / shaft_modulus)
  pressure_for(u): joint_modulus * max(u - smoothing if given(smoothing) else u, 0) / joint_diameter
  contact_pressure:
    symbol: p
    label: Contact pressure
    kind: stress
    result: true
    key: true
    formula: pressure_for(interference)
  hub_hoop_stress:
    heading: Stress
    source: Lamé's thick cylinders
    symbol: σ_θ,h
    label: Hoop stress in the hub's bore
    kind: stress
    result: true
    formula: hub_factor * contact_pressure
  shaft_hoop_stress:
    symbol: σ_θ,s
    label: Greatest hoop stress in the shaft
    kind: stress
    result: true
    signed: true
    formula: -(shaft_factor + 1) * contact_pressure if is_hollow else -contact_pressure

  # Lamé: the radial and the hoop stress lie equally far either side of a mean that does not vary with the radius.
  hub_mean: {symbol: "σ_m,h", label: Mean of the radial and hoop stress in the hub, kind: stress, formula: contact_pressure * (hub_factor - 1) / 2}
  shaft_mean:
    symbol: σ_m,s
    label: Mean of the radial and hoop stress in the shaft
    kind: stress
    formula: -contact_pressure * (shaft_factor + 1) / 2
  hub_spread(r): hub_mean * (hub_diameter / (2 * r))**2
  shaft_spread(r): shaft_mean * (bore_diameter / (2 * r))**2 if is_hollow else 0
  hub_axial:
    source: Nominal stresses
    symbol: σ_z,h
    label: Axial stress in the hub
    kind: stress
    formula: -4 * abs(axial_force) / (pi * (hub_diameter**2 - joint_diameter**2))
  shaft_axial:
    symbol: σ_z,s
    label: Axial stress in the shaft
    kind: stress
    formula: 4 * abs(axial_force) / (pi * (joint_diameter**2 - bore**2))
  hub_torsion:
    symbol: τ_h
    label: Torsion stress at the hub's outside
    kind: stress
    formula: 16 * abs(torque) * hub_diameter / (pi * (hub_diameter**4 - joint_diameter**4))
  shaft_torsion:
    symbol: τ_s
    label: Torsion stress at the shaft's surface
    kind: stress
    formula: 16 * abs(torque) * joint_diameter / (pi * (joint_diameter**4 - bore**4))
  in_hub(r):
    source: Von Mises' criterion
    symbol: σ_v,h
    label: Equivalent stress in the hub
    kind: stress
    formula: >
      sqrt((hub_mean - hub_axial if given(axial_force) else hub_mean)**2 + 3 * hub_spread(r)**2
      + (3 * (2 * r * hub_torsion / hub_diameter)**2 if given(torque) else 0))
  in_shaft(r):
    symbol: σ_v,s
    label: Equivalent stress in the shaft
    kind: stress
    formula: >
      sqrt((shaft_mean - shaft_axial if given(axial_force) else shaft_mean)**2 + (3 * shaft_spread(r)**2 if is_hollow else 0)
      + (3 * (2 * r * shaft_torsion / joint_diameter)**2 if given(torque) else 0))
  # The square of either is convex in the radius, so it is greatest on a face.
  hub_stress:
    symbol: σ_h
    label: Greatest equivalent stress in the hub
    kind: stress
    result: true
    key: true
    formula: max(in_hub(joint_diameter / 2), in_hub(hub_diameter / 2)) if given(torque) else in_hub(joint_diameter / 2)
  shaft_stress:
    symbol: σ_s
    label: Greatest equivalent stress in the shaft
    kind: stress
    result: true
    key: true
    formula: max(in_shaft(bore_diameter / 2), in_shaft(joint_diameter / 2)) if is_hollow else in_shaft(joint_diameter / 2)

  joint_area:
    heading: Grip
    source: Coulomb's friction
    symbol: A
    label: Area of the joint
    kind: area
    formula: pi * joint_diameter * length
  slip_force:
    symbol: F_R
    label: Axial force that the joint holds alone
    kind: force
    result: true
    better: higher
    needs: [friction]
    formula: friction * contact_pressure * joint_area
  slip_torque:
    symbol: T_R
    label: Torque that the joint holds alone
    kind: moment
    result: true
    key: true
    better: higher
    needs: [friction]
    formula: slip_force * joint_diameter / 2
  rim_force: 2 * abs(torque) / joint_diameter
  slip_torque_with_force:
    symbol: T_R,F
    label: Torque that it holds beside the axial force
    kind: moment
    result: true
    better: higher
    needs: [friction, axial_force]
    formula: sqrt(max(slip_force**2 - axial_force**2, 0)) * joint_diameter / 2
  slip_force_with_torque:
    symbol: F_R,T
    label: Axial force that it holds beside the torque
    kind: force
    result: true
    better: higher
    needs: [friction, torque]
    formula: sqrt(max(slip_force**2 - rim_force**2, 0))
  press_force:
    symbol: F_p
    label: Force to press the shaft in
    kind: force
    result: true
    key: true
    needs: [friction or pressing_friction]
    formula: (pressing_friction if given(pressing_friction) else friction) * contact_pressure * joint_area
  joint_force:
    symbol: F_j
    label: Resultant force along the joint's face
    kind: force
    formula:
      - {when: given(torque) and given(axial_force), formula: sqrt(rim_force**2 + axial_force**2)}
      - formula: rim_force if given(torque) else abs(axial_force)
  # A margin too small to measure, so that a fit with exactly no interference fails.
  least_interference:
    symbol: U_0
    label: Least interference that grips
    kind: length
    formula: smoothing + quantity('0.0001 mm') if given(smoothing) else quantity('0.0001 mm')
  holding_torque(u):
    symbol: T_R
    label: Torque that the joint holds alone
    kind: moment
    formula: friction * pressure_for(u) * joint_area * joint_diameter / 2

  stated_slip_safety:
    symbol: S_R
    label: Safety factor against slip
    kind: ratio
    stands_for: safety_factor
    when: is_loaded
    formula: slip_safety
  # Without a yield strength these have no value, and a house's floor then says that it cannot be held.
  unproven_safety_factor:
    heading: Allowable values
    source: Material's strength over the safety factor, or as stated
    symbol: S_eff
    label: Safety factor that the stated allowable stress leaves on the yield strength
    kind: ratio
    stands_for: safety_factor
    when: given(material.allowable_tensile_stress) and not given(material.yield_strength)
    formula: material.yield_strength / material.allowable_tensile_stress
  unproven_shaft_safety_factor:
    symbol: S_eff
    label: Safety factor that the stated allowable stress leaves on the yield strength
    kind: ratio
    stands_for: safety_factor
    when: given(shaft_material.allowable_tensile_stress) and not given(shaft_material.yield_strength)
    formula: shaft_material.yield_strength / shaft_material.allowable_tensile_stress

  reach: length / 2 + joint_diameter / 2

rules:
  grip:
    label: Interference left after smoothing
    demand: least_interference
    limit: interference
    advice: ["The fit is loose, and holds nothing."]
  slip:
    label: Slip
    needs: [torque or axial_force]
    demand: slip_safety * joint_force
    limit: slip_force
  hub_stress: {label: Stress in the hub, demand: hub_stress, limit: material.tensile_allowable}
  shaft_stress: {label: Stress in the shaft, demand: shaft_stress, limit: shaft_allowable}
  elastic_limit:
    label: Elastic limit of the hub
    needs: [material.yield_strength]
    demand: hub_stress
    limit: material.yield_strength
  shaft_elastic_limit:
    label: Elastic limit of the shaft
    when: shaft_has_yield
    demand: shaft_stress
    limit: shaft_material.yield_strength if given(shaft_material) else material.yield_strength

validity:
  # The shaft beyond the hub stiffens the joint, and a narrow hub tilts.
  long_joint:
    label: Joint at least a tenth of its diameter long
    demand: joint_diameter / 10
    limit: length
    quiet: true
  # Lamé's stresses say nothing of a thin sleeve that buckles inwards.
  stable_sleeve:
    label: Wall of the shaft at least a hundredth of its diameter
    when: is_hollow
    demand: joint_diameter / 100
    limit: (joint_diameter - bore_diameter) / 2
    kind: length
    quiet: true
    advice: ["So thin a sleeve may buckle inside the hub, which is not checked."]
  plausible_friction:
    label: Friction plausible for a press fit
    when: given(friction)
    demand: friction
    limit: 0.4
    quiet: true
  plausible_modulus:
    label: Elastic modulus plausible for an elastic part
    demand: quantity('500 MPa')
    limit: min(material.elastic_modulus, shaft_modulus)
    kind: modulus
    quiet: true
    advice: [Check the units of the strength and of the modulus.]
  plausible_strength:
    label: Allowable stress plausible, within a tenth of the elastic modulus
    when: min(material.elastic_modulus, shaft_modulus) >= quantity('500 MPa')
    demand: max(material.tensile_allowable / material.elastic_modulus, shaft_allowable / shaft_modulus)
    limit: 0.1
    kind: ratio
    quiet: true
    advice: [Check the units of the strength and of the modulus.]

plots:
  - label: Equivalent stress in the hub
    variable: r
    from: joint_diameter / 2
    to: hub_diameter / 2
    curves: [in_hub(r)]
    limit: material.tensile_allowable
  - label: Equivalent stress in the shaft
    when: is_hollow or given(torque)
    variable: r
    from: bore / 2
    to: joint_diameter / 2
    curves: [in_shaft(r)]
  - label: Torque held against the interference
    when: given(friction) and interference > 0
    variable: u
    from: 0
    to: 1.5 * interference
    curves: [holding_torque(u)]
    mark: interference

sketch:
  - {draw: rectangle, style: part, points: [[-length / 2, -hub_diameter / 2], [length / 2, hub_diameter / 2]]}
  - {draw: rectangle, style: other, points: [[-reach, -joint_diameter / 2], [reach, joint_diameter / 2]]}
  - {draw: rectangle, style: blank, when: is_hollow, points: [[-reach, -bore / 2], [reach, bore / 2]]}
  - {draw: line, style: axis, points: [[-1.1 * reach, 0], [1.1 * reach, 0]]}
  - {draw: dimension, points: [[-length / 2, hub_diameter / 2], [length / 2, hub_diameter / 2]], value: length, side: above}
  - {draw: dimension, points: [[-reach, -joint_diameter / 2], [-reach, joint_diameter / 2]], value: joint_diameter, side: left}
  - {draw: arrow, when: given(axial_force), point: [reach, 0], direction: [1, 0], value: axial_force, style: pull}
  - {draw: label, point: [length / 2, (joint_diameter + hub_wall) / 2], value: contact_pressure, side: right}
  - {draw: label, point: [length / 2, -(joint_diameter + hub_wall) / 2], value: interference, side: right}
  - {view: end view, draw: circle, style: part, point: [0, 0], radius: hub_diameter / 2}
  - {view: end view, draw: circle, style: other, point: [0, 0], radius: joint_diameter / 2}
  - {view: end view, draw: circle, style: blank, when: is_hollow, point: [0, 0], radius: bore / 2}
  - {view: end view, draw: turn, when: given(torque), point: [0, 0], value: torque}
  - view: end view
    draw: dimension
    points: [[-hub_diameter / 2, -hub_diameter / 2], [hub_diameter / 2, -hub_diameter / 2]]
    value: hub_diameter
    side: below
  - view: end view
    draw: dimension
    when: is_hollow
    points: [[-bore / 2, hub_diameter / 2], [bore / 2, hub_diameter / 2]]
    value: bore_diameter
    side: above

examples:
  - name: shrunk-cylinder
    source: >-
      Example 11.3 of Boresi and Schmidt's Advanced Mechanics of Materials, as reported. The length, the friction and
      the strength are not from it.
    component:
      material: {elastic_modulus: 200 GPa, poisson_ratio: 0.3, yield_strength: 900 MPa}
      bore_diameter: 20 mm
      joint_diameter: 50 mm
      hub_diameter: 100 mm
      length: 40 mm
      interference: 0.144 mm
      friction: 0.1
    results: {contact_pressure: 189 MPa, hub_hoop_stress: 315 MPa}
    tolerance: 0.4 %
    verdict: pass
