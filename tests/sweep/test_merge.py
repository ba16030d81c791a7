"""Shards, swept under GNU Parallel as the manual has it, and merged."""

import os
import re
import subprocess

from harness import PROGRAM, RIGHT, SOURCE, WRONG
from sweeping import SweepTest


class Shards(SweepTest):
    def test_merged_shards_equal_one_sweep(self):
        total = self.write_corpus(200)
        (self.folder / "corpus").rename(self.folder / "filings")
        self.sweep("filings")
        manual = (SOURCE / "docs/sweep.md").read_text(encoding="utf-8")
        script = re.search(r"(?s)```sh\n(seq 16 \| parallel .*?)```", manual)[1]
        environment = {**os.environ, "HOME": str(self.folder),
                       "PATH": f"{os.path.dirname(PROGRAM)}:{os.environ['PATH']}"}
        for _ in "first", "again":
            subprocess.run(["sh", "-ec", script], cwd=self.folder, env=environment, check=True, capture_output=True)
            self.assert_same_stores("filings.db", "store.db")
        sizes = [len(self.contents(f"part-{part}.db")["exhibits"]) for part in range(1, 17)]
        self.assertEqual(sum(sizes), total)
        self.assertLess(max(sizes), total / 4)
        self.assertEqual(len(self.contents()["finding_groups"]), 4)
        self.assertEqual(self.sweep("filings", db="filings.db"), f"0 audited, {total} unchanged, 0 removed")

    def test_shards_may_follow_each_other_into_one_store(self):
        total = self.write_corpus(20)
        for shard in "1/2", "2/2":
            self.assertIn(" 0 unchanged, 0 removed", self.sweep("corpus", "--shard", shard))
        self.assertEqual(len(self.paths()), total)

    def test_the_later_of_two_exhibits_wins(self):
        self.sweep(self.write("a.txt", WRONG), self.write("b.txt", WRONG))
        self.sweep(self.write("a.txt", RIGHT), db="later.db")
        run = self.rfaudit("merge", "later.db", "store.db", "--db", "store.db")
        self.assertIn("1 store merged", run.stdout)
        self.assertEqual(self.column("SELECT path FROM findings JOIN exhibits ON id = exhibit_id "
                                     "WHERE rule = 'arithmetic'"), ["b.txt"])
        self.assertEqual(self.contents()["finding_groups"], [])
