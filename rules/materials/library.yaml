# Room-temperature figures. A figure that no source gave is left out, and is asked of the user when it is needed.
# `up_to` lists a strength by greatest thickness. A basis other than `minimum` is flagged in the note.
sources:
  sandvik: Sandvik 15LM data sheet, smt.sandvik.com
  gdc: EN 10132-4 range as given by gdcgoodsteels.com and Saarstahl
  akrostal: akrostal.pl, 51CrV4
  makeitfrom: makeitfrom.com, rounded to two digits
  wikipedia: Wikipedia, Spring steel, listed as 50CrV4 (a weak source)
  elgiloy: elgiloy.com, 301 stainless steel strip
  thyssenkrupp: thyssenkrupp-materials.co.uk, 1.4310
  azom: azom.com
  precimet: PX Precimet data sheet, 2.1247
  ecourses: ecoursesbook.com, material properties
  kromtel: kromtel.com.tr
  kmw: kmwindia.com, CuSn6
  rci: rciind.com, phosphor bronze
  eurocode: EN 1993-1-1 as given by EurocodeApplied
  saarstahl: Saarstahl data sheet, 42CrMo4
  kooz: kooz.si, alloyed carbon steels
  worldsteel: worldsteelgrades.com, 1.4301
  agst: agst.de, 1.4301
  glemco: glemco.com, 6061-T6
  substech: substech.com, 7075
  matweb: ASM data sheet, asm.matweb.com

