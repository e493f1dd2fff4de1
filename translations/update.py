#!/usr/bin/env python3
"""Brings the .ts files up to date with the source, for translating in Qt Linguist.

With --check it changes nothing, and fails if a string is untranslated, obsolete or has lost a placeholder.
"""
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]


def update(path):
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    # lupdate remarks that Text is no QObject, which it need not be.
    subprocess.run([lupdate, "-locations", "none", "-no-obsolete", "-I", ".", "core", "ui", "app", "-ts", path],
                   cwd=ROOT, check=True, capture_output=True)


def messages(path):
    return {(context.findtext("name"), message.findtext("source")): message.find("translation")
            for context in ElementTree.parse(path).iter("context") for message in context.iter("message")}


def problems_of(path):
    with tempfile.TemporaryDirectory() as folder:
        fresh = shutil.copy(path, folder)
        update(fresh)
        needed = messages(fresh)
    yield from (f"obsolete: {source}" for _, source in messages(path).keys() - needed.keys())
    for (context, source), translation in needed.items():
        if context != "subendo::Text":
            yield f"not made with Text::tr: {source}"
        elif translation.get("type") or not translation.text:
            yield f"untranslated: {source}"
        elif sorted(re.findall(r"%\d", source)) != sorted(re.findall(r"%\d", translation.text)):
            yield f"placeholders differ: {source}"


def main():
    for path in sorted((ROOT / "translations").glob("*.ts")):
        if "--check" not in sys.argv:
            update(path)
        elif problems := list(problems_of(path)):
            sys.exit("\n".join(f"{path.name}: {problem}" for problem in problems))
        print(f"{path.name}: {len(messages(path))} strings")


if __name__ == "__main__":
    main()
