package org.example.chain;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.util.List;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.solver.QtModule;
import org.qteig.solver.QtSolver;

/** Solves the same chain in an application that uses Guice and has an initializer of its own. */
public final class WithGuice {
  private WithGuice() {}

  /** Prints the initializer's id and the surface states. */
  public static void main(String[] args) {
    Module module =
        Modules.override(new QtModule())
            .with(binder -> binder.bind(InitialGuessProvider.class).toInstance(new FirstSite()));
    QtSolver solver = Guice.createInjector(module).getInstance(QtSolver.class);
    System.out.println("initializer: " + solver.settings().initializer());
    SurfaceStates.report(solver);
  }

  private static final class FirstSite implements InitialGuessProvider {
    @Override
    public String id() {
      return "first-site";
    }

    @Override
    public String description() {
      return "Just beyond the potential of the first site";
    }

    @Override
    public List<Complex> starts(QtMatrix matrix, Settings settings) {
      return List.of(matrix.get(0, 0).times(1.1));
    }
  }
}
