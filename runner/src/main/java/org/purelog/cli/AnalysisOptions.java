package org.purelog.cli;

import java.util.ArrayList;
import java.util.List;
import org.purelog.analysis.Settings;
import org.purelog.cli.Option.Kind;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;
import org.purelog.models.Host;

/** The options of every command that analyses a program, which are the keys of purelog.json. */
final class AnalysisOptions {
  static final Option TIMEOUT =
      Option.of(Kind.SECONDS, "--timeout", "SECONDS", "Stop with exit code 3 after this long.");
  static final Option VERBOSE =
      Option.flag("--verbose", "List every diagnostic, not the first few of each kind.").or("-v");
  static final Option WORLD =
      Option.choice(
          "--world",
          "closed: a whole program. open: a library, for any client. auto: open if the entry"
              + " exports anything.",
          "auto",
          "closed",
          "open");
  static final Option CONCRETE =
      Option.flag("--concrete", "Run the program with real values, and report on that one run.");
  static final Option RULES =
      Option.of(Kind.PATH, "--rules", "DIR", "Files that replace bundled rules of the same name.");
  static final Option CONFIG =
      Option.of(
          Kind.PATH, "--config", "FILE", "Read this file in place of the nearest purelog.json.");
  static final Option NO_CONFIG = Option.flag("--no-config", "Read no purelog.json.");

  private static final int CONTEXT_LIMIT = 100;

  private static final Option INCLUDE =
      Option.of(
          Kind.TEXTS,
          "--include",
          "PATTERN",
          "Of a directory, analyse the files that match. Repeatable.");
  private static final Option EXCLUDE =
      Option.of(
          Kind.TEXTS,
          "--exclude",
          "PATTERN",
          "Of a directory, leave out the files that match. Repeatable.");
  private static final Option GITIGNORE =
      Option.flag("--gitignore", "Of a directory, leave out the files that git ignores.");
  private static final Option CONDITIONS =
      Option.of(
          Kind.WORDS,
          "--conditions",
          "LIST",
          "Further conditions for the exports of packages, such as browser.");
  private static final Option DEPENDENCIES =
      Option.choice(
          "--dependencies",
          "follow: read other packages. opaque: take them for unknown code. auto: follow, but for"
              + " the large ones of a directory.",
          "auto",
          "follow",
          "opaque");
  private static final Option HOST =
      Option.choice(
          "--host",
          "Where the program runs. any: Node or a browser, so either's globals may be absent.",
          "any",
          "node",
          "browser");
  private static final Option MODELS =
      Option.of(Kind.PATHS, "--models", "FILE", "A table that models more built-ins. Repeatable.");
  private static final Option TYPES =
      Option.choice(
          "--types",
          "trust: the client of a library keeps to its declared types. ignore: it passes anything.",
          "trust",
          "ignore");
  private static final Option ALL_PROMISES =
      Option.flag(
          "--all-promises",
          "In a large program too, find the promises of the functions that no client can call.");
  private static final Option SOURCE_MAPS =
      Option.flag("--source-maps", "Report the original positions of code that has a source map.");
  private static final Option MASKS =
      Option.of(
              Kind.WORDS,
              "--masks",
              "LIST",
              "The masks to use, of address,variable,object,escape,locality; or none."
                  + " All by default.")
          .among(Settings.MASKS);
  private static final Option ENGINE =
      Option.choice(
          "--engine",
          "The Datalog engine. auto: Soufflé if $SOUFFLE or the PATH has it.",
          "auto",
          "embedded",
          "souffle");
  private static final Option LAYERS =
      Option.choice(
          "--layers",
          "The analyses that give verdicts. With both, each function gets the lower one.",
          "both",
          "summaries",
          "machine");
  private static final Option STEPS =
      Option.of(
          Kind.COUNT,
          "--steps",
          "N",
          "The step limit of --concrete. Past it the result is partial.");
  private static final Option CONTEXT =
      Option.of(Kind.COUNT, "--context", "K", "Use k-CFA in place of the adaptive contexts.");
  private static final Option STORE =
      Option.choice("--store", "One store, or a flow-sensitive one.", "global", "flow");
  private static final Option HEAP =
      Option.choice(
          "--heap",
          "When a write replaces a value. The last two imply --store flow.",
          "site",
          "singleton",
          "recency");
  private static final Option GC =
      Option.flag("--gc", "Collect abstract garbage. Implies --store flow.");
  private static final Option NO_GC = Option.flag("--no-gc", "Do not collect abstract garbage.");
  private static final Option ALLOW_STALE =
      Option.flag("--allow-stale", "Use stored facts even if their sources have changed.");

