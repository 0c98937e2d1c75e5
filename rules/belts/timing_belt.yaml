designcheck: 1
type: belt
kind: timing
title: Timing belt
family: Belts and shafts
method: >-
  The teeth in mesh on the small pulley share the pull equally, as in Mulco's catalogue. The tension member carries the
  greatest pull and the pretension, as in Siegling's calculation methods.
include: [two_pulleys, strand_tensions]

left_out:
  - fatigue from bending round the pulleys and idlers
  - wear, ageing and temperature
  - {when: not given(starting_torque), text: the starting torque and braking}
  - tracking, noise and the accuracy of position
  - the belt's joint, the pulleys and their shafts

assumptions:
  - when: given(centre_distance)
    text: A real belt has a whole number of teeth, so the centre distance must be adjusted to it, or an idler fitted.
  - when: given(power) and given(service_factor)
    text: The tensions, the torques and the loads on the shaft are those of the design power.
  - when: given(power) and not given(mass_per_length)
    text: The belt's mass is not given, so centrifugal tension is neglected.
  - when: given(tooth_force)
    text: The tooth force is the catalogue's for the small pulley's speed.
  - when: given(power) and not given(pretension)
    text: No pretension is given, so it is taken as half the greatest pull, the least that keeps the slack strand taut.
  - when: given(starting_torque) and given(tooth_force) and not given(tooth_force_at_rest)
    text: No tooth force at rest is given, so the lower one at speed is held against the starting torque too.

variables:
  b: {symbol: b, kind: length}

fields:
  pitch: {kind: length, symbol: t, label: Pitch}
  small_teeth: {kind: count, symbol: z_r, label: Teeth of the small pulley, min: 6}
  large_teeth: {kind: count, symbol: z_R, label: Teeth of the large pulley, min: 6}
  centre_distance: {kind: length, symbol: C, label: Centre distance, also: [center_distance], gives_way_to: belt_teeth}
  belt_teeth: {kind: count, symbol: z_B, label: Teeth of the belt, optional: true}
  width: {kind: length, symbol: b, label: Width, optional: true}
  speed: {kind: speed, symbol: v, label: Belt speed, optional: true}
  small_pulley_speed: {kind: rotational_speed, symbol: n_r, label: Speed of the small pulley, optional: true}
  power: {kind: power, symbol: P, label: Power, min: 0 W, optional: true}
  service_factor: {kind: ratio, symbol: c_2, label: Service factor, min: 1, default: 1, looser: lower}
  starting_torque: {kind: moment, symbol: M_A, label: Starting torque at the small pulley, min: 0 N*m, optional: true}
  tooth_force:
    kind: line_load
    symbol: F_spec
    label: Allowable force on one tooth, per width
    optional: true
    looser: higher
  tooth_force_speed:
    kind: rotational_speed
    symbol: n_N
    label: Speed at which the tooth force was read
    optional: true
  tooth_force_at_rest:
    kind: line_load
    symbol: F_spec,0
    label: Allowable force on one tooth at rest, per width
    optional: true
    spare: true
    looser: higher
  most_bearing_teeth:
    kind: count
    symbol: z_e,max
    label: Most teeth that may be counted
    max: 16
    default: 12
    looser: higher
  least_teeth: {kind: count, symbol: z_min, label: Least teeth of a pulley for this belt, optional: true, looser: lower}
  pretension: {kind: force, symbol: F_0, label: Pretension of one strand, optional: true}
  mass_per_length: {kind: mass_per_length, symbol: m_L, label: Mass of the belt per length, min: 0 kg/m, default: 0 kg/m}
  allowable_tension: {kind: force, symbol: F_adm, label: Allowable tension, optional: true, looser: higher}
  allowable_covers:
    kind: choice
    label: The allowable tension is meant for
    options: {pull_and_pretension: the pull and the pretension, pull_alone: the pull alone}
    default: pull_and_pretension
    shown_when: given(allowable_tension)

