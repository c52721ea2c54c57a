package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.source.SourceReader;

/**
 * The field {@code sideEffects}, by which a manifest lets bundlers drop unused modules. Bundlers
 * differ in how they read it, so a file counts as kept only if all of them keep it.
 */
public final class SideEffectsField {
  private static final String FIELD = "sideEffects";

  /** Some bundlers take these for the syntax of a pattern, and others for part of a name. */
  private static final Pattern DISPUTED = Pattern.compile("[{}\\[\\]()\\\\]|^!");

  private final FileTree tree;
  private final Map<Path, Offers> offers = new HashMap<>();

  /** Names manifests relative to a directory. */
  public SideEffectsField(Path directory) {
    this(new FileTree(directory));
  }

  SideEffectsField(FileTree tree) {
    this.tree = tree;
  }

  /** Whether a manifest lets bundlers drop any file at all. */
  private static boolean isDeclared(Manifest manifest) {
    Json field = manifest.field(FIELD);
    return field instanceof Json.Elements
        || field instanceof Json.Scalar(Constant.Str pattern)
        || (field instanceof Json.Scalar scalar && scalar.value() == Constant.Keyword.FALSE);
  }

  /**
   * The name of a manifest that says a file has no side effects, if one does. A command is run and
   * not imported, so none says that of it.
   */
  public @Nullable String promiseFor(Path file) {
    for (Manifest manifest : manifestsOf(file)) {
      if (isDeclared(manifest) && !keeps(manifest, file) && !offers(manifest).onlyRuns(file)) {
        return tree.nameOf(manifest.directory().resolve(Manifest.FILE));
      }
    }
    return null;
  }

  Offers offers(Manifest manifest) {
    return offers.computeIfAbsent(manifest.directory(), directory -> new Offers(manifest));
  }

  /**
   * Webpack and esbuild read the nearest manifest, and Rollup that of the package which was
   * imported. A manifest with a name starts a package of its own, unless the one above offers files
   * of its folder.
   */
  private List<Manifest> manifestsOf(Path file) {
    List<Manifest> manifests = new ArrayList<>();
    for (Manifest manifest = tree.scopeOf(file);
        manifest != null;
        manifest = tree.scopeOf(manifest.directory())) {
      Manifest inner = manifests.isEmpty() ? null : manifests.getLast();
      if (inner != null
          && inner.string("name") != null
          && !offers(manifest).reachInto(inner.directory())) {
        break;
      }
      manifests.add(manifest);
    }
    return manifests;
  }

  /** The field lists the files that do have side effects. Webpack also takes a single pattern. */
  private static boolean keeps(Manifest manifest, Path file) {
    Json field = manifest.field(FIELD);
    String inside = SourceReader.nameOf(file, manifest.directory());
    for (Json element :
        field instanceof Json.Elements list
            ? list.values()
            : field == null ? List.<Json>of() : List.of(field)) {
      String pattern = element.string();
      if (pattern != null && matches(pattern, inside)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A pattern without a slash matches in any folder. Two stars span folders only where they are a
   * whole part of the path, and the name of a folder does not stand for its files.
   */
  static boolean matches(String pattern, String file) {
    if (DISPUTED.matcher(pattern).find()) {
      return false;
    }
    String rooted = pattern.contains("/") ? pattern.replaceFirst("^\\./", "") : "**/" + pattern;
    StringBuilder regex = new StringBuilder();
    for (String part : rooted.split("/", -1)) {
      if (part.equals("**")) {
        regex.append(".*(?<=^|/)");
        continue;
      }
      for (String piece : part.replaceAll("\\*+", "*").split("(?=[*?])|(?<=[*?])")) {
        regex.append(
            piece.equals("*") ? "[^/]*" : piece.equals("?") ? "[^/]" : Pattern.quote(piece));
      }
      regex.append('/');
    }
    return Pattern.matches(regex.toString(), file + "/");
  }
}
