designcheck: 1
type: coil_spring
kind: extension
title: Extension spring
family: Springs
method: A close-wound helix of round wire in torsion, with initial tension. The hooks are curved bars, as in Shigley.
include: [axial_coil, wire_bending_fatigue, helix_sketch]

left_out:
  - {when: has_hooks, text: wear and tool marks in the hooks}
  - {when: not has_hooks, text: the plugs and the coils that they grip}

assumptions:
  - when: has_hooks and is_wire
    text: Shigley's limits for hooks, shares of the tensile strength, are applied to their corrected stresses.
  - when: has_hooks and is_wire and not (given(material.hook_bending_share) and given(material.hook_shear_share))
    text: Where the material has no share for hooks, Shigley's lowest is taken, which is that of stainless steel and bronze.
  - {when: has_hooks and by_statement, text: The stated allowable stress also bounds the shear in the bend of the hook.}
  - when: has_hooks and not is_wire
    text: The hooks are held to the material's allowable stress. The bending allowance covers only the bending in them.
  - {when: has_hooks and given(fatigue) and fatigue.shot_peened, text: "The hooks are taken as unpeened, since shot misses the inside of a bend."}
  - when: has_hooks and not given(bend_radius)
    text: No radius is given for the bend into the hook, so it is taken as twice the wire's diameter. A sharper bend is weaker.
  - {when: not given(initial_tension), text: "No initial tension is given, so the travel is the greatest possible."}
  - when: initial_tension > usual_tension
    text: The initial tension is above the {usual_tension} that Shigley gives as usual for this coil; ask the maker.
  - {when: spring_force < initial_tension, text: "The force is below the initial tension, so the coils do not open."}

variables:
  theta: {symbol: θ, kind: angle}

fields:
  body_coils: {kind: ratio, symbol: n_b, label: Coils of the body}
  initial_tension: {kind: force, symbol: F_0, label: Initial tension, min: 0 N, default: 0 N}
  ends: {kind: choice, label: Ends, options: {hooks: hooks or loops, plugs: threaded plugs}, synonyms: {loops: hooks}, default: hooks}
  loop_radius: {kind: length, symbol: r_1, label: Mean radius of the loop, default_formula: coil_diameter / 2}
  bend_radius: {kind: length, symbol: r_2, label: Mean radius of the bend into the hook, default_formula: 2 * wire_diameter}

require:
  - that: given(initial_tension) or not (given(travel) or given(min_travel))
    field: initial_tension
    message: the force at a travel depends on it; give it, or 0 N
  - that: not has_hooks or 2 * loop_radius > wire_diameter
    field: loop_radius
    message: it is measured to the middle of the wire, so it must exceed half the wire_diameter
  - that: not has_hooks or 2 * bend_radius > wire_diameter
    field: bend_radius
    message: it is measured to the middle of the wire, so it must exceed half the wire_diameter

headings: [Geometry, Force and travel, Stress, Hooks, Vibration, Fatigue]

