package org.purelog.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.Declaration;
import org.purelog.engine.RuleFiles;
import org.purelog.engine.Rules;
import org.purelog.facts.Column;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;
import org.purelog.models.Host;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;
import org.purelog.stored.FactDirectory;
import org.purelog.stored.FactManifest;
import org.purelog.stored.FactWriter;
import org.purelog.stored.Hashes;

/** Saves an analysis as a directory of facts, and decides whether such a directory can be used. */
public final class Storage {
  /** The inputs that every directory has. Each later one is harmless where it is empty. */
  private static final Set<String> FIRST_INPUTS =
      Set.of(
          """
          address address_label allocation allocation_node annotation annotation_warning argument
          baseline_load_value call call_result closure code context context_span copy diagnostic
          disabled_mask droppable_module effect entry_holds entry_node exposed field_slot function
          function_end function_slot holds js0_closure js0_constant js0_global js0_instruction
          js0_leaf js0_next js0_operand js0_parameter js0_property js0_result js0_variable load
          load_value local_field local_parameter markable oldest_made_in outside_context overlaps
          parameter pervasive place place_address place_variable pure_mark query_parameter read
          result_address result_node result_symbol resumable returns runs_once sees setting site
          source_file source_hash state step_outcome store suppression trace_access trace_call
          trace_call_site trace_caller trace_effect trace_effect_in trace_route transition unheld
          unique_scope variable
          """
              .split("\\s+"));

  private Storage() {}

  /** Writes the facts, and the stable results, which this runs the rules for. */
  public static FactWriter.Content save(Analysis analysis, FactWriter writer, Monitor monitor) {
    Analyzer analyzer = analysis.analyzer();
    FactDirectory stored = analysis.origin().stored();
    Map<String, String> sources = stored == null ? hashSources(analysis) : stored.sources();
    RuleFiles rules = analyzer.rules().program();
    Facts results = analysis.evaluate(KnownResults.worthKeeping(rules));
    monitor.phase("export");
    Facts facts = analysis.withMasks(analysis.origin().facts());
    List<Declaration> inputs = inputs(rules);
    for (Declaration input : inputs) {
      // Soufflé wants a file for every input.
      if (facts.find(input.name()) == null) {
        facts.create(input.name(), input.columns());
      }
    }
    FactWriter.Content content =
        new FactWriter.Content(
            Version.current(),
            stored == null ? options(analysis) : stored.manifest().options(),
            sources,
            fingerprint(analyzer),
            Schemas.asInputs(inputs),
            facts.relations(),
            results.relations());
    writer.write(content, monitor);
    return content;
  }

  /** Opens a directory, if it suits the settings and is not stale. */
  static Analysis.Origin open(Path path, Analyzer analyzer) {
    Settings settings = analyzer.settings();
    FactDirectory stored = new FactDirectory(path, settings.directory());
    requireOptions(stored, settings);
    List<Diagnostic> warnings = new ArrayList<>();
    Position place = new Position(stored.name(), 0, 0);
    List<String> changed = stored.changedSources();
    if (!changed.isEmpty()) {
      String stale = some(changed) + " changed after these facts were written";
      if (!settings.allowStale()) {
        throw new InputException(
            place, "stale: " + stale + "; run `purelog facts` again, or pass --allow-stale");
      }
      warnings.add(new Diagnostic("stale", place, stale));
    }
    List<String> missing = stored.missingSources();
    if (!missing.isEmpty()) {
      warnings.add(
          new Diagnostic(
              "stale", place, some(missing) + " cannot be found, so these facts may be stale"));
    }
    requireSchema(stored, analyzer.suitedTo(stored.facts()));
    return new Analysis.Origin(stored.name(), stored.facts(), stored, warnings, null);
  }

  /** The stored results, if the same rules and masks gave them. */
  static @Nullable KnownResults results(Analysis.Origin origin, Analyzer analyzer) {
    FactDirectory stored = origin.stored();
    if (stored == null || !stored.manifest().rules().equals(fingerprint(analyzer))) {
      return null;
    }
    Set<String> names = columns(stored.manifest().results()).keySet();
    return names.equals(KnownResults.worthKeeping(analyzer.rules().program()))
        ? new KnownResults(stored.withResults(origin.facts()), names)
        : null;
  }

  /** The facts cannot follow an option that they were not made with. */
  private static void requireOptions(FactDirectory stored, Settings settings) {
    // Facts from before these options knew no types, source maps or summaries.
    Map<String, String> made =
        new HashMap<>(Map.of("types", "ignore", "source-maps", "false", "layers", "machine"));
    made.putAll(stored.manifest().options());
    Map<String, String> defaults =
        options(World.AUTO, ProjectOptions.DEFAULT, MachineOptions.DEFAULT, Host.ANY);
    for (Map.Entry<String, String> asked :
        options(settings.world(), settings.project(), settings.machine(), settings.host())
            .entrySet()) {
      String option = asked.getKey();
      if (!asked.getValue().equals(defaults.get(option))
          && !asked.getValue().equals(made.get(option))) {
        throw new InputException(
            stored.name()
                + ": these facts were made with "
                + option
                + " = "
                + made.getOrDefault(option, defaults.get(option))
                + ", not "
                + asked.getValue()
                + "; give that option to `purelog facts`");
      }
    }
    for (Path model : settings.models()) {
      if (!stored.sources().containsKey(SourceReader.nameOf(model, settings.directory()))) {
        throw new InputException(
            stored.name()
                + ": these facts were made without "
                + model
                + "; give --models to `purelog facts`");
      }
    }
  }

