import json
import re
import subprocess

from harness import PROGRAM, SOURCE, ProgramTest


class Help(ProgramTest):
    def commands(self):
        listing = self.rfaudit("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
        return [line.split()[0] for line in listing.splitlines()]

    def test_version(self):
        self.assertRegex(self.rfaudit("--version").stdout, r"^rfaudit \d+\.\d+\.\d+\n$")

    def test_every_command_has_examples(self):
        self.assertLessEqual({"check", "extract", "calc", "rules"}, set(self.commands()))
        for command in self.commands():
            self.assertRegex(self.rfaudit(command, "--help").stdout, rf"(?s)Examples?:\n.*rfaudit {command} ")

    def test_the_man_page_has_every_option(self):
        page = (SOURCE / "packaging/rfaudit.1.in").read_text(encoding="utf-8").replace("\\-", "-")
        for command in self.commands():
            for option in re.findall(r"(?m)^  (?:-., |    )(--[a-z-]+)", self.rfaudit("help", command).stdout):
                self.assertTrue(option in page, f"{command} {option}")

    def test_mistakes_get_advice(self):
        for arguments, message in (
            ("chekc a", "did you mean 'check'?"),
            ("--verison", "did you mean '--version'?"),
            ("check --fromat=csv a", "did you mean '--format'?"),
            ("check -explain a", "did you mean '--explain'?"),
            ("check --format htlm a", "did you mean 'html'?"),
            ("check --format pdf a", "choose from text, jsonl, html"),
            ("check a --format", "--format needs a value"),
            ("check --explain=yes a", "--explain takes no value"),
            ("check --fail-on warnings a", "did you mean 'warning'?"),
            ("check --method kdb447498 a", "did you mean 'kdb447498-v06'?"),
            ("check --rules strcit a", "did you mean 'strict'?"),
            ("check --jobs 0 a", "--jobs takes a number from 1"),
            ("check --encoding klingon a", "no encoding 'klingon'"),
            ("check - -", "only once"),
            ("check", "name an exhibit"),
            ("rules lsit", "did you mean 'list'?"),
            ("rules show", "usage: rfaudit rules show NAME"),
            ("rules show arithmatic", "did you mean 'arithmetic'?"),
            ("rules test fcc-mep", "did you mean 'fcc-mpe'?"),
            ("calc --power 1mW", "calc needs --frequency"),
            ("calc --frequency 2480 MHz", "without a space"),
        ):
            with self.subTest(arguments):
                self.assert_refused(arguments.split(), message)
        self.assert_refused([self.write("a.txt", "")], "run: rfaudit check a.txt")


class Completion(ProgramTest):
    def complete(self, *words):
        script = ('source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
                  '_rfaudit "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"')
        command = ["bash", "-c", script, "bash", SOURCE / "packaging/completion.bash", PROGRAM, *words]
        return subprocess.check_output(command, cwd=self.folder, encoding="utf-8").split()

    def test_words(self):
        self.assertEqual(self.complete("c"), ["check", "calc"])
        self.assertEqual(self.complete("check", "--f"), ["--format", "--fail-on"])
        self.assertEqual(self.complete("check", "--format", "h"), ["html"])
        self.assertEqual(self.complete("check", "--method", "kdb"), ["kdb447498-v06"])
        self.assertEqual(self.complete("rules", "show", "arith"), ["arithmetic"])
        self.assertEqual(self.complete("check", "exh"), [])


class Rules(ProgramTest):
    def test_list(self):
        listing = self.rfaudit("rules", "list").stdout
        self.assertRegex(listing, r"\nkdb447498-v06 +method ")
        self.assertRegex(listing, r"\narithmetic +error ")

    def test_show_gives_the_file(self):
        shown = self.rfaudit("rules", "show", "fcc-mpe").stdout
        self.assertIn(shown, [path.read_text(encoding="utf-8") for path in SOURCE.glob("rules/**/*.yaml")])

    def test_the_built_in_examples_pass(self):
        self.assertRegex(self.rfaudit("rules", "test").stdout, r"^([1-9]\d*) examples: \1 passed, 0 failed\n$")


class Calc(ProgramTest):
    def calc(self, power, distance, *more, status=0):
        return self.rfaudit("calc", "--frequency", "2480MHz", "--power", power, "--distance", distance, *more,
                            status=status).stdout

    def test_every_method_that_applies(self):
        tests = json.loads(self.calc("4dBm", "5mm", "--tolerance", "1dB", "--gain", "2dBi", "-f", "json"))["tests"]
        self.assertLessEqual({"kdb447498-v06", "fcc-exemption", "rss102-5"}, {test["method"] for test in tests})
        kdb = next(test for test in tests if test["method"] == "kdb447498-v06")
        self.assertEqual((kdb["value"], kdb["limit"], kdb["passes"]), (0.9, 3, True))

    def test_the_printed_bounds_pass_and_are_tight(self):
        method = ("--method", "fcc-mpe")
        report = self.calc("10W", "20cm", *method, status=1)
        # 1 mW/cm² over a sphere of 20 cm is 5026.5 mW, and 10 W reach it at 282.09 mm.
        self.assertRegex(report, r"Highest power +5026 mW \(37.01 dBm\)")
        self.assertRegex(report, r"Least distance +282.1 mm")
        self.calc("5026mW", "20cm", *method, status=0)
        self.calc("10W", "282.1mm", *method, status=0)

    def test_tolerance_loss_and_duty_cycle_count(self):
        for option, value, milliwatts in (("--tolerance", "3dB", 199.5), ("--loss", "3dB", 50.1),
                                          ("--duty-cycle", "25%", 25)):
            with self.subTest(option):
                [test] = json.loads(self.calc("100mW", "20cm", option, value, "-m", "fcc-mpe", "-f", "json"))["tests"]
                self.assertAlmostEqual(test["value"] * 5026.5, milliwatts, places=1)

    def test_gain_counts_where_the_radiated_power_is_the_greater(self):
        tests = json.loads(self.calc("100mW", "10cm", "--gain", "6dBi", "-f", "json"))["tests"]
        values = {(test["method"], test["test"]): test["value"] for test in tests}
        # 20 dBm + 6 dBi is 398.1 mW EIRP, and 242.7 mW ERP.
        self.assertAlmostEqual(values["fcc-exemption", "greater of power and ERP"], 242.7, places=1)
        self.assertAlmostEqual(values["fcc-exemption", "ERP"], 242.7, places=1)
        self.assertAlmostEqual(values["rss102-5", "output power level"], 398.1, places=1)

    def test_a_limb_has_a_higher_limit(self):
        self.calc("20mW", "5mm", "--method", "kdb447498-v06", status=1)
        self.assertIn("limit 7.5", self.calc("20mW", "5mm", "--method", "kdb447498-v06", "--extremity"))

    def test_a_negative_level_is_a_value(self):
        self.assertIn("passes: ", self.calc("-3dBm", "5mm"))

    def test_a_wrong_unit_is_refused(self):
        self.assert_refused("calc --frequency 2480MHz --power 4mm --distance 5mm".split(), "4mm")
