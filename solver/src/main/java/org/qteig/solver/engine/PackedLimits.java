package org.qteig.solver.engine;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.qteig.api.Complex;
import org.qteig.api.Limit;
import org.qteig.api.Status;

/**
 * The limits of many runs in flat arrays, which take a third of the memory of their objects.
 * Several threads may set different entries.
 */
final class PackedLimits extends AbstractList<Limit> implements RandomAccess {
  private static final List<Status> STATUSES = List.of(Status.values());

  private final double[] re;
  private final double[] im;
  private final int[] iterations;
  private final byte[] statuses;

  /** Begins with runs that have not left their starts. */
  PackedLimits(List<Complex> starts) {
    int size = starts.size();
    re = new double[size];
    im = new double[size];
    iterations = new int[size];
    statuses = new byte[size];
    int index = 0;
    for (Complex start : starts) {
      store(index++, unmoved(start));
    }
  }

  /** Returns the limit of a run that was stopped before its first step. */
  static Limit unmoved(Complex start) {
    return new Limit(Status.MAX_ITERATIONS, start, 0);
  }

  @Override
  public int size() {
    return re.length;
  }

  @Override
  public Limit get(int index) {
    return new Limit(
        STATUSES.get(statuses[index]), Complex.of(re[index], im[index]), iterations[index]);
  }

  @Override
  public Limit set(int index, Limit limit) {
    Limit earlier = get(index);
    store(index, limit);
    return earlier;
  }

  private void store(int index, Limit limit) {
    re[index] = limit.point().re();
    im[index] = limit.point().im();
    iterations[index] = limit.iterations();
    statuses[index] = (byte) STATUSES.indexOf(limit.status());
  }
}
