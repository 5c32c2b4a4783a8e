package org.qteig.plot;

import java.util.List;
import java.util.Optional;
import org.qteig.api.Complex;

/** The curve of one symbol. Where a method takes a window and a box, the box shows the window. */
interface LeadCurve {
  /** Returns the centre of a disc that holds the curve. */
  Complex centre();

  /** Returns the radius of that disc. */
  double radius();

  /** Returns for each branch enough points to find its extent to within 1% of the radius. */
  List<List<Complex>> samples();

  /** Returns a line of the scene for each branch, by rising t. Together they are closed. */
  List<Polyline> trace(Window window, Box box);

  /** Returns a warning if the traced lines may be further from the curve than the tolerance. */
  Optional<String> warning(Window window, Box box, List<Polyline> traced, double tolerance);
}
