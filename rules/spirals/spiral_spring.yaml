designcheck: 1
type: spiral_spring
title: Spiral spring
family: Springs
method: >-
  A flat strip in many turns that do not touch, wound up by its arbor. A clamped outer end bends the strip evenly. A
  pinned one doubles the moment opposite the pin, and its rotation follows from the strain energy.
include: [bending]

left_out:
  - contact and friction between the turns, as in a mainspring that fills its barrel
  - the bends and holes that hold the ends
  - residual stress from coiling
  - {when: reverses, text: room for the turns to open when the moment reverses}

assumptions:
  - The moment winds the spring up. The arbor turns in bearings, and the strip bends as a beam.
  - when: not is_pinned and not given(barrel_radius)
    text: >-
      No barrel is given, so the turns are taken to be very many. The real stress is up to 11 % higher with ten turns,
      and 32 % with three.
  - {when: has_room, text: "The free spring's turns are evenly spaced, from the arbor to the barrel."}

variables:
  phi: {symbol: φ, kind: angle}

fields:
  width: {kind: length, symbol: b, label: Width}
  thickness: {kind: length, symbol: t, label: Thickness}
  strip_length: {kind: length, symbol: L, label: Active length of the strip}
  outer_end:
    kind: choice
    label: Outer end
    options: {clamped: clamped, pinned: pinned}
    synonyms: {fixed: clamped, hinged: pinned}
  moment:
    kind: moment
    symbol: M
    label: Moment on the arbor
    hint: or give the rotation as wind_up
    min: 0 N*m
    also: [torque]
    gives_way_to: wind_up
  wind_up: {kind: angle, symbol: φ, label: Angle through which the arbor is wound, min: 0 deg, optional: true}
  arbor_radius: {kind: length, symbol: r_a, label: Radius of the arbor, optional: true}
  barrel_radius: {kind: length, symbol: r_b, label: Radius at which the outer end is held, optional: true}

require:
  - that: not has_room or arbor_radius < barrel_radius
    field: arbor_radius
    message: the arbor must be smaller than the barrel

headings: [Section, Moment and rotation, Stress, Turns, Fatigue]

steps:
  is_pinned: outer_end == 'pinned'
  has_room: given(arbor_radius) and given(barrel_radius)
  second_moment:
    heading: Section
    source: Elementary geometry
    symbol: I
    label: Second moment of area
    kind: second_moment
    formula: width * thickness**3 / 12
  pin_factor:
    heading: Moment and rotation
    source: Least work, derived for designcheck
    symbol: K_φ
    label: Gain in rotation from the pinned end
    kind: ratio
    formula: [{when: has_room, formula: 5 / 4 + arbor_radius**2 / (4 * barrel_radius**2)}, {formula: 5 / 4}]
  rate:
    source: Beam theory
    symbol: k
    label: Rate
    kind: torsional_stiffness
    result: true
    key: true
    formula: material.elastic_modulus * second_moment / (pin_factor * strip_length if is_pinned else strip_length)
  spring_moment:
    symbol: M
    label: Moment on the arbor
    kind: moment
    result: true
    key: true
    formula: rate * wind_up if given(wind_up) else moment
  rotation:
    symbol: φ
    label: Rotation of the arbor
    kind: angle
    result: true
    key: true
    formula: wind_up if given(wind_up) else moment / rate
  # A spiral's centroid lies off its axis, so even a clamp exerts a force: at most 4 M / L.
  max_moment:
    heading: Stress
    source: Bhandari's moments, as reported, with designcheck's own term for the barrel
    symbol: M_max
    label: Largest moment
    kind: moment
    result: true
    formula:
      - {when: is_pinned, formula: 2 * spring_moment}
      - {when: given(barrel_radius), formula: spring_moment * (1 + 4 * barrel_radius / strip_length)}
      - formula: spring_moment
  max_stress:
    source: Beam theory
    symbol: σ_max
    label: Largest stress
    kind: stress
    result: true
    key: true
    formula: 6 * max_moment / (width * thickness**2)
  # Without the barrel the turns are unknown. Three, the fewest in range, add this much.
  turns_unknown: not is_pinned and not given(barrel_radius)
  few_turns_factor: 1.32
  static_limit: min(material.bending_allowable, material.yield_strength) if given(material.yield_strength) else material.bending_allowable
  stored_energy:
    heading: Moment and rotation
    source: Beam theory
    symbol: U
    label: Stored energy
    kind: energy
    result: true
    formula: spring_moment * rotation / 2

  free_turns:
    heading: Turns
    source: Elementary geometry
    symbol: n_0
    label: Turns of the free spring
    kind: ratio
    result: true
    needs: [arbor_radius, barrel_radius]
    formula: strip_length / (pi * (arbor_radius + barrel_radius))
  solid_turns:
    symbol: n_c
    label: Turns when wound tight on the arbor
    kind: ratio
    formula: (sqrt(arbor_radius**2 + strip_length * thickness / pi) - arbor_radius) / thickness
  available_rotation:
    symbol: φ_c
    label: Rotation that winds the spring tight
    kind: angle
    result: true
    signed: true
    better: higher
    needs: [arbor_radius, barrel_radius]
    formula: 2 * pi * (solid_turns - free_turns)

  moment_at(phi):
    heading: Moment and rotation
    source: Beam theory
    symbol: M
    label: Moment on the arbor
    kind: moment
    formula: rate * phi

  # As drawn: five turns where the spec leaves the radii out, and never more than can be told apart.
  drawn_turns: min(max(free_turns, 1), 6) if has_room else 5
  outside: barrel_radius if has_room else strip_length / (6 * pi)
  inside: arbor_radius if has_room else outside / 5
  sweep: 2 * pi * drawn_turns
  coil(phi): outside - (outside - inside) * phi / sweep
  coil_x(phi): coil(phi) * cos(phi)
  coil_y(phi): -coil(phi) * sin(phi)

