"""Solves problems whose spectra are known in closed form. It needs the command."""

import json
import os
import tempfile
import unittest
from decimal import Decimal
from fractions import Fraction
from typing import Union

import numpy as np
from numpy.testing import assert_allclose

import qteig

# With E = [[e]] and |e| > 1, this chain has the eigenvalue e + 1/e and the eigenvector e^-j.
HOP = [0, 1]

# The SSH chain has the bands ±[1/2, 3/2], and the edge state 0.
CELL = np.array([[0, 0.5], [0.5, 0]])
BOND = np.array([[0, 0], [1, 0]])


def solved(result: Union[qteig.Spectrum, qteig.QteigError]) -> qteig.Spectrum:
    assert isinstance(result, qteig.Spectrum) and result.complete, result
    return result


class Results(unittest.TestCase):
    def test_scalar(self) -> None:
        result = solved(qteig.spectrum(np.array(HOP), (0.0, np.float32(1)), [[np.int8(5)]]))
        assert_allclose(result.eigenvalues, [5.2], rtol=1e-14)
        assert_allclose(result.decay_rates, [0.2])
        assert_allclose(result.bands, [[-2, 2]])
        self.assertAlmostEqual(result.spectral_radius or 0, 5.2)
        self.assertEqual((1, [1]), (result.expected_count, result.multiplicities.tolist()))

    def test_complex_and_empty(self) -> None:
        for dtype in (np.complex64, complex, np.clongdouble):
            corner = np.array([[2j]], dtype=dtype)
            assert_allclose(qteig.spectrum(HOP, HOP, corner).eigenvalues, [1.5j], atol=1e-14)
        shift = solved(qteig.spectrum([0], HOP))
        self.assertEqual((0,), shift.eigenvalues.shape)
        self.assertLess(abs(shift.continuous[1]), 1)

    def test_blocks(self) -> None:
        result = solved(qteig.spectrum(np.array([CELL, BOND.T]), [CELL, BOND]))
        assert_allclose(result.eigenvalues, [0], atol=1e-14)
        assert_allclose(result.bands, [[-1.5, -0.5], [0.5, 1.5]])

    def test_two_sides(self) -> None:
        # An impurity v in the whole line binds at sqrt(v² + 4).
        for left in ("same", {"am": np.array(HOP), "ap": HOP}):
            assert_allclose(qteig.spectrum(HOP, HOP, [[1.5]], left=left).eigenvalues, [2.5])

    def test_sparse(self) -> None:
        try:
            from scipy import sparse
        except ImportError:
            self.skipTest("SciPy is not installed")
        # Dense, this matrix would take terabytes.
        deep = sparse.coo_matrix(([1.5], ([199], [199])), shape=(10**6, 10**6))
        assert_allclose(qteig.spectrum(HOP, HOP, deep).eigenvalues, [2.5])
        am = [sparse.csr_matrix(CELL), sparse.csr_matrix(BOND.T)]
        edge = qteig.spectrum(am, [CELL, BOND], sparse.csc_matrix((2, 2)))
        assert_allclose(edge.eigenvalues, [0], atol=1e-14)

    def test_a_problem_too_long_for_a_batch(self) -> None:
        result = qteig.spectrum(HOP, HOP, [[5] + [0.0] * 999] + [[0.0] * 1000] * 4300)
        assert_allclose(result.eigenvalues, [5.2])

    def test_digits_and_eigenvectors(self) -> None:
        result = qteig.spectrum(HOP, HOP, [[Fraction(7, 3)]], digits=40, eigenvector=3)
        real, imaginary = result.precise[0]
        self.assertLess(abs(Fraction(real) - Fraction(58, 21)), 1e-39)
        self.assertEqual(Decimal(0), imaginary)
        assert_allclose(result.eigenvectors[0][:, 0], 40**0.5 / 7 * (3 / 7) ** np.arange(3))

    def test_asymptotic(self) -> None:
        # It is similar to a symmetric chain with the hopping 1, and a corner at each end.
        result = solved(qteig.asymptotic([0, 2], [0, 0.5], [[4]], np.array([[-2]])))
        assert_allclose(result.eigenvalues, [-2.5, 4.25])
        self.assertEqual(["last", "first"], result.ends)
        points = np.concatenate(result.arcs)
        assert_allclose([points.real.min(), points.real.max()], [-2, 2])

    def test_sweep(self) -> None:
        results = qteig.sweep(HOP, HOP, [["c/t"]], parameters={"c": 2}, over={"t": (0, "1/2")},
                              points=3)
        assert isinstance(results[0], qteig.QteigError)
        self.assertEqual({"c": 2, "t": 0}, {"c": 2, **results[0].parameters})
        self.assertEqual(0.25, results[1].parameters["t"])
        assert_allclose([solved(r).eigenvalues[0] for r in results[1:]], [8.125, 4.25])

    def test_grid_with_a_picture(self) -> None:
        model = json.loads('{"symbol": "t (z + 1/z)", "E": [["e"]]}')
        with tempfile.TemporaryDirectory() as folder:
            picture = os.path.join(folder, "my phases.svg")
            results = qteig.sweep(**model, over={"t": (1, 2), "e": (3, 5)}, points=(2, 3),
                                  plot=picture)
            self.assertTrue(os.path.getsize(picture))
        expected = [e + t * t / e for t in (1, 2) for e in (3, 4, 5)]
        assert_allclose([solved(r).eigenvalues[0] for r in results], expected)

    def test_bad_input_raises_with_the_cause(self) -> None:
        with self.assertRaisesRegex(qteig.QteigError, r"^(?!standard input).*am\[0\]"):
            qteig.spectrum([1, 1], [2, 1])
        with self.assertRaisesRegex(qteig.QteigError, "NaN"):
            qteig.spectrum(HOP, HOP, [[np.nan]])
        with self.assertRaisesRegex(qteig.QteigError, "--digitz"):
            qteig.spectrum(HOP, HOP, digitz=5)
        with self.assertRaisesRegex(qteig.QteigError, "a set is"):
            qteig.spectrum(HOP, {0, 1})
        with self.assertRaisesRegex(qteig.QteigError, "format"):
            qteig.spectrum(HOP, HOP, format="csv")

    def test_an_incomplete_list_warns(self) -> None:
        with self.assertWarns(qteig.IncompleteWarning):
            result = qteig.spectrum(HOP, HOP, [[5]], initializer="user-seed", start=[0.5, 1])
        self.assertFalse(result.complete)
        self.assertIsNone(result.spectral_radius)

    def test_a_bad_problem_loses_no_other(self) -> None:
        corners = [[[2]], [[1, 2], [3]], object(), [[4]]]
        results = qteig.batch(({"E": e} for e in corners), am=HOP, ap=HOP)
        assert_allclose([solved(r).eigenvalues[0] for r in results[::3]], [2.5, 4.25])
        self.assertEqual([qteig.QteigError] * 2, [type(r) for r in results[1:3]])
        self.assertEqual([], qteig.batch([]))

    def test_a_batch_may_be_larger_than_any_pipe(self) -> None:
        corners = np.linspace(2, 3, 600)
        results = qteig.batch([{"E": [[e]], "name": "x" * 900} for e in corners], am=HOP, ap=HOP)
        assert_allclose([solved(r).eigenvalues[0] for r in results], corners + 1 / corners)
