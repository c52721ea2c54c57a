package org.purelog.frontend.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.purelog.source.LimitException;

/** Large and deep programs give code of proportionate size, or are refused. */
class SizeTest {
  private static final int TERMS = 10_000;
  private static final long STACK_BYTES = 512L << 20;

  /** The size of a script's body, lowered on a stack as large as a command's. */
  private static int size(String text) throws InterruptedException, ExecutionException {
    FutureTask<Integer> task = new FutureTask<>(() -> Sources.script(text).body().size());
    new Thread(null, task, "lowering", STACK_BYTES).start();
    return task.get();
  }

  private static String repeat(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  static Stream<String> longPrograms() {
    return Stream.of(
        repeat(TERMS, " + ", index -> "a"),
        "x = " + repeat(TERMS, " || ", index -> "a"),
        "a" + ".b()".repeat(TERMS),
        "a" + "?.b".repeat(TERMS),
        repeat(TERMS, " else ", index -> "if (a === " + index + ") b();"),
        "switch (a) {" + repeat(TERMS, "", index -> "case " + index + ": b(); break;") + "}",
        "x = {" + repeat(TERMS, ",", index -> "k" + index + ": [" + index + "]") + "}");
  }

  @Test
  void longProgramsGiveLinearCode() throws Exception {
    for (String text : longPrograms().toList()) {
      int size = size(text);
      assertTrue(size >= TERMS && size < 10 * TERMS, text.substring(0, 30) + " gives " + size);
    }
  }

  @Test
  void nestedFinallyBlocksAreNotCopiedExponentially() throws Exception {
    int depth = 100;
    String text = "for (;;) {" + "try { if (a()) break; } finally {".repeat(depth);
    assertTrue(size(text + "}".repeat(depth + 1)) < depth * 25 * JumpLowering.MAX_COPIES);
  }

  @Test
  void nestingIsRefusedOnlyPastTheLimit() throws Exception {
    int depth = ScopeTree.MAX_DEPTH;
    assertEquals(1, size("{".repeat(depth) + "}".repeat(depth)));
    for (String text :
        List.of(
            "{".repeat(depth + 1) + "}".repeat(depth + 1), "while (a) ".repeat(depth + 1) + ";")) {
      ExecutionException failure = assertThrows(ExecutionException.class, () -> size(text));
      assertInstanceOf(LimitException.class, failure.getCause());
    }
  }
}
