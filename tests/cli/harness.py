"""Runs the built program, which the environment names in RFAUDIT, in a folder of each test's own."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

PROGRAM = os.environ["RFAUDIT"]
SOURCE = Path(__file__).resolve().parents[2]


def exhibit(dbm="4.0", milliwatts="2.51", result="0.79", fcc_id="2AZZZ-T1", remark=""):
    """By default a right one: 4 dBm is 2.51 mW, and 2.51 / 5 * sqrt(2.48) is 0.79, on line 12."""
    return f"""RF Exposure Evaluation
FCC ID: {fcc_id}
{remark}
SAR test exclusion according to KDB 447498 D01 v06.

Frequency: 2480 MHz
Tune-up tolerance: ±1 dB
Maximum tune-up power: {dbm} dBm = {milliwatts} mW
Separation distance: 5 mm

Calculation:
({milliwatts} mW / 5 mm) x √2.48 GHz = {result} < 3.0

No SAR test is required.
"""


RIGHT = exhibit()
WRONG = exhibit(result="0.97")
ROUNDED = exhibit(result="0.80")
PROSE = "Keep this leaflet for later use.\nClean the case with a dry cloth.\n"


class ProgramTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name).resolve()

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return name

    def rfaudit(self, *arguments, status=0, cwd=".", **options):
        """Output that is not UTF-8 fails the test."""
        options.setdefault("stdout", subprocess.PIPE)
        run = subprocess.run([PROGRAM, *arguments], cwd=self.folder / cwd, stderr=subprocess.PIPE, encoding="utf-8",
                             check=False, **options)
        self.assertEqual(run.returncode, status, f"{run.stdout}\n{run.stderr}")
        return run

    def records(self, *arguments, **options):
        run = self.rfaudit("check", "--format", "jsonl", *arguments, **options)
        return [json.loads(line) for line in run.stdout.split("\n")[:-1]]

    def assert_refused(self, arguments, message):
        run = self.rfaudit(*arguments, status=2)
        self.assertIn(message, run.stderr)
        self.assertEqual(run.stdout, "")
