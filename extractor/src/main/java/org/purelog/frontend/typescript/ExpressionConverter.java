package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstComputedPropName;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstGetterProp;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstKeyValueProp;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstMethodProp;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstPrivateName;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstSetterProp;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstSuper;
import com.caoccao.javet.swc4j.ast.enums.Swc4jAstBinaryOp;
import com.caoccao.javet.swc4j.ast.enums.Swc4jAstImportPhase;
import com.caoccao.javet.swc4j.ast.enums.Swc4jAstMetaPropKind;
import com.caoccao.javet.swc4j.ast.enums.Swc4jAstMethodKind;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstArrowExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstAssignExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstAwaitExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstBinExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstCallExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstClassExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstCondExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstExprOrSpread;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstFnExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdent;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdentName;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstJsxElement;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstJsxFragment;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstMemberExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstMetaPropExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstNewExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstOptChainExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstParenExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstSeqExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstSpreadElement;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstSuperPropExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstTaggedTpl;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstThisExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstTpl;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstTsAsExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstTsConstAssertion;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstTsInstantiation;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstTsNonNullExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstTsSatisfiesExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstTsTypeAssertion;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstUnaryExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstUpdateExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstYieldExpr;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstArrayLit;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstBigInt;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstBool;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstNull;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstNumber;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstObjectLit;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstRegex;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstStr;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.miscs.Swc4jAstOptCall;
import com.caoccao.javet.swc4j.ast.miscs.Swc4jAstTplElement;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstImport;
import com.google.javascript.jscomp.jarjar.com.google.common.collect.ImmutableList;
import com.google.javascript.jscomp.parsing.parser.LiteralToken;
import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.AwaitExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.CallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.CommaExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.DynamicImportTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportMetaExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.IterSpreadTree;
import com.google.javascript.jscomp.parsing.parser.trees.LiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.NewExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.NewTargetExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectSpreadTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptChainCallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptionalMemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptionalMemberLookupExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParenExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.PropertyNameAssignmentTree;
import com.google.javascript.jscomp.parsing.parser.trees.SuperExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralPortionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateSubstitutionTree;
import com.google.javascript.jscomp.parsing.parser.trees.UpdateExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.YieldExpressionTree;
import com.google.javascript.jscomp.parsing.parser.util.SourceRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.purelog.primitive.NumberText;

/** Converts expressions. Assertions about types leave only their operand. */
final class ExpressionConverter {
  private final Conversion conversion;

  ExpressionConverter(Conversion conversion) {
    this.conversion = conversion;
  }

  @Nullable ParseTree optional(Optional<? extends ISwc4jAst> node) {
    return node.isPresent() ? convert(node.get()) : null;
  }

