package org.purelog.stored;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.facts.Column;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.facts.RelationFiles;
import org.purelog.source.InputException;
import org.purelog.source.SourceReader;

/** A directory of facts, open for reading. A relation is read only when it is first used. */
public final class FactDirectory {
  /** The declarations of the relations beside it. */
  static final String SCHEMA = "schema.dl";

  /** The folder of the relations that the rules derived. */
  static final String RESULTS = "results";

  private final Path directory;
  private final String name;
  private final Path workingDirectory;
  private final FactManifest manifest;

  /** Each source's name then, and its name from the present working directory. */
  private final Map<String, String> renamed = new HashMap<>();

  private final Map<String, String> sources = new LinkedHashMap<>();

  /** Opens a directory, and checks that no file is missing or of the wrong size. */
  public FactDirectory(Path path, Path workingDirectory) {
    this.name = SourceReader.nameOf(path, workingDirectory);
    this.workingDirectory = workingDirectory;
    this.directory = workingDirectory.resolve(path);
    try {
      if (!Files.exists(directory.resolve(FactManifest.FILE))) {
        throw damaged(FactManifest.FILE + " is missing");
      }
      String text =
          SourceReader.read(directory.resolve(FactManifest.FILE), name + "/" + FactManifest.FILE);
      this.manifest = ManifestJson.read(text, name);
      Path base = directory.toRealPath().resolve(manifest.directory()).normalize();
      Path here = workingDirectory.toRealPath();
      for (Map.Entry<String, String> source : manifest.sources().entrySet()) {
        String now = SourceReader.nameOf(base.resolve(source.getKey()), here);
        sources.put(now, source.getValue());
        if (!now.equals(source.getKey())) {
          renamed.put(source.getKey(), now);
        }
      }
      checkSizes("", manifest.facts());
      checkSizes(RESULTS + "/", manifest.results());
    } catch (JsonProcessingException failure) {
      throw damaged(
          FactManifest.FILE + " is not a manifest (" + failure.getOriginalMessage() + ")");
    } catch (IOException failure) {
      throw new InputException(name + ": " + SourceReader.describe(failure));
    }
  }

  /** Whether {@code purelog facts} wrote the directory, even if it has lost its manifest since. */
  public static boolean isOne(Path directory) {
    return Files.exists(directory.resolve(FactManifest.FILE))
        || (Files.exists(directory.resolve(SCHEMA))
            && Files.exists(directory.resolve("function" + RelationFiles.SUFFIX)));
  }

  public String name() {
    return name;
  }

  public FactManifest manifest() {
    return manifest;
  }

  /** The hash that each source had, by its name from the working directory. */
  public Map<String, String> sources() {
    return sources;
  }

  /** The sources that are no longer there. */
  public List<String> missingSources() {
    List<String> missing = new ArrayList<>();
    for (String source : sources.keySet()) {
      if (!Files.isRegularFile(workingDirectory.resolve(source))) {
        missing.add(source);
      }
    }
    return missing;
  }

  /** The sources that are there, but not as they were. */
  public List<String> changedSources() {
    List<String> changed = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = workingDirectory.resolve(source.getKey());
      try {
        if (Files.isRegularFile(file) && !Hashes.sha256(file).equals(source.getValue())) {
          changed.add(source.getKey());
        }
      } catch (IOException failure) {
        throw new InputException(source.getKey() + ": " + SourceReader.describe(failure));
      }
    }
    return changed;
  }

  /** The extractor's relations. */
  public Facts facts() {
    return deferred(new Facts(), "", manifest.facts());
  }

  /** The relations that {@link #facts} gave, and the stored results. */
  public Facts withResults(Facts facts) {
    return deferred(facts.copy(), RESULTS + "/", manifest.results());
  }

  private Facts deferred(Facts facts, String folder, List<FactManifest.Entry> entries) {
    for (FactManifest.Entry entry : entries) {
      facts.defer(entry.name(), () -> read(folder, entry, new Facts(facts.symbols())));
    }
    return facts;
  }

  private Relation read(String folder, FactManifest.Entry entry, Facts into) {
    String file = fileOf(folder, entry);
    try {
      if (Hashes.crc32(directory.resolve(file)) != entry.crc32()) {
        throw damaged(file + " has changed");
      }
    } catch (IOException failure) {
      throw damaged(file + ": " + SourceReader.describe(failure));
    }
    Relation relation =
        RelationFiles.read(directory.resolve(file), entry.name(), entry.columns(), into);
    int column = entry.columns().indexOf(new Column("file", Column.Type.SYMBOL));
    return renamed.isEmpty() || column < 0 ? relation : rename(relation, column, into);
  }

  /** File names are relative to the working directory, which may be another one by now. */
  private Relation rename(Relation relation, int fileColumn, Facts into) {
    Map<Integer, Integer> symbols = new HashMap<>();
    renamed.forEach((before, now) -> symbols.put(into.symbol(before), into.symbol(now)));
    Relation moved = into.create(relation.name(), relation.columns());
    int[] cells = new int[relation.columns().size()];
    for (int row = 0; row < relation.size(); row++) {
      for (int column = 0; column < cells.length; column++) {
        cells[column] = relation.get(row, column);
      }
      cells[fileColumn] = symbols.getOrDefault(cells[fileColumn], cells[fileColumn]);
      moved.add(cells);
    }
    return moved;
  }

  private void checkSizes(String folder, List<FactManifest.Entry> entries) throws IOException {
    for (FactManifest.Entry entry : entries) {
      String file = fileOf(folder, entry);
      try {
        if (Files.size(directory.resolve(file)) != entry.bytes()) {
          throw damaged(file + " has changed");
        }
      } catch (NoSuchFileException missing) {
        throw damaged(file + " is missing");
      }
    }
  }

  private static String fileOf(String folder, FactManifest.Entry entry) {
    return folder + entry.name() + RelationFiles.SUFFIX;
  }

  /** The failure for a directory that is not as it was written. */
  public InputException damaged(String how) {
    return new InputException(
        name + ": these facts are damaged: " + how + "; run `purelog facts` again");
  }
}
