"""The figures of the corpus report, and users' text in each of its formats."""

import csv
import io

from harness import PROSE, RIGHT, ROUNDED, WRONG, exhibit
from sweeping import SweepTest, mpe

# 20 mW at 5 mm gives 6.3, which is over the limit of 3.
HIDDEN_FAILURE = exhibit(dbm="13.0", milliwatts="20.0", result="0.63", fcc_id="2AZZH-F1")
UNKNOWN = RIGHT + "\nFrequency (MHz)\tWobble\n2402\t7.31\n2440\t7.52\n2480\t7.13\n"


class Figures(SweepTest):
    def setUp(self):
        super().setUp()
        for name, text in {"a-rounded": ROUNDED, "b-wrong": WRONG, "c-wrong": WRONG, "d-right": mpe("2AZZY-W1"),
                           "e-hidden": HIDDEN_FAILURE, "f-prose": PROSE, "g-empty": ""}.items():
            self.write(f"corpus/{name}", text)
        self.sweep()

    def pairs(self, section, *keys):
        return [tuple(row[key] for key in keys) for row in self.report("--section", section)[section]]

    def test_what_was_understood(self):
        self.assertEqual(self.pairs("coverage", "recomputed", "exhibits"),
                         [("all", 5), ("some", 0), ("none", 1), ("unreadable", 1)])
        self.assertEqual(self.pairs("claims", "status", "claims")[1:],
                         [("rounding", 1), ("wrong", 3), ("unchecked", 0)])
        self.assertEqual(self.pairs("unreadable", "exhibits", "example"), [(1, "corpus/g-empty")])

    def test_changed_verdicts_come_first(self):
        self.assertEqual(self.pairs("review", "path", "changes_verdict", "severity"), [
            ("corpus/e-hidden", True, "error"), ("corpus/b-wrong", False, "error"),
            ("corpus/c-wrong", False, "error"), ("corpus/a-rounded", False, "warning")])

    def test_mistakes_by_kind_method_and_grantee(self):
        self.assertLessEqual({("arithmetic", 3, 50), ("rounding", 1, 16.6666667), ("duplicate", 2, 33.3333333)},
                             set(self.pairs("kinds", "rule", "exhibits", "percent")))
        self.assertEqual(self.pairs("quantities", "kind", "recomputed", "wrong"), [("exclusion-value", 4, 3)])
        self.assertEqual(self.pairs("methods", "method", "exhibits", "with_errors", "exceeding"),
                         [("kdb447498-v06", 4, 3, 1), ("(none)", 1, 0, 0), ("fcc-mpe", 1, 0, 0)])
        self.assertEqual(self.pairs("grantees", "grantee", "exhibits", "with_errors", "commonest_mistake"),
                         [("2AZZZ", 3, 2, "arithmetic"), ("2AZZH", 1, 1, "arithmetic")])

    def test_margins(self):
        # 0.9 of 3 is 5.2 dB, and 0.0315 of 1 is 15.01 dB.
        self.assertEqual([pair for pair in self.pairs("margins", "margin", "exhibits") if pair[1]],
                         [("over", 1), ("3–6", 3), ("15–18", 1)])

    def test_vocabulary_to_add(self):
        self.write("corpus/h", UNKNOWN)
        self.write("corpus/i", UNKNOWN.replace("Wobble", "WOBBLE"))
        self.write("corpus/j", "RF exposure, KDB 447498 D01 v06\nSAR test exclusion value: 0.53 < 3.0\n")
        self.sweep()
        self.assertEqual(self.pairs("headings", "heading", "exhibits"), [("WOBBLE", 2)])
        reasons = self.query("SELECT reason, count(*) FROM claims WHERE status = 'unchecked' GROUP BY 1")
        self.assertTrue(reasons)
        self.assertCountEqual(self.pairs("unchecked", "reason", "claims"), reasons)

    def test_text_says_what_it_leaves_out(self):
        text = self.rfaudit("report", "store.db", "--top", "1").stdout
        self.assertIn("store.db holds 7 exhibits: 4 comply, 1 exceeds, 1 undetermined, 1 unreadable", text)
        self.assertIn("corpus/e-hidden:12: error: ", text)
        self.assertIn("and 3 more (--section review --top all)", text)

    def test_csv_is_one_table(self):
        def rows(*arguments):
            self.rfaudit("report", "store.db", "--output", "out.csv", *arguments)
            return list(csv.DictReader(io.StringIO((self.folder / "out.csv").read_text(encoding="utf-8-sig"))))
        self.assertEqual([row["changes_verdict"] for row in rows()], ["yes", "no", "no", "no"])
        self.assertEqual([(row["rule"], row["path"]) for row in rows("--section", "groups")],
                         [("duplicate", "corpus/b-wrong"), ("duplicate", "corpus/c-wrong")])

    def test_html_plots_the_margins(self):
        page = self.rfaudit("report", "store.db", "--format", "html").stdout
        self.assertIn('<b>3</b><i style="height:100%"></i></span>3–6', page)
        self.assertIn('<b>1</b><i style="height:33.3%"></i></span>over', page)


class OddStores(SweepTest):
    def test_users_text_stays_text(self):
        self.sweep(*(self.write(f"=<b>{n}\x1b[31m\"", WRONG) for n in "12"), db="<i>.db")
        for name in "text", "json", "csv", "html":
            self.assertNotIn("\x1b", self.rfaudit("report", "<i>.db", "--format", name).stdout)
        self.assertIn("\"'=<b>1", self.rfaudit("report", "<i>.db", "--format", "csv").stdout)
        self.assertNotRegex(self.rfaudit("report", "<i>.db", "--format", "html").stdout, r"=<b>|<i>\.db")

    def test_a_store_without_exhibits(self):
        self.sweep("--files-from", self.write("list", ""))
        self.assertEqual(self.report()["summary"]["exhibits"], 0)
        for name in "text", "csv", "html":
            self.assertNotRegex(self.rfaudit("report", "store.db", "--format", name).stdout, r"\b(nan|inf)\b")

    def test_help_names_every_section(self):
        self.sweep(self.write("a.txt", RIGHT))
        listed = self.rfaudit("report", "--help").stdout.split("Sections:")[1].split(".")[0].replace(",", "").split()
        self.assertEqual(listed, list(self.report())[3:])
