package org.purelog.frontend.annotations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.purelog.frontend.parse.ParseGoal;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.frontend.project.FileSource;
import org.purelog.frontend.typescript.CompilerOptions;
import org.purelog.js0.Code;
import org.purelog.source.Diagnostic;
import org.purelog.source.Position;
import org.purelog.source.SourceFile;

/**
 * What the comments of one file promise.
 *
 * @param pureCalls the calls that have {@code #__PURE__}
 */
public record Annotations(
    List<Promise> promises,
    List<Local> locals,
    List<Field> fields,
    List<MarkedCall> pureCalls,
    List<Suppression> suppressions,
    List<Anchor> anchors,
    List<Diagnostic> warnings) {
  /** A tag on a function. One that is denied is written {@code @pure false}. */
  public record Promise(Code function, Tag tag, boolean denied) {}

  /** {@code @local} on a function: index 0 is {@code this}, and parameters count from 1. */
  public record Local(Code function, int index) {}

  /** A declaration of a field, with {@code @local} or without. */
  public record Field(String name, Position position, boolean local, Slot slot) {}

  /** A comment that excuses the findings on a line. */
  public record Suppression(int line, String reason) {}

  /**
   * Where a function's annotations go.
   *
   * @param markable whether bundlers heed a mark there
   */
  public record Anchor(Code function, Slot slot, boolean markable) {}

  /**
   * A place for a comment, in offsets of the text.
   *
   * @param docStart the start of the JSDoc comment that is there already, or -1
   * @param docEnd its end, or -1
   */
  public record Slot(int offset, int docStart, int docEnd) {}

  /** No promises. */
  public Annotations() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /** Reads a file that is known to parse, given the program's functions by where they start. */
  public static Annotations read(
      SourceFile source, FileSource files, Map<Position, Code> functions) {
    if (source.name().endsWith(".json") || (source.dependency() && !mentionsTag(source.text()))) {
      return new Annotations();
    }
    ParsedFile file = files.parse(source, ParseGoal.EITHER, CompilerOptions.DEFAULT);
    return new AnnotationReader(file, functions).read();
  }

  /**
   * Gives a required promise to the functions of its names, but for those that deny it; tells
   * whether there are any.
   */
  public boolean require(Requirement requirement) {
    boolean matched = false;
    for (Anchor anchor : anchors) {
      Code function = anchor.function();
      if (requirement.coversName(function.header().name())) {
        matched = true;
        if (promises.stream()
            .noneMatch(it -> it.function() == function && it.tag() == requirement.tag())) {
          promises.add(new Promise(function, requirement.tag(), false));
        }
      }
    }
    return matched;
  }

  /** For the start of each function, the offsets before which a comment is about it. */
  public static Map<Integer, List<Integer>> anchors(ParsedFile file) {
    Map<Integer, List<Integer>> anchors = new HashMap<>();
    new Subjects(file).functions.forEach(each -> anchors.put(each.start(), each.anchors()));
    return anchors;
  }

  private static boolean mentionsTag(String text) {
    for (Tag tag : Tag.values()) {
      if (!tag.isMark() && text.contains(tag.spelling())) {
        return true;
      }
    }
    return text.contains(Tag.NO_SIDE_EFFECTS_MARK.word());
  }
}
