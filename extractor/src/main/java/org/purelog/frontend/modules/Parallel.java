package org.purelog.frontend.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.purelog.source.LimitException;

/** Works through a list on all processors, and fails as a loop over it would. */
final class Parallel<T> implements Runnable {
  /** Address space only: the parser and the lowering recurse as deeply as the tree goes. */
  private static final long STACK_BYTES = 512L << 20;

  private final List<T> items;
  private final Consumer<T> action;
  private final AtomicInteger next = new AtomicInteger();
  private int failedIndex = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  private Parallel(List<T> items, Consumer<T> action) {
    this.items = items;
    this.action = action;
  }

  /** Applies an action to each item; throws what the earliest item that failed threw. */
  static <T> void forEach(List<T> items, Consumer<T> action) {
    Parallel<T> work = new Parallel<>(items, action);
    List<Thread> helpers = new ArrayList<>();
    int threads = Math.min(items.size(), Runtime.getRuntime().availableProcessors());
    while (helpers.size() + 1 < threads) {
      Thread helper = new Thread(null, work, "purelog-frontend", STACK_BYTES);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    work.run();
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new LimitException("the run was interrupted");
    }
    work.rethrow();
  }

  @Override
  public void run() {
    for (int index = next.getAndIncrement(); index < items.size(); index = next.getAndIncrement()) {
      try {
        action.accept(items.get(index));
      } catch (RuntimeException | Error thrown) {
        fail(index, thrown);
      }
    }
  }

  /** Items are taken in order, so all before this one have been started and will finish. */
  private synchronized void fail(int index, Throwable thrown) {
    next.set(items.size());
    if (index < failedIndex) {
      failedIndex = index;
      failure = thrown;
    }
  }

  private synchronized void rethrow() {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    }
  }
}
