package org.qteig.formats;

import java.util.Optional;
import org.qteig.api.Chain;

/**
 * A matrix as a file gave it.
 *
 * @param name the name in the file, which may hold any characters
 * @param chain the matrix
 */
public record ParsedProblem(Optional<String> name, Chain chain) {}
