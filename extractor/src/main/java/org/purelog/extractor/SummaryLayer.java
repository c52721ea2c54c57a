package org.purelog.extractor;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.purelog.facts.Facts;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.Program;
import org.purelog.machine.semantics.Builtins;
import org.purelog.pointsto.PointsTo;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;

/** The points-to analysis for the summaries, which runs beside the machine. */
final class SummaryLayer {
  /** Address space only: the system commits the pages that are used. */
  private static final long STACK_BYTES = 1L << 30;

  private final CompletableFuture<PointsTo> analysis;
  private final Monitor monitor;

  /** Starts the analysis. */
  SummaryLayer(Program program, Set<Code> probed, Builtins builtins, Monitor monitor) {
    this.monitor = monitor;
    analysis =
        CompletableFuture.supplyAsync(
            () -> PointsTo.run(program, probed, builtins, monitor), SummaryLayer::start);
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(null, work, "purelog-summaries", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for the analysis, adds its relations, and tells where it gave up precision. */
  List<Diagnostic> export(Facts facts, CodeIndex index) {
    try {
      PointsTo done = analysis.join();
      done.export(facts, index, monitor);
      return done.diagnostics();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
