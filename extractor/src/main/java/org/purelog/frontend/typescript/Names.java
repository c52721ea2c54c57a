package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstClass;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstConstructor;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstDecorator;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstFunction;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstSetterProp;
import com.caoccao.javet.swc4j.ast.enums.Swc4jAstVarDeclKind;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstArrowExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstClassExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstFnExpr;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAstDecl;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAstProgram;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAstStmt;
import com.caoccao.javet.swc4j.ast.miscs.Swc4jAstCatchClause;
import com.caoccao.javet.swc4j.ast.miscs.Swc4jAstSwitchCase;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsImportEqualsDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsModuleBlock;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstBlockStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstForInStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstForOfStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstForStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstSwitchStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsEnumDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstVarDecl;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a name is declared, for the two things that depend on it: an import that no value
 * uses is dropped, and a name inside an enum or a namespace may be one of its properties.
 */
final class Names {
  /** The names whose uses matter. */
  private final Set<String> watched = new HashSet<>();

  private final Set<String> used = new HashSet<>();
  private final Map<ISwc4jAst, Set<String>> declared = new IdentityHashMap<>();

  /** For each enum and namespace, the members of all the declarations that merge with it. */
  private final Map<ISwc4jAst, Set<String>> members = new IdentityHashMap<>();

  private final Set<ISwc4jAst> merged = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> anyMember = new HashSet<>();

  Names(SwcFile file) {
    gather(file.program().getBody());
  }

  void watch(Collection<String> names) {
    watched.addAll(names);
  }

  /**
   * Whether a watched name has been read or written as a value, outside any scope that hides it.
   */
  boolean isUsed(String name) {
    return used.contains(name);
  }

  /** Whether an enum or a namespace is declared in several pieces. */
  boolean isMerged(ISwc4jAst container) {
    return merged.contains(container);
  }

  /** Notes an enum that may stand in a function. */
  void enter(Swc4jAstTsEnumDecl type) {
    if (!members.containsKey(type)) {
      gather(type.getParent().getChildNodes());
    }
  }

  /** Notes a use of a name, and gives the enum or namespace whose property it is, if any. */
  @Nullable ISwc4jAst use(ISwc4jAst at, String name) {
    if (!anyMember.contains(name) && (!watched.contains(name) || used.contains(name))) {
      return null;
    }
    boolean inDecorator = false;
    for (ISwc4jAst scope = at.getParent(); scope != null; scope = scope.getParent()) {
      // A decorator stands outside the method or class to which it belongs.
      inDecorator =
          scope instanceof Swc4jAstDecorator || (inDecorator && !(scope instanceof Swc4jAstClass));
      if (!inDecorator && declaredBy(scope).contains(name)) {
        if (scope instanceof ISwc4jAstProgram || scope instanceof Swc4jAstTsModuleBlock) {
          used.add(name);
        }
        return null;
      } else if (members.getOrDefault(scope, Set.of()).contains(name)) {
        return scope;
      }
    }
    used.add(name);
    return null;
  }

  /** Whether a name is that of a value which the file declares or imports. */
  boolean isValue(ISwc4jAst at, String name) {
    for (ISwc4jAst scope = at.getParent(); scope != null; scope = scope.getParent()) {
      if (declaredBy(scope).contains(name)
          || members.getOrDefault(scope, Set.of()).contains(name)) {
        return true;
      }
    }
    return false;
  }

