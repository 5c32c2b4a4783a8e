package org.qteig.app.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.qteig.api.Complex;

/** Numbers and names as text, the same in every locale and on every Java version. */
public final class Text {
  private Text() {}

  /**
   * Returns {@code text} with each character that a terminal would obey, rather than show, written
   * as its code.
   */
  public static String inert(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (Character.isISOControl(c) || movesText(c)) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** The line and paragraph separators, and the overrides of the direction of writing. */
  private static boolean movesText(char c) {
    return (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
  }

  /** Returns the shortest decimal that reads back as {@code x}. */
  static String number(double x) {
    String text = NumberOutput.toString(x, true).replace(".0E", "E").replace('E', 'e');
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** Returns every digit of {@code x}. */
  static String number(BigDecimal x) {
    return x.signum() == 0 ? "0" : x.toString().replace('E', 'e');
  }

  /** Returns text such as {@code 1.5-2i}, which is also valid input. */
  public static String number(Complex z) {
    return z.im() == 0
        ? number(z.re())
        : number(z.re()) + (z.im() < 0 ? "-" : "+") + number(Math.abs(z.im())) + "i";
  }

  /** Returns two digits of a bound, rounded up so that it remains one. */
  static String bound(double x) {
    return Double.isFinite(x) ? bound(new BigDecimal(number(x))) : number(x);
  }

  static String bound(BigDecimal x) {
    return scientific(x.round(new MathContext(2, RoundingMode.UP)));
  }

  /** Returns three digits of a positive quantity. */
  public static String brief(double x) {
    return Double.isFinite(x) ? scientific(new BigDecimal(x, new MathContext(3))) : number(x);
  }

  private static String scientific(BigDecimal x) {
    if (x.signum() == 0) {
      return "0";
    }
    String digits = x.unscaledValue().toString();
    String fraction = digits.length() > 1 ? digits.substring(1) : "0";
    return digits.charAt(0) + "." + fraction + "e" + (x.precision() - x.scale() - 1);
  }

  /** Returns a rate with six digits, or with all of them if it would then look like 1. */
  static String rate(double x) {
    double rounded = Double.isFinite(x) ? new BigDecimal(x, new MathContext(6)).doubleValue() : x;
    return number(rounded == 1 ? x : rounded);
  }

  /** Returns text such as {@code 1 eigenvalue} or {@code 3 eigenvalues}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
