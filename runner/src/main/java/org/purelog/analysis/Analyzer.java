package org.purelog.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.purelog.engine.Engine;
import org.purelog.engine.Engines;
import org.purelog.engine.Rules;
import org.purelog.extractor.Extractor;
import org.purelog.extractor.Purpose;
import org.purelog.extractor.Request;
import org.purelog.facts.Facts;
import org.purelog.frontend.annotations.Requirement;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.js0.World;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.SourceReader;
import org.purelog.stored.FactDirectory;

/** Analyses any number of programs, from any thread, with one set of rules and one engine. */
public final class Analyzer {
  private final Settings settings;
  private final Engine engine;
  private final Task<RuleSet> rules;

  /** Whether the rules are those for Java. */
  private final boolean java;

  /** What facts are extracted from. */
  record Source(List<Path> paths, World world, ProjectOptions project, List<Requirement> required) {
    Source withoutTypes() {
      return new Source(paths, world, project.withoutTypes(), required);
    }
  }

  /** Begins to read and check the rules, so that this overlaps with the first extraction. */
  public Analyzer(Settings settings) {
    this.settings = settings;
    this.rules = new Task<>("rules", () -> loadRules(settings));
    this.engine = Engines.select(settings.engine());
    this.java = false;
    if (settings.rules() != null) {
      // A slip in an edited rule should not cost a run of the machine.
      rules.result();
    }
  }

  private Analyzer(Settings settings, Analyzer other, boolean java) {
    this.java = java;
    this.settings = settings;
    this.rules = other.rules;
    this.engine = other.engine;
  }

  /** An analyzer with other settings, which shares the rules and the engine if it can. */
  public Analyzer with(Settings others) {
    boolean alike =
        others.rules() == null
            && settings.rules() == null
            && others.engine().equals(settings.engine());
    return alike ? new Analyzer(others, this, java) : new Analyzer(others);
  }

  public Settings settings() {
    return settings;
  }

  public Engine engine() {
    return engine;
  }

  public RuleSet rules() {
    return java ? rules.result().forJava() : rules.result();
  }

  /** The same without the user's own files. */
  RuleSet bundledRules() {
    if (settings.rules() == null) {
      return rules();
    }
    return java ? RuleSet.bundled().forJava() : RuleSet.bundled();
  }

  /** The rules that a program will get, which depend on its language. It is not analysed. */
  public RuleSet rulesFor(Path path) {
    if (!isStored(List.of(path))) {
      return new Analyzer(settings, this, Extractor.isJava(settings.directory().resolve(path)))
          .rules();
    }
    Analyzer suited = this;
    try {
      suited = suitedTo(new FactDirectory(path, settings.directory()).facts());
    } catch (InputException damaged) {
      // That is reported when the facts are opened.
    }
    return suited.rules();
  }

  /** An analyzer with the rules for the language of some facts. */
  Analyzer suitedTo(Facts facts) {
    boolean wanted = Analysis.hasSetting(facts, "language", "java");
    return wanted == java ? this : new Analyzer(settings, this, wanted);
  }

  /** Extracts the program that the paths make together, or opens a directory of facts. */
  public Analysis open(List<Path> paths, Monitor monitor) {
    return open(paths, Purpose.QUERIES, monitor);
  }

  /** As {@link #open(List, Monitor)}, and extracts what a purpose needs. */
  public Analysis open(List<Path> paths, Purpose purpose, Monitor monitor) {
    return open(paths, purpose, List.of(), monitor);
  }

  /** As {@link #open(List, Purpose, Monitor)}, with promises that need no comment. */
  public Analysis open(
      List<Path> paths, Purpose purpose, List<Requirement> required, Monitor monitor) {
    if (!required.isEmpty() && isStored(paths)) {
      throw new InputException(
          nameOf(paths) + ": a promise cannot be required of stored facts; check the source");
    }
    Stopwatch stopwatch = new Stopwatch(monitor);
    if (isStored(paths)) {
      Analysis.Origin origin = load(paths, stopwatch);
      stopwatch.pause();
      return new Analysis(this, origin, stopwatch);
    }
    Source source = new Source(paths, settings.world(), settings.project(), required);
    Analysis analysis = extract(source, purpose, stopwatch);
    if (purpose == Purpose.CLASSES || purpose == Purpose.QUERIES) {
      Probing.offer(analysis, stopwatch);
    }
    return analysis;
  }

  /**
   * Extracts test files as a program of their own, to which all other code is unknown. So nothing
   * that they do can change a verdict of the program that they test.
   */
  public Analysis openTests(List<Path> files, Monitor monitor) {
    Source source = new Source(files, World.OPEN, settings.project().forTests(), List.of());
    return extract(source, Purpose.CLASSES, new Stopwatch(monitor));
  }

  /** Extracts modules of a package as a program that only loads them. */
  public Analysis openModules(List<Path> files, Monitor monitor) {
    Source source = new Source(files, World.CLOSED, settings.project().forModules(), List.of());
    return extract(source, Purpose.QUERIES, new Stopwatch(monitor));
  }

  /** An analysis of facts that the caller made. */
  public Analysis over(String name, Facts facts, Monitor monitor) {
    Analysis.Origin origin = new Analysis.Origin(name, facts, null, List.of(), null);
    return new Analysis(this, origin, new Stopwatch(monitor));
  }

  /** Whether any of the paths is a directory of facts. */
  public boolean isStored(List<Path> paths) {
    for (Path path : resolve(paths)) {
      if (FactDirectory.isOne(path)) {
        return true;
      }
    }
    return false;
  }

  /** What reports call the program that the paths make. */
  public String nameOf(List<Path> paths) {
    List<String> names = new ArrayList<>();
    for (Path path : paths) {
      names.add(SourceReader.nameOf(path, settings.directory()));
    }
    return String.join(" ", names);
  }

  private Analysis.Origin load(List<Path> paths, Monitor monitor) {
    if (paths.size() > 1) {
      throw new InputException(
          nameOf(paths) + ": a directory of facts is a whole program, and joins no other path");
    }
    monitor.phase("load");
    return Storage.open(paths.getFirst(), this);
  }

  Analysis extract(Source source, Purpose purpose, Stopwatch stopwatch) {
    Request request =
        new Request(
            resolve(source.paths()),
            settings.directory(),
            source.world(),
            source.project(),
            settings.host(),
            resolve(settings.models()),
            settings.machine(),
            purpose,
            source.required());
    Facts facts = Extractor.extract(request, stopwatch);
    stopwatch.pause();
    Analysis.Origin origin =
        new Analysis.Origin(nameOf(source.paths()), facts, null, List.of(), source);
    return new Analysis(this, origin, stopwatch);
  }

  private List<Path> resolve(List<Path> paths) {
    List<Path> resolved = new ArrayList<>();
    for (Path path : paths) {
      resolved.add(settings.directory().resolve(path));
    }
    return resolved;
  }

  private static RuleSet loadRules(Settings settings) {
    RuleSet rules = RuleSet.bundled();
    if (settings.rules() != null) {
      rules =
          rules.replacedBy(
              settings.directory().resolve(settings.rules()),
              SourceReader.nameOf(settings.rules(), settings.directory()));
    }
    Rules.check(rules.program());
    return rules;
  }
}
