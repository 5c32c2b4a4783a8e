package org.qteig.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qteig.formats.Inputs.assertRefused;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.api.ExactComplex;
import org.qteig.api.InputLimits;

class NumberParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2|2|0
          -.5|-0.5|0
          +3.|3|0
          0.1|0.1|0
          1D-3|0.001|0
          −1.5e−2|-0.015|0
          －１．５|-1.5|0
          1.5-2i|1.5|-2
          3j|0|3
          -i|0|-1
          1.0 + 2.0im|1|2
          2*I+1|1|2
          1+-2i|1|-2
          (1e+00-2e-01j)|1|-0.2
          (1.5, -2)|1.5|-2
          0e999999999999|0|0
          9999999999999999999.5|9999999999999999999.5|0
          -24/16|-1.5|0
          (1.5)|1.5|0
          2²+i+2j|4|3
          1e300|1e300|0
          5e-324|5e-324|0
          """)
  void readsExactly(String text, BigDecimal re, BigDecimal im) {
    ExactComplex z = NumberParser.complex(text);
    assertEquals(0, re.compareTo(z.re()));
    assertEquals(0, im.compareTo(z.im()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''|missing
          NaN|not a finite
          -Inf|not a finite
          1+|not a number
          1 2|not a number
          1e|not a number
          (1|not a number
          (1+2jj|not a number
          1+2j)|not a number
          1.2.3|not a number
          0x10|not a number
          2z|only a symbol may use z
          1/0|division by zero
          1,5|decimal point
          1.1e300|larger than the limit
          1e999999999|larger than the limit
          1e4294967297|larger than the limit
          1e-999999999|too small
          """)
  void refuses(String text, String cause) {
    assertRefused(() -> NumberParser.complex(text), cause);
  }

  @Test
  void keepsTheDigitsOfTheLongestResult() {
    String digits = "1." + "3".repeat(InputLimits.MAX_DIGITS);
    assertEquals(new BigDecimal(digits), NumberParser.complex(digits).re());
    assertRefused(
        () -> NumberParser.complex("0." + "3".repeat(1_000_000)), "1000001 digits", "limit");
  }

  @Test
  void messagesHoldNoControlCharacters() {
    assertRefused(() -> NumberParser.complex("1" + (char) 27 + "[2J"), "\\u001b[2J");
  }
}
