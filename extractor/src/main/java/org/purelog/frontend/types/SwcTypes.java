package org.purelog.frontend.types;

import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstClass;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstClassMethod;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstClassProp;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstConstructor;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstFunction;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstParam;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstPrivateMethod;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstPrivateName;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstPrivateProp;
import com.caoccao.javet.swc4j.ast.enums.Swc4jAstAccessibility;
import com.caoccao.javet.swc4j.ast.enums.Swc4jAstMethodKind;
import com.caoccao.javet.swc4j.ast.enums.Swc4jAstTsTypeOperatorOp;
import com.caoccao.javet.swc4j.ast.enums.Swc4jAstUnaryOp;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdent;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdentName;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstMemberExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstNewExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstTpl;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstUnaryExpr;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstBigInt;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstBool;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstNumber;
import com.caoccao.javet.swc4j.ast.expr.lit.Swc4jAstStr;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAstExpr;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstArrayPat;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstAssignPat;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstBindingIdent;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstObjectPat;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstRestPat;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsArrayType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsCallSignatureDecl;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsConstructSignatureDecl;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsExprWithTypeArgs;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsFnType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsImportType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsIndexSignature;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsIntersectionType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsKeywordType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsLitType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsMethodSignature;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsOptionalType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsParamProp;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsParenthesizedType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsPropertySignature;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsQualifiedName;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsRestType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTplLitType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTupleElement;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTupleType;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTypeAnn;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTypeLit;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTypeOperator;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTypeParam;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTypeParamDecl;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTypeParamInstantiation;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTypeQuery;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTypeRef;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsUnionType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.types.TypeSyntax.Body;
import org.purelog.frontend.types.TypeSyntax.Callable;
import org.purelog.frontend.typescript.Declared;
import org.purelog.frontend.typescript.SwcFile;

/** Reads the types, parameters and members of SWC's trees. */
final class SwcTypes {
  private final SwcFile file;

  SwcTypes(SwcFile file) {
    this.file = file;
  }

  /** Declares some type parameters in a scope of their own, and adds them to a list. */
  TypeScope generic(
      Optional<Swc4jAstTsTypeParamDecl> list, TypeScope outer, List<Meaning.Parameter> parameters) {
    if (list.isEmpty()) {
      return outer;
    }
    TypeScope scope = new TypeScope(outer);
    for (Swc4jAstTsTypeParam written : list.get().getParams()) {
      Meaning.Parameter parameter = new Meaning.Parameter();
      scope.declare(written.getName().getSym(), parameter);
      parameters.add(parameter);
      written.getConstraint().ifPresent(bound -> parameter.constraint = type(bound, scope));
    }
    return scope;
  }

  TypeScope generic(Optional<Swc4jAstTsTypeParamDecl> list, TypeScope outer) {
    return generic(list, outer, new ArrayList<>());
  }

  TypeSyntax annotation(Optional<Swc4jAstTsTypeAnn> written, TypeScope scope) {
    return written.isPresent() ? type(written.get().getTypeAnn(), scope) : TypeSyntax.ANY;
  }

