package org.purelog.extractor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import org.purelog.machine.MachineOptions.Layers;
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

  private static final String MACHINE_STOPPED =
      "the machine has reached its bound on work, so all verdicts come from the summaries;"
          + " --layers machine lets it go on";

  private static final String PROMISES_MODULAR =
      "the machine has reached its bound on work, so promises are judged as by --modular;"
          + " --layers machine lets it go on";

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
    // A promise is checked on the machine's contexts, or by the modular rules.
    Layers layers =
        probing || purpose == Purpose.MODULAR ? Layers.MACHINE : request.machine().layers();
    SummaryLayer summaries =
        layers == Layers.MACHINE ? null : new SummaryLayer(program, builtins, monitor);
    boolean concrete = request.machine().concrete();
    Set<Code> probed = annotations != null && probing ? annotations.functions(inferring) : Set.of();
    Machines machines = new Machines(program, builtins, probed, Machines.STEPS, monitor);
    // With no promise to check, nothing that the machine could find would matter.
    boolean idle =
        purpose == Purpose.MODULAR
            || (purpose == Purpose.CHECK
                && annotations != null
                && !annotations.promisesAnything(request.directory()));
    FlowGraph graph = null;
    boolean stopped = false;
    boolean entangled = false;
    if (layers == Layers.BOTH) {
      graph = machines.runWithinBudget(request.machine());
      if (graph == null) {
        layers = Layers.SUMMARIES;
        diagnostics.add(new Diagnostic("merged", Position.NONE, MACHINE_STOPPED));
      }
    } else if (layers == Layers.MACHINE && !idle && !concrete) {
      boolean mayStop = probing && request.machine().layers() != Layers.MACHINE;
      graph =
          mayStop ? machines.runWithinBudget(request.machine()) : machines.run(request.machine());
      if (graph == null) {
        stopped = true;
        diagnostics.add(new Diagnostic("merged", Position.NONE, PROMISES_MODULAR));
      }
    }
    boolean runs = concrete && purpose != Purpose.MODULAR;
    CodeIndex index = runs ? new CodeIndex(program) : new CodeIndex(program, Passes::refine);
    Map<Code, DeclaredSignature> signatures = program.types().signatures();
    if (runs) {
      diagnostics.addAll(
          ConcreteMachine.run(program, builtins, request.machine(), monitor, index, facts));
    } else if (graph != null) {
      monitor.phase("export");
      FlowGraph finished = graph;
      Set<String> fields = annotations == null ? Set.of() : annotations.fields(inferring);
      signatures = graph.beyond().types().signatures();
      diagnostics.addAll(graph.diagnostics());
      diagnostics.addAll(new GraphFacts(facts, index, graph).export(builtins, fields, monitor));
      new LoadFacts(facts, index, graph)
          .export(() -> machines.baseline(request.machine(), finished));
    }
    if (!concrete && !idle && !stopped) {
      diagnostics.addAll(assumptions(program, graph != null, !probed.isEmpty()));
    }
    if (summaries != null) {
      monitor.phase("export");
      List<Diagnostic> losses = summaries.export(facts, index);
      entangled = losses.stream().anyMatch(loss -> loss.kind().equals("merged"));
      // Beside the machine, what the summaries lose costs nothing that it has.
      diagnostics.addAll(layers == Layers.SUMMARIES ? losses : List.of());
    }
    if (annotations != null) {
      SyntaxFacts syntax = new SyntaxFacts(facts, index, program);
      syntax.export();
      diagnostics.addAll(annotations.diagnostics());
      annotations.export(facts, index, syntax.written(), request.directory());
      facts.defer("js0_leaf", () -> LeafFacts.build(facts, builtins.models()));
    } else {
      SyntaxFacts.ofNumberedCode(facts, index, program).export();
    }
    new TypeFacts(facts).export(program, signatures, index);
    new SourceFacts(facts, index, origins)
        .export(program, request.machine().concrete(), diagnostics);
    facts
        .get("setting")
        .add(facts.symbol("layers"), facts.symbol(layers.name().toLowerCase(Locale.ROOT)));
    if (entangled) {
      facts.get("setting").add(facts.symbol("summaries"), facts.symbol("entangled"));
    }
    if (stopped) {
      facts.get("setting").add(facts.symbol("promises"), facts.symbol("modular"));
    }
    return facts;
  }

  private static List<Diagnostic> assumptions(Program program, boolean machineRan, boolean probes) {
    List<String> made = new ArrayList<>();
    if (program.open() || probes) {
      made.add(OPEN_WORLD);
    }
    if (machineRan && !program.types().isEmpty()) {
      made.add(TRUSTED_TYPES);
    }
    if (probes) {
      made.add(TRUSTED_METHODS);
    }
    return made.stream().map(text -> new Diagnostic("assumption", Position.NONE, text)).toList();
  }

  private static Builtins load(List<Path> tables, Host host) {
    Models models = ModelTable.load(tables, host);
    return new Builtins(models, name -> ModelLowering.lower(name, models.source(name)));
  }
}
