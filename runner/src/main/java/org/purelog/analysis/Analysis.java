package org.purelog.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.Declaration;
import org.purelog.engine.RuleFiles;
import org.purelog.engine.Rules;
import org.purelog.extractor.Purpose;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.stored.FactDirectory;
import org.purelog.stored.FactManifest;

/** One program's facts, ready for rules to be run on them. For one thread at a time. */
public final class Analysis {
  private final Analyzer analyzer;
  private final Origin origin;
  private final Stopwatch stopwatch;
  private @Nullable KnownResults known;

  /**
   * The facts, and where they come from.
   *
   * @param stored their directory, if they were not extracted in this run
   * @param warnings what a user should know about that directory
   * @param source what they were extracted from, if that was in this run
   */
  record Origin(
      String name,
      Facts facts,
      @Nullable FactDirectory stored,
      List<Diagnostic> warnings,
      Analyzer.@Nullable Source source) {}

  Analysis(Analyzer analyzer, Origin origin, Stopwatch stopwatch) {
    this.analyzer = analyzer.suitedTo(origin.facts());
    this.origin = origin;
    this.stopwatch = stopwatch;
    this.known = origin.stored() == null ? null : Storage.results(origin, this.analyzer);
  }

  /** What reports call the program. */
  public String name() {
    return origin.name();
  }

  public Analyzer analyzer() {
    return analyzer;
  }

  /** What is amiss with stored facts, short of making them useless. */
  public List<Diagnostic> warnings() {
    return origin.warnings();
  }

  /** A relation as the extractor made it. Rows may repeat. One of another language is empty. */
  public Relation input(String relation) {
    Relation found = origin.facts().find(relation);
    return found == null ? new Facts().create(relation) : found;
  }

  /** Whether the extractor made the relation. */
  public boolean hasInput(String relation) {
    return origin.facts().find(relation) != null;
  }

  /** The names of the test files that were found beside the program, and are no part of it. */
  public List<String> testFiles() {
    Relation tests = origin.facts().find("test_file");
    List<String> names = new ArrayList<>();
    for (int row = 0; tests != null && row < tests.size(); row++) {
      names.add(tests.text(row, 0));
    }
    return names;
  }

  /** Whether the facts were made in an open world. */
  public boolean isOpen() {
    return hasSetting("world", "open");
  }

  /** Whether the machine was not to run or has stopped early, so that the summaries judge alone. */
  public boolean isSummarised() {
    return hasSetting("layers", "summaries");
  }

  /** Whether the facts are those of a concrete run. */
  public boolean isConcrete() {
    return hasSetting("machine", "concrete");
  }

  /** Whether the facts tell the promises of the functions that no client can call, too. */
  public boolean isProbed() {
    return hasSetting("promises", "probed");
  }

  /** Whether the facts rest on declared types, and their source is at hand to do without them. */
  public boolean canDropTypes() {
    return origin.source() != null && hasSetting("types", "trust");
  }

  /** The facts of the same source for some purpose, with its types or without. */
  public Analysis again(Purpose purpose, boolean types) {
    Analyzer.Source source = Objects.requireNonNull(origin.source());
    Analysis other = analyzer.extract(types ? source : source.withoutTypes(), purpose, stopwatch);
    if (!other.functionNames().equals(functionNames())) {
      throw new InputException(name() + ": changed since it was analysed; run this again");
    }
    return other;
  }

  /** Equal lists mean that the ids of two analyses' functions agree. */
  private List<String> functionNames() {
    Relation functions = input("function");
    return IntStream.range(0, functions.size()).mapToObj(row -> functions.text(row, 1)).toList();
  }

  public boolean isScheme() {
    return hasSetting("language", "scheme");
  }

  /** The front ends of other languages name theirs in a setting. */
  boolean isJavaScript() {
    Relation settings = input("setting");
    return IntStream.range(0, settings.size())
        .noneMatch(row -> settings.text(row, 0).equals("language"));
  }

  /** Relations of the rules of the analysis. */
  public Facts evaluate(Set<String> wanted) {
    stopwatch.phase("rules");
    return evaluate(analyzer.rules().program(), wanted);
  }

  /** Relations of any program over these facts. */
  public Facts evaluate(RuleFiles program, Set<String> wanted) {
    return evaluate(program, wanted, List.of());
  }

