package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstParam;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstClassExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstFnExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdent;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstStr;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAstPat;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportDefaultDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstImportDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstImportDefaultSpecifier;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstImportNamedSpecifier;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstImportStarAsSpecifier;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsImportEqualsDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsModuleBlock;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsNamespaceDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsNamespaceExportDecl;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstArrayPat;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstAssignPat;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstAssignPatProp;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstBindingIdent;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstKeyValuePatProp;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstObjectPat;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstRestPat;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstClassDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstFnDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsEnumDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsInterfaceDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsModuleDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsTypeAliasDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstUsingDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstVarDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstVarDeclarator;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsEnumMember;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsParamProp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which values SWC's declarations and patterns bind. Types and ambient declarations bind none. */
public final class Declared {
  private Declared() {}

  /** The declaration behind an {@code export}, or else the item itself. */
  public static ISwc4jAst unwrap(ISwc4jAst item) {
    return switch (item) {
      case Swc4jAstExportDecl export -> export.getDecl();
      case Swc4jAstExportDefaultDecl export -> export.getDecl();
      default -> item;
    };
  }

  /** The names of the values that a statement or a pattern binds. */
  public static List<String> names(ISwc4jAst node) {
    List<String> names = new ArrayList<>();
    if (!isErased(unwrap(node))) {
      collect(unwrap(node), names);
    }
    return names;
  }

  private static void collect(@Nullable ISwc4jAst node, List<String> names) {
    switch (node) {
      case null -> {}
      case Swc4jAstIdent name -> names.add(name.getSym());
      case Swc4jAstBindingIdent binding -> collect(binding.getId(), names);
      case Swc4jAstParam parameter -> collect(parameter.getPat(), names);
      case Swc4jAstTsParamProp parameter -> collect(parameter.getParam(), names);
      case Swc4jAstAssignPat given -> collect(given.getLeft(), names);
      case Swc4jAstRestPat rest -> collect(rest.getArg(), names);
      case Swc4jAstAssignPatProp entry -> collect(entry.getKey(), names);
      case Swc4jAstKeyValuePatProp entry -> collect(entry.getValue(), names);
      case Swc4jAstVarDeclarator declarator -> collect(declarator.getName(), names);
      case Swc4jAstFnDecl function -> collect(function.getIdent(), names);
      case Swc4jAstClassDecl type -> collect(type.getIdent(), names);
      case Swc4jAstFnExpr function -> collect(function.getIdent().orElse(null), names);
      case Swc4jAstClassExpr type -> collect(type.getIdent().orElse(null), names);
      case Swc4jAstTsEnumDecl type -> collect(type.getId(), names);
      case Swc4jAstTsModuleDecl namespace -> collect(namespace.getId(), names);
      case Swc4jAstTsNamespaceDecl namespace -> collect(namespace.getId(), names);
      case Swc4jAstTsImportEqualsDecl alias -> collect(alias.getId(), names);
      case Swc4jAstImportDefaultSpecifier item -> collect(item.getLocal(), names);
      case Swc4jAstImportStarAsSpecifier item -> collect(item.getLocal(), names);
      case Swc4jAstImportNamedSpecifier item ->
          collect(item.isTypeOnly() ? null : item.getLocal(), names);
      case Swc4jAstImportDecl list -> collectAll(list.getSpecifiers(), names);
      case Swc4jAstVarDecl list -> collectAll(list.getDecls(), names);
      case Swc4jAstUsingDecl list -> collectAll(list.getDecls(), names);
      case Swc4jAstObjectPat pattern -> collectAll(pattern.getProps(), names);
      case Swc4jAstArrayPat pattern -> {
        for (Optional<ISwc4jAstPat> element : pattern.getElems()) {
          collect(element.orElse(null), names);
        }
      }
      default -> {}
    }
  }

  private static void collectAll(List<? extends ISwc4jAst> nodes, List<String> names) {
    for (ISwc4jAst node : nodes) {
      collect(node, names);
    }
  }

  /** Whether a declaration leaves no code. The members of an ambient const enum are inlined. */
  static boolean isErased(ISwc4jAst node) {
    return switch (node) {
      case Swc4jAstTsInterfaceDecl type -> true;
      case Swc4jAstTsTypeAliasDecl type -> true;
      case Swc4jAstTsNamespaceExportDecl global -> true;
      case Swc4jAstVarDecl list -> list.isDeclare();
      case Swc4jAstClassDecl type -> type.isDeclare();
      case Swc4jAstFnDecl function -> function.getFunction().getBody().isEmpty();
      case Swc4jAstFnExpr function -> function.getFunction().getBody().isEmpty();
      case Swc4jAstTsEnumDecl type -> type.isDeclare() && !type.isConst();
      case Swc4jAstImportDecl list -> list.isTypeOnly();
      case Swc4jAstTsImportEqualsDecl alias -> alias.isTypeOnly();
      case Swc4jAstTsModuleDecl namespace ->
          namespace.isDeclare()
              || namespace.isGlobal()
              || !(namespace.getId() instanceof Swc4jAstIdent)
              || hasOnlyTypes(body(namespace));
      case Swc4jAstTsNamespaceDecl namespace -> hasOnlyTypes(body(namespace));
      default -> false;
    };
  }

  private static boolean hasOnlyTypes(List<? extends ISwc4jAst> items) {
    for (ISwc4jAst item : items) {
      boolean alias = item instanceof Swc4jAstTsImportEqualsDecl declared && !declared.isExport();
      if (!alias && !isErased(unwrap(item))) {
        return false;
      }
    }
    return true;
  }

  /** The items of a namespace. Of {@code namespace A.B}, A has B as its only one. */
  public static List<? extends ISwc4jAst> body(ISwc4jAst namespace) {
    ISwc4jAst body =
        switch (namespace) {
          case Swc4jAstTsModuleDecl outer -> outer.getBody().orElse(null);
          case Swc4jAstTsNamespaceDecl inner -> inner.getBody();
          default -> null;
        };
    return switch (body) {
      case null -> List.of();
      case Swc4jAstTsModuleBlock block -> block.getBody();
      default -> List.of(body);
    };
  }

  public static boolean isNamespace(ISwc4jAst node) {
    return node instanceof Swc4jAstTsModuleDecl || node instanceof Swc4jAstTsNamespaceDecl;
  }

  /** Whether an item of a module or a namespace is an exported declaration. */
  public static boolean isExported(ISwc4jAst item) {
    return item instanceof Swc4jAstExportDecl
        || item instanceof Swc4jAstTsNamespaceDecl
        || (item instanceof Swc4jAstTsImportEqualsDecl alias && alias.isExport());
  }

  /** The name of a member of an enum. */
  public static String name(Swc4jAstTsEnumMember member) {
    return member.getId() instanceof Swc4jAstStr quoted
        ? quoted.getValue()
        : ((Swc4jAstIdent) member.getId()).getSym();
  }
}
