"""The failure modes of chapter 23."""

from nswc11.common import SEALS, SPRINGS
from nswc11.modes import AssemblyMode, Mode, flagged

# fmt: off
AXLE = (
    Mode("Fatigue failure at stress raiser", causes=("Shock", "Vibration"), effect="The axle cracks, then breaks"),
    Mode("Bent axle", causes=("Bending load",), effect="The parts on the axle fail"),
    Mode("Unstable rotation", causes=("Vibration",), effect="The axle breaks by fatigue"),
    Mode("Uneven rotation", causes=("Loose mounting",), effect="The parts on the axle fail"),
)
BOLT = (
    Mode("Loose bolt", causes=("Too little preload", "Shock", "Vibration"),
         effect="The joint moves or leaks, and fatigue follows"),
    Mode("Plastic deformation", causes=("Overload", "Too much bearing pressure"), effect="The bolt parts in tension"),
    Mode("Sheared bolt", mechanisms=("Fatigue",), causes=("Repeated load", "Vibration"),
         effect="The clamping force is lost"),
    Mode("Stripped threads", causes=("Too much preload",), effect="The bolt gives way in time"),
)
BUSHING = (
    Mode("Loose on shaft", causes=("Vibration",), effect="The connection has play"),
    Mode("Corrosion", causes=("Ill-matched materials or fluid",), effect="The shaft is damaged"),
    Mode("Structural failure", causes=("Misalignment", "Overload"), effect="The bushing breaks up"),
    Mode("Damaged set screw", causes=("Overtightening",), effect="The bushing is no longer held",
         suits=flagged("held_by_set_screw")),
    Mode("Loss of radial or axial movement", causes=("Lubricant lost",),
         effect="The bushing binds"),
)
CAM = (
    Mode("Cam follower error", causes=("Steep pressure angle", "High torque as the follower accelerates"),
         effect="The motion is inaccurate"),
    Mode("Drive speed fluctuation", causes=("Varying load", "Backlash"), effect="Fast wear and inaccurate motion"),
    Mode("Loose shaft-cam contact", causes=("Loose shaft pin",), effect="The motion stops"),
    Mode("Worn cam-follower contact", causes=("Overload", "Binding"),
         effect="The motion is inaccurate and the follower lifts off"),
    Mode("Cam or follower fracture", causes=("Overload",), effect="The follower leaves the cam"),
)
FITTING = (
    Mode("Fluid seepage", causes=("Damaged sleeve, ferrule or O-ring", "Wrong assembly"),
         effect="The fitting weeps, then fails"),
    Mode("Fractured plastic housing", causes=("Shock", "Vibration"), effect="The fitting no longer holds fluid",
         violent=True, suits=flagged("plastic_body")),
    Mode("Leakage", causes=("Fluid attacks the material",), effect="Debris enters the fluid; the fitting fails"),
    Mode("Damaged flare joint", causes=("Wrong torque at assembly",), effect="Fluid escapes",
         suits=lambda values, _: values.get("flared", values.get("fitting_type") != "quick_disconnect")),
    Mode("Damaged seal", causes=("Fluid too hot",), effect="Fluid escapes"),
)
FROM_FITTING_SEAL = (AssemblyMode("Damaged seal", effect="Fluid escapes", types=SEALS),)
FLYWHEEL = (
    Mode("Flywheel loosened from shaft", causes=("Broken hub connection",), effect="Stored energy escapes unchecked",
         violent=True),
    Mode("Flywheel fracture", causes=("Centrifugal stress",), effect="The wheel bursts and throws its pieces",
         violent=True),
    Mode("System vibration", causes=("Unbalance",), effect="Shaft and bearings are damaged"),
)
HINGE = (
    Mode("Bent pin", causes=("Overload",), effect="The hinge no longer swings true"),
    Mode("Weak spring", causes=("Shock",), effect="The hinge does not return", suits=flagged("sprung")),
    Mode("Damaged plating", causes=("Corrosion",), effect="The hinge fails in time"),
    Mode("Noisy hinge", causes=("Dirt", "Bent pin", "Lubricant lost"), effect="The hinge fails in time"),
    Mode("Jammed hinge", causes=("Overload", "Damaged pin"), effect="The hinge does not move"),
)
FROM_HINGE_SPRING = (AssemblyMode("Weak spring", effect="The hinge does not return", types=SPRINGS),)
_KEY_OR_PIN = (
    Mode("Sheared pin or key", causes=("Overload", "Part loose on its shaft"),
         effect="The parts that it joined no longer move together"),
    Mode("Loose pin or key", causes=("Enlarged hole or keyway",), effect="The part is loose on its shaft"),
)
KEY = (*_KEY_OR_PIN, Mode("Damaged keyway", causes=("Too much axial load",), effect="The part slides along its shaft"))
PIN = (*_KEY_OR_PIN, Mode("Damaged pin", causes=("Shock", "Vibration"), effect="The part is out of line"))
PILLOW_BLOCK = (
    Mode("Worn bearing race", causes=("Too much side load", "Misalignment"), effect="The shaft vibrates"),
    Mode("Bearing seizure", causes=("Lubricant lost", "Overspeed", "Heat"), effect="The shaft stops"),
    Mode("Loss of lubricant", causes=("Leaking seal",), effect="The bearing wears"),
    Mode("Damaged housing", causes=("Shock", "Vibration"), effect="The shaft loses its support"),
    Mode("Loose shaft coupling", causes=("Loose set screw",), effect="The shaft wears early"),
)
POWER_SCREW = (
    Mode("Screw bonded to nut", causes=("Lubricant lost", "Too much contact pressure"), effect="The load is stuck"),
    Mode("Scored screw shaft", causes=("Misalignment",), effect="The screw fails in time"),
    Mode("Fractured nut", causes=("Pressure and speed too high together",), effect="The screw no longer drives"),
    Mode("Worn screw threads", causes=("Dirt", "Load"), effect="The motion is unsteady"),
)
RIVET = (
    Mode("Rivet shear", causes=("Too much shear load",), effect="The other rivets take more load"),
    Mode("Rivet crushing", causes=("Too much bearing pressure",), effect="The joint loosens"),
    Mode("Plate edge tearing", causes=("Stress raiser at a hole near the edge",), effect="The rivet pulls free"),
    Mode("Plate shear-out", causes=("Too little plate between hole and edge",), effect="The rivet pulls free"),
    Mode("Tearing between rivets", causes=("Cracks from holes that are close or out of round",),
         effect="The plate parts along the row"),
    Mode("Plate tensile failure", causes=("Too much tension in the plate",), effect="The plate parts"),
    Mode("Plate crushing", causes=("Too much bearing pressure",), effect="The holes stretch and the joint loosens"),
)
_SLIP = "The hub no longer follows the shaft"
SETSCREW = (
    Mode("Axial motion of collar or hub", causes=("Shock or vibration loosens the screw",), effect=_SLIP),
    Mode("Rotary motion of collar or hub", causes=("Shock or vibration loosens the screw",), effect=_SLIP),
    Mode("Damaged setscrew", causes=("Wrong torque at assembly", "Corrosion"), effect=_SLIP),
)
WIRE_ROPE = (
    Mode("Breakage", causes=("Snatch loads on starting or stopping",), effect="The load falls"),
    Mode("Fatigue failure", causes=("Small sheave", "Vibration", "Wrong installation", "Lubricant lost"),
         effect="The load falls"),
    Mode("Wire crushing", causes=("Outside pressure",), effect="The strands lock and the rope runs unevenly"),
    Mode("Damaged rope", causes=("Sheave out of line",), effect="The rope wears fast and fails early"),
)
# fmt: on
