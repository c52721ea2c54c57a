package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds relations to a size that is linear in the program. Rows are counted, not seconds. */
class ScalingTest extends CommandTest {
  private static final int UNITS = 1000;

  @Test
  void sharedHelperDoesNotMixAllItsCallers() {
    writeUnits(
        """
        function list%1$d() { var items = []; append(items, {}); return items; }
        list%1$d()[0].seen = true;
        """,
        "function append(list, item) { list.push(item); }");
    assertLinear("holds(_, _)", 50);
  }

  @Test
  void chainOfCallsIsSearchedOnceForAllWitnesses() {
    writeUnits(
        "function f%1$d(box) { f%2$d(box); }\n",
        "function f" + UNITS + "(box) { box.value = 1; } f0({});");
    assertLinear("trail(_, _, _, _)", 3);
  }

  @Test
  void likeLiteralsOfALongBodyStopGettingAddresses() {
    write(
        "large.js",
        "function fill(first) { var all = [first];"
            + " all.push({ count: 0 }); all[all.length - 1].count++;".repeat(UNITS)
            + " } fill({ count: 0 });");
    assertLinear("place_address(_, _)", 50);
    Cli.assertContains(run("analyze large.js").output(), "1 procedure");
  }

  private void writeUnits(String unit, String end) {
    write(
        "large.js",
        IntStream.range(0, UNITS)
            .mapToObj(n -> unit.formatted(n, n + 1))
            .collect(Collectors.joining("", "", end)));
  }

  private void assertLinear(String atom, int rowsPerUnit) {
    String answer = run("query large.js --format csv -e", "n = count : " + atom).output();
    int rows = Integer.parseInt(answer.lines().toList().getLast());
    assertTrue(rows >= UNITS && rows <= rowsPerUnit * UNITS, atom + " has " + rows + " rows");
  }
}
