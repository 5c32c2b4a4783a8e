package org.qteig.solver.core;

import java.util.List;
import org.qteig.api.Complex;
import org.qteig.api.Limit;
import org.qteig.api.Outcome;
import org.qteig.api.QtMatrix;
import org.qteig.api.Spectrum;

/** The computations behind the facade. */
public final class Engine {
  private final Toolkit toolkit;
  private final Controls controls;

  /** Creates an engine, which keeps no state between calls. */
  public Engine(Toolkit toolkit, Controls controls) {
    this.toolkit = toolkit;
    this.controls = controls;
  }

  /** Finds every isolated eigenvalue. */
  public Spectrum all(QtMatrix matrix) {
    throw new UnsupportedOperationException(matrix + " " + toolkit + controls);
  }

  /** Runs the Template Algorithm once. */
  public Outcome single(QtMatrix matrix, Complex start) {
    throw new UnsupportedOperationException(matrix + " " + start + toolkit);
  }

  /** Runs the Template Algorithm from each start, and gives the limits in order. */
  public List<Limit> limits(QtMatrix matrix, List<Complex> starts) {
    throw new UnsupportedOperationException(matrix + " " + starts + toolkit);
  }
}
