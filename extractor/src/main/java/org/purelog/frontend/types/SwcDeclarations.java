package org.purelog.frontend.types;

import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstClass;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstClassExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstFnExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdent;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstStr;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportAll;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportDefaultDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportDefaultExpr;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportNamedSpecifier;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportNamespaceSpecifier;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstImportDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstImportDefaultSpecifier;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstImportNamedSpecifier;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstImportStarAsSpecifier;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstNamedExport;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsExportAssignment;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsExternalModuleRef;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsImportEqualsDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsNamespaceDecl;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstBindingIdent;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstClassDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstFnDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsEnumDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsInterfaceDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsModuleDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsTypeAliasDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstVarDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstVarDeclarator;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.typescript.Declared;
import org.purelog.frontend.typescript.Dialect;
import org.purelog.frontend.typescript.SwcFile;
import org.purelog.js0.DeclaredType;

/** Fills scopes with the declarations, imports and exports of a TypeScript or declaration file. */
final class SwcDeclarations {
  final SwcFile file;
  final SwcTypes types;
  final TypeScope top;

  private final boolean implemented;
  private final Map<ISwc4jAst, Meaning.ClassType> classes = new IdentityHashMap<>();
  private final Map<ISwc4jAst, TypeScope> namespaces = new IdentityHashMap<>();

  /**
   * Reads the top of a file.
   *
   * @param implemented whether the code of its classes is part of the program
   */
  SwcDeclarations(SwcFile file, boolean implemented) {
    this.file = file;
    this.types = new SwcTypes(file);
    this.top = new TypeScope(file.source().path());
    this.implemented = implemented;
    declare(file.program().getBody(), top, false);
  }

  /** The scope of a block of statements. */
  TypeScope block(List<? extends ISwc4jAst> statements, TypeScope outer) {
    TypeScope scope = new TypeScope(outer);
    declare(statements, scope, false);
    return scope;
  }

  /** The scope of a namespace, which all its declarations share. */
  @Nullable TypeScope scopeOf(ISwc4jAst namespace) {
    return namespaces.get(namespace);
  }

  Meaning.ClassType classType(Swc4jAstClass type, TypeScope scope) {
    Meaning.ClassType known = classes.get(type);
    if (known == null) {
      boolean ambient = file.language() != Dialect.DECLARATIONS && isAmbient(type);
      known =
          types.classType(type, scope, implemented && !ambient && type.getDecorators().isEmpty());
      classes.put(type, known);
    }
    return known;
  }

  private static boolean isAmbient(ISwc4jAst node) {
    for (ISwc4jAst outer = node; outer != null; outer = outer.getParent()) {
      if ((outer instanceof Swc4jAstClassDecl type && type.isDeclare())
          || (outer instanceof Swc4jAstTsModuleDecl namespace && namespace.isDeclare())) {
        return true;
      }
    }
    return false;
  }

  private void declare(List<? extends ISwc4jAst> items, TypeScope scope, boolean exportsAll) {
    for (ISwc4jAst item : items) {
      for (String name : declaration(Declared.unwrap(item), scope)) {
        if (item instanceof Swc4jAstExportDefaultDecl) {
          scope.export("default", scope.link(name));
        } else if (exportsAll || Declared.isExported(item)) {
          scope.export(name, scope.link(name));
        }
      }
      importOrExport(item, scope);
    }
  }

  /** Declares what a node does, and gives the names. */
  private List<String> declaration(ISwc4jAst node, TypeScope scope) {
    List<Meaning.Parameter> parameters = new ArrayList<>();
    return switch (node) {
      case Swc4jAstTsTypeAliasDecl alias -> {
        TypeSyntax type =
            types.type(alias.getTypeAnn(), types.generic(alias.getTypeParams(), scope, parameters));
        yield add(scope, alias.getId(), new Meaning.Alias(parameters, type));
      }
      case Swc4jAstTsInterfaceDecl type -> {
        TypeScope inner = types.generic(type.getTypeParams(), scope, parameters);
        TypeSyntax.Body body = types.body(type.getBody().getBody(), inner);
        type.getExtends().forEach(base -> body.bases.add(types.type(base, inner)));
        yield add(scope, type.getId(), new Meaning.Interface(parameters, body));
      }
      case Swc4jAstTsEnumDecl type -> {
        TypeSyntax values = new TypeSyntax.Known(DeclaredType.of("number", "string"));
        TypeScope members = new TypeScope(scope);
        type.getMembers()
            .forEach(
                each -> members.export(Declared.name(each), new Meaning.Alias(List.of(), values)));
        add(scope, type.getId(), new Meaning.Alias(List.of(), values));
        yield add(scope, type.getId(), new Meaning.Namespace(members));
      }
      case Swc4jAstClassDecl type -> add(scope, type.getIdent(), classType(type.getClazz(), scope));
      case Swc4jAstClassExpr type ->
          add(scope, type.getIdent().orElse(null), classType(type.getClazz(), scope));
      case Swc4jAstFnDecl function ->
          add(
              scope,
              function.getIdent(),
              new Meaning.Value(types.callable(function.getFunction(), scope)));
      case Swc4jAstFnExpr function ->
          add(
              scope,
              function.getIdent().orElse(null),
              new Meaning.Value(types.callable(function.getFunction(), scope)));
      case Swc4jAstVarDecl list -> variables(list, scope);
      case Swc4jAstTsModuleDecl namespace
          when namespace.getId() instanceof Swc4jAstIdent name && !namespace.isGlobal() ->
          namespace(namespace, name, scope);
      case Swc4jAstTsNamespaceDecl namespace -> namespace(namespace, namespace.getId(), scope);
      case Swc4jAstTsImportEqualsDecl alias ->
          add(
              scope,
              alias.getId(),
              alias.getModuleRef() instanceof Swc4jAstTsExternalModuleRef module
                  ? new Meaning.Link(scope, module.getExpr().getValue(), List.of())
                  : new Meaning.Link(scope, null, SwcTypes.path(alias.getModuleRef())));
      default -> List.of();
    };
  }