  ParseTree convert(ISwc4jAst node) {
    Build build = conversion.at(node);
    SourceRange range = build.range();
    return switch (node) {
      case Swc4jAstIdent name -> reference(name, name.getSym());
      case Swc4jAstMemberExpr access -> member(build, access.getObj(), access.getProp());
      case Swc4jAstCallExpr call -> call(build, call);
      case Swc4jAstExprOrSpread item ->
          item.getSpread().isPresent()
              ? new IterSpreadTree(range, convert(item.getExpr()))
              : convert(item.getExpr());
      case Swc4jAstBinExpr binary ->
          build.binary(
              operand(binary, binary.getLeft()),
              binary.getOp().getName(),
              operand(binary, binary.getRight()));
      case Swc4jAstAssignExpr assignment ->
          build.binary(
              conversion.patterns.convert(assignment.getLeft()),
              assignment.getOp().getName(),
              convert(assignment.getRight()));
      case Swc4jAstUnaryExpr unary -> build.unary(unary.getOp().getName(), convert(unary.getArg()));
      case Swc4jAstUpdateExpr update -> {
        Token operator = build.operator(update.getOp().getName());
        yield update.isPrefix()
            ? UpdateExpressionTree.prefix(range, operator, convert(update.getArg()))
            : UpdateExpressionTree.postfix(range, operator, convert(update.getArg()));
      }
      case Swc4jAstCondExpr choice ->
          build.choice(
              convert(choice.getTest()), convert(choice.getCons()), convert(choice.getAlt()));
      case Swc4jAstParenExpr inner -> new ParenExpressionTree(range, convert(inner.getExpr()));
      case Swc4jAstSeqExpr sequence -> new CommaExpressionTree(range, all(sequence.getExprs()));
      case Swc4jAstThisExpr self -> build.self();
      case Swc4jAstSuper parent -> new SuperExpressionTree(range);
      case Swc4jAstSuperPropExpr access -> member(build, access.getObj(), access.getProp());
      case Swc4jAstPrivateName name -> build.name("#" + name.getName());
      case Swc4jAstOptChainExpr link -> chain(build, link);
      case Swc4jAstNewExpr call ->
          new NewExpressionTree(
              range,
              convert(call.getCallee()),
              build.arguments(all(call.getArgs().orElse(List.of()))),
              false);
      case Swc4jAstMetaPropExpr meta ->
          meta.getKind() == Swc4jAstMetaPropKind.NewTarget
              ? new NewTargetExpressionTree(range)
              : new ImportMetaExpressionTree(range);
      case Swc4jAstAwaitExpr await -> new AwaitExpressionTree(range, convert(await.getArg()));
      case Swc4jAstYieldExpr step ->
          new YieldExpressionTree(range, step.isDelegate(), optional(step.getArg()));
      case Swc4jAstArrowExpr arrow -> conversion.functions.arrow(arrow);
      case Swc4jAstFnExpr function -> conversion.functions.expression(function);
      case Swc4jAstClassExpr type -> new ClassConverter(conversion, type).expression();
      case Swc4jAstJsxElement element -> new JsxConverter(conversion).element(element);
      case Swc4jAstJsxFragment fragment -> new JsxConverter(conversion).fragment(fragment);
      case Swc4jAstTsAsExpr cast -> convert(cast.getExpr());
      case Swc4jAstTsSatisfiesExpr cast -> convert(cast.getExpr());
      case Swc4jAstTsTypeAssertion cast -> convert(cast.getExpr());
      case Swc4jAstTsConstAssertion cast -> convert(cast.getExpr());
      case Swc4jAstTsNonNullExpr cast -> convert(cast.getExpr());
      case Swc4jAstTsInstantiation generic -> convert(generic.getExpr());
      default -> literal(build, node);
    };
  }

  private ParseTree literal(Build build, ISwc4jAst node) {
    return switch (node) {
      case Swc4jAstStr string -> new LiteralExpressionTree(build.range(), string(string));
      case Swc4jAstNumber number -> build.literal(TokenType.NUMBER, conversion.file.text(node));
      case Swc4jAstBigInt number -> build.literal(TokenType.BIGINT, conversion.file.text(node));
      case Swc4jAstRegex pattern ->
          build.literal(TokenType.REGULAR_EXPRESSION, conversion.file.text(node));
      case Swc4jAstBool bool -> build.bool(bool.isValue());
      case Swc4jAstNull nothing -> build.nullValue();
      case Swc4jAstTpl template -> template(build, null, template);
      case Swc4jAstTaggedTpl tagged -> template(build, convert(tagged.getTag()), tagged.getTpl());
      case Swc4jAstArrayLit array -> {
        List<ParseTree> elements = new ArrayList<>();
        for (Optional<Swc4jAstExprOrSpread> element : array.getElems()) {
          elements.add(element.isPresent() ? convert(element.get()) : build.absent());
        }
        yield build.array(elements);
      }
      case Swc4jAstObjectLit object -> {
        List<ParseTree> members = new ArrayList<>();
        for (ISwc4jAst member : object.getProps()) {
          members.add(property(member));
        }
        yield build.object(members);
      }
      default -> throw conversion.file.fault(node, "expression expected");
    };
  }

  /** A use of a name, which inside an enum or a namespace may be one of its properties. */
  ParseTree reference(ISwc4jAst node, String name) {
    Build build = conversion.at(node);
    ISwc4jAst container = conversion.names.use(node, name);
    return container == null
        ? build.name(name)
        : build.member(build.name(Containers.objectName(conversion, container)), name);
  }

  LiteralToken string(Swc4jAstStr string) {
    conversion.recoveries.requireQuote(string);
    return new LiteralToken(
        TokenType.STRING, conversion.file.text(string), conversion.at(string).range());
  }

  MemberKey key(ISwc4jAst key) {
    Build build = conversion.at(key);
    return switch (key) {
      case Swc4jAstIdentName name -> MemberKey.named(build, name.getSym());
      case Swc4jAstPrivateName name -> MemberKey.named(build, "#" + name.getName());
      case Swc4jAstStr string when conversion.file.value(string) != null ->
          MemberKey.quoted(build, string.getValue());
      case Swc4jAstNumber number -> MemberKey.named(build, NumberText.format(number.getValue()));
      case Swc4jAstComputedPropName computed -> MemberKey.computed(convert(computed.getExpr()));
      default -> MemberKey.computed(convert(key));
    };
  }

