package org.purelog.frontend.project;

import java.nio.file.Path;
import org.purelog.frontend.parse.JavaScriptParser;
import org.purelog.frontend.parse.ParseGoal;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.frontend.typescript.CompilerOptions;
import org.purelog.source.SourceFile;
import org.purelog.source.SourceReader;

/**
 * Gives the text and the tree of a file of code. An editor's source has text that is not saved, and
 * trees that it keeps between runs. Any thread may ask.
 */
public interface FileSource {
  /** Reads and parses anew each time. */
  FileSource DISK = new FileSource() {};

  /** As {@link SourceReader#decode(Path, String)}. */
  default SourceReader.Decoded decode(Path path, String name) {
    return SourceReader.decode(path, name);
  }

  /** As {@link JavaScriptParser#parse(SourceFile, ParseGoal, CompilerOptions)}. */
  default ParsedFile parse(SourceFile source, ParseGoal goal, CompilerOptions options) {
    return JavaScriptParser.parse(source, goal, options);
  }
}
