import json
import os
import pty
import resource
import signal
import subprocess
import time

from harness import PROGRAM, PROSE, RIGHT, ROUNDED, WRONG, ProgramTest, exhibit


class ExitStatus(ProgramTest):
    def test_the_first_of_2_1_3_wins(self):
        right, wrong, prose = self.write("r.txt", RIGHT), self.write("w.txt", WRONG), self.write("p.txt", PROSE)
        self.rfaudit("check", right, status=0)
        self.rfaudit("check", right, prose, status=3)
        self.rfaudit("check", prose, wrong, right, status=1)
        self.rfaudit("check", prose, wrong, "missing.txt", status=2)

    def test_fail_on(self):
        rounded, wrong = self.write("a.txt", ROUNDED), self.write("b.txt", WRONG)
        self.rfaudit("check", rounded, status=0)
        self.rfaudit("check", "--fail-on", "warning", rounded, status=1)
        self.rfaudit("check", "--fail-on=never", wrong, status=0)


class Text(ProgramTest):
    def test_a_finding_points_at_its_number(self):
        lines = self.rfaudit("check", self.write("a.txt", WRONG), status=1).stdout.splitlines()
        at = next(i for i, line in enumerate(lines) if line.endswith("[arithmetic]"))
        self.assertTrue(lines[at].startswith("a.txt:12:32: error: "), lines[at])
        self.assertEqual(lines[at + 1], "   12 | (2.51 mW / 5 mm) x √2.48 GHz = 0.97 < 3.0")
        self.assertEqual(lines[at + 2], "      |                                ^~~~")

    def test_summary(self):
        report = self.rfaudit("check", self.write("a.txt", WRONG), status=1).stdout
        for pattern in (r"FCC ID +2AZZZ-T1", r"Method .*kdb447498-v06", r"Worst case .*2480 MHz", r"% of the limit",
                        r"Verdict +complies", r"Claims +1 ok, 0 rounding, 1 wrong, 0 unchecked"):
            self.assertRegex(report, pattern)

    def test_says_when_nothing_was_recomputed(self):
        self.assertIn("not a pass", self.rfaudit("check", self.write("a.txt", PROSE), status=3).stdout)

    def test_explain_shows_right_claims(self):
        name = self.write("a.txt", RIGHT)
        self.assertNotIn(": ok: ", self.rfaudit("check", name).stdout)
        report = self.rfaudit("check", "--explain", name).stdout
        self.assertIn("a.txt:12:32: ok: ", report)
        self.assertIn("0.79 stands for 0.785 to 0.795", report)

    def test_control_characters_do_not_reach_the_terminal(self):
        run = self.rfaudit("check", self.write("a\x1b[31m\n.txt", WRONG), "b\x07\x9b.txt", status=2)
        self.assertIn("a\ufffd[31m .txt:12:32:", run.stdout)
        self.assertNotRegex(run.stdout + run.stderr, "[\x00-\x09\x0b-\x1f\x7f-\x9f]")

    def on_terminal(self, **environment):
        ours, theirs = pty.openpty()
        self.rfaudit("check", self.write("a.txt", WRONG), status=1, stdout=theirs, env={"TERM": "xterm", **environment})
        shown = os.read(ours, 4096)
        os.close(ours)
        os.close(theirs)
        return shown

    def test_colour(self):
        self.assertIn(b"\x1b[1;31merror", self.on_terminal())
        self.assertNotIn(b"\x1b", self.on_terminal(NO_COLOR="1"))


class JsonLines(ProgramTest):
    def test_contract(self):
        [record] = self.records("-", input=WRONG, status=1)
        self.assertEqual([record[key] for key in ("schema", "file", "fcc_ids", "methods", "verdict")],
                         [1, "-", ["2AZZZ-T1"], ["kdb447498-v06"], "complies"])
        self.assertIn({"kind": "frequency", "stated": "2480", "unit": "MHz", "line": 6, "column": 12},
                      record["quantities"])
        claim = record["claims"][-1]
        self.assertEqual([claim[key] for key in ("stated", "line", "column", "status")], ["0.97", 12, 32, "wrong"])
        self.assertAlmostEqual(claim["recomputed"], 0.7906, places=2)
        self.assertNotIn("working", claim)
        self.assertIn(("arithmetic", "error", 12), [(f["rule"], f["severity"], f["line"]) for f in record["findings"]])

    def test_explain_adds_the_working(self):
        [record] = self.records("--explain", "-", input=RIGHT)
        self.assertIn("2.48", record["claims"][-1]["working"])

    def test_an_unreadable_file_keeps_its_place(self):
        records = self.records("missing.txt", self.write("a.txt", RIGHT), status=2)
        self.assertEqual([record["file"] for record in records], ["missing.txt", "a.txt"])
        self.assertTrue(records[0]["error"])
        self.assertEqual([records[0][key] for key in ("fcc_ids", "methods", "quantities", "claims", "findings")],
                         [[]] * 5)

    def test_a_name_that_is_not_utf8(self):
        [record] = self.records(self.write(os.fsdecode(b'a\xff"\\\n.txt'), RIGHT))
        self.assertEqual(record["file"], 'a\ufffd"\\\n.txt')


