package org.purelog.frontend.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import org.purelog.frontend.parse.Lexeme.Kind;

/**
 * Respells the valid constructs that Closure rejects or misreads as ones that it knows. {@link
 * TreeRestorer} takes the inserted brackets out again.
 */
final class SyntaxBridge {
  private final Edits edits;

  private SyntaxBridge(Edits edits) {
    this.edits = edits;
  }

  static void bridge(Lexeme edge, Edits edits) {
    SyntaxBridge bridge = new SyntaxBridge(edits);
    for (Lexeme token = edge.next; token.kind != Kind.EDGE; token = token.next) {
      if (!token.followsDot()) {
        bridge.visit(token);
      }
    }
  }

  private void visit(Lexeme token) {
    boolean topLevel = token.parent.kind == Kind.EDGE;
    switch (token.text) {
      case "import" -> {
        if (token.next.is("(")) {
          importOptions(token.next);
        } else if (topLevel && !token.next.is(".")) {
          clause(token.next);
        }
      }
      case "export" -> {
        if (topLevel) {
          export(token.next);
        }
      }
      case "using" -> using(token);
      case "new" -> nestedNew(token.next);
      case "(" -> forHead(token);
      case "[", "{" -> literalInPattern(token);
      case "<" -> {
        // The lexer gives these tokens only in a module, where they start no comment.
        if (token.next.is("!") && token.next.next.is("--")) {
          edits.insert(token.end(), " ");
        }
      }
      default -> {}
    }
  }

  /** {@code import(a, b)} becomes {@code import([a, b])}. */
  private void importOptions(Lexeme open) {
    if (!NameBridge.opensParameters(open) && open.find(",").is(",")) {
      edits.surround(open.next, open.partner.previous, "[", "]");
    }
  }

  private void export(Lexeme first) {
    if (first.is("*") && first.next.is("as")) {
      // export * as name from "a" becomes export {_ as name} from "a".
      Lexeme name = first.next.next;
      edits.insert(first.start, "{");
      edits.rename(first, "*");
      edits.insert(first.end(), " ");
      stringName(name);
      edits.insert(name.end(), "}");
      attributes(name.next.next);
    } else if (first.is("*") || first.is("{")) {
      clause(first);
    } else {
      endDeclaration(first.is("default") ? first.next : first);
    }
  }

  /** Closure reads an exported function or class as an expression, which would run on. */
  private void endDeclaration(Lexeme first) {
    Lexeme keyword = first.is("async") && !first.next.startsLine ? first.next : first;
    if (keyword.is("function") || keyword.is("class")) {
      Kind body = keyword.is("class") ? Kind.CLASS_BODY : Kind.BLOCK;
      Lexeme token = keyword;
      while (token.kind != body && !token.endsGroup()) {
        token = token.sibling();
      }
      edits.insert(token.partner.end(), ";");
    }
  }

  /** The names of an import or an export list, up to the module that it names, if any. */
  private void clause(Lexeme first) {
    Lexeme token = first;
    while (token.kind != Kind.STRING && !token.endsGroup() && !token.is(";")) {
      if (token.is("{")) {
        for (Lexeme name = token.next; !name.endsGroup(); name = name.sibling()) {
          stringName(name);
        }
        if (!token.sibling().is("from")) {
          return;
        }
      }
      token = token.sibling();
    }
    attributes(token);
  }

  private void stringName(Lexeme name) {
    if (name.kind == Kind.STRING && name.text.length() > 1) {
      edits.surround(name, name, " ", " ");
      edits.rename(name, Literals.unescape(name.text.substring(1, name.text.length() - 1)));
    }
  }

  /** Attributes are dropped: a file's extension says whether it is JSON. */
  private void attributes(Lexeme specifier) {
    Lexeme word = specifier.next;
    if (specifier.kind == Kind.STRING
        && (word.is("with") || (word.is("assert") && !word.startsLine))
        && word.next.is("{")) {
      edits.replace(word.start, word.next.partner.end(), " ");
    }
  }

  private void using(Lexeme using) {
    Lexeme name = using.next;
    boolean awaits = using.previous.isWord("await") && !using.startsLine;
    boolean binds = name.next.is("=") || (name.next.is("of") && (awaits || !name.is("of")));
    if (name.isPlainName() && !name.startsLine && binds) {
      edits.replace(awaits ? using.previous : using, "const");
      if (awaits) {
        edits.replace(using, " ");
      }
    }
  }

  /** Closure takes no member access after the inner expression of {@code new new A().b}. */
  private void nestedNew(Lexeme inner) {
    if (inner.is("new")) {
      Lexeme last = inner.next.is(".") ? inner.next.next : inner.next.partner;
      while (!inner.next.is(".") && (last.next.is(".") || last.next.is("["))) {
        last = last.next.is(".") ? last.next.next : last.next.partner;
      }
      last = !inner.next.is(".") && last.next.is("(") ? last.next.partner : last;
      if (last.next.is(".") || last.next.is("[")) {
        edits.surround(inner, last, "(", ")");
      }
    }
  }

  private void forHead(Lexeme open) {
    if (!open.opensForHead()) {
      return;
    }
    Lexeme in = open.find("in");
    if (!in.is("in")) {
      return;
    }
    Lexeme name = open.next.next;
    if (open.find(";").is(";")) {
      allowInBetweenBranches(open);
    } else if (open.next.is("var") && name.kind == Kind.NAME && name.next.is("=")) {
      edits.surround(name, in.previous, "[", "]");
    }
  }

  /** Closure forbids {@code in} between the {@code ?} and {@code :} of a loop's initialiser. */
  private void allowInBetweenBranches(Lexeme open) {
    Deque<Lexeme> conditionals = new ArrayDeque<>();
    for (Lexeme token = open.next; !token.is(";"); token = token.sibling()) {
      if (token.is("?")) {
        conditionals.push(token);
      } else if (token.is(":") && !conditionals.isEmpty()) {
        edits.surround(conditionals.pop().next, token.previous, "(", ")");
      }
    }
  }

  /** In {@code [{}.a] = b} Closure takes the literal for a nested pattern. */
  private void literalInPattern(Lexeme open) {
    Lexeme before = open.previous;
    Lexeme after = open.sibling();
    boolean target =
        before.is("...")
            || (open.parent.is("[") && (before.is("[") || before.is(",")))
            || (open.parent.kind == Kind.OBJECT && before.is(":"));
    if (target && (after.is(".") || after.is("["))) {
      edits.surround(open, open.partner, "(", ")");
    }
  }
}
