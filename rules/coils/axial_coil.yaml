# A coil under a force along its axis, which twists the wire. The including pack defines working_coils, closing_force
# (what it takes to move the coils at all), closes_freely, standard_share, shigley_share and plotted_travel.
designcheck: 1
library: axial_coil
include: [coil_wire]

left_out:
  - {when: not given(operating_frequency), text: surge}
  - resonance of the mass that the spring carries

assumptions:
  - when: by_standard
    text: The limit of EN 13906 for cold-coiled springs, a share of the tensile strength, is applied to the uncorrected stress.
  - when: by_shigley
    text: Shigley's limit, a share of the tensile strength, is applied to the stress corrected by Bergsträsser's factor.
  - when: not given(material.shear_modulus) and not given(material.poisson_ratio)
    text: The material has no shear modulus and no Poisson's ratio, so the latter is taken as 0.3.
  - when: given(operating_frequency)
    text: Both ends of the spring stay against their seats as it surges.
  - when: given(fatigue)
    text: >-
      Fatigue in shear is judged for an endless life, on the corrected stress. Goodman's line runs through the wire's
      endured amplitude to 0.67 of its tensile strength, and the safety factor applies.
  - when: given(fatigue) and extended_endurance > shear_ultimate
    text: That line would let the stress exceed the wire's shear strength, so it is lowered to that strength.

variables:
  s: {symbol: s, kind: length}
  tau: {symbol: τ_m, kind: stress}

fields:
  force: {kind: force, symbol: F, label: Greatest working force, min: 0 N, gives_way_to: travel, hint: give it or travel}
  travel: {kind: length, symbol: s, label: "Greatest travel, from the free length", min: 0 mm, optional: true}
  min_force: {kind: force, symbol: F_1, label: Force in the first position, min: 0 N, optional: true, gives_way_to: min_travel}
  min_travel: {kind: length, symbol: s_1, label: Travel in the first position, min: 0 mm, optional: true}
  operating_frequency: {kind: frequency, symbol: f, label: Operating frequency, optional: true, looser: lower}
  surge_margin: {kind: ratio, symbol: k_ω, label: Natural over operating frequency required, min: 1, default: 15, looser: lower}

require:
  - that: not given(min_force) or min_force <= spring_force
    field: min_force
    message: the first position lies beyond the second, where the force is {spring_force}
  - that: not given(min_travel) or min_travel <= spring_travel
    field: min_travel
    message: the first position lies beyond the second, where the travel is {spring_travel}
  - that: not given(fatigue) or endured_mean < shear_ultimate
    field: material
    message: the mean stress of its fatigue data must lie below 0.67 of its tensile strength, which is {shear_ultimate}

