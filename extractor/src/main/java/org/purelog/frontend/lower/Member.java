package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyDefinitionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyFieldTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyGetterTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyMethodTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertySetterTree;
import com.google.javascript.jscomp.parsing.parser.trees.EmptyStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.FieldDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.FormalParameterListTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.GetAccessorTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.LiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.PropertyNameAssignmentTree;
import com.google.javascript.jscomp.parsing.parser.trees.SetAccessorTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.ParsedFile;

/**
 * One entry of an object literal, an object pattern or a class.
 *
 * @param name the key, if it is written out; a private one starts with {@code #}
 * @param key the expression of a computed key
 * @param value the expression, target or block of an entry that is no function
 */
record Member(
    ParseTree tree,
    Kind kind,
    boolean isStatic,
    boolean isPrivate,
    @Nullable String name,
    @Nullable ParseTree key,
    @Nullable ParseTree value,
    @Nullable FunctionSyntax function) {

  /** What an entry is. */
  enum Kind {
    VALUE,
    SHORTHAND,
    /** A spread in a literal, or the rest of a pattern. */
    SPREAD,
    METHOD,
    GETTER,
    SETTER,
    FIELD,
    STATIC_BLOCK
  }

  /** The entries of a list of trees, without a class's stray semicolons. */
  static List<Member> all(ParsedFile file, List<ParseTree> trees) {
    List<Member> members = new ArrayList<>(trees.size());
    for (ParseTree tree : trees) {
      if (!(tree instanceof EmptyStatementTree)) {
        members.add(of(file, tree));
      }
    }
    return members;
  }

  private static Member of(ParsedFile file, ParseTree tree) {
    return switch (tree.type) {
      case PROPERTY_NAME_ASSIGNMENT -> {
        PropertyNameAssignmentTree entry = tree.asPropertyNameAssignment();
        Member member =
            entry.value == null
                ? shorthand(file, entry)
                : plain(tree, Kind.VALUE, false, entry.value);
        yield member.named(entry.name);
      }
      case DEFAULT_PARAMETER ->
          plain(tree, Kind.SHORTHAND, false, tree)
              .named(tree.asDefaultParameter().lhs.asIdentifierExpression().identifierToken);
      case FUNCTION_DECLARATION -> method(tree, tree).named(tree.asFunctionDeclaration().name);
      case GET_ACCESSOR -> {
        GetAccessorTree get = tree.asGetAccessor();
        yield getter(tree, get.isStatic, get.body).named(get.propertyName);
      }
      case SET_ACCESSOR -> {
        SetAccessorTree set = tree.asSetAccessor();
        yield setter(tree, set.isStatic, set.parameter, set.body).named(set.propertyName);
      }
      case FIELD_DECLARATION -> {
        FieldDeclarationTree field = tree.asFieldDeclaration();
        yield plain(tree, Kind.FIELD, field.isStatic, field.initializer).named(field.name);
      }
      case OBJECT_SPREAD -> plain(tree, Kind.SPREAD, false, tree.asObjectSpread().expression);
      case OBJECT_REST -> plain(tree, Kind.SPREAD, false, tree.asObjectRest().assignmentTarget);
      case BLOCK -> plain(tree, Kind.STATIC_BLOCK, true, tree);
      default -> computed(file, tree);
    };
  }

  private static Member computed(ParsedFile file, ParseTree tree) {
    if (tree instanceof ComputedPropertyDefinitionTree entry) {
      return plain(tree, Kind.VALUE, false, entry.value).keyed(file, entry.property);
    } else if (tree instanceof ComputedPropertyMethodTree entry) {
      return method(tree, entry.method).keyed(file, entry.property);
    } else if (tree instanceof ComputedPropertyGetterTree get) {
      return getter(tree, get.isStatic, get.body).keyed(file, get.property);
    } else if (tree instanceof ComputedPropertySetterTree set) {
      return setter(tree, set.isStatic, set.parameter, set.body).keyed(file, set.property);
    } else if (tree instanceof ComputedPropertyFieldTree field) {
      return plain(tree, Kind.FIELD, field.isStatic, field.initializer).keyed(file, field.property);
    }
    throw Syntax.unsupported(file, tree);
  }

  private static Member method(ParseTree whole, ParseTree tree) {
    FunctionDeclarationTree function = tree.asFunctionDeclaration();
    return callable(Kind.METHOD, function.isStatic, FunctionSyntax.of(whole, function));
  }

  private static Member shorthand(ParsedFile file, PropertyNameAssignmentTree entry) {
    if (!(entry.name instanceof IdentifierToken name)) {
      throw Syntax.error(file, entry, "a property needs a value");
    }
    return plain(entry, Kind.SHORTHAND, false, new IdentifierExpressionTree(name.location, name));
  }

  private static Member plain(
      ParseTree tree, Kind kind, boolean isStatic, @Nullable ParseTree value) {
    return new Member(tree, kind, isStatic, false, null, null, value, null);
  }

  private static Member callable(Kind kind, boolean isStatic, FunctionSyntax function) {
    return new Member(function.tree(), kind, isStatic, false, null, null, null, function);
  }

  private static Member getter(ParseTree tree, boolean isStatic, ParseTree body) {
    return callable(Kind.GETTER, isStatic, FunctionSyntax.accessor(tree, List.of(), body));
  }

  private static Member setter(
      ParseTree tree, boolean isStatic, FormalParameterListTree list, ParseTree body) {
    return callable(Kind.SETTER, isStatic, FunctionSyntax.accessor(tree, list.parameters, body));
  }

  private Member named(Token token) {
    String text = Syntax.key(token);
    boolean hidden = token instanceof IdentifierToken && text.startsWith("#");
    return new Member(tree, kind, isStatic, hidden, text, null, value, function);
  }

  private Member keyed(ParsedFile file, ParseTree expression) {
    if (expression instanceof LiteralExpressionTree literal && !file.isComputed(literal)) {
      return named(literal.literalToken);
    }
    if (expression instanceof IdentifierExpressionTree name && !file.isComputed(name)) {
      return named(name.identifierToken);
    }
    return new Member(tree, kind, isStatic, false, null, expression, value, function);
  }

  /** The key of an entry that has a written one. */
  String writtenName() {
    return Objects.requireNonNull(name);
  }

  /** The value of an entry that has one. */
  ParseTree expression() {
    return Objects.requireNonNull(value);
  }

  boolean isConstructor() {
    return kind == Kind.METHOD && !isStatic && "constructor".equals(name);
  }

  /** Whether it is {@code __proto__: value} in a literal. */
  boolean setsPrototype() {
    return kind == Kind.VALUE && "__proto__".equals(name);
  }

  /** The name of the hidden binding that keeps a field's computed key. */
  String keyBinding() {
    return "<key at " + tree.location.start.offset + ">";
  }

  /** The name of the hidden binding that keeps a private method, getter or setter. */
  static String functionBinding(String privateName, Kind kind) {
    return privateName + " " + kind;
  }
}
