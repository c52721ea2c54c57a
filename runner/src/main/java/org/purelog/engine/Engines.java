package org.purelog.engine;

import java.nio.file.Path;
import java.util.Map;
import org.purelog.engine.souffle.Executable;
import org.purelog.engine.souffle.Release;
import org.purelog.source.InputException;

/** Chooses an engine. */
public final class Engines {
  private Engines() {}

  /**
   * The engine for {@code embedded}, {@code souffle} or {@code auto}, which is Soufflé if {@code
   * $SOUFFLE} or the PATH has one that is new enough.
   *
   * @throws InputException if Soufflé is asked for, by name or by {@code $SOUFFLE}, and is missing
   */
  public static Engine select(String name) {
    return select(name, System.getenv());
  }

  static Engine select(String name, Map<String, String> environment) {
    if (name.equals("embedded")) {
      return new EmbeddedEngine();
    } else if (!name.equals("auto") && !name.equals("souffle")) {
      throw new InputException("unknown engine " + name + "; there are auto, embedded and souffle");
    }
    Path executable = Executable.find(environment);
    if (executable != null && (name.equals("souffle") || Release.isUsable(executable))) {
      return new SouffleEngine(executable, Path.of(System.getProperty("java.io.tmpdir")));
    } else if (name.equals("auto")) {
      return new EmbeddedEngine();
    }
    throw new InputException(
        "Soufflé was not found: put souffle on the PATH, set SOUFFLE to its path,"
            + " or use --engine embedded");
  }
}
