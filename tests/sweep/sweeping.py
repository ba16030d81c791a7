"""What the tests of sweep, merge and report share: exhibits with chosen figures, and a look into the store."""

import contextlib
import json
import math
import sqlite3

from harness import PROSE, ProgramTest, exhibit

# Stamps belong to the files on this disk at this moment, not to the result.
TABLES = ("exhibits", "fcc_ids", "claims", "findings", "transmitters", "unknown_headings", "finding_groups",
          "group_members", "compared")


def mpe(fcc_id, dbm=20.0, gain=2.0, centimetres=20, mhz=2437, mode="802.11b", more=()):
    """A right MPE exhibit. `more` holds further rows, as (mode, MHz, dBm)."""
    rows = ""
    for name, frequency, level in ((mode, mhz, dbm), *more):
        density = 10 ** ((level + gain) / 10) / (4 * math.pi * centimetres ** 2)
        rows += f"{name}\t{frequency}\t{level:.2f}\t{gain:.2f}\t{centimetres}\t{density:.5f}\t1.0\n"
    return (f"Maximum permissible exposure, 47 CFR 1.1310\n\nFCC ID: {fcc_id}\n\n"
            "Mode\tFrequency (MHz)\tMax. tune-up power (dBm)\tAntenna gain (dBi)\tDistance (cm)\t"
            f"Power density (mW/cm2)\tLimit (mW/cm2)\n{rows}")


def measured(fcc_id, values, heading="Measured power (dBm)"):
    rows = "".join(f"{2402 + 6 * i}\t{value}\n" for i, value in enumerate(values.split()))
    return f"{exhibit(dbm='9.0', milliwatts='7.94', result='2.50', fcc_id=fcc_id)}\nFrequency (MHz)\t{heading}\n{rows}"


COPIED = "3.61 3.84 4.47 2.93 3.18 4.02"


class SweepTest(ProgramTest):
    def write_corpus(self, count):
        """Right and wrong exhibits in nested folders, with a case for each comparison and an unreadable file."""
        for i in range(count):
            self.write(f"corpus/{i % 7}/{i}.txt", exhibit(result=("0.79", "0.97", "0.80")[i % 3], fcc_id=f"2AZZZ-N{i}"))
        for name, text in {
            "0.txt": PROSE,
            "0-copy.txt": PROSE,
            "empty.txt": "",
            "low.txt": mpe("2AZZY-W1", dbm=14),
            "high.txt": mpe("2AZZY-W1", dbm=20),
            "first.txt": measured("2AZZA-M1", COPIED),
            "second.txt": measured("2AZZB-M1", COPIED),
            "2AZZC-P1/exposure.txt": exhibit(fcc_id="2AZZC-P2"),
        }.items():
            self.write(f"corpus/{name}", text)
        return count + 8

    def sweep(self, *arguments, db="store.db", **options):
        """Returns the first line of the summary."""
        return self.rfaudit("sweep", "--db", db, *(arguments or ["corpus"]), **options).stdout.split("\n")[0]

    def connect(self, db="store.db"):
        return contextlib.closing(sqlite3.connect(self.folder / db, isolation_level=None))

    def query(self, sql, db="store.db"):
        with self.connect(db) as store:
            return store.execute(sql).fetchall()

    def column(self, sql, db="store.db"):
        return [row[0] for row in self.query(sql, db)]

    def paths(self):
        return self.column("SELECT path FROM exhibits ORDER BY id")

    def contents(self, db="store.db"):
        self.assertEqual(self.column("PRAGMA integrity_check", db), ["ok"])
        self.assertEqual(self.query("PRAGMA foreign_key_check", db), [])
        return {table: self.query(f"SELECT * FROM {table}", db) for table in TABLES}

    def assert_same_stores(self, first, second):
        expected = self.contents(second)
        for table, rows in self.contents(first).items():
            self.assertTrue(rows == expected[table], f"{table} differs between {first} and {second}")

    def report(self, *arguments, db="store.db"):
        return json.loads(self.rfaudit("report", db, "--format", "json", *arguments).stdout)
