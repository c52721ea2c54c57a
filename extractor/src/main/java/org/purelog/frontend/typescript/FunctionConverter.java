package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstConstructor;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstFunction;
import com.caoccao.javet.swc4j.ast.enums.Swc4jAstMethodKind;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstArrowExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstFnExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdent;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstBlockStmt;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsParamProp;
import com.google.javascript.jscomp.jarjar.com.google.common.collect.ImmutableList;
import com.google.javascript.jscomp.parsing.parser.trees.BlockTree;
import com.google.javascript.jscomp.parsing.parser.trees.CallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExpressionStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree.Kind;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.SuperExpressionTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts functions, arrows, methods, accessors and constructors. */
final class FunctionConverter {
  private final Conversion conversion;

  FunctionConverter(Conversion conversion) {
    this.conversion = conversion;
  }

  ParseTree declaration(ISwc4jAst whole, @Nullable Swc4jAstIdent name, Swc4jAstFunction function) {
    return named(Kind.DECLARATION, whole, name, function);
  }

  ParseTree expression(Swc4jAstFnExpr whole) {
    return named(Kind.EXPRESSION, whole, whole.getIdent().orElse(null), whole.getFunction());
  }

  ParseTree arrow(Swc4jAstArrowExpr arrow) {
    Build build = conversion.at(arrow);
    return FunctionDeclarationTree.builder(Kind.ARROW)
        .setAsync(arrow.isAsync())
        .setFormalParameterList(build.parameters(conversion.patterns.parameters(arrow.getParams())))
        .setFunctionBody(
            arrow.getBody() instanceof Swc4jAstBlockStmt block
                ? conversion.statements.block(block)
                : conversion.expressions.convert(arrow.getBody()))
        .build(build.range());
  }

  ParseTree method(
      Build build,
      MemberKey key,
      Swc4jAstMethodKind kind,
      boolean isStatic,
      Swc4jAstFunction function) {
    return switch (kind) {
      case Method -> key.method(build, start(Kind.MEMBER, function).setStatic(isStatic));
      case Getter -> key.getter(build, isStatic, body(function, function.getBody()));
      case Setter ->
          key.setter(
              build,
              isStatic,
              conversion.patterns.parameters(function.getParams()),
              body(function, function.getBody()));
    };
  }

  BlockTree body(ISwc4jAst function, Optional<Swc4jAstBlockStmt> body) {
    if (body.isEmpty()) {
      throw new SyntaxFault(conversion.file.end(function), "'{' expected");
    }
    return conversion.statements.block(body.get());
  }

  ParseTree constructor(Swc4jAstConstructor constructor, boolean derived) {
    Build build = conversion.at(constructor);
    List<ParseTree> parameters = conversion.patterns.parameters(constructor.getParams());
    BlockTree body = body(constructor, constructor.getBody());
    return MemberKey.named(build, "constructor")
        .method(
            build,
            FunctionDeclarationTree.builder(Kind.MEMBER)
                .setFormalParameterList(build.parameters(parameters))
                .setFunctionBody(withProperties(constructor, derived, body)));
  }

  /** Parameter properties are set as soon as there is an instance, and before its fields. */
  private BlockTree withProperties(
      Swc4jAstConstructor constructor, boolean derived, BlockTree body) {
    List<ParseTree> added = new ArrayList<>();
    for (ISwc4jAst parameter : constructor.getParams()) {
      if (parameter instanceof Swc4jAstTsParamProp) {
        Build build = conversion.at(parameter);
        String name = Declared.names(parameter).getFirst();
        ParseTree self = build.self();
        added.add(
            conversion.assignsFields() || !derived
                ? build.assign(build.member(self, name), build.name(name))
                : build.run(
                    build.helper(
                        "createDataProperty", self, build.string(name), build.name(name))));
      }
    }
    if (added.isEmpty()) {
      return body;
    }
    Build build = conversion.at(constructor);
    added.add(build.run(build.call(build.name(Converted.FIELDS))));
    conversion.lateFields.add(conversion.file.start(constructor));
    List<ParseTree> statements = new ArrayList<>(body.statements);
    statements.addAll(derived ? afterSuperCall(constructor, statements) : 0, added);
    return new BlockTree(body.location, ImmutableList.copyOf(statements));
  }

  private int afterSuperCall(Swc4jAstConstructor constructor, List<ParseTree> statements) {
    for (int index = 0; index < statements.size(); index++) {
      if (statements.get(index) instanceof ExpressionStatementTree statement
          && statement.expression instanceof CallExpressionTree call
          && call.operand instanceof SuperExpressionTree) {
        return index + 1;
      }
    }
    throw conversion.file.fault(
        constructor,
        "with parameter properties, super(...) must be a statement of the constructor");
  }

  private ParseTree named(
      Kind kind, ISwc4jAst whole, @Nullable Swc4jAstIdent name, Swc4jAstFunction function) {
    return start(kind, function)
        .setName(name == null ? null : conversion.at(name).token(name.getSym()))
        .build(conversion.at(whole).range());
  }

  private FunctionDeclarationTree.Builder start(Kind kind, Swc4jAstFunction function) {
    List<ParseTree> parameters = conversion.patterns.parameters(function.getParams());
    return FunctionDeclarationTree.builder(kind)
        .setAsync(function.isAsync())
        .setGenerator(function.isGenerator())
        .setFormalParameterList(conversion.at(function).parameters(parameters))
        .setFunctionBody(body(function, function.getBody()));
  }
}
