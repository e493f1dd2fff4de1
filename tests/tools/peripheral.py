#!/usr/bin/env python3
"""The error of central pressure from the arm, on the recordings that have something to compare with."""
import json
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT.parent / "shared/data"
PAIRS = {"central_sbp_from_peripheral_mmhg": "central_sbp_mmhg", "central_pp_from_peripheral_mmhg": "central_pp_mmhg",
         "sevr_old_from_peripheral_pct": "sevr_old_pct"}


def results(path, change=lambda exam: None):
    exam = json.loads(path.read_text())
    change(exam)
    for recording in exam["recordings"]:
        recording["file"] = str(path.parent / recording["file"])
    with tempfile.NamedTemporaryFile("w", suffix=".json") as file:
        json.dump(exam, file)
        file.flush()
        done = subprocess.run([ROOT / "build/bin/subendo-cli", "analyze", file.name, "--format", "json"], capture_output=True, check=True)
    return json.loads(done.stdout)["results"]


def aorta_of(file):
    return lambda exam: exam.update(cuff={}, recordings=[{"site": "aorta", "file": file, "pulse": "aorta", "unit": "mmHg"}])


def cases():
    """A name, the arm's results, and the reference's."""
    known = json.loads((DATA / "checks/goals/peripheral.json").read_text())["cases"]
    for case in known:
        name = Path(case["args"][1]).stem
        carotid = results(DATA / "simulated" / name / "exam.json")
        yield f"simulated {name}, carotid", results(DATA / case["args"][1]), carotid
        yield f"simulated {name}, aorta", carotid, {"central_sbp_mmhg": {"value": next(iter(case["expect"].values()))[0]}}
    for path in sorted((DATA / "pwdb").glob("*.json")):
        yield f"{path.stem}, aorta", results(path), results(path, aorta_of(path.stem + ".csv"))
    four = DATA / "four-sites/exam.json"
    yield "four-sites brachial, carotid", results(four), results(four)
    yield "four-sites radial, carotid", results(four, lambda exam: exam["recordings"].pop(2)), results(four)
    yield "catheter radial, aorta", results(DATA / "catheter/X014.json"), results(DATA / "catheter/X006.json")


print(f"{'estimate minus reference':36}{'SBP':>18}{'PP':>18}{'old SEVR':>18}   (* outside the range)")
for title, arm, reference in cases():
    cells = []
    for key, other in PAIRS.items():
        if key in arm and other in reference:
            truth, (low, high) = reference[other]["value"], arm[key]["range_95"]
            cells.append(f"{arm[key]['value'] - truth:+.1f} of {truth:.0f}{' ' if low <= truth <= high else '*'}".rjust(18))
    print(f"{title:36}", *cells, sep="")