  /** An input that is absent would be taken for empty, which could hide effects. */
  private static void requireSchema(FactDirectory stored, Analyzer analyzer) {
    Map<String, List<Column>> columns = columns(stored.manifest().facts());
    RuleSet rules = analyzer.bundledRules();
    for (Declaration input : inputs(rules.program())) {
      List<Column> found = columns.get(input.name());
      if (found == null
          ? FIRST_INPUTS.contains(input.name())
          : !types(input.columns()).equals(types(found))) {
        throw new InputException(
            stored.name()
                + ": stale: these facts (of Purelog "
                + stored.manifest().version()
                + ") lack the relation "
                + Schemas.signature(input)
                + "; run `purelog facts` again");
      }
    }
  }

  private static List<Column.Type> types(List<Column> columns) {
    List<Column.Type> types = new ArrayList<>();
    for (Column column : columns) {
      types.add(column.type());
    }
    return types;
  }

  private static Map<String, List<Column>> columns(List<FactManifest.Entry> entries) {
    Map<String, List<Column>> columns = new HashMap<>();
    for (FactManifest.Entry entry : entries) {
      columns.put(entry.name(), entry.columns());
    }
    return columns;
  }

  private static List<Declaration> inputs(RuleFiles rules) {
    List<Declaration> inputs = new ArrayList<>();
    for (Declaration declaration : Rules.declarations(rules)) {
      if (declaration.input()) {
        inputs.add(declaration);
      }
    }
    return inputs;
  }

  private static Map<String, String> hashSources(Analysis analysis) {
    Settings settings = analysis.analyzer().settings();
    Set<String> files = new TreeSet<>();
    Relation sources = analysis.input("source_file");
    for (int row = 0; row < sources.size(); row++) {
      files.add(sources.text(row, 0));
    }
    // A source map or a class file may name sources that are not here.
    boolean compiled =
        settings.project().sourceMaps()
            || Analysis.hasSetting(analysis.origin().facts(), "language", "java");
    files.removeIf(name -> compiled && !Files.exists(settings.directory().resolve(name)));
    Relation consulted = analysis.origin().facts().find("consulted_file");
    for (int row = 0; consulted != null && row < consulted.size(); row++) {
      files.add(consulted.text(row, 0));
    }
    for (Path model : settings.models()) {
      files.add(SourceReader.nameOf(model, settings.directory()));
    }
    return FactWriter.hash(files, settings.directory());
  }

  private static Map<String, String> options(Analysis analysis) {
    Settings settings = analysis.analyzer().settings();
    return options(
        analysis.isOpen() ? World.OPEN : World.CLOSED,
        settings.project(),
        settings.machine(),
        settings.host());
  }

  private static Map<String, String> options(
      World world, ProjectOptions project, MachineOptions machine, Host host) {
    Map<String, String> options = new TreeMap<>();
    options.put("host", host.name().toLowerCase(Locale.ROOT));
    options.put("world", world.name().toLowerCase(Locale.ROOT));
    options.put("machine", machine.concrete() ? "concrete" : "abstract");
    options.put("steps", Long.toString(machine.steps()));
    options.put(
        "context",
        machine.context() == MachineOptions.ADAPTIVE
            ? "adaptive"
            : Integer.toString(machine.context()));
    options.put("store", machine.flow() ? "flow" : "global");
    options.put("heap", machine.heap().name().toLowerCase(Locale.ROOT));
    options.put("types", project.readsTypes(true) ? "trust" : "ignore");
    options.put("source-maps", Boolean.toString(project.sourceMaps()));
    options.put("layers", machine.layers().name().toLowerCase(Locale.ROOT));
    options.put("gc", Boolean.toString(machine.gc()));
    return options;
  }

  private static String fingerprint(Analyzer analyzer) {
    List<String> parts = new ArrayList<>(new TreeSet<>(analyzer.settings().masks()));
    for (Map.Entry<String, RuleFiles.File> file : analyzer.rules().files().entrySet()) {
      if (!file.getKey().startsWith(RuleSet.QUERIES)) {
        parts.add(file.getKey());
        parts.add(file.getValue().text());
      }
    }
    return Hashes.sha256(parts);
  }

  private static String some(List<String> files) {
    return files.getFirst() + (files.size() == 1 ? "" : " and " + (files.size() - 1) + " more");
  }
}
