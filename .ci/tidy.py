#!/usr/bin/env python3
"""Runs clang-tidy on every source file and test, on all cores, after a build.

A file that passed is skipped until it, a project header that it includes, its flags or the tools change.
"""
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "subendo-tidy"


def output_of(*command):
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout


def with_includes(path, seen):
    if path not in seen and path.exists():
        seen.add(path)
        for name in re.findall(r'^#include "(.+)"', path.read_text(), re.MULTILINE):
            with_includes(ROOT / name, seen)
    return seen


def flags_of(entry):
    """Include paths, definitions and the standard; GCC's precompiled headers mean nothing to Clang."""
    words = shlex.split(entry["command"])
    return [word for before, word in zip([""] + words, words)
            if word.startswith(("-I", "-D", "-std", "-isystem", "-fPIC")) or before == "-isystem"]


def check(name, flags, tools):
    content = [tools, name, *flags, *(path.read_text() for path in sorted(with_includes(ROOT / name, set())))]
    passed = CACHE / hashlib.sha256("\0".join(content).replace(str(ROOT), "").encode()).hexdigest()
    if passed.exists():
        return True
    done = subprocess.run(["clang-tidy", "--quiet", name, "--", *flags], cwd=ROOT, capture_output=True, text=True)
    if done.returncode:
        print(done.stdout or done.stderr, flush=True)
    else:
        passed.touch()
    return not done.returncode


def main():
    CACHE.mkdir(parents=True, exist_ok=True)
    tools = (output_of("clang-tidy", "--version") + output_of("dpkg-query", "-W", "g++", "qt6-base-dev")
             + "".join((ROOT / name).read_text() for name in output_of("git", "ls-files", "*.clang-tidy").split()))
    entries = {Path(e["file"]).resolve(): e for e in json.loads((ROOT / "build/compile_commands.json").read_text())}
    # The fuzz target is built only with Clang, so it borrows the flags of a test.
    fallback = entries[ROOT / "tests/support/checks.cpp"]
    names = sys.argv[1:] or output_of("git", "ls-files", "*.cpp").split()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda name: check(name, flags_of(entries.get(ROOT / name, fallback)), tools), names))
    print(f"clang-tidy: {sum(results)} of {len(results)} files are clean")
    sys.exit(not all(results))


if __name__ == "__main__":
    main()
