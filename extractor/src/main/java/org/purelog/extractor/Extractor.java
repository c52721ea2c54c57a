package org.purelog.extractor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.purelog.export.AnnotationFacts;
import org.purelog.export.GraphFacts;
import org.purelog.export.LeafFacts;
import org.purelog.export.LoadFacts;
import org.purelog.export.SourceFacts;
import org.purelog.export.SyntaxFacts;
import org.purelog.export.TypeFacts;
import org.purelog.facts.Facts;
import org.purelog.frontend.Frontend;
import org.purelog.frontend.lower.ModelLowering;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.DeclaredSignature;
import org.purelog.js0.Program;
import org.purelog.js0.passes.Passes;
import org.purelog.machine.concrete.ConcreteMachine;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.semantics.Builtins;
import org.purelog.models.Host;
import org.purelog.models.ModelTable;
import org.purelog.models.Models;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;
import org.purelog.source.Origins;
import org.purelog.source.Position;

/** Turns a program into the relations that the rules read. */
public final class Extractor {
  private static final String OPEN_WORLD =
      "getters, proxies, iterators and coercions of a client's values have no effects, "
          + "and a client does not replace the library's methods or the built-ins";

  private static final String TRUSTED_TYPES =
      "a client keeps to the declared types; --types ignore gives the verdicts for any client";

  private static final String TRUSTED_METHODS =
      "a method of a caller's object does no more than the known methods of its name";

  /** The bundled models of each host, which are loaded once and shared by all runs. */
  private static final Map<Host, Builtins> BUNDLED = new ConcurrentHashMap<>();

  private Extractor() {}

  /** Runs the front end and the machine. */
  public static Facts extract(Request request, Monitor monitor) {
    Purpose purpose = request.purpose();
    ProjectOptions project =
        purpose == Purpose.CLASSES || purpose == Purpose.QUERIES
            ? request.project()
            : request.project().forPromises();
    Program program =
        Frontend.load(request.paths(), request.directory(), request.world(), project, monitor);
    Origins origins =
        new Origins(project.sourceMaps() ? program.files() : List.of(), request.directory());
    boolean inferring = purpose == Purpose.INFERENCE;
    boolean probing = inferring || purpose == Purpose.CHECK;
    AnnotationFacts annotations =
        purpose == Purpose.CLASSES
            ? null
            : new AnnotationFacts(program, request.required(), monitor);
    monitor.phase(purpose == Purpose.MODULAR ? "export" : "machine");
    Builtins builtins =
        request.models().isEmpty()
            ? BUNDLED.computeIfAbsent(request.host(), host -> load(List.of(), host))
            : load(request.models(), request.host());
    Facts facts = new Facts();
    List<Diagnostic> diagnostics = new ArrayList<>(program.diagnostics());
    CodeIndex index;
    Map<Code, DeclaredSignature> signatures = program.types().signatures();
    if (purpose == Purpose.MODULAR) {
      index = new CodeIndex(program, Passes::refine);
    } else if (request.machine().concrete()) {
      index = new CodeIndex(program);
      diagnostics.addAll(
          ConcreteMachine.run(program, builtins, request.machine(), monitor, index, facts));
    } else {
      Set<Code> probed =
          annotations != null && probing ? annotations.functions(inferring) : Set.of();
      Set<String> fields = annotations == null ? Set.of() : annotations.fields(inferring);
      Machines machines = new Machines(program, builtins, probed, Machines.STEPS, monitor);
      FlowGraph graph = machines.run(request.machine());
      monitor.phase("export");
      index = new CodeIndex(program, graph.forms());
      diagnostics.addAll(graph.diagnostics());
      signatures = graph.beyond().types().signatures();
      diagnostics.addAll(new GraphFacts(facts, index, graph).export(builtins, fields, monitor));
      new LoadFacts(facts, index, graph).export(() -> machines.baseline(request.machine(), graph));
      if (program.open() || !probed.isEmpty()) {
        diagnostics.add(new Diagnostic("assumption", Position.NONE, OPEN_WORLD));
      }
      if (!program.types().isEmpty()) {
        diagnostics.add(new Diagnostic("assumption", Position.NONE, TRUSTED_TYPES));
      }
      if (!probed.isEmpty()) {
        diagnostics.add(new Diagnostic("assumption", Position.NONE, TRUSTED_METHODS));
      }
    }
    if (annotations != null) {
      SyntaxFacts syntax = new SyntaxFacts(facts, index, program);
      syntax.export();
      diagnostics.addAll(annotations.diagnostics());
      annotations.export(facts, index, syntax.written(), request.directory());
      facts.defer("js0_leaf", () -> LeafFacts.build(facts, builtins.models()));
    }
    new TypeFacts(facts).export(program, signatures, index);
    new SourceFacts(facts, index, origins)
        .export(program, request.machine().concrete(), diagnostics);
    return facts;
  }

  private static Builtins load(List<Path> tables, Host host) {
    Models models = ModelTable.load(tables, host);
    return new Builtins(models, name -> ModelLowering.lower(name, models.source(name)));
  }
}
