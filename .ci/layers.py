#!/usr/bin/env python3
"""Fails if a file includes a header that its folder may not use. The linker only catches some of the calls."""
import re
import sys
from pathlib import Path

PAGES = ["ui/import", "ui/inputs", "ui/patients", "ui/results", "ui/review", "ui/study"]
# A folder may use those named here, and whatever they may use.
USES = {
    "core/signal": [],
    "core/beats": ["core/signal"],
    "core/indices": ["core/beats"],
    "core/ultrasound": ["core/signal"],
    "core/statistics": ["core/signal"],
    "core/text": [],
    "core/exam": ["core/indices", "core/ultrasound", "core/text"],
    "core/findings": ["core/exam"],
    "core/measurement": ["core/findings"],
    "core/quality": ["core/measurement"],
    "core/analysis": ["core/quality"],
    "core/formats": ["core/exam"],
    "core/system": [],
    "core/files": ["core/formats", "core/system"],
    "core/store": ["core/files", "core/analysis"],
    "core/study": ["core/store", "core/statistics"],
    "core/hospital": ["core/study"],
    "ui/figures": ["core/study"],
    "ui/common": ["ui/figures"],
    "ui/report": ["ui/common", "core/hospital"],
    "ui/document": ["ui/common"],
    "ui/sensors": ["ui/common"],
    "ui/echoes": ["ui/common"],
    **{page: ["ui/document", "ui/sensors"] for page in PAGES},
    "ui/hospital": ["ui/document", "ui/report"],
    "ui/window": [*PAGES, "ui/echoes", "ui/hospital"],
    "app/cli": ["core/hospital"],
    "app/window": ["ui/window"],
}
WITHOUT_QT = ["core/signal", "core/beats", "core/indices", "core/ultrasound", "core/statistics"]


def reach(folder):
    return {folder}.union(*map(reach, USES[folder]))


def folder_of(path):
    return "/".join(Path(path).parts[:2])


def problems():
    for path in sorted(path for top in ["core", "ui", "app"] for path in Path(top).rglob("*.[hc]*")):
        folder = folder_of(path)
        if folder not in USES:
            yield f"{path} is in no folder that .ci/layers.py knows"
            continue
        for quote, header in re.findall(r'^#include ([<"])(?!moc_)(.+)[>"]', path.read_text(), re.MULTILINE):
            if (folder_of(header) not in reach(folder) if quote == '"'
                    else header.startswith("QSql") and folder != "core/store"
                    or header.startswith("Q") and folder in WITHOUT_QT):
                yield f"{path} may not include {header}"


sys.exit("\n".join(problems()) or None)
