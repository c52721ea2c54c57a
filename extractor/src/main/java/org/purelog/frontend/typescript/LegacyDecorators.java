package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstClass;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstConstructor;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstDecorator;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstParam;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdent;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstAssignPat;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstBindingIdent;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsArrayType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsFnType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsKeywordType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsParamProp;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsQualifiedName;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTypeAnn;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTypeRef;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The decorators of {@code experimentalDecorators}, which run when the class has been defined. */
final class LegacyDecorators implements Decorators {
  private final ClassConverter owner;
  private final Conversion conversion;
  private final List<ParseTree> statics = new ArrayList<>();

  LegacyDecorators(ClassConverter owner) {
    this.owner = owner;
    this.conversion = owner.conversion;
  }

  /** Only these decorators can stand on a parameter, so one there shows which are meant. */
  static boolean decoratesParameter(Swc4jAstClass type) {
    for (ISwc4jAst node : type.getBody()) {
      ClassMember member = ClassMember.of(node);
      List<? extends ISwc4jAst> parameters = member == null ? List.of() : member.parameters();
      if (hasDecorator(node instanceof Swc4jAstConstructor made ? made.getParams() : parameters)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<ParseTree> member(ClassMember member) {
    if (member.decorators().isEmpty() && !hasDecorator(member.parameters())) {
      return owner.plain(member);
    }
    Build build = conversion.at(member.node());
    ClassConverter.Keys keys = owner.keys(member, !member.erased());
    List<ParseTree> decorators = decorators(build, member.decorators(), member.parameters());
    if (conversion.options.emitDecoratorMetadata()) {
      decorators.addAll(metadata(build, member));
    }
    ParseTree type = build.name(owner.variable());
    ParseTree call =
        build.helper(
            member.kind() == ClassMember.Kind.FIELD
                ? "legacyDecorateField"
                : "legacyDecorateMethod",
            build.array(decorators),
            member.isStatic() ? type : build.member(type, "prototype"),
            keys.again().value(build));
    (member.isStatic() ? statics : owner.after).add(build.run(call));
    return member.erased()
        ? List.of()
        : owner.plain(member, keys, conversion.expressions.optional(member.value()));
  }

  @Override
  public void finish(List<ParseTree> elements) {
    owner.after.addAll(statics);
    List<? extends ISwc4jAst> parameters = null;
    for (ISwc4jAst node : owner.type.getBody()) {
      if (node instanceof Swc4jAstConstructor constructor && constructor.getBody().isPresent()) {
        parameters = constructor.getParams();
      }
    }
    Build build = owner.build;
    List<ParseTree> decorators =
        decorators(build, owner.type.getDecorators(), parameters == null ? List.of() : parameters);
    if (decorators.isEmpty()) {
      return;
    } else if (parameters != null && conversion.options.emitDecoratorMetadata()) {
      decorators.add(parameterTypes(build, parameters));
    }
    ParseTree decorated =
        build.helper("legacyDecorateClass", build.array(decorators), build.name(owner.variable()));
    owner.after.add(build.assign(build.name(owner.variable()), decorated));
  }

  private List<ParseTree> decorators(
      Build build, List<Swc4jAstDecorator> own, List<? extends ISwc4jAst> parameters) {
    List<ParseTree> values = owner.values(own);
    int index = 0;
    for (ISwc4jAst parameter : parameters) {
      for (ParseTree value : owner.values(decoratorsOf(parameter))) {
        values.add(build.helper("legacyParameterDecorator", build.number(index), value));
      }
      index += PatternConverter.isThis(parameter) ? 0 : 1;
    }
    return values;
  }

  private static boolean hasDecorator(List<? extends ISwc4jAst> parameters) {
    return parameters.stream().anyMatch(parameter -> !decoratorsOf(parameter).isEmpty());
  }

  private static List<Swc4jAstDecorator> decoratorsOf(ISwc4jAst parameter) {
    return parameter instanceof Swc4jAstTsParamProp property
        ? property.getDecorators()
        : ((Swc4jAstParam) parameter).getDecorators();
  }

  /** The classes among the declared types, which an injector may go on to construct. */
  private List<ParseTree> metadata(Build build, ClassMember member) {
    ParseTree type = typeValue(build, member.type());
    if (member.function() == null) {
      return List.of(entry(build, "design:type", type));
    } else if (member.kind() == ClassMember.Kind.METHOD) {
      return List.of(
          entry(build, "design:type", build.helper("constructorOfType", build.string("Function"))),
          parameterTypes(build, member.parameters()),
          entry(build, "design:returntype", type));
    }
    ParseTree held =
        member.parameters().isEmpty()
            ? type
            : typeValue(build, typeOf(member.parameters().getLast()));
    return List.of(entry(build, "design:type", held), parameterTypes(build, member.parameters()));
  }

  private ParseTree parameterTypes(Build build, List<? extends ISwc4jAst> parameters) {
    List<ParseTree> types = new ArrayList<>();
    for (ISwc4jAst parameter : parameters) {
      if (!PatternConverter.isThis(parameter)) {
        types.add(typeValue(build, typeOf(parameter)));
      }
    }
    return entry(build, "design:paramtypes", build.array(types));
  }

  private static ParseTree entry(Build build, String key, ParseTree value) {
    return build.helper("legacyMetadata", build.string(key), value);
  }

  private static Optional<Swc4jAstTsTypeAnn> typeOf(ISwc4jAst parameter) {
    return switch (parameter) {
      case Swc4jAstParam plain -> typeOf(plain.getPat());
      case Swc4jAstTsParamProp property -> typeOf(property.getParam());
      case Swc4jAstAssignPat given -> typeOf(given.getLeft());
      case Swc4jAstBindingIdent binding -> binding.getTypeAnn();
      default -> Optional.empty();
    };
  }

  private ParseTree typeValue(Build build, Optional<Swc4jAstTsTypeAnn> annotation) {
    ISwc4jAst type = annotation.isPresent() ? annotation.get().getTypeAnn() : null;
    ParseTree value =
        switch (type) {
          case Swc4jAstTsTypeRef named when isValue(named.getTypeName()) ->
              conversion.modules.entity(build, named.getTypeName());
          case Swc4jAstTsTypeRef named -> build.string(conversion.file.text(named.getTypeName()));
          case Swc4jAstTsKeywordType keyword -> build.string(conversion.file.text(keyword));
          case Swc4jAstTsArrayType array -> build.string("Array");
          case Swc4jAstTsFnType function -> build.string("Function");
          case null, default -> build.undefined();
        };
    return build.helper("constructorOfType", value);
  }

  private boolean isValue(ISwc4jAst name) {
    return name instanceof Swc4jAstTsQualifiedName dotted
        ? isValue(dotted.getLeft())
        : conversion.names.isValue(name, ((Swc4jAstIdent) name).getSym());
  }
}
