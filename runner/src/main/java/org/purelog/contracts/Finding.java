package org.purelog.contracts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.report.SarifLog.Step;
import org.purelog.source.Position;

/**
 * One thing that {@code check} has to say.
 *
 * @param name the function that makes the promise; empty for a call, a module or a warning
 * @param flow from the promise to what breaks it
 * @param suppression the reason that a comment gives, if one excuses the finding
 */
public record Finding(
    PromiseKind promise,
    Level level,
    String name,
    Position position,
    String message,
    List<Step> flow,
    @Nullable String suppression) {
  /** How sure a finding is, from the gravest. */
  public enum Level {
    /** The way to the effect is known. */
    VIOLATION("violation", "violation"),
    /** The analysis could not rule an effect out. */
    UNPROVED("unproved", "could not prove"),
    /** A comment has no meaning where or as it is written. */
    WARNING("warning", "warning");

    final String id;
    final String label;

    Level(String id, String label) {
      this.id = id;
      this.label = label;
    }
  }

  /** Whether the finding makes the check fail. */
  public boolean fails(boolean strict) {
    return suppression == null && (level == Level.VIOLATION || (strict && level == Level.UNPROVED));
  }
}
