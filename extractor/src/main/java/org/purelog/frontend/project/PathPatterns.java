package org.purelog.frontend.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.errors.InvalidPatternException;
import org.eclipse.jgit.ignore.IMatcher;
import org.purelog.source.InputException;
import org.purelog.source.SourceReader;

/** Patterns as {@code .gitignore} spells them, which hold below one directory. */
public final class PathPatterns {
  /** What the last pattern that matches says of a path. */
  enum Match {
    YES,
    NO,
    UNDECIDED
  }

  private record Rule(IMatcher matcher, boolean negated) {}

  private static final int ALTERNATIVES_LIMIT = 1_000;

  private final Path base;
  private final List<Rule> rules = new ArrayList<>();

  private PathPatterns(Path base) {
    this.base = base;
  }

  /** The patterns of a file of git's. As in git, a line that is no pattern matches nothing. */
  static PathPatterns ofGit(Path base, String text) {
    PathPatterns patterns = new PathPatterns(base);
    for (String line : SourceReader.withUnixLineEnds(text).split("\n")) {
      if (!line.startsWith("#")) {
        patterns.add(line.endsWith("\\ ") ? line : line.stripTrailing());
      }
    }
    return patterns;
  }

  /** The patterns of an option, which may also have braces, or be paths from the root or a dot. */
  public static PathPatterns ofOption(Path base, List<String> lines) {
    PathPatterns patterns = new PathPatterns(base);
    for (String line : lines) {
      String sign = line.startsWith("!") ? "!" : "";
      for (String pattern : alternatives(line.substring(sign.length()))) {
        String anchored = pattern.equals(".") ? "*" : pattern;
        if (pattern.startsWith("./") || pattern.startsWith(base + "/")) {
          anchored = pattern.substring(pattern.startsWith("./") ? 1 : base.toString().length());
        }
        if (!patterns.add(sign + anchored)) {
          throw new InputException("'" + line + "' is no pattern of paths");
        }
      }
    }
    return patterns;
  }

  /** The patterns for which one with braces stands: {@code *.js} and {@code *.ts} for a pair. */
  public static List<String> alternatives(String pattern) {
    List<String> done = new ArrayList<>();
    List<String> pending = new ArrayList<>(List.of(pattern));
    while (!pending.isEmpty()) {
      String next = pending.removeFirst();
      int close = next.indexOf('}');
      int open = next.lastIndexOf('{', close);
      if (open < 0) {
        done.add(next);
      } else if (pending.size() > ALTERNATIVES_LIMIT) {
        throw new InputException("'" + pattern + "' has too many alternatives");
      } else {
        for (String choice : next.substring(open + 1, close).split(",", -1)) {
          pending.add(next.substring(0, open) + choice + next.substring(close + 1));
        }
      }
    }
    return done;
  }

  /** Whether the patterns match a file, or a folder that it is in. */
  public boolean covers(Path file) {
    for (Path at = file; at != null; at = at.getParent()) {
      Match match = match(at, at != file);
      if (match != Match.UNDECIDED) {
        return match == Match.YES;
      }
    }
    return false;
  }

  /** Judges the path itself; what holds for the folders above it is the caller's to ask. */
  Match match(Path path, boolean directory) {
    if (path.startsWith(base) && !path.equals(base)) {
      String name = SourceReader.nameOf(path, base);
      for (Rule rule : rules.reversed()) {
        if (rule.matcher().matches(name, directory, true)) {
          return rule.negated() ? Match.NO : Match.YES;
        }
      }
    }
    return Match.UNDECIDED;
  }

  private boolean add(String line) {
    boolean negated = line.startsWith("!");
    boolean escaped = line.startsWith("\\!") || line.startsWith("\\#");
    String pattern = line.substring(negated || escaped ? 1 : 0);
    boolean directory = pattern.endsWith("/");
    pattern = directory ? pattern.substring(0, pattern.length() - 1) : pattern;
    if (pattern.isBlank() || pattern.equals("/")) {
      return false;
    }
    try {
      return rules.add(new Rule(IMatcher.createPathMatcher(pattern, directory), negated));
    } catch (InvalidPatternException invalid) {
      return false;
    }
  }
}
