package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.enums.Swc4jAstImportPhase;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstClassExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstFnExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdent;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstStr;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportAll;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportDefaultDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportDefaultExpr;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportDefaultSpecifier;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportNamedSpecifier;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportNamespaceSpecifier;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstImportDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstImportNamedSpecifier;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstImportStarAsSpecifier;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstNamedExport;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsExportAssignment;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsExternalModuleRef;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsImportEqualsDecl;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsModuleBlock;
import com.caoccao.javet.swc4j.ast.program.Swc4jAstModule;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsEnumDecl;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsQualifiedName;
import com.google.javascript.jscomp.jarjar.com.google.common.collect.ImmutableList;
import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.LiteralToken;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.ExportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExportSpecifierTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportMetaExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportSpecifierTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptionalMemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts imports and exports, and leaves out those that are only about types. */
final class ModuleConverter {
  /** What a compiler or a bundler may give a module, although ES modules do not have it. */
  private static final List<String> COMMONJS_NAMES =
      List.of("require", "module", "exports", "__dirname", "__filename");

  private static final String CREATE_REQUIRE = "<createRequire>";

  private final Conversion conversion;
  private final Set<String> exported = new HashSet<>();
  private @Nullable Swc4jAstTsExportAssignment assignment;
  private boolean module;

  /** Whether an {@code import a = require()} is left, so that there surely is a {@code require}. */
  private boolean requires;

  ModuleConverter(Conversion conversion) {
    this.conversion = conversion;
  }

  static boolean isImport(ISwc4jAst item) {
    return item instanceof Swc4jAstImportDecl || item instanceof Swc4jAstTsImportEqualsDecl;
  }

  boolean isModule() {
    return module;
  }

  /** A file whose imports are all of types is CommonJS if it uses that. */
  List<ParseTree> program(boolean forced) {
    conversion.names.watch(COMMONJS_NAMES);
    List<ParseTree> body = conversion.statements.list(conversion.file.program().getBody());
    List<String> borrowed = new ArrayList<>();
    for (String name : COMMONJS_NAMES) {
      if ((conversion.names.isUsed(name) || (requires && name.equals("require")))
          && !conversion.names.declaredBy(conversion.file.program()).contains(name)) {
        borrowed.add(name);
      }
    }
    module =
        forced
            || (conversion.file.program() instanceof Swc4jAstModule
                && borrowed.isEmpty()
                && assignment == null);
    for (ParseTree statement : body) {
      module |=
          statement instanceof ImportDeclarationTree || statement instanceof ExportDeclarationTree;
    }
    if (assignment != null) {
      body.add(wholeExport(assignment));
    }
    if (module) {
      body.addAll(0, commonJsNames(borrowed));
    }
    return body;
  }

  List<ParseTree> item(ISwc4jAst node) {
    Build build = conversion.at(node);
    if (node instanceof Swc4jAstExportDecl export) {
      return node.getParent() instanceof Swc4jAstTsModuleBlock
          ? new Containers(conversion).export(export)
          : exportDeclaration(build, export.getDecl());
    } else if (node instanceof Swc4jAstExportDefaultDecl export) {
      return exportDefault(build, export.getDecl());
    }
    conversion.recoveries.requireEnd(node);
    return switch (node) {
      case Swc4jAstImportDecl list -> importDeclaration(build, list);
      case Swc4jAstTsImportEqualsDecl alias -> alias(build, alias);
      case Swc4jAstNamedExport list -> list.isTypeOnly() ? List.of() : exportList(build, list);
      case Swc4jAstExportAll all when all.isTypeOnly() -> List.of();
      case Swc4jAstExportAll all ->
          List.of(
              new ExportDeclarationTree(
                  build.range(), false, true, null, null, from(all.getSrc())));
      case Swc4jAstExportDefaultExpr export -> exportValue(build, export.getExpr());
      case Swc4jAstTsExportAssignment export -> {
        if (isType(export.getExpr())) {
          yield List.of();
        }
        assignment = export;
        ParseTree value = conversion.expressions.convert(export.getExpr());
        yield List.of(build.declare(TokenType.CONST, conversion.hidden("exports", export), value));
      }
      default -> throw conversion.unexpected(node);
    };
  }

