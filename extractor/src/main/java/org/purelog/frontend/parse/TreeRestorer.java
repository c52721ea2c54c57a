package org.purelog.frontend.parse;

import com.google.javascript.jscomp.jarjar.com.google.common.collect.ImmutableList;
import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.LiteralToken;
import com.google.javascript.jscomp.parsing.parser.SourceFile;
import com.google.javascript.jscomp.parsing.parser.TemplateLiteralToken;
import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.trees.ArgumentListTree;
import com.google.javascript.jscomp.parsing.parser.trees.ArrayLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ArrayPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.Comment;
import com.google.javascript.jscomp.parsing.parser.trees.DefaultParameterTree;
import com.google.javascript.jscomp.parsing.parser.trees.DynamicImportTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParenExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ProgramTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationListTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.util.SourcePosition;
import com.google.javascript.jscomp.parsing.parser.util.SourceRange;
import java.util.List;
import org.purelog.source.LineMap;

/** Turns the tree of a bridged text into that of the original: its offsets, names and shapes. */
final class TreeRestorer extends TreeCopier {
  private final Edits edits;
  private final SourceFile original;
  private final LineMap lines;

  private TreeRestorer(String text, Edits edits) {
    this.edits = edits;
    this.original = new SourceFile("", text);
    this.lines = new LineMap("", text);
  }

  static ProgramTree restore(ProgramTree program, String text, Edits edits) {
    return new TreeRestorer(text, edits).program(program);
  }

  private ProgramTree program(ProgramTree program) {
    ImmutableList.Builder<Comment> comments = ImmutableList.builder();
    for (Comment comment : program.sourceComments) {
      SourceRange range = range(comment.location);
      String value = original.contents.substring(range.start.offset, range.end.offset).trim();
      comments.add(new Comment(value, range, comment.type));
    }
    return new ProgramTree(
        range(program.location), copyAll(program.sourceElements), comments.build());
  }

  @Override
  SourcePosition position(SourcePosition changed) {
    int offset = edits.original(changed.offset);
    int line = lines.line(offset);
    return new SourcePosition(original, offset, line - 1, offset - lines.start(line));
  }

  @Override
  Token token(Token token) {
    SourceRange range = range(token.location);
    return switch (token) {
      case IdentifierToken name -> {
        String hidden = edits.nameAt(token.location.start.offset);
        yield new IdentifierToken(range, hidden == null ? Literals.name(name) : hidden);
      }
      case TemplateLiteralToken part ->
          new TemplateLiteralToken(
              part.type, part.value, part.errorMessage, part.errorLevel, part.errorPosition, range);
      case LiteralToken literal -> new LiteralToken(literal.type, literal.value, range);
      default -> new Token(token.type, range);
    };
  }

  @Override
  ParseTree copy(ParseTree tree) {
    return switch (tree) {
      case ParenExpressionTree node when isInserted(node) -> copy(node.expression);
      case VariableDeclarationListTree node -> declarations(node);
      case DynamicImportTree node -> new DynamicImportTree(range(node.location), arguments(node));
      case ImportDeclarationTree node ->
          new ImportDeclarationTree(
              range(node.location),
              name(node.defaultBindingIdentifier),
              node.importSpecifierList == null ? null : copyAll(node.importSpecifierList),
              name(node.nameSpaceImportIdentifier),
              token(node.moduleSpecifier).asLiteral());
      case ExportDeclarationTree node -> export(node);
      default -> copyPlain(tree);
    };
  }

  private ParseTree declarations(VariableDeclarationListTree list) {
    ImmutableList.Builder<VariableDeclarationTree> copies = ImmutableList.builder();
    for (VariableDeclarationTree declaration : list.declarations) {
      ParseTree target = declaration.lvalue;
      ParseTree value = declaration.initializer;
      if (target instanceof ArrayPatternTree pattern
          && isInserted(pattern)
          && pattern.elements.get(0) instanceof DefaultParameterTree initialised) {
        target = initialised.lhs;
        value = initialised.defaultValue;
      }
      copies.add(
          new VariableDeclarationTree(range(declaration.location), copy(target), optional(value)));
    }
    return new VariableDeclarationListTree(
        range(list.location), list.declarationType, copies.build());
  }

  private ParseTree arguments(DynamicImportTree call) {
    if (call.argument instanceof ArrayLiteralExpressionTree list && isInserted(list)) {
      List<SourcePosition> commas = list.elements.stream().map(ParseTree::getEnd).toList();
      return list.elements.size() == 1
          ? copy(list.elements.get(0))
          : new ArgumentListTree(
              range(list.location), copyAll(list.elements), false, positions(commas));
    }
    return copy(call.argument);
  }

  private ParseTree export(ExportDeclarationTree export) {
    ImmutableList<ParseTree> names =
        export.exportSpecifierList == null ? null : copyAll(export.exportSpecifierList);
    boolean namespace =
        names != null
            && !names.isEmpty()
            && original.contents.startsWith("*", names.get(0).location.start.offset);
    return new ExportDeclarationTree(
        range(export.location),
        export.isDefault,
        export.isExportAll || namespace,
        optional(export.declaration),
        names,
        export.from == null ? null : token(export.from).asLiteral());
  }

  private boolean isInserted(ParseTree tree) {
    return edits.isInsertedAt(tree.location.start.offset);
  }
}
