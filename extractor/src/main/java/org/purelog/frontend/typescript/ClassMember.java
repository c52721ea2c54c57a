package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstAutoAccessor;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstClassMethod;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstClassProp;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstDecorator;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstFunction;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstPrivateMethod;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstPrivateProp;
import com.caoccao.javet.swc4j.ast.enums.Swc4jAstMethodKind;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAstExpr;
import com.caoccao.javet.swc4j.ast.ts.Swc4jAstTsTypeAnn;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A method, accessor or field of a class, for which SWC has five kinds of node.
 *
 * @param function the function of a method, getter or setter
 * @param value the initial value of a field
 * @param erased whether it is only declared: abstract, ambient, or the signature of an overload
 */
record ClassMember(
    ISwc4jAst node,
    Kind kind,
    ISwc4jAst key,
    boolean isStatic,
    List<Swc4jAstDecorator> decorators,
    @Nullable Swc4jAstFunction function,
    Optional<ISwc4jAstExpr> value,
    Optional<Swc4jAstTsTypeAnn> type,
    boolean erased) {
  /** What a member is, by the names that a decorator's context has for them. */
  enum Kind {
    METHOD,
    GETTER,
    SETTER,
    FIELD,
    ACCESSOR;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The member that a node is, if it is none of a constructor, a static block and a signature. */
  static @Nullable ClassMember of(ISwc4jAst node) {
    return switch (node) {
      case Swc4jAstClassMethod method ->
          method(node, method.getKind(), method.getKey(), method.isStatic(), method.getFunction());
      case Swc4jAstPrivateMethod method ->
          method(node, method.getKind(), method.getKey(), method.isStatic(), method.getFunction());
      case Swc4jAstClassProp it ->
          field(node, Kind.FIELD, it.getKey(), it.isStatic(), it.getDecorators())
              .holding(it.getValue(), it.getTypeAnn(), it.isDeclare() || it.isAbstract());
      case Swc4jAstPrivateProp it ->
          field(node, Kind.FIELD, it.getKey(), it.isStatic(), it.getDecorators())
              .holding(it.getValue(), it.getTypeAnn(), false);
      case Swc4jAstAutoAccessor it ->
          field(node, Kind.ACCESSOR, it.getKey(), it.isStatic(), it.getDecorators())
              .holding(it.getValue(), it.getTypeAnn(), it.isAbstract());
      default -> null;
    };
  }

  private static ClassMember field(
      ISwc4jAst node, Kind kind, ISwc4jAst key, boolean isStatic, List<Swc4jAstDecorator> applied) {
    return new ClassMember(
        node, kind, key, isStatic, applied, null, Optional.empty(), Optional.empty(), false);
  }

  private ClassMember holding(
      Optional<ISwc4jAstExpr> initial, Optional<Swc4jAstTsTypeAnn> declared, boolean isErased) {
    return new ClassMember(
        node, kind, key, isStatic, decorators, null, initial, declared, isErased);
  }

  private static ClassMember method(
      ISwc4jAst node,
      Swc4jAstMethodKind written,
      ISwc4jAst key,
      boolean isStatic,
      Swc4jAstFunction function) {
    Kind kind =
        switch (written) {
          case Method -> Kind.METHOD;
          case Getter -> Kind.GETTER;
          case Setter -> Kind.SETTER;
        };
    return new ClassMember(
        node,
        kind,
        key,
        isStatic,
        function.getDecorators(),
        function,
        Optional.empty(),
        function.getReturnType(),
        function.getBody().isEmpty());
  }

  Swc4jAstMethodKind methodKind() {
    return kind == Kind.GETTER
        ? Swc4jAstMethodKind.Getter
        : kind == Kind.SETTER ? Swc4jAstMethodKind.Setter : Swc4jAstMethodKind.Method;
  }

  List<? extends ISwc4jAst> parameters() {
    return function == null ? List.of() : function.getParams();
  }
}
