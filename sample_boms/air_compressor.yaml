# A sample in US units, with duty cycles.
#
#   fmeca run sample_boms/air_compressor.yaml
format: 1

project:
  name: Shop air compressor AC-5
  description: A 5 hp, belt-driven, single-stage twin that delivers 16 cfm at 125 psi into an 80-gallon receiver.
  document_number: FMECA-AC-5
  revision: A
  mission_time: 500 h           # between oil changes
  service_life: 20000 h         # ten years of one shift
  logistic_delay: 48 h
  spares: {fleet: 25, period: 2000 h, confidence: 0.9}
  requirements: {min_mtbf: 7500 h}
  sheets: review
  mode_ratios: mil_hdbk_338b
  assumptions:
    - The equipment is an example. Its dimensions, rates and judgements are illustrative and model-labelled.
    - Operating time is time switched on. The motor runs for 60 % of it and starts three times an hour.
    - The handbook's seal and poppet equations give very high rates for air, so the air valves and head gasket are rated from other data.
    - The receiver is drained daily, and its wall is taken at its corroded thickness.
    - Severity I is possible death, II is severe injury or major damage, III is lost production and IV is unscheduled repair.

system:
  id: AC
  part_number: 500-000
  name: Air compressor
  function: Supplies shop air at 95 to 125 psi
  conditions:
    ambient_temperature: {nominal: 85 °F, min: 60 °F, max: 100 °F}
    altitude: 600 ft
    shock: light
  severity: III
  end_effect: No shop air
  detection: The receiver's gauge falls
  provisions: The receiver holds a few minutes of air
  restoration: Replace the part
  time_to_repair: 2 h
  effects:
    - {mode: Noisy bearing, severity: IV, end_effect: Noise and vibration, detection: Heard by the operator}
    - {mode: Bearing vibration, severity: IV, end_effect: Noise and vibration, detection: Heard by the operator}

  children:
    - id: DRIVE
      part_number: 500-100
      name: Drive
      function: Turns the pump at 875 rpm
      duty_cycle: 0.6           # all below works for 60 % of the time
      children:
        - id: M1
          part_number: 500-110
          name: Motor, 5 hp, 184T
          type: electric_motor
          function: Drives the belts
          conditions: {motor_type: ac_polyphase, speed: 1750 rpm, temperature: 150 °F}
          detection: Overload trip, or the receiver's gauge falls
          restoration: Exchange the motor
          time_to_repair: 3 h
          modes:
            - {mode: Noisy operation, severity: IV, end_effect: Noise and vibration, detection: Heard by the operator}
          effects:
            - {leads_to: Worn bearing, severity: IV, end_effect: Noise and vibration, detection: Heard by the operator}
          children:
            - {id: WDG, part_number: 500-111, name: Stator winding, type: motor_winding, function: Makes the rotating field,
               inputs: {winding_life: 30000 h, voltage_unbalance: 1 %}}
            - id: SHAFT
              part_number: 500-112
              name: Rotor shaft
              type: shaft
              function: Carries the rotor and the sheave
              inputs:
                material: alloy steel
                shaft_finish: polished
                shaft_application: motor
                section_1_length: 2.5 in
                section_1_diameter: 1.125 in
                radial_load: 130 lbf
                cycles_to_failure: 1e8
            - {id: BRG1, part_number: 6206-2Z, name: "Motor bearing, drive end", type: ball_bearing, function: Carries the belt pull,
               inputs: {dynamic_load_rating: 4560 lbf, radial_load: 190 lbf, bearing_drive: vee belts}}
            - {id: BRG2, part_number: 6205-2Z, name: "Motor bearing, fan end", type: ball_bearing, function: Supports the rotor,
               inputs: {l10_life: 200000 h}}     # so lightly loaded that grease, not fatigue, sets its life
            - {id: HSG, part_number: 500-115, name: Stator housing, type: motor_housing, function: Encloses the stator}
        - id: BELT
          part_number: 500-120
          name: V-belt drive, two A belts
          type: belt_drive
          function: Halves the motor's speed
          inputs:
            transmitted_power: 4.6 hp
            rated_power: {nominal: 7.5 hp, min: 6.5 hp, max: 8 hp}
            temperature: 110 °F
            driven_pulley_diameter: 8.4 in
            belt_section: A
            driven_machine: compressor
            belt_service: intermittent
          detection: Squeal; tension check at each oil change
          provisions: Belt guard
          restoration: Replace both belts and align the sheaves
          time_to_repair: 1 h
        - id: FLY
          part_number: 500-130
          name: Flywheel
          type: flywheel
          function: Smooths the torque and fans the cylinders
          inputs: {flywheel_velocity: low}
          modes:
            - &thrown
              mode: Flywheel loosened from shaft
              ratio: 0.25
              probability: 0.05
              severity: II
              end_effect: The wheel or a piece of it breaks through the guard and injures someone
              detection: Knocking; torque check at each oil change
              provisions: Belt guard
              action: Add a retaining plate, and test the guard against a loose wheel
              action_owner: Mechanical design
              action_status: Open
            - {<<: *thrown, mode: Flywheel fracture, ratio: 0.05, detection: None}
            - {mode: System vibration, severity: IV, end_effect: Noise and vibration, detection: Heard by the operator}
        - {id: KEY, part_number: 500-140, name: Square key, type: key, quantity: 2, function: Locks a sheave to its shaft}

    - id: PUMP
      part_number: 500-200
      name: Compressor pump, 3 in × 3 in twin
      type: compressor
      function: Compresses 16 cfm to 125 psi
      duty_cycle: 0.6
      conditions: {speed: 875 rpm, fluid: SAE 30, temperature: 160 °F, upstream_pressure: 1 psi}   # in the crankcase
      restoration: Overhaul the pump
      time_to_repair: 6 h
      effects:
        - {type: [dynamic_seal, static_seal], severity: IV, end_effect: Oil leaks, detection: Daily oil check, provisions: None,
           restoration: Replace the seal, time_to_repair: 1.5 h}
      children:
        - id: STAGE
          part_number: 500-210
          name: Pistons and rings
          type: compressor_fluid_driver
          function: Compress the air
          inputs: {compressor_type: single piston}
          end_effect: The receiver fills slowly or not at all
          detection: Pump-up time, at each oil change
          modes: [{mode: Damaged connecting rod, ratio: 0}]     # the rods are listed below
        - {id: CASE, part_number: 500-220, name: Crankcase and cylinders, type: compressor_casing, function: Contain the air and oil}
        - id: CRANK
          part_number: 500-230
          name: Crankshaft
          type: shaft
          function: Turns rotation into stroke
          inputs:
            material: alloy steel
            shaft_finish: polished
            shaft_application: compressor
            section_1_length: 2.25 in
            section_1_diameter: 1.375 in
            radial_load: 880 lbf        # 125 psi on a 3 in piston
            cycles_to_failure: 1e8
        - id: MAIN
          part_number: "30207"
          name: Main bearing
          type: roller_bearing
          quantity: 2
          function: Carries the crankshaft
          inputs: {dynamic_load_rating: 11500 lbf, radial_load: 750 lbf, water_percent: 0.05}
        - id: LINK
          part_number: 500-240
          name: Running gear
          type: slider_crank
          quantity: 2
          function: Drives one piston
          children:
            - {id: ROD, part_number: 500-241, name: Connecting rod, type: connecting_rod, function: Joins crank and piston,
               severity: II, end_effect: The rod breaks through the crankcase and wrecks the pump, detection: None, provisions: Overload trip}
            - {id: BIG, part_number: 500-242, name: Big-end needle bearing, type: roller_bearing, function: Carries the rod on the crank,
               inputs: {dynamic_load_rating: 7200 lbf, radial_load: 480 lbf}}
            - {id: SMALL, part_number: 500-243, name: Wrist-pin needle bearing, type: roller_bearing, function: Carries the piston on the rod,
               inputs: {l10_life: 150000 h}}
            - id: SKIRT
              part_number: 500-244
              name: Piston skirt and bore
              type: actuator
              function: Guide the piston
              inputs:
                operations_per_hour: 52500      # one for each turn of the crank
                cylinder_diameter: 3.000 in
                piston_diameter: 2.994 in
                side_load: 130 lbf
                piston_contact_length: 2 in
                yield_strength: 24000 psi
                adhesive_wear: high
                cylinder_modulus: 15e6 psi
                piston_modulus: 10.3e6 psi
                temperature: 250 °F
              modes: [{mode: Spurious position change, ratio: 0}]
        - id: SEAL
          part_number: 500-250
          name: Crankshaft oil seal
          type: dynamic_seal
          function: Keeps oil in the crankcase
          inputs:
            inner_diameter: 1.375 in
            material: fluorocarbon
            surface_finish: 14 microinch
            design_pv: 1000 psi*ft/min
            allowable_leakage: 0.002 in**3/min
        - id: OR
          part_number: AS568-228
          name: Bearing cap O-ring
          type: static_seal
          function: Seals the bearing cap
          inputs:
            inner_diameter: 2.234 in
            material: nitrile
            shore_hardness: 70
            contact_stress: 1700 psi
            allowable_leakage: 0.002 in**3/min
        - id: VALVES
          part_number: 500-260
          name: Valve plate with reeds and head gasket
          type: weibull
          quantity: 2
          function: Admits and discharges the air
          inputs: {shape: 2.5, scale: 20000 h, replacement_interval: 6000 h, source: illustrative values}
          next_effect: One cylinder delivers little or no air.
          end_effect: The receiver fills slowly or not at all
          detection: Pump-up time, at each oil change
          restoration: Fit a valve kit
          time_to_repair: 2 h
          modes:
            - {mode: Broken reed, ratio: 0.4, causes: Fatigue; Liquid in the cylinder, local_effect: The port stays open.}
            - {mode: Reed does not seat, ratio: 0.4, causes: Carbon from the oil, local_effect: Hot air leaks back.}
            - {mode: Blown gasket, ratio: 0.2, causes: Heat; Loose head bolts, local_effect: Air escapes from the head.}
        - id: BOLT
          part_number: 500-270
          name: Head bolt, 3/8-16
          type: threaded_fastener
          quantity: 8
          function: Clamps the head and valve plate
          inputs: {grade: SAE 8, major_diameter: 3/8 in, thread_forming: rolled, temperature: 300 °F}
          end_effect: The receiver fills slowly or not at all
          detection: Hiss at the head
          restoration: Replace the bolts and gasket
          time_to_repair: 2 h
        - id: FILT
          part_number: 500-280
          name: Intake filter
          type: filter
          function: Keeps dust out of the cylinders
          inputs: {upstream_pressure: 14.7 psi, rated_pressure: 20 psi, pore_structure: non-uniform}
          severity: IV
          end_effect: Less air, or faster wear of the rings
          detection: Inspection at each oil change
          restoration: Replace the element
          time_to_repair: 15 min

    - id: AIR
      part_number: 500-300
      name: Receiver and controls
      function: Store the air and hold its pressure
      children:
        - id: TANK
          part_number: 500-310
          name: Receiver, 80 gallons
          type: cylinder_wall
          function: Stores the air
          inputs:
            internal_pressure: 150 psi
            inner_diameter: 24 in
            wall_thickness: 0.16 in
            yield_strength: 38000 psi
            joint_type: welded butt double
            strength_variation: 0.08
            stress_variation: 0.15
            service_life: 20000 h
          severity: I
          end_effect: The receiver bursts, with a risk of death to anyone near
          detection: None in service; thickness survey every five years
          provisions: Safety valve; corrosion allowance
          restoration: Replace the receiver
          time_to_repair: 8 h
          modes:
            - {mode: Yield or rupture, remarks: The rate does not cover corrosion beyond the allowance.,
               action: Fit an automatic drain, action_owner: Mechanical design, action_status: Open}
        - id: PSV
          part_number: 500-320
          name: Safety valve, 150 psi
          type: field_data
          function: Vents the pump's whole delivery if the motor does not stop
          inputs: {failures: 4, hours: 1500000 h, confidence: 60 %, source: illustrative service record}
          time_to_repair: 30 min
          modes:
            - mode: Fails to lift
              ratio: 0.2
              probability: 0.001      # β: the pressure switch must fail too, and the motor must not stall
              causes: Corrosion; Gummed seat
              local_effect: The valve stays shut above its setting.
              next_effect: The receiver has no protection from overpressure.
              severity: I
              end_effect: The receiver bursts, with a risk of death to anyone near
              detection: Monthly pull-ring test
              provisions: Pressure switch; overload trip
              action: Put the pull-ring test on the maintenance label
              action_owner: Service
              action_status: Closed
            - {mode: Leaks or lifts early, causes: Dirt on the seat; Weak spring, local_effect: Air escapes., severity: IV,
               end_effect: The compressor runs for longer, detection: Hiss}
        - id: NRV
          part_number: 500-330
          name: Tank check valve
          type: field_data
          function: Keeps the stored air from the pump
          inputs: {failures: 11, hours: 1500000 h, confidence: 60 %, source: illustrative service record}
          time_to_repair: 1 h
          modes:
            - {mode: Leaks back, causes: Carbon on the disc; Broken spring, local_effect: The head stays under pressure.,
               end_effect: The motor stalls on starting, detection: The unloader hisses while the motor is stopped, provisions: Overload trip}
        - id: PS
          part_number: 500-340
          name: Pressure switch with unloader
          type: given_rate
          function: Starts the motor at 95 psi and stops it at 125 psi
          inputs: {failures_per_million_operations: 4, operations_per_hour: 3, source: illustrative value}
          time_to_repair: 1 h
          modes:
            - {mode: Fails to close, ratio: 0.7, causes: Burnt contacts, local_effect: The motor does not start.}
            - {mode: Fails to open, ratio: 0.3, causes: Welded contacts; Split diaphragm, local_effect: The motor does not stop.,
               end_effect: The safety valve blows until the compressor is switched off, detection: Noise of the safety valve, provisions: Safety valve}
        - id: TUBE
          part_number: 500-350
          name: Discharge tube, 5/8 in copper
          type: tubing
          function: Carries hot air to the receiver
          inputs: {connections: 2, conductor_duty: heavy, fluid: air}
          end_effect: The receiver fills slowly or not at all
          detection: Hiss
          time_to_repair: 1 h
        - {id: FEET, part_number: 500-360, name: Feet and top plate, negligible: Lightly stressed weldments on rubber mounts}
