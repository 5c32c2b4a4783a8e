package org.qteig.formats;

import org.qteig.api.Correction;

/** A matrix with the size that it was written in, zeros at its end included. */
record SizedMatrix(Formula<Correction> matrix, long rows, long columns) {}
