designcheck: 1
type: bearing
kind: rolling
title: Rolling bearing
family: Bearings
method: >-
  Rating life after ISO 281 and static safety after ISO 76. The constants were taken from secondary sources, not from
  the standards themselves.
include: [material, rolling_bearing, rolling_life]

assumptions:
  - when: grooved_by_table and not matched
    text: One row of balls, with normal internal clearance.
  - when: design == 'radial_roller' and not two_rows
    text: One row of rollers. The axial load includes any thrust that the opposite bearing induces.
  - when: (angular or design == 'tapered_roller') and not two_rows
    text: The axial load acts in the direction that the bearing carries, and includes any thrust that the opposite bearing induces.
  - when: matched
    text: Two matched bearings share one seat, without preload. The ratings are those of one; the loads and the speed limit are the set's.
  - when: double_row and not aligning and not matched
    text: The factors Y1 and Y2 describe a bearing of two rows.
  - when: thrust
    text: The axial load is centred, and acts in one direction.
  - when: not given(lubrication)
    text: No lubrication data are given, so the life is modified for reliability alone.

fields:
  radial_load: {kind: force, symbol: F_r, label: Radial load, min: 0 N, default: 0 N}
  axial_load: {kind: force, symbol: F_a, label: Axial load, min: 0 N, default: 0 N}
  flange_limit:
    kind: force
    symbol: F_a,lim
    label: Axial load that the flanges allow
    optional: true
    spare: true
    looser: higher
  duty:
    kind: list
    label: Duty cycle
    optional: true
    inherits: true
    fields:
      share: {kind: percentage, symbol: q, label: Share of the time, max: 100 %, default: 100 %}
      radial_load: {kind: force, symbol: F_r, label: Radial load, min: 0 N, optional: true}
      axial_load: {kind: force, symbol: F_a, label: Axial load, min: 0 N, optional: true}
      speed: {kind: rotational_speed, symbol: n, label: Rotational speed, min: 0 rpm, optional: true}
    require:
      - that: given(radial_load) or given(axial_load)
        field: radial_load
        message: give a radial_load or an axial_load
    steps:
      turning: (given(speed) and speed > 0) or (not given(speed) and asks_revolutions)
      misdirected: (takes_no_radial and radial_load > 0) or (straight and not flanged and axial_load > 0)
      relative_axial_load:
        heading: Equivalent load
        source: ISO 281, as reported
        symbol: ξ
        label: Relative axial load
        kind: ratio
        formula: relative(axial_load)
      e:
        symbol: e
        label: Limit of the load ratio
        kind: ratio
        formula:
          - when: grooved_by_table
            formula: lookup(deep_groove.e, relative_axial_load)
          - {when: not given(factors.e) and shallow, formula: shallow_e(relative_axial_load)}
          - formula: standard_e
      Y:
        symbol: Y
        label: Axial factor
        kind: ratio
        formula:
          - when: grooved_by_table
            formula: lookup(deep_groove.Y, relative_axial_load)
          - {when: not states_Y and shallow, formula: shallow_Y(relative_axial_load)}
          - formula: standard_Y
      Y1:
        symbol: Y_1
        label: Axial factor up to e
        kind: ratio
        formula:
          - {when: not given(factors.Y1) and shallow, formula: shallow_Y1(relative_axial_load)}
          - formula: standard_Y1
      equivalent_load:
        symbol: P
        label: Equivalent load
        kind: force
        formula:
          - {when: thrust and (radial_load == 0 or takes_no_radial), formula: axial_load}
          - {when: not thrust and (axial_load == 0 or takes_no_thrust), formula: radial_load}
          - when: thrust
            formula: combined(radial_load, axial_load, Y)
          - when: two_rows and axial_load <= e * radial_load
            formula: up_to_e(radial_load, axial_load, Y1)
          - {when: axial_load <= e * radial_load, formula: radial_load}
          - when: given(factors) and axial_load > e * radial_load
            formula: at_least_radial(radial_load, axial_load, Y)
          - when: axial_load > e * radial_load
            formula: combined(radial_load, axial_load, Y)
      static_load:
        heading: Static safety
        source: ISO 76, as reported
        symbol: P_0
        label: Equivalent static load
        kind: force
        formula:
          - {when: thrust and (radial_load == 0 or takes_no_radial), formula: axial_load}
          - {when: not thrust and (axial_load == 0 or takes_no_thrust), formula: radial_load}
          - formula: static_equivalent(radial_load, axial_load)
      damage:
        heading: Equivalent load
        source: ISO 281, as reported
        symbol: D
        label: Share of the turns, weighted by load
        kind: ratio
        formula: share * speed / mean_speed * severity(equivalent_load)
      reference_viscosity:
        heading: Life
        source: ISO 281, as reported
        symbol: ν_ref
        label: Reference viscosity
        kind: viscosity
        formula: needed_viscosity(speed)
      viscosity_ratio:
        symbol: κ
        label: Viscosity ratio
        kind: ratio
        formula: lubrication.viscosity / reference_viscosity
      kappa: bounded(viscosity_ratio)
      film_term:
        symbol: Φ
        label: Term for the oil film
        kind: ratio
        formula: film_term_at(viscosity_ratio)
      cleanliness:
        symbol: x
        label: Term for contamination and load
        kind: ratio
        formula: cleanliness_at(equivalent_load)
      bracket:
        symbol: B
        label: Base of the life factor
        kind: ratio
        formula: bracket_of(film_term, cleanliness)
      # A step that does no damage needs no factor.
      life_factor:
        symbol: a_ISO
        label: Life factor for lubrication and contamination
        kind: ratio
        formula:
          - {when: speed == 0 or equivalent_load == 0, formula: 1}
          - formula: life_factor_of(bracket)
      radial_allowed:
        heading: Equivalent load
        source: ISO 281, as reported
        symbol: F_r,lim
        label: Radial load that a thrust bearing can carry
        kind: force
        formula:
          - {when: takes_no_radial, formula: 0}
          - formula: axial_load / e
    rules:
      radial_load:
        label: Radial load that a thrust bearing can carry
        last: true
        when: thrust and radial_load > 0
        demand: radial_load
        limit: radial_allowed
        advice:
          - &no_ratio
            when: misdirected
            text: This design carries none at all, so the utilisation is no ratio; it is 1 plus the load in newtons.
          - Let a radial bearing carry it.
          - when: not given(contact_angle) and not has_factors
            text: If its contact angle is under 90°, give the contact_angle or the catalogue's factor e.
      axial_load:
        label: Axial load that straight rollers can carry
        last: true
        when: straight and axial_load > 0
        demand: axial_load
        limit: 0.5 * radial_load if flanged else 0
        advice:
          - *no_ratio
          - Let another bearing carry it.
          - when: design == 'cylindrical_roller' and not flanged
            text: If both rings have flanges, give the catalogue's factors e and Y.
      flange_load:
        label: Axial load on the flanges
        last: true
        when: flanged and axial_load > 0
        needs: [flange_limit]
        asked_by: [factors]
        demand: axial_load
        limit: flange_limit
    validity:
      moderate_load:
        label: Equivalent load within half the dynamic rating
        when: turning
        demand: equivalent_load
        limit: rating / 2
      ball_load:
        label: Equivalent load within the static rating
        when: balls and not thrust and given(static_load_rating) and turning
        demand: equivalent_load
        limit: static_rating
      axial_load:
        label: No axial load on rollers without a contact angle
        when: design == 'radial_roller' and takes_no_thrust and axial_load > 0
        demand: axial_load
        limit: 0
        advice: ["The method has no rule for it, so the life leaves it out."]
      viscosity_ratio:
        label: Viscosity ratio of at least 0.1
        when: given(lubrication) and given(speed) and speed > 0
        demand: 0.1
        limit: viscosity_ratio
      minimum_load:
        label: Minimum load
        last: true
        quiet: true
        when: given(speed) and speed > 0 and not misdirected
        demand: least_load
        limit: equivalent_load
        advice: ["The rolling elements may skid. Preload the bearing, take a smaller one, or give the maker's minimum_load."]
      static_ratio:
        label: Radial load within the range of the static formula
        last: true
        when: thrust and given(static_load_rating) and radial_load > 0 and not takes_no_radial
        demand: radial_load
        limit: 0.67 * axial_load / thrust_tangent

