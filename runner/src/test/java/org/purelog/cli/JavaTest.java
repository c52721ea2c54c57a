package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.purelog.cli.Cli.assertContains;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Class files as the input of each command. The sources are resources with a mark on the line of
 * each method, which end in .txt so that no formatter moves the marks.
 */
class JavaTest {
  private static final List<String> MARKED = List.of("Calls", "Library", "Locality", "Observers");

  private static final String VERDICTS =
      """
      .decl row(file: symbol, line: number, text: symbol)
      row(file, line, text) :-
          function(fn, _, file, line, _), !method_flag(fn, "synthetic"),
          (purity(fn, text); footprint(fn, action, subject), text = cat(action, " ", subject)).
      """;

  @TempDir static Path directory;

  @BeforeAll
  static void compile() throws IOException {
    List<String> words = new ArrayList<>(List.of("-g", "-proc:none", "-d", path("classes")));
    for (String name : MARKED) {
      words.add(copy(name));
    }
    tool("javac", words.toArray(String[]::new));
    String checker = "src/Pure.java";
    Cli.write(
        directory,
        checker,
        "package org.checkerframework.dataflow.qual; public @interface Pure {}");
    tool("javac", "-g", "-proc:none", "-d", path("promises"), copy("Promises"), path(checker));
    tool("jar", "cf", path("promises.jar"), "-C", path("promises"), ".");
  }

  private static String path(String name) {
    return directory.resolve(name).toString();
  }

  private static String copy(String name) throws IOException {
    String file = name + ".java";
    try (InputStream text =
        JavaTest.class.getResourceAsStream("/org/purelog/classfile/" + file + ".txt")) {
      Cli.write(directory, "src/" + file, new String(text.readAllBytes(), StandardCharsets.UTF_8));
    }
    return path("src/" + file);
  }

