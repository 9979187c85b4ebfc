# Interface and worked cases. Model-labelled: worked out from the handbook apart from the code under test.
- type: shaft
  basis: revolution
  inputs:
    speed: {unit: rpm, default: required}
    cycles_to_failure: {default: required}
    radial_load: {unit: lbf, default: required}
    material:
      default: optional
      choices: [alloy_steel, stainless_steel, high_carbon_steel, cast_carbon_steel, low_alloy_cast_steel, cast_aluminum, wrought_aluminum]
    elastic_modulus: {unit: psi, default: optional}
    tensile_strength: {unit: psi, default: optional}
    shaft_finish:
      default: required
      choices: [polished, ground, hot_rolled, machined, forged, cold_drawn]
    section_1_length: {unit: in, default: required}
    section_1_diameter: {unit: in, default: required}
    section_2_length: {unit: in, default: optional}
    section_2_diameter: {unit: in, default: optional}
    section_3_length: {unit: in, default: optional}
    section_3_diameter: {unit: in, default: optional}
    section_4_length: {unit: in, default: optional}
    section_4_diameter: {unit: in, default: optional}
    fillet_radius: {unit: in, default: optional}
    groove_depth: {unit: in, default: optional}
    groove_radius: {unit: in, default: optional}
    groove_shaft_diameter: {unit: in, default: optional}
    temperature: {unit: degF, default: optional}
    shaft_application:
      default: optional
      choices: [actuator, compressor, motor, pump]
    allowable_deflection: {unit: in, default: optional}
  cases:
  - title: Plain ground motor shaft
    inputs: {speed: 1750 rpm, cycles_to_failure: 100000000, radial_load: 150 lbf, material: alloy_steel, shaft_finish: ground,
      section_1_length: 4 in, section_1_diameter: 1.125 in, shaft_application: motor}
    expect:
      fpmh: 3.27075
      rate: 3.115e-05
      base_rate: 0.01
      factors: {C_f: 0.89, C_T: 1.0, C_DY: 0.00175, C_SC: 2.0}
      extras: {C_SC_R: 1.0, C_SC_G: 1.0, deflection_in: 0.00135659}
  - title: Stepped, grooved stainless shaft of a hot-water pump
    inputs: {speed: 3550 rpm, cycles_to_failure: 100000000, radial_load: 120 lbf, material: stainless_steel, shaft_finish: machined,
      section_1_length: 2.5 in, section_1_diameter: 1.75 in, section_2_length: 4 in, section_2_diameter: 1.375 in, section_3_length: 1.5
        in, section_3_diameter: 1 in, fillet_radius: 0.06 in, groove_depth: 0.1 in, groove_radius: 0.04 in, groove_shaft_diameter: 1.375
        in, temperature: 250 degF, shaft_application: pump}
    expect:
      fpmh: 8.5693
      rate: 4.02314e-05
      base_rate: 0.01
      factors: {C_f: 0.785162, C_T: 1.14516, C_DY: 0.00118819, C_SC: 3.76577}
      extras: {C_SC_R: 1.86122, C_SC_G: 1.90455, deflection_in: 0.00241168}
  - title: Forged four-section shaft with its own material data and a sharp groove beyond Table 20-4
    inputs: {speed: 900 rpm, cycles_to_failure: 1000000000, radial_load: 1800 lbf, elastic_modulus: 29700000 psi, tensile_strength: 140000
        psi, shaft_finish: forged, section_1_length: 5 in, section_1_diameter: 3 in, section_2_length: 2 in, section_2_diameter: 3.5
        in, section_3_length: 8 in, section_3_diameter: 3 in, section_4_length: 4 in, section_4_diameter: 2.5 in, fillet_radius: 0.125
        in, groove_depth: 0.21 in, groove_radius: 0.03 in, temperature: 140 degF, allowable_deflection: 0.005 in}
    expect:
      fpmh: 0.696544
      rate: 1.2899e-05
      base_rate: 0.001
      factors: {C_f: 0.330168, C_T: 1.0, C_DY: 0.0101465, C_SC: 3.85038}
      extras: {C_SC_R: 1.72038, C_SC_G: 2.13, deflection_in: 0.0328232}
