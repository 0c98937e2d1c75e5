designcheck: 1
type: bearing
kind: journal
title: Journal bearing
family: Bearings
method: >-
  A full hydrodynamic bearing under a steady load, from a tabulated solution of Reynolds' equation in the variables of
  Raimondi and Boyd. The limits are Trumpler's, as Shigley reports them.
include: [journal_film, journal_oil]

left_out:
  - oil whirl and other instability of the rotor
  - misalignment, bending of the shaft, and the change of clearance with temperature
  - fatigue of the lining, dirt, and wear while starting and stopping

assumptions:
  - The bore is round and has no groove in the loaded zone. Oil is supplied in plenty, without pressure.
  - The coefficients s, a, q, k and p are interpolated in the table that “designcheck explain” prints.
  - The whole film has one viscosity, which a passing overload does not change.
  - when: given(inlet_temperature)
    text: The oil carries all the heat away, and enters the film unmixed with hot oil.
  - when: given(housing)
    text: The housing sheds all the heat, and none comes in along the shaft.
  - when: given(dynamic_viscosity)
    text: The stated viscosity must be that at the film's running temperature.

variables:
  theta: {symbol: θ, kind: angle}
  heat: {symbol: H, kind: power}
  stream: {symbol: Q, kind: volume_flow}
  share: {symbol: K_s, kind: ratio}
  warming: {symbol: ΔT, kind: temperature_difference}

fields:
  force: {kind: force, symbol: F, label: Force}
  diameter: {kind: length, symbol: d, label: Diameter}
  length: {kind: length, symbol: l, label: Length in contact}
  radial_clearance: {kind: length, symbol: c, label: Radial clearance, hint: half the difference of the diameters}
  speed: {kind: rotational_speed, symbol: n, label: Rotational speed}
  dynamic_viscosity: {kind: dynamic_viscosity, symbol: μ, label: Dynamic viscosity, optional: true}
  inlet_temperature: {kind: temperature, symbol: T_in, label: Inlet temperature, min: -60 °C, optional: true}
  housing:
    kind: group
    label: Housing
    optional: true
    fields:
      area: {kind: area, symbol: A, label: Cooling area}
      heat_transfer: {kind: heat_transfer, symbol: h_A, label: Heat transfer coefficient}
      ambient_temperature: {kind: temperature, symbol: T_a, label: Ambient temperature, min: -60 °C}
      film_ratio: {kind: ratio, symbol: α, label: "Drop from film to housing, over that from housing to air", min: 0, default: 1}
  starting_load: {kind: force, symbol: F_st, label: Load at starting, min: 0 N, optional: true}
  design_factor: {kind: ratio, symbol: n_d, label: Design factor on the load, min: 1, default: 2, looser: lower}
  allowable_film:
    kind: length
    symbol: h_lim
    label: Least allowable film
    looser: lower
    default_formula: quantity('0.0002 in') + 0.00004 * diameter
  allowable_temperature: {kind: temperature, symbol: T_lim, label: Allowable temperature, default: 250 °F, looser: higher}
  allowable_starting_pressure:
    {kind: pressure, symbol: p_lim, label: Allowable pressure at starting, default: 300 psi, looser: higher}

headings: [Pressure, Oil, Film, Friction and flow, Temperature, Load capacity]

