"""The results and errors of the command, as Python objects."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray


class QteigError(Exception):
    """Bad input, or a failure of the command. In a sweep, `parameters` names the point."""

    def __init__(self, message: str, parameters: Mapping[str, complex] | None = None) -> None:
        # The place in the stream means nothing to a caller who never saw it.
        super().__init__(re.sub(r"standard input(, line \d+)?(, column \d+)?[:,] ", "", message))
        self.parameters = dict(parameters or {})


class IncompleteWarning(UserWarning):
    """The list of eigenvalues is not known to be complete."""


@dataclass(frozen=True, eq=False)
class Spectrum:
    """A result. The fields mean what those of the JSON result do, which `raw` holds whole."""

    # These have one element for each eigenvalue, by real part and then imaginary part.
    eigenvalues: NDArray[np.complex128]
    multiplicities: NDArray[np.int64]
    error_estimates: NDArray[np.float64] = field(repr=False)
    residuals: NDArray[np.float64] = field(repr=False)
    decay_rates: NDArray[np.float64] = field(repr=False)
    # From asymptotic: "first" or "last".
    ends: list[str] = field(repr=False)
    # With digits=D: the real and the imaginary part.
    precise: list[tuple[Decimal, Decimal]] = field(repr=False)
    # With eigenvector=N: a matrix whose columns span the eigenspace. Its rows are 1 to N, or for
    # a two-sided chain 1 - N to N.
    eigenvectors: list[NDArray[np.complex128]] = field(repr=False)

    complete: bool
    expected_count: int | None = field(repr=False)
    # A row (low, high) for each band, if the essential spectrum is real.
    bands: NDArray[np.float64] = field(repr=False)
    arcs: list[NDArray[np.complex128]] = field(repr=False)
    # A point of a continuous set, by winding number.
    continuous: dict[int, complex] = field(repr=False)
    # Each zero on the curve, and whether its solution is square-summable.
    curve_zeros: list[tuple[complex, bool]] = field(repr=False)
    essential_radius: float | None = field(repr=False)
    essential_abscissa: float | None = field(repr=False)
    spectral_radius: float | None = field(repr=False)
    spectral_abscissa: float | None = field(repr=False)
    parameters: dict[str, complex]
    warnings: list[str]
    raw: dict[str, Any] = field(repr=False)


def parse(answer: bytes, digits: bool) -> Spectrum | QteigError:
    """Reads a line of the command's output. With digits, `raw` keeps its numbers as Decimals."""
    try:
        raw = json.loads(answer, parse_float=Decimal if digits else float)
    except ValueError:
        return QteigError(f"qteig printed no JSON, but {answer[:200]!r}")
    parameters = {
        name: _number(x) if isinstance(x, dict) else float(x)
        for name, x in raw.get("parameters", {}).items()
    }
    if "error" in raw:
        return QteigError(raw["error"], parameters)
    listed = raw["eigenvalues"]

    def column(name: str) -> NDArray[np.float64]:
        return np.array([e[name] for e in listed], dtype=float)

    def extent(name: str) -> float | None:
        return None if raw[name] is None else float(raw[name])

    return Spectrum(
        eigenvalues=_numbers(listed),
        multiplicities=column("multiplicity").astype(np.int64),
        error_estimates=column("errorEstimate"),
        residuals=column("residual"),
        decay_rates=column("decayRate"),
        ends=[e["end"] for e in listed if "end" in e],
        precise=[(Decimal(e["re"]), Decimal(e["im"])) for e in listed if digits],
        eigenvectors=[
            np.array([_numbers(vector) for vector in e["eigenvectors"]]).T
            for e in listed
            if "eigenvectors" in e
        ],
        complete=raw["complete"],
        expected_count=raw["expectedCount"],
        bands=np.array(raw.get("bands", []), dtype=float).reshape(-1, 2),
        arcs=[_numbers(arc) for arc in raw.get("arcs", [])],
        continuous={c["winding"]: _number(c["sample"]) for c in raw.get("continuous", [])},
        curve_zeros=[(_number(z), z["squareSummable"]) for z in raw.get("curveZeros", [])],
        essential_radius=extent("essentialRadius"),
        essential_abscissa=extent("essentialAbscissa"),
        spectral_radius=extent("spectralRadius"),
        spectral_abscissa=extent("spectralAbscissa"),
        parameters=parameters,
        warnings=raw["warnings"],
        raw=raw,
    )


def _number(pair: Mapping[str, Any]) -> complex:
    """An entry that overflowed is null in JSON, and becomes NaN."""
    real, imaginary = (np.nan if x is None else float(x) for x in (pair["re"], pair["im"]))
    return complex(real, imaginary)


def _numbers(pairs: Iterable[Mapping[str, Any]]) -> NDArray[np.complex128]:
    return np.array([_number(pair) for pair in pairs], dtype=complex)
