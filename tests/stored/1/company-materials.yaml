# Example figures. A company's own file would hold those of its suppliers' certificates.
materials:
  spring-strip:
    extends: C75S
    elastic_modulus: 206 GPa
    fatigue_strength: 520 MPa
  flat-belting:
    elastic_modulus: 250 MPa
    density: 1150 kg/m³
    allowable_tensile_stress: 9 MPa
