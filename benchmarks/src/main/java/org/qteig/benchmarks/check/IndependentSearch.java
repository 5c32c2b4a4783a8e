package org.qteig.benchmarks.check;

import java.util.List;
import java.util.Set;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;

/** What a numerical method other than the solver's has found out about one problem. */
public interface IndependentSearch {
  /** Returns the isolated eigenvalues. */
  List<EigenvalueDisc> zeros();

  /** Returns the winding numbers of the continuous sets that it came across; there may be more. */
  Set<Integer> windings();

  /** Returns whether an eigenvalue at this point could have gone unseen. */
  boolean isBlindAt(Complex point);

  /** Returns whether the set's sample lies in no continuous set of that winding number. */
  boolean refutes(ContinuousSet set);
}
