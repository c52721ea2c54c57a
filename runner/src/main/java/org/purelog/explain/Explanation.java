package org.purelog.explain;

import java.util.List;
import org.purelog.report.Verdict;
import org.purelog.source.Position;

/**
 * Why one function has its class.
 *
 * @param concrete whether this is about one run
 * @param summarised whether the verdict is that of the summaries, and not the machine's
 * @param chains the ways to its effects, if it is not pure
 * @param origins where the object or variable that they touch may come into being
 * @param writes what its calls write all the same, if it is pure
 */
public record Explanation(
    Verdict verdict,
    boolean concrete,
    boolean summarised,
    List<Chain> chains,
    List<Origin> origins,
    List<HiddenWrite> writes) {
  /**
   * Calls that lead to an effect, and last the effect.
   *
   * @param role "effect", "first read", "write" or "second read"; or "unknown value" for the way by
   *     which an object of unknown code came to the effect, from there backwards
   */
  public record Chain(String role, List<Step> steps) {}

  /**
   * What one instruction does, with what built-ins do for it.
   *
   * @param code the name of the code that it is in
   * @param from where that got the object that is acted on; may be empty
   */
  public record Step(Position position, String code, String action, String from) {
    /** The step as a sentence. */
    public String text() {
      return (code + " " + action).strip();
    }
  }

  /** An allocation or a declaration. Its position has line 0 if it is none of the program's. */
  public record Origin(Position position, String text) {}

  /**
   * A write that does not count.
   *
   * @param masks those that each hide it; empty if it needs none, as in a concrete run
   */
  public record HiddenWrite(Step write, List<String> masks) {}
}
