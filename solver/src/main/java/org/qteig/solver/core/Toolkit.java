package org.qteig.solver.core;

import org.qteig.api.Settings;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.api.spi.NewtonStep;
import org.qteig.api.spi.WindingCounter;

/** The four strategies of a computation, and its settings. */
public record Toolkit(
    WindingCounter counter,
    BasisProvider basis,
    NewtonStep step,
    InitialGuessProvider initializer,
    Settings settings) {}
