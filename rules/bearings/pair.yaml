designcheck: 1
type: bearing
kind: pair
title: Opposed pair of rolling bearings
family: Bearings
method: >-
  Each bearing induces a thrust of 0.5 Fr/Y, which the other must carry. Lives after ISO 281 and static safety after
  ISO 76; the two lives combine by Weibull's law. The constants were taken from secondary sources.
include: [material, rolling_life]

assumptions:
  - The bearings are set with no clearance and no preload. The radial loads act at their pressure centres.
  - A positive axial load presses on bearing b, and a negative one on bearing a.
  - when: a.grooved or b.grooved
    text: A deep groove bearing induces no thrust. Each bearing holds the shaft in one direction only.
  - when: not (given(a.lubrication) and given(b.lubrication))
    text: The life of a bearing without lubrication data is modified for reliability alone.

fields:
  a:
    kind: group
    label: Bearing a
    subscript: a
    include: [rolling_bearing]
    fields: &seat
      radial_load: {kind: force, symbol: F_r, label: Radial load, min: 0 N, optional: true}
    steps: &induction
      # Below 20° Y depends on the thrust, so the thrust is solved for.
      solves: not states_Y and shallow
      induced(radial, weight): 0.5 * radial / weight
      excess(radial, axial): axial - induced(radial, shallow_Y(relative(axial)))
    require: &opposable
      - that: grooved or angular or (conical and not takes_no_thrust)
        field: design
        message: a pair is of angular contact, tapered or deep groove bearings; check any other by itself, as kind rolling
      - that: not (opposed or double_row)
        field: arrangement
        message: two opposed rows at one seat induce no thrust; check them as kind rolling
      - that: given(static_load_rating) or not given(required_static_safety)
        field: static_load_rating
        message: a required_static_safety needs the static_load_rating
  b:
    kind: group
    label: Bearing b
    subscript: b
    include: [rolling_bearing]
    fields: *seat
    steps: *induction
    require: *opposable
  axial_load: {kind: force, symbol: K_a, label: Outside axial load, signed: true, default: 0 N}
  duty:
    kind: list
    label: Duty cycle
    optional: true
    inherits: true
    fields:
      share: {kind: percentage, symbol: q, label: Share of the time, max: 100 %, default: 100 %}
      radial_load_a: {kind: force, symbol: "F_r,a", label: Radial load on a, min: 0 N, optional: true}
      radial_load_b: {kind: force, symbol: "F_r,b", label: Radial load on b, min: 0 N, optional: true}
      axial_load: {kind: force, symbol: K_a, label: Outside axial load, signed: true, optional: true}
      speed: {kind: rotational_speed, symbol: n, label: Rotational speed, min: 0 rpm, optional: true}
    steps:
      turning: (given(speed) and speed > 0) or (not given(speed) and asks_revolutions)

      radial_a: radial_load_a if given(radial_load_a) else a.radial_load
      induced_a:
        heading: Axial loads
        source: Induced thrust, as in SKF's catalogue
        symbol: S_a
        label: Induced thrust
        kind: force
        formula:
          - {when: a.grooved or radial_a == 0, formula: 0}
          - when: a.solves
            formula: root_of(a.excess(radial_a, axial), axial, 0, radial_a)
          - formula: a.induced(radial_a, a.standard_Y)
      axial_load_a:
        symbol: F_a,a
        label: Axial load on a
        kind: force
        formula: max(induced_a, induced_b - axial_load)
      relative_axial_load_a:
        heading: Equivalent load
        source: ISO 281, as reported
        symbol: ξ_a
        label: Relative axial load
        kind: ratio
        formula: a.relative(axial_load_a)
      Y_a:
        symbol: Y_a
        label: Axial factor
        kind: ratio
        formula:
          - when: a.grooved_by_table
            formula: lookup(deep_groove.Y, relative_axial_load_a)
          - {when: a.solves, formula: a.shallow_Y(relative_axial_load_a)}
          - formula: a.standard_Y
      equivalent_load_a:
        symbol: P_a
        label: Equivalent load on a
        kind: force
        formula:
          - {when: a.grooved and axial_load_a == 0, formula: radial_a}
          - formula: a.at_least_radial(radial_a, axial_load_a, Y_a)
      static_load_a:
        heading: Static safety
        source: ISO 76, as reported
        symbol: P_0,a
        label: Equivalent static load
        kind: force
        formula: a.static_equivalent(radial_a, axial_load_a)
      damage_a:
        heading: Equivalent load
        source: ISO 281, as reported
        symbol: D_a
        label: Share of the turns, weighted by load
        kind: ratio
        formula: share * speed / mean_speed * a.severity(equivalent_load_a)
      reference_viscosity_a:
        heading: Life
        source: ISO 281, as reported
        symbol: ν_ref,a
        label: Reference viscosity
        kind: viscosity
        formula: a.needed_viscosity(speed)
      viscosity_ratio_a:
        symbol: κ_a
        label: Viscosity ratio
        kind: ratio
        formula: a.lubrication.viscosity / reference_viscosity_a
      film_term_a:
        symbol: Φ_a
        label: Term for the oil film
        kind: ratio
        formula: a.film_term_at(viscosity_ratio_a)
      cleanliness_a:
        symbol: x_a
        label: Term for contamination and load
        kind: ratio
        formula: a.cleanliness_at(equivalent_load_a)
      bracket_a:
        symbol: B_a
        label: Base of the life factor
        kind: ratio
        formula: a.bracket_of(film_term_a, cleanliness_a)
      life_factor_a:
        symbol: a_ISO,a
        label: Life factor for lubrication and contamination
        kind: ratio
        formula:
          - {when: speed == 0 or equivalent_load_a == 0, formula: 1}
          - formula: a.life_factor_of(bracket_a)

      radial_b: radial_load_b if given(radial_load_b) else b.radial_load
      induced_b:
        heading: Axial loads
        source: Induced thrust, as in SKF's catalogue
        symbol: S_b
        label: Induced thrust
        kind: force
        formula:
          - {when: b.grooved or radial_b == 0, formula: 0}
          - when: b.solves
            formula: root_of(b.excess(radial_b, axial), axial, 0, radial_b)
          - formula: b.induced(radial_b, b.standard_Y)
      axial_load_b:
        symbol: F_a,b
        label: Axial load on b
        kind: force
        formula: max(induced_b, induced_a + axial_load)
      relative_axial_load_b:
        heading: Equivalent load
        source: ISO 281, as reported
        symbol: ξ_b
        label: Relative axial load
        kind: ratio
        formula: b.relative(axial_load_b)
      Y_b:
        symbol: Y_b
        label: Axial factor
        kind: ratio
        formula:
          - when: b.grooved_by_table
            formula: lookup(deep_groove.Y, relative_axial_load_b)
          - {when: b.solves, formula: b.shallow_Y(relative_axial_load_b)}
          - formula: b.standard_Y
      equivalent_load_b:
        symbol: P_b
        label: Equivalent load on b
        kind: force
        formula:
          - {when: b.grooved and axial_load_b == 0, formula: radial_b}
          - formula: b.at_least_radial(radial_b, axial_load_b, Y_b)
      static_load_b:
        heading: Static safety
        source: ISO 76, as reported
        symbol: P_0,b
        label: Equivalent static load
        kind: force
        formula: b.static_equivalent(radial_b, axial_load_b)
      damage_b:
        heading: Equivalent load
        source: ISO 281, as reported
        symbol: D_b
        label: Share of the turns, weighted by load
        kind: ratio
        formula: share * speed / mean_speed * b.severity(equivalent_load_b)
      reference_viscosity_b:
        heading: Life
        source: ISO 281, as reported
        symbol: ν_ref,b
        label: Reference viscosity
        kind: viscosity
        formula: b.needed_viscosity(speed)
      viscosity_ratio_b:
        symbol: κ_b
        label: Viscosity ratio
        kind: ratio
        formula: b.lubrication.viscosity / reference_viscosity_b
      film_term_b:
        symbol: Φ_b
        label: Term for the oil film
        kind: ratio
        formula: b.film_term_at(viscosity_ratio_b)
      cleanliness_b:
        symbol: x_b
        label: Term for contamination and load
        kind: ratio
        formula: b.cleanliness_at(equivalent_load_b)
      bracket_b:
        symbol: B_b
        label: Base of the life factor
        kind: ratio
        formula: b.bracket_of(film_term_b, cleanliness_b)
      life_factor_b:
        symbol: a_ISO,b
        label: Life factor for lubrication and contamination
        kind: ratio
        formula:
          - {when: speed == 0 or equivalent_load_b == 0, formula: 1}
          - formula: b.life_factor_of(bracket_b)
    validity:
      moderate_load_a:
        label: Equivalent load on a within half the dynamic rating
        when: turning
        demand: equivalent_load_a
        limit: a.rating / 2
      ball_load_a:
        label: Equivalent load on a within the static rating
        when: a.balls and given(a.static_load_rating) and turning
        demand: equivalent_load_a
        limit: a.static_rating
      viscosity_ratio_a:
        label: Viscosity ratio of at least 0.1 in a
        when: given(a.lubrication) and given(speed) and speed > 0
        demand: 0.1
        limit: viscosity_ratio_a
      minimum_load_a:
        label: Minimum load on a
        quiet: true
        when: given(speed) and speed > 0
        demand: a.least_load
        limit: equivalent_load_a
        advice: ["The rolling elements may skid. Preload the bearing, take a smaller one, or give the maker's minimum_load."]
      moderate_load_b:
        label: Equivalent load on b within half the dynamic rating
        when: turning
        demand: equivalent_load_b
        limit: b.rating / 2
      ball_load_b:
        label: Equivalent load on b within the static rating
        when: b.balls and given(b.static_load_rating) and turning
        demand: equivalent_load_b
        limit: b.static_rating
      viscosity_ratio_b:
        label: Viscosity ratio of at least 0.1 in b
        when: given(b.lubrication) and given(speed) and speed > 0
        demand: 0.1
        limit: viscosity_ratio_b
      minimum_load_b:
        label: Minimum load on b
        quiet: true
        when: given(speed) and speed > 0
        demand: b.least_load
        limit: equivalent_load_b
        advice: ["The rolling elements may skid. Preload the bearing, take a smaller one, or give the maker's minimum_load."]

