#!/usr/bin/env python3
"""How long `subendo-cli landmarks` takes as a whole process, beside wfdb's XQRS on samples that are already in memory.

Usage: tests/tools/landmark_speed.py [PROGRAM ...]    (needs `pip install wfdb`, and the recordings of docs/validation.md)

The contestants take turns, so that a busy moment of the machine hits them alike.
"""
import json
import statistics
import subprocess
import sys
import time
from pathlib import Path

import wfdb
from wfdb import processing

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT.parent / "shared/data"
PROGRAMS = [Path(name).resolve() for name in sys.argv[1:]] or [ROOT / "build/bin/subendo-cli"]


def milliseconds_of(action, *arguments, **options):
    start = time.perf_counter()
    action(*arguments, **options)
    return 1000 * (time.perf_counter() - start)


for check, rounds in [("ecg-beats", 3), ("pulse-beats", 40)]:
    times_ms = {}
    for case in json.loads((DATA / "checks" / f"{check}.json").read_text())["cases"]:
        for program in PROGRAMS * rounds:
            times_ms.setdefault(program, []).append(milliseconds_of(
                subprocess.run, [program, *case["args"], "--format", "json"], cwd=DATA, stdout=subprocess.DEVNULL, check=True))
        if check == "ecg-beats":
            record = wfdb.rdrecord(str(DATA / case["args"][1])[:-4])
            times_ms.setdefault("XQRS", []).append(
                milliseconds_of(processing.xqrs_detect, record.p_signal[:, 0], record.fs, verbose=False))
    for name, own in times_ms.items():
        print(f"{check:12} median {statistics.median(own):7.1f} ms, fastest {min(own):7.1f} ms  {name}")
