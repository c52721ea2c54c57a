package org.purelog.frontend.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.Conventions;
import org.purelog.frontend.project.PathPatterns;
import org.purelog.source.InputException;

/** The packages of npm's, Yarn's and pnpm's workspaces, installed or not. Any thread may ask. */
final class Workspaces {
  /** Bounds what two stars match, since links can make the tree endless. */
  private static final int DEPTH_LIMIT = 12;

  private final FileTree tree;
  private final Map<Path, Set<Path>> members = new HashMap<>();

  Workspaces(FileTree tree) {
    this.tree = tree;
  }

  /** The package of a name, in the nearest workspace around a directory that has one. */
  synchronized @Nullable Manifest member(String name, Path directory) {
    for (Path root = directory; root != null; root = root.getParent()) {
      for (Path member : membersOf(root)) {
        Manifest manifest = tree.manifestIn(member);
        if (manifest != null && name.equals(manifest.string("name"))) {
          return manifest;
        }
      }
    }
    return null;
  }

  synchronized boolean isMember(Path directory) {
    for (Path root = directory.getParent(); root != null; root = root.getParent()) {
      if (membersOf(root).contains(directory)) {
        return true;
      }
    }
    return false;
  }

  synchronized boolean isRoot(Path directory) {
    return !membersOf(directory).isEmpty();
  }

  private Set<Path> membersOf(Path root) {
    Set<Path> known = members.get(root);
    if (known == null) {
      known = new TreeSet<>();
      Set<Path> withheld = new TreeSet<>();
      for (String line : Conventions.isInstalled(root) ? List.<String>of() : patterns(root)) {
        boolean negated = line.startsWith("!");
        for (String pattern : PathPatterns.alternatives(line.substring(negated ? 1 : 0))) {
          try {
            expand(root, List.of(pattern.split("/")), 0, negated ? withheld : known);
          } catch (IllegalArgumentException invalid) {
            throw new InputException(
                tree.nameOf(root) + ": '" + line + "' is no pattern of workspaces");
          }
        }
      }
      known.removeAll(withheld);
      members.put(root, known);
    }
    return known;
  }

  private List<String> patterns(Path root) {
    Path pnpm = root.resolve("pnpm-workspace.yaml");
    if (Files.isRegularFile(pnpm)) {
      return PnpmWorkspace.patterns(pnpm, tree.nameOf(pnpm));
    }
    Manifest manifest = tree.manifestIn(root);
    Json field = manifest == null ? null : manifest.field("workspaces");
    field = field instanceof Json.Members yarn ? yarn.values().get("packages") : field;
    List<String> patterns = new ArrayList<>();
    for (Json pattern : field instanceof Json.Elements list ? list.values() : List.<Json>of()) {
      String text = pattern.string();
      if (text != null) {
        patterns.add(text);
      }
    }
    return patterns;
  }

  private void expand(Path directory, List<String> segments, int depth, Set<Path> found) {
    if (segments.isEmpty()) {
      if (Files.isRegularFile(directory.resolve(Manifest.FILE))) {
        found.add(FileTree.real(directory));
      }
      return;
    }
    String segment = segments.getFirst();
    List<String> rest = segments.subList(1, segments.size());
    boolean deep = segment.equals("**");
    boolean literal = !segment.contains("*") && !segment.contains("?") && !segment.contains("[");
    if (deep || literal) {
      expand(deep ? directory : directory.resolve(segment), rest, depth, found);
    }
    if (!literal && depth < DEPTH_LIMIT) {
      PathMatcher matcher = directory.getFileSystem().getPathMatcher("glob:" + segment);
      for (Path child : FileTree.childrenOrNone(directory)) {
        String name = FileTree.fileName(child);
        if (!name.startsWith(".")
            && !Conventions.isForeignFolder(name)
            && matcher.matches(child.getFileName())
            && Files.isDirectory(child)) {
          expand(child, deep ? segments : rest, depth + 1, found);
        }
      }
    }
  }
}
