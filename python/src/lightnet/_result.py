"""What the package's functions return."""

import html
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from pyspark.sql import SparkSession

G = TypeVar("G")


@dataclass(frozen=True, repr=False, eq=False)
class Result(Generic[G]):
    """A verified result. In a notebook it shows its report page.

    Attributes:
        graph: The kind of graph that was given, with only the kept edges.
        vertices: The construction's vertex rows, or None. They are a PySpark DataFrame if
            ``graph`` is one, and else a pandas DataFrame.
        report: The content of ``report.json``.
        page: The content of ``report.html``.
    """

    graph: G
    vertices: Any
    report: dict[str, Any]
    page: str
    _views: list[tuple[SparkSession, str]] = field(default_factory=list)

    def close(self) -> None:
        """Lets a Spark Connect server free the DataFrames. No other result needs this."""
        while self._views:
            spark, view = self._views.pop()
            spark.catalog.dropTempView(view)

    def __enter__(self) -> "Result[G]":
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def __repr__(self) -> str:
        kept, given = self.report["result"]["edges"], self.report["graph"]["edges"]
        return f"<lightnet.Result of {self.report['construction']}: {kept:,} of {given:,} edges>"

    def _repr_html_(self) -> str:
        return (
            '<iframe title="lightnet report" sandbox="allow-scripts" '
            f'style="width: 100%; height: 640px; border: 0" srcdoc="{html.escape(self.page)}">'
            "</iframe>"
        )


@dataclass(frozen=True)
class Verdict:
    """What ``verify`` found. It is true if nothing breaks the claim.

    Attributes:
        violation: The first breach, or None.
        report: What ``lightnet verify --json`` prints. It is empty if the subgraph has an edge
            at a vertex that the graph lacks.
    """

    violation: str | None
    report: dict[str, Any]

    def __bool__(self) -> bool:
        return self.violation is None
