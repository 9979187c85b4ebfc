"""What industry has and the handbook lacks, and ordinary parts that get a note where a warning would be noise."""

import pytest
from pytest import approx

import nswc11
from nswc11 import oils
from tests.nswc11.variants import rated


@pytest.mark.parametrize(
    ("kind", "name", "typed", "row", "others"),
    [
        ("gasket", "material", "fiber", "fluorosilicone", {"temperature": "440 °F"}),
        ("gasket", "material", "Flexible graphite", "fluoroplastic", {"temperature": "480 °F"}),
        ("static_seal", "material", "HNBR", "polyacrylate", {"temperature": "290 °F"}),
        ("static_seal", "fluid", "vacuum", "air", {}),
        ("poppet", "fluid", "vacuum", "air", {}),
        ("mechanical_seal", "face_materials", "SiC/SiC", "carbon_vs_ceramic", {}),
        ("mechanical_seal", "face_materials", "silicon carbide on carbon", "carbon_vs_ceramic", {}),
        ("mechanical_seal", "face_materials", "C/SiC", "carbon_vs_ceramic", {}),
        ("pump_fluid_driver", "pump_type", "liquid-ring pump", "vane", {}),
        ("electric_motor", "motor_type", "servo motor", "dc_brushless", {}),
        ("electric_motor", "motor_type", "stepper", "dc_brushless", {"shock": "medium"}),
        ("motor_winding", "motor_type", "stepper", "dc_brushless", {}),
        ("filter", "fluid", "ISO VG 68", "sae_20", {"viscosity": "20 cP", "cold_start_viscosity": "200 cP"}),
    ],
)
def test_the_nearest_row_stands_in_and_is_named(kind, name, typed, row, others):
    result = rated(kind, **{name: typed}, **others)
    assert result.fpmh == rated(kind, **{name: row}, **others).fpmh
    assert any(note.endswith(f"the nearest stands in: {row}.") for note in result.notes)


def test_stepping_is_a_light_impact():
    assert rated("electric_motor", motor_type="stepper").fpmh == approx(1.75 * 1.5)


@pytest.mark.parametrize("kind", ["static_seal", "mechanical_seal", "spool", "poppet_leakage"])
@pytest.mark.parametrize("typed", ["ISO VG 46", "HLP 46", "vg46", "Hydraulic oil ISO 46", "VG 46 turbine oil"])
def test_a_grade_is_the_viscosity_at_40_degrees(kind, typed):
    by_grade = rated(kind, fluid=typed, temperature="40 °C")
    by_viscosity = rated(kind, fluid=None, temperature="40 °C", kinematic_viscosity=46, specific_gravity=0.87)
    assert by_grade.fpmh == approx(by_viscosity.fpmh)


def test_an_oil_thins_with_heat_as_its_like_in_the_handbook_does():
    """Table 11-3's light oil has 34 cSt at 40 °C, and 390, 96, 16 and 8.7 at 0, 20, 60 and 80 °C."""
    assert [oils.centistokes(32, degrees) for degrees in (0, 20, 60, 80)] == approx([390, 96, 16, 8.7], rel=0.2)
    cold_start = rated("filter", fluid="ISO VG 46", cold_start_temperature="40 °C", temperature="100 °C")
    assert cold_start.factors["C_CS"] == approx((46 / 6.8) ** 0.5)


def test_an_oil_is_held_at_the_end_of_its_range():
    cold = rated("static_seal", fluid="ISO VG 10", temperature="-60 °C")
    assert cold.fpmh == rated("static_seal", fluid="ISO VG 10", temperature="-20 °C").fpmh
    assert [warning.input for warning in cold.warnings] == ["temperature"]


@pytest.mark.parametrize(
    ("kind", "name"),
    [
        *((kind, "upstream_pressure") for kind in ("static_seal", "gasket", "mechanical_seal", "poppet", "filter")),
        ("cylinder_wall", "internal_pressure"),
    ],
)
def test_a_vacuum_counts_by_its_size(kind, name):
    assert rated(kind, **{name: "-0.9 bar"}).fpmh == rated(kind, **{name: "0.9 bar"}).fpmh
    with pytest.raises(nswc11.InputError, match=name):
        rated(kind, **{name: "-1.1 bar"})


def test_leakage_into_a_vacuum_goes_with_absolute_pressures():
    into_vacuum = rated("poppet_leakage", upstream_pressure=0, downstream_pressure=-10)
    assert into_vacuum.fpmh == approx(rated("poppet_leakage", upstream_pressure=14.7, downstream_pressure=4.7).fpmh)


def test_a_wall_under_vacuum_may_buckle():
    assert "buckling" in rated("cylinder_wall", internal_pressure="-1 bar").warnings[0].text


@pytest.mark.parametrize(
    ("kind", "changes", "words"),
    [
        ("static_seal", {"contact_stress": None}, "C_H is left at 1"),
        ("static_seal", {"fluid": "water", "temperature": "5 °C"}, "nearest cell"),
        ("static_seal", {"contaminant_source": "gear pump", "rated_flow": 10}, "lowers the rate"),
        ("poppet", {"contaminant_source": "gear pump"}, "lowers the rate"),
        ("poppet", {"upstream_pressure": "3 bar", "fluid": "water"}, "50 psi or less"),
        ("poppet", {"seat_land_width": "2 mm"}, "spring's force"),
        ("dynamic_seal", {"surface_finish": "0.8 µm"}, "8 to 20"),
        ("dynamic_seal", {"sliding_speed": None, "speed": 1450}, "no design PV"),
        ("mechanical_seal", {"balanced": False}, "unbalanced"),
        ("compression_spring", {"wire_diameter": "3 mm"}, "thicker wire"),
        ("ball_bearing", {"axial_load": "600 N", "radial_factor": 0.56, "thrust_factor": 1.8}, "30 %"),
        ("pump_fluid_driver", {"filter_size": None}, "give filter_size"),
        ("motor_winding", {"voltage": 415, "rated_voltage": 400}, "only voltage_unbalance"),
        ("threaded_fastener", {"proof_strength": "970 MPa"}, "steel only"),
        ("threaded_fastener", {"grade": "SAE 5", "major_diameter": "#10-32"}, "next larger row"),
        ("shaft", {"shaft_finish": "ground"}, "backwards"),
        ("belt_drive", {"driven_pulley_diameter": "280 mm"}, "Figure 21.8"),
        ("chain_drive", {"speed": 700}, "160 ft/min"),
        ("chain_drive", {"sprocket_teeth": 13}, "15 to 25"),
        ("bolt", {"bolt_loading": None}, "office equipment"),
        ("pillow_block", {}, "not per million revolutions"),
    ],
)
def test_an_ordinary_part_gets_a_note_and_no_warning(kind, changes, words):
    result = rated(kind, **changes)
    assert not result.warnings
    assert any(words in note for note in result.notes)
