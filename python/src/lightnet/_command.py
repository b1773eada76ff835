"""The ``lightnet`` command: the project's launcher, on PySpark's jars."""

import os
import shutil
import sys
from importlib.util import find_spec
from pathlib import Path
from typing import NoReturn

from lightnet._files import LAUNCHER


def main() -> NoReturn:
    environment = dict(os.environ)
    # The launcher needs the system's own tools, whatever PATH has been cut down to.
    environment["PATH"] = os.pathsep.join([*os.get_exec_path(), os.defpath])
    bash = shutil.which("bash", path=environment["PATH"])
    if bash is None or os.name != "posix":
        sys.exit("lightnet: the command needs bash; on Windows, run it under WSL")
    cache = Path(environment.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))
    environment.setdefault("LIGHTNET_CACHE", str(cache / "lightnet"))
    environment.setdefault("LIGHTNET_SPARK_JARS", str(_spark_jars()))
    os.execve(bash, [bash, str(LAUNCHER), *sys.argv[1:]], environment)


def _spark_jars() -> Path:
    pyspark = find_spec("pyspark")
    homes = [Path(pyspark.origin).parent] if pyspark and pyspark.origin else []
    for home in [*homes, *map(Path, filter(None, [os.environ.get("SPARK_HOME")]))]:
        if any(home.glob("jars/spark-core_*.jar")):
            return home / "jars"
    sys.exit("lightnet: Spark's jars are missing; pip install pyspark, or set SPARK_HOME")
