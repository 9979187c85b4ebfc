"""What the scripts need to draw the tree, the worksheet, and the panel of an item or a mode."""

from __future__ import annotations

from fmeca.analysis.frames import column
from fmeca.analysis.result import Analysis
from fmeca.package import fields as shared
from fmeca.package.ranges import rounded
from fmeca.package.table import Field, Table

_ENDS = ("own_fpmh_low", "own_fpmh_high", "band_low", "band_high")
_ITEM_FIELDS = (
    *(
        Field("path", "Item"),
        shared.REF,
        shared.NAME,
        shared.PART_NUMBER,
        Field("depth", "Depth"),
        Field("type", "Type"),
    ),
    *(Field("status", "Status"), Field("negligible", "Left out because"), Field("source", "Source")),
    *(Field("quantity", "Quantity", "count"), Field("unit", "Unit"), Field("overridden", "Overridden")),
    *(Field("total_quantity", "Units in the system", "count"), Field("duty_cycle", "Duty cycle", "figure")),
    *(Field(key, key, "figure") for key in ("own_fpmh", "unit_fpmh", "own_total_fpmh", "total_fpmh")),
    *(Field("share", "Share", "share"), Field("unrated_parts", "Unrated parts")),
    *(Field(key, key, "flag") for key in ("lower_bound", "estimated", "implausible")),
    *(Field(key, key, "figure") for key in _ENDS),
    *(Field("rate_basis", "Basis"), Field("band_source", "Source of the band")),
)
_MODE_FIELDS = (
    *(shared.ITEM, Field("slug", "Mode ID"), shared.REF, shared.MODE, Field("function", "Function"), shared.PHASE),
    *(Field("mechanisms", "Mechanisms"), Field("causes", "Causes"), Field("local_effect", "Local effect")),
    *(Field("next_effect", "Next higher effect"), shared.END_EFFECT, shared.SEVERITY),
    *(shared.DETECTION, shared.PROVISIONS, shared.RESTORATION, Field("time_to_repair", "Time to repair")),
    *(Field("ratio", "Mode ratio α", "figure"), Field("ratio_basis", "α is")),
    *(Field("probability", "Effect probability β", "figure"), Field("detectability", "Detectability d", "figure")),
    *(shared.FPMH, Field("level", "Probability level", missing="none"), shared.CRITICALITY, shared.ITEM_CRITICALITY),
    Field("end_effect_probability", "Probability of the end effect", "figure"),
    *(Field("single_point", "Single point", "flag"), Field("open", "Open", "flag"), shared.REMARKS),
    *(Field("action", "Recommended action"), Field("action_owner", "Owner"), Field("action_status", "Status")),
)
_CALCULATION_FIELDS = (
    *(Field(key, key) for key in ("item", "phase", "kind", "name", "symbol", "typed", "unit", "origin", "source")),
    Field("value", "value", "figure"),
)
_MESSAGE_FIELDS = tuple(Field(key, key) for key in ("level", "item", "text"))


def tables(analysis: Analysis) -> dict[str, Table]:
    """The modes come gravest first. A mode's id is its item's path and then its slug."""
    modes, lines = analysis.modes, analysis.calculations
    slugs = [name[len(path) :] for name, path in zip(column(modes, "id"), column(modes, "item"), strict=True)]
    modes = modes.assign(slug=slugs, open=modes.index.isin(analysis.open_severe_modes.index))
    units = {
        unit: unit.replace("**2", "²").replace("**3", "³").replace("degF", "°F").replace("degC", "°C")
        for unit in lines["unit"].unique()
    }
    return {
        "items": Table(analysis.items.assign(**{key: analysis.items[key].map(rounded) for key in _ENDS}), _ITEM_FIELDS),
        "modes": Table(modes.sort_values(["severity_order", "rank"], kind="stable"), _MODE_FIELDS),
        "messages": Table(analysis.messages, _MESSAGE_FIELDS),
        "calculations": Table(lines.assign(unit=lines["unit"].map(units)), _CALCULATION_FIELDS),
    }
