package org.purelog.engine;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.source.Monitor;

/** What the tests of the engines share. */
final class Programs {
  /** The programs among the resources, each with {@code // expect} lines. */
  static final List<String> EXAMPLES =
      List.of("recursion", "connectives", "aggregates", "arithmetic", "symbols", "types");

  private Programs() {}

  /** The engine of a name; the test is skipped if that is Soufflé and it is missing. */
  static Engine engine(String name) {
    assumeTrue(name.equals("embedded") || hasSouffle(), "Soufflé is not installed");
    return Engines.select(name);
  }

  static boolean hasSouffle() {
    return Engines.select("auto").name().equals("souffle");
  }

  static String example(String name) {
    try (InputStream stream = Programs.class.getResourceAsStream(name + ".dl")) {
      return new String(Objects.requireNonNull(stream).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A program whose root is main.dl; other files follow as a name and a text each. */
  static RuleFiles of(String root, String... others) {
    Map<String, RuleFiles.File> files = new LinkedHashMap<>();
    files.put("main.dl", new RuleFiles.File("main.dl", root));
    for (int index = 0; index < others.length; index += 2) {
      files.put(others[index], new RuleFiles.File("mine/" + others[index], others[index + 1]));
    }
    return new RuleFiles(List.of("main.dl"), files);
  }

  static Facts run(Engine engine, String program, String... wanted) {
    return engine.evaluate(of(program), new Facts(), Set.of(wanted), Monitor.NONE);
  }

  /** Spaces between cells, and bars between rows. */
  static String show(Relation relation) {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < relation.size(); row++) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < relation.columns().size(); column++) {
        cells.add(relation.text(row, column));
      }
      rows.add(cells.isEmpty() ? "()" : String.join(" ", cells));
    }
    return String.join(" | ", rows);
  }

  static Map<String, String> show(Facts facts) {
    Map<String, String> shown = new LinkedHashMap<>();
    facts.relations().forEach(relation -> shown.put(relation.name(), show(relation)));
    return shown;
  }
}
