package org.purelog.extractor;

import java.nio.file.Path;
import org.purelog.facts.Facts;
import org.purelog.source.Monitor;

/** A front end. {@link Extractor} lists them. */
interface Language {
  /** What messages call the language. */
  String name();

  /** Whether a file or folder that the user named is in this language. It need not exist. */
  boolean owns(Path path);

  /** Turns a request whose paths are all this language's into the relations that the rules read. */
  Facts extract(Request request, Monitor monitor);
}
