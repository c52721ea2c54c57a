package org.purelog.analysis;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.purelog.source.LimitException;

/** Work on a thread of its own, whose stack is large enough for deeply nested programs. */
final class Task<T> {
  /** Address space only: the system commits the pages that are used. */
  private static final long STACK_BYTES = 1L << 30;

  private final FutureTask<T> future;

  Task(String name, Callable<T> work) {
    future = new FutureTask<>(work);
    Thread thread = new Thread(null, future, "purelog-" + name, STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for at most that long, and tells whether the work has ended. */
  boolean await(long milliseconds) {
    try {
      future.get(milliseconds, TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException failure) {
      return true;
    } catch (TimeoutException unfinished) {
      return false;
    } catch (InterruptedException interruption) {
      throw interrupted();
    }
  }

  /** Waits for the result, or throws what the work threw. */
  T result() {
    try {
      return future.get();
    } catch (ExecutionException failure) {
      throw Failures.translate(failure.getCause() == null ? failure : failure.getCause());
    } catch (InterruptedException interruption) {
      throw interrupted();
    }
  }

  private static LimitException interrupted() {
    Thread.currentThread().interrupt();
    return new LimitException("interrupted");
  }
}
