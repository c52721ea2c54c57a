package org.purelog.lsp;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.purelog.analysis.Failures;

/**
 * The one thread that touches the server's state. The reader of the input only adds to its queue,
 * so a client that writes while the server writes cannot block it.
 */
final class Loop implements Executor {
  private final ExecutorService thread =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          Thread.ofPlatform().name("purelog-lsp").daemon().factory(),
          new ThreadPoolExecutor.DiscardPolicy());
  private final Consumer<RuntimeException> log;

  /** A loop that logs what a task throws, and goes on. */
  Loop(Consumer<RuntimeException> log) {
    this.log = log;
  }

  @Override
  public void execute(Runnable task) {
    thread.execute(
        () -> {
          try {
            task.run();
          } catch (RuntimeException | VirtualMachineError failure) {
            log.accept(Failures.translate(failure));
          }
        });
  }

  void after(Duration delay, Runnable task) {
    CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, this).execute(task);
  }

  /** Drops all tasks that come from now on. */
  void close() {
    thread.shutdown();
  }
}
