package org.purelog.frontend.types;

import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstClass;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstClassMethod;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstConstructor;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstFunction;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstKeyValueProp;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstMethodProp;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstParam;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstSetterProp;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstArrowExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstClassExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstExprOrSpread;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstFnExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstParenExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstTsAsExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstTsConstAssertion;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstTsSatisfiesExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstTsTypeAssertion;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstArrayLit;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstObjectLit;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsModuleBlock;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstBindingIdent;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstBlockStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstFnDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstSwitchStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsEnumDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsInterfaceDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstVarDeclarator;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTypeAnn;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.types.TypeSyntax.Callable;
import org.purelog.frontend.typescript.Declared;
import org.purelog.frontend.typescript.SwcFile;
import org.purelog.js0.DeclaredSignature;
import org.purelog.js0.DeclaredType;

/** Finds the signature of each function of a TypeScript file, and its read-only literals. */
final class SwcSignatures {
  /** The signatures, by the offset at which the function starts. */
  final Map<Integer, DeclaredSignature> signatures = new TreeMap<>();

  /** The offsets of the enums, and of the literals under {@code as const}. */
  final Set<Integer> readOnly = new TreeSet<>();

  private final SwcDeclarations declarations;
  private final SwcFile file;
  private final SwcTypes types;
  private final TypeEvaluator evaluator;

  SwcSignatures(SwcDeclarations declarations, TypeEvaluator evaluator) {
    this.declarations = declarations;
    this.file = declarations.file;
    this.types = declarations.types;
    this.evaluator = evaluator;
    visitAll(file.program().getBody(), declarations.top, DeclaredType.ANY);
  }

  /** Signatures without a body are the overloads of the function that follows, and stand for it. */
  private void visitAll(List<? extends ISwc4jAst> nodes, TypeScope scope, DeclaredType instance) {
    DeclaredSignature overloads = null;
    for (ISwc4jAst item : nodes) {
      ISwc4jAst node = Declared.unwrap(item);
      DeclaredSignature own = signature(node, scope, instance);
      if (own != null && isOverload(node)) {
        overloads = overloads == null ? own : overloads.or(own);
        continue;
      } else if (own != null && !isRetyped(node)) {
        // A function that a namespace exports starts at the keyword.
        boolean inNamespace = item.getParent() instanceof Swc4jAstTsModuleBlock;
        signatures.put(file.start(inNamespace ? item : node), overloads == null ? own : overloads);
      }
      overloads = null;
      visit(node, scope);
    }
  }

  private void visit(ISwc4jAst node, TypeScope scope) {
    TypeScope inner =
        switch (node) {
          case Swc4jAstBlockStmt block -> declarations.block(block.getStmts(), scope);
          case Swc4jAstSwitchStmt choice ->
              declarations.block(
                  choice.getCases().stream().flatMap(each -> each.getCons().stream()).toList(),
                  scope);
          case Swc4jAstFunction function -> types.generic(function.getTypeParams(), scope);
          case Swc4jAstArrowExpr arrow -> types.generic(arrow.getTypeParams(), scope);
          case Swc4jAstClass type -> types.generic(type.getTypeParams(), scope);
          case Swc4jAstClassExpr type -> declarations.block(List.of(type), scope);
          default -> Objects.requireNonNullElse(declarations.scopeOf(node), scope);
        };
    if (node instanceof Swc4jAstClass type) {
      String name = String.join("", Declared.names(type.getParent()));
      visitAll(
          type.getBody(), inner, evaluator.instance(name, declarations.classType(type, scope)));
    } else if (node instanceof Swc4jAstTsEnumDecl) {
      readOnly.add(file.start(node));
    } else if (!(node instanceof Swc4jAstTsTypeAnn || node instanceof Swc4jAstTsInterfaceDecl)) {
      visitAll(node.getChildNodes(), inner, DeclaredType.ANY);
    }
    if (node instanceof Swc4jAstTsConstAssertion constant && isDeclaredAs(constant)) {
      freeze(constant.getExpr());
    }
  }

