# A sample with gears, a chain, a brake and a redundant pair of switches.
#
#   fmeca run sample_boms/winch_drive.yaml
format: 1

project:
  name: Slipway winch W-20
  description: A 5.5 kW winch that hauls a boat cradle 60 m up a slipway, with a pull of 20 kN at 12 m/min.
  document_number: FMECA-W-20
  revision: A
  mission_time: 160 h           # a month of day shifts, between inspections
  service_life: 30000 h
  logistic_delay: 72 h
  spares: {fleet: 4, period: 2000 h, confidence: 0.9}
  requirements: {min_mtbf: 6000 h, min_reliability: 0.97}
  sheets: review
  mode_ratios: mil_hdbk_338b
  assumptions:
    - The equipment is an example. Its dimensions, rates and judgements are illustrative and model-labelled.
    - Operating time is time in service. The cradle makes 1.5 round trips an hour, so the drive turns for a quarter of that time.
    - Every trip is taken at full load. Nobody rides the cradle, and the slipway is closed while it moves.
    - Severity I is possible death, II is severe injury or major damage, III is lost production and IV is unscheduled repair.

system:
  id: W
  part_number: 20-000
  name: Slipway winch
  function: Hauls, lowers and holds the cradle
  conditions:
    ambient_temperature: {nominal: 20 °C, min: 5 °C, max: 35 °C}
    shock: light
  severity: III
  end_effect: The cradle cannot be moved
  detection: Seen by the operator
  provisions: The brake holds the cradle
  restoration: Chock the cradle and replace the part
  time_to_repair: 4 h
  effects:
    - {mode: Noisy bearing, severity: IV, end_effect: Noise and vibration, detection: Heard by the operator}
    - {mode: Bearing vibration, severity: IV, end_effect: Noise and vibration, detection: Heard by the operator}

  children:
    - id: M1
      part_number: 20-100
      name: Motor, 5.5 kW, 4-pole
      type: electric_motor
      function: Drives the gearbox in both directions
      duty_cycle: 0.25
      conditions: {motor_type: ac_polyphase, speed: 1450 rpm, shock: medium}    # medium, since it reverses often
      detection: Overload trip
      restoration: Exchange the motor
      modes:
        - {mode: Noisy operation, severity: IV, end_effect: Noise and vibration, detection: Heard by the operator}
      effects:
        - {leads_to: Worn bearing, severity: IV, end_effect: Noise and vibration, detection: Heard by the operator}
      children:
        - {id: WDG, part_number: 20-101, name: Stator winding, type: motor_winding, function: Makes the rotating field,
           inputs: {winding_life: 25000 h}}
        - id: SHAFT
          part_number: 20-102
          name: Rotor shaft
          type: shaft
          function: Carries the rotor and its torque
          inputs:
            material: alloy steel
            shaft_finish: polished
            shaft_application: motor
            section_1_length: 120 mm
            section_1_diameter: 38 mm
            radial_load: 700 N
            cycles_to_failure: 1e8
        - {id: BRG, part_number: 6208-2RS, name: Motor bearing, type: ball_bearing, quantity: 2, function: Supports the rotor,
           inputs: {dynamic_load_rating: 32.5 kN, radial_load: 1 kN}}
        - {id: HSG, part_number: 20-104, name: Stator housing, type: motor_housing, function: Keeps spray from the stator}

    - id: CPL
      part_number: 20-200
      name: Pin and bush coupling
      type: coupling
      function: Passes 31 N·m from the motor to the brake and gearbox
      inputs: {operations_per_hour: 3, cycles_to_failure: 2e6}
      provisions: The brake is on the gearbox side, and the overspeed switch applies it
      time_to_repair: 2 h

    - id: BRK
      part_number: 20-300
      name: Spring-applied disc brake, 60 N·m
      type: brake
      function: Stops and holds the cradle whenever the power is off
      conditions: {operations_per_hour: 3}
      detection: Brake test before each shift
      provisions: The brake has twice the torque needed; the cradle is chocked when parked
      restoration: Chock the cradle and overhaul the brake
      time_to_repair: 3 h
      effects:
        - leads_to: Deteriorated lining
          probability: 0.05
          severity: II
          end_effect: The cradle creeps down and damages the boat
          action: Fit a lining wear switch
          action_owner: Electrical design
          action_status: In progress
        - {leads_to: Broken or weak spring, severity: IV, end_effect: The cradle takes longer to stop, provisions: Five of the six springs hold the load}
      children:
        - id: LINING
          part_number: 20-301
          name: Friction lining
          type: brake_lining
          quantity: 2
          function: Grips the disc
          inputs:
            brake_type: annulus disk
            lining_type: sintered metallic
            cycles_to_failure: {nominal: 1.5e6, min: 1e6, max: 2e6}
        - id: SPR
          part_number: 20-302
          name: Brake spring
          type: compression_spring
          quantity: 6
          function: Presses the linings on the disc
          inputs: {material: chrome silicon, wire_diameter: 2.5 mm, coil_diameter: 14 mm, active_coils: 8, deflection: 11 mm}
        - id: COIL
          part_number: 20-303
          name: Release magnet
          type: solenoid
          function: Lifts the brake while the motor runs
          inputs: {insulation_class: F, coil_temperature: 120 °C}
          provisions: The springs apply the brake
        - {id: HSG, part_number: 20-304, name: Brake housing, type: brake_housing, function: Takes the brake's torque and keeps water out}

    - id: GBX
      part_number: 20-400
      name: Helical gearbox, 26:1
      function: Turns 31 N·m at 1,450 rpm into 760 N·m at 56 rpm
      duty_cycle: 0.25
      conditions:
        fluid: SAE 90
        temperature: 60 °C
        upstream_pressure: 0.1 bar
        misalignment: {nominal: 0.1 deg, min: 0.05 deg, max: 0.15 deg}    # one draw serves all four gears
      detection: Noise; debris on the magnetic plug
      restoration: Exchange the gearbox
      time_to_repair: 8 h
      effects:
        - {type: gear, severity: IV, end_effect: Noise and vibration, provisions: Yearly inspection of the teeth}
        - &runaway
          type: gear
          mode: Tooth shear
          probability: 0.1          # β: the load is free, and someone is on the slipway
          severity: I
          end_effect: The cradle runs away down the slipway, with a risk of death
          detection: None before the event
          provisions: The slipway is closed while the cradle moves
          action: Add an overspeed brake on the drum
          action_owner: Mechanical design
          action_status: Open
        - {<<: *runaway, mode: Tooth bending fatigue, probability: 0.01, detection: Noise; yearly inspection of the teeth}
        - {type: [dynamic_seal, static_seal], severity: IV, end_effect: Oil leaks into the bund, detection: Monthly oil check,
           provisions: Bund, restoration: Replace the seal, time_to_repair: 2 h}
      children:
        # Each gear's design life is its speed times 12,500 running hours.
        - {id: Z1, part_number: 20-401, name: "Input pinion, 19 teeth", type: gear, function: Drives the first stage,
           inputs: {speed: 1450 rpm, design_speed: 1800 rpm, torque: 31 N*m, design_torque: 50 N*m, design_revolutions: 1.09e9}}
        - {id: Z2, part_number: 20-402, name: "First wheel, 95 teeth", type: gear, function: Drives the layshaft,
           inputs: {speed: 290 rpm, design_speed: 360 rpm, torque: 151 N*m, design_torque: 245 N*m, design_revolutions: 2.18e8}}
        - {id: Z3, part_number: 20-403, name: "Layshaft pinion, 17 teeth", type: gear, function: Drives the second stage,
           inputs: {speed: 290 rpm, design_speed: 360 rpm, torque: 151 N*m, design_torque: 245 N*m, design_revolutions: 2.18e8}}
        - {id: Z4, part_number: 20-404, name: "Output wheel, 88 teeth", type: gear, function: Drives the output shaft,
           inputs: {speed: 56 rpm, design_speed: 70 rpm, torque: 760 N*m, design_torque: 1230 N*m, design_revolutions: 4.2e7}}
        - {id: BRG1, part_number: "30205", name: Input bearing, type: roller_bearing, quantity: 2, function: Carries the input shaft,
           inputs: {speed: 1450 rpm, dynamic_load_rating: 32 kN, radial_load: 1.5 kN, bearing_drive: commercial gearing}}
        - {id: BRG2, part_number: "30206", name: Layshaft bearing, type: roller_bearing, quantity: 2, function: Carries the layshaft,
           inputs: {speed: 290 rpm, dynamic_load_rating: 43 kN, radial_load: 4.2 kN, bearing_drive: commercial gearing}}
        - {id: BRG3, part_number: "30210", name: Output bearing, type: roller_bearing, quantity: 2, function: Carries the output shaft,
           inputs: {speed: 56 rpm, dynamic_load_rating: 76 kN, radial_load: 11 kN, bearing_drive: commercial gearing}}
        - id: SEAL
          part_number: 20-408
          name: Input lip seal
          type: dynamic_seal
          function: Keeps oil off the brake
          inputs:
            speed: 1450 rpm
            inner_diameter: 25 mm
            material: NBR
            surface_finish: 0.4 µm
            design_pv: 1000 psi*ft/min
            allowable_leakage: 0.02 mL/min
        - id: OR
          part_number: OR-88x3-N70
          name: Bearing cover O-ring
          type: static_seal
          quantity: 3
          function: Seals a bearing cover
          inputs:
            inner_diameter: 88 mm
            material: NBR
            shore_hardness: 70
            contact_stress: 12 MPa
            allowable_leakage: 0.02 mL/min
            periods: 4 years at 20 °C; 2 years at 30 °C     # in store, then in service at the cover's mean temperature
        - {id: CASE, part_number: 20-410, name: Gear case, negligible: A stiff casting that is sized for deflection and is lightly stressed}

    - id: CHAIN
      part_number: 20-500
      name: Final chain drive, 20B, 19:76
      type: chain_drive
      function: Turns the drum at 14 rpm
      duty_cycle: 0.25
      inputs: {speed: 56 rpm, chain_pitch: 31.75 mm, sprocket_teeth: 19, chain_lubrication: bath, chain_driver: slight shock}
      severity: IV
      end_effect: The chain runs roughly and is changed early
      detection: Monthly check of stretch and plates
      provisions: The chain's breaking load is twelve times its pull
      effects:
        - {<<: *runaway, type: chain_drive, mode: Broken pins or link plates}
        - {<<: *runaway, type: chain_drive, mode: Tensile fatigue}
      modes:
        - {mode: Broken pins or link plates, ratio: 0.02}
        - {mode: Tensile fatigue, ratio: 0.02}
        - {mode: Chain elongation, ratio: 0.4}

    - id: DRUM
      part_number: 20-600
      name: Drum, 270 mm
      function: Winds the rope with 2,700 N·m
      duty_cycle: 0.25
      conditions: {speed: 14 rpm}
      time_to_repair: 12 h
      effects:
        - {<<: *runaway, type: key, mode: Sheared pin or key}
        - {<<: *runaway, type: shaft, mode: Shaft fatigue or fracture}
      children:
        - id: SHAFT
          part_number: 20-601
          name: Drum shaft
          type: shaft
          function: Carries the drum and the rope's pull
          inputs:
            material: alloy steel
            shaft_finish: polished
            section_1_length: 60 mm
            section_1_diameter: 70 mm
            section_2_length: 90 mm
            section_2_diameter: 80 mm
            fillet_radius: 3 mm
            radial_load: 20 kN
            cycles_to_failure: 1e8
        - {id: BRG, part_number: 22214-E, name: Drum bearing, type: roller_bearing, quantity: 2, function: Carries the drum shaft,
           inputs: {l10_life: 150000 h, lubricant_cleanliness: slight contamination, water_percent: 0.1}}   # a life set by the weather
        - {id: KEY, part_number: 20-603, name: Sprocket key, type: key, function: Passes torque to the drum shaft}

    - id: ROPE
      part_number: 20-700
      name: Wire rope, 14 mm
      type: wire_rope
      function: Pulls the cradle
      inputs: {operations_per_hour: 1.5}
      severity: IV
      end_effect: The rope is discarded early
      detection: Monthly examination for broken wires
      provisions: Design factor of 6; discard criteria
      restoration: Chock the cradle and reeve a new rope
      effects:
        - &parted
          <<: *runaway
          type: wire_rope
          mode: Breakage
          action: Fit the cradle with pawls that drop into a rack if the rope goes slack
        - {<<: *parted, mode: Fatigue failure, probability: 0.01, detection: Monthly examination for broken wires}
      modes:
        - {mode: Breakage, ratio: 0.01}
        - {mode: Fatigue failure, ratio: 0.3}

    - id: LIMIT
      part_number: 20-800
      name: Top limit switch
      type: sensor
      quantity: 2
      required: 1               # either switch stops the winch; both still count as repairs
      function: Stops the haul before the cradle meets the winch
      inputs: {sensing_element: proximity}
      severity: II
      end_effect: If both fail, the cradle hits the winch house
      detection: Each switch is tested weekly
      provisions: The second switch; the operator's hold-to-run control
      restoration: Replace the switch
      time_to_repair: 1 h

    - id: OVER
      part_number: 20-810
      name: Overspeed switch
      type: sensor
      function: Applies the brake if the gearbox runs too fast
      inputs: {sensing_element: velocity hall effect}
      detection: The controller compares it with the run command
      provisions: Loss of the signal applies the brake
      restoration: Replace the switch
      time_to_repair: 1 h

    - id: ANCHOR
      part_number: M20x80-8.8
      name: Holding-down bolt
      type: bolt
      quantity: 8
      function: Holds the winch to its foundation
      inputs: {bolt_loading: medium}
      severity: IV
      end_effect: The frame shifts and the rope winds unevenly
      detection: Torque marks, checked monthly
      provisions: Shear blocks take the rope's pull
      time_to_repair: 1 h
