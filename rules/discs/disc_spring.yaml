designcheck: 1
type: disc_spring
title: Disc spring
family: Springs
method: >-
  Almen and László's equations, in the form of DIN 2092: the section turns without bending. The reference stress at OM is
  held against the yield strength, with no bending allowance.
include: [material, disc_fatigue, disc_sketch]

left_out:
  - setting, creep and relaxation
  - temperature and corrosion
  - the maker's tolerance on the force
  - friction at the seats and on the guide, and wear
  - {when: in_series > 1, text: buckling of a stack that is not guided}
  - {when: is_thick, text: contact flats and the reduced thickness that goes with them}

assumptions:
  - The force acts on the edges I and III. The discs are alike, and share the travel equally.
  - The stress at edge I is nominal. It passes the yield strength in standard discs, which the maker has preset.
  - when: not given(safety_factor) and not given(material.allowable_tensile_stress)
    text: No safety factor is stated, so none is applied, as in the makers' tables.
  - when: is_nested
    text: >-
      Travel and stresses are those without friction. Each face between nested discs adds {face_friction} to the force
      on loading, and takes as much off on unloading.
  - when: is_steep
    text: The force peaks at {peak_force} before the discs are flat. Between the flat force and that peak, one force has two travels.
  - when: may_snap
    text: >-
      This force is met at {spring_travel} and again at {second_travel}, from where the discs fall flat. The stresses are
      therefore those of flat discs.
  - {when: is_overloaded, text: "The stack cannot carry this force, so the travel and the stresses are those of flat discs."}

variables:
  s: {symbol: s, kind: length}
  z: {symbol: z, kind: length}

fields:
  material:
    kind: material
    label: Material
    size: thickness
    complete_with: [elastic_modulus, yield_strength or allowable_tensile_stress]
  outer_diameter: {kind: length, symbol: D_e, label: Outer diameter}
  inner_diameter: {kind: length, symbol: D_i, label: Inner diameter}
  thickness: {kind: length, symbol: t, label: Thickness}
  cone_height:
    kind: length
    symbol: h_0
    label: Cone height
    hint: it is the free height of one disc less its thickness
  in_parallel: {kind: count, symbol: n, label: Discs nested in each pack, min: 1, default: 1}
  in_series: {kind: count, symbol: i, label: Packs in series, min: 1, default: 1}
  travel: {kind: length, symbol: z, label: Travel of the stack, min: 0 mm, gives_way_to: force}
  force: {kind: force, symbol: F, label: Force on the stack, min: 0 N, optional: true}
  face_friction:
    kind: percentage
    symbol: w
    label: Share of the force that each nested face adds
    min: 0 %
    max: 20 %
    default: 3 %

require:
  - that: inner_diameter < outer_diameter
    field: inner_diameter
    message: the hole must be smaller than the outer diameter of {outer_diameter}
  - that: inner_diameter >= outer_diameter or outer_diameter - inner_diameter > 2 * max(thickness, cone_height)
    field: inner_diameter
    message: the rim is narrower than the disc's thickness or its cone height, so this is no disc spring

headings: [Geometry, Force and travel, Stress, Fatigue]

