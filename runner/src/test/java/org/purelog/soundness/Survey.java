package org.purelog.soundness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Settings;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;
import org.purelog.report.ProgramReport;

/**
 * Compares the default machine's verdicts with runs, for a directory of scripts.
 *
 * <pre>
 * Survey write DIRECTORY FIRST COUNT   writes the random programs of some seeds
 * Survey compare DIRECTORY [masks]     prints each verdict that is too low, then the counts
 * </pre>
 *
 * <p>The run of {@code NAME.js} is the concrete machine's, unless there is a file {@code
 * NAME.js.ran}, which has a line for each function in source order that ends with its class.
 */
public final class Survey {
  private static final long STACK_BYTES = 1L << 30;
  private static final int SEEDS_PER_LIBRARY = 5;

  /** A small program that takes more steps than this is taken not to end. */
  private static final long STEPS = 300_000;

  private final Path directory;
  private final Examiner examiner;
  private int called;
  private int exact;

  /** Prepares to compare the scripts in a directory. */
  public Survey(Path directory) {
    this.directory = directory;
    this.examiner = new Examiner(directory);
  }

  /** Runs a command on a thread with the stack that Purelog's commands have. */
  public static void main(String[] arguments) throws InterruptedException {
    Survey survey = new Survey(Path.of(arguments[1]));
    Runnable work =
        arguments[0].equals("write")
            ? () -> survey.writeAll(Long.parseLong(arguments[2]), Integer.parseInt(arguments[3]))
            : () -> survey.compareAll(arguments.length > 2);
    Thread thread = new Thread(null, work, "survey", STACK_BYTES);
    thread.start();
    thread.join();
  }

  private void writeAll(long first, int count) {
    for (long seed = first; seed < first + count; seed++) {
      write(seed);
    }
  }

  /** Writes the program of a seed; gives the name of its file. */
  public String write(long seed) {
    return write(
        seed + ".js",
        seed % SEEDS_PER_LIBRARY == 0
            ? RandomProgram.libraryWithClient(seed)
            : RandomProgram.script(seed));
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

  private void compareAll(boolean eachMask) {
    List<String> names =
        Examiner.programs(directory).stream().filter(name -> name.endsWith(".js")).toList();
    int unsound = 0;
    int failed = 0;
    for (String name : names) {
      try {
        List<String> faults = compare(name, eachMask);
        faults.forEach(System.out::println);
        unsound += faults.size();
      } catch (RuntimeException | AssertionError failure) {
        System.out.println(name + " failed: " + failure);
        failed++;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d programs, %d failed; %d functions ran, %d exact, %d too low%n",
        names.size(),
        failed,
        called,
        exact,
        unsound);
  }

  /**
   * Describes the verdicts of a script that are too low. Of a library with its client, the library
   * alone is analysed, in an open world.
   *
   * @param eachMask whether to try each mask alone as well
   */
  public List<String> compare(String name, boolean eachMask) {
    List<String> shown = run(name);
    Analysis analysis = analyse(name);
    ProgramReport report = examiner.report(analysis);
    List<String> reported = Examiner.classes(report);
    for (int index = 0; index < reported.size(); index++) {
      if (!shown.get(index).equals("unreached")) {
        called++;
        exact += shown.get(index).equals(reported.get(index)) ? 1 : 0;
      }
    }
    List<String> faults = new ArrayList<>(Examiner.tooLow(report, shown));
    for (String mask : eachMask && faults.isEmpty() ? Settings.MASKS : List.<String>of()) {
      ProgramReport alone = examiner.report(examiner.withMasks(analysis, List.of(mask)));
      Examiner.tooLow(alone, shown).forEach(fault -> faults.add(fault + " by " + mask + " alone"));
    }
    return faults;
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

  private Analysis analyse(String name) {
    String text = read(name);
    int client = text.indexOf(RandomProgram.CLIENT);
    if (client < 0) {
      return examiner.extract(name, World.CLOSED, MachineOptions.DEFAULT);
    }
    String library = write(name + ".cjs", text.substring(0, client) + "module.exports = library;");
    return examiner.extract(library, World.OPEN, MachineOptions.DEFAULT);
  }
}
