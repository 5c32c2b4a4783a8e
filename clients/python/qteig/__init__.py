"""Eigenvalues of semi-infinite quasi-Toeplitz matrices, through the qteig command.

    >>> import qteig
    >>> qteig.spectrum([0, 1], [0, 1], [[5]]).eigenvalues
    array([5.2+0.j])

Matrices are NumPy arrays, SciPy sparse matrices or lists. A number may also be a Fraction, a
Decimal, or an expression such as "sqrt(t)/2".

A keyword that is a key of a problem file, such as symbol, left, parameters or weight, is part of
the problem. Any other is an option of the command: time_limit=5 is --time-limit 5.
"""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Mapping, Sequence

from . import _process, _request
from ._process import close
from ._result import IncompleteWarning, QteigError, Spectrum, parse

__all__ = [
    "IncompleteWarning",
    "QteigError",
    "Spectrum",
    "asymptotic",
    "batch",
    "close",
    "spectrum",
    "sweep",
]

# A problem with more characters gets a process of its own. The launcher then sees that it is
# large, and it need not fit into a line of a batch.
_LARGE = 1 << 21


def spectrum(am: object = None, ap: object = None, E: object = None, **options: object) -> Spectrum:
    """Returns the spectrum of T(a) + E, as `qteig all` does.

    am is a[0], a[-1], ... and ap is a[0], a[1], ...: numbers, or blocks with am[k] a matrix.
    Bad input raises a QteigError, and a list that may be incomplete gives an IncompleteWarning.
    """
    return _one("all", {"am": am, "ap": ap, "E": E, **options})


def asymptotic(
    am: object = None, ap: object = None, E: object = None, F: object = None, **options: object
) -> Spectrum:
    """Returns the arcs and outliers of long finite matrices with F in their last corner."""
    return _one("asymptotic", {"am": am, "ap": ap, "E": E, "F": F, **options})


def sweep(
    am: object = None,
    ap: object = None,
    E: object = None,
    *,
    over: Mapping[str, tuple[object, object]],
    points: int | Sequence[int] = 201,
    command: str = "all",
    **options: object,
) -> list[Spectrum | QteigError]:
    """Solves at evenly spaced values of one or two parameters, such as over={"t": (0, "pi")}.

    The last parameter varies fastest. A point that fails has a QteigError in its place. The
    command is "all" or "asymptotic".
    """
    problem, flags = _request.split({"am": am, "ap": ap, "E": E, **options})
    given = problem.get("parameters", {})
    if isinstance(given, Mapping):
        problem["parameters"] = {**{name: ends[0] for name, ends in over.items()}, **given}
    flags += [f"--sweep={name}={first}..{last}" for name, (first, last) in over.items()]
    flags.append(f"--points={_request.joined(points)}")
    answers = _process.once(command, flags, _request.encode(problem))
    return [parse(answer, "digits" in options) for answer in answers]


def batch(
    problems: Iterable[Mapping[str, object]], *, command: str = "all", **options: object
) -> list[Spectrum | QteigError]:
    """Solves many problems on all cores. Each has the keys of a problem file.

    A problem that fails has a QteigError in its place. Keys of a problem among the options serve
    every problem that lacks them. The command is "all" or "asymptotic".
    """
    shared, flags = _request.split(options)
    lines: list[bytes | QteigError] = []
    for problem in problems:
        try:
            lines.append(_request.encode({**shared, **problem}))
        except (QteigError, TypeError) as error:
            lines.append(QteigError(str(error)))
    sent = [line for line in lines if isinstance(line, bytes)]
    answers = iter(_process.ask(command, flags, sent))
    outcomes = [next(answers) if isinstance(line, bytes) else line for line in lines]
    return [parse(x, "digits" in options) if isinstance(x, bytes) else x for x in outcomes]


def _one(command: str, keywords: Mapping[str, object]) -> Spectrum:
    problem, flags = _request.split(keywords)
    line = _request.encode(problem)
    answer: bytes | QteigError
    if len(line) > _LARGE or keywords.get("plot") is not None:
        answer = _process.once(command, flags, line)[0]
    else:
        answer = _process.ask(command, flags, [line])[0]
    result = parse(answer, "digits" in keywords) if isinstance(answer, bytes) else answer
    if isinstance(result, QteigError):
        raise result
    if not result.complete:
        warnings.warn(" ".join(result.warnings), IncompleteWarning, stacklevel=3)
    return result