steps:
  has_first_position: given(min_force) or given(min_travel)
  working_modulus: material.shear_modulus if given(material.shear_modulus) else material.shear_stiffness
  plausible_share: 0.7
  rate:
    heading: Force and travel
    source: Helix of round wire in torsion
    symbol: k
    label: Rate
    kind: stiffness
    result: true
    key: true
    formula: working_modulus * wire_diameter**4 / (8 * coil_diameter**3 * working_coils)
  force_at(s): {symbol: F, label: Force, kind: force, formula: closing_force + rate * s}
  spring_force:
    symbol: F_2
    label: Greatest force
    kind: force
    result: true
    key: true
    formula: closing_force + rate * travel if given(travel) else force
  spring_travel:
    symbol: s_2
    label: Greatest travel
    kind: length
    result: true
    key: true
    formula:
      - {when: given(travel), formula: travel}
      - {when: force >= closing_force, formula: (force - closing_force) / rate}
      - formula: 0
  first_force:
    symbol: F_min
    label: Least force
    kind: force
    result: true
    better: higher
    needs: [min_force or min_travel]
    formula: closing_force + rate * min_travel if given(min_travel) else min_force
  first_travel:
    symbol: s_min
    label: Least travel
    kind: length
    result: true
    needs: [min_force or min_travel]
    formula:
      - {when: given(min_travel), formula: min_travel}
      - {when: min_force >= closing_force, formula: (min_force - closing_force) / rate}
      - formula: 0
  stroke: {symbol: s_h, label: Stroke, kind: length, result: true, formula: spring_travel - first_travel}

  # Coils that have not opened still carry their initial tension.
  coil_force: spring_force if closes_freely else max(spring_force, closing_force)
  twist_stress: 8 * coil_diameter / (pi * wire_diameter**3)
  uncorrected_stress:
    heading: Stress
    source: Helix of round wire in torsion
    symbol: τ
    label: Uncorrected shear stress
    kind: stress
    result: true
    formula: coil_force * twist_stress
  stress_factor:
    source: Bergsträsser's factor
    symbol: K_B
    label: Bergsträsser's factor
    kind: ratio
    formula: (4 * spring_index + 2) / (4 * spring_index - 3)
  corrected_stress:
    symbol: τ_k
    label: Corrected shear stress
    kind: stress
    result: true
    key: true
    formula: stress_factor * uncorrected_stress
  judged_stress:
    source: Helix of round wire in torsion
    symbol: τ_d
    label: Stress held against the limit
    kind: stress
    formula:
      - {when: by_standard, formula: uncorrected_stress}
      - formula: corrected_stress
  standard_limit:
    source: EN 13906, as reported
    symbol: τ_EN
    label: Limit of EN 13906
    kind: stress
    formula: standard_share * material.tensile_strength
  shigley_limit:
    source: Shigley, as reported
    symbol: τ_Sh
    label: Shigley's limit
    kind: stress
    formula: shigley_share * material.tensile_strength
  material_limit: material.shear_allowable

  natural_frequency:
    heading: Vibration
    source: EN 13906, as reported
    symbol: f_e
    label: Natural frequency of the coils
    kind: frequency
    result: true
    better: higher
    last: true
    needs: [material.density]
    formula: wire_diameter / (2 * pi * working_coils * coil_diameter**2) * sqrt(working_modulus / (2 * material.density))

  cycle_force: first_force if has_first_position else fatigue.load_ratio * spring_force if given(fatigue.load_ratio) else 0
  least_coil_force: cycle_force if closes_freely else max(cycle_force, closing_force)
  least_stress:
    heading: Fatigue
    source: Goodman's line, after Shigley as reported
    symbol: τ_k1
    label: Least corrected shear stress
    kind: stress
    formula: stress_factor * least_coil_force * twist_stress
  shear_amplitude: {symbol: τ_a, label: Stress amplitude, kind: stress, formula: (corrected_stress - least_stress) / 2}
  shear_mean: {symbol: τ_m, label: Mean stress, kind: stress, formula: (corrected_stress + least_stress) / 2}
  shear_ultimate: {symbol: τ_u, label: Shear strength, kind: stress, formula: 0.67 * material.tensile_strength}
  endured_amplitude: material.peened_fatigue_amplitude if fatigue.shot_peened else material.shear_fatigue_amplitude
  endured_mean: material.peened_fatigue_mean if fatigue.shot_peened else material.shear_fatigue_mean
  # Zimmerli's point is the same for all steels, so in a weak wire the line through it would rise above the strength.
  extended_endurance: endured_amplitude / (1 - endured_mean / shear_ultimate)
  shear_endurance:
    symbol: τ_D
    label: Reversed shear stress endured
    kind: stress
    formula: min(extended_endurance, shear_ultimate)
  fatigue_stress:
    symbol: τ_eq
    label: Equivalent reversed shear stress
    kind: stress
    result: true
    last: true
    needs: [fatigue]
    formula: fatigue.notch_factor * (shear_amplitude + shear_mean * shear_endurance / shear_ultimate)
  shear_fatigue_limit: {symbol: "τ_D,adm", label: Allowable reversed shear stress, kind: stress, formula: shear_endurance / safety_factor}
  allowed_shear_amplitude(tau):
    symbol: "τ_a,adm"
    label: Amplitude allowed
    kind: stress
    formula: shear_fatigue_limit / fatigue.notch_factor - tau * shear_endurance / shear_ultimate
  working_shear_amplitude(tau): {symbol: τ_a, label: Stress amplitude, kind: stress, formula: shear_amplitude}

rules:
  shear_stress:
    label: Shear stress in the coils
    demand: judged_stress
    limit: static_limit
    kind: stress
  surge:
    label: Surge
    needs: [operating_frequency, material.density]
    asked_by: [operating_frequency]
    demand: surge_margin * operating_frequency
    limit: natural_frequency
    kind: frequency
    last: true
  fatigue:
    label: Fatigue
    needs: [fatigue]
    asked_by: [operating_frequency]
    demand: fatigue_stress
    limit: shear_fatigue_limit
    last: true

validity:
  least_coils: {label: At least two active coils, demand: 2, limit: working_coils, kind: ratio, quiet: true}
  plausible_fatigue_strength:
    label: Shear amplitude endured plausible, within 0.6 of the shear strength
    when: given(fatigue)
    demand: endured_amplitude
    limit: 0.6 * shear_ultimate
    kind: stress
    quiet: true
  # G/E is 1/(2 (1 + ν)), so a greater one is a slip of the pen.
  consistent_moduli:
    label: Shear modulus within half the elastic modulus
    when: given(material.shear_modulus) and given(material.elastic_modulus)
    demand: material.shear_modulus
    limit: material.elastic_modulus / 2
    quiet: true

plots:
  - {label: Force against travel, when: spring_travel > 0, variable: s, from: 0, to: plotted_travel, curves: [force_at(s)], mark: spring_travel}
  - label: Fatigue of the coils, amplitude against mean stress
    when: given(fatigue)
    variable: tau
    from: 0
    to: max(shear_ultimate / (safety_factor * fatigue.notch_factor), shear_mean)
    curves: [working_shear_amplitude(tau), allowed_shear_amplitude(tau)]
    mark: shear_mean