steps:
  has_hooks: ends == 'hooks'
  closing_force: initial_tension
  closes_freely: not given(initial_tension)
  standard_share: 0.45
  shigley_share: min(material.coil_shear_share, 0.45)
  working_coils:
    heading: Geometry
    source: Shigley, as reported
    symbol: n
    label: Active coils
    kind: ratio
    formula: body_coils + working_modulus / material.elastic_modulus if has_hooks else body_coils
  wire_length: pi * coil_diameter * body_coils + (4 * pi * loop_radius if has_hooks else 0)
  body_length: {symbol: L_b, label: Length of the body, kind: length, result: true, formula: (body_coils + 1) * wire_diameter}
  free_length:
    symbol: L_0
    label: Free length, inside the loops
    kind: length
    result: true
    when: has_hooks
    formula: body_length + 2 * (2 * loop_radius - wire_diameter)
  working_length:
    heading: Force and travel
    source: Helix of round wire in torsion
    symbol: L_2
    label: Longest working length
    kind: length
    result: true
    formula: (free_length if has_hooks else body_length) + spring_travel
  usual_tension:
    source: Shigley, as reported
    symbol: "F_0,max"
    label: Greatest usual initial tension
    kind: force
    formula: quantity('1 psi') * (33500 * exp(-0.105 * spring_index) + 1000 * (4 - (spring_index - 3) / 6.5)) / twist_stress

  loop_index:
    heading: Hooks
    source: Shigley, as reported
    symbol: C_1
    label: Index of the loop
    kind: ratio
    formula: 2 * loop_radius / wire_diameter
  loop_factor: {symbol: K_1, label: Stress factor of the loop, kind: ratio, formula: bend_factor(loop_index)}
  # A loop wider than the coil has the longer lever.
  loop_lever: max(2 * loop_radius, coil_diameter) if given(loop_radius) else coil_diameter
  loop_bending:
    symbol: σ_b
    label: Bending stress in the loop
    kind: stress
    formula: loop_factor * 16 * spring_force * loop_lever / (pi * wire_diameter**3)
  loop_tension: {symbol: σ_t, label: Tensile stress in the loop, kind: stress, formula: 4 * spring_force / (pi * wire_diameter**2)}
  hook_bending_stress:
    symbol: σ_A
    label: Stress in the hook, from bending and tension
    kind: stress
    result: true
    key: true
    when: has_hooks
    formula: loop_bending + loop_tension
  bend_index: {symbol: C_2, label: Index of the bend, kind: ratio, formula: 2 * bend_radius / wire_diameter}
  hook_torsion_stress:
    symbol: τ_B
    label: Shear stress in the bend of the hook
    kind: stress
    result: true
    when: has_hooks
    formula: (4 * bend_index - 1) / (4 * bend_index - 4) * spring_force * twist_stress
  hook_bending_limit:
    symbol: "σ_A,Sh"
    label: Shigley's limit for the bending of a hook
    kind: stress
    formula: (material.hook_bending_share if given(material.hook_bending_share) else 0.55) * material.tensile_strength
  hook_torsion_limit:
    symbol: "τ_B,Sh"
    label: Shigley's limit for the torsion of a hook
    kind: stress
    formula: (material.hook_shear_share if given(material.hook_shear_share) else 0.3) * material.tensile_strength
  loop_demand:
    symbol: σ_red
    label: Stress in the hook, its bending reduced by the allowance
    kind: stress
    formula: loop_bending / (1 + bending_allowance) + loop_tension
  judged_hook_bending:
    symbol: "σ_A,d"
    label: Stress of the hook held against the limit
    kind: stress
    formula:
      - {when: is_wire, formula: hook_bending_stress}
      - formula: loop_demand
  allowed_hook_bending:
    symbol: "σ_A,adm"
    label: Stress allowed in the bending of the hook
    kind: stress
    formula:
      - {when: is_wire, formula: hook_bending_limit / service_safety}
      - formula: material.tensile_allowable
  allowed_hook_torsion:
    symbol: "τ_B,adm"
    label: Stress allowed in the torsion of the hook
    kind: stress
    formula:
      - {when: is_wire and by_statement, formula: "min(hook_torsion_limit, allowable_stress) / service_safety"}
      - {when: is_wire, formula: hook_torsion_limit / service_safety}
      - {when: by_statement, formula: "min(material.shear_allowable, static_limit)"}
      - formula: material.shear_allowable
  hook_use: >
    max(hook_bending_stress / allowed_hook_bending, hook_torsion_stress / allowed_hook_torsion)
    if is_wire else hook_torsion_stress / static_limit
  service_use: max(judged_stress / static_limit, hook_use if has_hooks else 0)
  equivalent_stress:
    heading: Stress
    source: Von Mises' criterion
    symbol: σ_v
    label: Equivalent stress
    kind: stress
    formula: max(sqrt(3) * judged_stress, sqrt(3) * hook_torsion_stress, hook_bending_stress) if has_hooks else sqrt(3) * judged_stress
  allowed_demand: max(sqrt(3) * judged_stress, sqrt(3) * hook_torsion_stress, loop_demand) if has_hooks else equivalent_stress

  # Unlike the coils, a hook is relieved below the initial tension.
  cycle_ratio:
    heading: Fatigue
    source: Goodman's line, after Shigley as reported
    symbol: R_h
    label: Load ratio of the hooks
    kind: ratio
    formula: [{when: spring_force > 0, formula: cycle_force / spring_force}, {formula: 0}]
  bends_in_fatigue: given(fatigue) and has_hooks
  greatest_bending: hook_bending_stress
  least_bending: cycle_ratio * hook_bending_stress
  pulsating_share: material.hook_pulsating_share
  rated_cycles: {symbol: N_D, label: Cycles at which the fatigue strength holds, kind: count, formula: 10000000}
  hook_endurance:
    symbol: "τ_D,B"
    label: Reversed shear stress endured, unpeened
    kind: stress
    formula: material.shear_fatigue_amplitude / (1 - material.shear_fatigue_mean / shear_ultimate)
  bend_endurance: hook_endurance if fatigue.shot_peened else shear_endurance
  reversed_hook_torsion:
    symbol: "τ_eq,B"
    label: Equivalent reversed shear stress in the hook
    kind: stress
    formula: fatigue.notch_factor * hook_torsion_stress * ((1 - cycle_ratio) + (1 + cycle_ratio) * bend_endurance / shear_ultimate) / 2

  plotted_travel: spring_travel
  drawn_coils: min(ceil(body_coils), 60)
  advance(u): wire_diameter / 2 + (body_length - wire_diameter) * u / drawn_coils
  reach: 2 * loop_radius - wire_diameter if has_hooks else 0
  loop_centre: loop_radius - wire_diameter / 2

