package org.purelog.frontend.annotations;

import com.google.javascript.jscomp.parsing.parser.trees.Comment;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.annotations.Annotations.Slot;
import org.purelog.frontend.annotations.CommentScanner.Use;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.js0.Code;
import org.purelog.source.Diagnostic;
import org.purelog.source.Position;

/** Ties each tag in a file's comments to what it is about. */
final class AnnotationReader {
  /** A JSDoc comment with one of these documents something other than what follows it. */
  private static final List<String> DETACHED =
      List.of("@license", "@preserve", "@file", "@module", "@typedef", "@callback", "@overload");

  private final ParsedFile file;
  private final String text;
  private final Map<Position, Code> functions;
  private final Subjects subjects;
  private final Map<Integer, Slot> documented = new HashMap<>();
  private final Set<Integer> localFields = new HashSet<>();
  private final Annotations found = new Annotations();

  AnnotationReader(ParsedFile file, Map<Position, Code> functions) {
    this.file = file;
    this.text = file.source().text();
    this.functions = functions;
    this.subjects = new Subjects(file);
  }

  Annotations read() {
    List<Comment> comments = file.comments();
    int[] tokens = followingTokens(comments);
    for (int index = 0; index < tokens.length; index++) {
      comment(comments.get(index), tokens[index]);
    }
    for (Subjects.Function function : subjects.functions) {
      Code code = code(function);
      if (code != null) {
        boolean markable = subjects.markable.contains(function.anchors().getFirst());
        found.anchors().add(new Annotations.Anchor(code, slot(function.anchors()), markable));
      }
    }
    new TreeMap<>(subjects.fieldAt).forEach(this::field);
    return found;
  }

  /** For each comment, the offset of the next token. */
  private int[] followingTokens(List<Comment> comments) {
    int[] tokens = new int[comments.size()];
    for (int index = tokens.length - 1; index >= 0; index--) {
      int next = comments.get(index).location.end.offset;
      while (next < text.length() && isBlank(text.charAt(next))) {
        next++;
      }
      boolean comment =
          index + 1 < tokens.length && comments.get(index + 1).location.start.offset == next;
      tokens[index] = comment ? tokens[index + 1] : next;
    }
    return tokens;
  }

  private void comment(Comment comment, int token) {
    int start = comment.location.start.offset;
    int end = comment.location.end.offset;
    if (CommentScanner.isJsdoc(text, start) && !isDetached(start, end, token)) {
      documented.put(token, new Slot(token, start, end));
    }
    for (Use use : CommentScanner.scan(text, start, end)) {
      if (use.mistake() != null) {
        warn(use, use.mistake());
      } else if (use.tag() == Tag.IGNORE) {
        suppression(use, start, token);
      } else if (use.tag() == Tag.PURE_MARK) {
        pureCall(use, token);
      } else {
        promise(use, token);
      }
    }
  }

  private boolean isDetached(int start, int end, int token) {
    String comment = text.substring(start, end);
    // The reason of a suppression runs to the end of its line, and would swallow an added tag.
    return comment.contains(Tag.IGNORE.word())
        || file.lines().line(token) > file.lines().line(end) + 2
        || DETACHED.stream().anyMatch(comment::contains);
  }

  private void suppression(Use use, int comment, int token) {
    if (use.argument().isEmpty()) {
      warn(use, "purelog-ignore needs a reason after it, and suppresses nothing without one");
      return;
    }
    int line = file.lines().line(comment);
    int before = file.previousTokenEnd(comment);
    if (before == 0 || file.lines().line(before) < line) {
      Subjects.Function function = subjects.functionAt.get(token);
      line = file.lines().line(function == null ? token : function.start());
    }
    found.suppressions().add(new Annotations.Suppression(line, use.argument()));
  }

  private void pureCall(Use use, int token) {
    ParseTree call = subjects.callAt.get(token);
    ParseTree callee = call == null ? null : MarkedCall.calleeOf(call);
    if (call != null && callee != null) {
      found.pureCalls().add(MarkedCall.of(file, call, callee));
    } else {
      warn(use, "#__PURE__ stands before no call or `new`, so it marks nothing");
    }
  }

  private void promise(Use use, int token) {
    Code function = code(subjects.functionAt.get(file.implementation(token)));
    boolean denied = use.tag() == Tag.PURE && use.argument().equals("false");
    if (function != null && use.tag() == Tag.LOCAL) {
      locals(use, function);
    } else if (function != null) {
      found.promises().add(new Annotations.Promise(function, use.tag(), denied));
    } else if (use.tag() == Tag.LOCAL && subjects.fieldAt.containsKey(token)) {
      localFields.add(token);
    } else if (!denied) {
      String wanted = use.tag() == Tag.LOCAL ? "function or field" : "function";
      warn(use, use.tag().spelling() + " stands before no " + wanted + ", so it is not checked");
    }
  }

  /** Names are joined by commas, and a description may follow the last. */
  private void locals(Use use, Code function) {
    for (String item : use.argument().split(",", -1)) {
      String[] words = item.strip().split("\\s", 2);
      int index = words[0].isEmpty() ? -1 : function.header().parameters().lastIndexOf(words[0]);
      if (words[0].equals("this") || (index >= 0 && !words[0].startsWith("..."))) {
        found.locals().add(new Annotations.Local(function, index + 1));
      } else if (words[0].isEmpty()) {
        warn(use, "@local on a function needs the name of a parameter, or `this`");
      } else {
        warn(use, "@local names " + words[0] + ", which is no plain parameter of this function");
      }
      if (words.length > 1) {
        return;
      }
    }
  }

  private void field(int offset, String name) {
    if (!subjects.functionAt.containsKey(offset)) {
      boolean local = localFields.contains(offset);
      Slot slot = slot(List.of(offset));
      found.fields().add(new Annotations.Field(name, file.position(offset), local, slot));
    }
  }

  /** The outermost anchor, with the innermost JSDoc comment that any of them has. */
  private Slot slot(List<Integer> anchors) {
    Slot slot = new Slot(anchors.getFirst(), -1, -1);
    for (int anchor : anchors) {
      Slot existing = documented.get(anchor);
      if (existing != null) {
        slot = new Slot(slot.offset(), existing.docStart(), existing.docEnd());
      }
    }
    return slot;
  }

  private @Nullable Code code(Subjects.@Nullable Function function) {
    return function == null ? null : functions.get(file.position(function.start()));
  }

  private void warn(Use use, String message) {
    if (!file.source().dependency()) {
      found.warnings().add(new Diagnostic("annotation", file.position(use.offset()), message));
    }
  }

  private static boolean isBlank(char character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == '\uFEFF';
  }
}
