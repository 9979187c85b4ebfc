# The family of each handbook type.
fastener: threaded_fastener bolt setscrew rivet
pin_or_key: pin key
bearing: ball_bearing roller_bearing pillow_block
guide: bushing
belt_or_chain: belt_drive chain_drive wire_rope
gear: gear
shaft_or_coupling: shaft axle spline coupling coupling_housing universal_joint power_screw connecting_rod
spring: >-
  compression_spring compression_spring_stress extension_spring torsion_spring curved_washer wave_washer
  belleville_washer cantilever_spring beam_spring spring_screening
seal: static_seal static_seal_leakage gasket dynamic_seal mechanical_seal
valve: poppet_valve sliding_valve poppet poppet_leakage spool valve_housing
pump: pump pump_fluid_driver pump_casing compressor compressor_fluid_driver compressor_diaphragm compressor_casing
motor: electric_motor motor_winding motor_brush motor_housing
filter: filter
piping: pipe tubing hose fitting
sensor_or_switch: sensor sensor_assembly
electronics: contactor
other: >-
  actuator accumulator cylinder_wall brake brake_lining brake_housing clutch clutch_lining slider_crank cam_mechanism
  flywheel hinge solenoid