  private List<String> variables(Swc4jAstVarDecl list, TypeScope scope) {
    List<String> names = new ArrayList<>();
    for (Swc4jAstVarDeclarator declarator : list.getDecls()) {
      if (declarator.getName() instanceof Swc4jAstBindingIdent name) {
        names.addAll(add(scope, name.getId(), new Meaning.Value(types.ofPattern(name, scope))));
      }
    }
    return names;
  }

  private List<String> namespace(ISwc4jAst node, Swc4jAstIdent name, TypeScope outer) {
    TypeScope scope = new TypeScope(outer);
    for (Meaning earlier : outer.declared.getOrDefault(name.getSym(), List.of())) {
      scope = earlier instanceof Meaning.Namespace merged ? merged.scope() : scope;
    }
    namespaces.put(node, scope);
    declare(Declared.body(node), scope, true);
    Meaning declaration = new Meaning.Namespace(scope);
    boolean known = outer.declared.getOrDefault(name.getSym(), List.of()).contains(declaration);
    return known ? List.of(name.getSym()) : add(outer, name, declaration);
  }

  private static List<String> add(
      TypeScope scope, @Nullable Swc4jAstIdent id, Meaning declaration) {
    String name = id == null ? "default" : id.getSym();
    scope.declare(name, declaration);
    return List.of(name);
  }

  private static void importOrExport(ISwc4jAst item, TypeScope scope) {
    switch (item) {
      case Swc4jAstImportDecl list ->
          list.getSpecifiers().forEach(each -> imported(each, list.getSrc().getValue(), scope));
      case Swc4jAstExportAll all -> scope.stars.add(all.getSrc().getValue());
      case Swc4jAstExportDefaultExpr export -> exportValue("default", export.getExpr(), scope);
      case Swc4jAstTsExportAssignment export ->
          exportValue(TypeScope.WHOLE, export.getExpr(), scope);
      case Swc4jAstNamedExport list -> {
        String from = list.getSrc().map(Swc4jAstStr::getValue).orElse(null);
        for (ISwc4jAst entry : list.getSpecifiers()) {
          if (entry instanceof Swc4jAstExportNamedSpecifier named) {
            scope.export(
                name(named.getExported().orElse(named.getOrig())),
                new Meaning.Link(scope, from, List.of(name(named.getOrig()))));
          } else if (entry instanceof Swc4jAstExportNamespaceSpecifier all && from != null) {
            scope.export(name(all.getName()), new Meaning.Link(scope, from, List.of()));
          }
        }
      }
      default -> {}
    }
  }

  private static void imported(ISwc4jAst item, String from, TypeScope scope) {
    if (item instanceof Swc4jAstImportNamedSpecifier named) {
      String original =
          named.getImported().map(SwcDeclarations::name).orElse(named.getLocal().getSym());
      add(scope, named.getLocal(), new Meaning.Link(scope, from, List.of(original)));
    } else if (item instanceof Swc4jAstImportDefaultSpecifier first) {
      add(scope, first.getLocal(), new Meaning.Link(scope, from, List.of("default")));
    } else if (item instanceof Swc4jAstImportStarAsSpecifier all) {
      add(scope, all.getLocal(), new Meaning.Link(scope, from, List.of()));
    }
  }

  private static void exportValue(String name, ISwc4jAst value, TypeScope scope) {
    List<String> path = SwcTypes.path(value);
    if (!path.isEmpty()) {
      scope.export(name, new Meaning.Link(scope, null, path));
    }
  }

  private static String name(ISwc4jAst name) {
    return name instanceof Swc4jAstStr quoted ? quoted.getValue() : ((Swc4jAstIdent) name).getSym();
  }
}
