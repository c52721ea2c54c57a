package org.purelog.primitive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.purelog.js0.Constant;

/** What is decided with Java's patterns is what a JavaScript engine decides. */
class SimplePatternsTest {
  private static final String[] PARTS =
      String.join(
              " ",
              "a b A _ - . 1 & # , \\w \\W \\d \\s \\. \\- \\b \\1 [ab] [^a] [a-c] [A-z] [\\w-]",
              "[\\w-a] [^] [] [a&&b] [[a]] [^^] [\\]] ( (?: (?= ) ) | ^ $ * + ? *?",
              "{2} {1,} {0,1} { }")
          .split(" ");
  private static final String LETTERS = "abAB_-.1 &[]^";

  @Test
  void agreesWithRhinoWhereverItDecides() {
    Random random = new Random(1);
    int decided = 0;
    for (int round = 0; round < 20_000; round++) {
      StringBuilder source = new StringBuilder();
      random.ints(1 + random.nextInt(5), 0, PARTS.length).forEach(at -> source.append(PARTS[at]));
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(5), 0, LETTERS.length())
          .forEach(at -> text.append(LETTERS.charAt(at)));
      String flags = random.nextBoolean() ? "i" : "";
      Constant answer = SimplePatterns.test(source.toString(), flags, text.toString());
      if (answer != null) {
        decided++;
        List<Constant> inputs =
            List.of(
                Constant.Keyword.UNDEFINED,
                new Constant.Str(source.toString()),
                new Constant.Str(flags),
                new Constant.Str(text.toString()),
                new Constant.Num(0));
        boolean matches = Leaves.compute("RegExp.match", inputs) != Constant.Keyword.NULL;
        assertEquals(Constant.of(matches), answer, "/" + source + "/" + flags + " on " + text);
      }
    }
    assertTrue(decided > 2000, "only " + decided + " were decided");
  }

  @Test
  void leavesStateLineBreaksAndBacktrackingUndecided() {
    assertNull(SimplePatterns.test("a", "g", "a"));
    assertNull(SimplePatterns.test("a$", "", "a\n"));
    assertNull(SimplePatterns.test("a*a*a*a*a*a*b", "", "a".repeat(60)));
  }
}
