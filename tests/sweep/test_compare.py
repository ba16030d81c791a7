"""Each comparison, on cases that were put there and on near misses that must stay quiet."""

from harness import RIGHT, exhibit
from sweeping import COPIED, SweepTest, measured, mpe

ID = "2AZZY-W1"


class ComparisonTest(SweepTest):
    def groups(self, texts, *options):
        """Sweeps a corpus of its own, and returns (rule, names of the members) for each group."""
        self.count = getattr(self, "count", 0) + 1
        folder = f"case{self.count}"
        for name, text in (texts if isinstance(texts, dict) else dict(zip("abcdef", texts))).items():
            self.write(f"{folder}/{name}", text)
        self.db = f"{folder}.db"
        self.sweep(folder, *options, db=self.db)
        return [(group["rule"], " ".join(sorted(m["path"].split("/", 1)[1] for m in group["members"])))
                for group in sorted(self.report(db=self.db)["groups"], key=lambda group: group["group"])]

    def rules(self, text):
        return "--rules", self.write("own.yaml", f"id: own\ntitle: Own\nversion: 1\n{text}\n")


class Conflicts(ComparisonTest):
    def test_power_gain_and_distance(self):
        for rule, change, words in (
            ("power", {"dbm": 14}, "power of 2AZZY-W1 at 2437 MHz is given as 25.12 mW and as 100 mW"),
            ("power", {"dbm": 14, "mhz": 2462, "mode": "WLAN"}, "at 2437–2462 MHz"),
            ("gain", {"gain": 5}, "2 dBi and as 5 dBi"),
            ("distance", {"centimetres": 30}, "200 mm and as 300 mm"),
        ):
            with self.subTest(change):
                self.assertEqual(self.groups([mpe(ID), mpe(ID, **change)]), [(f"conflicting-{rule}", "a b")])
                self.assertIn(words, self.column("SELECT message FROM finding_groups", self.db)[0])

    def test_near_misses(self):
        for why, other in {
            "another ID": mpe("2AZZY-W2", dbm=14, gain=5, centimetres=30),
            "another band": mpe(ID, dbm=14, gain=5, centimetres=30, mhz=5745),
            "the band next door": mpe(ID, dbm=14, mhz=2500),
            "another radio": mpe(ID, dbm=4, mhz=2440, mode="BLE"),
            "within the tolerances": mpe(ID, dbm=19.5, gain=2.3, centimetres=21),
            "one more mode": mpe(ID, more=[("802.11g", 2437, 24)]),
            "two devices in one exhibit": mpe(ID, dbm=14) + "\nFCC ID: 2AZZY-W9\n",
        }.items():
            with self.subTest(why):
                self.assertEqual(self.groups([mpe(ID), other]), [])
                self.assertEqual(self.column("SELECT count(DISTINCT exhibit_id) FROM transmitters", self.db), [2])

    def test_many_exhibits_are_one_group(self):
        texts = {f"{i:02}": mpe(ID, dbm=10 + 3 * (i % 4) + i / 100) for i in range(40)}
        self.assertEqual(self.groups(texts), [("conflicting-power", " ".join(texts))])

    def test_thresholds_severities_and_waivers_are_yaml(self):
        texts = [mpe(ID), mpe(ID, dbm=19.5)]
        own = self.rules("settings: {conflict-power-db: 0.1}\nfindings: {conflicting-power: {severity: error}}")
        self.assertEqual(self.groups(texts, *own), [("conflicting-power", "a b")])
        self.assertEqual(self.column("SELECT severity FROM finding_groups", self.db), ["error"])
        house = self.write("house.yaml", f"waivers:\n  - {{rule: conflicting-power, fcc-id: {ID}, reason: amended}}\n")
        self.assertEqual(self.groups(texts, *own, "--config", house), [])
        self.assertEqual(self.column("SELECT waiver FROM finding_groups", self.db), ["amended"])


