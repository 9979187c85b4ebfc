# A cooling-water skid with a duty and a standby pump train, two of three pressure transmitters, and two
# power supplies.
# The design, its given rates and its judgements are illustrative.
format: 1
project:
  name: Cooling-water skid
  description: Circulates treated water through a diesel generator's heat exchanger during a 30-day deployment.
  document_number: CWS-RMA-001
  revision: A
  phases:
    - {name: Transit, duration: 240 h, conditions: {temperature: 30 °C, flow_rate: 400 L/min}}
    - {name: On station, duration: 480 h, conditions: {temperature: 45 °C, flow_rate: 500 L/min}}
  sheets: review
  mode_ratios: mil_hdbk_338b
  repair_in_mission: true
  logistic_delay: 24 h
  spares: {fleet: 6, period: 4000 h, confidence: 95 %}
  requirements:
    min_mtbf: 2500 h
    min_reliability: 0.98
    min_availability: 0.9995
    no_category_i_single_points: true
  assumptions:
    - The crew repairs a failed train, transmitter or supply while the others run.
    - The standby train waits wet and warm, at a twentieth of its running rate. Its monitors show a fault at once.
    - The controller is in series with both trains. The start probability covers the standby train's own starter.

system:
  id: CWS
  name: Cooling-water skid
  conditions: {fluid: water, upstream_pressure: 4 bar, speed: 1450 rpm, ambient_temperature: 35 °C}
  severity: II
  end_effect: Loss of cooling water
  detection: Low-pressure alarm
  restoration: Replace the part
  time_to_repair: 4 h
  children:
    - id: TRAIN
      name: Pump train
      quantity: 2
      required: 1
      standby: true
      start_probability: 99 %
      dormant_ratio: 5 %
      common_cause: 5 %
      provisions: The standby train starts on low discharge pressure
      requirements: {min_reliability: 0.99}
      children:
        - id: STRAINER
          part_number: CW-0900
          name: Suction strainer
          function: Keeps debris out of both pumps
          shared: strainer
          type: given_rate
          inputs: {fpmh: 3, source: illustrative figure}
          provisions: A differential-pressure switch warns before it blocks
          time_to_repair: 1 h
          modes:
            - {mode: Blocked, causes: Scale; debris, local_effect: Starves whichever pump runs}
        - id: PUMP
          name: Centrifugal pump
          type: pump
          time_to_repair: 8 h
          children:
            - id: IMP
              part_number: CW-1010
              name: Impeller
              function: Raises the water's pressure
              type: pump_fluid_driver
              inputs:
                pump_type: radial_flow
                casing_type: ordinary_volute
                rated_flow: 500 L/min
                max_speed: 3000 rpm
                filter_size: 40 µm
                hours_per_day: 24
            - id: CASE
              part_number: CW-1020
              name: Casing
              function: Contains the water and guides it to the outlet
              type: pump_casing
              time_to_repair: 16 h
              logistic_delay: 14 days
            - id: SEAL
              part_number: CW-1030
              name: Shaft seal
              function: Seals the shaft where it enters the casing
              type: mechanical_seal
              detection: Drip-tray level switch
              time_to_repair: 5 h
              inputs:
                inner_diameter: 35 mm
                face_materials: carbon vs ceramic
                material: EPDM
                surface_finish: 0.1 µm
                allowable_leakage: 1 mL/min
            - id: SHAFT
              part_number: CW-1040
              name: Pump shaft
              function: Carries torque to the impeller
              type: shaft
              inputs: &shaft
                material: alloy steel
                shaft_finish: polished
                cycles_to_failure: 1.0e+10
                radial_load: 600 N
                section_1_length: 120 mm
                section_1_diameter: 35 mm
            - id: BRG
              part_number: CW-6307
              name: Ball bearing
              function: Supports the pump shaft
              type: ball_bearing
              quantity: 2
              detection: Weekly vibration check
              inputs: {dynamic_load_rating: 35.1 kN, radial_load: 1.2 kN}
        - id: MOTOR
          name: Motor, 5.5 kW
          type: electric_motor
          part_number: CW-2000
          function: Drives the pump
          conditions: {motor_type: ac_polyphase}
          detection: Motor protection relay
          restoration: Exchange the motor
          time_to_repair: 6 h
          logistic_delay: 5 days
          children:
            - id: WIND
              name: Stator windings
              function: Make the rotating field
              type: motor_winding
              inputs: {winding_life: 40000 h}
              modes:
                - mode: Shorted winding
                  provisions: The protection relay trips the motor, and the standby train starts
            - {id: FRAME, name: Frame, function: Holds the stator and bearings, type: motor_housing}
            - {id: SHAFT, name: Motor shaft, function: Carries torque to the pump, type: shaft, inputs: *shaft}
            - id: BRG
              part_number: CW-6307
              name: Ball bearing
              function: Supports the rotor
              type: ball_bearing
              quantity: 2
              detection: Weekly vibration check
              restoration: Replace the part
              logistic_delay: 24 h
              inputs: {dynamic_load_rating: 35.1 kN, radial_load: 0.8 kN}

    - id: PT
      part_number: CW-3010
      name: Pressure transmitter
      function: Measures the discharge pressure
      type: given_rate
      quantity: 3
      required: 2
      inputs: {fpmh: 4, source: illustrative figure}
      severity: I
      end_effect: The generator runs on without cooling
      detection: The controller compares the three readings
      provisions: Two-out-of-three voting
      redundancy_covers: true
      time_to_repair: 1 h
      modes:
        - mode: Reads high
          ratio: 0.4
          causes: Drift; a blocked line
          local_effect: Hides a fall in pressure
          detection: Weekly trip test
          test_interval: 168 h
        - mode: No output
          ratio: 0.6
          causes: Broken wire; water in the housing
          local_effect: Reads as a loss of pressure
          severity: III
          end_effect: Needless shutdown of the generator

    - id: CTRL
      part_number: CW-3020
      name: Changeover controller
      function: Starts the standby train
      type: given_rate
      inputs: {mtbf: 250000 h, source: illustrative figure}
      detection: Watchdog alarm
      provisions: Either pump can be started by hand
      time_to_repair: 2 h
      modes:
        - {mode: Stops the duty pump, ratio: 0.3, causes: Failed output relay, local_effect: Neither pump runs}
        - {mode: Fails to change over, ratio: 0.7, causes: Failed input, local_effect: The standby train stays idle}

    - id: POWER
      name: Control power
      children_required: 1
      common_cause: 2 %
      detection: Supply-fault lamp
      time_to_repair: 1 h
      children:
        - id: MAINS
          part_number: CW-3110
          name: Mains supply
          function: Makes 24 V from the generator's output
          type: given_rate
          inputs: {fpmh: 10, source: illustrative figure}
        - id: BATT
          part_number: CW-3120
          name: Battery supply
          function: Makes 24 V from the starting battery
          type: given_rate
          inputs: {fpmh: 6, source: illustrative figure}
        - id: DIODES
          part_number: CW-3130
          name: Diode module
          function: Joins the two supplies
          in_series: true
          type: given_rate
          inputs: {fpmh: 0.2, source: illustrative figure}

    - id: HDR
      part_number: CW-4010
      name: Discharge header
      function: Joins both trains to the heat exchanger
      type: pipe
      inputs: {connections: 3, conductor_duty: normal}
      restoration: Replace the spool piece
      time_to_repair: 6 h
      modes:
        - {mode: Leakage, severity: IV, end_effect: Water on the deck, detection: Daily rounds}

    - id: DOSE
      part_number: CW-5010
      name: Inhibitor dosing unit
      function: Adds corrosion inhibitor while on station
      type: given_rate
      inputs: {fpmh: 25, source: illustrative figure}
      phases: {Transit: {duty_cycle: 0}, On station: {duty_cycle: 10 %}}
      severity: IV
      end_effect: Water treatment is interrupted
      detection: Weekly water sample
      time_to_repair: 1 h
      modes:
        - {mode: No flow, causes: Blocked valve; torn diaphragm, local_effect: No inhibitor is added}

    - {id: BASE, part_number: CW-9000, name: Baseplate, negligible: Welded steel under static load}
