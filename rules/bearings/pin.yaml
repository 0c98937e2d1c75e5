designcheck: 1
type: bearing
kind: pin
title: Pin and lug
family: Bearings
method: >-
  A pin in double shear through a lug. The pin's moment is (F/2)(l/4 + a/3), a being the thickness of one fork cheek;
  EN 1993-1-8 gives about a quarter more.
include: [bore_pressure]

left_out:
  - fatigue of the lug and the pin
  - wear, fretting and seizure
  - dishing of a thin lug, and forces along the pin

assumptions:
  - The force pulls towards the lug's end. Stresses in the lug are means over their sections, with no notch factor.
  - when: given(fork_thickness) and not given(fork_material)
    text: The fork is taken to be of the lug's material.
  - when: >
      given(fork_thickness)
      and (given(end_distance) and not given(fork_end_distance) or given(lug_width) and not given(fork_width))
    text: Where the fork's outline is not given, it is taken to be the lug's.
  - when: given(pin_material.yield_strength) and not given(fork_thickness)
    text: Without the fork's thickness, the pin's elastic limit is held against its shear alone.

fields:
  force: {kind: force, symbol: F, label: Force}
  diameter: {kind: length, symbol: d, label: Diameter}
  length: {kind: length, symbol: l, label: Length in contact}
  end_distance: {kind: length, symbol: e, label: From the hole's centre to the lug's end, optional: true}
  lug_width: {kind: length, symbol: w, label: Width of the lug, optional: true}
  fork_thickness: {kind: length, symbol: a, label: Thickness of one fork cheek, optional: true}
  fork_end_distance: {kind: length, symbol: e_f, label: From the hole's centre to the fork's end, optional: true}
  fork_width: {kind: length, symbol: w_f, label: Width of the fork, optional: true}
  material: {kind: material, label: Material of the lug, size: length, stands_in_for: fork_material}
  pin_material: {kind: material, label: Material of the pin, size: diameter, subscript: pin, optional: true}
  fork_material: {kind: material, label: Material of the fork, size: fork_thickness, subscript: fork, optional: true}

require:
  - that: not given(end_distance) or end_distance > diameter / 2
    field: end_distance
    message: the hole breaks through the lug's end; it must exceed half the diameter of {diameter}
  - that: not given(lug_width) or lug_width > diameter
    field: lug_width
    message: the hole is wider than its lug; it must exceed the diameter of {diameter}
  - that: not given(fork_end_distance) or fork_end_distance > diameter / 2
    field: fork_end_distance
    message: the hole breaks through the fork's end; it must exceed half the diameter of {diameter}
  - that: not given(fork_width) or fork_width > diameter
    field: fork_width
    message: the hole is wider than its fork; it must exceed the diameter of {diameter}

headings: [Pressure, Lug and fork, Pin]

