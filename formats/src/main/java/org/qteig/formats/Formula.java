package org.qteig.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A part of a problem that may differ between the points of a sweep. What does not differ is
 * computed as it is read, so its faults show at once and it costs nothing at a point.
 */
interface Formula<T> {
  T at(EvaluationState point);

  /** The same at every point. */
  record Fixed<T>(T value) implements Formula<T> {
    @Override
    public T at(EvaluationState point) {
      return value;
    }
  }

  static <T> Formula<T> of(T value) {
    return new Fixed<>(value);
  }

  /** Returns what a step gives, and names the place of its faults, now and at each point. */
  static <T> Formula<T> at(String place, Supplier<Formula<T>> step) {
    return InputException.at(place, step).placed(() -> place);
  }

  static <T> Formula<List<T>> all(List<Formula<T>> parts) {
    List<T> values = new ArrayList<>();
    for (Formula<T> part : parts) {
      if (!(part instanceof Fixed<T> fixed)) {
        return point -> parts.stream().map(each -> each.at(point)).toList();
      }
      values.add(fixed.value());
    }
    return of(values);
  }

  default <U> Formula<U> map(Function<T, U> change) {
    return this instanceof Fixed<T> fixed
        ? of(change.apply(fixed.value()))
        : point -> change.apply(at(point));
  }

  default <U, V> Formula<V> with(Formula<U> other, BiFunction<T, U, V> combine) {
    return other instanceof Fixed<U> fixed
        ? map(value -> combine.apply(value, fixed.value()))
        : point -> combine.apply(at(point), other.at(point));
  }

  /** Notes the reader's present place, for the faults that show only at a point. */
  default Formula<T> placed(Supplier<String> place) {
    if (this instanceof Fixed) {
      return this;
    }
    String noted = place.get();
    return point -> InputException.at(noted, () -> at(point));
  }

  /** Returns the value of what a sweep cannot change, such as an index. */
  default T fixed(String what) {
    if (this instanceof Fixed<T> fixed) {
      return fixed.value();
    }
    throw new IllegalArgumentException(what + " cannot depend on a parameter that is swept");
  }
}