  private static void tool(String name, String... words) {
    assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words));
  }

  private static Cli run(String line, String... more) {
    List<String> words = CommandWords.split(line);
    words.add(1, "--engine=embedded");
    words.addAll(List.of(more));
    return Cli.run(directory, words.toArray(String[]::new));
  }

  /** What follows a mark in a source, by line. */
  private static Map<Integer, String> marks(String name, String mark) throws IOException {
    Map<Integer, String> found = new TreeMap<>();
    List<String> lines = Files.readAllLines(directory.resolve("src/" + name + ".java"));
    for (int index = 0; index < lines.size(); index++) {
      if (lines.get(index).contains(mark)) {
        found.put(index + 1, lines.get(index).split(mark)[1]);
      }
    }
    assertFalse(found.isEmpty());
    return found;
  }

  /** A mark gives the class, and may give the whole footprint for one action. */
  @OnBothEngines
  void eachMarkedMethodHasItsClass(String engine) throws IOException {
    String rows = run("query classes --format csv", engine, "-e", VERDICTS).output();
    for (String name : MARKED) {
      for (Map.Entry<Integer, String> mark : marks(name, "// expect: ").entrySet()) {
        String place = "src/" + name + ".java," + mark.getKey() + ",";
        List<String> found =
            rows.lines().filter(it -> it.startsWith(place)).map(it -> it.split(",")[2]).toList();
        String[] parts = mark.getValue().split("; ");
        assertEquals(
            List.of(parts[0]), found.stream().filter(it -> !it.contains(" ")).toList(), place);
        if (parts.length > 1) {
          String[] access = parts[1].split(" ", 2);
          assertEquals(
              Arrays.stream(access[1].split(", ")).map(it -> access[0] + " " + it).toList(),
              found.stream().filter(it -> it.startsWith(access[0])).toList(),
              place);
        }
      }
    }
  }

  @OnBothEngines
  void checkFindsJustTheBrokenPromises(String engine) throws IOException {
    Cli check = run("check promises.jar --format csv", engine);
    assertEquals(1, check.exit(), check.err());
    List<String> rows = check.out().lines().skip(1).toList();
    Map<Integer, String> marks = marks("Promises", "// finding: ");
    assertEquals(marks.size(), rows.size(), check.out());
    marks.forEach(
        (line, mark) -> {
          String place = "src/Promises.java," + line + ",";
          String row = rows.stream().filter(it -> it.contains(place)).findFirst().orElse("");
          assertContains(row, mark.split(", ", 2));
        });
  }

  @OnBothEngines
  void anInferredAnnotationBindsWhatOverrides(String engine) {
    String rows =
        run("query promises --format csv", engine, "-e", "function(_f, n, _, _, _), promise(_f, t)")
            .output()
            .replace("'", "");
    assertContains(
        rows,
        "Promises.copy,@fresh",
        "Promises.first,@pure",
        "Promises.fill,@local out",
        "Promises.both,\"@local this, other\"",
        "Promises$Plain.get,@pure");
    assertFalse(rows.contains("Parent.run") || rows.contains("Promises.plain"), rows);
    assertContains(run("query promises -n annotations").output(), "@Local argument 2");
  }

  @Test
  void theWorldSaysWhatAClientOverrides() {
    String query = "function(_f, n, _, _, _), footprint(_f, \"calls\", \"a callback\")";
    String closed = run("query promises --world closed -e", query).output();
    String usual = run("query promises -e", query).output();
    String open = run("query promises --world open -e", query).output();
    assertFalse(closed.contains("Promises.promised"));
    assertTrue(usual.contains("Promises.promised"));
    assertFalse(usual.contains("Promises.calls"));
    assertTrue(open.contains("Promises.calls"));
  }

  @OnBothEngines
  void explainFollowsTheCallsToTheStatement(String engine) {
    assertContains(
        run("explain promises Promises.calls", engine).output(),
        "is a procedure",
        "calls Promises.clear",
        "writes an array element",
        "@Local public void clear()");
  }

  @Test
  void storedFactsKeepTheirLanguageAndGoStale() throws IOException {
    Files.copy(directory.resolve("promises.jar"), directory.resolve("copy.jar"));
    run("facts copy.jar -o facts").output();
    assertEquals(
        run("analyze copy.jar --format csv").output().replace("copy.jar", "facts"),
        run("analyze facts --format csv").output());
    assertContains(run("query facts -n who-writes -p name=count").output(), "Child.run");
    assertContains(
        run("query facts -n call-graph -p callee=Promises.now").output(), "Promises.clock");
    assertContains(run("compare facts copy.jar").output(), "procedure");
    assertEquals(1, run("check facts").exit());
    tool("jar", "uf", path("copy.jar"), "-C", path("classes"), "Calls.class");
    run("analyze facts").assertFails(2, "stale", "copy.jar");
  }

  @Test
  void aTableDescribesANativeMethod() {
    String query = "function(_f, \"Calls.callsNative\", _, _, _), purity(_f, class)";
    Cli.write(directory, "own.models", "Calls outside: environment\n");
    assertContains(
        run("query classes/Calls.class --models own.models -e", query).output(), "observer");
    Cli.write(directory, "bad.models", "\nCalls outside: harmless\n");
    run("analyze classes --models bad.models").assertFails(2, "bad.models:2:1", "harmless");
  }

  @Test
  void aMissingClassIsUnknownCode() {
    Cli explained = run("explain classes/Locality.class Locality.fill --verbose");
    assertContains(explained.output(), "is a procedure", "in no class file");
    assertContains(explained.err(), "class Locality$Buffer is unknown code");
  }

  @Test
  void aModuleOfTheJdkGoesByItsName() {
    assertContains(
        run("explain java.instrument ClassDefinition.getDefinitionClass").output(), "is pure");
  }

  @Test
  void aBadClassFileIsNamed() throws IOException {
    byte[] good = Files.readAllBytes(directory.resolve("classes/Observers.class"));
    Path bad = Files.createDirectories(directory.resolve("bad")).resolve("Bad.class");
    Files.writeString(bad, "no class");
    run("analyze bad").assertFails(2, "bad/Bad.class: this is no class file");
    Files.write(bad, Arrays.copyOf(good, good.length / 2));
    run("analyze bad").assertFails(2, "bad/Bad.class: this class file is damaged");
    good[7] = 99;
    Files.write(bad, good);
    run("analyze bad").assertFails(2, "bad/Bad.class: this class file is for Java 55");
    Cli rest = run("analyze bad promises");
    rest.assertFails(2, "for Java 55");
    assertContains(rest.out(), "Promises.first");
    Cli.write(directory, "bad.jar", "no jar");
    run("analyze bad.jar").assertFails(2, "bad.jar: this is no jar");
  }

  @Test
  void whatIsForJavaScriptOnlyIsRefused() {
    run("analyze src/Calls.java").assertFails(2, "compile it");
    run("analyze promises --concrete").assertFails(2, "cannot run Java");
    run("annotate promises").assertFails(2, "for JavaScript only");
    Cli.write(directory, "app.js", "function f() {} f();");
    run("query --each promises app.js -r purity").assertFails(2, "app.js: Java has rules");
  }
}
