"""The time of --estimate on a raw export, beside that of a typed BOM: python benchmarks/estimate.py [PARTS]"""

from __future__ import annotations

import csv
import os
import subprocess
import sys
import tempfile
from itertools import cycle, islice
from pathlib import Path

HERE = Path(__file__).parent
SKID = HERE.parent / "sample_boms" / "pump_skid_export.csv"
PARTS_IN_A_GROUP, RUNS = 25, 3


def write_export(parts: int, path: Path) -> None:
    """The sample skid's parts over and over, each with a description of its own, so that no cache can answer it."""
    with SKID.open(encoding="utf-8", newline="") as file:
        bought = [row for row in csv.DictReader(file) if row["Source"] == "Buy"]
    with path.open("w", encoding="utf-8", newline="") as file:
        table = csv.writer(file)
        table.writerows([("Level", "Item", "Description", "Qty", "UM"), (0, "PLANT", "PLANT", 1, "EA")])
        for number, row in enumerate(islice(cycle(bought), parts)):
            if number % PARTS_IN_A_GROUP == 0:
                table.writerow((1, f"G{number}", f"GROUP {number}", 1, "EA"))
            table.writerow((2, f"P{number}", f"{row['Description']} TYPE Q{number}Q", row["Qty"], row["UM"]))


def cpu_seconds(*arguments: object) -> float:
    """The least of several runs of the whole command."""
    times = []
    for _ in range(RUNS):
        before = os.times()
        subprocess.run([sys.executable, "-m", "fmeca", "run", *map(str, arguments)], check=True, capture_output=True)
        after = os.times()
        times.append(after.children_user + after.children_system - before.children_user - before.children_system)
    return min(times)


def main(parts: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        export, typed = folder / "export.csv", folder / "typed.yaml"
        write_export(parts, export)
        subprocess.run([sys.executable, HERE / "plants.py", str(parts), typed], check=True)
        for formats in ("json", "xlsx,html"):
            options = ("--format", formats, "--sheets", "review", "-o", folder / "reports")
            plain, estimated = cpu_seconds(typed, *options), cpu_seconds(export, "--estimate", *options)
            print(f"{formats}: typed {plain:.1f} s, estimated {estimated:.1f} s, ratio {estimated / plain:.2f}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 5000)