library:
  C75S:
    designations: [C75S, 1.1248, C75]
    condition_names: [hardened and tempered]
    usual: true
    condition: strip, hardened and tempered
    thickness: up to 3.5 mm
    remark: The source lists some thickness ranges only; between them the next thicker one is used.
    figures:
      yield_strength:
        basis: typical
        source: sandvik
        up_to: {0.124 mm: 1750 MPa, 0.375 mm: 1600 MPa, 0.625 mm: 1500 MPa, 0.999 mm: 1400 MPa, 3.5 mm: 1350 MPa}
      tensile_strength:
        basis: typical
        source: sandvik
        up_to: {0.124 mm: 1950 MPa, 0.375 mm: 1750 MPa, 0.625 mm: 1650 MPa, 0.999 mm: 1550 MPa, 3.5 mm: 1500 MPa}
  C75S +QT:
    designations: [C75S, 1.1248]
    condition_names: [QT]
    condition: strip, +QT, any strength class of EN 10132-4
    figures: &en_10132
      tensile_strength: {value: 1200 MPa, basis: lowest of a range, source: gdc}
  C67S +QT:
    designations: [C67S]
    condition_names: [QT]
    condition: strip, +QT, any strength class of EN 10132-4
    figures: *en_10132
  51CrV4 +QT:
    designations: [51CrV4, 1.8159, 50CrV4]
    condition_names: [QT]
    usual: true
    condition: quenched, and tempered at 540–680 °C
    thickness: up to 100 mm
    remark: This is the structural temper, well below spring temper.
    figures:
      <<: &chrome_vanadium
        elastic_modulus: {value: 190 GPa, basis: typical, source: makeitfrom}
        poisson_ratio: {value: 0.29, basis: typical, source: makeitfrom}
        density: {value: 7800 kg/m3, basis: typical, source: makeitfrom}
      yield_strength: {basis: minimum, source: akrostal, up_to: {16 mm: 900 MPa, 40 mm: 800 MPa, 100 mm: 700 MPa}}
      tensile_strength: {basis: minimum, source: akrostal, up_to: {16 mm: 1100 MPa, 40 mm: 1000 MPa, 100 mm: 900 MPa}}
  51CrV4 spring temper:
    designations: [51CrV4, 1.8159, 50CrV4]
    condition_names: [spring temper, spring]
    condition: spring temper
    figures:
      <<: *chrome_vanadium
      yield_strength: {value: 1200 MPa, basis: typical, source: wikipedia}
  1.4310 full hard:
    designations: &x10crni [1.4310, X10CrNi18-8, AISI 301, 301]
    condition_names: [full hard, FH]
    condition: strip, full hard
    figures:
      <<: &aisi_301
        elastic_modulus: {value: 193 GPa, basis: typical, source: elgiloy}
        poisson_ratio: {value: 0.28, basis: typical, source: makeitfrom}
        density: {value: 7880 kg/m3, basis: typical, source: elgiloy}
      yield_strength: {value: 965 MPa, basis: minimum, source: elgiloy}
      tensile_strength: {value: 1276 MPa, basis: minimum, source: elgiloy}
      fatigue_strength: {value: 552 MPa, basis: typical, source: azom}
    remark: The source of the fatigue strength does not describe its test.
  1.4310 half hard:
    designations: *x10crni
    condition_names: [half hard, 1/2 hard]
    condition: strip, half hard
    figures:
      <<: *aisi_301
      yield_strength: {value: 758 MPa, basis: minimum, source: elgiloy}
      tensile_strength: {value: 1034 MPa, basis: minimum, source: elgiloy}
  1.4310 +C1300:
    designations: *x10crni
    condition_names: [C1300]
    condition: strip to EN 10151, +C1300, as rolled
    figures:
      <<: *aisi_301
      elastic_modulus: {value: 179 GPa, basis: typical, source: thyssenkrupp}
      tensile_strength: {value: 1300 MPa, basis: minimum, source: thyssenkrupp}
  17-7PH 41 HRC:
    designations: [17-7PH]
    condition_names: [41 HRC]
    usual: true
    condition: hardened to 41 HRC; the source names no condition
    figures:
      elastic_modulus: {value: 204 GPa, basis: typical, source: azom}
      poisson_ratio: {value: 0.30, basis: highest of a range, source: azom}
      density: {value: 7800 kg/m3, basis: typical, source: azom}
      yield_strength: {value: 1030 MPa, basis: typical, source: azom}
      tensile_strength: {value: 1275 MPa, basis: typical, source: azom}
  17-7PH CH900:
    designations: [17-7PH]
    condition_names: [CH900]
    condition: CH900
  CuBe2 cold worked and aged:
    designations: [CuBe2, 2.1247]
    condition_names: [cold worked and aged]
    condition: cold worked and aged
    figures:
      <<: &beryllium_copper
        elastic_modulus: {value: 125 GPa, basis: lowest of a range, source: precimet}
        poisson_ratio: {value: 0.33, basis: typical, source: ecourses}
        density: {value: 8250 kg/m3, basis: typical, source: precimet}
      yield_strength: {value: 1150 MPa, basis: lowest of a range, source: precimet}
      tensile_strength: {value: 1350 MPa, basis: lowest of a range, source: precimet}
  CuBe2 solution treated and aged:
    designations: [CuBe2, 2.1247]
    condition_names: [solution treated and aged]
    condition: solution treated and aged
    figures:
      <<: *beryllium_copper
      yield_strength: {value: 1000 MPa, basis: lowest of a range, source: precimet}
      tensile_strength: {value: 1150 MPa, basis: lowest of a range, source: precimet}
  CuSn6 R560:
    designations: [CuSn6]
    condition_names: [R560]
    condition: strip, R560
    figures:
      <<: &bronze
        elastic_modulus: {value: 115 GPa, basis: typical, source: kromtel}
        density: {value: 8800 kg/m3, basis: typical, source: kmw}
      yield_strength: {value: 500 MPa, basis: minimum, source: kromtel}
      tensile_strength: {value: 560 MPa, basis: minimum, source: kromtel}
  CuSn6 R720:
    designations: [CuSn6]
    condition_names: [R720]
    condition: strip, R720
    figures:
      <<: *bronze
      yield_strength: {value: 690 MPa, basis: minimum, source: kromtel}
      tensile_strength: {value: 720 MPa, basis: minimum, source: kromtel}
  CuSn8 R660:
    designations: [CuSn8]
    condition_names: [R660]
    condition: strip, R660
    figures:
      elastic_modulus: {value: 115 GPa, basis: typical, source: kromtel}
      density: {value: 8800 kg/m3, basis: typical, source: rci}
      yield_strength: {value: 620 MPa, basis: minimum, source: kromtel}
      tensile_strength: {value: 660 MPa, basis: minimum, source: kromtel}
  S235:
    designations: [S235, S235JR, S235J0, S235J2, 1.0038]
    condition: hot rolled
    thickness: up to 80 mm
    figures:
      <<: &structural_steel
        elastic_modulus: {value: 210 GPa, basis: nominal, source: eurocode}
        poisson_ratio: {value: 0.3, basis: nominal, source: eurocode}
        density: {value: 7850 kg/m3, basis: nominal, source: eurocode}
      yield_strength: {basis: nominal, source: eurocode, up_to: {40 mm: 235 MPa, 80 mm: 215 MPa}}
      tensile_strength: {basis: nominal, source: eurocode, up_to: {80 mm: 360 MPa}}
  S355:
    designations: [S355, S355JR, S355J0, S355J2, 1.0045, 1.0577]
    condition: hot rolled
    thickness: up to 80 mm
    remark: Above 16 mm the product standard guarantees a yield strength of 345 MPa only.
    figures:
      <<: *structural_steel
      yield_strength: {basis: nominal, source: eurocode, up_to: {40 mm: 355 MPa, 80 mm: 335 MPa}}
      tensile_strength: {basis: nominal, source: eurocode, up_to: {40 mm: 490 MPa, 80 mm: 470 MPa}}
  42CrMo4 +QT:
    designations: [42CrMo4, 1.7225]
    condition_names: [QT]
    condition: quenched and tempered
    thickness: up to 250 mm
    figures:
      elastic_modulus: {value: 190 GPa, basis: lowest of a range, source: kooz}
      density: {value: 7840 kg/m3, basis: typical, source: kooz}
      yield_strength:
        basis: minimum
        source: saarstahl
        up_to: {16 mm: 900 MPa, 40 mm: 750 MPa, 100 mm: 650 MPa, 160 mm: 550 MPa, 250 mm: 500 MPa}
      tensile_strength:
        basis: minimum
        source: saarstahl
        up_to: {16 mm: 1100 MPa, 40 mm: 1000 MPa, 100 mm: 900 MPa, 160 mm: 800 MPa, 250 mm: 750 MPa}
  1.4301:
    designations: [1.4301, X5CrNi18-10, AISI 304, 304]
    condition: bar, solution annealed
    thickness: up to 160 mm
    figures:
      elastic_modulus: {value: 200 GPa, basis: typical, source: makeitfrom}
      poisson_ratio: {value: 0.28, basis: typical, source: makeitfrom}
      density: {value: 7900 kg/m3, basis: typical, source: agst}
      yield_strength: {basis: minimum, source: worldsteel, up_to: {160 mm: 190 MPa}}
      tensile_strength: {basis: minimum, source: worldsteel, up_to: {160 mm: 500 MPa}}
  6061-T6:
    designations: [6061-T6, Al 6061-T6, EN AW-6061 T6]
    condition: T6
    remark: The fatigue strength is for 5×10⁸ reversed cycles.
    figures:
      elastic_modulus: {value: 68.9 GPa, basis: typical, source: glemco}
      poisson_ratio: {value: 0.33, basis: typical, source: glemco}
      density: {value: 2700 kg/m3, basis: typical, source: glemco}
      yield_strength: {value: 276 MPa, basis: typical, source: glemco}
      tensile_strength: {value: 310 MPa, basis: typical, source: glemco}
      fatigue_strength: {value: 96.5 MPa, basis: typical, source: glemco}
  7075-T6:
    designations: [7075-T6, Al 7075-T6, EN AW-7075 T6]
    condition: T6
    figures:
      elastic_modulus: {value: 72 GPa, basis: typical, source: substech}
      poisson_ratio: {value: 0.33, basis: typical, source: ecourses}
      density: {value: 2810 kg/m3, basis: typical, source: substech}
      yield_strength: {value: 503 MPa, basis: typical, source: substech}
      tensile_strength: {value: 572 MPa, basis: typical, source: substech}
      fatigue_strength: {value: 159 MPa, basis: typical, source: substech}
  Ti-6Al-4V:
    designations: [Ti-6Al-4V, TiAl6V4, TA6V, Ti grade 5, 3.7165]
    condition: bar, annealed
    remark: The fatigue strength is for a smooth bar at 10⁷ cycles.
    figures:
      elastic_modulus: {value: 114 GPa, basis: typical, source: matweb}
      poisson_ratio: {value: 0.33, basis: typical, source: matweb}
      density: {value: 4430 kg/m3, basis: typical, source: matweb}
      yield_strength: {value: 830 MPa, basis: typical, source: matweb}
      tensile_strength: {value: 900 MPa, basis: typical, source: matweb}
      fatigue_strength: {value: 510 MPa, basis: typical, source: matweb}