class Folders(ProgramTest):
    def test_order_and_what_is_skipped(self):
        for name in ("b.txt", "a/z.md", "a/B", "c.txt", ".hidden.txt", ".git/x.txt", "b.JSON", "~$draft.docx"):
            self.write(f"in/{name}", RIGHT)
        os.symlink(".", self.folder / "in/loop")
        os.symlink("b.txt", self.folder / "in/link.txt")
        os.mkfifo(self.folder / "in/pipe.txt")
        self.assertEqual([record["file"] for record in self.records("in/", "in/b.JSON")],
                         ["in/a/B", "in/a/z.md", "in/b.txt", "in/c.txt", "in/link.txt", "in/b.JSON"])

    def test_a_folder_without_exhibits_is_no_pass(self):
        self.write("in/deeper/photo.png", "")
        self.assertIn("in: the folder holds no file", self.rfaudit("check", "in", status=2).stderr)

    def test_output_does_not_depend_on_jobs(self):
        for number in range(250):
            self.write(f"in/{number}.txt", exhibit(result=f"0.{number + 700}") if number % 7 else PROSE)
        for name in ("text", "jsonl", "html", "markdown", "csv", "sarif"):
            one, three = (self.rfaudit("check", "-f", name, "--jobs", jobs, "in", status=1).stdout for jobs in "13")
            self.assertTrue(one == three, name)


class Output(ProgramTest):
    def test_the_extension_chooses_the_format(self):
        name = self.write("a.txt", WRONG)
        for path, start in (("r.HTML", "<!DOCTYPE"), ("r.md", "## "), ("r.csv", "\ufefffile,"), ("r.sarif", '{"$sch'),
                            ("r.jsonl", '{"schema"'), ("r.txt", "a.txt:"), ("report", "a.txt:")):
            self.assertEqual(self.rfaudit("check", name, "--output", path, status=1).stdout, "")
            self.assertTrue((self.folder / path).read_text(encoding="utf-8").startswith(start), path)
        self.assert_refused(["check", name, "-o", "r.xlsx"], "names no format")

    def test_an_exhibit_is_never_overwritten(self):
        self.assert_refused(["check", self.write("a.md", RIGHT), "-o", "./a.md"], "would overwrite the exhibit a.md")
        self.assertEqual((self.folder / "a.md").read_text(encoding="utf-8"), RIGHT)

    def test_the_last_report_is_not_audited(self):
        self.write("in/a.txt", RIGHT)
        for _ in range(2):
            self.rfaudit("check", "in", "-f", "jsonl", "-o", "in/report.txt")
        self.assertEqual(json.loads((self.folder / "in/report.txt").read_bytes())["file"], "in/a.txt")

    def assert_old_report_stands(self):
        self.assertEqual((self.folder / "out/r.html").read_text(encoding="utf-8"), "old")
        self.assertEqual(os.listdir(self.folder / "out"), ["r.html"])

    def test_a_failed_write_keeps_the_old_report(self):
        def limit_file_size():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

        run = self.rfaudit("check", self.write("a.txt", RIGHT), "-o", self.write("out/r.html", "old"), status=2,
                           preexec_fn=limit_file_size)
        self.assertIn("cannot write out/r.html: File too large", run.stderr)
        self.assert_old_report_stands()

    def test_an_ended_run_keeps_the_old_report(self):
        with subprocess.Popen([PROGRAM, "check", "-", "-o", self.write("out/r.html", "old")], cwd=self.folder,
                              stdin=subprocess.PIPE) as process:
            while not any(path.stat().st_size for path in self.folder.glob("out/.*")) and process.poll() is None:
                time.sleep(0.01)
            process.terminate()
            self.assertEqual(process.wait(), -signal.SIGTERM)
        self.assert_old_report_stands()


class Transmitters(ProgramTest):
    def test_a_sum_has_no_figures_of_its_own(self):
        [record] = self.records("-", input="""MPE at 20 cm
Radio|Frequency (MHz)|Power (dBm)|Gain (dBi)|Power density (mW/cm2)|Limit (mW/cm2)|Ratio
LoRa|915|20.0|1.0|0.0250|0.61|0.0411
WLAN|2437|18.0|3.0|0.0250|1.00|0.0250

Sum of ratios: 0.0661
""")
        self.assertEqual([(entry["test"], entry.get("frequency_mhz")) for entry in record["transmitters"]],
                         [("power density", 915), ("power density", 2437), ("sum of ratios", None)])


class Extract(ProgramTest):
    def test_table(self):
        table = self.rfaudit("extract", self.write("a.txt", WRONG)).stdout
        self.assertRegex(table, r"2:9 +FCC ID +2AZZZ-T1 +grantee 2AZZZ, product -T1\n")
        self.assertRegex(table, r"6:12 +frequency +2480 +MHz\n")

    def test_json(self):
        record = json.loads(self.rfaudit("extract", "--format", "json", "-", input=RIGHT).stdout)
        power = next(quantity for quantity in record["quantities"] if quantity["stated"] == "4.0")
        self.assertEqual([power[key] for key in ("value", "unit", "decimals", "line")], [4, "dBm", 1, 8])
