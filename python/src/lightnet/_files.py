"""What the package holds beside its Python code."""

from importlib.metadata import version
from pathlib import Path

__version__ = version("lightnet")

_BUNDLED = Path(__file__).resolve().parent / "_bundled"
LAUNCHER = _BUNDLED / "submit" / "lightnet"


def jar() -> str:
    """The path of the job jar, for ``spark.jars``."""
    return str(_BUNDLED / "lib" / "lightnet-job.jar")
