"""Writes the folder python. Run it here with NumPy and SciPy. The tests state the same matrices."""
import numpy as np
import scipy.io
import scipy.sparse

M = np.array([[1, 0, 2], [0, -3, 0]])
for dtype in "i1 i2 i4 i8 u1 u2 u4 u8 f2 f4 f8 c8 c16 b1".split():
    E = {"u": 50 * abs(M), "c": M * (1 + 2j), "b": M != 0}.get(dtype[0], M)
    np.save(f"python/{dtype}-little-rows.npy", E.astype("<" + dtype))
    np.save(f"python/{dtype}-big-columns.npy", np.asfortranarray(E.astype(">" + dtype)))
for version in 2, 3:
    with open(f"python/version{version}.npy", "wb") as file:
        np.lib.format.write_array(file, M, (version, 0))
np.save("python/scalar.npy", 2.5)
np.save("python/vector.npy", [1.0, 2.0])
np.save("python/cube.npy", np.ones((2, 2, 2)))
np.save("python/text.npy", [["a"]])
np.save("python/nan.npy", [[1, np.nan]])

for name, E in {
    "symmetric": np.array([[1, 2], [2, 3]]),
    "skew": np.array([[0, -2.5], [2.5, 0]]),
    "hermitian": np.array([[1, 2 - 1j], [2 + 1j, 3]]),
    "general": M,
}.items():
    scipy.io.mmwrite(f"python/{name}-array.mtx", E)
    scipy.io.mmwrite(f"python/{name}-coordinate.mtx", scipy.sparse.coo_matrix(E))
scipy.io.mmwrite("python/pattern.mtx", scipy.sparse.coo_matrix(M), field="pattern")

symbol = {"am": [0, -1, 1], "ap": [0, 2]}
scipy.io.savemat("python/integers.mat", {**symbol, "E": M}, oned_as="column")
scipy.io.savemat("python/sparse.mat", {**symbol, "E": scipy.sparse.csc_matrix(M * 1.0)}, do_compression=True)
scipy.io.savemat("python/sparse-plain.mat", {**symbol, "E": scipy.sparse.csc_matrix(M * 1j)})

am = np.array([[[1, 2], [3, 4]], [[0, 5j], [0, 0]]])
ap = np.array([[[1, 2], [3, 4]], [[6, 0], [0, 7]], [[0, 0], [0, 0]]])
blocks = {"am": np.moveaxis(am, 0, 2), "ap": np.moveaxis(ap, 0, 2), "E": 8}
scipy.io.savemat("python/same.mat", {**blocks, "left": "same"})
scipy.io.savemat("python/index-first.mat", {**blocks, "ap": ap})

np.savez("python/blocks.npz", am=am, ap=np.asfortranarray(ap), E=8)
np.savez_compressed("python/same.npz", am=am, ap=ap, E=[[8]], left="same")
np.savez("python/wall.npz", am=am, ap=ap, left_am=ap, left_ap=am)
np.savez("python/every-key.npz", **symbol, E=M, F=[[7, 0], [0, 0]], weight=0.25, transpose=True)
np.savez("python/unusable.npz", **symbol, K=M, left={"am": [0]}, weight=-1, F=[1, 2])
np.savez("python/index-last.npz", am=am, ap=np.moveaxis(ap, 0, 2))
np.savez("python/flat.npz", **symbol, E=[1, 2])
np.savez("python/one-array.npz", M)
scipy.sparse.save_npz("python/sparse.npz", scipy.sparse.csr_matrix(M))
