"""The BOM format. Users' files depend on these names: add to them freely, and never rename one."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from fmeca.bom.fields import (
    Count,
    Duration,
    ErrorFactor,
    FamilyList,
    FormList,
    Fraction,
    InputValue,
    Lines,
    NameList,
    OpenFraction,
    Quantity,
    Rank,
    Severity,
    Tally,
    Text,
    TextList,
    Time,
    YesNo,
    as_text,
)
from fmeca.bom.scales import Scales
from nswc11.inputs import Choice

FORMAT = 1

_METHOD = Choice("criticality_method", ("mil_std_1629a", "nswc11"), aliases={"MIL-STD-1629": "mil_std_1629a"})
_PAPER = Choice("paper", ("a4", "letter"), aliases={"US Letter": "letter"})
_RATIOS = Choice("mode_ratios", ("equal", "mil_hdbk_338b"))


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class Inherited(_Strict):
    """The analyst's judgements that pass down from an assembly to every mode below it."""

    severity: Severity | None = None
    end_effect: Text | None = None
    detection: Text | None = Field(None, description="How the operator learns of the failure.")
    detectability: Fraction | None = Field(None, description="d: the probability that the failure is detected.")
    provisions: Text | None = Field(None, description="Compensating provisions.")
    restoration: Text | None = Field(None, description="How the failure is repaired.")
    time_to_repair: Time | None = None
    redundancy_covers: YesNo | None = Field(None, description="False if it does its harm although a partner works.")
    test_interval: Duration | None = Field(None, description="The failure stays hidden until a test.")
    safety_hazard: YesNo | None = Field(None, description="Its effect is a hazard to safety: SH on the ECSS form.")
    severity_rank: Rank | None = Field(None, description="S of a design FMEA, 1 to 10.")
    occurrence_rank: Rank | None = Field(None, description="O of a design FMEA, 1 to 10.")
    detection_rank: Rank | None = Field(None, description="D of a design FMEA, 1 to 10.")


class Judgement(Inherited):
    """All that an analyst can say of many modes at once."""

    probability: Fraction | None = Field(None, description="β: the probability of the end effect, given the mode.")
    function: Text | None = None
    local_effect: Text | None = None
    next_effect: Text | None = None
    remarks: Text | None = None
    action: Text | None = Field(None, description="The recommended action.")
    action_owner: Text | None = None
    action_status: Text | None = None


class ModeEntry(Judgement):
    """Updates the built-in failure mode of this name, or adds one."""

    mode: Text = Field(min_length=1)
    ratio: Fraction | None = Field(None, description="α: the mode's share of the part's rate. 0 drops the mode.")
    causes: Lines | None = None
    data: dict[str, Text] = Field(default_factory=dict, description="Carried along, as columns of the worksheet.")


class EffectRule(Judgement):
    """Applies to every part and mode in the assembly that fits all of the selectors given."""

    type: TextList = Field(default_factory=list, description="Selects parts of these types.")
    mode: Text | None = Field(None, description="Selects parts' modes of this name.")
    leads_to: Text | None = Field(None, description="Selects all that leads to this failure mode of an assembly.")
    family: FamilyList = Field(default_factory=list, description="Selects parts of these families.")
    name_like: Text | None = Field(None, description="Selects by the name; * and ? are wildcards.")
    part_number_like: Text | None = Field(None, description="Selects by the part number; * and ? are wildcards.")
    column_like: Text | None = Field(None, description='Selects by a carried column: "Material = *steel*".')
    set_type: Text | None = Field(None, description="The type of the selected parts that have none.")
    inputs: dict[str, InputValue] = Field(default_factory=dict, description="For selected parts that lack them.")
    negligible: Text | None = Field(None, description="Why the selected parts that have no type are left out.")
    ratio: Fraction | None = Field(None, description="α of the selected modes. 0 drops them.")


class Observed(_Strict):
    """Experience in service, which updates a rate."""

    failures: Tally
    hours: Duration = Field(description="Operating time, summed over all units.")


class Requirements(_Strict):
    min_mtbf: Duration | None = None
    min_reliability: Fraction | None = Field(None, description="Over the mission.")
    min_availability: Fraction | None = Field(None, description="Inherent availability.")
    no_category_i_single_points: YesNo = False


class ItemPhase(_Strict):
    """How an item differs in one phase of the mission."""

    duty_cycle: Fraction | None = None
    conditions: dict[str, InputValue] = Field(default_factory=dict)
    inputs: dict[str, InputValue] = Field(default_factory=dict)


