package org.purelog.frontend.parse;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.Attempt.Failure;
import org.purelog.frontend.parse.Lexeme.Kind;
import org.purelog.source.InputException;
import org.purelog.source.LineMap;
import org.purelog.source.SourceFile;

/** Words the refusal of a file, and recognises the languages that compile to JavaScript. */
public final class SyntaxErrors {
  private static final String ADVICE = "compile it to JavaScript first, and analyse the output";
  private static final int SHOWN_LENGTH = 30;

  private SyntaxErrors() {}

  /** The language that a file's name shows, if it must be compiled to JavaScript. */
  public static @Nullable String uncompiledLanguage(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "ts", "mts", "cts", "tsx" -> "TypeScript";
      case "jsx" -> "JSX";
      default -> null;
    };
  }

  /**
   * Refuses TypeScript and JSX by the name of the file.
   *
   * @throws InputException if the file is either
   */
  public static void refuseUncompiled(String name) {
    String language = name.indexOf('.') < 0 ? null : uncompiledLanguage(name);
    if (language != null) {
      throw new InputException(name + ": this is " + language + "; " + ADVICE);
    }
  }

  static InputException describe(SourceFile source, Failure failure) {
    Lexeme token = Lexer.scan(source.text(), false, new Edits()).next;
    while (token.kind != Kind.EDGE && token.end() <= failure.offset()) {
      token = token.next;
    }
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
    String language = guessLanguage(token);
    return new InputException(
        new LineMap(source.name(), source.text()).position(offset),
        "syntax error: "
            + message
            + (language == null ? "" : "; if this is " + language + ", " + ADVICE));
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

  private static @Nullable String guessLanguage(Lexeme token) {
    if (token.is("<") && !token.previous.endsOperand()) {
      return "JSX";
    }
    boolean typed =
        Set.of(":", "<", "as", "satisfies", "enum", "interface", "implements", "type", "declare")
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
    return typed ? "TypeScript" : null;
  }
}
