# A BOM for fmeca. It runs as it is: replace the example items with your own.
#   fmeca check FILE     lists every problem
#   fmeca run FILE       writes the FMECA and its review package
#   fmeca models         lists the types; "fmeca models TYPE" shows one's inputs, with an item to paste here

project:
  name: Example unit
  mission_time: 1000 h
  sheets: review              # the sheets that one edits or signs; "all" writes every one
  mode_ratios: mil_hdbk_338b  # published shares of the failure modes, where there are any
  # document_number, revision, compiled_by and approved_by go on the reports

# library: [parts.yaml]   # types, inputs and modes by part number

system:
  id: UNIT
  name: Example unit
  # Conditions pass down to every part that takes them. The nearest wins, and a part's own inputs win over all.
  # A value may carry any unit of the right kind (19.8 mm, 3/4 in, 3000 psi). A temperature must carry one.
  conditions:
    temperature: 60 degC
    fluid: mil_h_83282
    upstream_pressure: 207 bar
  # These pass down too. Severity is I (catastrophic), II (critical), III (marginal) or IV (minor).
  severity: III
  end_effect: The unit stops
  detection: The operator sees the pressure fall
  children:
    - id: DRIVE               # unique among its siblings; it defaults to the part number, then the name
      name: Example assembly  # with no type, an assembly is the sum of its parts
      children:
        - id: B1
          name: Example bearing
          type: ball_bearing
          quantity: 2         # in one unit of the parent
          inputs:
            dynamic_load_rating: 29.6 kN
            radial_load: 1.2 kN
            speed: 1450 rpm
        - id: S1
          name: Example O-ring
          type: static_seal
          inputs:
            inner_diameter: 19.8 mm
            material: nitrile
            allowable_leakage: 1 mL/min
            shore_hardness: 70
            contact_stress: 12 MPa
          # Each type has its own failure modes. An entry updates the one of that name, or adds one.
          modes:
            - {mode: Leakage, severity: II, local_effect: Fluid escapes at the cover}

    - id: V1
      name: Example bought-in valve
      type: generic           # a published rate for a whole item; "fmeca models generic" lists the kinds
      inputs: {kind: check valve}

    - id: PS1
      name: Example part with a maker's figure
      type: given_rate        # takes one of fpmh (failures per million hours), fit and mtbf
      inputs: {fpmh: 3.2, source: vendor data sheet}

    - id: L1
      name: Example nameplate
      negligible: Carries no load  # a part with neither this nor a type is unrated, and the totals are lower bounds
