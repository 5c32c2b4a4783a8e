package org.qteig.plot;

import java.util.function.Supplier;
import org.qteig.api.Spectrum;

/** The panels of a sweep, which keep of each point only what they draw. */
interface SweepChart {
  /** Takes the result at a point, counted from 0 with the last parameter varying fastest. */
  void add(long point, Spectrum spectrum, Supplier<ChainCurve> curve);

  /** Marks a point. */
  void flag(long point, Flaw flaw);

  /**
   * Draws the panels, and returns the start of the subtitle.
   *
   * @param asymptotic whether the results are limits of finite matrices
   */
  String draw(Figure figure, boolean asymptotic);
}
