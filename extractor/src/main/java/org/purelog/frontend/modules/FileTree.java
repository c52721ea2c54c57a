package org.purelog.frontend.modules;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.Conventions;
import org.purelog.source.SourceReader;

/** The file system as resolution sees it. Each answer is found once; any thread may ask. */
final class FileTree {
  static final String NODE_MODULES = Conventions.NODE_MODULES;

  private final Path workingDirectory;
  private final Map<Path, Optional<Manifest>> manifests = new ConcurrentHashMap<>();
  private final Map<Path, Optional<Path>> files = new ConcurrentHashMap<>();
  private final TsConfigs tsConfigs = new TsConfigs(this);
  private final Workspaces workspaces = new Workspaces(this);

  FileTree(Path workingDirectory) {
    this.workingDirectory = real(workingDirectory);
  }

  /** A path without symbolic links, or as it is if they lead nowhere. */
  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException unresolved) {
      return path.toAbsolutePath().normalize();
    }
  }

  static String fileName(Path path) {
    Path name = path.getFileName();
    return name == null ? "" : name.toString();
  }

  /** The extension with its dot, or the empty string. */
  static String extension(Path path) {
    String name = fileName(path);
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : name.substring(dot);
  }

  /** What a directory holds, in order of name. */
  static List<Path> children(Path directory) throws IOException {
    Map<String, Path> children = new TreeMap<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
      for (Path child : stream) {
        children.put(fileName(child), child);
      }
    } catch (DirectoryIteratorException failure) {
      throw Objects.requireNonNull(failure.getCause());
    }
    return List.copyOf(children.values());
  }

  /** As {@link #children}, for a search that may well look where there is no directory. */
  static List<Path> childrenOrNone(Path directory) {
    try {
      return children(directory);
    } catch (IOException absent) {
      return List.of();
    }
  }

  TsConfigs tsConfigs() {
    return tsConfigs;
  }

  Workspaces workspaces() {
    return workspaces;
  }

  /** What reports call a file. */
  String nameOf(Path path) {
    return SourceReader.nameOf(path, workingDirectory);
  }

  /** The real path of a regular file, or null: a dangling link or a loop of links is no file. */
  @Nullable Path file(Path path) {
    Optional<Path> known = files.get(path);
    if (known == null) {
      known = Files.isRegularFile(path) ? Optional.of(real(path)) : Optional.empty();
      files.put(path, known);
    }
    return known.orElse(null);
  }

  /**
   * The manifest in a directory, if any.
   *
   * @throws InputException if it is not JSON
   */
  @Nullable Manifest manifestIn(Path directory) {
    Optional<Manifest> known = manifests.get(directory);
    if (known == null) {
      known = Optional.ofNullable(readManifest(directory));
      manifests.put(directory, known);
    }
    return known.orElse(null);
  }

  /** The manifest of the package of a name, in the nearest {@code node_modules} that has one. */
  @Nullable Manifest installedPackage(String name, Path directory) {
    Manifest manifest = null;
    for (Path at = directory; at != null && manifest == null; at = at.getParent()) {
      manifest = manifestIn(at.resolve(NODE_MODULES).resolve(name));
    }
    return manifest;
  }

  /** The manifest that governs a file: the nearest, within its {@code node_modules} entry. */
  @Nullable Manifest scopeOf(Path file) {
    Path directory = file.getParent();
    while (directory != null && !fileName(directory).equals(NODE_MODULES)) {
      Manifest manifest = manifestIn(directory);
      if (manifest != null) {
        return manifest;
      }
      directory = directory.getParent();
    }
    return null;
  }

  /**
   * The directory of the package that a file belongs to, or the root if there is none. A manifest
   * without a name only sets the format of a folder, and makes no package.
   */
  Path packageOf(Path file) {
    Path directory = Objects.requireNonNull(file.getParent());
    for (Path parent = directory.getParent(); parent != null; parent = parent.getParent()) {
      Manifest manifest = manifestIn(directory);
      if (fileName(directory).equals(NODE_MODULES)
          || isInstallFolder(parent)
          || (manifest != null
              && manifest.string("name") != null
              && !Conventions.isInstalled(directory))) {
        return directory;
      }
      directory = parent;
    }
    return directory;
  }

  private static boolean isInstallFolder(Path directory) {
    Path parent = directory.getParent();
    return fileName(directory).equals(NODE_MODULES)
        || (fileName(directory).startsWith("@")
            && parent != null
            && fileName(parent).equals(NODE_MODULES));
  }

  /** A stray byte in, say, the author's name must not garble the paths of a file in UTF-8. */
  static String settingsText(Path path, String name) {
    SourceReader.Decoded decoded = SourceReader.decode(path, name);
    if (!decoded.guessed()) {
      return decoded.text();
    }
    String lossy = new String(decoded.encode(decoded.text()), StandardCharsets.UTF_8);
    return lossy.chars().anyMatch(unit -> unit >= 0x80 && unit != 0xFFFD) ? lossy : decoded.text();
  }

  private @Nullable Manifest readManifest(Path directory) {
    Path path = directory.resolve(Manifest.FILE);
    if (!Files.isRegularFile(path)) {
      return null;
    }
    String name = nameOf(path);
    Json json = JsonReader.read(settingsText(path, name), name);
    return new Manifest(
        directory, json instanceof Json.Members members ? members.values() : Map.of());
  }
}
