# yaml-language-server: $schema=../schemas/spec.schema.json
designcheck: 1
project: {title: Bearings, number: BR-400, revision: A}
components:
  - id: cylinder-eye
    name: Pin of a hydraulic cylinder's eye
    type: bearing
    kind: pin
    material: S355
    pin_material: 42CrMo4
    force: 48 kN
    diameter: 25 mm
    length: 20 mm
    end_distance: 32 mm
    lug_width: 60 mm
    fork_thickness: 12 mm
  - id: idler-bush
    name: Sintered bronze bush
    type: bearing
    kind: plain
    # A maker's figures belong here; these are only examples.
    material: {allowable_pressure: 14 MPa, allowable_speed: 6 m/s, allowable_pv: 1.75 MPa*m/s}
    force: 900 N
    diameter: 20 mm
    length: 25 mm
    speed: 600 rpm
  - id: gearbox-bearing
    name: Bearing 6308 over a duty cycle
    type: bearing
    kind: rolling
    design: deep_groove_ball
    dynamic_load_rating: 50.9 kN
    static_load_rating: 24 kN
    f0: 13.2
    required_life: 12000 h
    reliability: 95 %
    required_static_safety: 2
    lubrication: {viscosity: 20 cSt, pitch_diameter: 65 mm, contamination: 0.5, fatigue_load_limit: 1.85 kN}
    duty:
      - {share: 70 %, radial_load: 3 kN, speed: 1450 rpm}
      - {share: 30 %, radial_load: 6 kN, axial_load: 2.4 kN, speed: 700 rpm}
