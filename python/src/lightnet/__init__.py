"""Thins a graph into a sparse, light subgraph that keeps its distances, on Apache Spark.

>>> result = lightnet.build("light-spanner", graph, stretch=3)
>>> result.graph, result.vertices, result.report
"""

from importlib import import_module
from typing import TYPE_CHECKING

from lightnet._errors import BadInputError, GuaranteeViolation, LightnetError, LightnetWarning
from lightnet._files import __version__, jar

if TYPE_CHECKING:
    from lightnet._api import Result, Verdict, build, read, study, verify
else:

    def __getattr__(name: str) -> object:
        # The lightnet command should not wait for PySpark and pandas to be imported.
        if name in __all__:
            return getattr(import_module("lightnet._api"), name)
        raise AttributeError(f"module 'lightnet' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__


__all__ = [
    "BadInputError",
    "GuaranteeViolation",
    "LightnetError",
    "LightnetWarning",
    "Result",
    "Verdict",
    "__version__",
    "build",
    "jar",
    "read",
    "study",
    "verify",
]
