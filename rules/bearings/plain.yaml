designcheck: 1
type: bearing
kind: plain
title: Plain bearing
family: Bearings
method: Mean pressure, sliding speed and their product, against the maker's limits for the bush.
include: [bore_pressure]

left_out:
  - {when: not given(wear_factor), text: wear and seizure}
  - {when: given(wear_factor), text: seizure and running-in}
  - temperature and creep of the bush
  - edge pressure from misalignment

assumptions:
  - The maker's limits refer to the mean pressure and take no safety factor. No oil film is counted on.
  - when: given(wear_factor)
    text: Wear grows evenly with mean pressure and sliding distance. The wear factor allows for motion, temperature and dirt.

fields:
  force: {kind: force, symbol: F, label: Force}
  diameter: {kind: length, symbol: d, label: Diameter}
  length: {kind: length, symbol: l, label: Length in contact}
  speed: {kind: rotational_speed, symbol: n, label: Rotational speed, min: 0 rpm, optional: true}
  material: {kind: material, label: Material of the bush, optional: true}
  wear_factor: {kind: wear_factor, symbol: K, label: Wear factor, optional: true, looser: lower}
  allowable_wear: {kind: length, symbol: w, label: Allowable depth of wear, optional: true, looser: higher}
  required_life: {kind: life, symbol: L_req, label: Required life, optional: true, looser: lower}

headings: [Pressure, Sliding and wear]

steps:
  sliding_speed:
    heading: Sliding and wear
    source: Mean pressure times sliding speed
    symbol: v
    label: Sliding speed
    kind: speed
    result: true
    key: true
    needs: [speed]
    formula: pi * diameter * speed
  pv:
    symbol: pv
    label: Pressure times speed
    kind: pv
    result: true
    key: true
    formula: mean_pressure * sliding_speed
  wear_life:
    source: Wear in proportion to pv, with the maker's factor
    symbol: L_w
    label: Wear life
    kind: life
    result: true
    key: true
    last: true
    when: not given(speed) or speed > 0
    needs: [speed, wear_factor, allowable_wear]
    formula: allowable_wear / (wear_factor * pv)

rules:
  bearing_pressure:
    label: Bearing pressure
    needs: [material.allowable_pressure]
    demand: mean_pressure
    limit: material.pressure_allowable
  elastic_limit:
    label: Elastic limit
    when: given(material.yield_strength)
    demand: mean_pressure
    limit: material.yield_strength
  sliding_speed:
    label: Sliding speed
    needs: [speed, material.allowable_speed]
    demand: sliding_speed
    limit: material.allowable_speed
  pv:
    label: Pressure times speed
    needs: [speed, material.allowable_pv]
    demand: pv
    limit: material.allowable_pv
  wear_life:
    label: Wear life
    last: true
    when: given(required_life) and (not given(speed) or speed > 0)
    needs: [speed, wear_factor, allowable_wear]
    asked_by: [required_life]
    demand: required_life
    limit: wear_life

plots:
  - {label: Pressure round the bore, variable: theta, from: -pi / 2, to: pi / 2, curves: [pressure(theta)], mark: 0}

sketch:
  - {draw: circle, point: [0, 0], radius: 1.25 * bore, style: part}
  - draw: curve
    style: thin
    variable: theta
    from: -pi / 2
    to: pi / 2
    point: [lobe(theta) * sin(theta), -lobe(theta) * cos(theta)]
  - {draw: circle, point: [0, 0], radius: bore, style: other}
  - {draw: arrow, point: [0, 0], direction: [0, -1], value: force}
  - {draw: label, point: [0, -1.7 * bore], value: peak_pressure, side: below}
  - {draw: dimension, points: [[0, -bore], [0, bore]], value: diameter, side: left}
  - {view: section, draw: rectangle, points: [[-length / 2, -1.25 * bore], [length / 2, 1.25 * bore]], style: part}
  - {view: section, draw: rectangle, points: [[-0.8 * length, -bore], [0.8 * length, bore]], style: other}
  - {view: section, draw: line, style: axis, points: [[-0.9 * length, 0], [0.9 * length, 0]]}
  - view: section
    draw: dimension
    points: [[-length / 2, -1.25 * bore], [length / 2, -1.25 * bore]]
    value: length
    side: below

starter:
  material: {allowable_pressure: 14 MPa, allowable_speed: 6 m/s, allowable_pv: 1.75 MPa*m/s}
  force: 900 N
  diameter: 20 mm
  length: 25 mm
  speed: 600 rpm

examples:
  - name: bush
    source: Shigley's example 12-8, as public sources report it.
    component:
      material: {allowable_pressure: 24 MPa, allowable_pv: 1.6 MPa*m/s, allowable_speed: 0.5 m/s}
      force: 100 lbf
      diameter: 0.75 in
      length: 1.5 in
      speed: 300 rpm
    results: {mean_pressure: 88.9 psi, pv: 5240 psi*ft/min}
    tolerance: 0.5 %
    verdict: pass
