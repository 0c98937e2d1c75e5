designcheck: 1
type: leaf_spring
title: Leaf spring
family: Springs
method: Beam theory. In the linear theories the elementary load cases are summed, and each maximum is that of the sum.
include:
  - section
  - leaf_outline
  - leaf_loads
  - leaf_travel
  - leaf_bending
  - leaf_supports
  - laminated_spring
  - elastica
  - leaf_mass
  - leaf_tipping
  - leaf_sketch
  - deep_strip
  - theory
  - strip

left_out:
  - twisting under loads off the centre line
  - {when: laminated, text: lateral buckling}
  - {when: large, text: contact of the strip with itself or its clamp}

assumptions:
  - {when: is_classical, text: Euler–Bernoulli theory.}
  - {when: sheared, text: "Timoshenko's theory: deflections are small."}
  - x runs from the clamp or the first support. Forces and deflections are positive downwards, applied moments clockwise.
  - when: cantilever or simple
    text: The bending moment is positive in the sense that a downward force gives it.
  - {when: propped or clamped_both, text: The bending moment is positive where it stretches the lower face.}
  - {when: guided or overhung, text: The bending moment is positive where it stretches the upper face.}

variables:
  x: {symbol: x, kind: length}
  s: {symbol: s, kind: length}

fields:
  support:
    kind: choice
    label: Support
    options:
      cantilever: clamped at one end
      simply_supported: on two supports
      propped: clamped at one end and supported at the other
      clamped_both: clamped at both ends
      guided: clamped at one end and guided at the other
      overhung: "on two supports, with an overhang"
  length: {kind: length, symbol: L, label: Length}
  support_at:
    kind: length
    symbol: l
    label: Place of the second support
    optional: true
  probe: {kind: length, symbol: x_p, label: Place of the probe, min: 0 mm, optional: true}

require:
  - {that: overhung or not given(support_at), field: support_at, message: "only support: overhung has it"}
  - {that: given(support_at) or not overhung, field: support_at, message: missing; an overhung strip needs it}
  - that: not given(support_at) or support_at <= length
    field: support_at
    message: the support lies off the spring, whose length is {length}
  - {that: not given(probe) or probe <= length, field: probe, message: "it lies off the spring, whose length is {length}"}

alike_in_all_cases:
  - when: has_nip and the_force != 0
    that: the_force > 0
    text: >-
      The loads act both ways, but a nip serves one: against it, it adds to the stress. Give the reversed load as a
      negative fatigue.load_ratio.

headings:
  - Section
  - Loads
  - Large deflection
  - Internal forces
  - Stress
  - Deflection
  - Comparison with linear theory
  - Nip and camber
  - Stability
  - Vibration
  - Fatigue

steps:
  cantilever: support == 'cantilever'
  simple: support == 'simply_supported'
  propped: support == 'propped'
  clamped_both: support == 'clamped_both'
  guided: support == 'guided'
  overhung: support == 'overhung'
  starts_clamped: not (simple or overhung)
  # Each load is first carried by a simple span, or else by a cantilever. leaf_supports makes up the difference.
  on_span: support in ('simply_supported', 'propped', 'clamped_both')
  # The commonest case, which several steps settle first.
  is_elementary: (cantilever or simple) and is_classical and not (varying or laminated)
  span: support_at if overhung and given(support_at) else length

  movement: max_deflection
  theory_advised: cantilever and not (laminated or dropped)
  # All stand for a slope of about 0.3.
  greatest_movement:
    - {when: cantilever or guided, formula: 0.2 * length}
    - {when: overhung, formula: "max(0.1 * span, 0.2 * (length - span))"}
    - formula: 0.1 * length
  # Shear strain adds at most its greatest value times this. Between the supports it also tilts an overhang.
  shear_length:
    - {when: simple, formula: length / 2}
    - {when: overhung, formula: 2 * length}
    - formula: length

plots:
  - {label: Bending moment, variable: x, from: 0, to: length, curves: [moment(x)], mark: max_moment_at}
  - label: Stress
    when: not laminated
    variable: x
    from: 0
    to: length
    curves: [stress(x)]
    mark: max_stress_at
    limit: material.bending_allowable
  - label: Deflection
    when: not laminated
    variable: x
    from: 0
    to: length
    curves: [deflection(x)]
    mark: max_deflection_at
    downwards: true

examples:
  - name: latch-spring
    source: By hand, from M = P L, σ = 6 M/(b t²) and δ = 4 P L³/(E b t³).
    component:
      material: {elastic_modulus: 206 GPa, yield_strength: 1350 MPa}
      support: cantilever
      length: 60 mm
      width: 12 mm
      thickness: 0.8 mm
      loads:
        - {kind: force, value: 9 N}
      limits: {max_deflection: 8 mm}
    results: {max_moment: 540 N*mm, max_stress: 421.875 MPa, max_deflection: 6.14381 mm}
    utilisation: {bending_stress: 0.375}
    verdict: pass
  - name: nipped-truck-spring
    source: >-
      Bhandari, Design of Machine Elements, example 10.24, as worked in FOSSEE's Scilab textbook companion (764/CH10).
      The strength is not part of it.
    component:
      material: {elastic_modulus: 207 GPa, yield_strength: 1200 MPa}
      support: simply_supported
      length: 1 m
      width: 108 mm
      thickness: 12 mm
      leaves: {graduated: 15, full_length: 3, nipped: true}
      loads:
        - {kind: force, value: 75 kN}
    results: {nip_gap: 13.482205 mm, nip_preload: 4807.692 N}
