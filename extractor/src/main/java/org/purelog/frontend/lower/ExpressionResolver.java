package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.ArrayPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.BinaryOperatorTree;
import com.google.javascript.jscomp.parsing.parser.trees.CallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.DefaultParameterTree;
import com.google.javascript.jscomp.parsing.parser.trees.DynamicImportTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.IterRestTree;
import com.google.javascript.jscomp.parsing.parser.trees.NewExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.SuperExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateSubstitutionTree;
import com.google.javascript.jscomp.parsing.parser.trees.UnaryExpressionTree;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.Trees;
import org.purelog.frontend.typescript.Converted;

/** The part of the {@link NameResolver} for expressions and patterns. */
final class ExpressionResolver {
  private final NameResolver resolver;
  private final ScopeTree scopes;
  private final Uses uses;
  private final EarlyErrors errors;

  ExpressionResolver(NameResolver resolver) {
    this.resolver = resolver;
    this.scopes = resolver.scopes;
    this.uses = resolver.uses;
    this.errors = resolver.errors;
  }

  void visitIfPresent(@Nullable ParseTree tree) {
    if (tree != null && Syntax.present(tree)) {
      visit(tree);
    }
  }

  void visit(ParseTree tree) {
    switch (tree.type) {
      case IDENTIFIER_EXPRESSION -> read(tree.asIdentifierExpression(), Uses.Mode.READ);
      case LITERAL_EXPRESSION -> errors.literal(tree.asLiteralExpression());
      case THIS_EXPRESSION -> uses.receiver();
      case NEW_TARGET_EXPRESSION -> newTarget(tree);
      case MEMBER_EXPRESSION,
          MEMBER_LOOKUP_EXPRESSION,
          OPT_CHAIN_MEMBER_EXPRESSION,
          OPT_CHAIN_MEMBER_LOOKUP_EXPRESSION ->
          access(tree, Uses.Mode.INSPECT);
      case CALL_EXPRESSION -> call(tree.asCallExpression());
      case OPT_CHAIN_CALL_EXPRESSION -> {
        visitExposing(tree.asOptChainCallExpression().operand);
        visit(tree.asOptChainCallExpression().arguments);
      }
      case TEMPLATE_LITERAL_EXPRESSION -> template(tree.asTemplateLiteralExpression());
      case BINARY_OPERATOR -> binary(tree.asBinaryOperator());
      case UNARY_EXPRESSION -> unary(tree.asUnaryExpression());
      case UPDATE_EXPRESSION -> assignmentTarget(tree.asUpdateExpression().operand, false);
      case ITER_SPREAD -> visitAs(tree.asIterSpread().expression, Uses.Mode.INSPECT);
      case FUNCTION_DECLARATION -> resolver.functions.expression(tree.asFunctionDeclaration());
      case CLASS_DECLARATION -> resolver.functions.type(tree.asClassDeclaration());
      case OBJECT_LITERAL_EXPRESSION -> resolver.functions.object(tree.asObjectLiteralExpression());
      case AWAIT_EXPRESSION -> {
        errors.awaits(tree);
        visit(tree.asAwaitExpression().expression);
      }
      case YIELD_EXPRESSION -> {
        errors.yields(tree);
        visitIfPresent(tree.asYieldStatement().expression);
      }
      case IMPORT_META_EXPRESSION ->
          errors.require(
              scopes.top.kind == Frame.Kind.MODULE, tree, "import.meta needs an ES module");
      case NEW_EXPRESSION -> construction(tree.asNewExpression());
      case ARGUMENT_LIST,
          ARRAY_LITERAL_EXPRESSION,
          COMMA_EXPRESSION,
          CONDITIONAL_EXPRESSION,
          DYNAMIC_IMPORT_EXPRESSION,
          PAREN_EXPRESSION -> {
        for (ParseTree child : Trees.children(tree)) {
          visitIfPresent(child);
        }
      }
      default -> throw Syntax.unsupported(resolver.file, tree);
    }
  }

  private void read(IdentifierExpressionTree tree, Uses.Mode mode) {
    errors.identifier(Syntax.name(tree), tree);
    uses.name(Syntax.name(tree), Syntax.start(tree), mode);
  }

  private void visitAs(ParseTree tree, Uses.Mode mode) {
    if (tree instanceof IdentifierExpressionTree identifier) {
      read(identifier, mode);
    } else {
      visit(tree);
    }
  }

  /** Visits an expression whose object, if it has one, is written or is a call's receiver. */
  private void visitExposing(ParseTree tree) {
    ParseTree inner = Trees.withoutParentheses(tree);
    if (MemberAccess.of(inner) != null) {
      access(inner, Uses.Mode.READ);
    } else {
      visit(inner);
    }
  }

  private void access(ParseTree tree, Uses.Mode mode) {
    MemberAccess access = Objects.requireNonNull(MemberAccess.of(tree));
    String privateName = access.privateName();
    if (access.isSuper()) {
      Binding home = scopes.current().frame.owner().home;
      if (home == null || privateName != null || access.optional()) {
        throw Syntax.error(resolver.file, tree, "'super' is not allowed here");
      }
      uses.binding(home);
      uses.receiver();
    } else {
      visitAs(access.object(), mode);
    }
    if (privateName != null) {
      uses.name(privateName, Syntax.start(tree), Uses.Mode.READ);
    }
    visitIfPresent(access.key());
  }

  private void newTarget(ParseTree tree) {
    Frame owner = scopes.current().frame.owner();
    errors.require(owner.hasReceiver(), tree, "new.target is only allowed in a function");
    uses.binding(owner.scope.hidden(Binding.NEW_TARGET));
  }

