"""What a sweep takes in and stores, and what a second one does again."""

import json
import os
import pty
import shutil
import subprocess
import time
from pathlib import Path

from harness import PROGRAM, RIGHT, WRONG, exhibit
from sweeping import SweepTest


class Storing(SweepTest):
    def test_the_store_holds_what_check_prints(self):
        self.write_corpus(6)
        self.sweep()
        records = self.records("corpus", status=2)
        self.assertEqual(self.query("SELECT path, error FROM exhibits ORDER BY id"),
                         [(record["file"], record.get("error")) for record in records])
        for table, columns in (("claims", "line, column, stated, status"),
                               ("findings", "rule, severity, message"), ("transmitters", "line, method, test")):
            expected = [(record["file"], *(item[key] for key in columns.split(", ")))
                        for record in records for item in record.get(table, [])]
            self.assertGreater(len(expected), 5)
            self.assertEqual(self.query(f"SELECT path, {columns.replace('column', 'col')} FROM {table} "
                                        "JOIN exhibits ON id = exhibit_id ORDER BY id, number"), expected)

    def test_the_figures_of_one_exhibit(self):
        self.sweep(self.write("a.txt", WRONG))
        self.assertEqual(self.query("SELECT fcc_id, grantee, methods, verdict, claims_wrong, errors, bytes "
                                    "FROM exhibits"),
                         [("2AZZZ-T1", "2AZZZ", '["kdb447498-v06"]', "complies", 1, 1, len(WRONG.encode()))])
        self.assertEqual(self.query("SELECT c.line, c.stated, round(recomputed, 2) FROM findings f JOIN claims c "
                                    "ON c.number = f.claim WHERE rule = 'arithmetic'"), [(12, "0.97", 0.79)])
        self.assertEqual(self.query("SELECT frequency_mhz, round(power_mw, 1), distance_mm, limit_value "
                                    "FROM transmitters"), [(2480, 2.5, 5, 3)])

    def test_the_store_does_not_depend_on_jobs(self):
        self.write_corpus(300)
        for jobs in "1", "2", "7":
            self.sweep("corpus", "--jobs", jobs, db=f"{jobs}.db")
            self.assert_same_stores(f"{jobs}.db", "1.db")

    def test_an_unreadable_file_is_a_row_with_its_cause(self):
        self.write("corpus/empty.txt", "")
        self.write("corpus/right.txt", RIGHT)
        (self.folder / "corpus/link.txt").symlink_to("../target.txt")
        self.assertEqual(self.sweep(), "3 audited, 0 unchanged, 0 removed")
        errors = self.column("SELECT error FROM exhibits ORDER BY path")
        self.assertIn("empty", errors[0])
        self.assertIn("no such file", errors[1])
        self.assertIsNone(errors[2])
        self.assertEqual(self.sweep(), "0 audited, 3 unchanged, 0 removed")
        self.write("target.txt", WRONG)
        self.assertEqual(self.sweep(), "1 audited, 2 unchanged, 0 removed")

    def test_a_pdf_is_tried_again_once_its_converter_is_there(self):
        self.write("corpus/a.pdf", "%PDF-1.4\n")
        self.sweep(env={**os.environ, "PATH": "/nonexistent"})
        self.assertIn("install poppler-utils", self.column("SELECT error FROM exhibits")[0])
        self.assertEqual(self.sweep(), "1 audited, 0 unchanged, 0 removed")
        self.assertIn("damaged", self.column("SELECT error FROM exhibits")[0])

    def test_a_missing_path_fails_but_stops_nothing(self):
        run = self.rfaudit("sweep", "typo", self.write("a.txt", RIGHT), "--db", "store.db", status=2)
        self.assertIn("typo: no such file", run.stderr)
        self.assertEqual(self.paths(), ["typo", "a.txt"])

    def test_a_name_that_is_not_utf8_is_a_blob(self):
        self.write(os.fsdecode(b"corpus/caf\xe9.txt"), WRONG)
        self.sweep()
        self.assertEqual(self.paths(), [b"corpus/caf\xe9.txt"])
        self.assertEqual(self.sweep(), "0 audited, 1 unchanged, 0 removed")
        self.assertEqual(self.report()["review"][0]["path"], "corpus/caf\ufffd.txt")

    def test_the_store_is_no_exhibit_and_always_a_file(self):
        self.write("a.txt", RIGHT)
        self.assertEqual(self.sweep(".", db=":memory:"), "1 audited, 0 unchanged, 0 removed")
        self.assertEqual(self.column("SELECT path FROM exhibits", ":memory:"), ["a.txt"])
        self.assertEqual(sorted(os.listdir(self.folder)), [":memory:", "a.txt"])

    def test_progress_is_shown_on_a_terminal_only(self):
        total = self.write_corpus(3)
        self.assertNotIn("a second", self.rfaudit("sweep", "corpus", "--db", "quiet.db").stderr)
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        subprocess.run([PROGRAM, "sweep", "corpus", "--db", "store.db"], cwd=self.folder, check=True,
                       stdout=subprocess.DEVNULL, stderr=terminal, env={**os.environ, "TERM": "xterm"})
        os.write(terminal, b"END")
        shown = b""
        while not shown.endswith(b"END"):
            shown += os.read(screen, 4096)
        self.assertRegex(shown.decode(), rf"1 of {total} exhibits \(9 %\), [\d.]+ a second, \d+:\d\d:\d\d left")

    def test_bad_usage(self):
        for arguments, message in (
            ("sweep corpus", "--db FILE"),
            ("sweep --db s.db", "name a folder"),
            ("sweep - --files-from - --db s.db", "only once"),
            ("sweep --files-from list --db s.db", "cannot read the list list: No such file"),
            ("sweep corpus --db nowhere/s.db", "cannot be opened: No such file"),
            *((f"sweep corpus --db s.db --shard {shard}", "I from 1 to N") for shard in "0/2 3/2 2 1/0 1/2x /".split()),
            ("merge --db s.db", "name the stores"),
            ("merge a.db --db s.db", "a.db: the store cannot be opened"),
            ("report s.db", "s.db: the store cannot be opened"),
            ("report", "name one store"),
            ("report s.db --section grantee", "did you mean 'grantees'?"),
            ("report s.db --top 0", "--top takes a number"),
        ):
            with self.subTest(arguments):
                self.assert_refused(arguments.split(), message)
        self.assertEqual(os.listdir(self.folder), [])


