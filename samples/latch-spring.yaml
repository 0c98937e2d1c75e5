# yaml-language-server: $schema=../schemas/spec.schema.json
designcheck: 1
project: {title: Door latch, number: DL-104, revision: B, author: "", checker: ""}
materials:
  strip:
    elastic_modulus: 206 GPa
    yield_strength: 1350 MPa
components:
  - id: latch-spring
    type: leaf_spring
    material: strip
    support: cantilever
    length: 60 mm
    width: 12 mm
    thickness: 0.8 mm
    loads:
      - kind: force
        value: 9 N
    limits:
      max_deflection: 8 mm
