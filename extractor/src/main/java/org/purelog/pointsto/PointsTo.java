package org.purelog.pointsto;

import java.util.List;
import java.util.Set;
import org.purelog.facts.Facts;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.Program;
import org.purelog.machine.semantics.Builtins;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;
import org.purelog.source.Position;

/** One run of the points-to analysis. */
public final class PointsTo {
  private final Parts parts;
  private final Expansions expansions;
  private final CallRules calls;
  private final Traps traps;
  private final InstructionRules instructions;

  private PointsTo(Program program, Set<Code> probed, Builtins builtins, Room room) {
    parts = new Parts(program, probed, builtins, room, this::link);
    expansions = new Expansions(parts.heap.graph, parts.subroutines, this::start, room.expanded());
    calls = new CallRules(builtins, parts, expansions);
    traps = new Traps(parts);
    instructions =
        new InstructionRules(parts, expansions, calls, new AllocationRules(parts, traps));
  }

  /** Analyses a program, of which a client also gets the probed functions. */
  public static PointsTo run(
      Program program, Set<Code> probed, Builtins builtins, Monitor monitor) {
    PointsTo analysis = new PointsTo(program, probed, builtins, Room.of(program));
    analysis.expansions.shared(new AbstractObject(AbstractObject.FUNCTION), program.root());
    analysis.parts.heap.graph.solve(monitor);
    analysis.traps.finish();
    return analysis;
  }

  /** Adds the relations of {@code schema/statements.dl}. */
  public void export(Facts facts, CodeIndex index, Monitor monitor) {
    new StatementFacts(facts, index, parts).export(monitor);
  }

  /** Where precision was given up. */
  public List<Diagnostic> diagnostics() {
    String message =
        "the program's objects are too entangled for the summaries, so a method of one that they"
            + " do not follow counts as unknown code";
    return parts.saturation.isEntangled()
        ? List.of(new Diagnostic("merged", Position.NONE, message))
        : List.of();
  }

  private void link(CallSite site) {
    calls.call(site);
  }

  private void start(Expansion expansion) {
    instructions.reach(expansion, 0);
  }
}
