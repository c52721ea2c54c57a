package org.purelog.frontend.modules;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.LiteralToken;
import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExportSpecifierTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportSpecifierTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.lower.Unit;
import org.purelog.frontend.parse.Literals;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.source.InputException;
import org.purelog.source.Position;

/** The imports and exports that an ES module declares. */
final class ModuleSyntax {
  static final String DEFAULT = "default";

  /** An export of another module, or its namespace if the name is null. */
  record Reference(String specifier, @Nullable String name, Position position) {}

  /** The specifiers in source order, each with the place where it first stands. */
  final Map<String, Position> requests = new LinkedHashMap<>();

  /** The imports, by their local names. */
  final Map<String, Reference> imports = new LinkedHashMap<>();

  /** The local name behind each export that has one; it may be that of an import. */
  final Map<String, String> localExports = new LinkedHashMap<>();

  /** The exports that come straight from another module. */
  final Map<String, Reference> reexports = new LinkedHashMap<>();

  /** The specifiers of {@code export *}. */
  final List<String> stars = new ArrayList<>();

  private final ParsedFile file;
  private final Unit unit;

  /**
   * Reads the declarations of a file.
   *
   * @throws InputException if a name is exported twice, or exported and not declared
   */
  ModuleSyntax(ParsedFile file, Unit unit) {
    this.file = file;
    this.unit = unit;
    List<ExportDeclarationTree> exports = new ArrayList<>();
    for (ParseTree statement : file.tree().sourceElements) {
      if (statement instanceof ImportDeclarationTree declaration) {
        readImport(declaration, request(declaration.moduleSpecifier));
      } else if (statement instanceof ExportDeclarationTree declaration) {
        exports.add(declaration);
        if (declaration.from != null) {
          request(declaration.from);
        }
      }
    }
    for (ExportDeclarationTree declaration : exports) {
      readExport(declaration);
    }
  }

  boolean exportsAnything() {
    return !localExports.isEmpty() || !reexports.isEmpty() || !stars.isEmpty();
  }

  private String request(LiteralToken literal) {
    String specifier = Literals.string(literal);
    requests.putIfAbsent(specifier, file.start(literal));
    return specifier;
  }

  private void readImport(ImportDeclarationTree declaration, String specifier) {
    if (declaration.defaultBindingIdentifier != null) {
      addImport(declaration.defaultBindingIdentifier, specifier, DEFAULT);
    }
    if (declaration.nameSpaceImportIdentifier != null) {
      addImport(declaration.nameSpaceImportIdentifier, specifier, null);
    }
    if (declaration.importSpecifierList != null) {
      for (ParseTree item : declaration.importSpecifierList) {
        ImportSpecifierTree names = item.asImportSpecifier();
        addImport(
            names.destinationName == null ? names.importedName : names.destinationName,
            specifier,
            Literals.name(names.importedName));
      }
    }
  }

  private void addImport(IdentifierToken local, String specifier, @Nullable String name) {
    imports.put(Literals.name(local), new Reference(specifier, name, file.start(local)));
  }

  private void readExport(ExportDeclarationTree export) {
    if (export.isDefault) {
      List<String> declared =
          declaresName(export.declaration) ? TopLevelNames.of(export.declaration) : List.of();
      addLocal(DEFAULT, declared.isEmpty() ? Unit.DEFAULT_EXPORT : declared.getFirst(), export);
    } else if (export.declaration != null) {
      for (String name : TopLevelNames.of(export.declaration)) {
        addLocal(name, name, export);
      }
    } else if (export.exportSpecifierList == null) {
      stars.add(Literals.string(export.from));
    } else {
      for (ParseTree item : export.exportSpecifierList) {
        readSpecifier(export, item.asExportSpecifier());
      }
    }
  }

  private static boolean declaresName(ParseTree tree) {
    return tree instanceof FunctionDeclarationTree || tree instanceof ClassDeclarationTree;
  }

  private void readSpecifier(ExportDeclarationTree export, ExportSpecifierTree item) {
    String source = Literals.name(item.importedName);
    String name = item.destinationName == null ? source : Literals.name(item.destinationName);
    if (export.from == null) {
      addLocal(name, source, item);
    } else {
      requireNew(name, item);
      reexports.put(
          name,
          new Reference(
              Literals.string(export.from), export.isExportAll ? null : source, file.start(item)));
    }
  }

  private void addLocal(String name, String local, ParseTree place) {
    requireNew(name, place);
    if (!imports.containsKey(local) && unit.variable(local) == null) {
      throw new InputException(
          file.start(place), "syntax error: " + local + " is exported but not declared");
    }
    localExports.put(name, local);
  }

  private void requireNew(String name, ParseTree place) {
    if (localExports.containsKey(name) || reexports.containsKey(name)) {
      throw new InputException(file.start(place), "syntax error: " + name + " is exported twice");
    }
  }
}
