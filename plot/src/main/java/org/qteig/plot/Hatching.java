package org.qteig.plot;

import java.util.ArrayList;
import java.util.List;
import org.qteig.plot.Scene.Style;

/** The slanted lines that stand for a continuous set. */
final class Hatching {
  private static final int STEP = 6;
  private static final Style STYLE = Style.stroked(0xff8fa9c2, 0.7);

  private Hatching() {}

  /** Returns the lines across a box. */
  static List<Polyline> lines(Box box) {
    List<Polyline> lines = new ArrayList<>();
    for (int shift = STEP; shift < box.width() + box.height(); shift += STEP) {
      double x = box.left() + shift;
      lines.addAll(Polyline.of(x, box.top(), x - box.height(), box.bottom()).clipped(box));
    }
    return lines;
  }

  static Scene.Shape of(List<Polyline> lines) {
    return new Scene.Shape(lines, false, STYLE);
  }

  /** Returns a clear, hatched patch for the legend. */
  static Mark swatch() {
    Mark hatched = (x, y) -> List.of(of(lines(new Box(x - Mark.REACH, y - 6, 2 * Mark.REACH, 12))));
    return hatched.under(Mark.swatch(List.of(Palette.NONE)));
  }
}
