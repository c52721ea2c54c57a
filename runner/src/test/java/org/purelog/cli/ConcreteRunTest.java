package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The verdicts, reasons and limits of {@code --concrete}. */
class ConcreteRunTest {
  @TempDir Path directory;

  @OnBothEngines
  void reasonsNameTheResourceAndItsOwner(String engine) {
    String source =
        """
        var count = 0;
        function peek() { return count; }
        function bump() { count++; }
        function deep(first, second) { second.inner.x = 1; }
        function counter() { let n = 0; return () => n++; }
        function log() { console.log("unseen"); }
        peek(); bump(); peek(); deep({}, { inner: {} }); counter()(); log();
        """;
    Cli run = analyze(source, engine, "--format=csv");
    Cli.assertContains(
        run.output(),
        "reads variable count at line 2, which is written at line 3\",reads module state",
        "writes property x at line 4,writes argument 2",
        "writes variable n at line 5,writes captured state",
        "(console.log) at line 6");
    assertFalse((run.out() + run.err()).contains("unseen"));
  }

  @Test
  void rulesDecideWhatIsFresh() throws IOException {
    String rules = Files.readString(Path.of("../rules/concrete/effects.dl"));
    Cli.write(
        directory, "rules/concrete/effects.dl", rules.replace("born < began", "born != began"));
    String source = "function fill() { const box = {}; box.x = 1; } fill();";
    Cli.assertContains(analyze(source).output(), "1 pure");
    Cli.assertContains(analyze(source, "--rules=rules").output(), "1 procedure");
  }

  @Test
  void stepLimitGivesPartialResult() {
    Cli run = analyze("function spin() { for (;;); } spin();", "--steps=5000");
    run.assertFails(3, "a.js:1:", "partial", "5000 steps");
    Cli.assertContains(run.out(), "PARTIAL");
  }

  @Test
  void growingStringReachesTheLimitSoon() {
    analyze("let s = ''; for (;;) s += 'more';", "--steps=3000000").assertFails(3, "partial");
  }

  @Test
  void whatCannotBeRunStopsTheRunByName() {
    analyze("eval('1');").assertFails(3, "a.js:1:1", "eval");
    analyze("require('os').hostname();").assertFails(3, "hostname");
    analyze("require('zlib').gzipSync('');").assertFails(3, "zlib");
    analyze("/[\\w--a]/v.test('b');").assertFails(3, "regular expression");
  }

  @Test
  void describedFunctionStopsTheRunByName() {
    Cli.write(directory, "host.models", "function roll() returns number\n");
    analyze("roll();", "--models=host.models").assertFails(3, "cannot compute roll");
  }

  @Test
  void programCannotWriteFiles() {
    String target = directory.resolve("written").toString().replace('\\', '/');
    String source =
        "function save() { require('fs').writeFileSync('" + target + "', 'x'); } save();";
    Cli.assertContains(analyze(source).output(), "1 procedure");
    assertFalse(Files.exists(directory.resolve("written")));
  }

  @Test
  void uncaughtExceptionIsReported() {
    Cli run = analyze("function fail() { throw new RangeError('too far'); } fail();");
    Cli.assertContains(run.output(), "1 pure");
    Cli.assertContains(run.err(), "RangeError: too far");
  }

  private Cli analyze(String source, String... options) {
    Cli.write(directory, "a.js", source);
    Stream<String> engine =
        List.of(options).toString().contains("--engine")
            ? Stream.of()
            : Stream.of("--engine=embedded");
    Stream<String> words =
        Stream.concat(
            Stream.of("analyze", "--concrete", "a.js"), Stream.concat(engine, Stream.of(options)));
    return Cli.run(directory, words.toArray(String[]::new));
  }
}
