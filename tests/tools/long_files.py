#!/usr/bin/env python3
"""Time and peak memory of subendo-cli on long recordings, which this writes by repeating the first demo's carotid.

Usage: tests/tools/long_files.py FOLDER [PROGRAM ...]
Needs 5 GB in FOLDER, Debian's `time`, and `pip install numpy scipy h5py pydicom wfdb soundfile`.
"""
import gzip
import json
import struct
import subprocess
import sys
import zlib
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
RATE_HZ = 1000


def codes(hours):
    """Rows of ECG and pulse, as 16-bit integers."""
    demo = np.genfromtxt(ROOT / "resources/demo/carotid.csv", delimiter=",", names=True)
    pair = np.column_stack([demo["ecg"], demo["carotid"]])
    return np.resize((20000 * pair / abs(pair).max(axis=0)).astype("<i2"), (round(hours * 3600 * RATE_HZ), 2))


def write_edf(path, rows):
    def fields(width, *values):
        return "".join(str(value).ljust(width) for value in values)

    header = (fields(8, 0) + fields(80, "", "") + fields(8, "01.01.26", "00.00.00", 768) + fields(44, "")
              + fields(8, len(rows) // RATE_HZ, 1) + fields(4, 2) + fields(16, "ecg", "pulse") + fields(80, "", "")
              + fields(8, "mV", "", -3, -3, 3, 3, -32768, -32768, 32767, 32767) + fields(80, "", "")
              + fields(8, RATE_HZ, RATE_HZ) + fields(32, "", ""))
    path.write_bytes(header.encode() + rows.reshape(-1, RATE_HZ, 2).transpose(0, 2, 1).tobytes())


def write_wfdb(path, rows, packing):
    import wfdb

    wfdb.wrsamp(path.stem, RATE_HZ, ["mV", "mV"], ["ecg", "pulse"], d_signal=rows, fmt=[packing] * 2,
                adc_gain=[1000] * 2, baseline=[0, 0], write_dir=str(path.parent))


def write_acq(path, rows, compressed):
    header = bytearray(struct.pack("<hiihid", 0, 45, 2400, 2, 0, 1000 / RATE_HZ).ljust(2400, b"\0"))
    header[1936] = compressed
    for name in [b"ecg", b"pulse"]:
        header += ((struct.pack("<ih", 260, 0) + name).ljust(88, b"\0")
                   + struct.pack("<idd", len(rows), 1, 0)).ljust(260, b"\0")
    streams = [zlib.compress(column.tobytes(), 1) for column in rows.T] if compressed else []
    body = b"".join(bytes(44) + struct.pack("<4i", 1, 1, 2 * len(rows), len(s)) + b"nu" + s for s in streams)
    path.write_bytes(header + struct.pack("<6h", 4, 0, 2, 2, 2, 2) + (body or rows.tobytes()))


def write_vital(path, rows):
    def packet(kind, body):
        return struct.pack("<BI", kind, len(body)) + body

    with gzip.open(path, "wb", 1) as file:
        file.write(b"VITA" + struct.pack("<IHh8x", 3, 10, 0))
        for track, name in enumerate([b"ecg", b"pulse"]):
            file.write(packet(0, struct.pack("<HBBI", track, 1, 5, len(name)) + name + struct.pack("<I12xfdd", 0, RATE_HZ, 1, 0)))
        for second, run in enumerate(rows.reshape(-1, RATE_HZ, 2)):
            for track in range(2):
                file.write(packet(1, struct.pack("<HdHI", 10, 1.7e9 + second, track, RATE_HZ) + run[:, track].tobytes()))


def write_mat(path, rows, level):
    import h5py
    import scipy.io

    if level == "4":
        scipy.io.savemat(path, {"data": rows.T, "fs": float(RATE_HZ)}, format="4")
    elif level == "7":
        inner = {"t": np.arange(len(rows)) / RATE_HZ, "ecg": rows[:, 0], "pulse": rows[:, 1]}
        scipy.io.savemat(path, {"study": inner}, do_compression=True)
    else:
        with h5py.File(path, "w", userblock_size=512) as file:
            for name, values, kind in [("data", rows.T, b"int16"), ("fs", [[float(RATE_HZ)]], b"double")]:
                file.create_dataset(name, data=values, compression="gzip").attrs["MATLAB_class"] = np.array(kind, "S8")
        with open(path, "r+b") as file:
            file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def write_dicom(path, rows):
    from pydicom import Dataset, uid

    def item(**attributes):
        made = Dataset()
        made.update(attributes)
        return made

    group = item(NumberOfWaveformChannels=2, NumberOfWaveformSamples=len(rows), SamplingFrequency=RATE_HZ,
                 ChannelDefinitionSequence=[item(ChannelLabel="ecg"), item(ChannelLabel="pulse")],
                 WaveformBitsAllocated=16, WaveformSampleInterpretation="SS", WaveformData=rows.tobytes())
    item(SOPClassUID=uid.HemodynamicWaveformStorage, SOPInstanceUID=uid.generate_uid(), WaveformSequence=[group]).save_as(
        path, implicit_vr=True, little_endian=True, enforce_file_format=True)


WRITERS = {
    "plain.edf": write_edf,
    "packed.hea": lambda path, rows: write_wfdb(path, rows, "16"),
    "flac.hea": lambda path, rows: write_wfdb(path, rows, "516"),
    "plain.acq": lambda path, rows: write_acq(path, rows, False),
    "zlib.acq": lambda path, rows: write_acq(path, rows, True),
    "runs.vital": write_vital,
    "v4.mat": lambda path, rows: write_mat(path, rows, "4"),
    "v7-timed.mat": lambda path, rows: write_mat(path, rows, "7"),
    "v73.mat": lambda path, rows: write_mat(path, rows, "7.3"),
    "plain.dcm": write_dicom,
}


def main():
    folder = Path(sys.argv[1])
    folder.mkdir(exist_ok=True)

    def made(name, hours):
        path = folder / f"{hours}h-{name}"
        if not path.exists():
            WRITERS[name](path, codes(hours))
        return path

    def measure(title, *arguments):
        cells = []
        for program in sys.argv[2:] or [ROOT / "build/bin/subendo-cli"]:
            done = subprocess.run(["/usr/bin/time", "-f", "%e %M", program, *arguments], capture_output=True, text=True)
            seconds, kilobytes = done.stderr.split()[-2:]
            cells.append("refused".rjust(17) if done.returncode else f"{seconds:>6} s {int(kilobytes) // 1024:5} MB")
        print(f"{title:28}", *cells, flush=True)

    for title, hours, stretch in [("30 s of 12 h", 12, {"from_s": 20000, "to_s": 20030}), ("all of 10 h", 10, {})]:
        recording = {"site": "carotid", "file": made("plain.edf", hours).name, "pulse": "pulse", "ecg": "ecg", **stretch}
        (folder / "exam.json").write_text(json.dumps({"recordings": [recording]}))
        measure(f"analyze {title}", "analyze", folder / "exam.json")
    for name in WRITERS:
        for hours in [1, 4]:
            measure(f"inspect {hours} h, {name}", "inspect", made(name, hours))


if __name__ == "__main__":
    main()