class Inputs(SweepTest):
    def write_records(self, name, *records):
        return self.write(name, "".join(f"{r if isinstance(r, str) else json.dumps(r)}\n" for r in records))

    def test_files_from(self):
        for name in "a.txt", "b c.txt", "d/e.txt", "line\nbreak.txt":
            self.write(name, RIGHT)
        self.sweep("a.txt", "--files-from", self.write("list", "b c.txt\r\n\n./a.txt\nd/\ngone.txt"))
        self.sweep("--files-from", "-", "--null", input="line\nbreak.txt\0")
        self.assertEqual(self.paths(), ["a.txt", "b c.txt", "d/e.txt", "gone.txt", "line\nbreak.txt"])

    def test_json_lines(self):
        self.sweep(self.write_records("r.jsonl", {"id": "a", "text": RIGHT}, "", {"id": 7, "text": WRONG}, "{oops",
                                      {"text": RIGHT, "size": 10 ** 30}, {"id": "b", "text": None}, "[]",
                                      {"id": "a", "text": WRONG}, {"id": "a", "text": RIGHT}))
        self.assertEqual(self.query("SELECT path, record_id, errors, substr(error, 1, 22) FROM exhibits"), [
            ("r.jsonl#a", "a", 0, None),
            ("r.jsonl#7", "7", 1, None),
            ("r.jsonl#line-4", None, 0, "the line is not valid "),
            ("r.jsonl#line-5", None, 0, None),
            ("r.jsonl#b", "b", 0, "the record has no text"),
            ("r.jsonl#line-7", None, 0, "the record has no text"),
            ("r.jsonl#a~2", "a", 1, None),
            ("r.jsonl#a~3", "a", 0, None),
        ])
        self.assertEqual(self.sweep("r.jsonl"), "0 audited, 8 unchanged, 0 removed")

    def test_other_fields_and_standard_input(self):
        fields = "--text-field", "body", "--id-field", "url"
        self.sweep(self.write_records("dump", {"url": "x", "body": WRONG}), self.write("a.txt", WRONG), *fields)
        for url in "y", "z":
            self.sweep("-", *fields, input="\ufeff" + json.dumps({"url": url, "body": WRONG}))
        self.assertEqual(self.column("SELECT path FROM exhibits WHERE errors"), ["dump#x", "a.txt", "-#y", "-#z"])

    def test_records_change_and_go(self):
        self.sweep(self.write_records("r.jsonl", *({"id": i, "text": RIGHT} for i in range(3))))
        self.write_records("r.jsonl", {"id": 2, "text": RIGHT}, {"id": 1, "text": WRONG})
        self.assertEqual(self.sweep("r.jsonl"), "1 audited, 1 unchanged, 1 removed")
        self.write("r.jsonl", "")
        self.assertEqual(self.sweep("r.jsonl", status=2), "1 audited, 0 unchanged, 0 removed")


