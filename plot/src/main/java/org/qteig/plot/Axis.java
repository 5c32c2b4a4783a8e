package org.qteig.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A scale with its ticks and title.
 *
 * @param fraction takes a value to its place, which is 0 at the low end and 1 at the high end
 */
record Axis(Label title, DoubleUnaryOperator fraction, List<Tick> ticks) {
  /** A labelled place on an axis. */
  record Tick(double fraction, Label label) {}

  /** The most significant digits of a tick. Past them, the title takes the common part. */
  private static final int MOST_DIGITS = 5;

  /** The preferred distance between ticks, in the scene's units. */
  private static final double TICK_ROOM = 60;

  /** Returns an axis that shows nothing. */
  static Axis blank() {
    return new Axis(Label.of(""), value -> value, List.of());
  }

  /**
   * Returns an even scale. Ticks are found in decimal arithmetic, so they are round and rightly
   * placed however narrow the range. Long labels are avoided by a title such as {@code (Re λ − 1.5)
   * / 10^-9}.
   *
   * @param length the length of the axis in the scene
   */
  static Axis linear(String name, double low, double high, double length) {
    return linear(name, low, high, step(high - low, length));
  }

  private static Axis linear(String name, double low, double high, BigDecimal step) {
    BigDecimal from = new BigDecimal(low);
    BigDecimal span = new BigDecimal(high).subtract(from);
    // Bounds are read as their shortest decimals, so that one typed as 0.1 gets its tick.
    BigDecimal first = multiple(BigDecimal.valueOf(low), step, RoundingMode.CEILING);
    BigDecimal last = multiple(BigDecimal.valueOf(high), step, RoundingMode.FLOOR);
    int fine = NumberLabels.exponent(step);
    boolean shifted = NumberLabels.exponent(first.abs().max(last.abs())) - fine >= MOST_DIGITS;
    BigDecimal offset = shifted ? roundest(first, last, fine) : BigDecimal.ZERO;
    int size = NumberLabels.exponent(first.subtract(offset).abs().max(last.subtract(offset).abs()));
    int power = fine < -4 || size > 5 ? Math.max(size, fine) : 0;
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal t = first; t.compareTo(last) <= 0; t = t.add(step)) {
      double fraction = t.subtract(from).divide(span, MathContext.DECIMAL64).doubleValue();
      BigDecimal shown = t.subtract(offset).movePointLeft(power);
      String text =
          shown.setScale(Math.max(0, power - fine), RoundingMode.HALF_EVEN).toPlainString();
      if (Math.abs(fraction - 0.5) < 0.501) {
        ticks.add(new Tick(fraction, Label.of(NumberLabels.signed(text))));
      }
    }
    return new Axis(title(name, offset, power), value -> (value - low) / (high - low), ticks);
  }

  /** Returns whether a value is a small multiple of π/4, as the end of a range of angles is. */
  static boolean isAngle(double value) {
    double quarters = 4 * value / Math.PI;
    return Math.abs(quarters) <= 400
        && Math.abs(quarters - Math.rint(quarters)) <= 1e-12 * Math.abs(quarters);
  }

  /** Returns an even scale with ticks at multiples of π, or of its halves, quarters or eighths. */
  static Axis angular(String name, double low, double high, double length) {
    double eighth = Math.PI / 8;
    int step = Integer.highestOneBit(1 + (int) (2.4 * TICK_ROOM / length * (high - low) / eighth));
    List<Tick> ticks = new ArrayList<>();
    int first = step * (int) Math.ceil(low / eighth / step - 1e-9);
    for (int k = first; k <= high / eighth + 1e-9; k += step) {
      int common = Integer.lowestOneBit(k | 8);
      String factor = k == common ? "" : k == -common ? "−" : NumberLabels.of(k / common);
      String text = k == 0 ? "0" : factor + "π" + (common == 8 ? "" : "/" + 8 / common);
      ticks.add(new Tick((k * eighth - low) / (high - low), Label.of(text)));
    }
    return new Axis(Label.of(name), value -> (value - low) / (high - low), ticks);
  }

  /** Returns an even scale whose ticks are whole numbers. */
  static Axis counting(String name, double low, double high, double length) {
    return linear(name, low, high, step(high - low, length).max(BigDecimal.ONE));
  }

  /** Returns a scale of logarithms that holds two positive values, with ticks at powers of ten. */
  static Axis logarithmic(String name, double least, double greatest, double length) {
    double margin = Math.max(0.05, 0.04 * (Math.log10(greatest) - Math.log10(least)));
    boolean narrow = greatest < 1000 * least;
    double low = narrow ? Math.floor(Math.log10(least) - margin) : Math.log10(least) - margin;
    double high = narrow ? Math.ceil(Math.log10(greatest) + margin) : Math.log10(greatest) + margin;
    return powers(name, low, high, Math.max(1, step(high - low, 1.5 * length).intValue()));
  }

  /** Returns a scale from 10^low to 10^high, with a tick at every {@code step}-th power. */
  static Axis powers(String name, double low, double high, int step) {
    List<Tick> ticks = new ArrayList<>();
    for (int power = step * (int) Math.ceil(low / step); power <= high; power += step) {
      ticks.add(new Tick((power - low) / (high - low), new Label("10", NumberLabels.of(power))));
    }
    return new Axis(Label.of(name), value -> (Math.log10(value) - low) / (high - low), ticks);
  }

  /** Returns 1, 2 or 5 times a power of ten, small enough for at least two ticks. */
  private static BigDecimal step(double span, double length) {
    BigDecimal wanted =
        new BigDecimal(span).multiply(BigDecimal.valueOf(Math.min(0.3, TICK_ROOM / length)));
    int exponent = NumberLabels.exponent(wanted);
    double leading = wanted.movePointLeft(exponent).doubleValue();
    int factor = leading < 1.42 ? 1 : leading < 3.17 ? 2 : leading < 7.08 ? 5 : 10;
    return BigDecimal.valueOf(factor).scaleByPowerOfTen(exponent);
  }

  private static BigDecimal multiple(BigDecimal value, BigDecimal step, RoundingMode mode) {
    return value.divide(step, 0, mode).multiply(step);
  }

  /** Returns a number near the range with few digits, and none finer than {@code 10^(fine+1)}. */
  private static BigDecimal roundest(BigDecimal first, BigDecimal last, int fine) {
    BigDecimal round = first.setScale(-fine - 2, RoundingMode.CEILING);
    return round.compareTo(last) <= 0
        ? round
        : first.add(last).divide(BigDecimal.valueOf(2), -fine - 1, RoundingMode.HALF_EVEN);
  }

  private static Label title(String name, BigDecimal offset, int power) {
    String shifted = name + (offset.signum() < 0 ? " + " : " − ") + NumberLabels.of(offset.abs());
    if (power == 0) {
      return Label.of(offset.signum() == 0 ? name : shifted);
    }
    return new Label(
        (offset.signum() == 0 ? name : "(" + shifted + ")") + " / 10", NumberLabels.of(power));
  }
}
