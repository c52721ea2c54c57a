package org.purelog.frontend.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.purelog.frontend.types.TypeSyntax.Body;

/** Parses the type in the braces of a JSDoc tag, in TypeScript's spelling or in Closure's. */
final class JsDocTypes {
  private static final Pattern TOKEN =
      Pattern.compile("\\s*(\\.\\.\\.|\\.?<|=>|-?\\d[\\w.]*|[\\w$]+|'[^']*'|\"[^\"]*\"|\\S)");
  private static final int DEEPEST = 30;

  private final List<String> tokens = new ArrayList<>();
  private final TypeScope scope;
  private int next;
  private int depth;
  private boolean failed;

  private JsDocTypes(String text, TypeScope scope) {
    this.scope = scope;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      tokens.add(token.group(1));
    }
  }

  /** The type that a text spells; one that cannot be read, a function's too, says nothing. */
  static TypeSyntax parse(String text, TypeScope scope) {
    JsDocTypes parser = new JsDocTypes(text, scope);
    TypeSyntax type = parser.union();
    parser.take("=");
    return parser.failed || parser.next < parser.tokens.size() ? TypeSyntax.ANY : type;
  }

  private TypeSyntax union() {
    failed |= ++depth > DEEPEST;
    List<TypeSyntax> types = new ArrayList<>();
    take("|");
    do {
      List<TypeSyntax> both = new ArrayList<>();
      do {
        both.add(failed ? TypeSyntax.ANY : postfix());
      } while (take("&"));
      types.add(both.size() == 1 ? both.getFirst() : new TypeSyntax.Intersection(both));
    } while (take("|"));
    depth--;
    return types.size() == 1 ? types.getFirst() : new TypeSyntax.Union(types);
  }

  private TypeSyntax postfix() {
    if (take("?") && !peek().matches("[\\w$({\\[].*")) {
      return TypeSyntax.ANY;
    }
    take("!");
    take("readonly");
    TypeSyntax type = primary();
    while (take("[")) {
      require("]");
      type = TypeSyntax.arrayOf(type);
    }
    take("?");
    return type;
  }

  private TypeSyntax primary() {
    String token = peek();
    next++;
    if (token.equals("(")) {
      TypeSyntax inner = union();
      require(")");
      return inner;
    } else if (token.equals("[")) {
      return TypeSyntax.arrayOf(new TypeSyntax.Union(list("]")));
    } else if (token.equals("{")) {
      return object();
    } else if (token.matches("-?\\d[\\d.]*")) {
      return TypeSyntax.primitive("number");
    } else if (token.matches("['\"].+")) {
      return TypeSyntax.primitive("string");
    }
    failed |= !token.equals("*") && !token.matches("[A-Za-z_$].*");
    return token.equals("*") || failed ? TypeSyntax.ANY : named(token);
  }

  private TypeSyntax named(String first) {
    boolean boxed = Set.of("String", "Number", "Boolean", "Symbol", "BigInt").contains(first);
    TypeSyntax keyword = TypeSyntax.keyword(boxed ? first.toLowerCase(Locale.ROOT) : first);
    if (keyword != null) {
      return keyword;
    }
    String specifier = null;
    List<String> path = new ArrayList<>();
    if (first.equals("import") && take("(") && peek().length() > 1) {
      specifier = peek().substring(1, peek().length() - 1);
      next++;
      require(")");
    } else {
      path.add(first);
    }
    while (take(".")) {
      path.add(peek());
      next++;
    }
    int start = next;
    List<TypeSyntax> arguments = take("<") || take(".<") ? list(">") : List.of();
    if (Set.of("Object", "Record").contains(first)
        && arguments.size() == 2
        && tokens.get(start + 1).equals("string")) {
      return new TypeSyntax.Dictionary(
          scope.link(first), TypeSyntax.dictionary(arguments.getLast()));
    } else if (first.equals("Array") && arguments.isEmpty()) {
      // By custom a bare Array stands for whatever is like one.
      return TypeSyntax.ANY;
    }
    return new TypeSyntax.Reference(new Meaning.Link(scope, specifier, path), arguments);
  }

  private List<TypeSyntax> list(String closer) {
    List<TypeSyntax> types = new ArrayList<>();
    while (!failed && !take(closer)) {
      types.add(union());
      failed |= !take(",") && !peek().equals(closer);
    }
    return types;
  }

  private TypeSyntax object() {
    Body body = new Body();
    while (!failed && !take("}")) {
      String name = peek();
      next++;
      boolean optional = take("?");
      require(":");
      TypeSyntax type = union();
      body.members.add(new TypeSyntax.Member(name, type, take("=") || optional, false));
      failed |= !name.matches("[\\w$]+") || (!take(",") && !take(";") && !peek().equals("}"));
    }
    return body;
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private boolean take(String token) {
    boolean found = peek().equals(token);
    next += found ? 1 : 0;
    return found;
  }

  private void require(String token) {
    failed |= !take(token);
  }
}
