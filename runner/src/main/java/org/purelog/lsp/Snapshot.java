package org.purelog.lsp;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.purelog.frontend.parse.ParseGoal;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.frontend.project.FileSource;
import org.purelog.frontend.typescript.CompilerOptions;
import org.purelog.source.InputException;
import org.purelog.source.SourceFile;
import org.purelog.source.SourceReader;

/**
 * The files at one moment: the editor's text of those that are open, and the disk's of the others.
 * Each is read once, so that all positions are in one text of it. Any thread may ask.
 */
final class Snapshot implements FileSource {
  /** The last tree of each file, which serves all snapshots in which the file has that text. */
  static final class Trees {
    private record Key(Path file, String name, ParseGoal goal, CompilerOptions options) {}

    private final Map<Key, ParsedFile> kept = new ConcurrentHashMap<>();
  }

  private final Map<Path, SourceReader.Decoded> contents = new ConcurrentHashMap<>();
  private final Map<Path, Text> texts = new ConcurrentHashMap<>();
  private final Set<Path> requested = ConcurrentHashMap.newKeySet();
  private final Trees trees;

  Snapshot(Map<Path, String> drafts, Trees trees) {
    this.trees = trees;
    drafts.forEach(
        (file, text) ->
            contents.put(
                file, new SourceReader.Decoded(text, StandardCharsets.UTF_8, false, false)));
  }

  @Override
  public SourceReader.Decoded decode(Path path, String name) {
    requested.add(path);
    return contents.computeIfAbsent(path, absent -> SourceReader.decode(path, name));
  }

  @Override
  public ParsedFile parse(SourceFile source, ParseGoal goal, CompilerOptions options) {
    Trees.Key key = new Trees.Key(source.path(), source.name(), goal, options);
    ParsedFile parsed = trees.kept.get(key);
    if (parsed == null || !parsed.source().text().equals(source.text())) {
      parsed = FileSource.super.parse(source, goal, options);
      trees.kept.put(key, parsed);
    }
    return parsed.as(source);
  }

  /** Whether an analysis has asked for the file. */
  boolean hasGiven(Path file) {
    return requested.contains(file);
  }

  /** The text of a file, which is empty if it cannot be read. */
  Text text(Path file) {
    return texts.computeIfAbsent(file, this::read);
  }

  private Text read(Path file) {
    try {
      return new Text(decode(file, file.toString()).text());
    } catch (InputException unreadable) {
      return new Text("");
    }
  }
}
