package org.purelog.machine.concrete;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;

/**
 * Runs test262 on the concrete machine, in one process. The arguments are a checkout of test262,
 * then optionally a directory below its {@code test} and a stride, to run every n-th test. It
 * prints each failure, then the counts.
 */
public final class Test262 {
  private static final long STEPS = 30_000_000;
  private static final long STACK_BYTES = 1L << 30;
  private static final Pattern EVAL =
      Pattern.compile("\\beval\\s*(\\?\\.)?\\(|,\\s*eval\\)|=\\s*eval;|evalScript");
  private static final Pattern FIXTURE = Pattern.compile("['\"]\\./([^'\"]+)['\"]");
  private static final Pattern DECLARATION =
      Pattern.compile("(?m)^(?:function|var|const|let|class) ([\\w$]+)");
  private static final String COMPLETE = "Test262:AsyncTestComplete";
  private static final String HOST = "function print(text) { globalThis.printed ??= text; }\n";

  /** A test file and its front matter. */
  private record Case(Path file, String source, String header) {
    static Case read(Path file) throws IOException {
      String source = Files.readString(file);
      return new Case(
          file, source, source.substring(source.indexOf("/*---"), source.indexOf("---*/")));
    }

    List<String> list(String key) {
      Matcher items =
          Pattern.compile("(?m)^\\s*" + key + ":\\s*(\\[[^\\]]*\\]|(\\s+- .*)+)").matcher(header);
      return items.find()
          ? List.of(items.group(1).replaceAll("- |[\\[\\],]", " ").trim().split("\\s+"))
          : List.of();
    }

    /** The type of error that a negative test expects, or else the empty string. */
    String negative(String key) {
      Matcher value = Pattern.compile("(?s)negative:.*?" + key + ": (\\w+)").matcher(header);
      return value.find() ? value.group(1) : "";
    }

    boolean has(String flag) {
      return list("flags").contains(flag);
    }
  }

  private final Path root;
  private final Path scratch;
  private final Set<String> proposals = new HashSet<>();

  private Test262(Path root, Path scratch) throws IOException {
    this.root = root;
    this.scratch = scratch;
    for (String line : Files.readAllLines(root.resolve("features.txt"))) {
      if (line.startsWith("## Standard language features")) {
        break;
      }
      proposals.add(line.replaceAll("#.*", "").trim());
    }
    proposals.remove("");
    Files.createDirectories(scratch.resolve("module"));
    Files.createDirectories(scratch.resolve("script"));
    Files.writeString(scratch.resolve("module/package.json"), "{\"type\": \"module\"}");
  }

  /** Runs the suite on a thread with the stack that a command has. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("test262");
    Test262 suite = new Test262(Path.of(arguments[0]), scratch);
    String part = arguments.length > 1 ? arguments[1] : "language";
    int stride = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 1;
    Thread thread = new Thread(null, () -> suite.runAll(part, stride), "test262", STACK_BYTES);
    thread.start();
    thread.join();
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private void runAll(String part, int stride) {
    int passed = 0;
    int failed = 0;
    int skipped = 0;
    try (Stream<Path> walk = Files.walk(root.resolve("test").resolve(part))) {
      List<Path> files = walk.filter(Test262::isTest).sorted().toList();
      for (int index = 0; index < files.size(); index += stride) {
        Case test = Case.read(files.get(index));
        if (isLeftOut(test)) {
          skipped++;
          continue;
        }
        String failure = failure(test);
        if (failure.isEmpty()) {
          passed++;
        } else {
          failed++;
          System.out.println(
              root.resolve("test").relativize(test.file()) + "\t" + failure.replace('\n', ' '));
        }
      }
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
    System.out.printf(
        Locale.ROOT,
        "%d passed, %d failed (%.1f%% pass), %d left out%n",
        passed,
        failed,
        100.0 * passed / (passed + failed),
        skipped);
  }

  private static boolean isTest(Path file) {
    return file.toString().endsWith(".js") && !file.toString().contains("_FIXTURE");
  }

  private boolean isLeftOut(Case test) {
    return test.file().toString().contains("eval-code")
        || EVAL.matcher(test.source().replace(test.header(), "")).find()
        || !Collections.disjoint(proposals, test.list("features"));
  }

  /** Why a test fails in one of its modes; empty if it passes in all. */
  private String failure(Case test) throws IOException {
    String failure = test.has("onlyStrict") ? "" : failure(test, "");
    boolean strictToo = !test.has("noStrict") && !test.has("raw") && !test.has("module");
    return failure.isEmpty() && strictToo ? failure(test, "\"use strict\";") : failure;
  }

