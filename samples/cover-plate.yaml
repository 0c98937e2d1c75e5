# yaml-language-server: $schema=../schemas/spec.schema.json
designcheck: 1
project: {title: Filter housing, number: FH-520, revision: A}
components:
  - id: cover
    name: Bolted cover with a central lifting boss
    type: plate
    material: 1.4301
    diameter: 180 mm
    thickness: 6 mm
    edge: clamped
    loads:
      - {kind: pressure, value: 6 bar}
      - {kind: patch, value: -800 N, diameter: 30 mm}
    limits: {max_deflection: 0.3 mm}
