package org.qteig.app.command;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qteig.formats.BatchReader;
import org.qteig.formats.ParameterFlags;
import org.qteig.formats.ParametricProblem;

/** The lines of a batch or the points of a sweep, one after another, for use by one thread. */
interface Jobs extends AutoCloseable {
  /** Returns the next job, or null at the end. */
  @Nullable Job next();

  @Override
  default void close() {}

  /**
   * One problem that is yet to be read or evaluated, by any thread.
   *
   * @param number the line or the point, counted from 1
   * @param length the characters that it holds in memory
   * @param done how far it is through the {@code total}, which is 0 if it is not known
   * @param indices its place in each sweep
   */
  record Job(
      long number,
      int length,
      long done,
      long total,
      Supplier<ParametricProblem> source,
      List<Integer> indices) {
    int[] point() {
      return indices.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  /** Returns the lines of a batch of {@code size} bytes, or 0 if that is not known. */
  static Jobs lines(BatchReader reader, long size, ParameterFlags flags) {
    return new Jobs() {
      @Override
      public @Nullable Job next() {
        BatchReader.Line line = reader.next();
        return line == null
            ? null
            : new Job(
                line.number(),
                line.length(),
                reader.bytesRead(),
                size,
                () -> line.read(flags),
                List.of());
      }

      @Override
      public void close() {
        reader.close();
      }
    };
  }

  /** Returns the points of a grid with one or two sides, of which the last varies fastest. */
  static Jobs points(ParametricProblem problem, List<Integer> sides) {
    int last = sides.get(sides.size() - 1);
    long total = sides.size() == 1 ? last : (long) sides.get(0) * last;
    return new Jobs() {
      private long done;

      @Override
      public @Nullable Job next() {
        if (done == total) {
          return null;
        }
        List<Integer> indices =
            sides.size() == 1
                ? List.of((int) done)
                : List.of((int) (done / last), (int) (done % last));
        done++;
        return new Job(done, 0, done, total, () -> problem, indices);
      }
    };
  }
}
