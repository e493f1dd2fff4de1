#!/usr/bin/env python3
"""Runs clang-tidy on every source file and test, on all cores, after a build.

Most of its time goes into Qt's headers, so the files that the build compiles as one are checked as one too. They are
pasted together, not included, because some checks look only at the main file. A group that passed is skipped until its
files, a project header that they include, its flags or the tools change.
"""
import bisect
import hashlib
import itertools
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "subendo-tidy"
PASTED = ROOT / "build/tidy"
INCLUDE = re.compile(r'^#include "(.+)"', re.MULTILINE)
MOC_OUTPUT = re.compile(r'^#include "moc_\w+\.cpp"', re.MULTILINE)
# Any analyzer check sets off the search along paths, which takes most of the time and whose checks are not enabled.
WITHOUT_PATH_SEARCH = ["-Xclang", "-analyzer-config", "-Xclang", "max-nodes=1"]


def output_of(*command):
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout


def with_includes(path, seen):
    if path not in seen and path.exists():
        seen.add(path)
        for name in INCLUDE.findall(path.read_text()):
            with_includes(ROOT / name, seen)
    return seen


def flags_of(entry):
    """Include paths, definitions and the standard."""
    words = shlex.split(entry["command"])
    return [word for before, word in zip([""] + words, words)
            if word.startswith(("-I", "-D", "-std", "-isystem", "-fPIC")) or before == "-isystem"]


def groups():
    """Each tracked source once, with its neighbours in the build and their flags."""
    left = {ROOT / name for name in output_of("git", "ls-files", "*.cpp").split()}
    for entry in json.loads((ROOT / "build/compile_commands.json").read_text()):
        unit = Path(entry["file"])
        members = map(Path, INCLUDE.findall(unit.read_text())) if unit.parent.name == "Unity" else [unit]
        if paths := sorted(left & {path.resolve() for path in members}):
            left -= set(paths)
            yield paths, flags_of(entry)
        if "subendo_checks.dir" in entry["command"]:
            test_flags = flags_of(entry)
    # The fuzz target is built only with Clang.
    yield from (([path], test_flags) for path in sorted(left))


def check(paths, flags, tools):
    """What clang-tidy objects to; empty if nothing."""
    used = set()
    for path in paths:
        with_includes(path, used)
    content = [tools, *map(str, paths), *flags, *(path.read_text() for path in sorted(used))]
    key = hashlib.sha256("\0".join(content).replace(str(ROOT), "").encode()).hexdigest()
    if (CACHE / key).exists():
        return ""
    texts = [MOC_OUTPUT.sub("", path.read_text()) for path in paths]
    pasted = PASTED / f"{key[:12]}.cpp"
    pasted.write_text("".join(texts))
    done = subprocess.run(["clang-tidy", "--quiet", pasted, "--", *flags, *WITHOUT_PATH_SEARCH], cwd=ROOT,
                          capture_output=True, text=True)
    pasted.unlink()
    if not done.returncode:
        (CACHE / key).touch()
        return ""
    starts = [0, *itertools.accumulate(text.count("\n") for text in texts)]

    def origin(match):
        index = min(bisect.bisect_left(starts, int(match[1])), len(paths)) - 1
        return f"{paths[index].relative_to(ROOT)}:{int(match[1]) - starts[index]}"

    return re.sub(re.escape(str(pasted)) + r":(\d+)", origin, done.stdout or done.stderr or "clang-tidy failed")


def main():
    CACHE.mkdir(parents=True, exist_ok=True)
    PASTED.mkdir(exist_ok=True)
    tools = (output_of("clang-tidy", "--version") + output_of("dpkg-query", "-W", "g++", "qt6-base-dev")
             + (ROOT / ".clang-tidy").read_text())
    largest_first = sorted(groups(), key=lambda group: -sum(path.stat().st_size for path in group[0]))
    total = sum(len(paths) for paths, _ in largest_first)
    checked = 0
    failed = False
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        jobs = {pool.submit(check, paths, flags, tools): paths for paths, flags in largest_first}
        for job in as_completed(jobs):
            checked += len(jobs[job])
            failed = failed or bool(job.result())
            print(f"{job.result()}clang-tidy: {checked} of {total} files checked", flush=True)
    sys.exit(failed)


if __name__ == "__main__":
    main()
