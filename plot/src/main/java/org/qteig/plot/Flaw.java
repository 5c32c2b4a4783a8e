package org.qteig.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.plot.Scene.Shape;
import org.qteig.plot.Scene.Style;

/** What can be wrong at a point of a sweep. */
enum Flaw {
  INCOMPLETE("not known to be complete", 0xffa0a0a0),
  FAILED("not solved", 0xff000000);

  final String meaning;

  /** The colour of its cell in a phase diagram. */
  final int shade;

  Flaw(String meaning, int shade) {
    this.meaning = meaning;
    this.shade = shade;
  }

  /** Returns the worse of this and another. */
  Flaw or(@Nullable Flaw other) {
    return other == FAILED ? other : this;
  }

  /** Returns a triangle for an incomplete point, and a cross for one that failed. */
  Mark mark() {
    if (this == INCOMPLETE) {
      return Mark.polygon(3, 4.2, Math.PI / 2, new Style(Palette.WHITE, Palette.ACCENT, 1.1));
    }
    Style style = Style.stroked(Palette.ACCENT, 1.3);
    return (x, y) ->
        List.of(
            Shape.line(x - 3, y - 3, x + 3, y + 3, style),
            Shape.line(x - 3, y + 3, x + 3, y - 3, style));
  }
}
