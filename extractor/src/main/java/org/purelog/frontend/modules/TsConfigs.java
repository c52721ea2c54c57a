package org.purelog.frontend.modules;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.Conventions;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;

/** Finds and reads the configuration that TypeScript would use for a file. Any thread may ask. */
final class TsConfigs {
  static final String FILE = "tsconfig.json";

  private final FileTree tree;
  private final Map<Path, TsConfig> files = new HashMap<>();
  private final Map<Path, TsConfig> nearest = new HashMap<>();
  private final Set<Path> reading = new HashSet<>();
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  TsConfigs(FileTree tree) {
    this.tree = tree;
  }

  /**
   * The nearest configuration, or the project that it refers to for this file. An installed package
   * has none, for what it ships of its own build is seldom complete.
   *
   * @throws InputException if a configuration is not valid
   */
  synchronized TsConfig of(Path file) {
    TsConfig config = above(Objects.requireNonNull(file.getParent()));
    if (!config.references().isEmpty() && !config.covers(file)) {
      for (Path reference : config.references()) {
        if (read(reference).covers(file)) {
          return read(reference);
        }
      }
    }
    return config;
  }

  /** The configuration in a file, which need not exist. */
  synchronized TsConfig read(Path path) {
    TsConfig known = files.get(path);
    if (known == null) {
      reading.add(path);
      try {
        known = Files.isRegularFile(path) ? parse(path) : TsConfig.NONE;
      } finally {
        reading.remove(path);
      }
      files.put(path, known);
    }
    return known;
  }

  /** The reports of what the configurations extend but could not be found. */
  synchronized List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  private TsConfig above(@Nullable Path directory) {
    if (directory == null) {
      return TsConfig.NONE;
    }
    TsConfig known = nearest.get(directory);
    if (known == null) {
      known = TsConfig.NONE;
      if (!Conventions.isInstalled(directory)) {
        known = read(directory.resolve(FILE));
        known = known != TsConfig.NONE ? known : read(directory.resolve("jsconfig.json"));
        known = known != TsConfig.NONE ? known : above(directory.getParent());
      }
      nearest.put(directory, known);
    }
    return known;
  }

  private TsConfig parse(Path path) {
    Path directory = Objects.requireNonNull(path.getParent());
    JsonFile file = JsonFile.read(path, tree.nameOf(path));
    Map<String, Json> top = file.members(file.root(), "the file");
    Map<String, TsConfig.Setting> settings = new HashMap<>();
    for (Json base : listed(top.get("extends"))) {
      settings.putAll(extended(base, file, directory).settings());
    }
    Json options = top.get("compilerOptions");
    Map<String, Json> own = new HashMap<>();
    if (options != null && !options.isNull()) {
      own.putAll(file.members(options, "compilerOptions"));
    }
    for (String name : List.of("files", "include")) {
      if (top.containsKey(name)) {
        own.put(name, top.get(name));
      }
    }
    for (Map.Entry<String, Json> setting : own.entrySet()) {
      if (setting.getValue().isNull()) {
        settings.remove(setting.getKey());
      } else {
        settings.put(setting.getKey(), new TsConfig.Setting(setting.getValue(), file, directory));
      }
    }
    List<Path> references = new ArrayList<>();
    for (Json reference : listed(top.get("references"))) {
      Json target = file.members(reference, "a reference").get("path");
      Path found = target == null ? null : asFile(directory, file.string(target, "path"));
      if (found != null) {
        references.add(found);
      }
    }
    TsConfig config = new TsConfig(directory, settings, references);
    config.validate();
    return config;
  }

  private static List<Json> listed(@Nullable Json value) {
    if (value == null || value.isNull()) {
      return List.of();
    }
    return value instanceof Json.Elements list ? list.values() : List.of(value);
  }

  /**
   * A missing file is a fault, unless installing or a tool (as in {@code ./.nuxt}) would make it.
   */
  private TsConfig extended(Json base, JsonFile file, Path directory) {
    String name = file.string(base, "extends").replace('\\', '/');
    boolean local = Specifiers.isPath(name);
    Path path = local ? asFile(directory, name) : inPackage(name, directory);
    if (path == null) {
      diagnostics.add(
          new Diagnostic(
              local && !name.contains(Conventions.NODE_MODULES) && !name.matches("(.*/)?\\.\\w.*")
                  ? Diagnostic.UNREADABLE
                  : Diagnostic.SKIPPED,
              file.position(base),
              "cannot find " + name + ", which this extends, so its options are left out"));
      return TsConfig.NONE;
    } else if (reading.contains(path)) {
      throw new InputException(file.position(base), "extends goes in a circle through " + name);
    }
    return read(path);
  }

  private @Nullable Path inPackage(String specifier, Path directory) {
    String name = Specifiers.packageName(specifier);
    Manifest manifest = null;
    for (Path at = directory; at != null && manifest == null; at = at.getParent()) {
      Path found = asFile(at.resolve(Conventions.NODE_MODULES), specifier);
      if (found != null) {
        return found;
      }
      manifest = tree.manifestIn(at.resolve(Conventions.NODE_MODULES).resolve(name));
    }
    manifest = manifest != null ? manifest : tree.workspaces().member(name, directory);
    if (manifest == null) {
      return null;
    }
    String subpath = "." + specifier.substring(name.length());
    Json exports = manifest.field("exports");
    String target = subpath.equals(".") ? manifest.string("tsconfig") : null;
    if (target == null && exports != null) {
      target =
          PackageMaps.exported(exports, subpath, Set.of("default", "types", "require", "node"));
    }
    return asFile(
        manifest.directory(), target != null && target.endsWith(".json") ? target : subpath);
  }

  private @Nullable Path asFile(Path directory, String name) {
    try {
      for (String spelling : List.of(name, name + ".json", name + "/" + FILE)) {
        Path file = tree.file(directory.resolve(spelling).normalize());
        if (file != null) {
          return file;
        }
      }
      return null;
    } catch (InvalidPathException invalid) {
      return null;
    }
  }
}
