package org.purelog.marks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A short run of {@link Deletions}, whose {@code main} makes a long one. */
class DeletionsTest {
  private static final int SEEDS = 30;

  @Test
  void noRunMissesACallWhoseMarkIsProved(@TempDir Path directory)
      throws IOException, InterruptedException {
    assumeTrue(hasNode(), "Node is not installed");
    Deletions deletions = new Deletions(directory);
    deletions.examine(1, SEEDS);
    assertEquals(List.of(), deletions.falseMarks);
    assertEquals(Set.of(Deletions.Voucher.values()), deletions.tallies.keySet());
    deletions.tallies.forEach(
        (voucher, tally) ->
            assertTrue(tally.harmful() > 0 && tally.proved() > 0, voucher + ": " + tally));
  }

  private static boolean hasNode() throws InterruptedException {
    try {
      return new ProcessBuilder("node", "--version").start().waitFor() == 0;
    } catch (IOException missing) {
      return false;
    }
  }
}
