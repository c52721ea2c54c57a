package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.LabelledStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.LiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableStatementTree;
import java.util.Objects;
import java.util.Set;
import org.purelog.frontend.parse.ParsedFile;

/** The rules of the language that its grammar does not express, and that need no name lookup. */
final class EarlyErrors {
  private static final Set<String> RESERVED =
      Set.of(
          ("break case catch class const continue debugger default delete do else enum export"
                  + " extends false finally for function if import in instanceof new null return"
                  + " super switch this throw true try typeof var void while with")
              .split(" "));
  private static final Set<String> RESERVED_WHEN_STRICT =
      Set.of("implements interface let package private protected public static yield".split(" "));

  private final ParsedFile file;
  private final ScopeTree scopes;

  EarlyErrors(ParsedFile file, ScopeTree scopes) {
    this.file = file;
    this.scopes = scopes;
  }

  void require(boolean holds, ParseTree tree, String message) {
    if (!holds) {
      throw Syntax.error(file, tree, message);
    }
  }

  void requireSloppy(ParseTree tree, String what) {
    if (scopes.current().strict) {
      throw Syntax.error(file, tree, what + " is not allowed in strict mode");
    }
  }

  /** Checks a name that is read, or is a label. */
  void identifier(String name, ParseTree at) {
    Scope scope = scopes.current();
    boolean reserved =
        RESERVED.contains(name)
            || name.startsWith("#")
            || (scope.strict && RESERVED_WHEN_STRICT.contains(name))
            || (name.equals("yield") && grammarOwner().generator)
            || (name.equals("await") && awaitIsReserved());
    if (reserved) {
      throw Syntax.error(file, at, "'" + name + "' cannot be a name here");
    }
    require(
        !name.equals("arguments") || scope.frame.owner().kind != Frame.Kind.INITIALISER,
        at,
        "a class's fields and static blocks have no 'arguments'");
  }

  /** Checks a name that is declared or assigned. */
  void target(String name, ParseTree at) {
    identifier(name, at);
    if (name.equals("eval") || name.equals("arguments")) {
      requireSloppy(at, "declaring or assigning '" + name + "'");
    }
  }

  /** An arrow's parameters are read by the rules of the code around it. */
  private Frame grammarOwner() {
    Frame frame = scopes.current().frame;
    while (frame.kind == Frame.Kind.ARROW && frame.inParameters && !frame.async) {
      frame = Objects.requireNonNull(frame.scope.parent).frame;
    }
    return frame;
  }

  private boolean awaitIsReserved() {
    Frame owner = grammarOwner();
    if (owner.async || scopes.top.kind == Frame.Kind.MODULE) {
      return true;
    }
    Scope scope = scopes.current();
    while (scope.frame != owner) {
      scope = Objects.requireNonNull(scope.parent);
    }
    return scope.variableScope().kind == Scope.Kind.STATIC_BLOCK;
  }

  /** Checks a place that awaits, and makes a module that has one asynchronous. */
  void awaits(ParseTree tree) {
    Frame frame = scopes.current().frame;
    frame.async |= frame.kind == Frame.Kind.MODULE;
    require(
        frame.async && !frame.inParameters,
        tree,
        "'await' is only allowed in the body of an async function or a module");
  }

  void yields(ParseTree tree) {
    Frame frame = scopes.current().frame;
    require(
        frame.generator && !frame.inParameters,
        tree,
        "'yield' is only allowed in the body of a generator");
  }

  void literal(LiteralExpressionTree tree) {
    TokenType type = tree.literalToken.type;
    if (!scopes.current().strict || (type != TokenType.NUMBER && type != TokenType.STRING)) {
      return;
    }
    String text = tree.literalToken.asLiteral().value;
    if (type == TokenType.NUMBER ? text.charAt(0) == '0' && isDigit(text, 1) : hasOctal(text)) {
      requireSloppy(tree, "a leading zero or an octal escape");
    }
  }

  private static boolean hasOctal(String text) {
    for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 2)) {
      if (isDigit(text, at + 1) && (text.charAt(at + 1) != '0' || isDigit(text, at + 2))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDigit(String text, int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  void deletion(ParseTree operand) {
    if (operand instanceof IdentifierExpressionTree) {
      requireSloppy(operand, "deleting a variable");
    }
    MemberAccess access = MemberAccess.of(operand);
    require(
        access == null || access.privateName() == null,
        operand,
        "a private member cannot be deleted");
  }

  /** Checks the statement of an {@code if}, a loop, a {@code with} or a label. */
  void substatement(ParseTree tree, boolean takesFunction) {
    ParseTree inner = tree;
    while (inner instanceof LabelledStatementTree labelled) {
      inner = labelled.statement;
    }
    boolean declares =
        inner instanceof ClassDeclarationTree
            || (inner instanceof VariableStatementTree variables
                && variables.declarations.declarationType != TokenType.VAR);
    if (inner instanceof FunctionDeclarationTree function) {
      declares =
          !takesFunction
              || inner != tree
              || scopes.current().strict
              || !ScopeTree.isPlain(function);
    }
    require(!declares, inner, "a declaration here needs a block around it");
  }

  void classMember(Member member) {
    String name = member.name();
    boolean field = member.kind() == Member.Kind.FIELD;
    boolean forbidden =
        member.isPrivate()
            ? "#constructor".equals(name)
            : (member.isStatic() && "prototype".equals(name))
                || ("constructor".equals(name)
                    && (field || (!member.isStatic() && !isPlainMethod(member))));
    if (forbidden) {
      throw Syntax.error(file, member.tree(), "this member cannot be named '" + name + "'");
    }
  }

  private static boolean isPlainMethod(Member member) {
    FunctionSyntax function = member.function();
    return member.kind() == Member.Kind.METHOD
        && function != null
        && !function.async()
        && !function.generator();
  }
}
