"""Rows of MIL-HDBK-217F Notice 2, Appendix A (parts count), in failures per million hours, before the quality factor.

They were copied from an open transcription, not from the printed handbook.
"""

from generic_parts.rows import ANY, Row

DOCUMENT = "MIL-HDBK-217F"
ENVIRONMENTS = {
    "ground_benign": "GB",
    "ground_fixed": "GF",
    "ground_mobile": "GM",
    "naval_sheltered": "NS",
    "naval_unsheltered": "NU",
    "airborne_inhabited_cargo": "AIC",
    "airborne_inhabited_fighter": "AIF",
    "airborne_uninhabited_cargo": "AUC",
    "airborne_uninhabited_fighter": "AUF",
    "airborne_rotary_winged": "ARW",
    "space_flight": "SF",
    "missile_flight": "MF",
    "missile_launch": "ML",
    "cannon_launch": "CL",
}
USUAL_ENVIRONMENT = "ground_fixed"


def _row(part: str, printed: str) -> Row:
    """A figure for each environment, in their order; a dash where the handbook has none."""
    rates = {name: float(cell) for name, cell in zip(ENVIRONMENTS, printed.split(), strict=True) if cell != "-"}
    return Row(DOCUMENT, "Appendix A", part, hourly={ANY: rates[USUAL_ENVIRONMENT]}, by_environment=rates)


TRANSFORMER = _row("Transformer, power", ".053 .36 .77 .3 1 .44 .58 .6 .77 1.7 .026 .83 2.5 37")
INDUCTOR = _row(
    "Coil, fixed inductor or choke",
    ".000032 .00022 .00047 .00018 .00063 .00027 .00036 .00037 .00047 .0011 .00002 .00051 .0015 .022",
)
MOTOR = _row("Motor, general", "6.9 6.8 8.3 6.8 8.3 13 13 30 30 13 6.9 - - -")
SERVO_MOTOR = _row("Motor, servo", "5.4 5.4 6.5 5.4 6.5 10 10 23 23 10 5.4 6.5 10 5.4")
STEPPER_MOTOR = _row("Motor, stepper", "1.2 1.2 1.4 1.2 1.4 2.3 2.3 5.3 5.3 2.3 1.2 1.4 2.3 1.2")
RESOLVER = _row("Resolver", ".047 .11 .7 .37 1 .28 .43 1.7 2.6 1.8 .023 .81 2.6 -")
RELAY = _row("Relay, general purpose", ".049 .12 1 .5 1.9 .6 .77 1.3 1.4 3.9 .025 1.7 5.7 -")
CONTACTOR = _row("Relay, contactor, high current", ".049 .12 1 .5 1.9 .6 .77 1.3 1.4 3.9 .025 1.7 5.7 -")
SOLID_STATE_RELAY = _row("Relay, solid state", ".029 .087 .35 .17 .49 .35 .55 .61 .93 .67 .012 .35 .96 17")
LIMIT_SWITCH = _row("Switch, limit", "4.3 13 77 34 120 43 77 56 95 200 2.2 110 290 5200")
PUSH_BUTTON = _row("Switch, pushbutton", ".1 .3 1.8 .8 2.9 1 1.8 1.3 2.2 4.6 .05 2.5 6.7 120")
REED_SWITCH = _row("Switch, reed", ".001 .003 .018 .008 .029 .01 .018 .013 .022 .046 .0005 .025 .067 1.2")
ROTARY_SWITCH = _row("Switch, rotary", ".11 .33 2 .88 3.2 1.1 2 1.4 2.4 5.1 .055 2.8 7.4 130")
SENSITIVE_SWITCH = _row("Switch, sensitive", ".49 1.5 8.8 3.9 14 4.9 8.8 6.4 11 23 .25 12 33 590")
THERMAL_SWITCH = _row("Switch, thermal", ".031 .093 .56 .25 .9 .31 .56 .4 .68 1.4 .015 .77 2.1 37")
TOGGLE_SWITCH = _row("Switch, toggle", ".1 .3 1.8 .8 2.9 1 1.8 1.3 2.2 4.6 .05 2.5 6.7 120")
CIRCUIT_BREAKER = _row("Circuit breaker", ".68 1.4 10 5.4 18 4.8 6.1 7.5 8.2 31 .34 17 45 -")
CONNECTOR = _row("Connector, rectangular", ".05 .06 .52 .3 .84 .23 .38 .75 1.1 1.4 .025 .65 2 29")
BOARD = _row("Circuit board, plated through hole", ".022 .045 .16 .11 .29 .11 .18 .36 .62 .42 .011 .22 .6 11")
CRIMP = _row("Connection, crimp", ".00026 .00052 .0018 .001 .0029 .001 .0016 .0016 .0021 .0042 .00013 .0023 .0062 .11")
TERMINAL_BLOCK = _row("Connection, terminal block", ".062 .12 .43 .25 .68 .25 .37 .37 .5 .99 .031 .56 1.5 26")
PANEL_METER = _row("Panel meter, AC ammeter or voltmeter", ".15 .61 3.8 1.8 5.4 4.3 6.4 8.9 11 9.2 .17 9.2 - -")
CRYSTAL = _row("Quartz crystal", ".032 .096 .32 .19 .51 .38 .54 .7 .9 .74 .016 .42 1 16")
LAMP = _row("Lamp, incandescent, AC", "3.9 7.8 12 12 16 16 16 19 23 19 2.7 16 23 100")
CERAMIC_FILTER = _row("Electronic filter, ceramic-ferrite", ".022 .044 .13 .088 .2 .15 .2 .24 .29 .24 .018 .15 .33 2.6")
LC_FILTER = _row("Electronic filter, discrete LC", ".12 .24 .72 .48 1.1 .84 1.1 1.3 1.6 1.3 .096 .84 1.8 14")
FUSE = _row("Fuse", ".01 .02 .08 .05 .11 .09 .12 .15 .18 .16 .009 .1 .21 2.3")
