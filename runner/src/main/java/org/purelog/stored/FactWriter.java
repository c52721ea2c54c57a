package org.purelog.stored;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.purelog.facts.Relation;
import org.purelog.facts.RelationFiles;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.SourceReader;

/** Writes a directory of facts beside its place, and moves it there only when it is whole. */
public final class FactWriter {
  /**
   * What goes into a directory; see {@link FactManifest}.
   *
   * @param schema the declarations of the facts, as Datalog
   */
  public record Content(
      String version,
      Map<String, String> options,
      Map<String, String> sources,
      String rules,
      String schema,
      Collection<Relation> facts,
      Collection<Relation> results) {}

  private final String name;
  private final Path workingDirectory;
  private final Path target;

  /** Held while the old directory is out and the new one not yet in. */
  private final Object swap = new Object();

  /** Refuses at once a place that must not be written. */
  public FactWriter(Path path, Path workingDirectory) {
    this.name = SourceReader.nameOf(path, workingDirectory);
    try {
      this.workingDirectory = workingDirectory.toRealPath();
      this.target = real(workingDirectory.resolve(path).normalize());
      requireReplaceable();
    } catch (IOException failure) {
      throw unwritable(name, failure);
    }
  }

  /** The hash of each file, by its name. */
  public static Map<String, String> hash(Collection<String> files, Path workingDirectory) {
    Map<String, String> hashes = new TreeMap<>();
    for (String file : files) {
      try {
        hashes.put(file, Hashes.sha256(workingDirectory.resolve(file)));
      } catch (IOException failure) {
        throw new InputException(file + ": " + SourceReader.describe(failure));
      }
    }
    return hashes;
  }

  /** Writes the directory, in place of any that Purelog wrote there before. */
  public void write(Content content, Monitor monitor) {
    try {
      Path parent = Files.createDirectories(target.resolveSibling("."));
      Path scratch = Files.createTempDirectory(parent, ".purelog-");
      Thread cleaner = new Thread(() -> discard(scratch));
      Runtime.getRuntime().addShutdownHook(cleaner);
      try {
        Path fresh = Files.createDirectory(scratch.resolve("new"));
        fill(fresh, content, monitor);
        monitor.check();
        replace(fresh, scratch.resolve("old"));
      } finally {
        discard(scratch);
        Runtime.getRuntime().removeShutdownHook(cleaner);
      }
    } catch (IOException failure) {
      throw unwritable(name, failure);
    }
  }

  private void fill(Path directory, Content content, Monitor monitor) throws IOException {
    Files.writeString(directory.resolve(FactDirectory.SCHEMA), content.schema());
    Path results = Files.createDirectory(directory.resolve(FactDirectory.RESULTS));
    FactManifest manifest =
        new FactManifest(
            content.version(),
            SourceReader.nameOf(workingDirectory, target),
            content.options(),
            content.sources(),
            content.rules(),
            writeAll(content.facts(), directory, monitor),
            writeAll(content.results(), results, monitor));
    try (OutputStream out = Files.newOutputStream(directory.resolve(FactManifest.FILE))) {
      ManifestJson.write(manifest, out);
    }
  }

  private static List<FactManifest.Entry> writeAll(
      Collection<Relation> relations, Path directory, Monitor monitor) throws IOException {
    Map<String, FactManifest.Entry> entries = new TreeMap<>();
    for (Relation relation : relations) {
      monitor.check();
      Path file = directory.resolve(relation.name() + RelationFiles.SUFFIX);
      RelationFiles.write(relation, file);
      entries.put(
          relation.name(),
          new FactManifest.Entry(
              relation.name(),
              relation.columns(),
              relation.size(),
              Files.size(file),
              Hashes.crc32(file)));
    }
    return new ArrayList<>(entries.values());
  }

  private void replace(Path fresh, Path aside) throws IOException {
    synchronized (swap) {
      requireReplaceable();
      boolean existed = Files.exists(target);
      if (existed) {
        Files.move(target, aside, StandardCopyOption.ATOMIC_MOVE);
      }
      try {
        Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException failure) {
        if (existed) {
          Files.move(aside, target, StandardCopyOption.ATOMIC_MOVE);
        }
        throw failure;
      }
    }
  }

  private void requireReplaceable() throws IOException {
    if (workingDirectory.startsWith(target)) {
      throw refusal("this holds the working directory");
    } else if (Files.isDirectory(target)) {
      boolean ours = Files.isRegularFile(target.resolve(FactManifest.FILE));
      for (Path entry : entries(target)) {
        if (!ours) {
          throw refusal(
              "Purelog did not write this directory (it has no " + FactManifest.FILE + ")");
        }
        requireOurs(entry);
      }
    } else if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw refusal("this is a file");
    }
  }

  private void requireOurs(Path entry) throws IOException {
    String file = SourceReader.nameOf(entry, target);
    if (file.equals(FactDirectory.RESULTS) && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
      for (Path result : entries(entry)) {
        requireOurs(result);
      }
    } else if (!Files.isRegularFile(entry)
        || !(file.endsWith(RelationFiles.SUFFIX)
            || file.equals(FactManifest.FILE)
            || file.equals(FactDirectory.SCHEMA))) {
      throw refusal("it holds " + file + ", which Purelog did not write");
    }
  }

  private void discard(Path scratch) {
    synchronized (swap) {
      try {
        delete(scratch);
      } catch (IOException leftBehind) {
        // The facts are right either way, and a failure here must not hide an earlier one.
      }
    }
  }

  private static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      for (Path entry : entries(path)) {
        delete(entry);
      }
    }
    Files.deleteIfExists(path);
  }

  private static List<Path> entries(Path directory) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
      stream.forEach(entries::add);
    }
    entries.sort(null);
    return entries;
  }

  /** The path without links, of which the last parts need not exist. */
  private static Path real(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path)
        ? path.toRealPath()
        : real(parent).resolve(path.getFileName());
  }

  private InputException refusal(String why) {
    return new InputException(name + ": not overwritten: " + why + "; name a new directory");
  }

  /** The failure for a place that cannot be written. */
  public static InputException unwritable(String name, IOException failure) {
    return new InputException(
        name
            + ": cannot be written: "
            + SourceReader.describe(failure).replace("cannot be read: ", ""));
  }
}
