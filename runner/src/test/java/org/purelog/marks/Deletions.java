package org.purelog.marks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.purelog.cli.Cli;

/**
 * Tests bundlers' marks on random programs. Node runs each program with and without the calls of a
 * mark, and the two runs must not differ if Purelog vouches for that mark.
 */
public final class Deletions {
  /** The three ways in which Purelog vouches for a mark. */
  enum Voucher {
    CHECK("check"),
    ANNOTATE("annotate --bundler"),
    MODULAR("annotate --bundler --modular");

    final String command;

    Voucher(String command) {
      this.command = command;
    }

    static Voucher of(long seed) {
      return seed % 5 < 3 ? CHECK : seed % 5 == 3 ? ANNOTATE : MODULAR;
    }
  }

  /** Counts of marks: those whose deletion shows, the others, and how many of those are proved. */
  record Tally(int harmful, int harmless, int proved) {
    Tally plus(Tally other) {
      return new Tally(harmful + other.harmful, harmless + other.harmless, proved + other.proved);
    }
  }

  private static final String SCRIPT = "deletions.cjs";
  private static final int BATCH = 250;
  private static final Pattern DOUBTED =
      Pattern.compile("(?m)^\\d+\\.cjs:(\\d+):\\d+: (?:violation|could not prove)");
  private static final Pattern MARKED =
      Pattern.compile("__NO_SIDE_EFFECTS__\\*/\\s+(?:async )?(?:function|const) (f\\d+)");

  final List<String> falseMarks = new ArrayList<>();
  final Map<Voucher, Tally> tallies = new TreeMap<>();
  private final Path directory;

  Deletions(Path directory) {
    this.directory = directory;
  }

  /** Takes a directory for the programs, the first seed and the last. Exits 1 on a false mark. */
  public static void main(String[] words) throws IOException, InterruptedException {
    Deletions deletions = new Deletions(Files.createDirectories(Path.of(words[0])));
    long last = Long.parseLong(words[2]);
    for (long first = Long.parseLong(words[1]); first <= last; first += BATCH) {
      long end = Math.min(last, first + BATCH - 1);
      deletions.examine(first, end);
      System.out.println(
          "up to " + end + ": " + deletions.tallies + ", false: " + deletions.falseMarks);
    }
    System.exit(deletions.falseMarks.isEmpty() ? 0 : 1);
  }

  /** Examines the programs of some seeds, with one process of Node. */
  void examine(long first, long last) throws IOException, InterruptedException {
    Map<Long, Predicate<String>> proofs = new HashMap<>();
    List<String> command = new ArrayList<>(List.of("node", SCRIPT));
    // Programs that need the same rules go together, so that those are read once.
    for (long seed :
        LongStream.rangeClosed(first, last)
            .boxed()
            .sorted(Comparator.comparing(Voucher::of))
            .toList()) {
      Voucher voucher = Voucher.of(seed);
      MarkedProgram program =
          voucher == Voucher.CHECK
              ? MarkedProgram.withMarkedCalls(seed)
              : MarkedProgram.withClient(seed);
      Cli.write(directory, seed + ".cjs", program.analysed());
      Cli.write(directory, seed + ".run", program.runnable());
      command.add(seed + ".run");
      proofs.put(seed, proofs(voucher, seed + ".cjs"));
    }
    for (String line : node(command)) {
      String[] words = line.split("[ .]");
      long seed = Long.parseLong(words[0]);
      boolean proved = Objects.requireNonNull(proofs.get(seed)).test(words[2]);
      boolean harmful = words[3].equals("differs");
      if (proved && harmful) {
        falseMarks.add(
            Voucher.of(seed).command + " " + seed + ".cjs: mark " + words[2] + " is false");
      }
      Tally tally = harmful ? new Tally(1, 0, 0) : new Tally(0, 1, proved ? 1 : 0);
      tallies.merge(Voucher.of(seed), tally, Tally::plus);
    }
  }

  /** Tells of each mark of a file whether Purelog vouches for it. */
  private Predicate<String> proofs(Voucher voucher, String file) throws IOException {
    String write = voucher == Voucher.CHECK ? "" : " --write";
    Cli run =
        Cli.run(directory, (voucher.command + write + " --engine=embedded " + file).split(" "));
    if (run.exit() > 1) {
      throw new AssertionError(file + ": " + run.err());
    }
    return voucher == Voucher.CHECK
        ? Predicate.not(matches(DOUBTED, run.out())::contains)
        : matches(MARKED, Files.readString(directory.resolve(file)))::contains;
  }

  private static Set<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(it -> it.group(1)).collect(Collectors.toSet());
  }

  private List<String> node(List<String> command) throws IOException, InterruptedException {
    try (InputStream script = Objects.requireNonNull(getClass().getResourceAsStream(SCRIPT))) {
      Files.copy(script, directory.resolve(SCRIPT), StandardCopyOption.REPLACE_EXISTING);
    }
    Process node =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true).start();
    String output = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (node.waitFor() != 0) {
      throw new AssertionError("Node failed: " + output);
    }
    return output.lines().toList();
  }
}
