package org.qteig.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.formats.Inputs.assertRefused;
import static org.qteig.formats.Inputs.assertSymbol;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Symbol;

class SymbolParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2z^-1 + (1-i)z^3 - 1/z^2|0 2 -1|0 0 0 1:-1
          z^-2 - 1/z - z|0 -1 1|0 -1
          a(z) = −z⁻¹ + 2 − z²|2 -1|2 0 -1
          -z^2|0|0 0 -1
          2*z**-1 + 3.*z.^2|0 2|0 0 3
          z^{-1} + z^(+2)|0 1|0 0 1
          (z + 1/z)^2|2 0 1|2 0 1
          (1-z)(1-1/z)|2 -1|2 -1
          1/(2z) + (1/4)z + 1/8*z^2|0 0.5|0 0.25 0.125
          z/(1+i)|0|0 0.5:-0.5
          2im*z + 1D-3z^-1 + j|0:1 0.001|0:1 0:2
          z/3 + z/3 + z/3 - z|0|0
          z**-2 + 2iz + zz^2 - Z|0 0 1|0 -1:2 0 1
          2cos(k)|0 1|0 1
          H(k) = 2 sin(2k)|0 0 0:1|0 0 0:-1
          exp(ik) + 3exp(-2i k)|0 0 3|0 1
          2cos(2k - pi/2)|0 0 0:1|0 0 0:-1
          exp(i(k + pi))|0|0 -1
          4cos(k/2)^2|2 1|2 1
          cos(k)^2 + sin(k)^2|1|1
          conj(2 + i z)|2 0:-1|2
          z^sqrt(4) + 1/(z + sin(pi))|0 1|0 0 1
          """)
  void readsExpressions(String text, String am, String ap) {
    assertSymbol(am, ap, Inputs.symbol(text));
  }

  @Test
  void computesExactly() {
    Symbol symbol = Inputs.symbol("0.1 + 0.2 + z/3 + z^256");
    assertEquals(0, new BigDecimal("0.3").compareTo(symbol.exactCoefficient(0).re()));
    String third = symbol.exactCoefficient(1).re().toPlainString();
    assertTrue(third.startsWith("0." + "3".repeat(60)));
    assertEquals(256, symbol.upperDegree());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''|column 1: expected a number
          z +|column 4: expected a number
          1/2z|column 4: a/bc is ambiguous
          z2|column 1: unknown name
          2 3|column 3
          z^2^3|column 4
          x + 1|column 1
          (z|expected ")"
          z^0.5|whole number
          z^(1/2)|whole number
          1/(1+z)|Laurent polynomial
          z + z/0|column 6: division by zero
          1/(z sin(pi))|division by zero
          k|k stands outside
          k^2|Laurent polynomial
          z k|Laurent polynomial
          1/k|Laurent polynomial
          1 + exp(k)|column 5: exp takes k only
          cos(ik)|take k only
          cos(sqrt(2) k)|take k only
          cos(k/2)|not a whole number
          cos(z)|z stands in a function
          sqrt(z)|Laurent polynomial
          log(1 + k)|Laurent polynomial
          2^z|Laurent polynomial
          cos k|expected "(" after cos
          cso(k)|did you mean "cos"
          e^(ik)|write exp(x)
          cos(300k)|limit of 256
          z^257|limit of 256
          z^-99999999999|limit
          1e200*1e200|larger than the limit
          1e999999999z|larger than the limit
          ((9^999)^999)^999|limit
          """)
  void refusesExpressions(String text, String cause) {
    assertRefused(() -> Inputs.symbol(text), "--symbol", cause);
  }

  /** The sum of the coefficients is a(1), and the last is a power of the last. */
  @Test
  void expandsLongPowersOfQuotients() {
    Symbol symbol = Inputs.symbol("(z/3 + 1/2 + 1/(6z))^100");
    assertEquals(1, symbol.norm(), 1e-14);
    assertEquals(1, symbol.coefficient(100).re() * Math.pow(3, 100), 1e-14);
  }

  @Test
  void aCapitalJMayBeAForgottenParameter() {
    Inputs.assertWarned(
        ParametricProblem.ofSymbol("J z", null, ParameterFlags.NONE).warnings(), "imaginary unit");
    Inputs.assertWarned(ParametricProblem.ofSymbol("2J z", null, ParameterFlags.NONE).warnings());
  }

  @Test
  void boundsNesting() {
    assertRefused(() -> Inputs.symbol("(".repeat(100_000)), "nested deeper");
    assertSymbol("0", "0 1", Inputs.symbol("-".repeat(100_000) + "z"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,-1.5,2i",
        "[0, −1.5, 2j]",
        "0 -1.5 2im",
        "[0; -1.5; 2i]",
        "0;-1,5;2i;0",
        "0, -3/2, sqrt(-4)",
        "[0 1 - 1 / 2 - 2 2*exp(i (pi/2))]"
      })
  void readsLists(String am) {
    assertSymbol("0 -1.5 0:2", "0", Inputs.lists(am, "0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 1,5|0 1.5|"1,5" is read as one decimal
          0;1,5|0 1.5|
          [0 1 -2i]|0 1 0:-2|
          [0 1 +2i]|0 1 0:2|"1 +2i" is read as two numbers
          [0+0i 1 -2i]|0 1 0:-2|"1 -2i" is read as two numbers
          """)
  void keepsDoubtfulListsAndWarns(String am, String values, String warning) {
    ParsedProblem problem = ParametricProblem.ofLists(am, "0", null, ParameterFlags.NONE).at();
    assertSymbol(values, "0", problem.chain().symbol().entry(0, 0));
    Inputs.assertWarned(
        problem.warnings(), warning == null ? new String[0] : new String[] {warning});
  }

  @Test
  void aPairIsANumberIfTheOtherListShowsIt() {
    assertSymbol("0:1", "0:1 2", Inputs.lists("(0,1)", "(0,1), 2"));
  }

  @Test
  void refusesLists() {
    assertRefused(() -> Inputs.lists("(0, 1, 2)", "(0, 1)"), "write [0, 1] for a list");
    assertRefused(() -> Inputs.lists("[0.+0.j 1. -1.j]", "0"), "one number or two");
    assertRefused(() -> Inputs.lists("[0, 1 -2]", "0"), "ambiguous");
    assertRefused(() -> Inputs.lists("0,,1", "0"), "--am, column 3", "empty");
    assertRefused(() -> Inputs.lists("0", "0,x"), "--ap, column 3", "not a number");
    assertRefused(() -> Inputs.lists("1,2", "2,2"), "differ");
    assertRefused(() -> Inputs.lists("", "0"), "am is empty");
  }
}