steps:
  radius: diameter / 2
  coolant_temperature: housing.ambient_temperature if given(housing) else inlet_temperature
  # Oil or air that is itself at the limit would leave no heating to divide by.
  cold_side:
    heading: Temperature
    source: Heat balance, after Shigley as reported
    symbol: T_0
    label: Temperature from which the heating is counted
    kind: temperature
    formula: min(coolant_temperature, allowable_temperature - quantity('1 K'))
  is_cooled: given(inlet_temperature) or given(housing)
  mean_pressure:
    heading: Pressure
    source: Force over the projected area
    symbol: p_m
    label: Mean pressure
    kind: pressure
    result: true
    formula: force / (length * diameter)
  relative_clearance:
    heading: Film
    source: Reynolds' equation, solved for designcheck in Raimondi and Boyd's variables
    symbol: ψ
    label: Relative clearance
    kind: ratio
    formula: 2 * radial_clearance / diameter

  # The heat balance, as functions of the eccentricity: one root then settles film and temperature together.
  friction(e): relative_clearance * friction_variable(e)
  loss(e): {symbol: H, label: Power lost, kind: power, formula: pi * diameter * speed * force * friction(e)}
  flow(e): {symbol: Q, label: Oil flow, kind: volume_flow, formula: flow_variable(e) * radius * radial_clearance * speed * length}
  rise_by(heat, stream, share): heat / (oil_density * specific_heat * stream * (1 - share / 2))
  temperature_by(heat, warming):
    formula:
      - when: given(housing)
        formula: housing.ambient_temperature + (1 + housing.film_ratio) * heat / (housing.heat_transfer * housing.area)
      - formula: inlet_temperature + warming / 2
  rise(e):
    source: Heat balance, after Shigley as reported
    symbol: ΔT
    label: Temperature rise through the film
    kind: temperature_difference
    formula: rise_by(loss(e), flow(e), side_share(e))
  temperature(e):
    symbol: T_f
    label: Mean temperature of the film
    kind: temperature
    formula: temperature_by(loss(e), rise(e))
  viscosity_at(e):
    formula:
      - {when: has_oil, formula: oil_viscosity(temperature(e))}
      - formula: dynamic_viscosity
  sommerfeld_per_viscosity: speed / (mean_pressure * relative_clearance**2)
  running_sommerfeld(e): viscosity_at(e) * sommerfeld_per_viscosity

  eccentricity:
    source: Reynolds' equation, solved for designcheck in Raimondi and Boyd's variables
    symbol: ε
    label: Eccentricity ratio
    kind: ratio
    result: true
    key: true
    formula: root_of(sommerfeld(e) - running_sommerfeld(e), e, 1e-12, last_eccentricity)
  min_film:
    symbol: h_0
    label: Thinnest film
    kind: length
    result: true
    key: true
    better: higher
    formula: radial_clearance * (1 - eccentricity)
  attitude_angle: {symbol: φ, label: Attitude angle, kind: angle, result: true, formula: attitude(eccentricity)}
  friction_coefficient:
    heading: Friction and flow
    source: Reynolds' equation, solved for designcheck in Raimondi and Boyd's variables
    symbol: f
    label: Coefficient of friction
    kind: ratio
    result: true
    formula: friction(eccentricity)
  power_loss: {symbol: H, label: Power lost, kind: power, result: true, key: true, formula: loss(eccentricity)}
  friction_torque: {symbol: M_f, label: Friction torque, kind: moment, result: true, formula: friction_coefficient * force * radius}
  oil_flow: {symbol: Q, label: Oil flow, kind: volume_flow, result: true, formula: flow(eccentricity)}
  side_flow:
    symbol: Q_s
    label: Flow out of the sides
    kind: volume_flow
    result: true
    formula: side_share(eccentricity) * oil_flow
  peak_pressure:
    heading: Film
    source: Reynolds' equation, solved for designcheck in Raimondi and Boyd's variables
    symbol: p_max
    label: Peak pressure
    kind: pressure
    result: true
    formula: mean_pressure / pressure_ratio(eccentricity)
  temperature_rise:
    heading: Temperature
    source: Heat balance, after Shigley as reported
    symbol: ΔT
    label: Temperature rise through the film
    kind: temperature_difference
    result: true
    needs: [inlet_temperature or housing]
    formula: rise_by(power_loss, oil_flow, side_share(eccentricity))
  film_temperature:
    symbol: T_f
    label: Mean temperature of the film
    kind: temperature
    result: true
    needs: [inlet_temperature or housing]
    formula: temperature_by(power_loss, temperature_rise)
  max_temperature:
    symbol: T_max
    label: Highest temperature of the film
    kind: temperature
    result: true
    key: true
    formula: film_temperature + temperature_rise / 2
  film_viscosity:
    symbol: μ
    label: Viscosity in the film
    kind: dynamic_viscosity
    result: true
    better: higher
    formula:
      - {when: has_oil, formula: oil_viscosity(film_temperature)}
      - formula: dynamic_viscosity
  sommerfeld_number:
    heading: Load capacity
    source: Reynolds' equation, solved for designcheck in Raimondi and Boyd's variables
    symbol: S
    label: Sommerfeld number
    kind: ratio
    result: true
    better: higher
    formula: film_viscosity * sommerfeld_per_viscosity
  limit_eccentricity:
    symbol: ε_lim
    label: Eccentricity ratio at the least allowable film
    kind: ratio
    result: true
    when: radial_clearance > allowable_film
    formula: min(1 - allowable_film / radial_clearance, last_eccentricity)
  load_capacity:
    symbol: F_lim
    label: Load that leaves the least allowable film
    kind: force
    result: true
    key: true
    when: radial_clearance > allowable_film
    formula: force * sommerfeld_number / sommerfeld(limit_eccentricity)
  starting_pressure:
    heading: Pressure
    source: Force over the projected area
    symbol: p_st
    label: Pressure at starting
    kind: pressure
    result: true
    needs: [starting_load]
    formula: starting_load / (length * diameter)
  reynolds_number:
    heading: Load capacity
    source: Taylor's criterion for vortices
    symbol: Re
    label: Reynolds number of the film
    kind: ratio
    formula: oil_density * pi * diameter * speed * radial_clearance / film_viscosity
  gap(theta):
    heading: Film
    source: Reynolds' equation, solved for designcheck in Raimondi and Boyd's variables
    symbol: h
    label: Film thickness
    kind: length
    formula: radial_clearance * (1 + eccentricity * cos(theta))

  # The sketch draws the clearance as a fifth of the radius. The shaft turns clockwise, so its wedge pushes it to the left.
  drawn_bore: 1.2 * radius
  drawn_x: -0.2 * radius * eccentricity * sin(attitude_angle)
  drawn_y: -0.2 * radius * eccentricity * cos(attitude_angle)

