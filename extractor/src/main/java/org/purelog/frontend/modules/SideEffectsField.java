package org.purelog.frontend.modules;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.source.SourceReader;

/** The field {@code sideEffects}, by which a manifest lets bundlers drop unused modules. */
public final class SideEffectsField {
  private final FileTree tree;
  private final Path directory;

  /** Names manifests relative to a directory. */
  public SideEffectsField(Path directory) {
    this.tree = new FileTree(directory);
    this.directory = directory;
  }

  /** The name of the manifest that says a file has no side effects, if one does. */
  public @Nullable String promiseFor(Path file) {
    Manifest manifest = tree.scopeOf(file);
    return manifest != null && drops(manifest, file)
        ? SourceReader.nameOf(manifest.directory().resolve(Manifest.FILE), directory)
        : null;
  }

  /** The field is false, or a list of the patterns of the files that do have side effects. */
  private static boolean drops(Manifest manifest, Path file) {
    Json field = manifest.field("sideEffects");
    if (field instanceof Json.Elements patterns) {
      Path inside = manifest.directory().relativize(file);
      return patterns.values().stream().noneMatch(pattern -> mayMatch(pattern.string(), inside));
    }
    return field instanceof Json.Scalar scalar && scalar.value() == Constant.Keyword.FALSE;
  }

  /** A pattern without a slash matches in any folder, and two stars also match no folder at all. */
  private static boolean mayMatch(@Nullable String pattern, Path file) {
    if (pattern == null) {
      return true;
    }
    String rooted = pattern.contains("/") ? pattern.replaceFirst("^\\.?/", "") : "**/" + pattern;
    try {
      return FileSystems.getDefault()
          .getPathMatcher("glob:" + rooted.replace("**/", "{**/,}"))
          .matches(file);
    } catch (PatternSyntaxException unreadable) {
      return true;
    }
  }
}