  /** Relations of any program over these facts, with rows for {@code query_parameter}. */
  public Facts evaluate(
      RuleFiles program, Set<String> wanted, List<Map.Entry<String, String>> parameters) {
    stopwatch.phase("rules");
    RuleFiles shortened =
        known == null || wanted.isEmpty()
            ? null
            : known.shorten(program, analyzer.rules().program(), wanted);
    Facts input = withMasks(known == null || shortened == null ? origin.facts() : known.facts());
    return run(shortened == null ? program : shortened, input, wanted, parameters);
  }

  /**
   * What the rules would derive under other masks, and with other rows for some inputs.
   *
   * @param inputs results of this analysis, by the name of the input that each stands in for
   */
  public Facts suppose(
      List<String> masks,
      Map<String, Relation> inputs,
      RuleFiles program,
      Set<String> wanted,
      List<Map.Entry<String, String>> parameters) {
    stopwatch.phase("rules");
    Facts facts = withMasks(origin.facts(), masks);
    inputs.forEach((name, rows) -> copy(rows, facts.create(name, rows.columns())));
    return run(program, facts, wanted, parameters);
  }

  private static void copy(Relation from, Relation to) {
    int[] cells = new int[from.columns().size()];
    for (int row = 0; row < from.size(); row++) {
      for (int column = 0; column < cells.length; column++) {
        cells[column] = from.get(row, column);
      }
      to.add(cells);
    }
  }

  private Facts run(
      RuleFiles program,
      Facts input,
      Set<String> wanted,
      List<Map.Entry<String, String>> parameters) {
    Relation rows = input.create("query_parameter", "name:symbol", "value:symbol");
    for (Map.Entry<String, String> parameter : parameters) {
      rows.add(input.symbol(parameter.getKey()), input.symbol(parameter.getValue()));
    }
    for (Declaration declaration : Rules.declarations(program)) {
      String name = declaration.name();
      if (declaration.input() && name.endsWith(Schemas.SHADOWED)) {
        Relation own = input.find(name.substring(0, name.length() - Schemas.SHADOWED.length()));
        if (own != null) {
          copy(own, input.create(name, own.columns()));
        }
      }
    }
    Facts results = analyzer.engine().evaluate(program, input, wanted, stopwatch);
    stopwatch.pause();
    return results;
  }

  /** Derives the stable relations now, so that later queries of those need not. */
  public void keepResults() {
    if (known == null) {
      Set<String> names = KnownResults.worthKeeping(analyzer.rules().program());
      Facts facts = origin.facts().copy();
      for (Relation result : evaluate(names).relations()) {
        facts.defer(result.name(), () -> result);
      }
      known = new KnownResults(facts, names);
    }
  }

  /** Exports the relations that nothing has asked for, so that {@link #sizes} has them all. */
  public void exportAll() {
    if (origin.stored() == null) {
      stopwatch.phase("export");
      origin.facts().relations();
      stopwatch.pause();
    }
  }

  /** Puts all further work under another monitor. */
  public void watchWith(Monitor monitor) {
    stopwatch.reportTo(monitor);
  }

  /** The same facts under other rules, masks or another engine. Extraction keeps its times. */
  public Analysis under(Analyzer other) {
    return new Analysis(other, origin, stopwatch.without("rules"));
  }

  /** Nanoseconds by phase, so far. */
  public Map<String, Long> times() {
    return stopwatch.times();
  }

  /** The rows of each of the extractor's relations, but those that nothing has asked for. */
  public Map<String, Integer> sizes() {
    Map<String, Integer> sizes = new TreeMap<>();
    if (origin.stored() == null) {
      for (Relation relation : origin.facts().built()) {
        sizes.put(relation.name(), relation.size());
      }
    } else {
      for (FactManifest.Entry entry : origin.stored().manifest().facts()) {
        sizes.put(entry.name(), entry.rows());
      }
    }
    return sizes;
  }

  Origin origin() {
    return origin;
  }

  Facts withMasks(Facts facts) {
    return withMasks(facts, analyzer.settings().masks());
  }

  private static Facts withMasks(Facts facts, List<String> masks) {
    Facts input = facts.copy();
    Relation disabled = input.create("disabled_mask", "name:symbol");
    for (String mask : Settings.MASKS) {
      if (!masks.contains(mask)) {
        disabled.add(input.symbol(mask));
      }
    }
    return input;
  }

  private boolean hasSetting(String name, String value) {
    return hasSetting(origin.facts(), name, value);
  }

  static boolean hasSetting(Facts facts, String name, String value) {
    Relation settings = facts.find("setting");
    for (int row = 0; settings != null && row < settings.size(); row++) {
      if (settings.text(row, 0).equals(name) && settings.text(row, 1).equals(value)) {
        return true;
      }
    }
    return false;
  }
}
