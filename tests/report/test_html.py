import hashlib
import html
import json
import os
import re
import subprocess

from harness import PROSE, RIGHT, WRONG, ProgramTest, exhibit

BROWSER = [os.environ.get("CHROMIUM", "chromium"), "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
           "--disable-background-networking", "--disable-component-update", "--disable-sync",
           *(["--no-sandbox"] if os.geteuid() == 0 else [])]
PROBE = """<script>
const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector) => all(selector).map((element) => element.textContent.trim());
const result = (() => { %s })();
document.body.textContent = "RESULT" + JSON.stringify(result) + "RESULT";
</script>"""


class Html(ProgramTest):
    def report(self, *arguments, status):
        return self.rfaudit("check", "-f", "html", *arguments, status=status).stdout

    def browse(self, page, *options):
        self.write("page.html", page)
        return subprocess.run([*BROWSER, f"--user-data-dir={self.folder / 'profile'}", *options,
                               (self.folder / "page.html").as_uri()],
                              capture_output=True, encoding="utf-8", check=True).stdout

    def evaluate(self, page, script, width=1400):
        """What `script` returns when the browser runs it on the loaded page."""
        dom = self.browse(page.replace("</body>", PROBE % script + "</body>"), "--dump-dom",
                          f"--window-size={width},900")
        self.assertIn("<body>RESULT", dom)
        return json.loads(html.unescape(dom.split("RESULT")[1]))

    def test_record(self):
        page = self.report(self.write("a.txt", RIGHT), status=0)
        self.assertIn(hashlib.sha256(RIGHT.encode()).hexdigest(), page)
        self.assertIn(self.rfaudit("--version").stdout.strip(), page)
        self.assertRegex(page, r"Rule sets<dd>.*kdb447498-v06&nbsp;\(")
        self.assertEqual(re.findall(r"""\bsrc=|href="[^#]|url\(|@import|https?:""", page), [])

    def test_choosing_a_claim_shows_its_working_and_inputs(self):
        seen = self.evaluate(self.report(self.write("a.txt", WRONG), status=1), """
            all(".sheet .wrong")[0].click();
            const wrong = {chosen: texts(".sheet .chosen"), lit: texts(".sheet .lit"), card: texts(".card")[0],
                           finding: texts(".finding.chosen code")};
            all(".sheet .ok")[0].click();
            const right = {chosen: texts(".sheet .chosen"), lit: texts(".sheet .lit")};
            all(".finding.error")[0].click();
            const signs = all(".counts .claim").map((mark) => getComputedStyle(mark, "::after").content);
            return {wrong, right, signs, again: texts(".sheet .chosen")};""")
        self.assertEqual(seen["wrong"]["chosen"], ["0.97"])
        self.assertLessEqual({"2.51", "5"}, set(seen["wrong"]["lit"]))
        self.assertRegex(seen["wrong"]["card"], r"wrong.*0\.97.*2\.48.*0\.79.*KDB 447498")
        self.assertIn("arithmetic", seen["wrong"]["finding"])
        self.assertEqual(seen["right"], {"chosen": ["2.51"], "lit": ["4.0"]})
        self.assertEqual(seen["again"], ["0.97"])
        self.assertEqual(len(set(seen["signs"])), 4)

    def test_text_stays_text(self):
        remark = '</p></div><script>document.title = "run"</script><img src="x"> &amp; <!-- $'
        name = self.write("<b>\"a'&lt;$.txt", exhibit(remark=remark))
        seen = self.evaluate(self.report(name, status=0),
                             """return [texts("h1"), texts('[data-line="3"]'), all("img, article script").length];""")
        self.assertEqual(seen, [[name], [remark], 0])

    def test_several_exhibits_get_an_index(self):
        page = self.report(self.write("a.txt", RIGHT), "missing.txt", self.write("b.txt", WRONG),
                           self.write("c.txt", PROSE), status=2)
        seen = self.evaluate(page, """
            const ids = all("[id]").map((element) => element.id);
            return {targets: all("nav a").map((link) => texts(link.hash + " h1")[0]), rows: texts("nav tbody tr"),
                    twice: ids.length - new Set(ids).size,
                    dead: all("a[href]").filter((link) => !ids.includes(link.hash.slice(1))).length};""")
        self.assertEqual(seen["targets"], ["a.txt", "missing.txt", "b.txt", "c.txt"])
        for row, words in zip(seen["rows"], ("complies", "Not audited", "1 error", "nothing recomputed")):
            self.assertIn(words, row)
        self.assertEqual((seen["twice"], seen["dead"]), (0, 0))

    def test_a_long_wide_exhibit_folds_and_fits(self):
        filler = "A line about something else.\n" * 300
        table = "| Part | Colour |\n|---|---|\n| Case | grey |\n" + "Wide" + " " * 200 + "line\n" + "word" * 200 + "\n"
        seen = self.evaluate(self.report(self.write("a.txt", filler + WRONG + table + filler), status=1), """
            return {folded: all(".sheet details").length, hidden: all("details .claim").length,
                    cells: texts(".grid td"),
                    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth};""", 600)
        self.assertEqual(seen, {"folded": 2, "hidden": 0, "cells": ["Part", "Colour", "Case", "grey"], "overflow": 0})

    def test_print_holds_what_a_reviewer_signs(self):
        self.browse(self.report(self.write("a.txt", WRONG), status=1), f"--print-to-pdf={self.folder / 'a.pdf'}")
        printed = subprocess.check_output(["pdftotext", self.folder / "a.pdf", "-"], encoding="utf-8")
        for words in ("2AZZZ-T1", "Complies", "arithmetic", "No SAR test is required", "SHA-256", "Signature"):
            self.assertIn(words, printed)
        self.assertNotIn("Choose a marked number", printed)
