"""Puts the job jar, its libraries' notices and the launcher into the package.

Maven builds the jar from a private copy of the checkout, unless LIGHTNET_JOB_JAR names one.
A source distribution has both already.
"""

import os
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Bundle(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        checkout = Path(self.root).parent
        bundled = Path(self.root, "src", "lightnet", "_bundled")
        jar = bundled / "lib" / "lightnet-job.jar"
        if not (checkout / "spark-jobs").is_dir():
            if not jar.is_file():
                raise RuntimeError("python/ builds only within a whole checkout of lightnet")
            return
        for folder in ("lib", "submit"):
            (bundled / folder).mkdir(parents=True, exist_ok=True)
        shutil.copy(checkout / "submit" / "lightnet", bundled / "submit")
        with tempfile.TemporaryDirectory() as work:
            shutil.copy(os.environ.get("LIGHTNET_JOB_JAR") or build_jar(checkout, Path(work)), jar)
        notices = zipfile.Path(jar, "META-INF/third-party/")
        copy_tree(notices, bundled / "third-party")


def copy_tree(source: zipfile.Path, target: Path) -> None:
    if source.is_file():
        target.write_bytes(source.read_bytes())
        return
    target.mkdir(exist_ok=True)
    for entry in source.iterdir():
        copy_tree(entry, target / entry.name)


def build_jar(checkout: Path, work: Path) -> Path:
    maven = shutil.which("mvn")
    if maven is None:
        raise RuntimeError("building lightnet needs JDK 17 and Maven; a wheel needs only Java")
    shutil.copy(checkout / "pom.xml", work)
    for folder in (".mvn", "common", "spark-jobs"):
        shutil.copytree(checkout / folder, work / folder, ignore=shutil.ignore_patterns("target"))
    options = ["-B", "-q", "-Dmaven.test.skip=true", *commit_of(checkout)]
    subprocess.run([maven, *options, "package"], cwd=work, check=True)
    return next(work.glob("spark-jobs/target/lightnet-spark-*-job.jar"))


def commit_of(checkout: Path) -> list[str]:
    """Maven's options that name the commit, which the copy cannot tell."""
    git = shutil.which("git")
    if git is None or not (checkout / ".git").exists():
        return []

    def ask(*words: str) -> str:
        done = subprocess.run([git, *words], cwd=checkout, capture_output=True, check=False)
        return done.stdout.decode(errors="replace").strip()

    dirty = "true" if ask("status", "--porcelain") else "false"
    return [f"-Dgit.commit.id={ask('rev-parse', 'HEAD')}", f"-Dgit.dirty={dirty}"]
