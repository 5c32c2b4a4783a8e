package org.qteig.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.formats.Inputs.assertRefused;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.api.ExactComplex;
import org.qteig.api.InputLimits;

/** The values of functions: exact where they can be, and otherwise right to the last digit. */
class ExpressionTest {
  private static ExactComplex value(String text, int digits) {
    return new Scope(ParameterFlags.of(OptionalInt.of(digits))).number(text).fixed(text);
  }

  private static ExactComplex inSweep(String text) {
    return new Scope(ParameterFlags.NONE.sweep("t=0..1", 2)).number(text).fixed(text);
  }

  private static void assertDigits(BigDecimal expected, BigDecimal actual, int digits) {
    BigDecimal error = expected.subtract(actual).abs();
    assertTrue(error.compareTo(expected.abs().movePointLeft(digits)) <= 0, () -> "got " + actual);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sin(pi)|0|0
          cos(π/2)|0|0
          cos(pi/3)|0.5|0
          sin(-1e20 pi - pi/6)|-0.5|0
          sqrt(4)|2|0
          sqrt(0)|0|0
          sqrt(2)^2|2|0
          sqrt(2) sqrt(3) - sqrt(6)|0|0
          sqrt(-4 + i sin(pi))|0|2
          sqrt(-3 - 4i)|1|-2
          sqrt(3 + 4i)|2|1
          exp(i pi)|-1|0
          exp(ipi/2)|0|1
          exp(0.3i) conj(exp(0.3i))|1|0
          sin(7)^2 + cos(7)^2|1|0
          sin(2 + 3i)^2 + cos(2 + 3i)^2|1|0
          cos(i log(2))|1.25|0
          sin(i log(2))|0|0.75
          exp(log(1e-300))|1e-300|0
          log(exp(-2 + 3i))|-2|3
          log(-1)/pi|0|1
          log(1)|0|0
          8^(1/3)|2|0
          (-4)^0.5|0|2
          0^1.5|0|0
          2^-2|0.25|0
          -2^2|-4|0
          1/3 + 1/6|0.5|0
          1/(3 + 4i)|0.12|-0.16
          (1e300 + sqrt(4)) - 1e300|2|0
          sin(1e-200)|1e-200|0
          (1 - cos(1e-160))*1e160*1e160|0.5|0
          """)
  void exactCasesAreExact(String text, BigDecimal re, BigDecimal im) {
    for (ExactComplex z : List.of(NumberParser.complex(text), inSweep(text))) {
      assertEquals(0, re.compareTo(z.re()), z::toString);
      assertEquals(0, im.compareTo(z.im()), z::toString);
    }
  }

  /** The digits are those of Python's mpmath. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pi|3.1415926535897932384626433832795028841971693993751058209749445923078164063
          exp(1)|2.7182818284590452353602874713526624977572470936999595749669676277240766304
          log(2)|0.69314718055994530941723212145817656807550013436025525412068000949339362197
          sin(1)|0.84147098480789650665250232163029899962256306079837106567275170999191040439
          cos(1e22)|0.52321478539513894549759447338470949214091997243938795352721139210429824738
          i^i|0.20787957635076190854695561983497877003387784163176960807513588305541987729
          """)
  void irrationalValuesHaveTheDigitsThatTheSolverNeeds(String text, BigDecimal expected) {
    assertDigits(expected, NumberParser.complex(text).re(), 72);
    assertDigits(expected, inSweep(text).re(), 72);
  }

  @Test
  void moreDigitsAreComputedWhenAskedFor() {
    int digits = InputLimits.MAX_DIGITS;
    MathContext wide = new MathContext(digits + 50);
    assertDigits(
        BigDecimal.ONE.divide(BigDecimal.valueOf(3), wide), value("1/3", digits).re(), digits + 40);
    assertDigits(BigDecimal.valueOf(2), value("2cos(pi/4)", digits).re().pow(2), digits + 40);
    assertDigits(BigDecimal.valueOf(7), value("7^(1/3)", 1000).re().pow(3), 1040);
  }

  @Test
  void agreesWithDoublePrecision() {
    Random random = new Random(1);
    for (int k = 0; k < 200; k++) {
      double x = Math.scalb(random.nextDouble() - 0.5, random.nextInt(20) - 10);
      String typed = "(" + new BigDecimal(x) + ")";
      assertEquals(Math.sin(x), value("sin" + typed, 1).re().doubleValue(), Math.ulp(Math.sin(x)));
      assertEquals(Math.cos(x), value("cos" + typed, 1).re().doubleValue(), Math.ulp(Math.cos(x)));
      assertEquals(Math.exp(x), value("exp" + typed, 1).re().doubleValue(), Math.ulp(Math.exp(x)));
      ExactComplex log = value("log(i + " + typed + ")", 1);
      assertEquals(Math.log1p(x * x) / 2, log.re().doubleValue(), 1e-15 * log.re().doubleValue());
      assertEquals(Math.atan2(1, x), log.im().doubleValue(), 1e-15);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/cos(pi/2)|division by zero
          0^-1|division by zero
          log(sin(pi))|0 has no logarithm
          exp(1000)|larger than the limit
          exp(-1000)|too small
          exp(1e300)|far past the limits
          sin(1e300*1e300)|the angle is larger
          2^1000000000|limit on work
          pi^1000000000|limit on work
          1e300^1e300|far past the limits
          1/2pi|ambiguous
          """)
  void refuses(String text, String cause) {
    assertRefused(() -> NumberParser.complex(text), cause);
  }
}