steps:
  transverse_force:
    heading: Lug and fork
    source: Pressure distributed as cos²θ
    symbol: R_1
    label: Transverse force
    kind: force
    result: true
    formula: force / 4
  ligament: length * (end_distance - diameter / 2)
  transverse_stress:
    source: Nominal stresses
    symbol: σ_tr
    label: Transverse stress ahead of the pin
    kind: stress
    result: true
    needs: [end_distance]
    formula: transverse_force / ligament
  net_section_stress:
    symbol: σ_net
    label: Stress in the net section
    kind: stress
    result: true
    key: true
    needs: [lug_width]
    formula: force / (length * (lug_width - diameter))
  shear_out_stress:
    symbol: τ_e
    label: Shear-out stress
    kind: stress
    result: true
    needs: [end_distance]
    formula: force / (2 * ligament)
  pin_area:
    heading: Pin
    source: Beam in double shear
    symbol: A
    label: Section of the pin
    kind: area
    formula: pi * diameter**2 / 4
  pin_shear_stress:
    symbol: τ
    label: Shear stress in the pin
    kind: stress
    result: true
    key: true
    formula: force / (2 * pin_area)
  pin_moment:
    symbol: M
    label: Moment in the pin
    kind: moment
    needs: [fork_thickness]
    formula: force / 2 * (length / 4 + fork_thickness / 3)
  pin_bending_stress:
    symbol: σ_b
    label: Bending stress in the pin
    kind: stress
    result: true
    key: true
    formula: 32 * pin_moment / (pi * diameter**3)
  needed_allowance:
    source: Bending allowance on the tensile allowable
    symbol: k_req
    label: Bending allowance needed
    kind: percentage
    formula: pin_bending_stress / pin_material.tensile_allowable - 1
  # Shear counts √3 times, as in the allowable shear stress. Shear-out then always exceeds the transverse stress.
  lug_stress:
    - when: given(end_distance) and given(lug_width)
      formula: max(net_section_stress, sqrt(3) * shear_out_stress)
    - {when: given(lug_width), formula: net_section_stress}
    - formula: sqrt(3) * shear_out_stress
  pin_stress:
    - when: given(fork_thickness)
      formula: max(pin_bending_stress, sqrt(3) * pin_shear_stress)
    - formula: sqrt(3) * pin_shear_stress
  fork_pressure:
    heading: Pressure
    source: Pressure distributed as cos²θ
    symbol: p_f
    label: Peak pressure in a cheek
    kind: stress
    result: true
    needs: [fork_thickness]
    formula: peak_pressure * length / (2 * fork_thickness)
  cheek_end: fork_end_distance if given(fork_end_distance) else end_distance
  cheek_width: fork_width if given(fork_width) else lug_width
  cheek_has_end: given(fork_end_distance) or given(end_distance)
  cheek_has_width: given(fork_width) or given(lug_width)
  cheek_net_stress: force / (2 * fork_thickness * (cheek_width - diameter))
  cheek_shear_out: sqrt(3) * force / (4 * fork_thickness * (cheek_end - diameter / 2))
  fork_stress:
    heading: Lug and fork
    source: Nominal stresses
    symbol: σ_f
    label: Stress in a cheek, net section or shear-out
    kind: stress
    result: true
    needs: [fork_thickness, end_distance or lug_width or fork_end_distance or fork_width]
    formula:
      - {when: cheek_has_end and cheek_has_width, formula: "max(cheek_net_stress, cheek_shear_out)"}
      - {when: cheek_has_width, formula: cheek_net_stress}
      - formula: cheek_shear_out
  cheek_has_yield: given(fork_material.yield_strength) or (given(material.yield_strength) and not given(fork_material))
  pin_pressure: max(peak_pressure, fork_pressure) if given(fork_thickness) else peak_pressure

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
  unproven_pin_safety_factor:
    source: Material's strength over the safety factor, or as stated
    symbol: S_eff
    label: Safety factor that the stated allowable stress leaves on the yield strength
    kind: ratio
    stands_for: safety_factor
    when: given(pin_material.allowable_tensile_stress) and not given(pin_material.yield_strength)
    formula: pin_material.yield_strength / pin_material.allowable_tensile_stress
  unproven_fork_safety_factor:
    source: Material's strength over the safety factor, or as stated
    symbol: S_eff
    label: Safety factor that the stated allowable stress leaves on the yield strength
    kind: ratio
    stands_for: safety_factor
    when: given(fork_material.allowable_tensile_stress) and not given(fork_material.yield_strength)
    formula: fork_material.yield_strength / fork_material.allowable_tensile_stress

  # As drawn, where the spec leaves a size out.
  reach: end_distance if given(end_distance) else 1.2 * diameter
  side: lug_width / 2 if given(lug_width) else diameter
  cheek: fork_thickness if given(fork_thickness) else length / 2