  private ImmutableList<ParseTree> all(List<? extends ISwc4jAst> nodes) {
    ImmutableList.Builder<ParseTree> trees = ImmutableList.builder();
    for (ISwc4jAst node : nodes) {
      trees.add(convert(node));
    }
    return trees.build();
  }

  private ParseTree operand(Swc4jAstBinExpr parent, ISwc4jAst operand) {
    if (operand instanceof Swc4jAstBinExpr inner
        && ((isCoalescing(parent) && isAndOr(inner)) || (isAndOr(parent) && isCoalescing(inner)))) {
      throw conversion.file.fault(operand, "'??' beside '&&' or '||' needs parentheses");
    }
    return convert(operand);
  }

  private static boolean isCoalescing(Swc4jAstBinExpr binary) {
    return binary.getOp() == Swc4jAstBinaryOp.NullishCoalescing;
  }

  private static boolean isAndOr(Swc4jAstBinExpr binary) {
    return binary.getOp() == Swc4jAstBinaryOp.LogicalAnd
        || binary.getOp() == Swc4jAstBinaryOp.LogicalOr;
  }

  private ParseTree member(Build build, ISwc4jAst object, ISwc4jAst property) {
    ParseTree operand = convert(object);
    return key(property).of(build, operand);
  }

  private ParseTree call(Build build, Swc4jAstCallExpr call) {
    if (!(call.getCallee() instanceof Swc4jAstImport loader)) {
      return new CallExpressionTree(
          build.range(), convert(call.getCallee()), build.arguments(all(call.getArgs())));
    }
    List<ParseTree> values = all(call.getArgs());
    if (loader.getPhase() != Swc4jAstImportPhase.Evaluation || values.isEmpty()) {
      throw conversion.file.fault(call, "this form of import() is not supported");
    }
    return new DynamicImportTree(
        build.range(), values.size() == 1 ? values.getFirst() : build.arguments(values));
  }

  private ParseTree chain(Build build, Swc4jAstOptChainExpr link) {
    SourceRange range = build.range();
    if (link.getBase() instanceof Swc4jAstOptCall call) {
      ParseTree callee = convert(call.getCallee());
      return new OptChainCallExpressionTree(
          range, callee, build.arguments(all(call.getArgs())), link.isOptional(), false);
    }
    Swc4jAstMemberExpr access = (Swc4jAstMemberExpr) link.getBase();
    ParseTree object = convert(access.getObj());
    MemberKey key = key(access.getProp());
    return key.name() != null
        ? new OptionalMemberExpressionTree(range, object, key.name(), link.isOptional())
        : new OptionalMemberLookupExpressionTree(range, object, key.computed(), link.isOptional());
  }

  private ParseTree template(Build build, @Nullable ParseTree tag, Swc4jAstTpl template) {
    ImmutableList.Builder<ParseTree> elements = ImmutableList.builder();
    for (int index = 0; index < template.getQuasis().size(); index++) {
      Swc4jAstTplElement part = template.getQuasis().get(index);
      SourceRange range = conversion.at(part).range();
      elements.add(
          new TemplateLiteralPortionTree(
              range,
              new LiteralToken(TokenType.TEMPLATE_MIDDLE, conversion.file.text(part), range)));
      if (index < template.getExprs().size()) {
        ParseTree value = convert(template.getExprs().get(index));
        elements.add(new TemplateSubstitutionTree(value.location, value));
      }
    }
    return new TemplateLiteralExpressionTree(build.range(), tag, elements.build());
  }

  private ParseTree property(ISwc4jAst member) {
    Build build = conversion.at(member);
    return switch (member) {
      case Swc4jAstKeyValueProp entry ->
          key(entry.getKey()).property(build, convert(entry.getValue()));
      case Swc4jAstSpreadElement spread ->
          new ObjectSpreadTree(build.range(), convert(spread.getExpr()));
      case Swc4jAstIdent name -> {
        ParseTree value = convert(name);
        yield new PropertyNameAssignmentTree(
            build.range(),
            build.token(name.getSym()),
            value instanceof IdentifierExpressionTree ? null : value);
      }
      case Swc4jAstMethodProp method ->
          conversion.functions.method(
              build, key(method.getKey()), Swc4jAstMethodKind.Method, false, method.getFunction());
      case Swc4jAstGetterProp getter ->
          key(getter.getKey())
              .getter(build, false, conversion.functions.body(getter, getter.getBody()));
      case Swc4jAstSetterProp setter ->
          key(setter.getKey())
              .setter(
                  build,
                  false,
                  List.of(conversion.patterns.convert(setter.getParam())),
                  conversion.functions.body(setter, setter.getBody()));
      default -> throw conversion.file.fault(member, "':' expected");
    };
  }
}
