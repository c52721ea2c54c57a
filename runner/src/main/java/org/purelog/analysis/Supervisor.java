package org.purelog.analysis;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.purelog.source.LimitException;
import org.purelog.source.Monitor;

/**
 * Watches one run from the calling thread while the work goes on in another. The work only reads a
 * flag, so {@link #check} is cheap, and work that fails to call it is still cut off.
 */
public final class Supervisor implements Monitor {
  private static final long TICK_MILLISECONDS = 50;

  /** How long work may take to clean up, and to report what it did finish, once told to stop. */
  private static final long GRACE_MILLISECONDS = 2000;

  /** Above this share of the heap the collector runs without pause, and the work hardly at all. */
  private static final double FULL_HEAP = 0.97;

  /** Asking about the heap loads many classes, which a short run should not pay for. */
  private static final long HEAP_WATCH_MILLISECONDS = 5000;

  /** Shows that a run is alive. */
  public interface Progress {
    /** Shows nothing. */
    Progress NONE = (phase, milliseconds) -> {};

    /** Called several times a second, with the time since the run began. */
    void show(String phase, long milliseconds);
  }

  private final @Nullable Duration timeout;
  private final Progress progress;
  private volatile String phase = "start";
  private volatile @Nullable String stopped;

  /** A supervisor for one run, with no limit on time if the timeout is null. */
  public Supervisor(@Nullable Duration timeout, Progress progress) {
    this.timeout = timeout;
    this.progress = progress;
  }

  /** The result of the work. Any failure is thrown as {@link Failures#translate} gives it. */
  public <T> T run(Callable<T> work) {
    long start = System.nanoTime();
    Task<T> task = new Task<>("run", work);
    try {
      while (stopped == null && !task.await(TICK_MILLISECONDS)) {
        watch((System.nanoTime() - start) / 1_000_000);
      }
      if (!task.await(GRACE_MILLISECONDS)) {
        check();
      }
    } catch (OutOfMemoryError exhausted) {
      stop("out of memory");
      task.await(GRACE_MILLISECONDS);
      throw Failures.outOfMemory();
    } finally {
      if (Thread.currentThread().isInterrupted()) {
        stop("interrupted");
      }
    }
    return task.result();
  }

  /** Ends the run, from any thread. The first reason given stands. */
  public synchronized void stop(String reason) {
    if (stopped == null) {
      stopped = reason;
    }
  }

  @Override
  public void phase(String name) {
    check();
    phase = name;
  }

  @Override
  public void check() {
    String reason = stopped;
    if (reason != null) {
      throw new LimitException(reason);
    }
  }

  private void watch(long elapsed) {
    if (timeout != null && elapsed >= timeout.toMillis()) {
      stop(
          "no result within "
              + BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString()
              + " s (phase: "
              + phase
              + "); raise --timeout, "
              + Failures.CHEAPER);
    } else if (elapsed > HEAP_WATCH_MILLISECONDS && heapIsFull()) {
      stop(String.valueOf(Failures.outOfMemory().getMessage()));
    } else {
      progress.show(phase, elapsed);
    }
  }

  private static boolean heapIsFull() {
    Runtime runtime = Runtime.getRuntime();
    long limit = (long) (runtime.maxMemory() * FULL_HEAP);
    if (runtime.totalMemory() - runtime.freeMemory() < limit) {
      return false;
    }
    long live = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      MemoryUsage afterCollection = pool.getCollectionUsage();
      live += afterCollection == null ? 0 : afterCollection.getUsed();
    }
    return live >= limit;
  }
}
