#!/usr/bin/env python3
"""Errors on the simulated exams, and what a filter in the sensor would do to the new SEVR.

Usage: tests/tools/accuracy.py [DATA]    (needs `pip install scipy pandas`; DATA defaults to ../shared/data)
"""
import json
import shutil
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

import pandas
from scipy import signal

ROOT = Path(__file__).resolve().parents[2]
SENSORS = {"12 Hz low-pass": (2, 12, "low"), "0.7 Hz high-pass": (1, 0.7, "high"), "0.1 Hz high-pass": (1, 0.1, "high")}


def analyse(path):
    done = subprocess.run([ROOT / "build/bin/subendo-cli", "analyze", path, "--format", "json"],
                          capture_output=True, check=True)
    answer = json.loads(done.stdout)
    return {key: result["value"] for key, result in answer["results"].items()}, answer["quality"]["grade"]


def through_sensor(folder, order, cutoff_hz, kind):
    """The exam with every pulse, but not the ECG, passed through a causal Butterworth filter."""
    with tempfile.TemporaryDirectory() as copy:
        shutil.copy(folder / "exam.json", copy)
        for path in folder.glob("*.csv"):
            table = pandas.read_csv(path)
            b, a = signal.butter(order, cutoff_hz, kind, fs=1 / table["time_s"].diff().median())
            for name in table.columns.difference(["time_s", "ecg"]):
                pulse = table[name].interpolate(limit_direction="both")
                filtered = signal.lfilter(b, a, pulse - pulse.mean())
                table[name] = pandas.Series(filtered).where(table[name].notna())
            table.to_csv(Path(copy) / path.name, index=False)
        return analyse(Path(copy) / "exam.json")


def main():
    data = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT.parent / "shared/data"
    errors = defaultdict(list)
    grades = defaultdict(Counter)
    for folder in sorted((data / "simulated").iterdir()):
        truth = json.loads((folder / "truth.json").read_text())
        values, grade = analyse(folder / "exam.json")
        grades["sevr_new_pct"][grade] += 1
        for key, expected in truth["expected"].items():
            errors[key].append(values[key] - expected)
        invasive_pct = truth["model"]["sevr_invasive_pct"]
        errors["new SEVR against the model's invasive one"].append(values["sevr_new_pct"] - invasive_pct)
        if (folder / "catheter.json").exists():
            errors["sevr_invasive_pct"].append(analyse(folder / "catheter.json")[0]["sevr_invasive_pct"] - invasive_pct)
        for name, sensor in SENSORS.items():
            filtered, grade = through_sensor(folder, *sensor)
            errors[name].append(filtered["sevr_new_pct"] - values["sevr_new_pct"])
            grades[name][grade] += 1
    for key, found in errors.items():
        print(f"{key:44} {min(found):+6.1f} to {max(found):+6.1f} in {len(found)} exams", dict(grades[key]) or "")


if __name__ == "__main__":
    main()
