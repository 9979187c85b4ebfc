"""A value that is typed into the workbook reads as it would in a BOM's table."""

from datetime import time, timedelta

import pytest

from tests.edits.support import run
from tests.edits.test_judgements import V, typed
from tests.support import bom, modes, part
from tests.workbooks import Analyst


@pytest.mark.parametrize(
    ("value", "look", "hours"),
    [
        (time(1, 30), "h:mm", 1.5),
        (timedelta(hours=30), "[h]:mm", 30),
        (1200, '[>=1000]0" min";0', 20),
        ("-", "@", None),
    ],
)
def test_a_repair_time(tmp_path, value, look, hours):
    path = typed(bom(part("V", 10)), tmp_path, {"Time to repair [h]": value})
    with Analyst(path) as analyst:
        analyst.cell(V, "Time to repair [h]").number_format = look
    assert modes(run(bom(part("V", 10)), tmp_path, edits=path)[0])[V]["repair_hours"] == pytest.approx(hours)
