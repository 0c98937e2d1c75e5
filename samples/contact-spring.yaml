# yaml-language-server: $schema=../schemas/spec.schema.json
designcheck: 1
project: {title: Contact spring, number: CS-210, revision: A}
components:
  - id: contact-blade
    name: Tapered contact blade, as manufactured
    type: leaf_spring
    material: CuSn8 R660
    support: cantilever
    length: 32 ± 0.2 mm
    width: 6 mm
    tip_width: 2.5 mm
    thickness: 0.4 +0.01/-0.02 mm
    loads:
      - {kind: force, value: 1.3 N ± 10 %}
    limits:
      rate: {min: 0.2 N/mm, max: 0.35 N/mm}
