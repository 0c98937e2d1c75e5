designcheck: 1
type: belt
kind: friction
title: Belt
family: Belts and shafts
method: Geometry of a belt on two pulleys, with the Euler–Eytelwein law of belt friction or the maker's rating.
include: [two_pulleys, strand_tensions, belt_ratings, material]

left_out:
  - {when: not given(rating), text: fatigue from bending round the pulleys}
  - when: bending_is_left_out
    text: the stress from bending round the pulleys, since the material has no modulus
  - {when: given(rating) or given(allowable_tension_per_width), text: the maker's least diameter of a pulley}
  - wear, ageing and temperature
  - starting shocks and vibration of the strands
  - the belt's joint, the pulleys and their shafts

assumptions:
  - Radii are those of the belt's pitch line, and the belt runs at a steady speed without creep.
  - when: given(power) and not given(service_factor)
    text: Tensions are per belt, and the power includes any service factor.
  - when: given(power) and given(service_factor)
    text: Tensions are per belt. They, the torques and the loads on the shaft are those of the design power.
  - when: given(power) and given(friction) and not given(pretension) and not by_optibelt
    text: No pretension is given, so the tensions are the least that carry the power, at the slip limit.
  - when: given(power) and tension_is_known and not (given(mass_per_length) or mass_from_section)
    text: The belt's mass is not given, so centrifugal tension is neglected.

variables:
  beta: {symbol: β, kind: angle}
  s: {symbol: s, kind: length}
  F: {symbol: F, kind: force}

fields:
  large_radius: {kind: length, symbol: R, label: Radius of the large pulley}
  small_radius: {kind: length, symbol: r, label: Radius of the small pulley}
  centre_distance: {kind: length, symbol: C, label: Centre distance, also: [center_distance], gives_way_to: stock_length}
  stock_length: {kind: length, symbol: L_s, label: Pitch length of the stock belt, optional: true}
  crossed: {kind: flag, label: Crossed belt, default: false}
  speed: {kind: speed, symbol: v, label: Belt speed, optional: true}
  small_pulley_speed: {kind: rotational_speed, symbol: n_r, label: Speed of the small pulley, optional: true}
  carried_mass: {kind: mass, symbol: m, label: Carried mass, optional: true}
  power: {kind: power, symbol: P, label: Power, min: 0 W, optional: true}
  service_factor: {kind: ratio, symbol: c_2, label: Service factor, min: 1, default: 1, looser: lower}
  friction:
    kind: ratio
    symbol: μ
    label: Coefficient of friction
    max: 2
    looser: higher
    optional: true
    hint: a drive needs it, or a pretension
  groove_angle: {kind: angle, symbol: γ, label: Whole angle of the groove, max: 180 deg, optional: true}
  flat_large_pulley: {kind: flag, label: The large pulley has no groove, default: false, shown_when: false}
  belts: {kind: count, symbol: z, label: Number of belts, default: 1}
  pretension: {kind: force, symbol: F_0, label: Pretension of one strand, optional: true}
  width: {kind: length, symbol: b, label: Width, optional: true}
  thickness:
    kind: length
    symbol: t
    label: Thickness
    optional: true
    hint: the material has a modulus, so bending round the pulley is counted
  area: {kind: area, symbol: A, label: Area of the section, optional: true}
  mass_per_length:
    kind: mass_per_length
    symbol: m_L
    label: Mass of the belt per length
    min: 0 kg/m
    default_formula:
      - {when: mass_from_section, formula: material.density * section_area}
      - formula: 0
  allowable_tension: {kind: force, symbol: F_adm, label: Allowable tension, optional: true, looser: higher}
  material: {kind: material, label: Material, size: thickness, optional: true}

require:
  # Equal pulleys cross over within their tolerances.
  - that: small_radius <= 1.05 * large_radius
    field: small_radius
    message: the small pulley is larger than the large one, whose large_radius is {large_radius}
  - that: not given(stock_length) or stock_length > shortest_belt
    field: stock_length
    message: the belt is too short for these pulleys, which touch at a length of {shortest_belt}
  - that: not flat_large_pulley or given(groove_angle) or not given(friction)
    field: groove_angle
    message: a flat large pulley needs the small one's groove_angle, and a friction that does not include the wedge
  - that: not (given(area) and given(width) and given(thickness)) or area <= width * thickness
    field: area
    message: it is more than the width, {width}, times the thickness, {thickness}
  - that: given(speed) or given(small_pulley_speed) or not (given(power) or given(carried_mass))
    field: speed
    message: a power or a carried_mass needs the belt's speed, or small_pulley_speed

headings: [Geometry, Speeds and torques, Carried mass, Rating, Tensions, Stress, Loads on the shafts, Fitting]

steps:
  chosen_length: stock_length
  has_section: given(area) or (given(width) and given(thickness))
  section_area: area if given(area) else width * thickness
  bending_is_left_out: has_section and given(material) and not given(material.elastic_modulus)
  mass_from_section: given(material.density) and has_section
  # A catalogue's rating stands without the tensions.
  tension_is_known: given(friction) or given(pretension) or by_optibelt or not given(rating)
  smaller_radius: small_radius if small_radius <= large_radius else large_radius
  smaller_wrap: wrap_small if small_radius <= large_radius else wrap_large
  transit_time_large:
    heading: Speeds and torques
    source: Kinematics, without slip
    symbol: t_R
    label: Time round the large pulley
    kind: time
    result: true
    formula: arc_large / belt_speed
  transit_time_small:
    symbol: t_r
    label: Time round the small pulley
    kind: time
    result: true
    formula: arc_small / belt_speed

  flung(R): carried_mass * belt_speed**2 / R
  projected(F, beta): 2 * F * sin(beta / 2) / beta
  centrifugal_force_large:
    heading: Carried mass
    source: Circular motion
    symbol: F_R
    label: Centrifugal force on the mass, large pulley
    kind: force
    result: true
    needs: [carried_mass]
    formula: flung(large_radius)
  centrifugal_force_small:
    symbol: F_r
    label: Centrifugal force on the mass, small pulley
    kind: force
    result: true
    needs: [carried_mass]
    formula: flung(small_radius)
  mean_projected_force_large:
    symbol: F_x,R
    label: Its mean along the centre line, large pulley
    kind: force
    result: true
    formula: projected(centrifugal_force_large, wrap_large)
  mean_projected_force_small:
    symbol: F_x,r
    label: Its mean along the centre line, small pulley
    kind: force
    result: true
    formula: projected(centrifugal_force_small, wrap_small)
  force_on_mass(s):
    symbol: F_m
    label: Centrifugal force on the mass
    kind: force
    formula:
      - {when: s < arc_large, formula: centrifugal_force_large}
      - {when: arc_large + strand < s < arc_large + strand + arc_small, formula: centrifugal_force_small}
      - formula: 0

  pull:
    heading: Speeds and torques
    source: Kinematics, without slip
    symbol: F_u
    label: Effective pull
    kind: force
    needs: [power]
    formula: driven_power / (belt_speed * belts)
  groove_friction:
    heading: Tensions
    source: Euler–Eytelwein law of belt friction
    symbol: μ_V
    label: Friction in the groove
    kind: ratio
    formula: friction / sin(groove_angle / 2)
  grip: groove_friction if given(groove_angle) else friction
  tension_ratio:
    symbol: λ
    label: Tension ratio at the slip limit
    kind: ratio
    formula:
      - {when: flat_large_pulley, formula: "exp(min(grip * wrap_small, friction * wrap_large))"}
      - formula: exp(grip * smaller_wrap)
  least_pretension:
    symbol: F_0,min
    label: Pretension needed
    kind: force
    formula: pull * (tension_ratio + 1) / (2 * (tension_ratio - 1))
  mean_tension:
    - {when: given(pretension), formula: pretension}
    - {when: by_optibelt, formula: optibelt_mean_tension}
    - formula: least_pretension
  fitted_tension:
    - {when: given(pretension) or not by_optibelt, formula: mean_tension}
    - {when: given(friction), formula: "max(optibelt_pretension, least_pretension)"}
    - formula: optibelt_pretension
  max_stress:
    heading: Stress
    source: Nominal stresses
    symbol: σ_max
    label: Largest stress
    kind: stress
    result: true
    last: true
    needs: [width or area, thickness or area, material]
    formula:
      - when: given(material.elastic_modulus)
        formula: tight_tension / section_area + material.elastic_modulus * thickness / (2 * smaller_radius)
      - formula: tight_tension / section_area
  tension(theta):
    heading: Tensions
    source: Euler–Eytelwein law of belt friction
    symbol: F
    label: Tension
    kind: force
    formula: centrifugal_tension + min(tight_net, slack_net * exp(grip * theta))

rules:
  slip:
    label: Slip
    when: given(friction) or not by_optibelt
    needs: [power, pretension, friction]
    asked_by: [pretension and power]
    demand: least_pretension
    limit: pretension
  belt_tension:
    label: Belt tension
    needs: [power, allowable_tension]
    demand: tight_tension
    limit: allowable_tension
  belt_stress:
    label: Belt stress
    needs: [power, width or area, thickness or area, material.allowable_tensile_stress or material.yield_strength]
    demand: max_stress
    limit: material.tensile_allowable
  elastic_limit:
    label: Elastic limit
    when: given(material.yield_strength)
    demand: max_stress
    limit: material.yield_strength

validity:
  taut_slack_strand:
    label: The slack strand stays taut
    when: given(power) and given(pretension) and not given(friction)
    demand: pull / 2
    limit: pretension
  # At this speed centrifugal tension is 0.12 MPa in rubber belting, a few per cent of what it may carry.
  belt_mass:
    label: Slow enough to neglect the belt's mass
    when: given(power) and tension_is_known and mass_per_length == 0
    demand: belt_speed
    limit: quantity('10 m/s')
    advice: ["Give mass_per_length, so that centrifugal tension is counted."]
  # Leather, rubber and polyamide carry under a fifth of this. In a metal band, bending is most of the stress.
  plain_tension:
    label: Soft enough to neglect bending
    when: >
      given(power) and bending_is_left_out
      and (given(material.allowable_tensile_stress) or given(material.yield_strength))
    # The strength tells a metal, whatever the safety factor leaves of it.
    demand: material.yield_strength if given(material.yield_strength) else material.tensile_allowable
    limit: quantity('100 MPa')
    kind: stress
    quiet: true
    advice: ["Give the material's elastic_modulus, so that bending round the pulley is counted."]
  metal_band:
    label: Not of metal, so that bending may be neglected
    when: >
      given(power) and bending_is_left_out and given(material.density) and given(material.allowable_tensile_stress)
    demand: material.density
    limit: quantity('2500 kg/m**3')
    quiet: true
    advice: ["Give the material's elastic_modulus, so that bending round the pulley is counted."]
  wedge_counted_twice:
    label: The friction does not include the wedge
    when: given(groove_angle) and given(friction) and 0.509 < friction < 0.515
    demand: friction
    limit: 0.5
    quiet: true
    advice: ["0.5123 is the friction of a V-belt with its wedge counted; leave groove_angle out."]

plots:
  - label: Tension round the small pulley, from the slack side
    when: given(power) and given(friction) and slack_net >= 0
    variable: theta
    from: 0
    to: wrap_small
    curves: [tension(theta)]
    mark: wrap_small
    limit: allowable_tension
  - label: Force on the carried mass along the belt
    when: given(carried_mass)
    variable: s
    from: 0
    to: belt_length
    curves: [force_on_mass(s)]
    mark: arc_large + strand + arc_small / 2

starter:
  large_diameter: 250 mm
  small_diameter: 125 mm
  centre_distance: 520 mm
  small_pulley_speed: 1450 rpm
  power: 1.5 kW
  friction: 0.4
  mass_per_length: 0.11 kg/m
  pretension: 180 N
  allowable_tension: 420 N

examples:
  - name: flat-drive
    source: Shigley's example 17-1, as public sources report it; the allowable tension is ours.
    component:
      large_diameter: 18 in
      small_diameter: 6 in
      centre_distance: 96 in
      small_pulley_speed: 1750 rpm
      power: 20.625 hp
      friction: 0.8
      mass_per_length: 0.03276 lb/in
      pretension: 270.6 lbf
      allowable_tension: 450 lbf
    results: {wrap_small: 3.0165 rad, centrifugal_tension: 25.6 lbf, tight_tension: 420 lbf, slack_tension: 172.4 lbf}
    tolerance: 0.4 %
    verdict: pass
  - name: wedge-belts
    source: The fan drive with SPB belts in Optibelt's technical manual for V-belt drives, as reported.
    component:
      small_diameter: 280 mm
      large_diameter: 500 mm
      stock_length: 4000 mm
      small_pulley_speed: 1485 rpm
      power: 132 kW
      service_factor: 1.3
      belts: 8
      mass_per_length: 0.19 kg/m
      rating: {power: 21.86 kW, arc_factor: 1, length_factor: 1.02, maker: optibelt}
    results: {pulley_distance: 1383.5 mm, belts_needed: 7.7, bending_frequency: 10.88 Hz}
    tolerance: 0.4 %
    verdict: pass
  - name: flat-large-pulley
    source: Jindal's example 21-1, as reported; the allowable tension is ours.
    component:
      small_diameter: 300 mm
      large_diameter: 900 mm
      centre_distance: 900 mm
      small_pulley_speed: 1500 rpm
      power: 4589 W
      friction: 0.22
      groove_angle: 40 deg
      flat_large_pulley: true
      mass_per_length: 0.253 kg/m
      allowable_tension: 500 N
    results: {tight_tension: 483 N, slack_tension: 288.2 N}
    tolerance: 0.4 %
    verdict: pass
