package org.purelog.soundness;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Settings;
import org.purelog.js0.World;
import org.purelog.report.ProgramReport;
import org.purelog.report.Verdict;

/**
 * Compares verdicts with runs, for a directory of scripts.
 *
 * <pre>
 * Survey write[-typed] DIRECTORY FIRST COUNT
 * Survey compare DIRECTORY [masks] [OPTION...] [or OPTION...]...
 * </pre>
 *
 * <p>The first writes the random programs of some seeds, or their typed libraries. The second
 * prints each verdict that is too low, then the counts, and exits with 1 if there was such a
 * verdict or a failure. It analyses with each list of the options of {@code analyze}, and after
 * {@code masks} with each mask alone too.
 *
 * <p>The run of {@code NAME.js} is the concrete machine's, unless there is a file {@code
 * NAME.js.ran}, which has a line for each function in source order that ends with its class.
 */
public final class Survey {
  private static final long STACK_BYTES = 1L << 30;

  /** Of so many seeds, one gives a library with any client, and one with a plain client. */
  private static final int SEEDS_PER_LIBRARY = 5;

  /** A small program that takes more steps than this is taken not to end. */
  private static final long STEPS = 300_000;

  private final Path directory;
  private final Examiner examiner;
  private final List<List<String>> configurations;
  private int called;
  private int exact;

  /** Prepares to compare the scripts in a directory, under some lists of options. */
  public Survey(Path directory, List<List<String>> configurations) {
    this.directory = directory;
    this.examiner = new Examiner(directory);
    this.configurations = configurations;
  }

  /** Runs a command on a thread with the stack that Purelog's commands have. */
  public static void main(String[] arguments) throws ExecutionException, InterruptedException {
    FutureTask<Integer> work = new FutureTask<>(() -> execute(List.of(arguments), System.out));
    new Thread(null, work, "survey", STACK_BYTES).start();
    System.exit(work.get());
  }

  /** Runs a command; gives its exit code. */
  static int execute(List<String> words, PrintStream out) {
    if (words.size() == 4 && List.of("write", "write-typed").contains(words.getFirst())) {
      Survey survey = new Survey(Path.of(words.get(1)), List.of());
      long first = Long.parseLong(words.get(2));
      LongStream.range(first, first + Integer.parseInt(words.get(3)))
          .forEach(words.getFirst().equals("write") ? survey::write : survey::writeTyped);
      return 0;
    } else if (words.size() < 2 || !words.getFirst().equals("compare")) {
      out.println(
          "usage: Survey write[-typed] DIRECTORY FIRST COUNT | compare DIRECTORY [masks]"
              + " [OPTION...]");
      return 2;
    }
    boolean eachMask = words.size() > 2 && words.get(2).equals("masks");
    List<List<String>> configurations = new ArrayList<>(List.of(new ArrayList<>()));
    for (String word : words.subList(eachMask ? 3 : 2, words.size())) {
      if (word.equals("or")) {
        configurations.add(new ArrayList<>());
      } else {
        configurations.getLast().add(word);
      }
    }
    return new Survey(Path.of(words.get(1)), configurations).compareAll(eachMask, out) ? 0 : 1;
  }

  /**
   * Writes the typed library of a seed, with a plain client if it is odd; gives the file's name.
   */
  public String writeTyped(long seed) {
    return write(seed + ".ts", RandomProgram.typedLibrary(seed, seed % 2 != 0));
  }

  /** Writes the program of a seed; gives the name of its file. */
  public String write(long seed) {
    return write(
        seed + ".js",
        switch (Math.floorMod(seed, SEEDS_PER_LIBRARY)) {
          case 0 -> RandomProgram.libraryWithClient(seed);
          case 1 -> RandomProgram.libraryWithPlainClient(seed);
          default -> RandomProgram.script(seed);
        });
  }

  private String write(String name, String text) {
    try {
      Files.createDirectories(directory);
      Files.writeString(directory.resolve(name), text);
      return name;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private String read(String name) {
    try {
      return Files.readString(directory.resolve(name));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Gives whether there were programs, and all of them held. */
  private boolean compareAll(boolean eachMask, PrintStream out) {
    List<String> names =
        Examiner.programs(directory).stream()
            .filter(name -> name.endsWith(".js") || name.endsWith(".ts"))
            .toList();
    int unsound = 0;
    int failed = 0;
    for (String name : names) {
      try {
        List<String> faults = compare(name, eachMask);
        faults.forEach(out::println);
        unsound += faults.size();
      } catch (RuntimeException | AssertionError failure) {
        out.println(name + " failed: " + failure);
        failed++;
      }
    }
    out.printf(
        Locale.ROOT,
        "%d programs, %d failed; %d functions ran, %d exact, %d too low%n",
        names.size(),
        failed,
        called,
        exact,
        unsound);
    return !names.isEmpty() && failed == 0 && unsound == 0;
  }

  /**
   * Describes the verdicts of a script that are too low. Of a library with its client, the library
   * alone is analysed, in an open world; a plain client's run holds {@code ifCallbacksPure}.
   *
   * @param eachMask whether to try each mask alone as well
   */
  public List<String> compare(String name, boolean eachMask) {
    List<String> shown = run(name);
    Function<Verdict, String> claim =
        read(name).contains(RandomProgram.PLAIN) ? Verdict::ifCallbacksPure : Verdict::purity;
    List<String> faults = new ArrayList<>();
    for (List<String> options : configurations) {
      Analysis analysis = analyse(name, options);
      ProgramReport report = examiner.report(analysis);
      String with = options.isEmpty() ? "" : " with " + String.join(" ", options);
      Examiner.tooLow(report, shown, claim).forEach(fault -> faults.add(fault + with));
      if (options.equals(configurations.getFirst())) {
        count(report.verdicts().stream().map(claim).toList(), shown);
        for (String mask : eachMask && faults.isEmpty() ? Settings.MASKS : List.<String>of()) {
          ProgramReport alone = examiner.report(examiner.withMasks(analysis, List.of(mask)));
          Examiner.tooLow(alone, shown, claim)
              .forEach(fault -> faults.add(fault + with + " by " + mask + " alone"));
        }
      }
    }
    return faults;
  }

  private void count(List<String> reported, List<String> shown) {
    for (int index = 0; index < reported.size(); index++) {
      if (!shown.get(index).equals("unreached")) {
        called++;
        exact += shown.get(index).equals(reported.get(index)) ? 1 : 0;
      }
    }
  }

  private List<String> run(String name) {
    if (Files.exists(directory.resolve(name + ".ran"))) {
      return read(name + ".ran").lines().map(line -> line.replaceAll(".* ", "")).toList();
    }
    // Where the concrete machine cannot go on, it blames unknown code. A real run may be pure
    // there.
    return examiner.run(name, STEPS).verdicts().stream()
        .map(
            verdict ->
                verdict.witnesses().stream().anyMatch(each -> each.kind().equals("unknown-code"))
                    ? "pure"
                    : verdict.purity())
        .toList();
  }

  private Analysis analyse(String name, List<String> options) {
    String text = read(name);
    int client = text.indexOf(RandomProgram.CLIENT);
    if (client < 0) {
      return examiner.extract(name, World.CLOSED, options);
    }
    String library =
        name.endsWith(".ts")
            ? write(name + ".mts", text.substring(0, client))
            : write(name + ".cjs", text.substring(0, client) + "module.exports = library;");
    return examiner.extract(library, World.OPEN, options);
  }
}