steps:
  is_nested: in_parallel > 1
  is_thick: thickness > quantity('6 mm')
  is_steep: cone_height > sqrt(2) * thickness
  ratio:
    heading: Geometry
    source: Almen and László, in the form of DIN 2092 as reported
    symbol: δ
    label: Ratio of the diameters
    kind: ratio
    formula: outer_diameter / inner_diameter
  k1:
    symbol: K_1
    label: Constant of the force
    kind: ratio
    formula: ((ratio - 1) / ratio)**2 / (pi * ((ratio + 1) / (ratio - 1) - 2 / ln(ratio)))
  k2: {symbol: K_2, label: Constant of the hoop stress, kind: ratio, formula: 6 * ((ratio - 1) / ln(ratio) - 1) / (pi * ln(ratio))}
  k3: {symbol: K_3, label: Constant of the bending stress, kind: ratio, formula: 3 * (ratio - 1) / (pi * ln(ratio))}
  stress_scale:
    heading: Force and travel
    source: Almen and László, in the form of DIN 2092 as reported
    symbol: B
    label: Scale of the stresses
    kind: stress
    formula: 4 * material.elastic_modulus * thickness**2 / ((1 - material.poisson_ratio**2) * k1 * outer_diameter**2)

  # s is the travel of one disc, and z that of the stack.
  mean_cone(s): (cone_height - s / 2) / thickness
  pack_force(s):
    source: Almen and László, in the form of DIN 2092 as reported
    symbol: F
    label: Force at a travel s of each disc
    kind: force
    formula: in_parallel * stress_scale * thickness * s * (mean_cone(s) * (cone_height - s) / thickness + 1)
  stack_force(z): {symbol: F, label: Force on the stack, kind: force, formula: pack_force(z / in_series)}
  at_ii(s):
    heading: Stress
    source: Almen and László, in the form of DIN 2092 as reported
    symbol: σ_II
    label: Stress at the lower inner edge
    kind: stress
    formula: stress_scale * s / thickness * (k3 - k2 * mean_cone(s))
  at_iii(s):
    symbol: σ_III
    label: Stress at the lower outer edge
    kind: stress
    formula: stress_scale * s / (ratio * thickness) * ((2 * k3 - k2) * mean_cone(s) + k3)

  free_length:
    heading: Geometry
    source: Almen and László, in the form of DIN 2092 as reported
    symbol: L_0
    label: Free length of the stack
    kind: length
    result: true
    formula: in_series * (cone_height + in_parallel * thickness)
  flat_travel: {symbol: z_c, label: Travel to flat, kind: length, result: true, formula: in_series * cone_height}
  flat_force:
    heading: Force and travel
    source: Almen and László, in the form of DIN 2092 as reported
    symbol: F_c
    label: Force when flat
    kind: force
    result: true
    key: true
    better: higher
    formula: in_parallel * stress_scale * thickness * cone_height
  peak_travel:
    symbol: s_p
    label: Travel of one disc at the greatest force
    kind: length
    formula:
      - {when: is_steep, formula: "cone_height - sqrt(max(cone_height**2 - 2 * thickness**2, 0) / 3)"}
      - formula: cone_height
  peak_force:
    symbol: F_p
    label: Greatest force
    kind: force
    result: true
    better: higher
    formula: [{when: is_steep, formula: pack_force(peak_travel)}, {formula: flat_force}]
  is_overloaded: given(force) and force > peak_force
  may_snap: given(force) and is_steep and force > flat_force and not is_overloaded

  rising_travel:
    symbol: s_F
    label: Travel of one disc under the rising force
    kind: length
    formula: root_of(pack_force(s) - force, s, 0, peak_travel)
  falling_travel:
    symbol: s_F2
    label: Travel of one disc at the same force past the peak
    kind: length
    formula: root_of(pack_force(s) - force, s, peak_travel, cone_height)
  disc_travel:
    symbol: s
    label: Travel of one disc
    kind: length
    formula:
      - {when: is_overloaded, formula: cone_height}
      - {when: given(force), formula: rising_travel}
      - formula: travel / in_series
  spring_travel:
    symbol: z
    label: Travel of the stack
    kind: length
    result: true
    key: true
    formula: in_series * disc_travel if given(force) else travel
  second_travel:
    symbol: z_2
    label: Second travel at the same force
    kind: length
    result: true
    when: may_snap
    formula: in_series * falling_travel
  spring_force:
    symbol: F
    label: Force on the stack
    kind: force
    result: true
    key: true
    formula: force if given(force) else pack_force(disc_travel)
  loading_force:
    source: Friction as a share of the force for each face
    symbol: F_up
    label: "Force on loading, with friction"
    kind: force
    result: true
    when: is_nested
    formula: spring_force * (1 + face_friction * (in_parallel - 1))
  unloading_force:
    symbol: F_down
    label: "Force on unloading, with friction"
    kind: force
    result: true
    better: higher
    when: is_nested
    formula: spring_force * max(1 - face_friction * (in_parallel - 1), 0)

  # The second travel is unstable under a force, so a disc that reaches it goes on to flat.
  stressed_travel: cone_height if may_snap else disc_travel
  stress_om:
    heading: Stress
    source: Almen and László, in the form of DIN 2092 as reported
    symbol: σ_OM
    label: Reference stress on the upper face
    kind: stress
    result: true
    key: true
    signed: true
    formula: -3 * stress_scale * stressed_travel / (pi * thickness)
  stress_i:
    symbol: σ_I
    label: Stress at the upper inner edge
    kind: stress
    result: true
    signed: true
    formula: -stress_scale * stressed_travel / thickness * (k2 * mean_cone(stressed_travel) + k3)
  stress_ii:
    symbol: σ_II
    label: Stress at the lower inner edge
    kind: stress
    result: true
    signed: true
    formula: at_ii(stressed_travel)
  stress_iii:
    symbol: σ_III
    label: Stress at the lower outer edge
    kind: stress
    result: true
    signed: true
    formula: at_iii(stressed_travel)

  # Standard discs work close to yield, so the default safety factor would fail them. A stated one holds.
  reference_allowable:
    source: Material's strength over the safety factor, or as stated
    symbol: σ_OM,adm
    label: Allowable reference stress
    kind: stress
    stands_for: allowable_tensile_stress
    formula:
      - when: given(safety_factor) or not given(material.yield_strength)
        formula: material.tensile_allowable
      - when: given(material.allowable_tensile_stress)
        formula: min(material.allowable_tensile_stress, material.yield_strength)
      - when: given(material.inherited_allowable)
        formula: min(material.inherited_allowable, material.yield_strength)
      - formula: material.yield_strength
  # Leaving the factor out must not be a way round a house's floor. Without a yield strength the floor cannot be held.
  reached_safety_factor:
    symbol: S_eff
    label: Safety factor that the reference stress leaves on the yield strength
    kind: ratio
    stands_for: safety_factor
    when: not (given(safety_factor) and given(material.yield_strength))
    formula: material.yield_strength / max(abs(stress_om), quantity('1 Pa'))

