# Interface and worked cases. Model-labelled: worked out from the handbook apart from the code under test.
- type: actuator
  basis: cycle
  inputs:
    operations_per_hour: {default: required}
    cylinder_diameter: {unit: in, default: required}
    piston_diameter: {unit: in, default: required}
    side_load: {unit: lbf, default: optional}
    piston_contact_length: {unit: in, default: optional}
    axial_load: {unit: lbf, default: optional}
    softer_material:
      default: optional
      choices: [ordinary_structural_steel, low_alloy_high_strength_steel, heat_treated_steel_casting, cold_rolled_steel, stainless_steel,
        heat_treated_wrought_aluminum, aluminum_alloy, pure_rolled_aluminum, cast_aluminum, wrought_iron, cast_iron, magnesium_alloy]
    yield_strength: {unit: psi, default: optional}
    adhesive_wear:
      default: required
      choices: [high, low]
    cylinder_modulus: {unit: psi, default: required}
    piston_modulus: {unit: psi, default: required}
    cylinder_poisson_ratio: {default: 0.3}
    piston_poisson_ratio: {default: 0.3}
    piston_material:
      default: optional
      choices: [low_strength_steel, high_strength_steel, alloy_steel_4320, alloy_steel_4340, stainless_303, stainless_304,
        stainless_631_hardened, stainless_631_annealed, stainless_201_annealed, stainless_440c_hardened, stainless_630_hardened,
        nickel_201, monel_annealed, monel_k_500_annealed, inconel_625, hastelloy, aluminum_1100_annealed, aluminum_1100_cold_worked,
        aluminum_2024_annealed, aluminum_2024_t4, aluminum_6061_annealed, aluminum_6061_t6]
    piston_hardness: {default: optional}
    cylinder_material:
      default: optional
      choices: [low_strength_steel, high_strength_steel, alloy_steel_4320, alloy_steel_4340, stainless_303, stainless_304,
        stainless_631_hardened, stainless_631_annealed, stainless_201_annealed, stainless_440c_hardened, stainless_630_hardened,
        nickel_201, monel_annealed, monel_k_500_annealed, inconel_625, hastelloy, aluminum_1100_annealed, aluminum_1100_cold_worked,
        aluminum_2024_annealed, aluminum_2024_t4, aluminum_6061_annealed, aluminum_6061_t6]
    cylinder_hardness: {default: optional}
    particle_material:
      default: optional
      choices: [low_strength_steel, high_strength_steel, alloy_steel_4320, alloy_steel_4340, stainless_303, stainless_304,
        stainless_631_hardened, stainless_631_annealed, stainless_201_annealed, stainless_440c_hardened, stainless_630_hardened,
        nickel_201, monel_annealed, monel_k_500_annealed, inconel_625, hastelloy, aluminum_1100_annealed, aluminum_1100_cold_worked,
        aluminum_2024_annealed, aluminum_2024_t4, aluminum_6061_annealed, aluminum_6061_t6]
    particle_hardness: {default: optional}
    filter_size: {unit: micrometer, default: optional}
    particle_size_factor: {default: 1}
    temperature: {unit: degF, default: required}
    activation_ratio: {default: 4}
  cases:
  - title: steel hydraulic cylinder under axial load
    inputs: {operations_per_hour: 30, cylinder_diameter: 2.5 in, piston_diameter: 2.497 in, axial_load: 10000 lbf, softer_material: cold_rolled_steel,
      adhesive_wear: high, cylinder_modulus: 30000000 psi, piston_modulus: 30000000 psi, piston_material: alloy_steel_4340,
      cylinder_material: alloy_steel_4320, filter_size: 10 micrometer, temperature: 150 degF}
    expect:
      fpmh: 32.6475
      rate: 1.08825
      base_rate: 0.675694
      factors: {C_CP: 1.0, C_T: 1.61057}
      extras: {N_o_cycles: 1479960.0, S_c_psi: 7705.21, C_H: 1.0, C_S: 1.0, C_N: 1.0}
  - title: side-loaded aluminum piston with steel debris
    inputs: {operations_per_hour: 120, cylinder_diameter: 1.5 in, piston_diameter: 1.494 in, side_load: 400 lbf, piston_contact_length: 0.5
        in, yield_strength: 35000 psi, adhesive_wear: high, cylinder_modulus: 29000000 psi, piston_modulus: 10000000 psi,
      piston_poisson_ratio: 0.33, piston_material: aluminum_6061_t6, particle_hardness: 560, filter_size: 25 micrometer, particle_size_factor: 1.5,
      temperature: 20 degF}
    expect:
      fpmh: 1058.26
      rate: 8.8188
      base_rate: 0.677526
      factors: {C_CP: 21.0, C_T: 0.619818}
      extras: {N_o_cycles: 1475960.0, S_c_psi: 3372.99, C_H: 5.6, C_S: 2.5, C_N: 1.5}
  - title: both loads, axial governs, no contaminant data
    inputs: {operations_per_hour: 6, cylinder_diameter: 4 in, piston_diameter: 3.992 in, side_load: 250 lbf, piston_contact_length: 2
        in, axial_load: 30000 lbf, softer_material: low_alloy_high_strength_steel, adhesive_wear: low, cylinder_modulus: 30000000
        psi, piston_modulus: 30000000 psi, temperature: 200 degF, activation_ratio: 6}
    expect:
      fpmh: 8.65436
      rate: 1.44239
      base_rate: 0.472762
      factors: {C_CP: 1.0, C_T: 3.05099}
      extras: {N_o_cycles: 2115230.0, S_c_psi: 11425.5, C_H: 1.0, C_S: 1.0, C_N: 1.0}
