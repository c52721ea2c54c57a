package org.purelog.frontend.modules;

import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.ArgumentListTree;
import com.google.javascript.jscomp.parsing.parser.trees.BinaryOperatorTree;
import com.google.javascript.jscomp.parsing.parser.trees.CallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.DynamicImportTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExpressionStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.PropertyNameAssignmentTree;
import com.google.javascript.jscomp.parsing.parser.trees.UnaryExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.Literals;
import org.purelog.frontend.parse.Trees;
import org.purelog.source.Position;

/**
 * The computed specifiers of one file whose start is known, as in {@code "./locale/" + name}.
 *
 * <p>A file has one {@code require} function, which cannot tell its callers apart. So those of
 * {@code require} count only if the text shows every call of it: the function goes nowhere but into
 * variables, as in {@code var load = require}, that are only called.
 */
final class ComputedLoads {
  private static final String REQUIRE = "require";
  private static final Set<String> MEMBERS = Set.of("main", "resolve", "cache", "extensions");

  /** The specifiers of {@code import()}, by the position of the expression. */
  final Map<Position, SpecifierPattern> imports = new LinkedHashMap<>();

  /** The specifiers of {@code require}; none unless these and the literals are all that it gets. */
  final Map<Position, SpecifierPattern> requires = new LinkedHashMap<>();

  /** The literals that reach {@code require} under another name. */
  final List<String> aliasedLiterals = new ArrayList<>();

  private final ModuleRecord module;
  private final Map<String, List<CallExpressionTree>> calls = new HashMap<>();
  private final Set<String> aliases = new TreeSet<>();

  /** The names that are read in some other way than by a call, and those that are given a value. */
  private final Set<String> read = new HashSet<>();

  private final Set<String> assigned = new HashSet<>();
  private boolean hidesCalls;

  ComputedLoads(ModuleRecord module) {
    this.module = module;
    visit(module.parsed().tree());
    if (module.format == Format.COMMONJS && !findRequires()) {
      requires.clear();
      aliasedLiterals.clear();
    }
  }

  private boolean findRequires() {
    if (hidesCalls
        || assigned.contains(REQUIRE)
        || module.parsed().outline().commonJs().hidesRequire()) {
      return false;
    }
    aliases.add(REQUIRE);
    for (String name : aliases) {
      if (read.contains(name) || (!name.equals(REQUIRE) && module.unit().usesGlobal(name))) {
        return false;
      }
      for (CallExpressionTree call : calls.getOrDefault(name, List.of())) {
        List<ParseTree> arguments = call.arguments.arguments;
        if (arguments.size() != 1) {
          return false;
        }
        String literal = Literals.constantString(arguments.getFirst());
        SpecifierPattern pattern = SpecifierPattern.of(arguments.getFirst(), directory());
        if (literal == null && pattern == null) {
          return false;
        } else if (literal == null) {
          requires.put(module.parsed().start(call), pattern);
        } else if (!name.equals(REQUIRE)) {
          aliasedLiterals.add(literal);
        }
      }
    }
    return true;
  }

  private @Nullable String directory() {
    return assigned.contains("__dirname") ? null : String.valueOf(module.path().getParent());
  }

  private void visit(ParseTree tree) {
    if (tree instanceof IdentifierExpressionTree) {
      read.add(name(tree));
    } else if (tree instanceof CallExpressionTree call
        && call.operand instanceof IdentifierExpressionTree) {
      calls.computeIfAbsent(name(call.operand), added -> new ArrayList<>()).add(call);
      visit(call.arguments);
    } else if (tree instanceof VariableDeclarationTree variable) {
      visitAssignment(variable.lvalue, variable.initializer);
    } else if (tree instanceof ExpressionStatementTree statement
        && statement.expression instanceof BinaryOperatorTree assignment
        && assignment.operator.type == TokenType.EQUAL) {
      visitAssignment(assignment.left, assignment.right);
    } else if (!inspectsRequire(tree)) {
      note(tree);
      for (ParseTree child : Trees.children(tree)) {
        visit(child);
      }
    }
  }

  private void visitAssignment(ParseTree target, @Nullable ParseTree value) {
    assigned.addAll(TopLevelNames.of(target));
    if (!(target instanceof IdentifierExpressionTree)) {
      visit(target);
    } else if (value != null && Trees.isName(value, REQUIRE)) {
      aliases.add(name(target));
      return;
    }
    if (value != null) {
      visit(value);
    }
  }

  private void note(ParseTree tree) {
    if (tree instanceof DynamicImportTree load) {
      ParseTree argument =
          load.argument instanceof ArgumentListTree list
              ? list.arguments.getFirst()
              : load.argument;
      SpecifierPattern pattern = SpecifierPattern.of(argument, null);
      if (pattern != null) {
        imports.put(module.parsed().start(load), pattern);
      }
    } else if (tree instanceof PropertyNameAssignmentTree shorthand && shorthand.value == null) {
      read.add(Literals.name(shorthand.name.asIdentifier()));
    }
    switch (tree.type) {
      case WITH_STATEMENT -> hidesCalls = true;
      case FORMAL_PARAMETER_LIST -> {
        for (ParseTree parameter : Trees.children(tree)) {
          assigned.addAll(TopLevelNames.of(parameter));
        }
      }
      default -> {}
    }
  }

  private static boolean inspectsRequire(ParseTree tree) {
    return (tree instanceof UnaryExpressionTree test
            && test.operator.type == TokenType.TYPEOF
            && Trees.isName(test.operand, REQUIRE))
        || (tree instanceof MemberExpressionTree member
            && Trees.isName(member.operand, REQUIRE)
            && MEMBERS.contains(Literals.name(member.memberName)));
  }

  private static String name(ParseTree identifier) {
    return Literals.name(identifier.asIdentifierExpression().identifierToken);
  }
}
