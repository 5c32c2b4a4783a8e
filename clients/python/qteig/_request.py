"""Turns the arguments of a call into a problem in JSON and the flags of the command."""

from __future__ import annotations

import json
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

from ._result import QteigError

_PROBLEM_KEYS = {
    *("am", "ap", "symbol", "left", "E", "F", "parameters", "weight", "transpose"),
    *("name", "metadata", "comment", "description", "formatVersion"),
}

# These would change what the command prints, or where.
_RESERVED = {"format", "output", "rows", "batch", "sweep", "points", "verbose", "help", "version"}

_REPEATED = {"start", "plugins"}


def split(keywords: Mapping[str, object]) -> tuple[dict[str, object], list[str]]:
    """Returns the keys of the problem, and the flags for the other keywords. None is left out."""
    problem: dict[str, object] = {}
    flags: list[str] = []
    for key, value in keywords.items():
        flag = "--" + key.replace("_", "-")
        if value is None:
            continue
        if key in _PROBLEM_KEYS:
            problem[key] = value
        elif key in _RESERVED:
            raise QteigError(f"{key} is not an option of the Python client")
        elif isinstance(value, Mapping):
            flags += [f"{flag}={name}={item}" for name, item in value.items()]
        elif key in _REPEATED:
            flags += [f"{flag}={item}" for item in _items(value)]
        else:
            flags.append(f"{flag}={joined(value)}")
    return problem, flags


def joined(value: object) -> str:
    """Returns one value, or several with commas between them."""
    return ",".join(map(str, _items(value)))


def _items(value: object) -> list[object]:
    return list(np.array(value, dtype=object).flat)


def encode(problem: Mapping[str, object]) -> bytes:
    """Returns the problem as one line. It is for the command to judge what it means."""
    correction: Any = problem.get("E")
    if hasattr(correction, "tocoo"):
        stored = correction.tocoo()
        places = zip(stored.row.tolist(), stored.col.tolist(), stored.data.tolist())
        problem = {**problem, "E": {"entries": [[i + 1, j + 1, x] for i, j, x in places]}}
    try:
        return json.dumps(problem, default=_plain, separators=(",", ":")).encode() + b"\n"
    except (TypeError, ValueError) as error:
        raise QteigError(f"the problem cannot be written as JSON: {error}") from None


def _plain(value: Any) -> object:
    if isinstance(value, (complex, np.complexfloating)):
        return {"re": value.real, "im": value.imag}
    if isinstance(value, (Fraction, Decimal, np.longdouble)):
        return str(value)
    if isinstance(value, (np.ndarray, np.generic)):
        return value.tolist()
    if hasattr(value, "toarray"):
        return value.toarray()
    raise TypeError(f"a {type(value).__name__} is neither a number, a list nor an array")
