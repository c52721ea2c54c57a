package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.purelog.cli.Cli.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.purelog.engine.NeedsSouffle;

class FactsCommandTest extends CommandTest {
  private static final String MANIFEST = "stored/purelog-manifest.json";

  @BeforeEach
  void store() {
    write("app.js", APP);
    assertEquals("", run("facts app.js -o stored").output());
  }

  @OnBothEngines
  void storedFactsGiveTheSameReport(String engine) {
    assertEquals(run("analyze app.js").output(), run("analyze stored", engine).output());
  }

  @Test
  void theMachineIsSkipped() {
    String timings = run("analyze stored --timings").err();
    assertContains(timings, "time load ");
    assertFalse(timings.contains("time machine"));
  }

  @Test
  void otherMasksDoNotUseTheStoredResults() {
    write("factory.js", FACTORY);
    run("facts factory.js -o stored").output();
    assertContains(squeezed(run("analyze stored").output()), "make pure");
    assertContains(squeezed(run("analyze stored --masks none").output()), "make procedure");
  }

  @Test
  void aQueryReadsOnlyWhatItNeeds() throws IOException {
    write("stored/effect.facts", read("stored/effect.facts").replace('1', '2'));
    assertContains(run("query stored -e 'purity(f, \"observer\")'").output(), "peek");
    run("analyze stored --masks none").assertFails(2, "damaged: effect.facts has changed");
  }

  @Test
  void aQueryThatAddsToTheAnalysisRunsItAgain() {
    write("factory.js", FACTORY);
    run("facts factory.js -o stored --masks object").output();
    write("off.dl", "disabled_mask(\"object\").\n.output purity");
    String query = " --masks object -f off.dl";
    assertContains(run("query stored" + query).output(), "procedure");
    assertEquals(run("query factory.js" + query).output(), run("query stored" + query).output());
  }

  @Test
  void fileNamesFollowTheWorkingDirectory() throws IOException {
    Path below = Files.createDirectory(directory.resolve("below"));
    Cli result = Cli.run(below, "analyze", "../stored", "--engine=embedded");
    assertContains(result.output(), "../app.js:2:1");
    assertFalse(result.err().contains("stale"));
  }

  @Test
  @NeedsSouffle
  void plainSouffleRunsTheRules() throws IOException, InterruptedException {
    run("rules rules").output();
    String souffle = System.getenv().getOrDefault("SOUFFLE", "souffle");
    Process process =
        new ProcessBuilder(
                souffle, "--no-preprocessor", "-I", "rules", "-F", "stored", "rules/purelog.dl")
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(directory.resolve("log").toFile())
            .start();
    assertEquals(0, process.waitFor(), read("log"));
    assertEquals(
        read("stored/results/purity.facts").lines().sorted().toList(),
        read("purity.csv").lines().sorted().toList());
  }

  @Test
  void aChangedSourceMakesThemStale() {
    write("app.js", APP + "unused();");
    run("analyze stored").assertFails(2, "stale: app.js changed", "--allow-stale");
    Cli allowed = run("analyze stored --allow-stale");
    assertContains(allowed.output(), "1 unreached");
    assertContains(allowed.err(), "stale");
  }

  @Test
  void aMissingSourceIsOnlyAWarning() throws IOException {
    Files.delete(directory.resolve("app.js"));
    Cli result = run("analyze stored");
    assertContains(result.output(), "bump");
    assertContains(result.err(), "app.js cannot be found");
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    write(MANIFEST, read(MANIFEST).replace("\"format\" : 2", "\"format\" : 3"));
    run("analyze stored").assertFails(2, "format 3", "newer");
  }

  @Test
  void factsOfAnotherSchemaAreRefused() throws IOException {
    Files.move(directory.resolve("stored/site.facts"), directory.resolve("stored/spot.facts"));
    write(MANIFEST, read(MANIFEST).replace("\"name\" : \"site\"", "\"name\" : \"spot\""));
    run("analyze stored").assertFails(2, "lack the relation site(");
  }

  @Test
  void lostAndShortenedFilesAreDamage() throws IOException {
    write("stored/site.facts", "");
    run("analyze stored").assertFails(2, "damaged: site.facts has changed");
    Files.delete(directory.resolve("stored/site.facts"));
    run("analyze stored").assertFails(2, "damaged: site.facts is missing");
    Files.delete(directory.resolve(MANIFEST));
    run("analyze stored").assertFails(2, "damaged: purelog-manifest.json is missing");
  }

  @Test
  void aMangledManifestNeverChangesAnAnswer() throws IOException {
    String query = "query stored -r purity --format csv";
    String expected = run(query).output();
    String manifest = read(MANIFEST);
    Random random = new Random(5);
    for (int round = 0; round < 40; round++) {
      int at = random.nextInt(round % 2 == 0 ? 500 : manifest.length());
      String noise = List.of("", "\"", "}", "[", "-9", "null", "\\u0000").get(random.nextInt(7));
      write(MANIFEST, manifest.substring(0, at) + noise + manifest.substring(at + 1));
      Cli result = run(query);
      if (result.exit() == 0) {
        assertEquals(expected, result.out());
      } else {
        result.assertFails(2, "stored");
      }
    }
  }

  @Test
  void optionsOfTheMachineCannotBeChangedAfterwards() {
    run("analyze stored --context 1").assertFails(2, "made with context = adaptive, not 1");
    run("analyze stored --world open").assertFails(2, "made with world = closed");
    assertContains(run("analyze stored --world closed").output(), "bump");
    run("analyze stored app.js").assertFails(2, "joins no other path");
  }

  @Test
  void whatPurelogDidNotWriteIsNeverOverwritten() throws IOException {
    write("notes/todo.facts", "mine");
    run("facts app.js -o notes").assertFails(2, "Purelog did not write");
    run("facts app.js -o app.js").assertFails(2, "this is a file");
    run("facts app.js -o .").assertFails(2, "working directory");
    write("stored/results/mine.dl", "mine");
    run("facts app.js -o stored").assertFails(2, "it holds results/mine.dl");
    assertEquals("minemine", read("notes/todo.facts") + read("stored/results/mine.dl"));
  }

  @Test
  void aFailedRunLeavesTheOldFactsAndNothingElse() throws IOException {
    String before = read(MANIFEST);
    write("bad.js", "(");
    run("facts bad.js -o stored").assertFails(2, "bad.js:1:");
    assertEquals(before, read(MANIFEST));
    run("facts app.js -o stored").output();
    assertEquals(before, read(MANIFEST));
    try (Stream<Path> entries = Files.list(directory)) {
      assertTrue(entries.noneMatch(entry -> entry.getFileName().toString().startsWith(".")));
    }
  }
}