class Item(Inherited):
    """A part or an assembly."""

    id: Text | None = Field(None, description="Unique among siblings. Defaults to the part number, then the name.")
    part_number: Text | None = None
    name: Text | None = None
    type: Text | None = Field(None, description="A model of the catalogue. Without one an assembly is a plain sum.")
    suggested_type: Text | None = Field(None, description="Counts for nothing until it is moved to type.")
    quantity: Quantity = Field(1.0, description="In one unit of the parent.")
    unit: Text | None = Field(None, description="What the quantity counts, if not pieces. The rate is for one of it.")
    duty_cycle: Fraction = Field(1.0, description="The share of its parent's operating time in which it works.")
    conditions: dict[str, InputValue] = Field(default_factory=dict, description="Inputs for this item and all below.")
    inputs: dict[str, InputValue] = Field(default_factory=dict)
    factors: dict[str, Text] = Field(default_factory=dict, description="Replaces factors, by symbol.")
    base_rate: Text | None = Field(None, description="Replaces the model's base rate.")
    negligible: Text | None = Field(None, description="Why the part is left out on purpose.")
    required: Count | None = Field(None, description="How many of the quantity suffice.")
    children_required: Count | None = Field(None, description="How many of the children suffice.")
    standby: YesNo = Field(False, description="The spares are cold.")
    common_cause: Fraction | None = Field(None, description="The share of a member's rate that fails all members.")
    start_probability: Fraction | None = Field(None, description="The chance that a standby spare takes over.")
    dormant_ratio: Fraction | None = Field(None, description="A standby spare's waiting rate over its working rate.")
    in_series: YesNo = Field(False, description="It is no member of its parent's redundant group.")
    shared: Text | None = Field(None, description="Items of one such name are one physical thing.")
    error_factor: ErrorFactor | None = Field(None, description="The rate's 95th over its 50th percentile.")
    observed: Observed | None = None
    phases: dict[str, ItemPhase] = Field(default_factory=dict)
    function: Text | None = None
    next_effect: Text | None = None
    remarks: Text | None = None
    logistic_delay: Time | None = Field(None, description="The wait for spares and people. It passes down.")
    modes: list[ModeEntry] = Field(default_factory=list)
    only_listed_modes: YesNo = Field(False, description="Its listed modes share all its rate, without its type's.")
    effects: list[EffectRule] = Field(default_factory=list)
    requirements: Requirements | None = None
    data: dict[str, Text] = Field(default_factory=dict, description="Carried along. Only rules and estimates read it.")
    children: list[Item] = Field(default_factory=list)


class Phase(_Strict):
    name: Text = Field(min_length=1)
    duration: Duration
    conditions: dict[str, InputValue] = Field(default_factory=dict, description="These replace the top item's.")


class SparesPlan(_Strict):
    fleet: Count = Field(1, description="How many systems the stock serves.")
    period: Duration = Field(description="Operating time of each system between resupplies.")
    confidence: OpenFraction = Field(0.9, description="The probability of no shortage of a part over the period.")


class Revision(_Strict):
    revision: Text
    date: Text | None = None
    by: Text | None = None
    change: Text | None = None


class Project(_Strict):
    name: Text | None = None
    description: Text | None = None
    boundary: Text | None = Field(None, description="What the analysis takes in, and what it leaves out.")
    picture: Text | None = Field(None, description="A PNG or JPEG of the system, relative to this file.")
    organisation: Text | None = None
    document_number: Text | None = None
    revision: Text | None = None
    date: Text | None = None
    compiled_by: Text | None = None
    checked_by: Text | None = None
    approved_by: Text | None = None
    mission_time: Duration | None = Field(None, description="Defaults to the sum of the phases, or to 1000 h.")
    service_life: Duration | None = Field(None, description="Operating time over the equipment's life.")
    phases: list[Phase] = Field(default_factory=list)
    criticality_method: Annotated[Literal["mil_std_1629a", "nswc11"], BeforeValidator(_METHOD.parse)] = "mil_std_1629a"
    logistic_delay: Time | None = None
    spares: SparesPlan | None = None
    requirements: Requirements | None = None
    assumptions: TextList = Field(default_factory=list)
    revisions: list[Revision] = Field(default_factory=list, description="The analysis's own history.")
    estimate: YesNo = Field(False, description="Estimate the parts that have no type, from their descriptions.")
    mode_ratios: Annotated[Literal["equal", "mil_hdbk_338b"], BeforeValidator(_RATIOS.parse)] | None = Field(
        None, description="α of modes that have none. Equal shares if not given, unless estimate is on."
    )
    repair_in_mission: YesNo = Field(False, description="A failed member is repaired while the others run.")
    sheets: NameList = Field(default_factory=list, description="review, all, or names of sheets.")
    forms: FormList = Field(default_factory=list, description="Worksheets after a standard.")
    scales: Scales | None = None
    paper: Annotated[Literal["a4", "letter"], BeforeValidator(_PAPER.parse)] = "a4"

    @property
    def published_ratios(self) -> bool:
        return self.mode_ratios == "mil_hdbk_338b" if self.mode_ratios else self.estimate

    @property
    def chosen_sheets(self) -> list[str]:
        return self.sheets or ["review" if self.estimate else "all"]


class Bom(_Strict):
    """An equipment's bill of materials, with all that its analysis needs."""

    format: Annotated[Literal[1], BeforeValidator(lambda value: {"1": 1}.get(as_text(value), value))] = 1
    project: Project = Field(default_factory=lambda: Project.model_validate({}))
    library: TextList = Field(default_factory=list, description="Parts libraries, relative to this file.")
    system: Item
