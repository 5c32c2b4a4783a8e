"""Times NumPy's eigh on a section of a Hermitian chain, for `benchmarks/run blocks` and `sweep`.

Usage: section.py PROBLEM CELLS RUNS. It prints the times and the eigenvalues as JSON.
"""

import json
import sys
import time
from pathlib import Path

import numpy as np


def main(path: Path, cells: int, runs: int) -> None:
    """Builds the section from the blocks and the entries of E, and diagonalises it."""
    problem = json.loads(path.read_text(encoding="utf-8"))
    order = cells * len(problem["am"][0])
    # eigh reads only the lower triangle, so the blocks of "am" are enough.
    section = np.zeros((order, order), dtype=complex)
    for k, block in enumerate(problem["am"]):
        section += np.kron(np.eye(cells, k=-k), [[complex(x) for x in row] for row in block])
    for row, column, value in problem["E"]["entries"]:
        section[row - 1, column - 1] += value
    if not section.imag.any():
        section = section.real.copy()
    seconds: list[float] = []
    values: list[float] = []
    for _ in range(runs):
        start = time.perf_counter()
        values = np.linalg.eigh(section)[0].tolist()
        seconds.append(time.perf_counter() - start)
    result = {"version": np.__version__, "seconds": seconds, "eigenvalues": values}
    print(json.dumps(result))


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]))