  TypeSyntax type(ISwc4jAst node, TypeScope scope) {
    return switch (node) {
      case Swc4jAstTsKeywordType keyword ->
          Objects.requireNonNullElse(TypeSyntax.keyword(file.text(keyword)), TypeSyntax.ANY);
      case Swc4jAstTsLitType literal -> literal(literal.getLit());
      case Swc4jAstTsArrayType array -> TypeSyntax.arrayOf(type(array.getElemType(), scope));
      case Swc4jAstTsTupleType tuple ->
          TypeSyntax.arrayOf(new TypeSyntax.Union(all(tuple.getElemTypes(), scope)));
      case Swc4jAstTsTupleElement element -> type(element.getTy(), scope);
      case Swc4jAstTsOptionalType optional -> type(optional.getTypeAnn(), scope);
      case Swc4jAstTsRestType rest when rest.getTypeAnn() instanceof Swc4jAstTsArrayType array ->
          type(array.getElemType(), scope);
      case Swc4jAstTsParenthesizedType inner -> type(inner.getTypeAnn(), scope);
      case Swc4jAstTsUnionType union -> new TypeSyntax.Union(all(union.getTypes(), scope));
      case Swc4jAstTsIntersectionType both ->
          new TypeSyntax.Intersection(all(both.getTypes(), scope));
      case Swc4jAstTsTypeOperator operator
          when operator.getOp() == Swc4jAstTsTypeOperatorOp.KeyOf ->
          new TypeSyntax.Standard("PropertyKey", List.of());
      case Swc4jAstTsTypeOperator operator -> type(operator.getTypeAnn(), scope);
      case Swc4jAstTsTypeLit object -> body(object.getMembers(), scope);
      case Swc4jAstTsFnType function ->
          callable(function.getParams(), generic(function.getTypeParams(), scope));
      case Swc4jAstTsTypeRef named -> reference(named.getTypeName(), named.getTypeParams(), scope);
      case Swc4jAstTsExprWithTypeArgs base -> reference(base.getExpr(), base.getTypeArgs(), scope);
      case Swc4jAstTsTypeQuery query when !path(query.getExprName()).isEmpty() ->
          new TypeSyntax.Query(new Meaning.Link(scope, null, path(query.getExprName())));
      case Swc4jAstTsImportType imported when imported.getQualifier().isPresent() ->
          new TypeSyntax.Reference(
              new Meaning.Link(
                  scope, imported.getArg().getValue(), path(imported.getQualifier().get())),
              arguments(imported.getTypeArgs(), scope));
      default -> TypeSyntax.ANY;
    };
  }

  TypeSyntax reference(
      ISwc4jAst name, Optional<Swc4jAstTsTypeParamInstantiation> written, TypeScope scope) {
    List<String> path = path(name);
    List<TypeSyntax> arguments = arguments(written, scope);
    if (path.equals(List.of("Record"))
        && arguments.size() == 2
        && file.text(written.orElseThrow().getParams().getFirst()).equals("string")) {
      // A file may have a Record of its own, and then this is that.
      return new TypeSyntax.Dictionary(
          scope.link("Record"), TypeSyntax.dictionary(arguments.getLast()));
    }
    return path.isEmpty()
        ? TypeSyntax.ANY
        : new TypeSyntax.Reference(new Meaning.Link(scope, null, path), arguments);
  }

  /** The parts of a dotted name; none if the node is something else. */
  static List<String> path(ISwc4jAst name) {
    List<String> path = new ArrayList<>();
    String last = null;
    if (name instanceof Swc4jAstIdent plain) {
      return List.of(plain.getSym());
    } else if (name instanceof Swc4jAstTsQualifiedName dotted) {
      path.addAll(path(dotted.getLeft()));
      last = dotted.getRight().getSym();
    } else if (name instanceof Swc4jAstMemberExpr access
        && access.getProp() instanceof Swc4jAstIdentName key) {
      path.addAll(path(access.getObj()));
      last = key.getSym();
    }
    if (!path.isEmpty() && last != null) {
      path.add(last);
    }
    return path;
  }

  Callable callable(List<? extends ISwc4jAst> parameters, TypeScope scope) {
    TypeSyntax receiver = TypeSyntax.ANY;
    TypeSyntax rest = TypeSyntax.ANY;
    List<TypeSyntax> types = new ArrayList<>();
    for (ISwc4jAst parameter : parameters) {
      ISwc4jAst pattern = parameter instanceof Swc4jAstParam plain ? plain.getPat() : parameter;
      if (pattern instanceof Swc4jAstRestPat further) {
        rest = annotation(further.getTypeAnn(), scope);
      } else if (pattern instanceof Swc4jAstBindingIdent name
          && name.getId().getSym().equals("this")) {
        receiver = ofPattern(pattern, scope);
      } else {
        types.add(ofPattern(pattern, scope));
      }
    }
    return new Callable(receiver, types, rest);
  }

