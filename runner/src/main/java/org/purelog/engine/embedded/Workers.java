package org.purelog.engine.embedded;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.check.Signature;
import org.purelog.engine.check.Strata.Stratum;
import org.purelog.facts.Facts;
import org.purelog.source.LimitException;
import org.purelog.source.Monitor;

/** Evaluates strata on the calling thread and, once that has proved to be much work, on others. */
final class Workers implements Monitor {
  /** An evaluation that reads fewer rows than this is over before a thread would help. */
  private static final long ROWS_BEFORE_HELP = 100_000;

  /** Few programs have more strata than this that are both large and independent. */
  private static final int MOST_THREADS = 4;

  /** A plan takes a frame of the stack for each goal of its rule. */
  private static final long STACK_BYTES = 64L << 20;

  final Database database;
  private final Schedule schedule;
  private final List<Signature> wanted;
  private final Monitor monitor;
  private final @Nullable Profile profile;
  private final List<CompletableFuture<Void>> helpers = new ArrayList<>();
  private volatile @Nullable Throwable failure;

  Workers(
      List<Stratum> strata,
      List<Signature> wanted,
      Facts input,
      Monitor monitor,
      @Nullable Profile profile) {
    this.schedule = new Schedule(strata);
    this.wanted = wanted;
    this.monitor = monitor;
    this.profile = profile;
    this.database = new Database(input, this);
  }

  /** Returns when all threads are done, and throws what the first to fail has thrown. */
  void run() {
    // A profile reads the clock of one thread.
    int threads = profile == null ? Runtime.getRuntime().availableProcessors() : 1;
    work(database, Math.min(threads, MOST_THREADS) - 1);
    helpers.forEach(CompletableFuture::join);
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    }
  }

  private void work(Database own, int helpersWanted) {
    Evaluator evaluator = new Evaluator(own, profile);
    try {
      for (Schedule.Job job = schedule.take(); job != null; job = schedule.take()) {
        while (helpersWanted > 0 && helpers.size() < helpersWanted && own.work > ROWS_BEFORE_HELP) {
          helpers.add(CompletableFuture.runAsync(() -> work(own.shared(), 0), Workers::start));
        }
        evaluator.evaluate(job.stratum());
        for (Signature spent : schedule.finish(job)) {
          if (!wanted.contains(spent)) {
            own.release(spent);
          }
        }
      }
    } catch (RuntimeException | Error thrown) {
      if (schedule.abandon()) {
        failure = thrown;
      }
    }
  }

  private static void start(Runnable work) {
    Thread.ofPlatform().daemon().name("rules").stackSize(STACK_BYTES).start(work);
  }

  @Override
  public void phase(String name) {
    monitor.phase(name);
  }

  @Override
  public void check() {
    monitor.check();
    if (schedule.isAbandoned()) {
      throw new LimitException("another thread has failed");
    }
  }
}
