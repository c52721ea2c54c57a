package org.purelog.frontend.modules;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.SourceReader;

/** Turns the paths that the user named into the files with which the program starts. */
final class Entries {
  /**
   * A file that the program runs.
   *
   * @param ofPackage whether a manifest chose it, so that Node decides its format
   */
  record Entry(Path path, boolean ofPackage) {}

  private static final Set<String> EXTENSIONS =
      Set.of(".js", ".mjs", ".cjs", ".jsx", ".ts", ".tsx", ".mts", ".cts");

  private final FileTree tree;
  private final Monitor monitor;
  private final Map<Path, Entry> entries = new LinkedHashMap<>();

  private Entries(FileTree tree, Monitor monitor) {
    this.tree = tree;
    this.monitor = monitor;
  }

  /** The entries in the order named, each once; those of one directory are sorted by name. */
  static List<Entry> of(List<Path> paths, Path directory, FileTree tree, Monitor monitor) {
    Entries found = new Entries(tree, monitor);
    for (Path path : paths) {
      found.add(FileTree.real(directory.resolve(path)));
    }
    return List.copyOf(found.entries.values());
  }

  private void add(Path path) {
    if (!Files.isDirectory(path)) {
      entries.putIfAbsent(path, new Entry(path, false));
    } else if (!addPackage(path) && addDirectory(path, new HashSet<>()) == 0) {
      throw new InputException(tree.nameOf(path) + ": there is no .js, .mjs or .cjs file here");
    }
  }

  /** A manifest that names no entry, as an application's often does not, makes no package. */
  private boolean addPackage(Path directory) {
    Manifest manifest = tree.manifestIn(directory);
    if (manifest == null) {
      return false;
    }
    Resolution resolution = new Resolver(tree).entryOf(manifest);
    if (resolution instanceof Resolution.File file) {
      entries.put(file.path(), new Entry(file.path(), true));
      return true;
    }
    Json exports = manifest.field("exports");
    String entry =
        exports == null
            ? manifest.string("main")
            : PackageMaps.exported(exports, ".", Resolver.Mode.IMPORT);
    if (entry != null && !entry.isEmpty()) {
      throw new InputException(
          tree.nameOf(directory.resolve(Manifest.FILE))
              + ": its entry "
              + entry
              + (resolution instanceof Resolution.Opaque opaque
                  ? " cannot be opened: " + opaque.reason()
                  : " does not exist; build the package first, or name its source files"));
    }
    return false;
  }

  /** Adds the files below a directory, and counts them. */
  private int addDirectory(Path directory, Set<Path> visited) {
    if (!visited.add(directory)) {
      return 0;
    }
    int count = 0;
    for (Path child : list(directory)) {
      monitor.check();
      String name = FileTree.fileName(child);
      if (Files.isDirectory(child)) {
        Path real = FileTree.real(child);
        // A link to a directory above would bring in files that the user did not name.
        boolean skipped =
            name.equals(FileTree.NODE_MODULES) || name.equals(".git") || directory.startsWith(real);
        count += skipped ? 0 : addDirectory(real, visited);
      } else if (EXTENSIONS.contains(FileTree.extension(child)) && Files.isRegularFile(child)) {
        add(FileTree.real(child));
        count++;
      }
    }
    return count;
  }

  private Collection<Path> list(Path directory) {
    Map<String, Path> children = new TreeMap<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
      for (Path child : stream) {
        children.put(FileTree.fileName(child), child);
      }
    } catch (IOException failure) {
      throw unreadable(directory, failure);
    } catch (DirectoryIteratorException failure) {
      throw unreadable(directory, Objects.requireNonNull(failure.getCause()));
    }
    return children.values();
  }

  private InputException unreadable(Path directory, IOException failure) {
    return new InputException(tree.nameOf(directory) + ": " + SourceReader.describe(failure));
  }
}