require:
  - that: given(static_load_rating) or not given(required_static_safety)
    field: static_load_rating
    message: a required_static_safety needs the static_load_rating
  - that: counts_a_load or ((thrust or straight) and any(step.radial_load + step.axial_load > 0 for step in duty))
    field: radial_load
    message: the bearing carries no load that the method counts, so its life has no finite value

headings: [Equivalent load, Life, Static safety]

steps:
  counts_a_load: >
    any((step.radial_load > 0 and not takes_no_radial) or (step.axial_load > 0 and not takes_no_thrust) for step in duty)
  # Loaded only in a direction that it cannot carry, a bearing has no life, and fails by that load's rule.
  has_life: not (thrust or straight) or equivalent_load > 0
  loaded_at_rest: any(not step.turning and step.radial_load + step.axial_load > 0 for step in duty)
  equivalent_load:
    heading: Equivalent load
    source: ISO 281, as reported
    symbol: P
    label: Equivalent load
    kind: force
    result: true
    key: true
    formula:
      - {when: steady, formula: sum(step.equivalent_load for step in duty)}
      - when: mean_speed != 0
        formula: load_of(sum(step.damage for step in duty))
  life_at(load): revolutions(load) / running_speed
  life_curve(load):
    heading: Life
    source: ISO 281, as reported
    symbol: L_10h
    label: Rating life
    kind: life
    formula: life_at(load)
  rating_life:
    symbol: L_10h
    label: Rating life
    kind: life
    result: true
    key: true
    better: higher
    needs: [speed or duty]
    when: running_speed != 0 and has_life
    formula: life_at(equivalent_load)
  life_factor:
    symbol: a_ISO
    label: Life factor for lubrication and contamination
    kind: ratio
    formula:
      - {when: steady, formula: sum(step.life_factor for step in duty)}
      - formula: sum(step.damage for step in duty) / sum(step.damage / step.life_factor for step in duty)
  modified_life:
    symbol: L_nmh
    label: Modified life
    kind: life
    result: true
    key: true
    better: higher
    needs: [speed or duty]
    when: running_speed != 0 and has_life
    formula:
      - {when: given(lubrication), formula: reliability_factor * life_factor * rating_life}
      - formula: reliability_factor * rating_life
  static_load:
    heading: Static safety
    source: ISO 76, as reported
    symbol: P_0
    label: Equivalent static load
    kind: force
    formula: max(step.static_load for step in duty)
  static_safety:
    symbol: s_0
    label: Static safety
    kind: ratio
    result: true
    key: true
    better: higher
    needs: [static_load_rating]
    when: not (thrust or straight) or counts_a_load
    formula: static_rating / static_load
  rating_revolutions:
    heading: Life
    source: ISO 281, as reported
    symbol: L_10
    label: Rating life in revolutions
    kind: ratio
    result: true
    last: true
    better: higher
    when: equivalent_load > 0
    formula: revolutions(equivalent_load)
  modified_revolutions:
    symbol: L_nm
    label: Modified life in revolutions
    kind: ratio
    formula:
      - {when: given(lubrication), formula: reliability_factor * life_factor * rating_revolutions}
      - formula: reliability_factor * rating_revolutions

  # The sketch is a diagram: the method takes no sizes.
  u: quantity('1 mm')
  lone: not thrust and not matched
  twin: aligning or double_row
  one_row: lone and not twin
  needles: design == 'needle_roller'
  slanted: conical and not takes_no_thrust

