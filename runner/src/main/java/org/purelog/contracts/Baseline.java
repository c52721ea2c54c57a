package org.purelog.contracts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.purelog.contracts.BaselineFile.Entry;
import org.purelog.frontend.project.FileSource;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.LineMap;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;

/**
 * The findings that a team has accepted for now. An entry holds no line number, so code may move.
 */
public final class Baseline {
  /**
   * What a baseline made of a check.
   *
   * @param accepted the findings that it has, and that therefore do not fail
   * @param stale its entries for which there is no finding any more
   */
  public record Outcome(List<Finding> accepted, List<Diagnostic> stale) {
    static final Outcome NONE = new Outcome(List.of(), List.of());
  }

  private record Source(String text, LineMap lines) {}

  private static final int CODE_LENGTH = 80;

  /**
   * An entry survives a change of its code or of its message, but not of both. The closest matches
   * are made first, so that of two like findings the new one is reported.
   */
  private static final List<BiPredicate<Entry, Entry>> MATCHES =
      List.of(
          (old, found) -> old.code().equals(found.code()) && old.message().equals(found.message()),
          (old, found) -> old.code().equals(found.code()) && !old.code().isEmpty(),
          (old, found) -> old.message().equals(found.message()));

  private final BaselineFile file;
  private final Path directory;
  private final Path home;
  private final FileSource texts;
  private final Map<String, Source> sources = new HashMap<>();

  private Baseline(Path path, Path directory, FileSource texts) {
    this.texts = texts;
    Path absolute = directory.resolve(path).normalize();
    this.file = new BaselineFile(absolute, SourceReader.nameOf(absolute, directory));
    this.directory = directory;
    this.home = Objects.requireNonNullElse(absolute.getParent(), absolute);
  }

  /**
   * Reads the baseline at a path, for findings whose files are named from a working directory.
   *
   * @throws InputException if the file is malformed, or is missing and required
   */
  public static Baseline read(Path path, Path directory, boolean required) {
    return read(path, directory, required, FileSource.DISK);
  }

  /** As {@link #read(Path, Path, boolean)}, for findings in the texts that a source gave. */
  public static Baseline read(Path path, Path directory, boolean required, FileSource texts) {
    Baseline baseline = new Baseline(path, directory, texts);
    baseline.file.load(required);
    return baseline;
  }

  /** The check, without the findings that the baseline has. */
  public Check applyTo(Check check) {
    Map<List<String>, List<Entry>> unused = new LinkedHashMap<>();
    Set<String> checked = checkedFiles(check);
    for (Entry entry : file.entries()) {
      if (isJudged(entry, checked)) {
        unused.computeIfAbsent(entry.subject(), subject -> new ArrayList<>()).add(entry);
      }
    }
    List<Finding> fresh = new ArrayList<>(check.findings());
    List<Finding> accepted = new ArrayList<>();
    for (BiPredicate<Entry, Entry> match : MATCHES) {
      List<Finding> unmatched = new ArrayList<>();
      for (Finding finding : fresh) {
        boolean known = finding.fails(true) && take(unused, entry(finding), match);
        (known ? accepted : unmatched).add(finding);
      }
      fresh = unmatched;
    }
    accepted.sort(FindingReader.SOURCE_ORDER);
    List<Diagnostic> stale =
        unused.values().stream().flatMap(List::stream).map(this::stale).toList();
    return new Check(
        check.promises(),
        fresh,
        check.diagnostics(),
        check.files(),
        check.strict(),
        new Outcome(accepted, stale));
  }

  /**
   * Makes the file hold the findings of a check. The entries of files that the check did not look
   * at stay.
   *
   * @return a line that says what was written
   */
  public String update(Check check) {
    Set<String> checked = checkedFiles(check);
    List<Entry> entries = new ArrayList<>(file.entries());
    entries.removeIf(entry -> isJudged(entry, checked));
    check.findings().stream().filter(it -> it.fails(true)).map(this::entry).forEach(entries::add);
    return file.store(entries);
  }

  /** What was only unproved does not excuse a violation. */
  private static boolean take(
      Map<List<String>, List<Entry>> unused, Entry found, BiPredicate<Entry, Entry> match) {
    for (Iterator<Entry> entries = unused.getOrDefault(found.subject(), List.of()).iterator();
        entries.hasNext(); ) {
      Entry old = entries.next();
      if (old.level().compareTo(found.level()) <= 0 && match.test(old, found)) {
        entries.remove();
        return true;
      }
    }
    return false;
  }

  private Set<String> checkedFiles(Check check) {
    return check.files().stream().map(this::fromHome).collect(Collectors.toSet());
  }

  private boolean isJudged(Entry entry, Set<String> checked) {
    return checked.contains(entry.file()) || !Files.exists(home.resolve(entry.file()));
  }

  private String fromHome(String name) {
    return SourceReader.nameOf(directory.resolve(name).normalize(), home);
  }

  private Entry entry(Finding finding) {
    return new Entry(
        fromHome(finding.position().file()),
        finding.promise().written,
        finding.name(),
        finding.level(),
        finding.message(),
        code(finding.position()));
  }

  private Diagnostic stale(Entry entry) {
    String name = SourceReader.nameOf(home.resolve(entry.file()).normalize(), directory);
    return new Diagnostic("stale", new Position(name, 0, 0), entry.message());
  }

  /** The text from a position to the end of its line, with white space made alike. */
  private String code(Position position) {
    Source source = sources.computeIfAbsent(position.file(), this::read);
    if (position.line() < 1 || position.line() > source.lines().line(source.text().length())) {
      return "";
    }
    int start = Math.min(source.lines().offset(position), source.text().length());
    String rest =
        source.text().substring(start, Math.min(start + CODE_LENGTH, source.text().length()));
    return rest.lines().findFirst().orElse("").strip().replaceAll("\\s+", " ");
  }

  /** Stored facts may outlive their sources, and then the message alone tells findings apart. */
  private Source read(String name) {
    Path path = directory.resolve(name);
    String text = Files.isRegularFile(path) ? texts.decode(path, name).text() : "";
    return new Source(text, new LineMap(name, text));
  }
}
