package org.qteig.plot;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The colours, as ARGB. They come from the schemes for colour-blind readers of Okabe and Ito and of
 * Paul Tol. Winding numbers differ by blue against orange and by lightness, never by red against
 * green.
 */
final class Palette {
  static final int NONE = 0;
  static final int WHITE = 0xffffffff;
  static final int INK = 0xff1a1a1a;
  static final int MUTED = 0xff555555;
  static final int GRID = 0xffe6e6e6;
  static final int CURVE = 0xff1f4e79;
  static final int LEFT_CURVE = 0xffcc79a7;
  static final int FAINT = 0xffb4bfca;
  static final int EMBEDDED = 0xff009e73;
  static final int GAP = 0xfff3ecd2;
  static final int ACCENT = 0xffc84b00;

  private static final int[] POSITIVE = {0xffd3e6f5, 0xff9cc7e8, 0xff5b9fd4};
  private static final int[] NEGATIVE = {0xfffdebc4, 0xfff8cd7c, 0xffe9a23b};
  private static final int[] BELOW = {0xffe3eff8, 0xff6eaad7, 0xff1f4e79};
  private static final int[] ABOVE = {0xfffde3b0, 0xffeb9135, 0xff993404};
  private static final int[] DEPTH = {0xfffefbe9, 0xffc2e3d2, 0xff7bbce7, 0xff9b8ac4, 0xff46353a};
  private static final int[] RAMP = {0xff332288, 0xff0077bb, 0xff44aa99, 0xffddaa33, 0xffcc3311};

  /** Okabe and Ito's colours, then Tol's indigo, wine and olive. Yellow is late: it is faint. */
  private static final List<Integer> DISTINCT =
      List.of(
          0xff0072b2,
          0xffe69f00,
          0xff009e73,
          0xffcc79a7,
          0xff56b4e9,
          0xffd55e00,
          0xff332288,
          0xfff0e442,
          0xff882255,
          0xff999933);

  /** How many of {@link #distinct} can all be told from each other. */
  static final int DISTINCT_COUNT = DISTINCT.size();

  private Palette() {}

  /**
   * Returns the shade of a region.
   *
   * @param extreme the largest modulus of a winding number of the same sign in the picture
   */
  static int winding(int winding, int extreme) {
    if (winding == 0) {
      return WHITE;
    }
    int[] stops = winding > 0 ? POSITIVE : NEGATIVE;
    double fraction = (Math.abs(winding) - 1.0) / (Math.max(extreme, stops.length) - 1);
    return along(stops, fraction);
  }

  /** Returns a colour of a scale that runs from 0 to 1. */
  static int ramp(double fraction) {
    return along(RAMP, fraction);
  }

  /** Returns a colour of a scale that darkens evenly from 0 to 1. */
  static int depth(double fraction) {
    return along(DEPTH, fraction);
  }

  /** Returns a colour for one side of a threshold, darker as the distance goes from 0 to 1. */
  static int side(boolean above, double distance) {
    return along(above ? ABOVE : BELOW, distance);
  }

  /**
   * Returns colours of which neighbours in the list differ clearly. After the first ten come tints
   * and shades of those ten, and no two are equal.
   */
  static List<Integer> distinct(int count) {
    Set<Integer> colours = new LinkedHashSet<>();
    for (int i = 0; i < count; i++) {
      int round = i / DISTINCT_COUNT;
      // Multiples of the golden ratio spread evenly however many are taken.
      int pair = (round + 1) / 2;
      double fraction = 0.6 * (pair * 0.618033988749895 % 1);
      int base = DISTINCT.get(i % DISTINCT_COUNT);
      int colour = round % 2 == 1 ? mix(base, WHITE, 1.2 * fraction) : mix(base, INK, fraction);
      // Adding an odd number modulo 2^24 visits every RGB value, so this finds a free one.
      while (!colours.add(colour) && colours.size() < 1 << 24) {
        colour = 0xff000000 | (colour + 0x010305);
      }
    }
    return List.copyOf(colours);
  }

  /** Returns the first colour for a fraction that is negative, or not a number. */
  private static int along(int[] stops, double fraction) {
    double position = (fraction > 0 ? Math.min(1, fraction) : 0) * (stops.length - 1);
    int i = Math.min((int) position, stops.length - 2);
    return mix(stops[i], stops[i + 1], position - i);
  }

  private static int mix(int from, int to, double fraction) {
    int colour = 0xff000000;
    for (int shift = 0; shift < 24; shift += 8) {
      double channel =
          (1 - fraction) * ((from >> shift) & 0xff) + fraction * ((to >> shift) & 0xff);
      colour |= (int) Math.round(channel) << shift;
    }
    return colour;
  }
}