rules:
  hook_bending:
    label: Bending of the hook
    when: has_hooks
    demand: judged_hook_bending
    limit: allowed_hook_bending
    kind: stress
  hook_torsion:
    label: Torsion of the hook
    when: has_hooks
    demand: hook_torsion_stress
    limit: allowed_hook_torsion
  hook_bending_fatigue:
    label: Fatigue of the hook in bending
    when: has_hooks
    needs: [fatigue]
    demand: reversed_bending
    limit: bending_fatigue_limit
    last: true
  hook_torsion_fatigue:
    label: Fatigue of the hook in torsion
    when: has_hooks
    needs: [fatigue]
    demand: reversed_hook_torsion
    limit: bend_endurance / safety_factor
    last: true

sketch:
  - {draw: line, style: axis, points: [[-reach, 0], [body_length + reach, 0]]}
  - &loop
    draw: curve
    when: has_hooks
    style: thick
    variable: theta
    from: 0
    to: 1.65 * pi
    point: [-loop_centre + loop_radius * cos(theta), loop_radius * sin(theta)]
  - {<<: *loop, point: [body_length + loop_centre - loop_radius * cos(theta), -loop_radius * sin(theta)]}
  - {draw: arrow, style: pull, point: [body_length + reach, 0], direction: [1, 0], value: spring_force}
  - {draw: arrow, style: pull, point: [-reach, 0], direction: [-1, 0], like: spring_force}
  - {draw: dimension, when: has_hooks, points: [[-reach, 0], [body_length + reach, 0]], value: free_length, side: below}
  - {draw: dimension, when: not has_hooks, points: [[0, 0], [body_length, 0]], value: body_length, side: below}
  - {draw: dimension, points: [[0, -outside_diameter / 2], [0, outside_diameter / 2]], value: outside_diameter, side: left}

starter:
  material: A228
  wire_diameter: 1.2 mm
  mean_diameter: 10 mm
  body_coils: 22
  initial_tension: 6 N
  bend_radius: 3 mm
  force: 24 N

examples:
  - name: pull-spring
    source: Shigley's example 10-6, as reported.
    component:
      material: A227
      stress_limit: shigley
      wire_diameter: 0.035 in
      outer_diameter: 0.248 in
      body_coils: 12.17
      initial_tension: 1.19 lbf
      loop_radius: 0.106 in
      bend_radius: 0.089 in
      force: 5.25 lbf
    results:
      rate: 17.91 lbf/in
      free_length: 0.817 in
      corrected_stress: 82 ksi
      hook_bending_stress: 156.9 ksi
      hook_torsion_stress: 78.4 ksi
    utilisation: {shear_stress: 0.69, hook_bending: 0.787, hook_torsion: 0.741}  # safety factors 1.45, 1.27 and 1.35
    tolerance: 0.6 %
    verdict: pass
