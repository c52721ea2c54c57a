package org.purelog.frontend.typescript;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.trees.BlockTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyDefinitionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyFieldTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyGetterTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyMethodTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertySetterTree;
import com.google.javascript.jscomp.parsing.parser.trees.FieldDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.FormalParameterListTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.GetAccessorTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.PropertyNameAssignmentTree;
import com.google.javascript.jscomp.parsing.parser.trees.SetAccessorTree;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The key of a member. Closure has one tree for each kind of member with a written key, and another
 * for it with a computed one.
 *
 * @param name the key if it is written out; a private one starts with {@code #}
 * @param computed the expression if it is not
 */
record MemberKey(@Nullable IdentifierToken name, @Nullable ParseTree computed) {
  static MemberKey named(Build build, String name) {
    return new MemberKey(build.token(name), null);
  }

  /** A key that is a string, even if it looks like a private name. */
  static MemberKey quoted(Build build, String name) {
    return name.startsWith("#") ? computed(build.string(name)) : named(build, name);
  }

  static MemberKey computed(ParseTree expression) {
    return new MemberKey(null, expression);
  }

  boolean isPrivate() {
    return name != null && name.isPrivateIdentifier();
  }

  /** The key as a value. A private name gives its spelling. */
  ParseTree value(Build build) {
    return name != null ? build.string(name.getMaybePrivateValue()) : expression();
  }

  /** The member of an object. */
  ParseTree of(Build build, ParseTree object) {
    return name != null
        ? new MemberExpressionTree(build.range(), object, name)
        : build.element(object, expression());
  }

  /** Whether an object has the member. */
  ParseTree in(Build build, ParseTree object) {
    ParseTree key = isPrivate() ? new IdentifierExpressionTree(build.range(), name) : value(build);
    return build.binary(key, "in", object);
  }

  ParseTree property(Build build, ParseTree value) {
    return name != null
        ? new PropertyNameAssignmentTree(build.range(), name, value)
        : new ComputedPropertyDefinitionTree(build.range(), computed, value);
  }

  ParseTree field(Build build, boolean isStatic, @Nullable ParseTree value) {
    return name != null
        ? new FieldDeclarationTree(build.range(), name, isStatic, value)
        : new ComputedPropertyFieldTree(build.range(), computed, isStatic, value);
  }

  ParseTree method(Build build, FunctionDeclarationTree.Builder function) {
    return name != null
        ? function.setName(name).build(build.range())
        : new ComputedPropertyMethodTree(build.range(), computed, function.build(build.range()));
  }

  ParseTree getter(Build build, boolean isStatic, BlockTree body) {
    return name != null
        ? new GetAccessorTree(build.range(), name, true, isStatic, body)
        : new ComputedPropertyGetterTree(build.range(), computed, isStatic, body);
  }

  ParseTree setter(Build build, boolean isStatic, List<ParseTree> patterns, BlockTree body) {
    FormalParameterListTree list = build.parameters(patterns);
    return name != null
        ? new SetAccessorTree(build.range(), name, true, isStatic, list, body)
        : new ComputedPropertySetterTree(build.range(), computed, isStatic, list, body);
  }

  private ParseTree expression() {
    return Objects.requireNonNull(computed);
  }
}
