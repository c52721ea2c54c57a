package org.purelog.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Analyzer;
import org.purelog.analysis.Settings;
import org.purelog.analysis.Supervisor;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.machine.MachineOptions;
import org.purelog.source.InputException;
import org.purelog.source.LimitException;
import org.purelog.source.Monitor;

/**
 * Analyses JavaScript programs. An instance is immutable, and safe to share between threads.
 *
 * <pre>{@code
 * AnalyzedProgram program = Purelog.builder().build().analyze(Path.of("app.js"));
 * program.functions().forEach(System.out::println);
 * }</pre>
 */
public final class Purelog {
  /** Whether a program is whole, or a library that unknown clients call. */
  public enum World {
    /** Open if an entry exports anything. */
    AUTO,
    CLOSED,
    OPEN
  }

  /** Where a program runs. */
  public enum Host {
    /** Node or a browser, so that the globals of either may be absent. */
    ANY,
    NODE,
    BROWSER
  }

  /** What evaluates the rules. Both engines give the same results. */
  public enum Engine {
    /** Soufflé if {@code $SOUFFLE} or the PATH has it. */
    AUTO,
    EMBEDDED,
    SOUFFLE
  }

  /** Whether other packages are read, or are unknown code. */
  public enum Dependencies {
    /** They are read, but for the large ones of a directory. */
    AUTO,
    FOLLOW,
    OPAQUE
  }

  /** When a write replaces a value. The last two imply the flow-sensitive store. */
  public enum Heap {
    SITE,
    SINGLETON,
    RECENCY
  }

  private final Analyzer analyzer;
  private final @Nullable Duration timeout;

  private Purelog(Builder builder) {
    this.timeout = builder.timeout;
    this.analyzer = supervise(null, monitor -> new Analyzer(builder.settings()));
  }

  /** A builder with the defaults of the command line. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Analyses the program that the paths make together, or opens one directory of stored facts.
   *
   * @throws PurelogException if the input is bad or a limit is reached
   */
  public AnalyzedProgram analyze(Path... paths) {
    if (paths.length == 0) {
      throw new IllegalArgumentException("a program needs at least one path");
    }
    return new AnalyzedProgram(
        supervise(timeout, monitor -> analyzer.open(List.of(paths), monitor)), timeout);
  }

  static <T> T supervise(@Nullable Duration timeout, Function<Monitor, T> work) {
    Supervisor supervisor = new Supervisor(timeout, Supervisor.Progress.NONE);
    try {
      return supervisor.run(() -> work.apply(supervisor));
    } catch (InputException failure) {
      throw new PurelogException(PurelogException.Kind.BAD_INPUT, failure);
    } catch (LimitException failure) {
      throw new PurelogException(PurelogException.Kind.LIMIT, failure);
    }
  }

  /** The options of {@link Purelog}. Each means what that of the command line does. */
  public static final class Builder {
    private final List<Path> models = new ArrayList<>();
    private Path directory = Path.of("");
    private World world = World.AUTO;
    private Host host = Host.ANY;
    private Engine engine = Engine.AUTO;
    private List<String> masks = Settings.MASKS;
    private @Nullable Path rules;
    private @Nullable Duration timeout;
    private Dependencies dependencies = Dependencies.AUTO;
    private List<String> include = List.of();
    private List<String> exclude = List.of();
    private List<String> conditions = List.of();
    private boolean gitignore;
    private boolean allowStale;
    private boolean allPromises;
    private boolean concrete;
    private long steps = MachineOptions.DEFAULT.steps();
    private int context = MachineOptions.DEFAULT.context();
    private boolean flow = MachineOptions.DEFAULT.flow();
    private Heap heap = Heap.valueOf(MachineOptions.DEFAULT.heap().name());
    private boolean gc = MachineOptions.DEFAULT.gc();

    private Builder() {}

    /** The directory to which paths and reported file names are relative. */
    public Builder directory(Path directory) {
      this.directory = directory;
      return this;
    }

    public Builder world(World world) {
      this.world = world;
      return this;
    }

    public Builder dependencies(Dependencies dependencies) {
      this.dependencies = dependencies;
      return this;
    }

    /** Of a directory, analyses the files that match a pattern. */
    public Builder include(String... patterns) {
      this.include = List.of(patterns);
      return this;
    }

    /** Of a directory, leaves out the files that match a pattern. */
    public Builder exclude(String... patterns) {
      this.exclude = List.of(patterns);
      return this;
    }

    /** Of a directory, leaves out the files that git ignores. */
    public Builder gitignore() {
      this.gitignore = true;
      return this;
    }

    /** Further conditions for the exports of packages. */
    public Builder conditions(String... conditions) {
      this.conditions = List.of(conditions);
      return this;
    }

    public Builder engine(Engine engine) {
      this.engine = engine;
      return this;
    }

    /** The masks to use, of address, variable, object, escape and locality. */
    public Builder masks(String... masks) {
      this.masks = List.of(masks);
      return this;
    }

    /** A directory of files that replace bundled rules of the same name. */
    public Builder rules(Path rules) {
      this.rules = rules;
      return this;
    }

    public Builder host(Host host) {
      this.host = host;
      return this;
    }

    /** Adds a table that models more built-ins. */
    public Builder models(Path table) {
      models.add(table);
      return this;
    }

    /** A bound on each call that analyses, queries or saves. */
    public Builder timeout(Duration timeout) {
      this.timeout = timeout;
      return this;
    }

    /** Uses stored facts even if their sources have changed. */
    public Builder allowStale() {
      this.allowStale = true;
      return this;
    }

    /** In a large program too, finds the promises of the functions that no client can call. */
    public Builder allPromises() {
      this.allPromises = true;
      return this;
    }

    /** Runs the program with real values, for at most that many steps. */
    public Builder concrete(long steps) {
      this.concrete = true;
      this.steps = requireNatural(steps);
      return this;
    }

    /** Uses k-CFA with this depth in place of the adaptive contexts. */
    public Builder context(int depth) {
      this.context = (int) requireNatural(depth);
      return this;
    }

    /** Uses the flow-sensitive store, with or without abstract garbage collection. */
    public Builder flowSensitive(Heap heap, boolean gc) {
      this.flow = true;
      this.heap = heap;
      this.gc = gc;
      return this;
    }

    /**
     * A Purelog with these options.
     *
     * @throws PurelogException for an unknown mask, a fault in the rules, or an engine not found
     */
    public Purelog build() {
      return new Purelog(this);
    }

    private Settings settings() {
      return new Settings(
          directory.toAbsolutePath().normalize(),
          org.purelog.js0.World.valueOf(world.name()),
          project(),
          new MachineOptions(
              concrete, steps, context, flow, MachineOptions.Heap.valueOf(heap.name()), gc),
          org.purelog.models.Host.valueOf(host.name()),
          List.copyOf(models),
          engine.name().toLowerCase(Locale.ROOT),
          rules,
          masks,
          allowStale,
          allPromises);
    }

    private ProjectOptions project() {
      return new ProjectOptions(
          new ProjectOptions.Patterns(null, include),
          new ProjectOptions.Patterns(null, exclude),
          gitignore,
          conditions,
          switch (dependencies) {
            case AUTO -> ProjectOptions.Reach.AFFORDABLE;
            case FOLLOW -> ProjectOptions.Reach.DEPENDENCIES;
            case OPAQUE -> ProjectOptions.Reach.OWN_PACKAGES;
          });
    }

    private static long requireNatural(long number) {
      if (number < 0) {
        throw new IllegalArgumentException(number + " is negative");
      }
      return number;
    }
  }
}
