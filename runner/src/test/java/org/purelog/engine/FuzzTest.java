package org.purelog.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.purelog.facts.Facts;
import org.purelog.source.InputException;
import org.purelog.source.LimitException;

/** Seeded runs, which the system property {@code purelog.fuzz} makes so many times longer. */
class FuzzTest {
  private static final int SCALE = Integer.getInteger("purelog.fuzz", 1);
  private static final Engine EMBEDDED = Engines.select("embedded");
  private static final Pattern PIECE = Pattern.compile("\"[^\"\\n]*\"|\\.?\\w+|:-|<:|[<>!]=|\\X");
  private static final List<String> STRANGERS =
      List.of("\"", "\\", "/*", "#", "\0", "$", "@", "[", "0x", "1.", ".include", ".once", "as");

  @Test
  @NeedsSouffle
  void generatedProgramsAgreeWithSouffle() {
    Engine souffle = Programs.engine("souffle");
    for (int seed = 0; seed < 6 * SCALE; seed++) {
      String program = ProgramGenerator.generate(seed);
      assertEquals(
          Programs.show(Programs.run(souffle, program)),
          Programs.show(Programs.run(EMBEDDED, program)),
          "seed " + seed);
    }
  }

  @Test
  void damagedProgramsGiveResultsOrPositionedErrors() {
    List<List<String>> examples = new ArrayList<>();
    for (String name : Programs.EXAMPLES) {
      String text = Programs.example(name).replaceAll("//.*", "");
      examples.add(PIECE.matcher(text).results().map(MatchResult::group).toList());
    }
    int accepted = 0;
    for (int seed = 0; seed < 2000 * SCALE; seed++) {
      String program = damage(examples, new Random(seed));
      try {
        evaluateAll(program);
        accepted++;
      } catch (InputException fault) {
        assertTrue(fault.getMessage().matches("(?s)main.dl:\\d+:\\d+: .*"), fault.getMessage());
      } catch (LimitException endless) {
        accepted++;
      } catch (RuntimeException crash) {
        throw new AssertionError("seed " + seed + ":\n" + program, crash);
      }
    }
    assertTrue(accepted > 50, "too few programs reach the evaluator: " + accepted);
  }

  private static String damage(List<List<String>> examples, Random random) {
    List<String> pieces = new ArrayList<>(examples.get(random.nextInt(examples.size())));
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(pieces.size());
      List<String> donor = random.nextInt(8) == 0 ? STRANGERS : pieces;
      String piece = donor.get(random.nextInt(donor.size()));
      switch (random.nextInt(8)) {
        case 0 -> pieces.subList(at + 1, pieces.size()).clear();
        case 1 -> pieces.set(at, "");
        case 2 -> pieces.add(at, piece);
        default -> pieces.set(at, piece);
      }
    }
    return String.join("", pieces);
  }

  private static Facts evaluateAll(String text) {
    RuleFiles program = Programs.of(text);
    Set<String> all =
        Rules.declarations(program).stream().map(Declaration::name).collect(Collectors.toSet());
    return EMBEDDED.evaluate(program, new Facts(), all, new Budget(100));
  }
}