  private AnalysisOptions() {}

  /** A command's own options, followed by the shared ones. */
  static List<Option> with(Option... own) {
    List<Option> options = new ArrayList<>(List.of(own));
    options.addAll(List.of(WORLD, HOST, MODELS, RULES, MASKS, ENGINE));
    options.addAll(List.of(INCLUDE, EXCLUDE, GITIGNORE, CONDITIONS, DEPENDENCIES));
    options.addAll(List.of(TYPES, ALL_PROMISES, SOURCE_MAPS));
    options.addAll(List.of(LAYERS, CONCRETE, STEPS, CONTEXT, STORE, HEAP, GC, NO_GC));
    options.addAll(List.of(ALLOW_STALE, TIMEOUT, VERBOSE, CONFIG, NO_CONFIG));
    return options;
  }

  static Settings settings(CommandWords arguments, Console console) {
    return new Settings(
        console.directory(),
        arguments.choice(WORLD, World.values()),
        project(arguments),
        machine(arguments),
        arguments.choice(HOST, Host.values()),
        arguments.paths(MODELS),
        arguments.choice(ENGINE),
        arguments.path(RULES),
        masks(arguments),
        arguments.has(ALLOW_STALE),
        arguments.has(ALL_PROMISES));
  }

  private static ProjectOptions project(CommandWords arguments) {
    List<String> conditions = new ArrayList<>();
    for (String list : arguments.texts(CONDITIONS)) {
      for (String condition : list.split(",", -1)) {
        conditions.add(condition.strip());
      }
    }
    return new ProjectOptions(
        new ProjectOptions.Patterns(arguments.directoryOf(INCLUDE), arguments.texts(INCLUDE)),
        new ProjectOptions.Patterns(arguments.directoryOf(EXCLUDE), arguments.texts(EXCLUDE)),
        arguments.has(GITIGNORE),
        conditions,
        switch (arguments.choice(DEPENDENCIES)) {
          case "opaque" -> ProjectOptions.Reach.OWN_PACKAGES;
          case "follow" -> ProjectOptions.Reach.DEPENDENCIES;
          default -> ProjectOptions.Reach.AFFORDABLE;
        },
        false,
        arguments.choice(TYPES).equals("trust"),
        arguments.has(SOURCE_MAPS));
  }

  private static MachineOptions machine(CommandWords arguments) {
    MachineOptions defaults = MachineOptions.DEFAULT;
    if (arguments.has(GC) && arguments.has(NO_GC)) {
      throw arguments.usage("--gc and --no-gc contradict each other");
    }
    boolean flow = arguments.has(STORE) ? arguments.choice(STORE).equals("flow") : defaults.flow();
    MachineOptions machine =
        new MachineOptions(
            arguments.has(CONCRETE),
            arguments.number(STEPS, Long.MAX_VALUE, defaults.steps()),
            (int) arguments.number(CONTEXT, CONTEXT_LIMIT, defaults.context()),
            flow,
            arguments.choice(HEAP, MachineOptions.Heap.values()),
            arguments.has(GC) || (defaults.gc() && flow && !arguments.has(NO_GC)));
    if (machine.flow() && !flow && arguments.has(STORE)) {
      throw arguments.usage("--gc, --heap singleton and --heap recency need --store flow");
    }
    return arguments.has(LAYERS)
        ? machine.with(arguments.choice(LAYERS, MachineOptions.Layers.values()))
        : machine;
  }

  private static List<String> masks(CommandWords arguments) {
    String list = arguments.text(MASKS);
    if (list == null || list.equals("all")) {
      return Settings.MASKS;
    }
    List<String> masks = new ArrayList<>();
    for (String mask : list.split(",", -1)) {
      if (!mask.isBlank() && !list.equals("none")) {
        masks.add(mask.strip());
      }
    }
    return masks;
  }
}