require:
  - that: any(step.radial_a + step.radial_b + abs(step.axial_load) > 0 for step in duty)
    field: axial_load
    message: the pair carries no load, so its life has no finite value

variables:
  life_a: {symbol: L_a, kind: ratio}
  life_b: {symbol: L_b, kind: ratio}

headings: [Axial loads, Equivalent load, Life, Static safety]

steps:
  loaded_at_rest: any(not step.turning and step.radial_a + step.radial_b + abs(step.axial_load) > 0 for step in duty)
  axial_load_a:
    heading: Axial loads
    source: Induced thrust, as in SKF's catalogue
    symbol: F_a,a
    label: Axial load on a
    kind: force
    result: true
    formula: max(step.axial_load_a for step in duty)
  axial_load_b:
    symbol: F_a,b
    label: Axial load on b
    kind: force
    result: true
    formula: max(step.axial_load_b for step in duty)
  equivalent_load_a:
    heading: Equivalent load
    source: ISO 281, as reported
    symbol: P_a
    label: Equivalent load on a
    kind: force
    result: true
    formula:
      - {when: steady, formula: sum(step.equivalent_load_a for step in duty)}
      - {when: mean_speed != 0, formula: a.load_of(sum(step.damage_a for step in duty))}
  equivalent_load_b:
    symbol: P_b
    label: Equivalent load on b
    kind: force
    result: true
    formula:
      - {when: steady, formula: sum(step.equivalent_load_b for step in duty)}
      - {when: mean_speed != 0, formula: b.load_of(sum(step.damage_b for step in duty))}
  revolutions_a:
    heading: Life
    source: ISO 281, as reported
    symbol: L_10,a
    label: Rating life in revolutions
    kind: ratio
    formula: a.revolutions(equivalent_load_a)
  rating_life_a:
    symbol: L_10h,a
    label: Rating life of a
    kind: life
    result: true
    key: true
    better: higher
    needs: [speed or duty]
    when: running_speed != 0 and equivalent_load_a > 0
    formula: revolutions_a / running_speed
  life_factor_a:
    symbol: a_ISO,a
    label: Life factor for lubrication and contamination
    kind: ratio
    formula:
      - {when: steady, formula: sum(step.life_factor_a for step in duty)}
      - formula: sum(step.damage_a for step in duty) / sum(step.damage_a / step.life_factor_a for step in duty)
  lubricated_a: life_factor_a * revolutions_a if given(a.lubrication) else revolutions_a
  revolutions_b:
    symbol: L_10,b
    label: Rating life in revolutions
    kind: ratio
    formula: b.revolutions(equivalent_load_b)
  rating_life_b:
    symbol: L_10h,b
    label: Rating life of b
    kind: life
    result: true
    key: true
    better: higher
    needs: [speed or duty]
    when: running_speed != 0 and equivalent_load_b > 0
    formula: revolutions_b / running_speed
  life_factor_b:
    symbol: a_ISO,b
    label: Life factor for lubrication and contamination
    kind: ratio
    formula:
      - {when: steady, formula: sum(step.life_factor_b for step in duty)}
      - formula: sum(step.damage_b for step in duty) / sum(step.damage_b / step.life_factor_b for step in duty)
  lubricated_b: life_factor_b * revolutions_b if given(b.lubrication) else revolutions_b
  # A mixed pair takes the slope of balls, which gives the shorter life.
  weibull_slope:
    source: Weibull's law
    symbol: w
    label: Weibull slope
    kind: ratio
    formula: 10 / 9 if a.balls or b.balls else 9 / 8
  together(life_a, life_b): (life_a**-weibull_slope + life_b**-weibull_slope)**(-1 / weibull_slope)
  rating_revolutions:
    symbol: L_10
    label: Rating life in revolutions
    kind: ratio
    result: true
    better: higher
    formula:
      - {when: equivalent_load_a == 0, formula: revolutions_b}
      - {when: equivalent_load_b == 0, formula: revolutions_a}
      - formula: together(revolutions_a, revolutions_b)
  rating_life:
    symbol: L_10h
    label: Rating life of the pair
    kind: life
    result: true
    key: true
    better: higher
    needs: [speed or duty]
    when: running_speed != 0
    formula: rating_revolutions / running_speed
  modified_revolutions:
    symbol: L_nm
    label: Modified life in revolutions
    kind: ratio
    formula:
      - when: not (given(a.lubrication) or given(b.lubrication))
        formula: reliability_factor * rating_revolutions
      - {when: equivalent_load_a == 0, formula: reliability_factor * lubricated_b}
      - {when: equivalent_load_b == 0, formula: reliability_factor * lubricated_a}
      - formula: reliability_factor * together(lubricated_a, lubricated_b)
  modified_life:
    symbol: L_nmh
    label: Modified life
    kind: life
    result: true
    key: true
    better: higher
    needs: [speed or duty]
    when: running_speed != 0
    formula: modified_revolutions / running_speed
  static_load_a: max(step.static_load_a for step in duty)
  static_load_b: max(step.static_load_b for step in duty)
  static_safety:
    heading: Static safety
    source: ISO 76, as reported
    symbol: s_0
    label: Static safety
    kind: ratio
    result: true
    key: true
    better: higher
    needs: [a.static_load_rating, b.static_load_rating]
    formula: 1 / max(static_load_a / a.static_rating, static_load_b / b.static_rating)
  life_curve_a(load):
    heading: Life
    source: ISO 281, as reported
    symbol: "L_10h,a"
    label: Rating life of a
    kind: life
    formula: a.revolutions(load) / running_speed
  life_curve_b(load): {symbol: "L_10h,b", label: Rating life of b, kind: life, formula: b.revolutions(load) / running_speed}

  # The sketch is a diagram: the method takes no sizes, and holds for either mounting.
  u: quantity('1 mm')

