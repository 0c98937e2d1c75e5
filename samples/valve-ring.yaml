# yaml-language-server: $schema=../schemas/spec.schema.json
designcheck: 1
project: {title: Valve disc, number: VD-077, revision: A}
components:
  - id: valve-disc
    name: Annular disc, clamped at its hub
    type: ring
    material: 7075-T6
    outer_diameter: 80 mm
    inner_diameter: 24 mm
    thickness: 2.5 mm
    outer_edge: free
    inner_edge: clamped
    loads:
      - {kind: pressure, value: 1.2 bar}
      - {kind: ring, value: -150 N, diameter: 70 mm}
    fatigue: {load_ratio: 0, notch_factor: 1.3}
