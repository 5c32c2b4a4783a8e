package org.qteig.solver.core;

import java.util.List;
import java.util.function.Supplier;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvector;
import org.qteig.solver.form.Forms;
import org.qteig.solver.form.NullSpace;

/**
 * Computes eigenvectors when they are asked for, since thousands of long ones would not fit in
 * memory: up to {@code count} of them, from the {@code first} on, of the {@code most} at λ.
 */
record Vectors(
    Forms forms,
    NullSpace nullSpace,
    double weight,
    Complex lambda,
    int winding,
    int most,
    int first,
    int count)
    implements Supplier<List<Eigenvector>> {
  Vectors conjugate() {
    return new Vectors(forms, nullSpace, weight, lambda.conjugate(), winding, most, first, count);
  }

  @Override
  public List<Eigenvector> get() {
    Kernels.Kernel kernel = new Kernels(forms, nullSpace).at(lambda, winding, most);
    if (kernel == null) {
      throw new IllegalStateException(
          "no eigenvector at "
              + forms.problem().toOriginal(lambda)
              + ", where one was found before");
    }
    List<Eigenvector> basis = kernel.basis(weight);
    int end = Math.min(basis.size(), first + count);
    return basis.subList(Math.min(first, end - 1), end);
  }
}