  private List<ParseTree> importDeclaration(Build build, Swc4jAstImportDecl list) {
    if (list.getPhase() != Swc4jAstImportPhase.Evaluation) {
      throw conversion.file.fault(list, "'import defer' and 'import source' are not supported");
    }
    IdentifierToken first = null;
    IdentifierToken namespace = null;
    List<ParseTree> named = new ArrayList<>();
    for (ISwc4jAst item : list.getSpecifiers()) {
      for (String name : Declared.names(item)) {
        Build place = conversion.at(item);
        if (!isKept(name)) {
          continue;
        } else if (item instanceof Swc4jAstImportNamedSpecifier specifier) {
          String original = specifier.getImported().map(ModuleConverter::name).orElse(name);
          named.add(
              new ImportSpecifierTree(place.range(), place.token(original), place.token(name)));
        } else if (item instanceof Swc4jAstImportStarAsSpecifier) {
          namespace = place.token(name);
        } else {
          first = place.token(name);
        }
      }
    }
    LiteralToken from = from(list.getSrc());
    boolean unused = first == null && namespace == null && named.isEmpty();
    if (unused && dropsImports() && !list.getSpecifiers().isEmpty()) {
      return List.of();
    }
    return List.of(
        new ImportDeclarationTree(
            build.range(), first, ImmutableList.copyOf(named), namespace, from));
  }

  private boolean dropsImports() {
    return conversion.file.language().hasTypes() && !conversion.options.verbatimModuleSyntax();
  }

  private boolean isKept(String name) {
    return !dropsImports() || conversion.names.isUsed(name);
  }

  /** {@code import a = require("b")}, or {@code import a = B.c}. */
  private List<ParseTree> alias(Build build, Swc4jAstTsImportEqualsDecl alias) {
    String name = alias.getId().getSym();
    if (!alias.isExport() && !isKept(name)) {
      return List.of();
    }
    ParseTree value;
    if (alias.getModuleRef() instanceof Swc4jAstTsExternalModuleRef external) {
      requires = true;
      value = build.call(build.name("require"), conversion.expressions.convert(external.getExpr()));
    } else {
      value = entity(build, alias.getModuleRef());
    }
    if (!alias.isExport()) {
      return List.of(build.declare(TokenType.VAR, name, value));
    } else if (alias.getParent() instanceof Swc4jAstTsModuleBlock) {
      return List.of(build.assign(conversion.expressions.convert(alias.getId()), value));
    }
    return List.of(build.declare(TokenType.VAR, name, value), exportName(build, name, name));
  }

  /** The value of a dotted name, or {@code undefined} if it is a type's and there is none. */
  ParseTree entity(Build build, ISwc4jAst name) {
    if (name instanceof Swc4jAstTsQualifiedName dotted) {
      IdentifierToken last = build.token(dotted.getRight().getSym());
      return new OptionalMemberExpressionTree(
          build.range(), entity(build, dotted.getLeft()), last, true);
    }
    ParseTree value = conversion.expressions.convert(name);
    ParseTree absent = build.binary(build.unary("typeof", value), "===", build.string("undefined"));
    return build.choice(absent, build.undefined(), conversion.expressions.convert(name));
  }

  private List<ParseTree> exportDeclaration(Build build, ISwc4jAst declaration) {
    List<ParseTree> trees = new ArrayList<>(conversion.statements.item(declaration));
    List<String> names = Declared.names(declaration);
    boolean repeatable =
        declaration instanceof Swc4jAstTsEnumDecl || Declared.isNamespace(declaration);
    boolean fresh = exported.addAll(names);
    if (trees.size() == 1 && !repeatable) {
      return List.of(
          new ExportDeclarationTree(build.range(), false, false, trees.getFirst(), null, null));
    } else if (fresh) {
      trees.add(exportName(build, names.getFirst(), names.getFirst()));
    }
    return trees;
  }

  private List<ParseTree> exportDefault(Build build, ISwc4jAst declaration) {
    if (declaration instanceof Swc4jAstFnExpr function) {
      Swc4jAstIdent name = function.getIdent().orElse(null);
      return byDefault(
          build, conversion.functions.declaration(function, name, function.getFunction()));
    }
    ClassConverter type = new ClassConverter(conversion, (Swc4jAstClassExpr) declaration);
    List<ParseTree> trees = new ArrayList<>(type.declaration());
    if (trees.size() == 1) {
      return byDefault(build, trees.getFirst());
    }
    trees.add(exportName(build, type.variable(), "default"));
    return trees;
  }