  private void call(CallExpressionTree tree) {
    if (tree.operand instanceof SuperExpressionTree) {
      superCall(tree);
    } else if (Syntax.isName(tree.operand, Converted.FIELDS)) {
      uses.receiver();
    } else if (!Syntax.isHelper(tree.operand)) {
      visitExposing(tree.operand);
    }
    if (Syntax.isName(Trees.withoutParentheses(tree.operand), "eval")) {
      uses.evaluation();
    }
    visit(tree.arguments);
  }

  private void superCall(ParseTree tree) {
    Frame frame = scopes.current().frame;
    Frame owner = frame.owner();
    errors.require(
        owner.kind == Frame.Kind.DERIVED_CONSTRUCTOR,
        tree,
        "super(...) is only allowed in the constructor of a class that extends another");
    newTarget(tree);
    for (String name : List.of(Binding.THIS, Binding.THIS_BOUND)) {
      Binding binding = owner.scope.own(name);
      uses.binding(binding);
      binding.shared |= frame != owner;
    }
    resolver.functions.useClass(Objects.requireNonNull(owner.scope.parent), true);
  }

  private void construction(NewExpressionTree tree) {
    ParseTree root = tree.operand;
    for (MemberAccess access = MemberAccess.of(root);
        access != null;
        access = MemberAccess.of(root)) {
      root = access.object();
    }
    errors.require(
        !(root instanceof DynamicImportTree) && !Syntax.isChained(tree.operand),
        tree,
        "the operand of 'new' needs parentheses");
    visit(tree.operand);
    visitIfPresent(tree.arguments);
  }

  private void template(TemplateLiteralExpressionTree tree) {
    if (tree.operand != null) {
      errors.require(!Syntax.isChained(tree.operand), tree, "an optional chain cannot be a tag");
      visitExposing(tree.operand);
    }
    for (ParseTree element : tree.elements) {
      if (element instanceof TemplateSubstitutionTree substitution) {
        visit(substitution.expression);
      }
    }
  }

  private void binary(BinaryOperatorTree tree) {
    if (Syntax.isAssignment(tree.operator.type)) {
      assignmentTarget(tree.left, tree.operator.type == TokenType.EQUAL);
    } else if (tree.operator.type == TokenType.IN
        && tree.left instanceof IdentifierExpressionTree left
        && Syntax.name(left).startsWith("#")) {
      uses.name(Syntax.name(left), Syntax.start(left), Uses.Mode.READ);
    } else {
      visit(tree.left);
    }
    visit(tree.right);
  }

  private void unary(UnaryExpressionTree tree) {
    if (tree.operator.type == TokenType.DELETE) {
      errors.deletion(Trees.withoutParentheses(tree.operand));
      visitExposing(tree.operand);
    } else {
      visit(tree.operand);
    }
  }

  /** Visits what an operator or a loop assigns. A sloppy call there throws when it is run. */
  void assignmentTarget(ParseTree tree, boolean takesPattern) {
    if (Trees.withoutParentheses(tree) instanceof CallExpressionTree call) {
      errors.requireSloppy(tree, "assigning to a call");
      visit(call);
    } else {
      errors.require(takesPattern || !Syntax.isPattern(tree), tree, "this cannot be assigned");
      target(tree, null);
    }
  }

  /** Visits a name, property or pattern that gets a value, declaring its names if given a kind. */
  void target(ParseTree tree, Binding.@Nullable Kind declares) {
    ParseTree inner = declares == null ? Trees.withoutParentheses(tree) : tree;
    if (inner instanceof IdentifierExpressionTree identifier) {
      targetName(identifier, declares);
    } else if (tree instanceof ArrayPatternTree array) {
      elements(array.elements, declares);
    } else if (tree instanceof ObjectPatternTree object) {
      properties(object, declares);
    } else {
      errors.require(
          declares == null && MemberAccess.of(inner) != null && !Syntax.isChained(inner),
          tree,
          "this cannot be assigned");
      access(inner, Uses.Mode.READ);
    }
  }

  private void targetName(IdentifierExpressionTree tree, Binding.@Nullable Kind declares) {
    String name = Syntax.name(tree);
    if (declares == null) {
      errors.target(name, tree);
    } else {
      resolver.functions.checkParameter(name, declares, tree);
      resolver.declare(name, declares, tree);
    }
    if (declares == null || declares == Binding.Kind.VAR) {
      uses.name(name, Syntax.start(tree), Uses.Mode.ASSIGN);
    }
  }

  /** Visits the elements of an array pattern, or a function's parameters. */
  void elements(List<ParseTree> elements, Binding.@Nullable Kind declares) {
    for (ParseTree element : elements) {
      if (element instanceof IterRestTree rest) {
        errors.require(element == elements.getLast(), element, "a rest element must be last");
        target(rest.assignmentTarget, declares);
      } else if (Syntax.present(element)) {
        element(element, declares);
      }
    }
  }

  private void properties(ObjectPatternTree tree, Binding.@Nullable Kind declares) {
    for (Member member : Member.all(resolver.file, tree.fields)) {
      errors.require(
          member.value() != null && !member.isPrivate(), member.tree(), "this cannot be assigned");
      errors.require(
          member.kind() != Member.Kind.SPREAD
              || (member.tree() == tree.fields.getLast() && !Syntax.isPattern(member.expression())),
          member.tree(),
          "a rest property must be last, and no pattern");
      visitIfPresent(member.key());
      element(member.expression(), declares);
    }
  }

  private void element(ParseTree tree, Binding.@Nullable Kind declares) {
    if (tree instanceof DefaultParameterTree given) {
      target(given.lhs, declares);
      visit(given.defaultValue);
    } else {
      target(tree, declares);
    }
  }
}
