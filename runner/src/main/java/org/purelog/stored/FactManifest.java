package org.purelog.stored;

import java.util.List;
import java.util.Map;
import org.purelog.facts.Column;

/**
 * What a directory of facts holds, and what it was made from.
 *
 * @param version that of the Purelog which wrote it
 * @param directory where the sources' names start from, relative to the directory of facts
 * @param options how the machine was configured
 * @param sources the SHA-256 of each file read
 * @param rules the fingerprint of the rules and masks that gave the results
 * @param facts the extractor's relations
 * @param results the stable relations that the rules derived
 */
public record FactManifest(
    String version,
    String directory,
    Map<String, String> options,
    Map<String, String> sources,
    String rules,
    List<Entry> facts,
    List<Entry> results) {
  /**
   * Raised whenever an older Purelog would misread a directory. Format 2 may have summaries in
   * place of a machine's graph. Format 1 lacks only relations that may be empty, so it opens as it
   * is.
   */
  static final int FORMAT = 2;

  /** The file's name. */
  static final String FILE = "purelog-manifest.json";

  /** A relation, with the size and the checksum of its file. */
  public record Entry(String name, List<Column> columns, int rows, long bytes, long crc32) {}
}
