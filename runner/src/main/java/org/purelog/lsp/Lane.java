package org.purelog.lsp;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Outcome;
import org.purelog.analysis.Supervisor;
import org.purelog.source.Monitor;

/** Runs analyses one after another, off the event loop, and hands their outcomes back to it. */
final class Lane {
  private final Loop loop;
  private final Runnable afterEach;
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  /** Stands for the step under way, whose outcome counts only while it is here. */
  private @Nullable Supervisor current;

  Lane(Loop loop, Runnable afterEach) {
    this.loop = loop;
    this.afterEach = afterEach;
  }

  boolean isIdle() {
    return current == null;
  }

  /** Adds an analysis, whose outcome is taken on the event loop. */
  <T> void add(@Nullable Duration timeout, Function<Monitor, T> work, Consumer<Outcome<T>> taker) {
    queue(
        () -> {
          Supervisor step = begin(timeout);
          Runnable run =
              () -> {
                Outcome<T> outcome = Outcome.of(step, it -> it.run(() -> work.apply(it)));
                loop.execute(() -> end(step, () -> taker.accept(outcome)));
              };
          Thread.ofPlatform().name("purelog-lane").daemon().start(run);
        });
  }

  /** Adds a wait, so that what follows does not begin between two keystrokes. */
  void pause(Duration time, Runnable then) {
    queue(
        () -> {
          Supervisor step = begin(null);
          loop.after(time, () -> end(step, then));
        });
  }

  /** Stops the step under way, and drops those behind it. */
  void cancel() {
    waiting.clear();
    if (current != null) {
      current.stop("cancelled");
      current = null;
    }
  }

  private void queue(Runnable start) {
    if (isIdle()) {
      start.run();
    } else {
      waiting.add(start);
    }
  }

  private Supervisor begin(@Nullable Duration timeout) {
    current = new Supervisor(timeout, Supervisor.Progress.NONE);
    return current;
  }

  private void end(Supervisor step, Runnable take) {
    if (current == step) {
      take.run();
      current = null;
      if (!waiting.isEmpty()) {
        waiting.remove().run();
      }
      afterEach.run();
    }
  }
}
