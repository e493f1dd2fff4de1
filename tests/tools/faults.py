#!/usr/bin/env python3
"""Plants faults in the simulated exams and counts how often each is named; then counts false alarms on real pulses.

Usage: tests/tools/faults.py [DATA]    (needs `pip install scipy pandas`; docs/validation.md describes DATA)
"""
import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy
import pandas
from scipy import signal

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT.parent / "shared/data"
SITES = ("carotid", "femoral", "brachial")
RANDOM = numpy.random.default_rng(1)


def cli(*words):
    done = subprocess.run([ROOT / "build/bin/subendo-cli", *words, "--format", "json"], capture_output=True, check=True)
    return json.loads(done.stdout)


def read(folder, recording):
    table = pandas.read_csv(folder / recording["file"]).interpolate(limit_direction="both")
    table = pandas.DataFrame({"time_s": table["time_s"], "p": table[recording["pulse"]], "e": table["ecg"]})
    table.attrs["r_s"] = [beat["r_s"] for beat in cli("landmarks", folder / recording["file"], "--ecg", "ecg")["ecg"]]
    return table


def butter(table, values, order, cutoff_hz, kind):
    return signal.lfilter(*signal.butter(order, cutoff_hz, kind, fs=1 / table.time_s.diff().mean()), values)


def filtered(order, cutoff_hz, kind):
    return lambda t: t.assign(p=butter(t, t.p - t.p.mean(), order, cutoff_hz, kind))


def clipped(low, high):
    def apply(t):
        smooth = butter(t, t.p - t.p[0], 2, 45, "low")
        noise = RANDOM.normal(0, 0.004 * numpy.ptp(smooth), len(t))
        return t.assign(p=numpy.clip(smooth, *numpy.quantile(smooth, [low, high])) + noise)
    return apply


def waves(t, *shapes):
    """Gaussians of (height, seconds after R, width) at every beat."""
    return sum(height * numpy.exp(-0.5 * ((t.time_s - r_s - at_s) / width_s) ** 2)
               for r_s in t.attrs["r_s"] for height, at_s, width_s in shapes)


def paced(t):
    spikes = numpy.zeros(len(t))
    spikes[numpy.searchsorted(t.time_s, numpy.array(t.attrs["r_s"]) - 0.055)] = 0.004 / t.time_s.diff().mean()
    return t.assign(e=butter(t, t.e + spikes, 2, 40, "low"))


def same(t):
    return t


# name: (warning, change to each recording, which recording serves for each site)
FAULTS = {
    "high-pass at 0.7 Hz": ("sensor_droop", filtered(1, 0.7, "high"), SITES),
    "high-pass at 0.3 Hz": ("sensor_droop", filtered(1, 0.3, "high"), SITES),
    "low-pass at 6 Hz": ("sensor_bandwidth", filtered(2, 6, "low"), SITES),
    "low-pass at 12 Hz": ("sensor_bandwidth", filtered(2, 12, "low"), SITES),
    "low-pass at 20 Hz": ("sensor_bandwidth", filtered(2, 20, "low"), SITES),
    "peaks clipped for 12 % of the time": ("clipped", clipped(0, 0.88), SITES),
    "troughs clipped for 12 % of the time": ("clipped", clipped(0.12, 1), SITES),
    "slurred wide QRS": ("wide_qrs", lambda t: t.assign(
        e=waves(t, (1, 0, 0.022), (0.7, -0.05, 0.02), (0.4, 0.04, 0.018), (-0.25, 0.27, 0.04))), SITES),
    "pacing through a 40 Hz filter": ("pacing", paced, SITES),
    "samples held at 50 Hz": ("held_samples", lambda t: t.assign(
        p=numpy.interp(numpy.floor(t.time_s * 50 + 1e-6) / 50, t.time_s, t.p)), SITES),
    "ECG clock 0.1 % fast": ("clock_drift", lambda t: t.assign(e=numpy.interp(t.time_s * 1.001, t.time_s, t.e)), SITES),
    "rate a quarter too high": ("wrong_rate", lambda t: t.assign(time_s=t.time_s / 1.25), SITES),
    "femoral and brachial swapped": ("sites_swapped", same, ("carotid", "brachial", "femoral")),
    "brachial labelled carotid": ("peripheral_shape", same, ("brachial",)),
}
CODES = {code for code, _, _ in FAULTS.values()}


def analyse(exam, tables):
    with tempfile.TemporaryDirectory() as folder:
        for number, table in enumerate(tables):
            table.to_csv(f"{folder}/{number}.csv", index=False)
        recordings = [{"site": SITES[n], "file": f"{n}.csv", "pulse": "p", "ecg": "e"} for n in range(len(tables))]
        Path(folder, "exam.json").write_text(json.dumps({**exam, "recordings": recordings}))
        return cli("analyze", f"{folder}/exam.json")


def codes_of(answer):
    return {warning["code"] for warning in answer["warnings"]}


def main():
    subjects = []
    for path in sorted([*DATA.glob("simulated/*/exam.json"), *DATA.glob("notches/*/exam.json")]):
        exam = json.loads(path.read_text())
        subjects.append((exam, {r["site"]: read(path.parent, r) for r in exam["recordings"]}, cli("analyze", path)))
    print(f"Of {len(subjects)} exams: named, still graded good, change in the new SEVR, clean value still in the range")
    for name, (code, change, sources) in FAULTS.items():
        answers = [(analyse(exam, [change(tables[site]) for site in sources]), clean["results"]["sevr_new_pct"]["value"])
                   for exam, tables, clean in subjects]
        pairs = [(a["results"]["sevr_new_pct"], clean) for a, clean in answers if "sevr_new_pct" in a["results"]]
        changes = [result["value"] - clean for result, clean in pairs] or [numpy.nan]
        print(f"{name:38} {sum(code in codes_of(a) for a, _ in answers):3}"
              f" {sum(a['quality']['grade'] == 'good' for a, _ in answers):3}   {min(changes):+5.0f} to {max(changes):+3.0f}"
              f"   {sum(r['range_95'][0] <= clean <= r['range_95'][1] for r, clean in pairs)} of {len(pairs)}")
    print("Unaltered:", sum(bool(codes_of(clean) & CODES) for _, _, clean in subjects), "with any of these warnings")
    for pattern in ("carotid-beats/*.json", "four-sites/*.json", "catheter/*.json", "pwdb/*.json"):
        for path in sorted(DATA.glob(pattern)):
            answer = cli("analyze", path)
            print(f"{str(path.relative_to(DATA)):38} {answer['quality']['grade']:5}", *sorted(codes_of(answer) & CODES))


if __name__ == "__main__":
    main()
