"""The end-to-end suite: each exhibit of corpus/ against its .expected file (corpus/README.md has the format)."""

from collections import Counter
from dataclasses import dataclass, field

from harness import SOURCE, ProgramTest

CORPUS = SOURCE / "corpus"
FINDING_OF_STATUS = {"ok": set(), "rounding": {"rounding"}, "wrong": {"arithmetic"}}


@dataclass
class Expected:
    fcc_ids: list = field(default_factory=list)
    verdict: str = ""
    claims: Counter = field(default_factory=Counter)
    findings: set = field(default_factory=set)


def read_expected(path):
    expected = Expected()
    for line in path.read_text(encoding="utf-8").splitlines():
        key, *words = line.partition("#")[0].split()
        if key == "fcc-id":
            expected.fcc_ids += words
        elif key == "verdict":
            expected.verdict, = words
        elif key == "finding":
            expected.findings.update(words)
        else:
            expected.findings |= FINDING_OF_STATUS[key]
            expected.claims.update((int(words[0]), stated, key) for stated in words[1:])
    return expected


class CorpusTest(ProgramTest):
    def check(self, record, expected):
        self.assertCountEqual(record["fcc_ids"], expected.fcc_ids)
        claims = Counter((claim["line"], claim["stated"], claim["status"]) for claim in record["claims"])
        self.assertEqual(expected.claims - claims, Counter(), "these claims are missing, or have another status")
        blamed = [claim for claim in claims - expected.claims if claim[2] in ("wrong", "rounding")]
        self.assertEqual(blamed, [], "these right numbers are blamed")
        alarms = {finding["rule"] for finding in record["findings"] if finding["severity"] != "note"}
        self.assertEqual(alarms, expected.findings)
        self.assertEqual(record["verdict"], expected.verdict)

    def test_each_exhibit_gives_what_is_expected(self):
        exhibits = sorted(CORPUS.glob("*.txt"))
        self.assertEqual([path.with_suffix(".expected") for path in exhibits], sorted(CORPUS.glob("*.expected")))
        self.assertGreater(len(exhibits), 0)
        records = self.records("--fail-on", "never", *exhibits)
        for path, record in zip(exhibits, records, strict=True):
            with self.subTest(path.name):
                self.check(record, read_expected(path.with_suffix(".expected")))
