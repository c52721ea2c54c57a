package org.purelog.frontend.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.purelog.frontend.parse.Lexeme.Kind;

/**
 * Hides the identifiers that Closure does not take for such: those with escapes or unusual
 * characters, and words that are reserved only in strict code, generators or async functions.
 * Hiding a property's name too does no harm, since every name is put back.
 */
final class NameBridge {
  private static final Set<String> STRICTLY_RESERVED =
      Set.of("implements", "interface", "package", "private", "protected", "public");

  /** A function that reaches up to an offset. */
  private record Function(int end, boolean async, boolean generator) {}

  private final Deque<Function> functions = new ArrayDeque<>();
  private final boolean module;

  private NameBridge(boolean module) {
    this.module = module;
    functions.push(new Function(Integer.MAX_VALUE, false, false));
  }

  static void bridge(Lexeme edge, boolean module, Edits edits) {
    NameBridge bridge = new NameBridge(module);
    for (Lexeme token = edge.next; token.kind != Kind.EDGE; token = token.next) {
      bridge.follow(token);
      if (token.kind == Kind.NAME && bridge.needsHiding(token)) {
        edits.rename(token, Literals.unescape(token.text));
      }
    }
  }

  /** Whether a token opens the parameters of a function or method. */
  static boolean opensParameters(Lexeme token) {
    if (!token.is("(") || token.sibling().kind != Kind.BLOCK) {
      return false;
    }
    return token.isMember() || firstModifier(token).isWord("function");
  }

  /** The token before a function's name and star: {@code function}, or a method's modifier. */
  private static Lexeme firstModifier(Lexeme parameters) {
    Lexeme token = parameters.previous;
    if (!token.is("*") && !token.is("function")) {
      token = token.partner.previous;
    }
    return token.is("*") ? token.previous : token;
  }

  private void follow(Lexeme token) {
    while (functions.element().end() <= token.start) {
      functions.pop();
    }
    if (opensParameters(token)) {
      Lexeme modifier = firstModifier(token);
      boolean async = (modifier.is("function") ? modifier.previous : modifier).is("async");
      functions.push(new Function(token.sibling().partner.end(), async, modifier.next.is("*")));
    } else if (token.is("=>")) {
      boolean async = token.previous.partner.previous.isWord("async");
      functions.push(new Function(arrowEnd(token), async, false));
    }
  }

  private static int arrowEnd(Lexeme arrow) {
    Lexeme token = arrow.next;
    if (token.is("{")) {
      return token.partner.end();
    }
    int conditionals = 0;
    while (!token.endsGroup() && !token.is(",") && !token.is(";")) {
      conditionals += token.is("?") ? 1 : token.is(":") ? -1 : 0;
      boolean ended = token.previous.endsOperand() || token.previous.is("}");
      if (conditionals < 0 || (token.startsLine && token.isPlainName() && ended)) {
        break;
      }
      token = token.sibling();
    }
    return token.start;
  }

  private boolean needsHiding(Lexeme name) {
    if (isUnusual(name.text)) {
      return true;
    } else if (name.is("async")) {
      // Closure looks past the word, and so would read the rest of a template as code.
      return name.next.partner.is("${");
    } else if (module) {
      return false;
    }
    return switch (name.text) {
      case "await" -> !functions.element().async();
      case "yield" -> !functions.element().generator();
      case "let" -> !declares(name);
      case "static" -> name.parent.kind != Kind.CLASS_BODY;
      default -> STRICTLY_RESERVED.contains(name.text);
    };
  }

  private static boolean isUnusual(String spelling) {
    for (int at = 0; at < spelling.length(); at++) {
      if (spelling.charAt(at) == '\\' || spelling.charAt(at) >= 0x80) {
        return Literals.hasValidEscapes(spelling, false) && isName(Literals.unescape(spelling));
      }
    }
    return false;
  }

  private static boolean isName(String name) {
    for (int at = name.startsWith("#") ? 1 : 0; at < name.length(); ) {
      int character = name.codePointAt(at);
      if (!Characters.isNamePart(character)) {
        return false;
      }
      at += Character.charCount(character);
    }
    return !name.isEmpty() && !Characters.isDigit(name.charAt(0));
  }

  private static boolean declares(Lexeme let) {
    Lexeme before = let.previous;
    if (!let.next.isPlainName() && !let.next.is("[") && !let.next.is("{")) {
      return false;
    } else if (before.closesHead()) {
      // The head of a do-while ends its statement; any other head needs one more.
      return !let.next.startsLine;
    } else if (before.is(":")) {
      return !let.next.startsLine || !isLabel(before.previous);
    }
    return before.opensForHead()
        || startsStatement(let)
        || (let.startsLine && !before.is("else") && !before.is("do") && !let.next.startsLine);
  }

  private static boolean isLabel(Lexeme token) {
    return token.kind == Kind.NAME && !token.is("default") && startsStatement(token);
  }

  private static boolean startsStatement(Lexeme token) {
    Lexeme before = token.previous;
    return before.kind == Kind.EDGE
        || before.kind == Kind.BLOCK
        || before.is(";")
        || before.is("}")
        || (token.startsLine && before.endsOperand());
  }
}
