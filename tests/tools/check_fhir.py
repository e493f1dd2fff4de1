#!/usr/bin/env python3
"""Checks the FHIR bundles of every demo, draft and anonymous, and of a signed exam, with an independent library.

Needs `pip install fhir.resources==6.5.0 "pydantic<2"`, the last edition whose models are those of R4 (4.0.1).
"""
import json
import shutil
import subprocess
import tempfile
from pathlib import Path

from fhir.resources.bundle import Bundle

ROOT = Path(__file__).resolve().parents[2]


def references(node):
    if isinstance(node, dict):
        yield from [node["reference"]] if "reference" in node else references(list(node.values()))
    elif isinstance(node, list):
        for item in node:
            yield from references(item)


with tempfile.TemporaryDirectory() as folder:
    database = shutil.copy(ROOT / "tests/store/fixtures/schema-2.sqlite", folder)
    sources = [[demo] for demo in sorted((ROOT / "resources/demo").glob("*.json"))
               if "recordings" in json.loads(demo.read_text())]
    for source in [*sources, ["--db", database, "--exam", "1", "--revision", "1"]]:
        for options in [["--accession", "17"], ["--anonymous", "--without-pdf"]]:
            path = Path(folder, "bundle.json")
            subprocess.run([ROOT / "build/bin/subendo-cli", "report", *source, *options, "--format", "fhir", "-o", path],
                           check=True, stdout=subprocess.DEVNULL)
            bundle = Bundle.parse_file(path)
            assert set(references(json.loads(path.read_text()))) <= {entry.fullUrl for entry in bundle.entry}
            print(f"valid: {Path(source[0]).name} {options[0]}, {bundle.entry[-1].resource.status}, "
                  f"{len(bundle.entry)} resources")
