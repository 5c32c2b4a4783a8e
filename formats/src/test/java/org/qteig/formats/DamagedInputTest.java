package org.qteig.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qteig.formats.Inputs.fixture;
import static org.qteig.formats.Inputs.utf8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.qteig.api.ExactComplex;

/** On damaged input every reader gives a value or an error with its place, and nothing else. */
class DamagedInputTest {
  private static final String SEED = "1";
  private static final int TRIES = Integer.getInteger("qteig.damage.tries", 1000);
  private static final Pattern LOCATED =
      Pattern.compile(
          "(input\\S*, (line \\d+|byte \\d+|variable )|--\\w+, column \\d+|--(am and --ap|symbol|correction)[:,] )\\P{Cc}+");
  private static final List<String> SPLINTERS =
      List.of(
          ("\0 \n \r \t , ; \" ( ) [ ] { } : - + . 0 9 e i z ^ / * # % \\ − é NaN null 1e999999999"
                  + " 1e300 1e-320 2147483647 99999999999999999999")
              .split(" "));
  private static final byte[] JSON =
      utf8(
          """
          {"name": "a", "am": [0, "1-2i", {"re": 1, "im": 2}], "ap": [0, 1e-3], "E": [[1, 2], [3, 4]]}
          """);
  private static final List<byte[]> JSON_PROBLEMS =
      List.of(
          JSON,
          utf8(
              "{\"symbol\": [[\"t cos(2k - 1)\"]], \"F\": [[\"log(t)^0.5\"]], \"parameters\": {\"t\": \"pi/u\", \"u\": 2}}"),
          utf8("{\"am\": [[[0, 1], [1, 0]], [[0, 2], [0, 0]]], \"ap\": [[[0, 1], [1, 0]]]}"),
          utf8(
              "{\"am\": 1, \"ap\": 1, \"left\": {\"am\": 2, \"ap\": 2}, \"E\": {\"entries\": [[-1, 0, 3]]}}"),
          utf8("{\"am\": 1, \"ap\": [1], \"E\": {\"entries\": [[1, 2, 3], [1, 2, \"i\"]]}}"),
          utf8("{\"am\": 1, \"ap\": 1, \"metadata\": [{}], \"E\": {\"U\": [[1]], \"V\": [[2]]}}"));

  private static byte[] damage(byte[] original, Random random) {
    byte[] bytes = original;
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(bytes.length + 1);
      byte[] splinter =
          random.nextBoolean()
              ? utf8(SPLINTERS.get(random.nextInt(SPLINTERS.size())))
              : new byte[] {(byte) random.nextInt(random.nextBoolean() ? 256 : 20)};
      int kind = random.nextInt(10);
      int removed = kind < 5 ? splinter.length : kind < 7 ? 0 : kind < 9 ? 12 : bytes.length;
      int resume = Math.min(bytes.length, at + removed);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, at);
      out.write(splinter, 0, kind < 7 ? splinter.length : 0);
      out.write(bytes, resume, bytes.length - resume);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  private static byte[] damageOneOf(List<byte[]> samples, Random random) {
    return damage(samples.get(random.nextInt(samples.size())), random);
  }

  private static byte[] damageFixture(String names, Random random) {
    String[] choices = names.split(" ", -1);
    return damage(fixture(choices[random.nextInt(choices.length)]), random);
  }

  private static String damageText(String text, Random random) {
    return new String(damage(utf8(text), random), StandardCharsets.UTF_8);
  }

  private static void assertValueOrLocatedError(Supplier<Object> reading) {
    try {
      assertNotEquals(null, reading.get());
    } catch (InputException e) {
      assertTrue(LOCATED.matcher(e.getMessage()).matches(), e.getMessage());
    }
  }

  private static Supplier<Object> reading(BatchReader.Line line) {
    return () -> line.read(ParameterFlags.NONE).at();
  }

