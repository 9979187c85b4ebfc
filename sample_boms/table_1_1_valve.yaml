# The worked example of the Handbook of Reliability Prediction Procedures for Mechanical Equipment
# (NSWC-11, Naval Surface Warfare Center, Carderock Division, 2011), Section 1.4 and Table 1-1.
# When new, in failures per million hours, it gives: poppet 0.35, spring 1.04, seal 1.20.
# The summary shows a little more, because it averages the ageing parts over the mission.
#
#   fmeca explain sample_boms/table_1_1_valve.yaml VALVE/POPPET
format: 1

project:
  name: Poppet valve of NSWC-11 Table 1-1
  description: The handbook's own example, with the ageing that the table's footnotes describe.
  document_number: FMECA-T1-1
  revision: A
  mission_time: 1000 h
  service_life: 8000 h
  sheets: review
  mode_ratios: mil_hdbk_338b
  assumptions:
    - Dimensions, conditions and ageing are those of Table 1-1 of NSWC-11 and its footnotes.
    - The handbook's totals come from its leakage and stress equations, so those types are used here.
    - A year is taken as 8,000 operating hours, as the handbook does for the poppet. Inputs change in a straight line between their points.
    - The valve is an example. Its functions, effects, severities and repair times are illustrative and model-labelled.

system:
  id: VALVE
  name: Poppet valve
  type: poppet_valve
  function: Holds 3,000 psi when closed and passes flow when opened
  conditions:
    upstream_pressure: 3000 psi
    downstream_pressure: 15 psi
    viscosity: 2e-8 lbf*min/in**2
    allowable_leakage: 0.06 in**3/min
    operations_per_hour: 0.5
  severity: III
  end_effect: The circuit does not hold its pressure
  detection: Pressure gauge
  provisions: None
  restoration: Overhaul the valve
  time_to_repair: 2 h
  children:
    - id: POPPET
      name: Poppet and seat
      type: poppet_leakage
      function: Closes the flow path
      inputs:
        seat_diameter: 1.69 in
        seat_land_width: 0.85 in
        seat_stress: 4045 psi       # below the handbook's own advice, so it draws a warning
        # The seat roughens in service, which takes the rate from 0.348 to 1.35.
        surface_finish: {over_time: {0 h: 35 microinch, 8000 h: 55 microinch}}

    - id: SPRING
      name: Closing spring
      type: compression_spring_stress
      function: Holds the poppet on its seat
      inputs:
        wire_diameter: 0.085 in
        coil_diameter: 0.58 in
        active_coils: 14
        deflection: 1.07 in         # from 3.35 in to 2.28 in
        shear_modulus: 11.5e6 psi
        tensile_strength: 245000 psi

    - id: SEAL
      name: O-ring
      type: static_seal_leakage
      function: Seals the housing
      inputs:
        inner_diameter: 0.34 in
        outer_diameter: 0.70 in
        # The table's H. In a year the rubber hardens from 500 to 575 psi, and H grows as hardness^1.5 (Eq. 3-4).
        conductance: {over_time: {0 h: 1.02e-4 in, 8000 h: 1.258e-4 in}}
      severity: IV
      end_effect: Fluid leaks from the valve
      detection: Visual inspection

    - id: HOUSING
      name: Housing
      type: valve_housing
      negligible: The handbook's example takes the housing's rate as insignificant