  Callable callable(Swc4jAstFunction function, TypeScope scope) {
    return callable(function.getParams(), generic(function.getTypeParams(), scope));
  }

  TypeSyntax ofPattern(ISwc4jAst pattern, TypeScope scope) {
    return switch (pattern) {
      case Swc4jAstBindingIdent name -> annotation(name.getTypeAnn(), scope);
      case Swc4jAstObjectPat object -> annotation(object.getTypeAnn(), scope);
      case Swc4jAstArrayPat array -> annotation(array.getTypeAnn(), scope);
      case Swc4jAstTsParamProp property -> ofPattern(property.getParam(), scope);
      case Swc4jAstAssignPat given
          when given.getLeft() instanceof Swc4jAstBindingIdent name
              && name.getTypeAnn().isEmpty() ->
          literal(given.getRight());
      case Swc4jAstAssignPat given -> ofPattern(given.getLeft(), scope);
      default -> TypeSyntax.ANY;
    };
  }

  Body body(List<? extends ISwc4jAst> members, TypeScope scope) {
    Body body = new Body();
    for (ISwc4jAst node : members) {
      switch (node) {
        case Swc4jAstTsPropertySignature field ->
            add(
                body,
                field.isComputed(),
                field.getKey(),
                annotation(field.getTypeAnn(), scope),
                field.isOptional());
        case Swc4jAstTsMethodSignature method ->
            add(
                body,
                method.isComputed(),
                method.getKey(),
                callable(method.getParams(), generic(method.getTypeParams(), scope)),
                method.isOptional());
        case Swc4jAstTsCallSignatureDecl call ->
            body.calls.add(callable(call.getParams(), generic(call.getTypeParams(), scope)));
        case Swc4jAstTsConstructSignatureDecl call ->
            body.calls.add(callable(call.getParams(), generic(call.getTypeParams(), scope)));
        case Swc4jAstTsIndexSignature index when index.getParams().size() == 1 -> {
          TypeSyntax keys = ofPattern(index.getParams().getFirst(), scope);
          String spelling = file.text(index.getParams().getFirst());
          if (spelling.endsWith("string") && keys.equals(TypeSyntax.primitive("string"))) {
            body.stringIndex = annotation(index.getTypeAnn(), scope);
          } else if (spelling.endsWith("number") && keys.equals(TypeSyntax.primitive("number"))) {
            body.numberIndex = annotation(index.getTypeAnn(), scope);
          }
        }
        default -> {}
      }
    }
    return body;
  }

  Meaning.ClassType classType(Swc4jAstClass type, TypeScope outer, boolean implemented) {
    List<Meaning.Parameter> parameters = new ArrayList<>();
    TypeScope scope = generic(type.getTypeParams(), outer, parameters);
    Body body = new Body();
    Body statics = new Body();
    type.getSuperClass()
        .ifPresent(base -> body.bases.add(reference(base, type.getSuperTypeParams(), scope)));
    for (ISwc4jAst node : type.getBody()) {
      switch (node) {
        case Swc4jAstClassProp field -> {
          body.nominal |= !field.isStatic() && isHidden(field.getAccessibility());
          // A decorator may put any value in place of the one that is declared.
          TypeSyntax held =
              field.getDecorators().isEmpty()
                  ? field(field.getTypeAnn(), field.getValue(), scope)
                  : TypeSyntax.ANY;
          add(field.isStatic() ? statics : body, false, field.getKey(), held, field.isOptional());
        }
        case Swc4jAstPrivateProp field when !field.isStatic() -> {
          body.nominal = true;
          add(
              body,
              false,
              field.getKey(),
              field(field.getTypeAnn(), field.getValue(), scope),
              false);
        }
        case Swc4jAstClassMethod method -> {
          body.nominal |= !method.isStatic() && isHidden(method.getAccessibility());
          method(method.isStatic() ? statics : body, method, scope);
        }
        case Swc4jAstConstructor constructor -> {
          statics.calls.add(callable(constructor.getParams(), scope));
          parameterProperties(body, constructor, scope);
        }
        default ->
            body.nominal |= node instanceof Swc4jAstPrivateMethod method && !method.isStatic();
      }
    }
    return new Meaning.ClassType(parameters, body, statics, implemented);
  }

