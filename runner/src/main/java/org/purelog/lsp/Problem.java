package org.purelog.lsp;

import java.util.List;
import org.eclipse.lsp4j.DiagnosticSeverity;

/**
 * What becomes a diagnostic in the editor.
 *
 * @param code the level of a finding, as in the JSON of {@code check}
 * @param chain the way from the promise to what breaks it
 */
record Problem(
    FileOffset place, DiagnosticSeverity severity, String code, String message, List<Link> chain) {
  /** One step of a chain. */
  record Link(FileOffset place, String text) {}

  /** A remark that some code could not be read. */
  static Problem note(FileOffset place, String message) {
    return new Problem(place, DiagnosticSeverity.Information, "unreadable", message, List.of());
  }
}
