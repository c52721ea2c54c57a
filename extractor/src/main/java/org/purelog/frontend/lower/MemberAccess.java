package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.MemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberLookupExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptionalMemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptionalMemberLookupExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.SuperExpressionTree;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.Literals;

/**
 * A property access, for which Closure has four kinds of tree.
 *
 * @param name the name after a dot; a private one starts with {@code #}
 * @param key the expression in brackets
 * @param optional whether {@code ?.} stands here
 */
record MemberAccess(
    ParseTree object, @Nullable String name, @Nullable ParseTree key, boolean optional) {
  /** The access that a tree is, if any. */
  static @Nullable MemberAccess of(ParseTree tree) {
    if (tree instanceof MemberExpressionTree dot) {
      return new MemberAccess(dot.operand, Literals.name(dot.memberName), null, false);
    }
    if (tree instanceof MemberLookupExpressionTree lookup) {
      return new MemberAccess(lookup.operand, null, lookup.memberExpression, false);
    }
    if (tree instanceof OptionalMemberExpressionTree dot) {
      String name = Literals.name(dot.memberName);
      return new MemberAccess(dot.operand, name, null, dot.isStartOfOptionalChain);
    }
    if (tree instanceof OptionalMemberLookupExpressionTree lookup) {
      return new MemberAccess(
          lookup.operand, null, lookup.memberExpression, lookup.isStartOfOptionalChain);
    }
    return null;
  }

  /** The name, if it is a private one. */
  @Nullable String privateName() {
    return name != null && name.startsWith("#") ? name : null;
  }

  boolean isSuper() {
    return object instanceof SuperExpressionTree;
  }
}
