package org.qteig.numerics;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.RawStore;

/**
 * The one class that touches ojAlgo, which stays unloaded until it is used. ojAlgo hangs on NaN and
 * on the zero matrix, and is wrong when all entries are tiny, so the matrix must be finite and have
 * its largest entries near 1.
 */
final class SymmetricAdapter {
  private SymmetricAdapter() {}

  /** Writes the eigenvalues of a real symmetric matrix to the real parts of the first pairs. */
  static void eigenvalues(double[][] rows, double[] values) {
    DenseEigenvalues.checkInterruption();
    // ojAlgo ignores interruption, so it gets a thread that the caller can walk away from.
    FutureTask<double[]> task = new FutureTask<>(() -> solve(rows));
    Thread worker = new Thread(task, "qteig-symmetric-eigenvalues");
    worker.setDaemon(true);
    worker.start();
    try {
      double[] reals = task.get();
      for (int k = 0; k < reals.length; k++) {
        values[2 * k] = reals[k];
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while computing dense eigenvalues");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("ojAlgo failed on a real symmetric matrix", e);
    }
  }

  private static double[] solve(double[][] rows) {
    RawStore store = RawStore.wrap(rows);
    Eigenvalue<Double> decomposition = Eigenvalue.R064.make(store, true);
    if (!decomposition.computeValuesOnly(store)) {
      throw new IllegalStateException("the iteration did not converge");
    }
    double[] reals = new double[rows.length];
    decomposition.getEigenvalues(reals, Optional.empty());
    return reals;
  }
}