class SecondRun(SweepTest):
    def setUp(self):
        super().setUp()
        self.total = self.write_corpus(4)
        time.sleep(0.1)  # younger files get no stamp
        self.sweep()

    def assert_audits(self, count, *arguments):
        self.assertEqual(self.sweep("corpus", *arguments),
                         f"{count} audited, {self.total - count} unchanged, 0 removed")

    def test_nothing_changed_writes_nothing(self):
        before = (self.folder / "store.db").read_bytes()
        self.assert_audits(0)
        self.assert_audits(0, "./corpus//", "corpus/1/1.txt")
        self.assertEqual((self.folder / "store.db").read_bytes(), before)

    def test_a_touched_file_is_not_audited(self):
        os.utime(self.folder / "corpus/0/0.txt")
        self.assert_audits(0)

    def test_an_edit_that_keeps_size_and_time_is_seen(self):
        path = self.folder / "corpus/0/0.txt"
        before = path.stat()
        for result, wait in ("0.97", 0.1), ("0.98", 0), ("0.99", 0):
            self.write(path, exhibit(result=result, fcc_id="2AZZZ-N0"))
            os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
            time.sleep(wait)
            self.assert_audits(1)
        self.sweep(db="fresh.db")
        self.assert_same_stores("store.db", "fresh.db")

    def test_rules_and_options_outdate_every_exhibit(self):
        house = self.write("house.yaml", "waivers:\n  - {rule: arithmetic, reason: known}\n")
        for options in ("--rules", "strict"), ("--method", "fcc-mpe"), ("--encoding", "latin1"), ("--config", house):
            self.assert_audits(self.total, *options)
            self.assert_audits(0, *options)
        self.assertEqual(self.column("SELECT DISTINCT waiver FROM findings WHERE rule = 'arithmetic'"), ["known"])
        self.assertEqual(self.column("SELECT sum(errors) FROM exhibits"), [0])

    def test_another_program_outdates_every_exhibit(self):
        code = bytearray(Path(PROGRAM).read_bytes())
        code[code.index(b"\x03\0\0\0GNU\0") + 8] ^= 1  # the first byte of the build ID
        other = self.folder / "other"
        other.write_bytes(code)
        other.chmod(0o755)
        summary = subprocess.check_output([other, "sweep", "corpus/1", "--db", "store.db"], cwd=self.folder, text=True)
        self.assertIn("1 audited", summary)
        self.assertIn("Not all exhibits were audited with the same program", summary)

    def test_what_has_left_a_folder_leaves_the_store_and_its_groups(self):
        (self.folder / "corpus/low.txt").unlink()
        shutil.rmtree(self.folder / "corpus/1")
        self.assertEqual(self.sweep("corpus/2"), "0 audited, 1 unchanged, 0 removed")
        self.assertEqual(self.sweep(), f"0 audited, {self.total - 2} unchanged, 2 removed")
        self.assertNotIn("conflicting-power", self.column("SELECT rule FROM finding_groups"))
        self.assertEqual(len(self.contents()["exhibits"]), self.total - 2)

    def test_an_empty_folder_may_only_be_unmounted(self):
        (self.folder / "corpus").rename(self.folder / "away")
        (self.folder / "corpus").mkdir()
        self.assertEqual(self.sweep(status=2), "1 audited, 0 unchanged, 0 removed")
        (self.folder / "away").rename(self.folder / "corpus")
        self.assertEqual(self.sweep(), f"0 audited, {self.total} unchanged, 1 removed")