validity:
  static_load:
    label: Static load within the static rating
    when: not given(required_static_safety) and (given(static_load_rating) or loaded_at_rest)
    needs: [static_load_rating]
    asked_by: [radial_load, axial_load, duty]
    demand: static_load
    limit: static_rating

plots:
  - label: Rating life against load
    variable: load
    from: 0.7 * equivalent_load
    to: 1.5 * equivalent_load
    when: rating_life > 0
    curves: [life_curve(load)]
    mark: equivalent_load

sketch:
  - {draw: rectangle, points: [[-14 * u, -5 * u], [14 * u, 5 * u]], style: other}
  - {draw: line, style: axis, points: [[-16 * u, 0], [16 * u, 0]]}
  # One bearing
  - {draw: rectangle, when: lone, points: [[-4 * u, 5 * u], [4 * u, 7.5 * u]], style: part}
  - {draw: rectangle, when: lone, points: [[-4 * u, -5 * u], [4 * u, -7.5 * u]], style: part}
  - {draw: rectangle, when: lone, points: [[-4 * u, 10.5 * u], [4 * u, 13 * u]], style: part}
  - {draw: rectangle, when: lone, points: [[-4 * u, -10.5 * u], [4 * u, -13 * u]], style: part}
  - {draw: circle, when: one_row and balls, point: [0, 9 * u], radius: 2.3 * u, style: blank}
  - {draw: circle, when: one_row and balls, point: [0, -9 * u], radius: 2.3 * u, style: blank}
  - {draw: rectangle, when: one_row and not balls and not slanted and not needles, points: [[-2.6 * u, 7 * u], [2.6 * u, 11 * u]], style: blank}
  - {draw: rectangle, when: one_row and not balls and not slanted and not needles, points: [[-2.6 * u, -7 * u], [2.6 * u, -11 * u]], style: blank}
  - {draw: rectangle, when: needles, points: [[-3.6 * u, 8.2 * u], [3.6 * u, 9.8 * u]], style: blank}
  - {draw: rectangle, when: needles, points: [[-3.6 * u, -8.2 * u], [3.6 * u, -9.8 * u]], style: blank}
  - {draw: rectangle, when: needles, points: [[-4 * u, 7.5 * u], [4 * u, 8.2 * u]], style: part}
  - {draw: rectangle, when: needles, points: [[-4 * u, -7.5 * u], [4 * u, -8.2 * u]], style: part}
  - {draw: rectangle, when: needles, points: [[-4 * u, 9.8 * u], [4 * u, 10.5 * u]], style: part}
  - {draw: rectangle, when: needles, points: [[-4 * u, -9.8 * u], [4 * u, -10.5 * u]], style: part}
  - draw: line
    when: one_row and slanted
    style: blank
    points: [[2.6 * u, 6.9 * u], [-2.6 * u, 7.6 * u], [-2.1 * u, 11.4 * u], [3 * u, 9.9 * u], [2.6 * u, 6.9 * u]]
  - draw: line
    when: one_row and slanted
    style: blank
    points: [[2.6 * u, -6.9 * u], [-2.6 * u, -7.6 * u], [-2.1 * u, -11.4 * u], [3 * u, -9.9 * u], [2.6 * u, -6.9 * u]]
  - {draw: line, when: one_row and (angular or slanted), style: axis, points: [[2.5 * u, 14 * u], [-4.5 * u, 0]]}
  - {draw: line, when: one_row and (angular or slanted), style: axis, points: [[2.5 * u, -14 * u], [-4.5 * u, 0]]}
  - {draw: circle, when: lone and twin and balls, point: [-2 * u, 9 * u], radius: 1.8 * u, style: blank}
  - {draw: circle, when: lone and twin and balls, point: [-2 * u, -9 * u], radius: 1.8 * u, style: blank}
  - draw: line
    when: lone and twin and not balls
    style: blank
    points: [[-0.3 * u, 7.5 * u], [-3.3 * u, 6.9 * u], [-3.8 * u, 10.3 * u], [-0.8 * u, 11 * u], [-0.3 * u, 7.5 * u]]
  - draw: line
    when: lone and twin and not balls
    style: blank
    points: [[-0.3 * u, -7.5 * u], [-3.3 * u, -6.9 * u], [-3.8 * u, -10.3 * u], [-0.8 * u, -11 * u], [-0.3 * u, -7.5 * u]]
  - {draw: circle, when: lone and twin and balls, point: [2 * u, 9 * u], radius: 1.8 * u, style: blank}
  - {draw: circle, when: lone and twin and balls, point: [2 * u, -9 * u], radius: 1.8 * u, style: blank}
  - draw: line
    when: lone and twin and not balls
    style: blank
    points: [[0.3 * u, 7.5 * u], [3.3 * u, 6.9 * u], [3.8 * u, 10.3 * u], [0.8 * u, 11 * u], [0.3 * u, 7.5 * u]]
  - draw: line
    when: lone and twin and not balls
    style: blank
    points: [[0.3 * u, -7.5 * u], [3.3 * u, -6.9 * u], [3.8 * u, -10.3 * u], [0.8 * u, -11 * u], [0.3 * u, -7.5 * u]]
  # A matched set, with its lines of contact
  - {draw: rectangle, when: matched, points: [[-8 * u, 5 * u], [0, 7.5 * u]], style: part}
  - {draw: rectangle, when: matched, points: [[-8 * u, -5 * u], [0, -7.5 * u]], style: part}
  - {draw: rectangle, when: matched, points: [[-8 * u, 10.5 * u], [0, 13 * u]], style: part}
  - {draw: rectangle, when: matched, points: [[-8 * u, -10.5 * u], [0, -13 * u]], style: part}
  - {draw: circle, when: matched and balls, point: [-4 * u, 9 * u], radius: 2.3 * u, style: blank}
  - {draw: circle, when: matched and balls, point: [-4 * u, -9 * u], radius: 2.3 * u, style: blank}
  - {draw: rectangle, when: matched and not balls, points: [[-6.6 * u, 7 * u], [-1.4 * u, 11 * u]], style: blank}
  - {draw: rectangle, when: matched and not balls, points: [[-6.6 * u, -7 * u], [-1.4 * u, -11 * u]], style: blank}
  - {draw: rectangle, when: matched, points: [[0, 5 * u], [8 * u, 7.5 * u]], style: part}
  - {draw: rectangle, when: matched, points: [[0, -5 * u], [8 * u, -7.5 * u]], style: part}
  - {draw: rectangle, when: matched, points: [[0, 10.5 * u], [8 * u, 13 * u]], style: part}
  - {draw: rectangle, when: matched, points: [[0, -10.5 * u], [8 * u, -13 * u]], style: part}
  - {draw: circle, when: matched and balls, point: [4 * u, 9 * u], radius: 2.3 * u, style: blank}
  - {draw: circle, when: matched and balls, point: [4 * u, -9 * u], radius: 2.3 * u, style: blank}
  - {draw: rectangle, when: matched and not balls, points: [[1.4 * u, 7 * u], [6.6 * u, 11 * u]], style: blank}
  - {draw: rectangle, when: matched and not balls, points: [[1.4 * u, -7 * u], [6.6 * u, -11 * u]], style: blank}
  - {draw: line, when: matched and arrangement != 'face_to_face', style: axis, points: [[-1.5 * u, 14 * u], [-8.5 * u, 0]]}
  - {draw: line, when: matched and arrangement != 'face_to_face', style: axis, points: [[-1.5 * u, -14 * u], [-8.5 * u, 0]]}
  - {draw: line, when: arrangement == 'face_to_face', style: axis, points: [[-6.5 * u, 14 * u], [0.5 * u, 0]]}
  - {draw: line, when: arrangement == 'face_to_face', style: axis, points: [[-6.5 * u, -14 * u], [0.5 * u, 0]]}
  - {draw: line, when: matched and arrangement != 'back_to_back', style: axis, points: [[6.5 * u, 14 * u], [-0.5 * u, 0]]}
  - {draw: line, when: matched and arrangement != 'back_to_back', style: axis, points: [[6.5 * u, -14 * u], [-0.5 * u, 0]]}
  - {draw: line, when: arrangement == 'back_to_back', style: axis, points: [[1.5 * u, 14 * u], [8.5 * u, 0]]}
  - {draw: line, when: arrangement == 'back_to_back', style: axis, points: [[1.5 * u, -14 * u], [8.5 * u, 0]]}
  # A thrust bearing
  - {draw: rectangle, when: thrust, points: [[-4 * u, 5 * u], [-1.5 * u, 12.5 * u]], style: part}
  - {draw: rectangle, when: thrust, points: [[-4 * u, -5 * u], [-1.5 * u, -12.5 * u]], style: part}
  - {draw: rectangle, when: thrust, points: [[1.5 * u, 5.6 * u], [4 * u, 13 * u]], style: part}
  - {draw: rectangle, when: thrust, points: [[1.5 * u, -5.6 * u], [4 * u, -13 * u]], style: part}
  - {draw: circle, when: thrust and balls, point: [0, 9 * u], radius: 2.3 * u, style: blank}
  - {draw: circle, when: thrust and balls, point: [0, -9 * u], radius: 2.3 * u, style: blank}
  - {draw: rectangle, when: thrust and not balls, points: [[-1.8 * u, 6.6 * u], [1.8 * u, 11.4 * u]], style: blank}
  - {draw: rectangle, when: thrust and not balls, points: [[-1.8 * u, -6.6 * u], [1.8 * u, -11.4 * u]], style: blank}
  - {draw: arrow, when: steady and (radial_load > 0 or not thrust), point: [0, 13 * u], direction: [0, -1], value: radial_load}
  - {draw: arrow, when: steady and axial_load > 0, point: [-16 * u, 0], direction: [1, 0], value: axial_load}
  - {draw: arrow, when: not steady and not thrust, point: [0, 13 * u], direction: [0, -1], value: equivalent_load}
  - {draw: arrow, when: not steady and thrust, point: [-16 * u, 0], direction: [1, 0], value: equivalent_load}
  - {draw: label, point: [8 * u if matched else 4 * u, -12 * u], value: dynamic_load_rating, side: right}
  - {draw: label, point: [14 * u, 3 * u], value: speed, side: right}
  - {draw: dimension, points: [[0, -9 * u], [0, 9 * u]], value: lubrication.pitch_diameter, side: left}

examples:
  - name: shaft-bearing
    source: The example for a 6308 bearing in JTEKT's catalogue, as public sources report it.
    component:
      design: deep_groove_ball
      dynamic_load_rating: 50.9 kN
      static_load_rating: 24 kN
      f0: 13.2
      radial_load: 4000 N
      axial_load: 2400 N
      speed: 1000 rpm
      required_life: 10000 h
    results: {rating_life: 11500 h}
    tolerance: 0.5 %
    verdict: pass
  - name: spherical-roller
    source: The example for a 23126 bearing in NSK's catalogue Rolling Bearings, at second hand. The thrust counts below e.
    component:
      design: spherical_roller
      dynamic_load_rating: 505 kN
      factors: {e: 0.28, Y1: 2.4, Y2: 3.6}
      radial_load: 45 kN
      axial_load: 8 kN
      speed: 500 rpm
    results: {equivalent_load: 64.2 kN, rating_life: 32000 h}
    tolerance: 1.2 %
