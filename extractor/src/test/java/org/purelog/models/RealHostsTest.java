package org.purelog.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.purelog.extractor.Extractor;
import org.purelog.extractor.Purpose;
import org.purelog.extractor.Request;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;
import org.purelog.source.Monitor;

/**
 * Compares the tables with Node and with Chromium, each of which must be on the PATH. The scripts
 * in {@code real/} print a line for each thing that they have checked, and for each fault.
 */
class RealHostsTest {
  private static final int PATIENCE_SECONDS = 300;

  @TempDir private Path directory;

  @Test
  void nodeHasTheMembersAndIdentitiesOfTheTables() throws Exception {
    List<String> lines = inNode(Host.NODE, "members.js", "web-members.js");
    assertEquals(List.of(), tagged("fault", lines));
    assertTrue(tagged("checked", lines).size() > 2000, "the tables were walked");
  }

  /** The script writes a program, and names those of its functions that Node has called. */
  @Test
  void machineReachesAllThatNodeCallsReadsAndThrows() throws Exception {
    List<String> lines = inNode(Host.NODE, "node-calls.js");
    assertEquals(List.of(), tagged("fault", lines));
    List<String> witnesses = tagged("ran", lines);
    assertTrue(witnesses.size() > 500, "the functions were called");
    Set<String> reached = reachedIn(directory.resolve("probes.cjs"));
    assertEquals(
        List.of(),
        witnesses.stream().filter(line -> !reached.contains(line.split(" ")[0])).toList());
  }

  @Test
  void chromiumHasTheMembersAndTypesOfTheTables() throws Exception {
    Files.writeString(
        directory.resolve("check.js"),
        script(Host.BROWSER, "members.js", "web-members.js", "page-values.js"));
    Path page = directory.resolve("page.html");
    Files.writeString(
        page, "<!doctype html><meta charset=utf-8><body><script src=check.js></script>");
    List<String> lines =
        run(
            "chromium",
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-background-networking",
            "--disable-component-update",
            "--no-first-run",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--user-data-dir=" + directory.resolve("profile"),
            "--dump-dom",
            page.toUri().toString());
    assertEquals(List.of(), tagged("fault", lines));
    assertTrue(tagged("checked", lines).size() > 5000, "the tables were walked");
  }

  private List<String> inNode(Host host, String... scripts) throws Exception {
    Files.writeString(directory.resolve("check.cjs"), script(host, scripts));
    return run("node", "--no-warnings", "check.cjs");
  }

  private static String script(Host host, String... parts) {
    StringBuilder script = new StringBuilder("{\nconst tables = ");
    script.append(TableDump.of(ModelTable.load(List.of(), host))).append(";\n");
    script.append(Resources.read("real/common.js"));
    for (String part : parts) {
      script.append("{\n").append(Resources.read("real/" + part)).append("}\n");
    }
    return script.append("finish();\n}\n").toString();
  }

  private List<String> run(String... command) throws IOException, InterruptedException {
    Path output = directory.resolve("output.txt");
    Path errors = directory.resolve("errors.txt");
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(directory.toFile())
              .redirectOutput(output.toFile())
              .redirectError(errors.toFile())
              .start();
    } catch (IOException missing) {
      return abort(command[0] + " is not on the PATH");
    }
    try {
      assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), command[0] + " has ended");
      assertEquals(0, process.exitValue(), Files.readString(errors));
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(output);
  }

  private static List<String> tagged(String tag, List<String> lines) {
    List<String> found = new ArrayList<>();
    for (String line : lines) {
      if (line.startsWith(tag + ": ")) {
        found.add(line.substring(tag.length() + 2));
      }
    }
    return found;
  }

  private Set<String> reachedIn(Path program) {
    Request request =
        new Request(
            List.of(program),
            directory,
            World.CLOSED,
            ProjectOptions.DEFAULT,
            Host.NODE,
            List.of(),
            MachineOptions.DEFAULT,
            Purpose.CLASSES,
            List.of());
    Facts facts = Extractor.extract(request, Monitor.NONE);
    Relation contexts = facts.get("context");
    Set<Integer> called = new HashSet<>();
    for (int row = 0; row < contexts.size(); row++) {
      called.add(contexts.get(row, 1));
    }
    Relation functions = facts.get("function");
    Set<String> reached = new HashSet<>();
    for (int row = 0; row < functions.size(); row++) {
      if (called.contains(functions.get(row, 0))) {
        reached.add(functions.text(row, 1));
      }
    }
    return reached;
  }
}
