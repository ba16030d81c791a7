import csv
import io
import json
import subprocess

from harness import PROSE, RIGHT, WRONG, ProgramTest


class Markdown(ProgramTest):
    def test_a_deficiency_has_place_values_and_clause(self):
        letter = self.rfaudit("check", "-f", "markdown", "-", input=WRONG, status=1).stdout
        self.assertRegex(letter, r"### Deficiencies\n\n1\. \*\*Line 12\*\* \(error, arithmetic\): .*\n"
                                 r"   - Printed: 0\.97\n   - Should be: 0\.79\n   - Clause: KDB 447498")

    def test_no_deficiencies_is_said_only_of_what_was_checked(self):
        self.assertIn("No deficiencies", self.rfaudit("check", "-f", "markdown", "-", input=RIGHT).stdout)
        letter = self.rfaudit("check", "-f", "markdown", "-", input=PROSE, status=3).stdout
        self.assertIn("not a pass", letter)
        self.assertNotIn("No deficiencies", letter)

    def test_a_name_survives_rendering(self):
        name = self.write("*a* _b_ [c](d) <i> `e` &amp; $f$ \\#", RIGHT)
        letter = self.rfaudit("check", "-f", "markdown", name).stdout
        plain = subprocess.check_output(["pandoc", "--from=gfm", "--to=plain"], input=letter, encoding="utf-8")
        self.assertEqual(plain.splitlines()[0], f"RF exposure exhibit {name}")


class Csv(ProgramTest):
    def rows(self, *names, status):
        self.rfaudit("check", "-o", "r.csv", "--", *names, status=status)
        data = (self.folder / "r.csv").read_bytes()
        self.assertTrue(data.startswith(b"\xef\xbb\xbf") and data.endswith(b"\r\n"))
        return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline=""), strict=True))

    def test_a_row_for_each_finding(self):
        rows = self.rows(self.write('a, "b".txt', WRONG), status=1)
        self.assertEqual(len(rows), len(self.records("-", input=WRONG, status=1)[0]["findings"]))
        row = next(row for row in rows if row["rule"] == "arithmetic")
        self.assertEqual([row[key] for key in ("file", "fcc_id", "line", "severity", "printed", "should_be")],
                         ['a, "b".txt', "2AZZZ-T1", "12", "error", "0.97", "0.79"])
        self.assertNotIn(None, [*row, *row.values()])

    def test_a_name_is_never_a_formula(self):
        for name in ("=1+1", "+1", "-1+A1", "@SUM(A1)", " =1"):
            self.assertEqual(self.rows(self.write(name, WRONG), status=1)[0]["file"], f"'{name}")

    def test_what_was_not_audited_has_a_row(self):
        rules = [(row["file"], row["rule"]) for row in self.rows("missing", self.write("p", PROSE), status=2)]
        self.assertEqual(rules[:2], [("missing", "unreadable"), ("p", "nothing-recomputed")])


class Sarif(ProgramTest):
    def run_of(self, *names, status):
        log = json.loads(self.rfaudit("check", "-f", "sarif", *names, status=status).stdout)
        self.assertEqual(log["version"], "2.1.0")
        return log["runs"][0]

    def test_result(self):
        run = self.run_of(self.write("my lab/a#1.txt", WRONG), status=1)
        result = next(result for result in run["results"] if result["ruleId"] == "arithmetic")
        self.assertEqual(result["level"], "error")
        self.assertEqual(result["locations"][0]["physicalLocation"],
                         {"artifactLocation": {"uri": "my%20lab/a%231.txt"},
                          "region": {"startLine": 12, "startColumn": 32, "endColumn": 36}})
        self.assertIn("arithmetic", [rule["id"] for rule in run["tool"]["driver"]["rules"]])
        self.assertTrue(run["invocations"][0]["executionSuccessful"])

    def test_several_exhibits_with_and_without_results(self):
        clean = self.write("clean.txt", "FCC ID: 2AZZZ-T1\nMaximum tune-up power: 4.0 dBm = 2.51 mW\n")
        run = self.run_of(clean, self.write("a.txt", WRONG), clean, "missing.txt", clean, status=2)
        self.assertLessEqual({"arithmetic", "unreadable"}, {result["ruleId"] for result in run["results"]})
        self.assertFalse(run["invocations"][0]["executionSuccessful"])