  private void freeze(ISwc4jAst node) {
    if (node instanceof Swc4jAstObjectLit || node instanceof Swc4jAstArrayLit) {
      readOnly.add(file.start(node));
      node.getChildNodes().forEach(this::freeze);
    } else if (node instanceof Swc4jAstKeyValueProp entry) {
      freeze(entry.getValue());
    } else if (node instanceof Swc4jAstExprOrSpread element) {
      freeze(element.getExpr());
    }
  }

  /** Whether an expression gives a variable its type, as no annotation or cast does. */
  private static boolean isDeclaredAs(ISwc4jAst value) {
    ISwc4jAst holder =
        value.getParent() instanceof Swc4jAstTsSatisfiesExpr checked
            ? checked.getParent()
            : value.getParent();
    return holder instanceof Swc4jAstVarDeclarator declarator
        && declarator.getName() instanceof Swc4jAstBindingIdent name
        && name.getTypeAnn().isEmpty();
  }

  private @Nullable DeclaredSignature signature(
      ISwc4jAst node, TypeScope scope, DeclaredType instance) {
    Callable callable =
        switch (node) {
          case Swc4jAstFnDecl function -> types.callable(function.getFunction(), scope);
          case Swc4jAstFnExpr function -> types.callable(function.getFunction(), scope);
          case Swc4jAstMethodProp method -> types.callable(method.getFunction(), scope);
          case Swc4jAstClassMethod method -> types.callable(method.getFunction(), scope);
          case Swc4jAstConstructor constructor -> types.callable(constructor.getParams(), scope);
          case Swc4jAstSetterProp setter -> types.callable(List.of(setter.getParam()), scope);
          case Swc4jAstArrowExpr arrow ->
              types.callable(arrow.getParams(), types.generic(arrow.getTypeParams(), scope));
          default -> null;
        };
    if (callable == null) {
      return null;
    }
    DeclaredSignature own = evaluator.signature(callable, Map.of());
    return node instanceof Swc4jAstClassMethod method && !method.isStatic() && !declaresThis(method)
        ? new DeclaredSignature(instance, own.parameters(), own.further())
        : own;
  }

  private static boolean declaresThis(Swc4jAstClassMethod method) {
    List<Swc4jAstParam> parameters = method.getFunction().getParams();
    return !parameters.isEmpty() && Declared.names(parameters.getFirst()).contains("this");
  }

  private static boolean isOverload(ISwc4jAst node) {
    return switch (node) {
      case Swc4jAstFnDecl function ->
          !function.isDeclare() && function.getFunction().getBody().isEmpty();
      case Swc4jAstFnExpr function -> function.getFunction().getBody().isEmpty();
      case Swc4jAstClassMethod method ->
          !method.isAbstract() && !method.isOptional() && method.getFunction().getBody().isEmpty();
      case Swc4jAstConstructor constructor -> constructor.getBody().isEmpty();
      default -> false;
    };
  }

  /**
   * Whether the client may know a function by another type than its own: it stands under a cast, in
   * an annotated variable or in an argument, or a decorator gets it.
   */
  private static boolean isRetyped(ISwc4jAst function) {
    if (function instanceof Swc4jAstClassMethod method) {
      return !method.getFunction().getDecorators().isEmpty();
    }
    ISwc4jAst outer = function.getParent();
    while (outer instanceof Swc4jAstParenExpr
        || outer instanceof Swc4jAstKeyValueProp
        || outer instanceof Swc4jAstObjectLit
        || outer instanceof Swc4jAstTsConstAssertion
        || outer instanceof Swc4jAstTsSatisfiesExpr) {
      outer = outer.getParent();
    }
    return outer instanceof Swc4jAstTsAsExpr
        || outer instanceof Swc4jAstTsTypeAssertion
        || outer instanceof Swc4jAstExprOrSpread
        || (outer instanceof Swc4jAstVarDeclarator declarator && !isDeclaredAsIs(declarator));
  }

  private static boolean isDeclaredAsIs(Swc4jAstVarDeclarator declarator) {
    return declarator.getName() instanceof Swc4jAstBindingIdent name && name.getTypeAnn().isEmpty();
  }
}
