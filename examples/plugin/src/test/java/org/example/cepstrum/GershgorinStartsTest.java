package org.example.cepstrum;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.testkit.InitialGuessProviderContract;

class GershgorinStartsTest extends InitialGuessProviderContract {
  @Override
  protected InitialGuessProvider strategy() {
    return new GershgorinStarts();
  }

  @Test
  void startsAtTheCentreAndAtThreeQuartersOfTheRadius() {
    double[] hopping = {1, 1};
    QtMatrix matrix = QtMatrix.of(hopping, hopping, new double[][] {{0, 0}, {-2, 9}});
    Settings settings = Settings.builder().options(Map.of("gershgorin.ring", "1")).build();
    assertEquals(List.of(Complex.of(10), Complex.of(13)), strategy().starts(matrix, settings));
  }
}
