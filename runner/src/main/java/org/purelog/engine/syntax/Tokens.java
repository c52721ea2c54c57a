package org.purelog.engine.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.purelog.engine.syntax.Token.Kind;
import org.purelog.source.InputException;

/** The tokens of a whole program, with {@code .include} and {@code .once} carried out. */
public final class Tokens {
  private static final int INCLUDE_DEPTH_LIMIT = 100;
  private static final int INCLUDE_LIMIT = 10_000;

  /** Finds included files. */
  public interface Includes {
    /**
     * The file that a string token names.
     *
     * @throws InputException if there is none
     */
    RuleSource resolve(Token path);
  }

  private final Includes includes;
  private final Set<String> entered = new HashSet<>();
  private final List<Token> tokens = new ArrayList<>();
  private int included;

  private Tokens(Includes includes) {
    this.includes = includes;
  }

  /** The tokens of the roots one after another, and then an end token. */
  public static List<Token> of(List<RuleSource> roots, Includes includes) {
    Tokens reader = new Tokens(includes);
    Token last = new Token(Kind.END, "", new RuleSource("", "", ""), 0, 0, "");
    for (RuleSource root : roots) {
      last = reader.read(root, 0);
    }
    reader.tokens.add(new Token(Kind.END, "", last.source(), last.line(), last.column(), ""));
    return reader.tokens;
  }

  /** Returns the token at which reading stopped. */
  private Token read(RuleSource source, int depth) {
    RuleLexer lexer = new RuleLexer(source);
    while (true) {
      Token token = lexer.next();
      if (token.kind() == Kind.END) {
        return token;
      } else if (token.kind() != Kind.DIRECTIVE) {
        tokens.add(token);
      } else if (token.is(".once")) {
        if (!entered.add(source.name().concat(":").concat(Integer.toString(token.line())))) {
          return token;
        }
      } else if (token.is(".include")) {
        include(lexer.next(), depth);
      } else {
        tokens.add(token);
      }
    }
  }

  private void include(Token path, int depth) {
    if (path.kind() != Kind.STRING) {
      throw new InputException(path.position(), "expected a file name in quotes after .include");
    } else if (depth == INCLUDE_DEPTH_LIMIT || ++included > INCLUDE_LIMIT) {
      throw new InputException(
          path.position(), "too many includes; start a file that includes itself with .once");
    }
    read(includes.resolve(path), depth + 1);
  }
}
