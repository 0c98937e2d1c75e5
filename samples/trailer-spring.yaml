# yaml-language-server: $schema=../schemas/spec.schema.json
designcheck: 1
project: {title: Trailer suspension, number: TS-031, revision: C}
components:
  - id: axle-spring
    name: Semi-elliptic laminated spring
    type: leaf_spring
    material: {extends: 51CrV4 spring temper, elastic_modulus: 206 GPa}
    support: simply_supported
    length: 900 mm
    width: 60 mm
    thickness: 8 mm
    leaves: {graduated: 5, full_length: 2}
    limits: {max_deflection: 85 mm}
    load_cases:
      laden:
        loads: [{kind: force, value: 6 kN}]
      bump:
        loads: [{kind: force, value: 11 kN}]
        safety_factor: 1.3