require:
  - that: small_teeth <= large_teeth
    field: small_teeth
    message: the small pulley has more teeth than the large one, which has {large_teeth}
  - that: not given(belt_teeth) or chosen_length > shortest_belt
    field: belt_teeth
    message: the belt is too short for these pulleys, which touch at a length of {shortest_belt}
  - that: runs or not given(power)
    field: small_pulley_speed
    message: a power needs small_pulley_speed, or the belt's speed
  - that: not (given(tooth_force) and given(tooth_force_at_rest)) or tooth_force <= tooth_force_at_rest
    field: tooth_force
    message: a tooth carries less at speed than at rest, where tooth_force_at_rest is {tooth_force_at_rest}
  - that: teeth_in_mesh >= 1
    field: small_teeth
    message: no whole tooth is in mesh on the small pulley

headings: [Geometry, Speeds and torques, Teeth, Tensions, Loads on the shafts, Fitting]

steps:
  crossed: false
  belts: 1
  tension_is_known: true
  chosen_length: belt_teeth * pitch
  small_radius:
    heading: Geometry
    source: Elementary geometry
    symbol: r
    label: Radius of the small pulley
    kind: length
    formula: small_teeth * pitch / (2 * pi)
  large_radius: {symbol: R, label: Radius of the large pulley, kind: length, formula: large_teeth * pitch / (2 * pi)}
  length_in_teeth:
    symbol: z_B
    label: Belt length in pitches
    kind: ratio
    result: true
    when: given(centre_distance)
    formula: belt_length / pitch
  teeth_in_mesh:
    heading: Teeth
    source: Mulco's catalogue
    symbol: z_m
    label: Teeth in mesh on the small pulley
    kind: count
    result: true
    key: true
    better: higher
    formula: floor(small_teeth * (wrap_small / (2 * pi)))
  bearing_teeth:
    symbol: z_e
    label: Teeth counted
    kind: count
    formula: min(teeth_in_mesh, most_bearing_teeth)
  pull:
    heading: Speeds and torques
    source: Kinematics, without slip
    symbol: F_u
    label: Effective pull
    kind: force
    needs: [power]
    formula: driven_power / belt_speed
  starting_pull:
    symbol: F_A
    label: Pull at the start
    kind: force
    needs: [starting_torque]
    formula: starting_torque / small_radius
  greatest_pull:
    symbol: F_u,max
    label: Greatest pull
    kind: force
    needs: [power or starting_torque]
    formula:
      - {when: given(power) and given(starting_torque), formula: "max(pull, starting_pull)"}
      - formula: pull if given(power) else starting_pull

  running_width:
    heading: Teeth
    source: Mulco's catalogue
    symbol: b_run
    label: Width needed in running
    kind: length
    formula: pull / (bearing_teeth * tooth_force)
  starting_width:
    symbol: b_A
    label: Width needed at the start
    kind: length
    formula: starting_pull / (bearing_teeth * (tooth_force_at_rest if given(tooth_force_at_rest) else tooth_force))
  width_needed:
    symbol: b_min
    label: Width needed
    kind: length
    result: true
    key: true
    needs: [power or starting_torque, tooth_force or tooth_force_at_rest]
    formula:
      - {when: given(power) and given(starting_torque), formula: "max(running_width, starting_width)"}
      - formula: running_width if given(power) else starting_width
  shear_share(b): {symbol: u, label: Utilisation of the teeth, kind: ratio, formula: width_needed / b}

  assumed_pretension:
    heading: Tensions
    source: Siegling's calculation methods
    symbol: F_0
    label: Pretension assumed
    kind: force
    formula: greatest_pull / 2
  fitted_tension: pretension if given(pretension) else assumed_pretension
  # The teeth go on pulling once the slack strand has gone slack.
  running_tension:
    source: Equilibrium of the strands
    symbol: F_mean
    label: Mean tension of the running strands, without the centrifugal tension
    kind: force
    formula: max(pretension, pull / 2)
  mean_tension: running_tension if given(pretension) and given(power) else fitted_tension
  # Makers set the pretension by the real pull, without the service factor.
  least_pretension:
    source: Siegling's calculation methods
    symbol: F_0,min
    label: Pretension needed
    kind: force
    formula:
      - {when: given(power) and given(starting_torque), formula: "max(power / belt_speed, starting_pull) / 2"}
      - formula: power / (2 * belt_speed) if given(power) else starting_pull / 2
  member_tension:
    symbol: F_max
    label: Force on the tension member
    kind: force
    formula:
      # Such an allowable leaves room for a usual pretension, which is at most the pull.
      - {when: allowable_covers == 'pull_alone' and given(pretension), formula: "max(greatest_pull, pretension)"}
      - {when: allowable_covers == 'pull_alone', formula: greatest_pull}
      - {when: runs, formula: greatest_pull + mean_tension + centrifugal_tension}
      - formula: greatest_pull + mean_tension

