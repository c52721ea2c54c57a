package org.purelog.extractor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.purelog.export.AnnotationFacts;
import org.purelog.export.GraphFacts;
import org.purelog.export.LeafFacts;
import org.purelog.export.LoadFacts;
import org.purelog.export.SourceFacts;
import org.purelog.export.SyntaxFacts;
import org.purelog.export.TypeFacts;
import org.purelog.facts.Facts;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.DeclaredSignature;
import org.purelog.js0.Program;
import org.purelog.js0.passes.Passes;
import org.purelog.machine.concrete.ConcreteMachine;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.semantics.Builtins;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;
import org.purelog.source.Origins;
import org.purelog.source.Position;

/** The way from a program in JS0 to its facts, for every language that is lowered to JS0. */
final class Js0Pipeline {
  private static final String OPEN_WORLD =
      "getters, proxies, iterators and coercions of a client's values have no effects, "
          + "and a client does not replace the library's methods or the built-ins";

  private static final String TRUSTED_TYPES =
      "a client keeps to the declared types; --types ignore gives the verdicts for any client";

  private static final String TRUSTED_METHODS =
      "a method of a caller's object does no more than the known methods of its name";

  private final Request request;
  private final Program program;
  private final Monitor monitor;
  private final Origins origins;
  private final @Nullable AnnotationFacts annotations;
  private final boolean inferring;
  private final Facts facts = new Facts();
  private final List<Diagnostic> diagnostics;

  Js0Pipeline(Request request, Program program, Monitor monitor) {
    this.request = request;
    this.monitor = monitor;
    origins =
        new Origins(
            request.projectInForce().sourceMaps() ? program.files() : List.of(),
            request.directory());
    annotations =
        request.purpose() == Purpose.CLASSES
            ? null
            : new AnnotationFacts(program, request.project().source(), request.required(), monitor);
    this.program = needsTypes(request.purpose(), annotations) ? program : program.withoutTypes();
    inferring = request.purpose() == Purpose.INFERENCE;
    diagnostics = new ArrayList<>(program.diagnostics());
  }

  /** Of the promises that are checked, only the machine's proof of a tag may rest on types. */
  private static boolean needsTypes(Purpose purpose, @Nullable AnnotationFacts annotations) {
    return purpose == Purpose.CHECK
        ? annotations != null && annotations.hasTags()
        : purpose != Purpose.MODULAR;
  }

  /** Runs the analyses, once. The time to load the built-ins counts as theirs. */
  Facts run(Supplier<Builtins> library) {
    monitor.phase(request.purpose() == Purpose.MODULAR ? "export" : "machine");
    Builtins builtins = library.get();
    LayerChoice choice = new LayerChoice(request, annotations);
    Set<Code> probed =
        annotations != null && request.purpose().probes()
            ? annotations.functions(inferring)
            : Set.of();
    SummaryLayer summaries =
        choice.summarises() ? new SummaryLayer(program, probed, builtins, monitor) : null;
    Machines machines = new Machines(program, builtins, probed, Machines.STEPS, monitor);
    FlowGraph graph = choice.runAbstractMachine(machines, diagnostics);
    CodeIndex index =
        choice.concrete() ? new CodeIndex(program) : new CodeIndex(program, Passes::refine);
    if (choice.concrete()) {
      diagnostics.addAll(
          ConcreteMachine.run(program, builtins, request.machine(), monitor, index, facts));
    } else if (graph != null) {
      exportGraph(graph, machines, index);
    }
    if (graph != null || summaries != null) {
      noteAssumptions(graph != null, !probed.isEmpty());
    }
    if (summaries != null) {
      monitor.phase("export");
      diagnostics.addAll(choice.lossesThatCount(summaries.export(facts, index)));
    }
    exportSyntax(index, builtins);
    Map<Code, DeclaredSignature> signatures =
        graph == null ? program.types().signatures() : graph.escapes().types().signatures();
    new TypeFacts(facts).export(program, signatures, index);
    new SourceFacts(facts, index, origins)
        .export(program, request.machine().concrete(), diagnostics);
    choice.export(facts);
    return facts;
  }

  private void exportGraph(FlowGraph graph, Machines machines, CodeIndex index) {
    monitor.phase("export");
    Set<String> fields = annotations == null ? Set.of() : annotations.fields(inferring);
    diagnostics.addAll(graph.diagnostics());
    diagnostics.addAll(
        new GraphFacts(facts, index, graph).export(machines.builtins(), fields, monitor));
    new LoadFacts(facts, index, graph).export(() -> machines.baseline(request.machine(), graph));
  }

  private void exportSyntax(CodeIndex index, Builtins builtins) {
    if (annotations == null) {
      SyntaxFacts.ofNumberedCode(facts, index, program).export();
      return;
    }
    SyntaxFacts syntax = new SyntaxFacts(facts, index, program);
    syntax.export();
    diagnostics.addAll(annotations.diagnostics());
    annotations.export(facts, index, syntax.written(), request.directory());
    facts.defer("js0_leaf", () -> LeafFacts.build(facts, builtins.models()));
  }

  private void noteAssumptions(boolean machineRan, boolean probes) {
    if (program.open() || probes) {
      assume(OPEN_WORLD);
    }
    if (machineRan && !program.types().isEmpty()) {
      assume(TRUSTED_TYPES);
    }
    if (probes) {
      assume(TRUSTED_METHODS);
    }
  }

  private void assume(String text) {
    diagnostics.add(new Diagnostic("assumption", Position.NONE, text));
  }
}