  private static void tryEach(Random random, Function<Random, Object> reading) {
    for (int k = 0; k < TRIES / 100; k++) {
      assertValueOrLocatedError(() -> reading.apply(random));
    }
  }

  @Property(seed = SEED, tries = 100)
  void json(@ForAll Random random) {
    tryEach(random, r -> Inputs.problem(damageOneOf(JSON_PROBLEMS, r), "input"));
  }

  @Property(seed = SEED, tries = 100)
  void batches(@ForAll Random random) {
    byte[] bytes = damage(utf8(new String(JSON, StandardCharsets.UTF_8).repeat(3)), random);
    try (BatchReader batch = BatchReader.open(new ByteArrayInputStream(bytes), "input")) {
      for (BatchReader.Line line = batch.next(); line != null; line = batch.next()) {
        assertValueOrLocatedError(reading(line));
      }
    }
  }

  @Property(seed = SEED, tries = 100)
  void matFiles(@ForAll Random random) {
    String names =
        "saved/scipy.mat octave/workspace.mat python/sparse.mat python/sparse-plain.mat"
            + " octave/wall.mat octave/wall-plain.mat python/same.mat"
            + " octave/overstated-plain.mat python/every-key.npz python/same.npz";
    tryEach(random, r -> Inputs.problem(damageFixture(names, r), "input"));
  }

  @Property(seed = SEED, tries = 100)
  void octaveText(@ForAll Random random) {
    String names =
        "octave/workspace.txt octave/complex-sparse.txt octave/range.txt octave/int16.txt"
            + " octave/permutation.txt octave/diagonal.txt octave/wall.txt octave/cells.txt";
    tryEach(random, r -> Inputs.problem(damageFixture(names, r), "input"));
  }

  @Property(seed = SEED, tries = 100)
  void matrixFiles(@ForAll Random random) {
    String names =
        "python/hermitian-coordinate.mtx python/skew-array.mtx python/pattern.mtx"
            + " python/c8-big-columns.npy python/version2.npy python/f2-little-rows.npy";
    tryEach(random, r -> Inputs.correction(damageFixture(names, r), "input"));
  }

  @Property(seed = SEED, tries = 100)
  void tables(@ForAll Random random) {
    List<byte[]> samples =
        List.of(
            utf8("title\na;b\n1,5;\"2\"\n3;4-2i\n"),
            utf8(",0,1\n0,1.5,2\n1,3,4\n"),
            utf8("1.0 + 2.0im (1,2)\n# c\n(1+2j) 4\n"),
            utf8("\ta\tb\nx\t1\t2\n"));
    tryEach(random, r -> Inputs.correction(damageOneOf(samples, r), "input"));
  }

  @Property(seed = SEED, tries = 100)
  void symbols(@ForAll Random random) {
    tryEach(random, r -> Inputs.symbol(damageText("2z^-1 + (1-i)z^3 - (1+z)²/(4z)", r)));
    tryEach(
        random,
        r -> Inputs.symbol(damageText("exp(2ik + 30)/sqrt(2i)^1.5 - log(3) sin(k + 7i)", r)));
    tryEach(
        random,
        r ->
            ParametricProblem.ofSymbol(
                "z", "[" + damageText("[5, 1/3], [0, 2i]]", r), ParameterFlags.NONE));
    tryEach(random, r -> Inputs.lists(damageText("[0, -1.5e3, 2+i]", r), "0"));
  }

  @Property(seed = SEED, tries = 200)
  void decimalsComeBackExactly(@ForAll long digits, @ForAll byte scale, @ForAll int cents) {
    BigDecimal im = BigDecimal.valueOf(cents, 2);
    BigDecimal re = BigDecimal.valueOf(digits, scale);
    ExactComplex z = NumberParser.complex(re + (im.signum() < 0 ? "" : "+") + im + "i");
    assertEquals(0, re.compareTo(z.re()));
    assertEquals(0, im.compareTo(z.im()));
  }
}
