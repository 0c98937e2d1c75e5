# yaml-language-server: $schema=../schemas/spec.schema.json
designcheck: 1
project: {title: Belts, number: BD-300, revision: A}
components:
  - id: fan-drive
    name: Two V-belts to a fan
    type: belt
    large_diameter: 250 mm
    small_diameter: 125 mm
    centre_distance: 520 mm
    small_pulley_speed: 1450 rpm
    power: 4 kW
    belts: 2
    friction: 0.25
    groove_angle: 38 deg
    mass_per_length: 0.11 kg/m
    pretension: 180 N
    allowable_tension: 420 N
  - id: carrier-belt
    name: Belt that carries a 100 g shuttle
    type: belt
    large_radius: 35 mm
    small_radius: 15 mm
    centre_distance: 90 mm
    speed: 1 m/s
    carried_mass: 0.1 kg
    limits: {centrifugal_force_small: 10 N}
