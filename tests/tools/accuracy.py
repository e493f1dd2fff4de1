#!/usr/bin/env python3
"""Errors on the simulated exams, ranges against the invasive SEVR, and how well a triangle stands for real contraction.

Usage: tests/tools/accuracy.py [DATA]    (needs `pip install numpy`; docs/validation.md describes DATA)
"""
import json
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

import numpy

ROOT = Path(__file__).resolve().parents[2]


def cli(*words):
    done = subprocess.run([ROOT / "build/bin/subendo-cli", *words, "--format", "json"], capture_output=True, check=True)
    return json.loads(done.stdout)


def contraction_share(time_s, ventricle_mmhg, beats, diastolic_mmhg):
    """The area under the rise from R to the aortic diastolic pressure, as a share of the triangle's."""
    shares = []
    for beat in beats[1:-1]:
        rise = numpy.interp(beat["r_s"] + numpy.arange(0, 0.3, 0.001), time_s, ventricle_mmhg)
        rise = rise[:numpy.argmax(rise >= diastolic_mmhg) + 1]
        shares.append(2 * (rise.mean() - rise[0]) / (rise[-1] - rise[0]))
    return numpy.median(shares)


def report_catheters(folder):
    pullback = numpy.loadtxt(folder / "X002.txt")
    recovery = numpy.loadtxt(folder / "recovery.csv", delimiter=",", skiprows=1)
    for name, time_s, ventricle_mmhg, words in (
            ("pullback", numpy.arange(len(pullback)) / 240, pullback[:, 7], ("X002.txt", "--rate", "240", "--ecg", "2")),
            ("recovery", recovery[:, 0], recovery[:, 3], ("recovery.csv", "--ecg", "ecg"))):
        results = cli("analyze", folder / f"{name}.json")["results"]
        beats = cli("landmarks", folder / words[0], *words[1:])["ecg"]
        share = contraction_share(time_s, ventricle_mmhg, beats, results["central_dbp_mmhg"]["value"])
        print(f"{name}: contraction fills {100 * share:.0f} % of its triangle")
        for key in ("sevr_invasive_pct", "sevr_new_pct", "lvdp_invasive_mmhg", "lvdp_mmhg"):
            print("  {} {:.1f} ({:.0f} to {:.0f})".format(key, results[key]["value"], *results[key]["range_95"]))


def main():
    data = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT.parent / "shared/data"
    errors = defaultdict(list)
    for folder in sorted((data / "simulated").iterdir()):
        truth = json.loads((folder / "truth.json").read_text())
        results = cli("analyze", folder / "exam.json")["results"]
        for key, expected in truth["expected"].items():
            errors[key].append(results[key]["value"] - expected)
        invasive_pct = truth["model"]["sevr_invasive_pct"]
        errors["new SEVR against the model's invasive one"].append(results["sevr_new_pct"]["value"] - invasive_pct)
        errors["top of its range against the same"].append(results["sevr_new_pct"]["range_95"][1] - invasive_pct)
        if (folder / "catheter.json").exists():
            found = cli("analyze", folder / "catheter.json")["results"]["sevr_invasive_pct"]["value"]
            errors["sevr_invasive_pct"].append(found - invasive_pct)
    for key, found in errors.items():
        print(f"{key:44} {min(found):+6.1f} to {max(found):+6.1f} in {len(found)} exams")
    report_catheters(data / "catheter")


if __name__ == "__main__":
    main()
