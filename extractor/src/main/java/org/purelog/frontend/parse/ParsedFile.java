package org.purelog.frontend.parse;

import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.Comment;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyMethodTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ProgramTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationListTree;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.typescript.Converted;
import org.purelog.frontend.typescript.SwcFile;
import org.purelog.source.LineMap;
import org.purelog.source.Position;
import org.purelog.source.SourceFile;

/**
 * A file with its tree. Ask this class for positions: Closure starts an async method at its key,
 * and only the offsets in its locations are kept exact.
 */
public final class ParsedFile {
  private final SourceFile source;
  private final ProgramTree tree;
  private final Outline outline;
  private final LineMap lines;
  private final boolean module;
  private final @Nullable Converted converted;

  ParsedFile(
      SourceFile source,
      ProgramTree tree,
      Outline outline,
      boolean module,
      @Nullable Converted converted) {
    this.converted = converted;
    this.outline = outline;
    this.source = source;
    this.tree = tree;
    this.lines = new LineMap(source.name(), source.text());
    this.module = module;
  }

  public SourceFile source() {
    return source;
  }

  /** The same tree, for a file that has the same name and text. */
  public ParsedFile as(SourceFile same) {
    return same.equals(source) ? this : new ParsedFile(same, tree, outline, module, converted);
  }

  public ProgramTree tree() {
    return tree;
  }

  /** Whether the file was read as an ES module. */
  public boolean module() {
    return module;
  }

  public boolean typeScript() {
    return converted != null && converted.original().language().hasTypes();
  }

  /** The file with its types, if it is TypeScript or has JSX or decorators. */
  public @Nullable SwcFile original() {
    return converted == null ? null : converted.original();
  }

  /** Whether a function stands for an enum, a decorator or the like, and is not in the source. */
  public boolean isGenerated(ParseTree function) {
    return converted != null && converted.generated().contains(function);
  }

  /** Whether the fields of classes are assigned, so that setters run, and not defined. */
  public boolean assignsFields() {
    return converted != null && converted.assignsFields();
  }

  /** Whether the constructor at an offset says itself when the fields are initialised. */
  public boolean hasLateFields(int constructor) {
    return converted != null && converted.lateFields().contains(constructor);
  }

  /** Where the function starts to which an overload's signature belongs; any other offset stays. */
  public int implementation(int offset) {
    return converted == null ? offset : converted.overloads().getOrDefault(offset, offset);
  }

  /** Every comment, in source order. */
  public List<Comment> comments() {
    return tree.sourceComments;
  }

  public Outline outline() {
    return outline;
  }

  public LineMap lines() {
    return lines;
  }

  public Position position(int offset) {
    return lines.position(offset);
  }

  /** Where a tree starts; a method starts at its first modifier or its key. */
  public Position start(ParseTree node) {
    return position(startOffset(node));
  }

  public Position start(Token token) {
    return position(token.location.start.offset);
  }

  /** The position just after a tree's last character. */
  public Position end(ParseTree node) {
    return position(node.location.end.offset);
  }

  /** As {@link #start}. For a method with a computed or literal key, pass the whole member. */
  public int startOffset(ParseTree node) {
    int offset = node.location.start.offset;
    if (converted != null) {
      return offset;
    } else if (node instanceof FunctionDeclarationTree function) {
      if (function.isAsync && function.kind == FunctionDeclarationTree.Kind.MEMBER) {
        return beforeModifiers(function, offset);
      }
    } else if (node instanceof ComputedPropertyMethodTree member
        && member.method instanceof FunctionDeclarationTree function
        && function.isAsync) {
      return beforeModifiers(
          function, isComputed(member.property) ? previousTokenEnd(offset) - 1 : offset);
    }
    return offset;
  }

  /** The source text of a tree. */
  public String text(ParseTree node) {
    return source.text().substring(startOffset(node), node.location.end.offset);
  }

  /** Whether a member's key is in brackets: Closure also calls {@code "a"() {}} computed. */
  public boolean isComputed(ParseTree key) {
    return converted != null
        || source.text().charAt(previousTokenEnd(key.location.start.offset) - 1) == '[';
  }

  /** What a declaration list does with its values when their block ends. */
  public Disposal disposal(VariableDeclarationListTree list) {
    if (list.declarationType != TokenType.CONST) {
      return Disposal.NONE;
    }
    return switch (source.text().charAt(list.location.start.offset)) {
      case 'u' -> Disposal.USING;
      case 'a' -> Disposal.AWAIT_USING;
      default -> Disposal.NONE;
    };
  }

  /** The kinds of {@code using}, which the tree shows as {@code const}. */
  public enum Disposal {
    NONE,
    USING,
    AWAIT_USING
  }

  /** The offset just after the last token that ends at or before an offset, or 0. */
  public int previousTokenEnd(int offset) {
    int end = offset;
    while (end > 0) {
      Comment comment = commentEndingAt(end);
      if (comment != null) {
        end = comment.location.start.offset;
      } else if (Characters.isSpace(source.text().charAt(end - 1))) {
        end--;
      } else {
        break;
      }
    }
    return end;
  }

  private int beforeModifiers(FunctionDeclarationTree function, int key) {
    int offset = function.isGenerator ? previousTokenEnd(key) - 1 : key;
    offset = previousTokenEnd(offset) - "async".length();
    return function.isStatic ? previousTokenEnd(offset) - "static".length() : offset;
  }

  private @Nullable Comment commentEndingAt(int offset) {
    List<Comment> comments = comments();
    int low = 0;
    int high = comments.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int end = comments.get(middle).location.end.offset;
      if (end == offset) {
        return comments.get(middle);
      } else if (end < offset) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return null;
  }
}
