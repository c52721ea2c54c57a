package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.comments.Swc4jComment;
import com.google.javascript.jscomp.jarjar.com.google.common.collect.ImmutableList;
import com.google.javascript.jscomp.parsing.parser.SourceFile;
import com.google.javascript.jscomp.parsing.parser.trees.Comment;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ProgramTree;
import com.google.javascript.jscomp.parsing.parser.util.SourcePosition;
import com.google.javascript.jscomp.parsing.parser.util.SourceRange;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.source.LineMap;

/** What the converters of one file share. */
final class Conversion {
  final SwcFile file;
  final CompilerOptions options;
  final Recoveries recoveries;
  final Names names;
  final ExpressionConverter expressions = new ExpressionConverter(this);
  final PatternConverter patterns = new PatternConverter(this);
  final FunctionConverter functions = new FunctionConverter(this);
  final StatementConverter statements = new StatementConverter(this);
  final ModuleConverter modules = new ModuleConverter(this);
  final Set<ParseTree> generated = Collections.newSetFromMap(new IdentityHashMap<>());
  final Set<Integer> lateFields = new HashSet<>();
  final Map<Integer, Integer> overloads = new HashMap<>();

  /** Whether JSX, a decorator or an {@code accessor} field has been met. */
  boolean extended;

  private final SourceFile text;
  private final LineMap lines;

  Conversion(SwcFile file, CompilerOptions options) {
    this.file = file;
    this.options = options;
    this.recoveries = new Recoveries(file);
    this.names = new Names(file);
    this.text = new SourceFile("", file.source().text());
    this.lines = new LineMap("", file.source().text());
  }

  Converted run(boolean module) {
    List<ParseTree> body =
        file.language() == Dialect.DECLARATIONS ? List.of() : modules.program(module);
    recoveries.requireNothingMore();
    ProgramTree tree =
        new ProgramTree(
            at(0, text.contents.length()).range(), ImmutableList.copyOf(body), comments());
    return new Converted(
        file,
        tree,
        modules.isModule(),
        extended,
        generated,
        assignsFields(),
        lateFields,
        overloads);
  }

  boolean assignsFields() {
    return file.language().hasTypes() && !options.useDefineForClassFields();
  }

  /** Builds trees that stand where a node does. */
  Build at(ISwc4jAst node) {
    return at(file.start(node), file.end(node));
  }

  Build at(int start, int end) {
    return new Build(new SourceRange(position(start), position(end)), generated);
  }

  /** A name for generated code, which no source can spell and no other node has. */
  String hidden(String purpose, ISwc4jAst node) {
    return "<" + purpose + " at " + file.start(node) + ">";
  }

  SyntaxFault unexpected(ISwc4jAst node) {
    return file.fault(node, "unexpected syntax");
  }

  private SourcePosition position(int offset) {
    int line = lines.line(offset);
    return new SourcePosition(text, offset, line - 1, offset - lines.start(line));
  }

  private ImmutableList<Comment> comments() {
    ImmutableList.Builder<Comment> comments = ImmutableList.builder();
    for (Swc4jComment comment : file.comments()) {
      int start = file.offset(comment.getSpan().getStart());
      int end = file.offset(comment.getSpan().getEnd());
      String value = text.contents.substring(start, end);
      Comment.Type block = value.startsWith("/**") ? Comment.Type.JSDOC : Comment.Type.BLOCK;
      Comment.Type type = value.startsWith("/*") ? block : Comment.Type.LINE;
      comments.add(new Comment(value, at(start, end).range(), type));
    }
    return comments.build();
  }
}
