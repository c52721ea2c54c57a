package org.purelog.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShiftTest {
  private static final List<String> PIECES = List.of("a", "b", " ", "\n", "\r\n", "\r", "😀");

  @Test
  void whatLiesBetweenTwoEditsKeepsItsPlace() {
    String before = "one\ntwo\nthree\nfour\n";
    String after = "zero\none\n  two\nthree\n";
    Shift shift = new Shift(new Text(before), new Text(after));
    for (String word : List.of("one", "two", "three")) {
      assertEquals(after.indexOf(word), shift.map(before.indexOf(word)), word);
    }
  }

  @Test
  void theChangesTurnAnyTextIntoTheOther() {
    Random random = new Random(1);
    for (int round = 0; round < 5_000; round++) {
      String before = text(random);
      String after = text(random);
      StringBuilder changed = new StringBuilder(before);
      for (Shift.Change change :
          new Shift(new Text(before), new Text(after)).changes().reversed()) {
        changed.replace(
            change.start(), change.end(), after.substring(change.newStart(), change.newEnd()));
      }
      assertEquals(after, changed.toString(), before);
    }
  }

  private static String text(Random random) {
    return String.join(
        "", random.ints(random.nextInt(10), 0, PIECES.size()).mapToObj(PIECES::get).toList());
  }
}
