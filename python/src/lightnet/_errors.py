"""The package's exceptions, and its one kind of warning."""

import inspect
import warnings


class LightnetError(RuntimeError):
    """A run failed. ``java_stack`` has the details, if the failure was Spark's."""

    __module__ = "lightnet"
    java_stack: str | None = None


class BadInputError(LightnetError, ValueError):
    """An option or the graph is wrong."""

    __module__ = "lightnet"


class GuaranteeViolation(LightnetError):
    """Verification found that a result breaks its guarantee."""

    __module__ = "lightnet"


class LightnetWarning(UserWarning):
    """Something that was assumed about the input, or that happened during a run."""

    __module__ = "lightnet"


def warn(message: str) -> None:
    """Warns at the line that called the package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, LightnetWarning, stacklevel=level)