rules:
  static_stress:
    label: Reference stress
    demand: abs(stress_om)
    limit: reference_allowable
    advice:
      - when: given(safety_factor) and given(material.yield_strength) and safety_factor > 1
        text: The limit includes the stated safety factor of {safety_factor}. The makers' tables have none.
  flat:
    label: Travel short of flat
    when: given(travel)
    demand: travel
    limit: flat_travel
    advice: ["The travel is that of the whole stack, from its free length."]
  capacity:
    label: Force that the stack can carry
    when: given(force)
    demand: force
    limit: peak_force
  stack_stability:
    label: Discs in series short of their greatest force
    when: is_steep and in_series > 1 and given(travel)
    demand: disc_travel
    limit: peak_travel
    advice: ["Past the peak some discs snap flat while others spring back. Use a flatter cone or a thicker disc."]

validity:
  single_travel:
    label: One travel for this force
    when: is_steep and not is_overloaded and (given(force) or in_series > 1)
    demand: spring_force
    limit: flat_force
    advice:
      - when: may_snap
        text: This force has two travels, {spring_travel} and {second_travel}. The stresses are those of flat discs.
      - when: given(travel)
        text: This force has two travels, so single discs of the stack may snap flat.
  free_lever:
    label: Travel within 0.8 of the cone height
    when: not is_overloaded and disc_travel <= cone_height
    demand: disc_travel
    limit: 0.8 * cone_height
    advice: ["Near flat the disc rolls on its seats, so the real force is higher than calculated."]
  soft_material:
    label: Edge I within the yield strength, where that is below 800 MPa
    when: given(material.yield_strength) and material.yield_strength < quantity('800 MPa')
    demand: abs(stress_i)
    limit: material.yield_strength
    advice: ["The test at OM is meant for preset discs of spring material. This one yields at its inner edge, and will lose height."]
  wide_rim: {label: Outer diameter at least 1.75 times the inner, demand: 1.75, limit: ratio, kind: ratio, quiet: true}
  narrow_rim: {label: Outer diameter at most 2.5 times the inner, demand: ratio, limit: 2.5, kind: ratio, quiet: true}
  # The equations are stated for 16 to 40. Standard discs lie on both ends, and have tolerances.
  thin_disc: {label: Outer diameter at least 15 thicknesses, demand: 15 * thickness, limit: outer_diameter, quiet: true}
  rigid_section: {label: Outer diameter at most 50 thicknesses, demand: outer_diameter, limit: 50 * thickness, quiet: true}
  nested_discs:
    label: At most three nested discs
    when: is_nested
    demand: in_parallel
    limit: 3
    advice: ["Friction then makes the force uncertain, and heats a stack that cycles."]
  stack_length:
    label: Stack no longer than three diameters
    when: in_series > 1
    demand: free_length
    limit: 3 * outer_diameter
    advice: ["The discs at the moving end take more than their share. Divide the stack with guided washers."]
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
    demand: reference_allowable
    limit: material.elastic_modulus / 10
    quiet: true
    advice: [Check the units of the strength and of the modulus.]

plots:
  - label: Force against travel
    variable: z
    from: 0
    to: max(flat_travel, spring_travel)
    curves: [stack_force(z)]
    mark: spring_travel
  - label: Stress at the lower edges against the travel of one disc
    variable: s
    from: 0
    to: max(cone_height, disc_travel)
    curves: [at_ii(s), at_iii(s)]
    mark: stressed_travel

examples:
  - name: disc-a40
    source: >-
      Size A 40 of DIN 2093 at three quarters of its cone height, as tabulated at
      neue-physik.de/364.8_Berechnungstool_Tellerfeder.php.
    component:
      material: {elastic_modulus: 206 GPa, poisson_ratio: 0.3, yield_strength: 1400 MPa}
      outer_diameter: 40 mm
      inner_diameter: 20.4 mm
      thickness: 2.25 mm
      cone_height: 0.9 mm
      travel: 0.675 mm
    results: {spring_force: 6500 N, stress_ii: 1328 MPa}
    tolerance: 0.1 %
    verdict: pass
