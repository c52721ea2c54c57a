package org.purelog.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.purelog.cli.Cli.assertContains;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.purelog.cli.Cli;

class PurelogTest {
  private static final Path LIBRARY = Path.of("lib.mjs");

  @TempDir Path directory;
  private Purelog.Builder builder;

  @BeforeEach
  void writeLibrary() {
    Cli.write(directory, "lib.mjs", "export function apply(f) { return f(); }");
    builder = Purelog.builder().directory(directory).engine(Purelog.Engine.EMBEDDED);
  }

  @Test
  void functionsHaveTheirVerdicts() {
    AnalyzedProgram program = builder.build().analyze(LIBRARY);
    FunctionVerdict apply = program.functions().getFirst();
    assertEquals(
        new FunctionVerdict(
            "lib.mjs", 1, 8, "apply", Purity.PROCEDURE, Purity.PURE, apply.reason(), false),
        apply);
    assertContains(apply.reason(), "calls its argument `f`");
    assertEquals(new Promise("", List.of("pure callbacks")), program.promiseOf(apply));
    assertContains(String.join("\n", program.diagnostics()), "assumption: ");
    assertFalse(program.isPartial());
  }

  @Test
  void optionsChooseTheFiles() {
    Cli.write(directory, "other.mjs", "import 'p'; function other() {}");
    Cli.write(directory, "node_modules/p/index.js", "function installed() {}");
    builder.exclude("lib.*").dependencies(Purelog.Dependencies.OPAQUE);
    assertEquals(
        List.of("other"),
        builder.build().analyze(Path.of(".")).functions().stream()
            .map(FunctionVerdict::name)
            .toList());
  }

  @Test
  void optionsReachTheAnalysis() {
    Purelog closed =
        builder
            .world(Purelog.World.CLOSED)
            .context(1)
            .flowSensitive(Purelog.Heap.RECENCY, true)
            .build();
    assertEquals(Purity.UNREACHED, closed.analyze(LIBRARY).functions().getFirst().purity());
  }

  @Test
  void savedFactsAnswerQueries() {
    Purelog purelog = builder.build();
    purelog.analyze(LIBRARY).saveFacts(Path.of("stored"));
    AnalyzedProgram stored = purelog.analyze(Path.of("stored"));
    assertEquals(
        new QueryResult("answer", List.of("name", "class"), List.of(List.of("apply", "procedure"))),
        stored.query("function(_f, name, _, _, _), purity(_f, class)"));
    Cli.write(directory, "echo.dl", ".output query_parameter");
    assertEquals(
        List.of(List.of("key", "value")),
        stored.queryFile(Path.of("echo.dl"), Map.of("key", "value")).getFirst().rows());
  }

  @Test
  void namedQueryTakesItsParameters() {
    Cli.write(
        directory,
        "counters.mjs",
        """
        export function hit(counts) { counts.hits = 1; }
        export function miss(counts) { counts.misses = 1; }
        """);
    AnalyzedProgram program = builder.build().analyze(Path.of("counters.mjs"));
    QueryResult writers = program.queryNamed("who-writes", Map.of("name", "misses")).getFirst();
    assertEquals(1, writers.rows().size());
    assertEquals(List.of("code", "site", "kind", "name", "via"), writers.columns());
    assertEquals(List.of("property", "misses"), writers.rows().getFirst().subList(2, 4));
    PurelogException unknown =
        assertThrows(PurelogException.class, () -> program.queryNamed("who-reads", Map.of()));
    assertEquals(PurelogException.Kind.BAD_INPUT, unknown.kind());
    assertContains(unknown.getMessage(), "who-reads");
  }

  @Test
  void failuresHaveTheirKind() {
    PurelogException missing =
        assertThrows(PurelogException.class, () -> builder.build().analyze(Path.of("none.js")));
    assertEquals(PurelogException.Kind.BAD_INPUT, missing.kind());
    assertContains(missing.getMessage(), "none.js");
    Cli.write(directory, "endless.js", "for (;;) {}");
    Purelog hasty = builder.concrete(Long.MAX_VALUE).timeout(Duration.ofMillis(200)).build();
    assertEquals(
        PurelogException.Kind.LIMIT,
        assertThrows(PurelogException.class, () -> hasty.analyze(Path.of("endless.js"))).kind());
  }
}