  private String failure(Case test, String prefix) throws IOException {
    boolean early =
        test.negative("phase").equals("parse") || test.negative("phase").equals("resolution");
    Path directory = scratch.resolve(test.has("module") ? "module" : "script");
    Set<Path> copied = new HashSet<>();
    copyWithImports(test.file(), directory, copied);
    try {
      ConcreteRun run =
          Runs.of(List.of(entry(test, directory, prefix, early ? "" : harness(test))), STEPS);
      return early ? "no early error" : judge(test, run);
    } catch (InputException error) {
      return early ? "" : "refused: " + error.getMessage();
    } catch (RuntimeException | StackOverflowError error) {
      return "crashed: " + error + " at " + error.getStackTrace()[0];
    } finally {
      for (Path copy : copied) {
        Files.delete(copy);
      }
    }
  }

  /**
   * One file that runs the harness and then the test: of several entries, each may throw unseen.
   */
  private Path entry(Case test, Path directory, String prefix, String harness) throws IOException {
    Path copy = directory.resolve(test.file().getFileName().toString());
    if (!test.has("module")) {
      return Files.writeString(copy, prefix + harness + test.source());
    }
    StringBuilder published = new StringBuilder(harness);
    for (Matcher name = DECLARATION.matcher(harness); name.find(); ) {
      published
          .append("\nglobalThis.")
          .append(name.group(1))
          .append(" = ")
          .append(name.group(1))
          .append(';');
    }
    Files.writeString(scratch.resolve("harness.cjs"), published);
    return Files.writeString(
        scratch.resolve("entry.mjs"),
        "import './harness.cjs'; import './module/" + copy.getFileName() + "';");
  }

  private static String judge(Case test, ConcreteRun run) {
    String expected = test.negative("type");
    for (Diagnostic diagnostic : run.diagnostics()) {
      boolean wanted =
          !expected.isEmpty() && diagnostic.message().contains("exception: " + expected + ":");
      return wanted ? "" : diagnostic.message();
    }
    if (!expected.isEmpty()) {
      return "no " + expected;
    }
    return !test.has("async") || run.global("printed").equals(COMPLETE)
        ? ""
        : "printed " + run.global("printed");
  }

  private String harness(Case test) throws IOException {
    if (test.has("raw")) {
      return "";
    }
    List<String> names = new ArrayList<>(List.of("assert.js", "sta.js"));
    if (test.has("async")) {
      names.add("doneprintHandle.js");
    }
    names.addAll(test.list("includes"));
    StringBuilder source = new StringBuilder(HOST);
    for (String name : names) {
      source.append(Files.readString(root.resolve("harness").resolve(name)));
    }
    return source.toString();
  }

  private static void copyWithImports(Path file, Path directory, Set<Path> copied)
      throws IOException {
    Path copy = directory.resolve(file.getFileName().toString());
    if (Files.isRegularFile(file) && copied.add(copy)) {
      Files.copy(file, copy);
      for (Matcher name = FIXTURE.matcher(Files.readString(file)); name.find(); ) {
        copyWithImports(file.resolveSibling(name.group(1)), directory, copied);
      }
    }
  }
}
