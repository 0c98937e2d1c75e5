designcheck: 1
project: {title: Diaphragm dosing pump, number: DP-100, revision: B, date: 2026-12-01}
defaults: {safety_factor: 1.6}
components:
  - id: return-spring
    name: Return spring of the rocker
    type: leaf_spring
    material: spring-strip
    support: simply_supported
    length: 120 mm
    width: 20 mm
    thickness: 1.5 mm
    fatigue: {load_ratio: 0.3, notch_factor: 1.1}
    loads:
      - {kind: force, value: 110 N, at: 45 mm}
      - {kind: uniform, value: 0.1 N/mm}
  - id: head-cover
    name: Cover of the pump head
    type: plate
    material: 1.4301
    diameter: 110 mm
    thickness: 6 mm
    edge: simply_supported
    load_cases:
      service:
        loads: [{kind: pressure, value: 8 bar}]
      pressure test:
        loads: [{kind: pressure, value: 12 bar}]
        safety_factor: 1.3
  - id: backing-ring
    name: Backing ring of the diaphragm
    type: ring
    material: 1.4301
    outer_diameter: 70 mm
    inner_diameter: 16 mm
    thickness: 5 mm
    outer_edge: free
    inner_edge: guided
    support_diameter: 30 mm
    loads:
      - {kind: pressure, value: 8 bar}
  - id: guard-clip
    name: Clip of the belt guard
    type: curved_spring
    material: spring-strip
    radius: 14 mm
    angle: 180 deg
    width: 10 mm
    thickness: 0.8 mm
    loads:
      - {kind: force_y, value: -25 N}
  - id: drive-belt
    name: Flat belt from the motor
    type: belt
    material: flat-belting
    large_diameter: 240 mm
    small_diameter: 80 mm
    centre_distance: 350 mm
    small_pulley_speed: 1420 rpm
    power: 550 W
    friction: 0.5
    pretension: 110 N
    width: 30 mm
    thickness: 1.5 mm
  - id: rocker-pin
    name: Pin of the rocker
    type: bearing
    kind: pin
    material: S355
    pin_material: 42CrMo4
    force: 3.2 kN
    diameter: 8 mm
    length: 6 mm
    end_distance: 9 mm
    lug_width: 18 mm
    fork_thickness: 4 mm
  - id: crank-bearing
    name: Bearing of the crankshaft
    type: bearing
    kind: rolling
    design: deep_groove_ball
    dynamic_load_rating: 14.8 kN
    static_load_rating: 7.8 kN
    radial_load: 1.7 kN
    speed: 473 rpm
    required_life: 20000 h
    required_static_safety: 2
