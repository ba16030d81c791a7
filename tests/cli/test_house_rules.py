from harness import RIGHT, ROUNDED, WRONG, ProgramTest, exhibit


class HouseRules(ProgramTest):
    def test_the_nearest_file_upward_counts(self):
        self.write("rfaudit.yaml", "severities: {rounding: error}\n")
        self.write("lab/drafts/a.txt", ROUNDED)
        self.rfaudit("check", "a.txt", cwd="lab/drafts", status=1)
        self.rfaudit("check", "a.txt", "--no-config", cwd="lab/drafts", status=0)
        self.write("lab/rfaudit.yaml", "# Nothing special here.\n")
        self.rfaudit("check", "a.txt", cwd="lab/drafts", status=0)
        self.rfaudit("check", "a.txt", "--config", "../../rfaudit.yaml", cwd="lab/drafts", status=1)

    def test_rule_files_are_found_from_the_house_rules(self):
        self.write("rfaudit.yaml", "rules: [ours.yaml]\n")
        self.write("ours.yaml", "id: ours\nfindings: {rounding: {severity: error}}\n")
        self.write("drafts/a.txt", ROUNDED)
        self.rfaudit("check", "a.txt", cwd="drafts", status=1)

    def test_the_command_line_overrides_fail_on(self):
        self.write("rfaudit.yaml", "fail-on: warning\n")
        self.rfaudit("check", self.write("a.txt", ROUNDED), status=1)
        self.rfaudit("check", "a.txt", "--fail-on", "error", status=0)

    def test_a_waived_finding_is_listed_and_does_not_fail(self):
        self.write("rfaudit.yaml", "waivers:\n  - {rule: arithmetic, reason: Corrected by letter}\n")
        name = self.write("a.txt", WRONG)
        self.assertIn("a.txt:12:32: waived error: ", self.rfaudit("check", name).stdout)
        for form in ("text", "jsonl", "html", "markdown", "csv", "sarif"):
            self.assertIn("Corrected by letter", self.rfaudit("check", "-f", form, name).stdout)

    def test_a_waiver_holds_only_where_it_says(self):
        self.write("drafts/a.txt", WRONG)
        for condition, status in (("file: '*.txt'", 0), ("file: 'drafts/*'", 0), ("file: 'final/*'", 1),
                                  ("file: b.txt", 1), ("fcc-id: 2azzz*", 0), ("fcc-id: 2AZZZ-T2", 1), ("line: 12", 0),
                                  ("line: 11", 1), ("stated: 0.97", 0), ("stated: 0.9", 1),
                                  ("line: 12, stated: 0.79", 1)):
            with self.subTest(condition):
                self.write("rfaudit.yaml", f"waivers: [{{rule: arithmetic, reason: Known, {condition}}}]\n")
                self.rfaudit("check", "a.txt", cwd="drafts", status=status)

    def test_refusals_name_file_line_and_cause(self):
        name = self.write("a.txt", RIGHT)
        for text, message in (
            ("waivers:\n  - rule: rounding\n", "2: a waiver needs a 'reason'"),
            ("waivers:\n  - {rule: rounding, reason: ' '}\n", "2: a waiver needs a 'reason'"),
            ("waivers:\n  - reason: Known\n", "2: a waiver needs a 'rule'"),
            ("waivers:\n  - {rule: roundng, reason: x}\n", "2: there is no finding 'roundng'; did you mean 'rounding'"),
            ("waivers:\n  - {rule: rounding, reason: x, line: two}\n", "2: 'line' must be a whole number"),
            ("waivers: all\n", "1: 'waivers' takes a list"),
            ("\nwavers: []\n", "2: there is no key 'wavers'; did you mean 'waivers'?"),
            ("severities:\n  rounding: fatal\n", "2: there is no severity 'fatal'; choose from note, warning, error"),
            ("rules: []\nrules: []\n", "2: key 'rules' is given twice"),
            ("rules: []\n---\nrules: []\n", "3: a file holds one YAML document"),
            ("rules: [strict\n", "2: bad YAML"),
        ):
            with self.subTest(text):
                self.write("house.yaml", text)
                self.assert_refused(["check", "--config", "house.yaml", name], f"house.yaml:{message}")
        self.assert_refused(["check", "--config", "absent.yaml", name], "absent.yaml: ")


class Profiles(ProgramTest):
    def severities(self, text, profile, status):
        [record] = self.records("--rules", profile, "-", input=text, status=status)
        return {finding["rule"]: finding["severity"] for finding in record["findings"]}

    def test_strict(self):
        self.assertEqual(self.severities(RIGHT, "strict", 1)["prescribed-rounding"], "error")
        untuned = RIGHT.replace("Tune-up tolerance: ±1 dB", "").replace("Maximum tune-up", "Measured output")
        self.assertEqual(self.severities(untuned, "strict", 1)["no-tune-up"], "error")

    def test_lenient_keeps_what_could_change_the_verdict(self):
        self.assertEqual(self.severities(WRONG, "lenient", 0)["arithmetic"], "note")
        self.assertEqual(self.severities(ROUNDED, "lenient", 0)["rounding"], "note")
        hidden_excess = self.severities(exhibit(dbm="14.0", milliwatts="25.1", result="0.79"), "lenient", 1)
        self.assertEqual((hidden_excess["arithmetic"], hidden_excess["exceeds-limit"]), ("error", "error"))
