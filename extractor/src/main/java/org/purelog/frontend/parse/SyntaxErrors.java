package org.purelog.frontend.parse;

import java.util.Set;
import org.purelog.frontend.parse.Attempt.Failure;
import org.purelog.frontend.parse.Lexeme.Kind;
import org.purelog.frontend.typescript.Dialect;
import org.purelog.frontend.typescript.SyntaxFault;
import org.purelog.source.InputException;
import org.purelog.source.LineMap;
import org.purelog.source.SourceFile;

/** Words the refusal of a file, and recognises the languages that compile to JavaScript. */
final class SyntaxErrors {
  private static final int SHOWN_LENGTH = 30;

  private SyntaxErrors() {}

  /**
   * Whether JavaScript that Closure rejects may have JSX, decorators or {@code accessor} fields.
   */
  static boolean mayBeExtended(SourceFile source, Failure failure) {
    if (source.text().contains("</") || source.text().contains("/>")) {
      return true;
    }
    Lexeme token = tokenAt(source, failure.offset());
    return token.is("@") || token.previous.is("@") || token.previous.is("accessor");
  }

  static InputException describe(SourceFile source, SyntaxFault fault) {
    return new InputException(
        new LineMap(source.name(), source.text()).position(fault.offset()),
        "syntax error: " + fault.getMessage());
  }

  static InputException describe(SourceFile source, Failure failure) {
    Lexeme token = tokenAt(source, failure.offset());
    int offset = failure.offset();
    String message = failure.message();
    if (message.equals("primary expression expected")) {
      // Closure reports this after it has passed the token at fault.
      boolean atEnd =
          token.kind == Kind.EDGE && !token.previous.endsGroup() && !token.previous.is(";");
      token = atEnd ? token : token.previous;
      offset = token.start;
      message = "unexpected " + shown(token);
    } else if (message.endsWith(" expected") && token.start == offset) {
      message = message.replace("Semi-colon", "';'") + ", but found " + shown(token);
    }
    boolean typed = !Dialect.of(source.name()).hasTypes() && looksTyped(token);
    return new InputException(
        new LineMap(source.name(), source.text()).position(offset),
        "syntax error: "
            + message
            + (typed ? "; if this is TypeScript, its name must end in .ts or .tsx" : ""));
  }

  private static Lexeme tokenAt(SourceFile source, int offset) {
    Lexeme token = Lexer.scan(source.text(), false, new Edits()).next;
    while (token.kind != Kind.EDGE && token.end() <= offset) {
      token = token.next;
    }
    return token;
  }

  private static String shown(Lexeme token) {
    if (token.kind == Kind.EDGE) {
      return "end of file";
    }
    return switch (token.kind) {
      case STRING -> "a string";
      case TEMPLATE -> "a template";
      default -> "'" + token.text.substring(0, Math.min(token.text.length(), SHOWN_LENGTH)) + "'";
    };
  }

  private static boolean looksTyped(Lexeme token) {
    if (token.is("<") && !token.previous.endsOperand()) {
      return false;
    }
    return Set.of(":", "<", "as", "satisfies", "enum", "interface", "implements", "type", "declare")
            .contains(token.text)
        || Set.of(
                "interface",
                "type",
                "declare",
                "namespace",
                "abstract",
                "readonly",
                "private",
                "public",
                "protected")
            .contains(token.previous.text)
        || (token.is("?") && token.next.is(":"))
        || (token.is("=>") && token.previous.previous.is(":"));
  }
}
