package org.purelog.source;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Leads from positions in compiled files to those in their sources, by the files' source maps. */
public final class Origins {
  private static final Pattern LINK =
      Pattern.compile(
          "(?m)/[/*][#@] ?sourceMappingURL=([^\\s'\"`*]+)\\s*(?:\\*/)?\\s*(?://.*\\s*)?\\z");

  /** A scheme, and the name of the package that a bundler may put after it. */
  private static final Pattern SCHEME = Pattern.compile("^(?:file://|[a-z][\\w+.-]+://[^/]*/)");

  /** A map, with the directory in which its sources' names start. */
  private record Mapped(SourceFile file, SourceMap map, Path directory) {}

  private final Path workingDirectory;
  private final Map<String, Mapped> maps = new HashMap<>();
  private final Map<List<Object>, String> names = new HashMap<>();
  private final Map<String, Boolean> sources = new TreeMap<>();
  private final List<String> mapFiles = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /**
   * Reads the maps of some files. With no files, every position stays as it is.
   *
   * @throws InputException if the map of a file that is no dependency is bad
   */
  public Origins(List<SourceFile> files, Path workingDirectory) {
    this.workingDirectory = real(workingDirectory);
    for (SourceFile file : files) {
      try {
        find(file);
      } catch (InputException bad) {
        if (!file.dependency()) {
          throw bad;
        }
        diagnostics.add(hint(new Position(file.name(), 0, 0), String.valueOf(bad.getMessage())));
      }
    }
  }

  /** Where a position comes from; itself if its file has no map, or the compiler added the code. */
  public Position of(Position position) {
    Mapped mapped = maps.get(position.file());
    Position found = mapped == null || position.line() == 0 ? null : mapped.map.original(position);
    if (mapped == null || found == null) {
      return position;
    }
    String name =
        names.computeIfAbsent(
            List.of(mapped.file.name(), found.file()), absent -> name(mapped, found.file()));
    return new Position(name, found.line(), found.column());
  }

  /**
   * Where a piece of code ends in the source in which it starts; at its start if that is unknown.
   */
  public Position ofEnd(Position start, Position end) {
    Position first = of(start);
    if (first.equals(start)) {
      return end;
    }
    Position last = of(new Position(end.file(), end.line(), Math.max(1, end.column() - 1)));
    boolean later =
        last.line() > first.line()
            || (last.line() == first.line() && last.column() >= first.column());
    return last.file().equals(first.file()) && later
        ? new Position(last.file(), last.line(), last.column() + 1)
        : first;
  }

  /** The sources to which {@link #of} has led, each with whether it is a dependency's. */
  public Map<String, Boolean> sources() {
    return Collections.unmodifiableMap(sources);
  }

  /** The names of the maps that were read from files of their own. */
  public List<String> mapFiles() {
    return Collections.unmodifiableList(mapFiles);
  }

  public List<Diagnostic> diagnostics() {
    return Collections.unmodifiableList(diagnostics);
  }

  private void find(SourceFile file) {
    Path directory = Objects.requireNonNull(file.path().getParent());
    int last = file.text().lastIndexOf("sourceMappingURL=");
    Matcher link = LINK.matcher(file.text());
    if (last < 0 || !link.find(Math.max(0, last - "//# ".length()))) {
      read(file, Path.of(file.path() + ".map"));
      return;
    }
    String url = link.group(1);
    Position place = new LineMap(file.name(), file.text()).position(link.start(1));
    if (url.startsWith("data:")) {
      SourceMap map = new SourceMap(inline(url, place), offset -> place);
      maps.put(file.name(), new Mapped(file, map, directory));
    } else if (!read(file, resolve(directory, url.replaceFirst("[?#].*", "")))
        && !file.dependency()) {
      diagnostics.add(hint(place, "there is no file for the source map " + url));
    }
  }

  private boolean read(SourceFile file, Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    String name = SourceReader.nameOf(path, workingDirectory);
    String text = SourceReader.read(path, name);
    SourceMap map = new SourceMap(text, offset -> new LineMap(name, text).position(offset));
    maps.put(file.name(), new Mapped(file, map, Objects.requireNonNull(path.getParent())));
    mapFiles.add(name);
    return true;
  }

  private static String inline(String url, Position place) {
    int comma = url.indexOf(',');
    String data = url.substring(comma + 1);
    try {
      return comma >= 0 && url.startsWith(";base64", comma - ";base64".length())
          ? SourceReader.decode(Base64.getDecoder().decode(data), place.toString()).text()
          : unescape(data);
    } catch (IllegalArgumentException broken) {
      throw new InputException(place, "bad source map: this is not valid Base64");
    }
  }

  private String name(Mapped mapped, String spelling) {
    Path path = resolve(mapped.directory, spelling);
    // A bundler's own scheme starts at the root of the project, which is usually just above.
    for (Path root = mapped.directory;
        root != null && spelling.contains("://") && !Files.exists(path);
        root = root.getParent()) {
      path = Files.exists(resolve(root, spelling)) ? resolve(root, spelling) : path;
    }
    String name = SourceReader.nameOf(path, workingDirectory);
    boolean bundled = ("/" + spelling).contains("/node_modules/");
    sources.merge(name, mapped.file.dependency() || bundled, Boolean::logicalAnd);
    return name;
  }

  private static Path resolve(Path directory, String url) {
    String path = unescape(SCHEME.matcher(url).replaceFirst(""));
    try {
      return directory.resolve(path).normalize();
    } catch (InvalidPathException invalid) {
      return directory.resolve(path.replaceAll("[^\\w./-]", "_")).normalize();
    }
  }

  private static String unescape(String url) {
    try {
      return URLDecoder.decode(url.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException plainPercent) {
      return url;
    }
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException unresolved) {
      return path;
    }
  }

  private static Diagnostic hint(Position place, String problem) {
    return new Diagnostic(
        Diagnostic.HINT, place, problem + "; positions are those of the compiled code");
  }
}
