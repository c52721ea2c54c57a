package org.purelog.extractor;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.purelog.export.AnnotationFacts;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.machine.MachineOptions;
import org.purelog.machine.MachineOptions.Layers;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.source.Diagnostic;
import org.purelog.source.Position;

/** Decides which analyses run for a request, and which stands in when the machine stops. */
final class LayerChoice {
  private static final String MACHINE_STOPPED =
      "the machine has reached its bound on work, so all verdicts come from the summaries;"
          + " --layers machine lets it go on";

  /** How the machine runs. */
  private enum Run {
    NEVER,
    CONCRETELY,
    WITHIN_BUDGET,
    TO_THE_END
  }

  private final MachineOptions options;
  private final Layers planned;
  private final Run run;
  private boolean stopped;

  LayerChoice(Request request, @Nullable AnnotationFacts annotations) {
    options = request.machine();
    Purpose purpose = request.purpose();
    // With no promise to check, nothing that either layer could find would matter.
    boolean idle =
        purpose == Purpose.MODULAR
            || (purpose == Purpose.CHECK
                && annotations != null
                && !annotations.promisesAnything(request.directory()));
    planned = idle ? Layers.MACHINE : options.layers();
    if (idle || planned == Layers.SUMMARIES) {
      run = Run.NEVER;
    } else if (options.concrete()) {
      run = Run.CONCRETELY;
    } else {
      run = options.layers() == Layers.MACHINE ? Run.TO_THE_END : Run.WITHIN_BUDGET;
    }
  }

  boolean summarises() {
    return planned != Layers.MACHINE;
  }

  boolean concrete() {
    return run == Run.CONCRETELY;
  }

  /** The machine's graph; null if it is not to run, or stops, of which a diagnostic then tells. */
  @Nullable FlowGraph runAbstractMachine(Machines machines, List<Diagnostic> diagnostics) {
    FlowGraph graph =
        switch (run) {
          case NEVER, CONCRETELY -> null;
          case WITHIN_BUDGET -> machines.runWithinBudget(options);
          case TO_THE_END -> machines.run(options);
        };
    stopped = graph == null && run == Run.WITHIN_BUDGET;
    if (stopped) {
      diagnostics.add(new Diagnostic("merged", Position.NONE, MACHINE_STOPPED));
    }
    return graph;
  }

  /** What the summaries lost. Beside the machine, that costs nothing that it has. */
  List<Diagnostic> lossesThatCount(List<Diagnostic> losses) {
    return layers() == Layers.SUMMARIES ? losses : List.of();
  }

  /** Adds the settings that tell the rules whose verdicts there are. */
  void export(Facts facts) {
    Relation settings = facts.get("setting");
    settings.add(facts.symbol("layers"), facts.symbol(layers().name().toLowerCase(Locale.ROOT)));
  }

  private Layers layers() {
    return stopped ? Layers.SUMMARIES : planned;
  }
}
