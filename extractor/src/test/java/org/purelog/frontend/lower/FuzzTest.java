package org.purelog.frontend.lower;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.purelog.source.InputException;

/** Any text gives well-formed code or an error with a position. */
class FuzzTest {
  /** Set {@code -Dpurelog.fuzz.runs} for a longer run. */
  private static final int RUNS = Integer.getInteger("purelog.fuzz.runs", 400);

  private static boolean lowers(String text, Unit.Kind kind) {
    try {
      WellFormed.check(Sources.lower(text, kind));
      return true;
    } catch (InputException refusal) {
      assertTrue(String.valueOf(refusal.getMessage()).startsWith("a.js:"), refusal.getMessage());
      return false;
    } catch (RuntimeException | AssertionError crash) {
      throw new AssertionError(text, crash);
    }
  }

  @Test
  void randomProgramsGiveWellFormedCode() {
    int lowered = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      Unit.Kind kind = Unit.Kind.values()[seed % Unit.Kind.values().length];
      lowered += lowers(RandomSource.program(seed), kind) ? 1 : 0;
    }
    assertTrue(lowered > RUNS / 3, "only " + lowered + " programs were valid");
  }

  @Test
  void damagedProgramsAreLoweredOrRefused() {
    int refused = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      Random random = new Random(seed);
      List<String> words = new ArrayList<>(List.of(RandomSource.program(seed).split("\\b| ", -1)));
      words.set(random.nextInt(words.size()), words.get(random.nextInt(words.size())));
      refused += lowers(String.join(" ", words), Unit.Kind.SCRIPT) ? 0 : 1;
    }
    assertTrue(refused > 0 && refused < RUNS, refused + " programs were refused");
  }
}