  private void method(Body body, Swc4jAstClassMethod method, TypeScope scope) {
    String name = name(method.getKey());
    boolean plain = method.getKind() == Swc4jAstMethodKind.Method;
    body.iterable |= name == null;
    if (name != null) {
      // The declaration of a private method has no parameters, and no client calls it.
      TypeSyntax type = plain ? callable(method.getFunction(), scope) : TypeSyntax.ANY;
      boolean defined =
          plain
              && !method.isAbstract()
              && !method.isOptional()
              && method.getFunction().getDecorators().isEmpty();
      body.members.add(new TypeSyntax.Member(name, type, method.isOptional(), defined));
    }
  }

  private void parameterProperties(Body body, Swc4jAstConstructor constructor, TypeScope scope) {
    for (ISwc4jAst parameter : constructor.getParams()) {
      if (parameter instanceof Swc4jAstTsParamProp property) {
        body.nominal |= isHidden(property.getAccessibility());
        String name = Declared.names(property).getFirst();
        body.members.add(new TypeSyntax.Member(name, ofPattern(property, scope), true, false));
      }
    }
  }

  private TypeSyntax field(
      Optional<Swc4jAstTsTypeAnn> written, Optional<ISwc4jAstExpr> value, TypeScope scope) {
    if (written.isPresent() || value.isEmpty()) {
      return annotation(written, scope);
    }
    return value.get() instanceof Swc4jAstNewExpr made
        ? reference(made.getCallee(), made.getTypeArgs(), scope)
        : literal(value.get());
  }

  private static boolean isHidden(Optional<Swc4jAstAccessibility> accessibility) {
    return accessibility.isPresent() && accessibility.get() != Swc4jAstAccessibility.Public;
  }

  private void add(Body body, boolean computed, ISwc4jAst key, TypeSyntax type, boolean optional) {
    String name = computed ? null : name(key);
    body.iterable |= name == null;
    if (name != null) {
      body.members.add(new TypeSyntax.Member(name, type, optional, false));
    }
  }

  @Nullable String name(ISwc4jAst key) {
    return switch (key) {
      case Swc4jAstIdent name -> name.getSym();
      case Swc4jAstIdentName name -> name.getSym();
      case Swc4jAstPrivateName name -> "#" + name.getName();
      case Swc4jAstStr quoted ->
          quoted.getValue().startsWith("#") || quoted.getValue().startsWith("[[")
              ? null
              : file.value(quoted);
      default -> null;
    };
  }

  /** The type of a literal, be it a type or a value. */
  private static TypeSyntax literal(ISwc4jAst node) {
    return switch (node) {
      case Swc4jAstStr string -> TypeSyntax.primitive("string");
      case Swc4jAstTpl template -> TypeSyntax.primitive("string");
      case Swc4jAstTsTplLitType template -> TypeSyntax.primitive("string");
      case Swc4jAstNumber number -> TypeSyntax.primitive("number");
      case Swc4jAstBigInt number -> TypeSyntax.primitive("bigint");
      case Swc4jAstBool bool -> TypeSyntax.primitive("boolean");
      case Swc4jAstUnaryExpr unary when unary.getOp() == Swc4jAstUnaryOp.Minus ->
          literal(unary.getArg());
      default -> TypeSyntax.ANY;
    };
  }

  private List<TypeSyntax> arguments(
      Optional<Swc4jAstTsTypeParamInstantiation> list, TypeScope scope) {
    return list.isPresent() ? all(list.get().getParams(), scope) : List.of();
  }

  private List<TypeSyntax> all(List<? extends ISwc4jAst> nodes, TypeScope scope) {
    List<TypeSyntax> types = new ArrayList<>();
    for (ISwc4jAst node : nodes) {
      types.add(type(node, scope));
    }
    return types;
  }
}