rules:
  tooth_shear:
    label: Shear of the teeth
    needs: [power or starting_torque, tooth_force or tooth_force_at_rest, width]
    asked_by: [allowable_tension and power, pretension and power]
    demand: width_needed
    limit: width
  tension_member:
    label: Tension member
    needs: [power or starting_torque, allowable_tension]
    demand: member_tension
    limit: allowable_tension
  tooth_jump:
    label: The slack strand stays taut
    needs: [power or starting_torque, pretension]
    demand: least_pretension
    limit: pretension
  pulley_teeth:
    label: Teeth of the small pulley
    needs: [least_teeth]
    demand: least_teeth
    limit: small_teeth

validity:
  # Over three times what an AT10 tooth carries at rest. Catalogues give N/cm, which is easily typed as N/mm.
  tooth_pressure:
    label: The tooth force suits the pitch
    when: given(tooth_force) or given(tooth_force_at_rest)
    demand: (tooth_force_at_rest if given(tooth_force_at_rest) else tooth_force) / pitch
    limit: quantity('2.5 MPa')
    kind: stress
    quiet: true
    advice: ["Catalogues give the tooth force in N/cm; check its unit."]
  tooth_force_speed:
    label: No faster than the speed of the tooth force
    when: given(tooth_force_speed) and given(tooth_force) and runs
    demand: speed_small
    limit: 1.03 * tooth_force_speed
    kind: rotational_speed
    advice: ["Read the tooth force again, for this speed."]
  # At this speed centrifugal tension is some 4 % of what an AT10 belt may carry.
  belt_mass:
    label: Slow enough to neglect the belt's mass
    when: given(allowable_tension) and allowable_covers != 'pull_alone' and runs and mass_per_length == 0
    demand: belt_speed
    limit: quantity('30 m/s')
    quiet: true
    advice: ["Give mass_per_length, so that centrifugal tension is counted."]

plots:
  - label: Utilisation of the teeth against the belt's width
    when: given(width) and given(tooth_force) and given(power) and power > 0
    variable: b
    from: min(width, width_needed) / 2
    to: 2 * max(width, width_needed)
    curves: [shear_share(b)]
    mark: width

examples:
  - name: timing-drive
    source: The AT10 drive in Mulco's Synchroflex catalogue, as reported.
    component:
      pitch: 10 mm
      small_teeth: 25
      large_teeth: 25
      belt_teeth: 150
      width: 100 mm
      small_pulley_speed: 800 rpm
      power: 10 kW
      starting_torque: 300 N*m
      tooth_force: 52.2 N/cm
      tooth_force_at_rest: 73.5 N/cm
      allowable_tension: 16000 N
      allowable_covers: pull_alone
    results: {pulley_distance: 625 mm, width_needed: 85.4 mm}
    tolerance: 0.4 %
    verdict: pass
