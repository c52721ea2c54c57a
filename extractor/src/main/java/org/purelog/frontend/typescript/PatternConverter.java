package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstParam;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAstPat;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstArrayPat;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstAssignPat;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstAssignPatProp;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstBindingIdent;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstKeyValuePatProp;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstObjectPat;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstRestPat;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsParamProp;
import com.google.javascript.jscomp.jarjar.com.google.common.collect.ImmutableList;
import com.google.javascript.jscomp.parsing.parser.trees.ArrayPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.DefaultParameterTree;
import com.google.javascript.jscomp.parsing.parser.trees.IterRestTree;
import com.google.javascript.jscomp.parsing.parser.trees.NullTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectRestTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.util.SourceRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Converts what is bound or assigned: names, patterns and parameters, without their types. */
final class PatternConverter {
  private final Conversion conversion;

  PatternConverter(Conversion conversion) {
    this.conversion = conversion;
  }

  ParseTree convert(ISwc4jAst node) {
    SourceRange range = conversion.at(node).range();
    return switch (node) {
      case Swc4jAstBindingIdent binding -> conversion.expressions.convert(binding.getId());
      case Swc4jAstParam parameter -> convert(parameter.getPat());
      case Swc4jAstTsParamProp parameter -> convert(parameter.getParam());
      case Swc4jAstRestPat rest -> new IterRestTree(range, convert(rest.getArg()));
      case Swc4jAstAssignPat given ->
          new DefaultParameterTree(
              range, convert(given.getLeft()), conversion.expressions.convert(given.getRight()));
      case Swc4jAstArrayPat array -> {
        ImmutableList.Builder<ParseTree> elements = ImmutableList.builder();
        for (Optional<ISwc4jAstPat> element : array.getElems()) {
          elements.add(element.isPresent() ? convert(element.get()) : new NullTree(range));
        }
        yield new ArrayPatternTree(range, elements.build());
      }
      case Swc4jAstObjectPat object -> {
        ImmutableList.Builder<ParseTree> fields = ImmutableList.builder();
        for (ISwc4jAst field : object.getProps()) {
          fields.add(field(field));
        }
        yield new ObjectPatternTree(range, fields.build());
      }
      default -> conversion.expressions.convert(node);
    };
  }

  /** The parameters of a function, without one that only gives the type of {@code this}. */
  List<ParseTree> parameters(List<? extends ISwc4jAst> parameters) {
    List<ParseTree> patterns = new ArrayList<>();
    for (ISwc4jAst parameter : parameters) {
      if (!isThis(parameter)) {
        patterns.add(convert(parameter));
      }
    }
    return patterns;
  }

  static boolean isThis(ISwc4jAst parameter) {
    return parameter instanceof Swc4jAstParam given
        && given.getPat() instanceof Swc4jAstBindingIdent binding
        && binding.getId().getSym().equals("this");
  }

  private ParseTree field(ISwc4jAst field) {
    Build build = conversion.at(field);
    return switch (field) {
      case Swc4jAstRestPat rest -> new ObjectRestTree(build.range(), convert(rest.getArg()));
      case Swc4jAstKeyValuePatProp entry ->
          conversion.expressions.key(entry.getKey()).property(build, convert(entry.getValue()));
      case Swc4jAstAssignPatProp shorthand -> {
        ParseTree target = convert(shorthand.getKey());
        ParseTree fallback = conversion.expressions.optional(shorthand.getValue());
        yield build.property(
            shorthand.getKey().getId().getSym(),
            fallback == null ? target : new DefaultParameterTree(build.range(), target, fallback));
      }
      default -> throw conversion.unexpected(field);
    };
  }
}
