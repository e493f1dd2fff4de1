#!/usr/bin/env python3
"""Fails if a file includes a header from a layer above its own. The linker only catches the calls."""
import re
import sys
from pathlib import Path

LAYERS = ["core/signal", "core/beats", "core/indices", "core/text", "core/exam", "core/io", "core/store", "core/study",
          "ui", "app"]
WITHOUT_QT = LAYERS[:3]

problems = []
for level, layer in enumerate(LAYERS):
    for path in sorted(Path(layer).rglob("*.[hc]*")):
        for header in re.findall(r'^#include [<"](.+)[>"]', path.read_text(), re.MULTILINE):
            upward = any(header.startswith(above + "/") for above in LAYERS[level + 1:] + ["tests"])
            stray_sql = header.startswith("QSql") and layer != "core/store"
            if upward or stray_sql or (layer in WITHOUT_QT and header.startswith("Q")):
                problems.append(f"{path} may not include {header}")
sys.exit("\n".join(problems) or None)
