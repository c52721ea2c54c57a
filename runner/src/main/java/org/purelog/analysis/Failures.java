package org.purelog.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.purelog.source.InputException;
import org.purelog.source.LimitException;

/** Turns whatever ends a run into one of the two failures that users see. */
public final class Failures {
  /** How to make an analysis cheaper. */
  static final String CHEAPER =
      "analyse a smaller part of the program, or use a cheaper machine (--context 0)";

  private static final String OUT_OF_MEMORY = "out of memory (the heap's limit is ";

  private Failures() {}

  /** An {@link InputException} or a {@link LimitException}, with a message that is complete. */
  public static RuntimeException translate(Throwable failure) {
    return switch (failure) {
      case InputException input -> input;
      case LimitException limit -> limit;
      case InvalidPathException path ->
          new InputException(
              path.getInput()
                  + ": not a file name that Java can use here; if it is not ASCII,"
                  + " run under a UTF-8 locale (LC_ALL=C.UTF-8)");
      case IOException io -> new LimitException("input or output failed: " + io.getMessage());
      case UncheckedIOException io when io.getCause() != null -> translate(io.getCause());
      case OutOfMemoryError memory -> outOfMemory();
      case StackOverflowError stack ->
          new LimitException(
              "out of stack: the program or the rules are nested too deeply; split the deepest"
                  + " expression");
      default -> internal(failure);
    };
  }

  static LimitException outOfMemory() {
    return new LimitException(
        OUT_OF_MEMORY
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB); raise it with PURELOG_HEAP=8g (or java -Xmx8g), "
            + CHEAPER);
  }

  static boolean isOutOfMemory(RuntimeException failure) {
    return String.valueOf(failure.getMessage()).startsWith(OUT_OF_MEMORY);
  }

  private static RuntimeException internal(Throwable failure) {
    // A pool of threads wraps what its workers throw.
    for (Throwable cause = failure.getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException
          || cause instanceof LimitException
          || cause instanceof VirtualMachineError) {
        return translate(cause);
      }
    }
    StackTraceElement[] frames = failure.getStackTrace();
    LimitException internal =
        new LimitException(
            "internal error, which is a bug in Purelog: "
                + failure
                + (frames.length == 0
                    ? ""
                    : " (" + frames[0].getFileName() + ":" + frames[0].getLineNumber() + ")")
                + "; PURELOG_DEBUG=1 shows more");
    internal.initCause(failure);
    return internal;
  }
}