class Copies(ComparisonTest):
    def test_copies(self):
        for why, values in {
            "all": COPIED,
            "shuffled": " ".join(reversed(COPIED.split())),
            "one changed": COPIED.replace("4.02", "4.13"),
            "among others": f"1.17 2.29 {COPIED} 0.83",
        }.items():
            with self.subTest(why):
                texts = [measured("2AZZA-M1", COPIED), measured("2AZZB-M1", values)]
                self.assertEqual(self.groups(texts), [("copied-measurements", "a b")])

    def test_a_chain_is_one_group(self):
        other = "1.17 2.29 0.83 1.91 2.66"
        texts = [measured(f"2AZZ{grantee}-M1", values) for grantee, values in
                 zip("ABCD", (COPIED, f"{COPIED} {other}", other, "5.11 5.23 5.37 5.41 5.59"))]
        self.assertEqual(self.groups(texts), [("copied-measurements", "a b c")])
        self.assertIn("under 3 grantees", self.column("SELECT message FROM finding_groups", self.db)[0])

    def test_near_misses(self):
        self.assertEqual(self.groups([measured("2AZZA-M1", COPIED), measured("2AZZA-M2", COPIED)]), [])
        for why, arguments in {
            "too few": ["3.61 3.84 4.47"],
            "few, but repeated": ["3.61 3.84 4.47 3.61 3.84 4.47"],
            "too coarse": ["3.6 3.8 4.4 2.9 3.1 4.2"],
            "round": ["3.00 3.50 4.00 4.50 5.00 5.50"],
            "round in dBm": ["1.26 1.58 2.51 3.16 3.98 5.01", "Measured power (mW)"],
            "tune-up figures": [COPIED, "Max. tune-up power (dBm)"],
        }.items():
            with self.subTest(why):
                self.assertEqual(self.groups([measured(fcc_id, *arguments) for fcc_id in ("2AZZA-M1", "2AZZB-M1")]), [])

    def test_thresholds_are_yaml(self):
        texts = [measured(fcc_id, "3.61 3.84 4.47") for fcc_id in ("2AZZA-M1", "2AZZB-M1")]
        own = self.rules("settings: {copied-values: 3, copied-decimals: 6}")
        self.assertEqual(self.groups(texts, *own), [("copied-measurements", "a b")])


class Paths(ComparisonTest):
    def test_another_id_in_the_path(self):
        for path, fcc_id, filed in (
            ("2AZZZ-T2/exposure.txt", "2AZZZ-T1", "2AZZZ-T2"),
            ("2AZZZ-T10/exposure.txt", "2AZZZ-T1", "2AZZZ-T10"),
            ("2BQQQ-ALPHA-exposure.txt", "2AZZZ-T1", "2BQQQ-ALPHA"),
            ("mpe_2azzz-t2.txt", "2AZZZ-T1", "2AZZZ-T2"),
            ("ZQXWR200/a.txt", "ZQXWR100", "ZQXWR200"),
        ):
            with self.subTest(path):
                self.assertEqual(self.groups({path: exhibit(fcc_id=fcc_id)}), [("fcc-id-path", path)])
                self.assertEqual(self.query("SELECT subject, line, detail FROM finding_groups, group_members", self.db),
                                 [(filed, 2, f"the text gives {fcc_id}")])

    def test_the_id_of_another_exhibit(self):
        self.assertEqual(self.groups({"ZQX-R2/a": exhibit(fcc_id="ZQX-R2"), "ZQX-R2/b": RIGHT}),
                         [("fcc-id-path", "ZQX-R2/b")])

    def test_near_misses(self):
        paths = ("2AZZZ-T1/a", "2azzz_t1.txt", "2AZZZT1/a", "2AZZZ/T1/a", "2AZZZ/a", "2AZZZ-T1-REV2.txt",
                 "2AZZZ-T9/2AZZZ-T1.txt", "2azzz-drafts/a", "README", "REPORT-2024/a", "2024-03-01/RF-EXPOSURE.txt",
                 "5GHZ-WIFI/2NDREVISION.txt", "2af3c9e7d2.txt", "KDB447498/a")
        texts = {path: exhibit(remark=f"Copy {'i' * i}") for i, path in enumerate(paths)}
        texts["2AZZZ-T5/none"] = RIGHT.replace("FCC ID: 2AZZZ-T1", "")
        texts["2AZZZ-T6/second"] = exhibit(remark="FCC ID: 2AZZZ-T6")
        self.assertEqual(self.groups(texts), [])


class Duplicates(ComparisonTest):
    def test_only_equal_bytes_of_readable_files(self):
        self.assertEqual(self.groups([RIGHT, RIGHT + " ", RIGHT, "", "", RIGHT]), [("duplicate", "a c f")])