validity:
  static_load_a:
    label: Static load on a within the static rating
    when: not given(required_static_safety) and (given(a.static_load_rating) or loaded_at_rest)
    needs: [a.static_load_rating]
    asked_by: [a.dynamic_load_rating]
    kind: force
    demand: static_load_a
    limit: a.static_rating
  static_load_b:
    label: Static load on b within the static rating
    when: not given(required_static_safety) and (given(b.static_load_rating) or loaded_at_rest)
    needs: [b.static_load_rating]
    asked_by: [b.dynamic_load_rating]
    kind: force
    demand: static_load_b
    limit: b.static_rating

plots:
  - label: Rating life of a against load
    variable: load
    from: 0.7 * equivalent_load_a
    to: 1.5 * equivalent_load_a
    when: rating_life_a > 0
    curves: [life_curve_a(load)]
    mark: equivalent_load_a
  - label: Rating life of b against load
    variable: load
    from: 0.7 * equivalent_load_b
    to: 1.5 * equivalent_load_b
    when: rating_life_b > 0
    curves: [life_curve_b(load)]
    mark: equivalent_load_b

sketch:
  - {draw: rectangle, points: [[-26 * u, -5 * u], [26 * u, 5 * u]], style: other}
  - {draw: line, style: axis, points: [[-28 * u, 0], [28 * u, 0]]}
  - {draw: rectangle, points: [[-21 * u, 5 * u], [-13 * u, 7.5 * u]], style: part}
  - {draw: rectangle, points: [[-21 * u, -5 * u], [-13 * u, -7.5 * u]], style: part}
  - {draw: rectangle, points: [[-21 * u, 10.5 * u], [-13 * u, 13 * u]], style: part}
  - {draw: rectangle, points: [[-21 * u, -10.5 * u], [-13 * u, -13 * u]], style: part}
  - {draw: circle, when: a.balls, point: [-17 * u, 9 * u], radius: 2.3 * u, style: blank}
  - {draw: circle, when: a.balls, point: [-17 * u, -9 * u], radius: 2.3 * u, style: blank}
  - draw: line
    when: not a.balls
    style: blank
    points: [[-19.6 * u, 6.9 * u], [-14.4 * u, 7.6 * u], [-14.9 * u, 11.4 * u], [-20 * u, 9.9 * u], [-19.6 * u, 6.9 * u]]
  - draw: line
    when: not a.balls
    style: blank
    points: [[-19.6 * u, -6.9 * u], [-14.4 * u, -7.6 * u], [-14.9 * u, -11.4 * u], [-20 * u, -9.9 * u], [-19.6 * u, -6.9 * u]]
  - {draw: line, when: not a.grooved, style: axis, points: [[-19.5 * u, 14 * u], [-12.5 * u, 0]]}
  - {draw: line, when: not a.grooved, style: axis, points: [[-19.5 * u, -14 * u], [-12.5 * u, 0]]}
  - {draw: arrow, when: not given(duty), point: [-17 * u, 13 * u], direction: [0, -1], value: a.radial_load}
  - {draw: arrow, when: given(duty), point: [-17 * u, 13 * u], direction: [0, -1], value: equivalent_load_a}
  - {draw: label, point: [-17 * u, -14 * u], value: axial_load_a, side: below}
  - {draw: rectangle, points: [[13 * u, 5 * u], [21 * u, 7.5 * u]], style: part}
  - {draw: rectangle, points: [[13 * u, -5 * u], [21 * u, -7.5 * u]], style: part}
  - {draw: rectangle, points: [[13 * u, 10.5 * u], [21 * u, 13 * u]], style: part}
  - {draw: rectangle, points: [[13 * u, -10.5 * u], [21 * u, -13 * u]], style: part}
  - {draw: circle, when: b.balls, point: [17 * u, 9 * u], radius: 2.3 * u, style: blank}
  - {draw: circle, when: b.balls, point: [17 * u, -9 * u], radius: 2.3 * u, style: blank}
  - draw: line
    when: not b.balls
    style: blank
    points: [[19.6 * u, 6.9 * u], [14.4 * u, 7.6 * u], [14.9 * u, 11.4 * u], [20 * u, 9.9 * u], [19.6 * u, 6.9 * u]]
  - draw: line
    when: not b.balls
    style: blank
    points: [[19.6 * u, -6.9 * u], [14.4 * u, -7.6 * u], [14.9 * u, -11.4 * u], [20 * u, -9.9 * u], [19.6 * u, -6.9 * u]]
  - {draw: line, when: not b.grooved, style: axis, points: [[19.5 * u, 14 * u], [12.5 * u, 0]]}
  - {draw: line, when: not b.grooved, style: axis, points: [[19.5 * u, -14 * u], [12.5 * u, 0]]}
  - {draw: arrow, when: not given(duty), point: [17 * u, 13 * u], direction: [0, -1], value: b.radial_load}
  - {draw: arrow, when: given(duty), point: [17 * u, 13 * u], direction: [0, -1], value: equivalent_load_b}
  - {draw: label, point: [17 * u, -14 * u], value: axial_load_b, side: below}
  - {draw: arrow, when: not given(duty) and axial_load != 0, point: [-28 * u, 0], direction: [1, 0], value: axial_load}
  - {draw: label, point: [26 * u, 3 * u], value: speed, side: right}

examples:
  - name: tapered-pair
    source: The example of two opposed tapered roller bearings in JTEKT's catalogue Ball & Roller Bearings, at second hand.
    component:
      a: {design: tapered_roller, dynamic_load_rating: 68.8 kN, factors: {e: 0.37, Y: 1.6}, radial_load: 5200 N}
      b: {design: tapered_roller, dynamic_load_rating: 83.9 kN, factors: {e: 0.4, Y: 1.48}, radial_load: 6800 N}
      axial_load: 1600 N
      speed: 1000 rpm
      required_life: 20000 h
    results: {axial_load_b: 3225 N, equivalent_load_b: 7493 N, rating_life_a: 91330 h, rating_life_b: 52330 h}
    tolerance: 0.4 %
    verdict: pass
