package org.purelog.machines;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.purelog.api.FunctionVerdict;
import org.purelog.api.Purelog;
import org.purelog.cli.Cli;

/**
 * No store loses a value or an effect of a real run. Set {@code purelog.seeds} for more programs.
 */
class StrongUpdatesTest {
  private static final Purelog.Heap[] HEAPS = {Purelog.Heap.RECENCY, Purelog.Heap.SINGLETON};

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("purelog.seeds", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void verdictsAreAtOrAboveTheConcreteOnes(int seed, @TempDir Path directory) {
    String program = HeapProgram.generate(seed);
    Cli.write(directory, "a.js", program);
    List<FunctionVerdict> real = verdicts(Purelog.builder().concrete(1_000_000), directory);
    for (Purelog.Heap heap : HEAPS) {
      Purelog.Builder machine = Purelog.builder().flowSensitive(heap, seed % 4 != 0);
      List<FunctionVerdict> found =
          verdicts(seed % 3 == 2 ? machine : machine.context(seed % 3), directory);
      for (int index = 0; index < real.size(); index++) {
        assertTrue(
            found.get(index).purity().compareTo(real.get(index).purity()) >= 0,
            heap + " gives " + found.get(index) + " for " + real.get(index) + " in\n" + program);
      }
    }
  }

  private static List<FunctionVerdict> verdicts(Purelog.Builder machine, Path directory) {
    return machine
        .directory(directory)
        .engine(Purelog.Engine.EMBEDDED)
        .build()
        .analyze(Path.of("a.js"))
        .functions();
  }
}
