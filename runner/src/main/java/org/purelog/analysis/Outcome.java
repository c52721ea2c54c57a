package org.purelog.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.purelog.source.LimitException;
import org.purelog.source.Monitor;

/** How one of several independent jobs ended. */
public sealed interface Outcome<T> {
  /** With a result. */
  record Done<T>(T value) implements Outcome<T> {}

  /** With what {@link Failures#translate} made of its failure. */
  record Failed<T>(RuntimeException failure) implements Outcome<T> {}

  /** Runs one job on this thread. */
  static <S, T> Outcome<T> of(S item, Function<S, T> job) {
    try {
      return new Done<>(job.apply(item));
    } catch (RuntimeException | AssertionError | VirtualMachineError failure) {
      return new Failed<>(Failures.translate(failure));
    }
  }

  /**
   * Runs a job for each item, on all processors. When the run is stopped, the jobs that had ended
   * keep their outcomes.
   */
  static <S, T> List<Outcome<T>> ofEach(List<S> items, Function<S, T> job, Monitor monitor) {
    AtomicReferenceArray<Outcome<T>> ended = new AtomicReferenceArray<>(items.size());
    AtomicInteger next = new AtomicInteger();
    List<Task<Boolean>> workers = new ArrayList<>();
    while (workers.size() < Math.min(items.size(), Runtime.getRuntime().availableProcessors())) {
      workers.add(
          new Task<>(
              "each",
              () -> {
                for (int at; (at = next.getAndIncrement()) < items.size(); ) {
                  monitor.check();
                  ended.set(at, of(items.get(at), job));
                }
                return true;
              }));
    }
    for (Task<Boolean> worker : workers) {
      await(worker, monitor);
    }
    List<Outcome<T>> outcomes = new ArrayList<>();
    for (int at = 0; at < items.size(); at++) {
      Outcome<T> outcome = ended.get(at);
      // The memory may have been another job's, so such a job gets a turn alone.
      boolean again =
          outcome == null
              || (workers.size() > 1
                  && outcome instanceof Failed<T> failed
                  && Failures.isOutOfMemory(failed.failure()));
      outcomes.add(
          again
              ? of(
                  items.get(at),
                  item -> {
                    monitor.check();
                    return job.apply(item);
                  })
              : outcome);
    }
    return outcomes;
  }

  private static void await(Task<Boolean> worker, Monitor monitor) {
    try {
      while (!worker.await(50)) {
        monitor.check();
      }
    } catch (LimitException stopped) {
      // Lets the job remove its temporary files.
      worker.await(200);
    }
  }
}
