"""Builds a clone, installs and packs it, removes the clone, and uses what is left."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import SOURCE, WRONG


def run(*command, status=0, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
    if done.returncode != status:
        raise AssertionError(f"{command} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done


def commit_working_tree(repository):
    """So that the clone holds changes that are not committed yet, and an unpacked archive can be tested."""
    git = ["git", f"--git-dir={repository}", f"--work-tree={SOURCE}", "-c", "user.name=test", "-c",
           "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    run("git", "init", "--bare", repository)
    run(*git, "add", "--all", cwd=SOURCE)
    run(*git, "commit", "--no-verify", "--message", "The tree under test", cwd=SOURCE)


class Installed(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        cls.prefix = cls.folder / "prefix"
        origin, clone = cls.folder / "origin.git", cls.folder / "clone"
        commit_working_tree(origin)
        run("git", "clone", origin.as_uri(), clone)
        run("cmake", "-B", "build", cwd=clone)
        run("cmake", "--build", "build", "--parallel", str(os.cpu_count()), cwd=clone)
        run("cmake", "--install", "build", "--prefix", cls.prefix, cwd=clone)
        run("cpack", "-B", cls.folder / "packages", cwd=clone / "build")
        shutil.rmtree(clone)
        shutil.rmtree(origin)
        (cls.folder / "exhibit.txt").write_text(WRONG, encoding="utf-8")

    def assert_audits(self, program, *options):
        report = run(program, "check", *options, "exhibit.txt", cwd=self.folder, status=1).stdout
        self.assertRegex(report, r"exhibit.txt:12:32: error: .*\[arithmetic\]")

    def test_the_program_audits(self):
        self.assert_audits(self.prefix / "bin/rfaudit")

    def test_the_installed_rules_can_be_used(self):
        self.assert_audits(self.prefix / "bin/rfaudit", "--rules",
                           self.prefix / "share/rfaudit/rules/profiles/strict.yaml")

    def test_the_debian_package_audits(self):
        [package] = self.folder.glob("packages/rfaudit_*.deb")
        self.assertRegex(run("dpkg-deb", "--field", package, "Depends").stdout, r"(?=.*poppler-utils).*libpcre2")
        root = self.folder / "root"
        run("dpkg-deb", "--extract", package, root)
        self.assert_audits(root / "usr/bin/rfaudit")
        self.assertTrue((root / "usr/share/bash-completion/completions/rfaudit").is_file())

    def test_the_man_page_renders(self):
        page = run("man", "--warnings", "--local-file", self.prefix / "share/man/man1/rfaudit.1")
        self.assertIn("EXIT STATUS", page.stdout)
        self.assertNotIn("warning", page.stderr)

    def test_the_library_exports_its_header_and_nothing_else(self):
        [library] = self.prefix.glob("lib*/**/librfaudit.so")
        exported = set(run("nm", "--dynamic", "--defined-only", "--format=just-symbols", library).stdout.split())
        header = (self.prefix / "include/rfaudit.h").read_text(encoding="utf-8")
        self.assertEqual(exported, set(re.findall(r"(?m)^RFA_API .*?(\w+)\(", header)))

    def test_the_example_of_the_docs(self):
        manual = (SOURCE / "docs/library.md").read_text(encoding="utf-8")
        (self.folder / "example.c").write_text(re.search(r"(?s)```c\n(.*?)```", manual)[1], encoding="utf-8")
        [description] = self.prefix.glob("lib*/**/rfaudit.pc")
        environment = {**os.environ, "PKG_CONFIG_PATH": str(description.parent),
                       "LD_LIBRARY_PATH": str(description.parents[1])}
        flags = run("pkg-config", "--cflags", "--libs", "rfaudit", env=environment).stdout.split()
        run("cc", "-std=c11", "-Wall", "-Wextra", "-Werror", "example.c", *flags, "-o", "example", cwd=self.folder)
        printed = run("./example", "exhibit.txt", cwd=self.folder, env=environment).stdout
        self.assertRegex(printed, r"line 12: error: .*0\.97")
        self.assertIn("complies", printed)
