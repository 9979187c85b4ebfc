"""The few lines that a run prints."""

from __future__ import annotations

from fmeca.analysis.frames import column, records
from fmeca.analysis.result import Analysis
from fmeca.cli.console import say, say_table
from fmeca.package.text import counted, figure, percent
from fmeca.writers.headlines import coverage, headlines, requirement_rows

_MOST_LINES = 5
_MOST_TO_REFINE = 10


def show_summary(analysis: Analysis) -> None:
    say(analysis.title, bold=True)
    rows = [(name, f"{value} ({remark})" if remark else value) for name, value, remark in headlines(analysis)]
    modes = f"{len(analysis.modes):,}; open in category I or II: {len(analysis.open_severe_modes):,}"
    if lacking := len(analysis.incomplete):
        modes += f"; lacking a severity, end effect or detection: {lacking:,}"
    rows += [("Parts", coverage(analysis)), ("Failure modes", modes)]
    if short := len(analysis.short_lives):
        rows.append(("Wear out", f"{counted(short, 'part')} within {figure(analysis.service_hours)} h"))
    say_table((), rows)
    if top := list(records(analysis.contributors.head(_MOST_LINES))):
        say()
        lines = (
            (item["path"], item["label"], figure(item["own_total_fpmh"]), percent(item["own_share"])) for item in top
        )
        say_table(("Largest contributors", "", "FPMH", "share"), lines, right=(2, 3))
    if analysis.system.estimated_parts and len(analysis.refine):
        say()
        groups = (
            (group["what"], f"{len(group['items']):,}", percent(group["share_of_spread"]), group["needs"])
            for group in records(analysis.refine.head(_MOST_TO_REFINE))
        )
        say_table(("Describe these next", "items", "of the spread", "needs"), groups, right=(1, 2))
    if analysis.sensitivity is not None and len(analysis.sensitivity):
        say()
        say_table(("What to change",), ((words,) for words in column(analysis.sensitivity.head(_MOST_LINES), "words")))
    if checks := list(requirement_rows(analysis, "≤ ")):
        say()
        verdicts = (
            (
                check["title"],
                check["item"],
                check["required"],
                check["achieved"],
                check["margin"],
                check["verdict"].upper(),
            )
            for check in checks
        )
        say_table(("Requirement", "of", "required", "achieved", "margin", ""), verdicts, right=(2, 3, 4))
