designcheck: 1
decimal: comma
components:
  - id: valve-spring
    type: helical_spring
    material: {shear_modulus: "81,5 GPa", yield_strength: 1650 MPa}
    wire_diameter: 2 mm
    mean_diameter: 16 mm
    active_coils: 6
    free_length: 40 mm
    force: 100 N
  - id: detent
    type: leaf_spring
    material: {elastic_modulus: 200 GPa, allowable_tensile_stress: 400 MPa}
    support: cantilever
    length: 50 mm
    width: 7,5 mm
    thickness: 2 mm
    loads:
      - {kind: force, value: 50 N ± 10 %}
    limits: {rate: {min: 20 N/mm, max: 30 N/mm}}
    waivers:
      - {rule: bending_stress, reason: Tested on the rig., up_to: "1,15"}
