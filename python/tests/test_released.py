"""Holds the package to what each release recorded. The description is left in target/python.txt."""

import inspect
from collections.abc import Callable, Iterator

from support import ROOT

import lightnet


def describe_signature(name: str, function: Callable) -> Iterator[str]:
    required = []
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        if parameter.name.startswith("_"):
            continue
        named = parameter.kind in (parameter.KEYWORD_ONLY, parameter.VAR_KEYWORD)
        where = parameter.kind.name if named else f"{parameter.kind.name} {place}"
        if parameter.default is not parameter.empty:
            where += f" = {parameter.default!r}"
        elif parameter.kind != parameter.VAR_KEYWORD:
            required.append(parameter.name)
        yield f"parameter {name} {parameter.name} {where}"
    # One line for all, so that a new one is noticed too.
    yield f"requires {name} ({', '.join(required)})"


def describe_class(name: str, kind: type) -> Iterator[str]:
    for base in kind.__mro__[1:-1]:
        yield f"base {name} {base.__name__}"
    for member, value in {**inspect.get_annotations(kind), **vars(kind)}.items():
        if member in ("__enter__", "__exit__", "__bool__") or not member.startswith("_"):
            yield f"member {name}.{member}"
            if inspect.isfunction(value) and not member.startswith("_"):
                yield from describe_signature(f"{name}.{member}", value)


def describe() -> Iterator[str]:
    for name in lightnet.__all__:
        value = getattr(lightnet, name)
        yield f"name {name}"
        if inspect.isclass(value):
            yield from describe_class(name, value)
        elif callable(value):
            yield from describe_signature(name, value)


def test_everything_released_is_still_there() -> None:
    facts = set(describe())
    (ROOT / "python" / "target").mkdir(exist_ok=True)
    (ROOT / "python" / "target" / "python.txt").write_text("\n".join([*sorted(facts), ""]))
    releases = list(ROOT.glob("spark-jobs/src/test/stored/release-*/python.txt"))
    assert releases
    for release in releases:
        assert set(release.read_text().splitlines()) - facts == set(), release.parent.name
