package org.purelog.frontend.parse;

import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.ArgumentListTree;
import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.DynamicImportTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ProgramTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableStatementTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one walk over a tree finds: how the file loads others, and whether Closure misread it. */
public final class Outline {
  /** {@code ownsArguments}: whether a function other than an arrow holds the tree. */
  private record Visit(ParseTree tree, int depth, Context context, boolean ownsArguments) {}

  private enum Context {
    TOP_LEVEL,
    ASYNC_FUNCTION,
    OTHER_FUNCTION
  }

  private final String text;
  private final CommonJsUse commonJs = new CommonJsUse();
  private final List<String> importedLater = new ArrayList<>();

  /** A computed key stands outside its accessor, so the context changes only at the body. */
  private final Set<ParseTree> accessorBodies = new HashSet<>();

  private int moduleSyntax = -1;
  private int topLevelAwait = -1;
  private int misplacedAwait = -1;
  private int tooDeep = -1;
  private boolean doubtful;
  private boolean importsComputedName;

  /** The walk keeps a stack of its own, since it is what finds a tree too deep to recurse on. */
  Outline(ProgramTree program, String text) {
    this.text = text;
    Deque<Visit> pending = new ArrayDeque<>();
    pending.push(new Visit(program, 0, Context.TOP_LEVEL, false));
    while (!pending.isEmpty()) {
      Visit visit = pending.pop();
      if (visit.depth() > JavaScriptParser.DEPTH_LIMIT) {
        tooDeep = visit.tree().location.start.offset;
        return;
      }
      commonJs.note(visit.tree(), !visit.ownsArguments(), visit.context() != Context.TOP_LEVEL);
      boolean ownsArguments =
          visit.ownsArguments()
              || (visit.tree() instanceof FunctionDeclarationTree function
                  && function.kind != FunctionDeclarationTree.Kind.ARROW);
      Context context = inspect(visit.tree(), visit.context());
      List<? extends ParseTree> children = Trees.children(visit.tree());
      for (int index = children.size() - 1; index >= 0; index--) {
        doubtful |= isLoneLet(children.get(index), visit.tree());
        pending.push(new Visit(children.get(index), visit.depth() + 1, context, ownsArguments));
      }
    }
  }

  public CommonJsUse commonJs() {
    return commonJs;
  }

  /** The literals passed to {@code import()}, in source order. */
  public List<String> importedLater() {
    return Collections.unmodifiableList(importedLater);
  }

  /** Whether any {@code import()} is passed something other than a literal. */
  public boolean importsComputedName() {
    return importsComputedName;
  }

  /** The offset of the first import, export or {@code import.meta}, or -1. */
  int moduleSyntax() {
    return moduleSyntax;
  }

  /** The offset of the first {@code await} operator that a grammar does not allow, or -1. */
  int misplacedAwait(boolean module) {
    return module || topLevelAwait < 0 ? misplacedAwait : topLevelAwait;
  }

  /** The offset of the first tree past the depth limit, or -1. */
  int tooDeep() {
    return tooDeep;
  }

  /** Whether the tree has a construct that Closure may get wrong without an error. */
  boolean doubtful() {
    return doubtful;
  }

  /** Notes a tree, and gives the context of its children. */
  private Context inspect(ParseTree tree, Context context) {
    int start = tree.location.start.offset;
    switch (tree.type) {
      case FUNCTION_DECLARATION -> {
        return tree.asFunctionDeclaration().isAsync
            ? Context.ASYNC_FUNCTION
            : Context.OTHER_FUNCTION;
      }
      case GET_ACCESSOR, SET_ACCESSOR, COMPUTED_PROPERTY_GETTER, COMPUTED_PROPERTY_SETTER -> {
        accessorBodies.add(Trees.children(tree).getLast());
      }
      case BLOCK -> {
        return accessorBodies.remove(tree) ? Context.OTHER_FUNCTION : context;
      }
      case AWAIT_EXPRESSION, FOR_AWAIT_OF_STATEMENT -> noteAwait(start, context);
      case IMPORT_DECLARATION, IMPORT_META_EXPRESSION -> noteModuleSyntax(start);
      case EXPORT_DECLARATION -> {
        noteModuleSyntax(start);
        doubtful |= runsOn(tree.asExportDeclaration().declaration);
      }
      case DYNAMIC_IMPORT_EXPRESSION -> {
        ParseTree argument = ((DynamicImportTree) tree).argument;
        String literal =
            Literals.constantString(
                argument instanceof ArgumentListTree list ? list.arguments.get(0) : argument);
        if (literal != null) {
          importedLater.add(literal);
        }
        importsComputedName |= literal == null;
      }
      case IDENTIFIER_EXPRESSION ->
          // Closure cuts an escape down to sixteen bits.
          doubtful |=
              Literals.name(tree.asIdentifierExpression().identifierToken).length()
                  != tree.location.end.offset - start;
      case TEMPLATE_SUBSTITUTION ->
          doubtful |= text.startsWith("async", tree.location.end.offset - "async".length());
      default -> {}
    }
    return context;
  }

  private void noteAwait(int start, Context context) {
    if (context == Context.TOP_LEVEL && topLevelAwait < 0) {
      topLevelAwait = start;
    } else if (context == Context.OTHER_FUNCTION && misplacedAwait < 0) {
      misplacedAwait = start;
    }
  }

  private void noteModuleSyntax(int start) {
    if (moduleSyntax < 0) {
      moduleSyntax = start;
    }
  }

  /** As the body of {@code if}, a loop or a label, {@code let} can only be an identifier. */
  private static boolean isLoneLet(ParseTree child, ParseTree parent) {
    return child instanceof VariableStatementTree statement
        && statement.declarations.declarationType == TokenType.LET
        && switch (parent.type) {
          case PROGRAM, BLOCK, CASE_CLAUSE, DEFAULT_CLAUSE -> false;
          default -> true;
        };
  }

  /** Whether an exported function or class was taken as the start of a longer expression. */
  private static boolean runsOn(@Nullable ParseTree exported) {
    ParseTree tree = exported;
    while (tree != null) {
      List<? extends ParseTree> children = Trees.children(tree);
      if (children.isEmpty()
          || children.get(0).location.start.offset != tree.location.start.offset) {
        return false;
      }
      tree = children.get(0);
      if (tree instanceof FunctionDeclarationTree || tree instanceof ClassDeclarationTree) {
        return true;
      }
    }
    return false;
  }
}