  private List<ParseTree> exportValue(Build build, ISwc4jAst value) {
    return isType(value) ? List.of() : byDefault(build, conversion.expressions.convert(value));
  }

  private static List<ParseTree> byDefault(Build build, ParseTree tree) {
    return List.of(new ExportDeclarationTree(build.range(), true, false, tree, null, null));
  }

  /** Whether an exported name is not that of a value of this file. */
  private boolean isType(ISwc4jAst node) {
    return conversion.file.language().hasTypes()
        && node instanceof Swc4jAstIdent name
        && !conversion.names.isValue(name, name.getSym());
  }

  private List<ParseTree> exportList(Build build, Swc4jAstNamedExport list) {
    LiteralToken from = list.getSrc().isPresent() ? from(list.getSrc().get()) : null;
    List<ParseTree> trees = new ArrayList<>();
    List<ParseTree> named = new ArrayList<>();
    for (ISwc4jAst item : list.getSpecifiers()) {
      Build place = conversion.at(item);
      switch (item) {
        case Swc4jAstExportNamespaceSpecifier all -> {
          ImmutableList<ParseTree> star =
              ImmutableList.of(specifier(place, "*", name(all.getName())));
          trees.add(new ExportDeclarationTree(build.range(), false, true, null, star, from));
        }
        case Swc4jAstExportDefaultSpecifier first ->
            named.add(specifier(place, "default", first.getExported().getSym()));
        case Swc4jAstExportNamedSpecifier entry -> {
          if (!entry.isTypeOnly() && (from != null || !isType(entry.getOrig()))) {
            String local = name(entry.getOrig());
            named.add(specifier(place, local, name(entry.getExported().orElse(entry.getOrig()))));
            if (from == null) {
              conversion.names.use(entry, local);
            }
          }
        }
        default -> throw conversion.unexpected(item);
      }
    }
    if (!named.isEmpty() || (from != null && trees.isEmpty() && !dropsImports())) {
      trees.add(
          new ExportDeclarationTree(
              build.range(), false, false, null, ImmutableList.copyOf(named), from));
    }
    return trees;
  }

  /** {@code export = value}: what {@code require} gives, and what a default import does. */
  private ParseTree wholeExport(Swc4jAstTsExportAssignment export) {
    Build build = conversion.at(export);
    String value = conversion.hidden("exports", export);
    if (!module) {
      return build.assign(build.member(build.name("module"), "exports"), build.name(value));
    }
    ImmutableList<ParseTree> names =
        ImmutableList.of(
            specifier(build, value, "default"), specifier(build, value, "module.exports"));
    return new ExportDeclarationTree(build.range(), false, false, null, names, null);
  }

  /** Whether the file is compiled to CommonJS is not known, so each name may also be undefined. */
  private List<ParseTree> commonJsNames(List<String> names) {
    Build build = conversion.at(0, 0);
    List<ParseTree> statements = new ArrayList<>();
    for (String name : names) {
      ParseTree meta = new ImportMetaExpressionTree(build.range());
      ParseTree value =
          switch (name) {
            case "require" -> build.call(build.name(CREATE_REQUIRE), build.member(meta, "url"));
            case "__dirname", "__filename" -> build.member(meta, name.substring(2));
            default -> build.helper("$unknown", build.string(name));
          };
      if (name.equals("require")) {
        ImmutableList<ParseTree> maker =
            ImmutableList.of(
                new ImportSpecifierTree(
                    build.range(), build.token("createRequire"), build.token(CREATE_REQUIRE)));
        statements.add(
            new ImportDeclarationTree(
                build.range(), null, maker, null, build.quoted("node:module")));
      }
      statements.add(build.declare(TokenType.LET, name, build.helper("valueOrUndefined", value)));
    }
    return statements;
  }

  private static ParseTree exportName(Build build, String local, String name) {
    return new ExportDeclarationTree(
        build.range(), false, false, null, ImmutableList.of(specifier(build, local, name)), null);
  }

  private static ParseTree specifier(Build build, String local, String name) {
    return new ExportSpecifierTree(build.range(), build.token(local), build.token(name));
  }

  private LiteralToken from(Swc4jAstStr specifier) {
    return conversion.expressions.string(specifier);
  }

  private static String name(ISwc4jAst name) {
    return name instanceof Swc4jAstStr quoted ? quoted.getValue() : ((Swc4jAstIdent) name).getSym();
  }
}