rules:
  wind_up_room:
    label: Room to wind up
    needs: [arbor_radius, barrel_radius]
    asked_by: [arbor_radius, barrel_radius]
    demand: rotation
    limit: available_rotation
    last: true
    advice:
      - {when: available_rotation <= 0, text: The strip does not fit between the arbor and the barrel.}

validity:
  many_turns: {label: At least three turns, when: has_room, demand: 3, limit: free_turns, kind: ratio}
  few_turns_stress:
    label: With no barrel given, the stress of three turns within the limit
    when: turns_unknown and max_stress <= static_limit
    demand: few_turns_factor * max_stress
    limit: static_limit
    kind: stress
    quiet: true
    advice: &give_barrel [Whether it holds depends on the number of turns. Give barrel_diameter and arbor_diameter.]
  few_turns_fatigue:
    label: With no barrel given, the fatigue of three turns within the limit
    when: turns_unknown and given(fatigue) and fatigue_stress <= fatigue_allowable
    demand: few_turns_factor * fatigue_stress
    limit: fatigue_allowable
    kind: stress
    quiet: true
    advice: *give_barrel
  # Three tight turns on the least arbor.
  long_strip:
    label: Strip at least 120 thicknesses long
    when: not has_room
    demand: 120 * thickness
    limit: strip_length
  # The curvature then adds 6 % to the stress of the first turn.
  gentle_curve:
    label: Arbor's radius at least five thicknesses
    when: given(arbor_radius)
    demand: 5 * thickness
    limit: arbor_radius
  flat_strip:
    label: Strip no thicker than it is wide
    demand: thickness
    limit: width
    quiet: true
    advice: ["The thickness is radial. A strip wound on edge can tip sideways."]

plots:
  - label: Moment against rotation
    when: rotation > 0
    variable: phi
    from: 0
    to: 1.25 * rotation
    curves: [moment_at(phi)]
    mark: rotation

sketch:
  - {draw: circle, style: other, point: [0, 0], radius: inside}
  # In three pieces, each with enough points to look round.
  - &turns {draw: curve, style: thick, variable: phi, from: 0, to: sweep / 3, point: [coil_x(phi), coil_y(phi)]}
  - {<<: *turns, from: sweep / 3, to: 2 * sweep / 3}
  - {<<: *turns, from: 2 * sweep / 3, to: sweep}
  - {draw: support, when: is_pinned, style: pivot, point: [outside, 0], side: right}
  - {draw: support, when: not is_pinned, style: clamp, point: [outside, 0], side: above}
  - {draw: turn, point: [0, 0], value: spring_moment}
  - {draw: dimension, when: has_room, points: [[0, -outside], [outside, -outside]], value: barrel_radius, side: below}
  - {draw: dimension, when: has_room, points: [[-inside, -outside], [0, -outside]], value: arbor_radius, side: below}
  - {draw: label, point: [-outside, 0], value: max_stress, side: left}
  - {draw: label, point: [outside, outside], value: strip_length, side: right}
  - {draw: label, point: [outside, 0.75 * outside], value: width, side: right}
  - {draw: label, point: [outside, 0.5 * outside], value: thickness, side: right}

examples:
  - name: drum-spring
    source: >-
      Example 10.23 of Bhandari's Design of Machine Elements, as worked in the Scilab Textbook Companion 764. Its
      strength is not given there.
    component:
      material: {elastic_modulus: 106 GPa, yield_strength: 500 MPa}
      width: 12.5 mm
      thickness: 2 mm
      strip_length: 750 mm
      outer_end: clamped
      moment: 375 N*mm
    results: {rotation: 18.24276 deg}
    verdict: pass
