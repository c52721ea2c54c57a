package org.purelog.frontend.types;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.purelog.source.SourceFile;

/** Finds the files that hold types. */
public interface TypeFiles {
  /** The file with the types of what a specifier names, if there is one. */
  @Nullable Path resolve(Path importer, String specifier);

  /** The declaration file that describes a JavaScript entry of the program, if there is one. */
  @Nullable Path declarationsOf(Path entry);

  /** Whether the code that a file holds or describes is part of the program. */
  boolean isImplemented(Path file);

  /** A file that is not part of the program; null if it cannot be read. */
  @Nullable SourceFile read(Path file);
}