rules:
  bearing_pressure: {label: Bearing pressure, demand: peak_pressure, limit: material.pressure_allowable}
  transverse_stress: {label: Transverse stress, demand: transverse_stress, limit: material.tensile_allowable}
  net_section_stress: {label: Net section, demand: net_section_stress, limit: material.tensile_allowable}
  shear_out_stress: {label: Shear-out, demand: shear_out_stress, limit: material.shear_allowable}
  elastic_limit:
    label: Elastic limit of the lug
    needs: [material.yield_strength, end_distance or lug_width]
    demand: lug_stress
    limit: material.yield_strength
  pin_shear_stress:
    label: Shear of the pin
    needs: [pin_material]
    demand: pin_shear_stress
    limit: pin_material.shear_allowable
  pin_bending_stress:
    label: Bending of the pin
    needs: [pin_material, fork_thickness]
    asked_by: [pin_material]
    demand: pin_bending_stress
    limit: pin_material.bending_allowable
    advice:
      - when: bending_allowance > 0
        text: The limit includes the bending allowance of {bending_allowance}.
      - when: needed_allowance <= 0.3
        text: It would need a bending allowance of {needed_allowance:up}, and has {bending_allowance}.
  pin_elastic_limit:
    label: Elastic limit of the pin
    needs: [pin_material.yield_strength]
    demand: pin_stress
    limit: pin_material.yield_strength
  fork_pressure:
    label: Bearing pressure in the fork
    needs: [fork_thickness]
    asked_by: [fork_material, fork_end_distance, fork_width]
    demand: fork_pressure
    limit: fork_material.pressure_allowable if given(fork_material) else material.pressure_allowable
  fork_stress:
    label: Cheeks of the fork
    when: given(fork_thickness) and (cheek_has_end or cheek_has_width)
    demand: fork_stress
    limit: fork_material.tensile_allowable if given(fork_material) else material.tensile_allowable
  fork_elastic_limit:
    label: Elastic limit of the fork
    when: given(fork_thickness) and cheek_has_yield and (cheek_has_end or cheek_has_width)
    demand: fork_stress
    limit: fork_material.yield_strength if given(fork_material) else material.yield_strength
  pin_pressure:
    label: Bearing pressure on the pin
    needs: [pin_material]
    demand: pin_pressure
    limit: pin_material.pressure_allowable

plots:
  - label: Pressure round the bore
    variable: theta
    from: -pi / 2
    to: pi / 2
    curves: [pressure(theta)]
    mark: 0
    limit: material.pressure_allowable

sketch:
  - {draw: rectangle, points: [[-1.4 * diameter, -side], [reach, side]], style: part}
  - draw: curve
    style: blank
    variable: theta
    from: -pi / 2
    to: pi / 2
    point: [lobe(theta) * cos(theta), lobe(theta) * sin(theta)]
  - {draw: circle, point: [0, 0], radius: bore, style: other}
  - {draw: support, style: clamp, point: [-1.4 * diameter, 0], side: left}
  - {draw: arrow, point: [reach, 0], direction: [1, 0], value: force, style: pull}
  - {draw: line, points: [[1.7 * bore, 0], [reach + bore / 2, side]]}
  - {draw: label, point: [reach + bore / 2, side], value: peak_pressure, side: right}
  - {draw: dimension, points: [[-bore, 0], [bore, 0]], value: diameter, side: above}
  - {draw: dimension, points: [[0, 0], [reach, -side]], value: end_distance, side: below}
  - {draw: dimension, points: [[-1.4 * diameter, -side], [-1.4 * diameter, side]], value: lug_width, side: left}
  - {view: section, draw: rectangle, points: [[-length / 2, -1.4 * diameter], [length / 2, reach]], style: part}
  - {view: section, draw: rectangle, points: [[length / 2, -diameter], [length / 2 + cheek, reach + bore]], style: blank}
  - {view: section, draw: rectangle, points: [[-length / 2, -diameter], [-length / 2 - cheek, reach + bore]], style: blank}
  - view: section
    draw: rectangle
    points: [[-0.7 * length - cheek, -bore], [0.7 * length + cheek, bore]]
    style: other
  - view: section
    draw: dimension
    points: [[-length / 2, -1.4 * diameter], [length / 2, -1.4 * diameter]]
    value: length
    side: below
  - view: section
    draw: dimension
    points: [[length / 2, reach + bore], [length / 2 + cheek, reach + bore]]
    value: fork_thickness
    side: above

examples:
  - name: clevis-pin
    source: By hand, from p = 1.5 F/(l d), R₁ = F/4 and the areas of the sections.
    component:
      material: {yield_strength: 240 MPa}
      pin_material: {yield_strength: 650 MPa}
      force: 12 kN
      diameter: 20 mm
      length: 10 mm
      end_distance: 25 mm
      lug_width: 50 mm
      fork_thickness: 6 mm
    results:
      peak_pressure: 90 MPa
      transverse_stress: 20 MPa
      net_section_stress: 40 MPa
      shear_out_stress: 40 MPa
      pin_shear_stress: 19.0986 MPa
      pin_bending_stress: 34.3775 MPa
    utilisation: {bearing_pressure: 0.5625}
    verdict: pass
