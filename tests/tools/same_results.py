#!/usr/bin/env python3
"""Checks that two builds of subendo-cli give the same results on the demos, and open each other's databases.

Usage: tests/tools/same_results.py PROGRAM OTHER_PROGRAM
"""
import json
import subprocess
import sys
import tempfile
from pathlib import Path

DEMOS = sorted((Path(__file__).resolve().parents[2] / "resources/demo").glob("*.json"))
TOLERANCE = 1e-6


def ask(program, *words):
    return json.loads(subprocess.run([program, *words, "--format", "json"], check=True, stdout=subprocess.PIPE).stdout)


def largest_difference(a, b):
    """Relative, among the numbers. Everything else must be equal."""
    if isinstance(a, dict):
        assert a.keys() == b.keys(), (a.keys(), b.keys())
        return largest_difference(list(a.values()), [b[key] for key in a])
    if isinstance(a, list):
        assert len(a) == len(b), (a, b)
        return max(map(largest_difference, a, b), default=0)
    if isinstance(a, float) or isinstance(b, float):
        return abs(a - b) / max(1, abs(a))
    assert a == b, (a, b)
    return 0


programs = sys.argv[1:3]
worst = max(largest_difference(*(ask(program, "analyze", demo) for program in programs)) for demo in DEMOS)
print(f"Largest relative difference on {len(DEMOS)} demos: {worst:.1e}")
assert worst < TOLERANCE

for writer, reader in [programs, programs[::-1]]:
    with tempfile.TemporaryDirectory() as folder:
        for number, demo in enumerate(DEMOS):
            patient = ["--db", Path(folder, "病歴 è.sqlite"), "--patient", f"Müller {number}"]
            ask(writer, "import", demo, *patient)
            assert ask(reader, "history", *patient) == ask(writer, "history", *patient)
            assert ask(reader, "import", demo, *patient)["unchanged"], demo
        assert ask(reader, "verify", *patient[:2])["sound"]
print("Each opens and verifies the other's database.")