require:
  - that: has_oil or given(dynamic_viscosity)
    field: dynamic_viscosity
    message: missing; give it, or an oil (or viscosity_40 and viscosity_100) and its inlet_temperature
  - that: not (has_oil and given(dynamic_viscosity))
    field: dynamic_viscosity
    message: give it or an oil, not both
  - that: is_cooled or not has_oil
    field: inlet_temperature
    message: missing; an oil's viscosity needs it, or a housing that sheds the heat
  - that: not (given(inlet_temperature) and given(housing))
    field: housing
    message: give it or inlet_temperature, not both
  - that: 4 * length >= diameter
    field: length
    message: must be at least a quarter of the diameter, where the table of the film ends
  - that: radial_clearance < radius / 10
    field: radial_clearance
    message: must be less than a twentieth of the diameter
  - that: running_sommerfeld(last_eccentricity) >= sommerfeld(last_eccentricity)
    field: force
    message: >-
      the film would be thinner than 2 % of the clearance, where its table ends; lower the load, raise the speed or the
      viscosity, or check a bush as kind: plain

rules:
  min_film:
    label: Thinnest film
    demand: allowable_film
    limit: min_film
  overload:
    label: Film under overload
    when: radial_clearance > allowable_film
    demand: design_factor * force
    limit: load_capacity
  # Counted from the cold side, so that the utilisation is the share of the allowable heating that is used.
  temperature:
    label: Heating of the film
    kind: temperature_difference
    needs: [inlet_temperature or housing]
    demand: max_temperature - cold_side
    limit: allowable_temperature - cold_side
    advice: ["The film reaches {max_temperature:up}, where {allowable_temperature} is allowed."]
  starting_pressure:
    label: Pressure at starting
    needs: [starting_load]
    demand: starting_pressure
    limit: allowable_starting_pressure

validity:
  laminar_flow:
    label: Laminar flow
    demand: reynolds_number
    limit: 41.3 / sqrt(relative_clearance)
    advice: ["Taylor vortices form, so the friction and the temperature are higher than computed."]
  thin_film:
    label: Clearance small beside the radius
    quiet: true
    demand: relative_clearance
    limit: 0.02
  oil_line:
    label: Range of Walther's equation
    when: has_oil and not is_sae
    quiet: true
    kind: viscosity
    demand: quantity('2 cSt')
    limit: film_viscosity / oil_density

plots:
  - label: Film round the bore, from its widest gap
    variable: theta
    from: 0
    to: 2 * pi
    curves: [gap(theta)]
    mark: pi
    limit: allowable_film
  - label: Viscosity of the oil
    when: has_oil
    variable: T
    from: film_temperature - quantity('20 K')
    to: max_temperature + quantity('20 K')
    curves: [oil_viscosity(T)]
    mark: film_temperature

sketch:
  - {draw: circle, point: [0, 0], radius: 1.5 * radius, style: part}
  - {draw: circle, point: [0, 0], radius: drawn_bore, style: blank}
  - {draw: circle, point: [drawn_x, drawn_y], radius: radius, style: other}
  - draw: line
    style: axis
    points:
      - [1.6 * radius * sin(attitude_angle), 1.6 * radius * cos(attitude_angle)]
      - [-1.6 * radius * sin(attitude_angle), -1.6 * radius * cos(attitude_angle)]
  - {draw: arrow, point: [drawn_x, drawn_y], direction: [0, -1], value: force}
  - {draw: turn, point: [drawn_x, drawn_y], value: speed}
  - {draw: label, point: [-1.6 * radius * sin(attitude_angle), -1.6 * radius * cos(attitude_angle)], value: min_film, side: left}
  - {view: section, draw: rectangle, points: [[-length / 2, -1.5 * radius], [length / 2, 1.5 * radius]], style: part}
  - {view: section, draw: rectangle, points: [[-length / 2, -drawn_bore], [length / 2, drawn_bore]], style: blank}
  - {view: section, draw: rectangle, points: [[-0.8 * length, drawn_y - radius], [0.8 * length, drawn_y + radius]], style: other}
  - view: section
    draw: dimension
    points: [[0.8 * length, drawn_y - radius], [0.8 * length, drawn_y + radius]]
    value: diameter
    side: right
  - view: section
    draw: dimension
    points: [[-length / 2, -1.5 * radius], [length / 2, -1.5 * radius]]
    value: length
    side: below

starter:
  force: 4 kN
  starting_load: 600 N
  diameter: 60 mm
  length: 45 mm
  radial_clearance: 45 µm
  speed: 2950 rpm
  oil: ISO VG 46
  inlet_temperature: 50 °C

examples:
  - name: journal
    source: Shigley's examples 12-1 to 12-4, as public sources report them. The book reads its figures from charts.
    component:
      force: 500 lbf
      diameter: 1.5 in
      length: 1.5 in
      radial_clearance: 0.0015 in
      speed: 1800 rpm
      dynamic_viscosity: 4 microreyn
    results:
      sommerfeld_number: 0.135
      min_film: 0.00063 in
      friction_coefficient: 0.007
      power_loss: 0.075 hp
      oil_flow: 0.217 in**3/s
      peak_pressure: 529 psi
    tolerance: 3.5 %
    verdict: pass
