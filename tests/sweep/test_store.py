"""The store under kills, full disks and strangers, and the stores of earlier releases."""

import json
import os
import re
import resource
import signal
import subprocess
import time

from harness import PROGRAM, RIGHT, SOURCE, exhibit
from sweeping import SweepTest


class Trouble(SweepTest):
    def start(self, *arguments, **options):
        process = subprocess.Popen([PROGRAM, "sweep", *arguments], cwd=self.folder, stdout=subprocess.DEVNULL,
                                   stderr=subprocess.DEVNULL, **options)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def kill_after(self, seconds, db):
        """Whether the sweep was still running."""
        process = self.start("corpus", "--db", db)
        time.sleep(seconds)
        process.kill()
        return process.wait() == -signal.SIGKILL

    def timed_sweep(self, db):
        start = time.monotonic()
        self.sweep(db=db)
        return time.monotonic() - start

    def test_killed_at_any_moment(self):
        self.write_corpus(1200)
        seconds = self.timed_sweep("whole.db")
        kills = 0
        for step in range(12):
            db = f"{step}.db"
            kills += self.kill_after(seconds * (step / 11) ** 2, db) + self.kill_after(seconds * step / 40, db)
            self.sweep(db=db)
            self.assert_same_stores(db, "whole.db")
        self.assertGreater(kills, 1)

    def test_killed_while_replacing(self):
        self.write_corpus(1200)
        self.sweep("corpus", "--rules", "strict")
        seconds = self.timed_sweep("whole.db")
        for step in range(1, 9):
            self.kill_after(seconds * step / 8, "store.db")
        self.sweep()
        self.assert_same_stores("store.db", "whole.db")

    def stall_after_a_commit(self):
        """A sweep that has stored some of its records, and waits for more."""
        records = "".join(json.dumps({"id": i, "text": exhibit(fcc_id=f"2AZZZ-N{i}")}) + "\n" for i in range(1100))
        process = self.start("-", "--jobs", "1", "--db", "store.db", stdin=subprocess.PIPE)
        self.addCleanup(process.stdin.close)
        process.stdin.write(records.encode())
        process.stdin.flush()
        while not self.report()["summary"]["exhibits"]:
            time.sleep(0.05)
        return process, records

    def test_a_kill_keeps_what_was_done(self):
        process, records = self.stall_after_a_commit()
        process.kill()
        process.wait()
        self.assertIn("has not finished", self.rfaudit("report", "store.db").stdout)
        self.assert_refused(["merge", "store.db", "--db", "all.db"], "its sweep has not finished")
        kept = len(self.paths())
        self.assertEqual(self.sweep("-", input=records), f"{1100 - kept} audited, {kept} unchanged, 0 removed")

    def test_a_second_writer_is_refused(self):
        self.sweep(self.write("a.txt", RIGHT), db="other.db")
        process, _ = self.stall_after_a_commit()
        for command in ["sweep", "a.txt"], ["merge", "other.db"]:
            self.assert_refused([*command, "--db", "store.db"], "another sweep or merge is writing")
        process.stdin.close()
        self.assertEqual(process.wait(), 0)
        self.assertEqual(len(self.contents()["exhibits"]), 1100)

    def test_another_programs_lock_is_named(self):
        self.sweep(self.write("a.txt", RIGHT))
        with self.connect() as other:
            other.execute("BEGIN IMMEDIATE")
            self.assert_refused(["sweep", self.write("b.txt", RIGHT), "--db", "store.db"], "has locked the store")
        self.assertEqual(self.paths(), ["a.txt"])

    def test_a_full_disk_loses_nothing(self):
        self.write_corpus(2500)
        self.sweep(db="whole.db")
        size = (self.folder / "whole.db").stat().st_size
        stored = []
        for limit in 100, 20000, size // 8, size * 2 // 3, size * 3 // 4:
            run = self.rfaudit("sweep", "corpus", "--db", "store.db", status=2,
                               preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)))
            self.assertIn("store.db: the disk is full", run.stderr)
            stored.append(len(self.contents()["exhibits"]) if limit > 20000 else 0)
        self.assertEqual(stored, sorted(stored))
        self.assertGreater(stored[-1], 0)
        self.assertIn(f" {stored[-1]} unchanged", self.sweep())
        self.assert_same_stores("store.db", "whole.db")

    def assert_left_alone(self, db, message):
        before = (self.folder / db).read_bytes(), sorted(os.listdir(self.folder))
        for command in (["sweep", "a.txt", "--db", db], ["merge", "good.db", "--db", db], ["report", db],
                        ["merge", db, "--db", "new.db"]):
            self.assert_refused(command, f"{db}: {message}")
        self.assertEqual(((self.folder / db).read_bytes(), sorted(os.listdir(self.folder))), before)

    def test_foreign_files_are_left_alone(self):
        self.sweep(self.write("a.txt", RIGHT), db="good.db")
        self.query("CREATE TABLE exhibits (id)", "theirs.db")
        for name in "a.txt", self.write("one-byte", "x"), "theirs.db":
            self.assert_left_alone(name, "this is not a store")
        self.assert_refused(["report", "good.db", "--format", "text", "--output", "good.db"], "overwrite the store")

    def test_a_newer_schema_is_left_alone(self):
        for db in "good.db", "newer.db":
            self.sweep(self.write("a.txt", RIGHT), db=db)
        self.query("PRAGMA user_version = 2", "newer.db")
        self.assert_left_alone("newer.db", "the store has schema version 2")

    def test_a_damaged_store_is_named(self):
        self.write_corpus(3)
        self.sweep()
        os.truncate(self.folder / "store.db", 20000)
        for command in ["report", "store.db"], ["sweep", "corpus", "--db", "store.db"]:
            self.assert_refused(command, "the store is damaged")


class Schema(SweepTest):
    def test_a_store_of_version_1_opens_whole(self):
        with self.connect() as store:
            store.executescript((SOURCE / "tests/sweep/fixtures/version-1.sql").read_text(encoding="utf-8"))
        before = self.contents()
        self.assertTrue(all(before.values()))
        report = self.report()
        self.assertEqual((report["summary"]["exhibits"], report["summary"]["errors"]), (12, 1))
        self.assertEqual(report["review"][0]["path"], "corpus/1/1.txt")
        self.assertEqual(len(report["groups"]), 4)

        self.rfaudit("merge", "store.db", "--db", "merged.db")
        self.assertEqual(self.sweep(self.write("new.txt", RIGHT)), "1 audited, 0 unchanged, 0 removed")
        for db in "merged.db", "store.db":
            after = self.contents(db)
            for table in "exhibits", "fcc_ids", "claims", "findings", "transmitters", "unknown_headings":
                self.assertEqual(after[table][:len(before[table])], before[table])

    def test_the_manual_has_every_column_and_its_queries_run(self):
        self.write_corpus(3)
        self.sweep()
        manual = (SOURCE / "docs/sweep.md").read_text(encoding="utf-8")
        for table in self.column("SELECT name FROM sqlite_schema WHERE type = 'table'"):
            for name in table, *self.column(f"SELECT name FROM pragma_table_info('{table}')"):
                self.assertTrue(f"`{name}`" in manual, f"{table}.{name}")
        queries = re.findall(r"(?s)```sql\n(.*?)```", manual)
        self.assertTrue(queries)
        for query in queries:
            self.assertTrue(self.query(query), query)