  private void gather(List<? extends ISwc4jAst> items) {
    Map<String, List<ISwc4jAst>> containers = new HashMap<>();
    for (ISwc4jAst item : items) {
      ISwc4jAst node = Declared.unwrap(item);
      if (node instanceof Swc4jAstTsEnumDecl || Declared.isNamespace(node)) {
        for (String name : Declared.names(node)) {
          containers.computeIfAbsent(name, added -> new ArrayList<>()).add(node);
        }
      }
    }
    for (List<ISwc4jAst> pieces : containers.values()) {
      Set<String> names = new HashSet<>();
      List<ISwc4jAst> inner = new ArrayList<>();
      for (ISwc4jAst piece : pieces) {
        members.put(piece, names);
        inner.addAll(Declared.body(piece));
        if (piece instanceof Swc4jAstTsEnumDecl type) {
          type.getMembers().forEach(member -> names.add(Declared.name(member)));
        }
      }
      for (ISwc4jAst item : inner) {
        names.addAll(Declared.isExported(item) ? Declared.names(item) : List.of());
      }
      merged.addAll(pieces.size() > 1 ? pieces : List.of());
      anyMember.addAll(names);
      gather(inner);
    }
  }

  /** The names that a node declares for what is inside it. */
  Set<String> declaredBy(ISwc4jAst scope) {
    List<? extends ISwc4jAst> items =
        switch (scope) {
          case ISwc4jAstProgram<?> program -> program.getBody();
          case Swc4jAstTsModuleBlock block -> block.getBody();
          case Swc4jAstBlockStmt block -> block.getStmts();
          case Swc4jAstFunction function -> function.getParams();
          case Swc4jAstArrowExpr arrow -> arrow.getParams();
          case Swc4jAstConstructor constructor -> constructor.getParams();
          case Swc4jAstSetterProp setter -> List.of(setter.getParam());
          case Swc4jAstCatchClause clause -> clause.getParam().stream().toList();
          case Swc4jAstSwitchStmt choice -> choice.getCases();
          case Swc4jAstForStmt loop -> declaration(loop.getInit().orElse(null));
          case Swc4jAstForInStmt loop -> declaration(loop.getLeft());
          case Swc4jAstForOfStmt loop -> declaration(loop.getLeft());
          case Swc4jAstFnExpr function -> List.of(function);
          case Swc4jAstClassExpr type -> List.of(type);
          default -> List.of();
        };
    if (items.isEmpty()) {
      return Set.of();
    }
    Set<String> names = declared.get(scope);
    if (names == null) {
      names = new HashSet<>();
      boolean hoists = !(scope instanceof Swc4jAstBlockStmt) || !isInsideStatement(scope);
      for (ISwc4jAst item : items) {
        declare(item, hoists, names);
      }
      declared.put(scope, names);
    }
    return names;
  }

  private static void declare(ISwc4jAst item, boolean hoists, Set<String> names) {
    if (item instanceof Swc4jAstSwitchCase clause) {
      clause.getCons().forEach(statement -> names.addAll(Declared.names(statement)));
    } else if (!isProperty(item)) {
      names.addAll(Declared.names(item));
      if (hoists) {
        hoist(item, names);
      }
    }
  }

  /** A namespace keeps an exported variable only in its object. */
  private static boolean isProperty(ISwc4jAst item) {
    return item.getParent() instanceof Swc4jAstTsModuleBlock
        && Declared.isExported(item)
        && (Declared.unwrap(item) instanceof Swc4jAstVarDecl
            || item instanceof Swc4jAstTsImportEqualsDecl);
  }

  private static void hoist(ISwc4jAst node, Set<String> names) {
    if (node instanceof Swc4jAstVarDecl list && list.getKind() == Swc4jAstVarDeclKind.Var) {
      names.addAll(Declared.names(list));
    } else if (holdsStatements(node)) {
      node.getChildNodes().forEach(child -> hoist(child, names));
    }
  }

  private static boolean isInsideStatement(ISwc4jAst block) {
    return holdsStatements(block.getParent()) || block.getParent() instanceof ISwc4jAstProgram;
  }

  private static boolean holdsStatements(ISwc4jAst node) {
    return (node instanceof ISwc4jAstStmt && !(node instanceof ISwc4jAstDecl))
        || node instanceof Swc4jAstSwitchCase
        || node instanceof Swc4jAstCatchClause;
  }

  private static List<ISwc4jAst> declaration(@Nullable ISwc4jAst head) {
    return head instanceof ISwc4jAstDecl ? List.of(head) : List.of();
  }
}
