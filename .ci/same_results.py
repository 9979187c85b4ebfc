"""Checks that two folders of results give the same rates and verdicts."""

import json
import math
import sys
from pathlib import Path

first, second = map(Path, sys.argv[1:])
names = sorted(path.name for path in first.glob("*.fmeca.json"))
assert names, f"{first} has no results"
for name in names:
    ours, theirs = (json.loads((folder / name).read_text(encoding="utf-8")) for folder in (first, second))
    assert ours["requirements_met"] == theirs["requirements_met"], name
    for one, other in zip(ours["modes"], theirs["modes"], strict=True):
        assert (one["id"], one["severity"]) == (other["id"], other["severity"]), name
        assert math.isclose(one["fpmh"] or 0, other["fpmh"] or 0, rel_tol=1e-9), f"{name}: {one['id']}"
print(f"{len(names)} results agree.")
