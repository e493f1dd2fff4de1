#!/usr/bin/env python3
"""Subendo beside NeuroKit2 and wfdb, on the same labelled recordings and by the same scoring.

Usage: tests/tools/compare.py [DATA]    (needs `pip install neurokit2 wfdb`; docs/validation.md describes DATA)

Each detector runs as a process of its own that reads the record and prints the beats, so the times compare alike.
"""
import json
import statistics
import subprocess
import sys
import time
import warnings
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MATCH_S = 0.15
ECG_TOOLS = ["Subendo", "NeuroKit2", "wfdb XQRS", "wfdb GQRS"]


def detect(tool, header, kind, channel, with_onsets):
    """One of the other tools, with its default settings: a list of [time, onset or None] in seconds."""
    warnings.simplefilter("ignore")
    import wfdb

    record = wfdb.rdrecord(header[:-4])
    samples = record.p_signal[:, int(channel) - 1 if channel.isdigit() else record.sig_name.index(channel)]
    rate = record.fs
    onsets = None
    if tool == "NeuroKit2":
        import neurokit2 as nk

        if kind == "--pulse":
            peaks = nk.ppg_findpeaks(nk.ppg_clean(samples, rate), rate)["PPG_Peaks"]
        else:
            clean = nk.ecg_clean(samples, rate)
            peaks = nk.ecg_findpeaks(clean, rate)["ECG_R_Peaks"]
            if with_onsets:
                onsets = nk.ecg_delineate(clean, peaks, rate)[1]["ECG_R_Onsets"]
    else:
        from wfdb import processing

        xqrs = tool.endswith("XQRS")
        peaks = processing.xqrs_detect(samples, rate, verbose=False) if xqrs else processing.gqrs_detect(samples, rate)
    onsets = [None] * len(peaks) if onsets is None else [None if o != o else o / rate for o in onsets]
    return [[float(peak) / rate, onset] for peak, onset in zip(peaks, onsets)]


def run(tool, case, data, with_onsets):
    own = tool == "Subendo"
    command = ([ROOT / "build/bin/subendo-cli", *case["args"], "--format", "json"] if own
               else [sys.executable, __file__, "--detect", tool, *case["args"][1:], str(int(with_onsets))])
    start = time.perf_counter()
    done = subprocess.run(command, cwd=data, capture_output=True)
    elapsed_s = time.perf_counter() - start
    if done.returncode:
        print(f"    {tool} failed on {case['args'][1]}")
        return [], elapsed_s
    answer = json.loads(done.stdout)
    return [[b[case["key"]], b.get("qrs_onset_s")] for b in answer[case["list"]]] if own else answer, elapsed_s


def score(tool, cases, data, with_onsets):
    hits = labelled = extra = 0
    errors_ms, times_s = [], []
    for case in cases:
        truth = json.loads((data / case["labels"]).read_text())
        beats, elapsed_s = run(tool, case, data, with_onsets)
        times_s.append(elapsed_s)
        free = [b for b in beats if truth["beats"][0] - MATCH_S <= b[0] <= truth["beats"][-1] + MATCH_S]
        at = matched = 0
        for n, label in enumerate(truth["beats"]):
            while at + 1 < len(free) and abs(free[at + 1][0] - label) <= abs(free[at][0] - label):
                at += 1
            if at < len(free) and abs(free[at][0] - label) <= MATCH_S:
                if with_onsets and free[at][1] is not None:
                    errors_ms.append(1000 * (free[at][1] - truth["onsets"][n]))
                at, matched = at + 1, matched + 1
        hits, labelled = hits + matched, labelled + len(truth["beats"])
        extra += len(free) - matched if truth["complete"] else 0
    line = f"  {tool:10} F1 {200 * hits / (hits + labelled + extra):6.2f} % of {labelled} beats"
    if errors_ms:
        line += (f", onset {statistics.mean(errors_ms):+.1f} ± {statistics.stdev(errors_ms):.1f} ms"
                 f" for {100 * len(errors_ms) / labelled:.0f} %")
    print(line + f", {1000 * statistics.median(times_s):.0f} ms a record", flush=True)


def main():
    if sys.argv[1:2] == ["--detect"]:
        print(json.dumps(detect(*sys.argv[2:6], sys.argv[6] == "1")))
        return
    data = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT.parent / "shared/data"
    for check, tools in [("ecg-beats", ECG_TOOLS), ("qrs-onset", ECG_TOOLS), ("pulse-beats", ECG_TOOLS[:2])]:
        print(check)
        for tool in tools:
            score(tool, json.loads((data / "checks" / f"{check}.json").read_text())["cases"], data, check == "qrs-onset")


if __name__ == "__main__":
    main()
