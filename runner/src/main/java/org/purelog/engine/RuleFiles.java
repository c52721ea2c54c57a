package org.purelog.engine;

import java.util.List;
import java.util.Map;

/**
 * A Datalog program as text.
 *
 * @param roots the names of the files to read, in order, as if one file included them all
 * @param files by name, a relative path with slashes. An {@code .include} is looked for beside the
 *     including file, then at the top, then on disk beside the including file's origin.
 */
public record RuleFiles(List<String> roots, Map<String, File> files) {
  /**
   * One file.
   *
   * @param origin how messages name it: the path that the user gave, if there is one
   */
  public record File(String origin, String text) {}
}
