package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstStr;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import java.util.List;
import org.purelog.source.LineMap;

/**
 * Finds the errors from which SWC recovers in silence: a missing semicolon, brace or quote, and a
 * comment that never ends.
 */
final class Recoveries {
  private final SwcFile file;
  private final String text;

  Recoveries(SwcFile file) {
    this.file = file;
    this.text = file.source().text();
  }

  /** A statement without a semicolon must end its line or its block. */
  void requireEnd(ISwc4jAst statement) {
    int end = file.end(statement);
    if (end == 0 || text.charAt(end - 1) == ';') {
      return;
    }
    int next = nextToken(end);
    for (int at = end; at < next; at++) {
      if (LineMap.endsLine(text.charAt(at))) {
        return;
      }
    }
    if (next < text.length() && text.charAt(next) != '}' && text.charAt(next) != ';') {
      throw new SyntaxFault(next, "';' expected");
    }
  }

  /** The closing brace must be the node's own, and not that of the last thing inside it. */
  void requireBrace(ISwc4jAst node, List<? extends ISwc4jAst> contents) {
    int end = file.end(node);
    if (text.charAt(end - 1) != '}'
        || (!contents.isEmpty() && file.end(contents.getLast()) >= end)) {
      throw new SyntaxFault(nextToken(end), "'}' expected");
    }
  }

  void requireQuote(Swc4jAstStr string) {
    String written = file.text(string);
    int escapes = 0;
    while (escapes + 2 < written.length()
        && written.charAt(written.length() - 2 - escapes) == '\\') {
      escapes++;
    }
    if (written.length() < 2
        || written.charAt(0) != written.charAt(written.length() - 1)
        || escapes % 2 == 1) {
      throw file.fault(string, "unterminated string");
    }
  }

  void requireNothingMore() {
    List<? extends ISwc4jAst> body = file.program().getBody();
    int start = text.startsWith("#!") ? lineEnd(0) : 0;
    int next = nextToken(body.isEmpty() ? start : file.end(body.getLast()));
    if (text.startsWith("/*", next)) {
      throw new SyntaxFault(next, "unterminated comment");
    }
  }

  private int nextToken(int from) {
    int at = from;
    while (at < text.length()) {
      if (SwcFile.isSpace(text.charAt(at))) {
        at++;
      } else if (text.startsWith("//", at)) {
        at = lineEnd(at);
      } else if (text.startsWith("/*", at) && text.indexOf("*/", at + 2) >= 0) {
        at = text.indexOf("*/", at + 2) + 2;
      } else {
        break;
      }
    }
    return at;
  }

  private int lineEnd(int from) {
    int at = from;
    while (at < text.length() && !LineMap.endsLine(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
