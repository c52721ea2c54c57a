package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstClass;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstConstructor;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstDecorator;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstFunction;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstStaticBlock;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstClassExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdent;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstExportDefaultDecl;
import com.caoccao.javet.swc4j.ast.pat.Swc4jAstBindingIdent;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstClassDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstVarDeclarator;
import com.google.javascript.jscomp.jarjar.com.google.common.collect.ImmutableList;
import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts a class. One with decorators becomes a variable and a block that defines the class,
 * decorates it and assigns the variable, so that the class's own code sees what the decorators
 * give.
 */
final class ClassConverter {
  /** The statements that run before the class is defined, and those that run after. */
  final List<ParseTree> before = new ArrayList<>();

  final List<ParseTree> after = new ArrayList<>();
  final Conversion conversion;
  final Swc4jAstClass type;
  final Build build;

  private final @Nullable Swc4jAstIdent name;

  ClassConverter(Conversion conversion, Swc4jAstClassDecl declaration) {
    this(conversion, declaration.getClazz(), declaration.getIdent());
  }

  ClassConverter(Conversion conversion, Swc4jAstClassExpr expression) {
    this(conversion, expression.getClazz(), expression.getIdent().orElse(null));
  }

  private ClassConverter(Conversion conversion, Swc4jAstClass type, @Nullable Swc4jAstIdent name) {
    this.conversion = conversion;
    this.type = type;
    this.name = name;
    this.build = conversion.at(type);
  }

  /** The variable that holds a decorated class. */
  String variable() {
    return name != null ? name.getSym() : conversion.hidden("class", type);
  }

  /** The value of the class's {@code name} property. */
  String runtimeName() {
    if (name != null) {
      return name.getSym();
    }
    ISwc4jAst holder = type.getParent().getParent();
    if (holder instanceof Swc4jAstVarDeclarator declarator
        && declarator.getName() instanceof Swc4jAstBindingIdent binding) {
      return binding.getId().getSym();
    }
    return holder instanceof Swc4jAstExportDefaultDecl ? "default" : "";
  }

  ParseTree expression() {
    List<ParseTree> trees = new ArrayList<>(declaration());
    if (trees.size() == 1) {
      return trees.getFirst();
    }
    trees.add(build.returning(build.name(variable())));
    return build.call(build.arrow(List.of(), build.block(trees)));
  }

  List<ParseTree> declaration() {
    ParseTree parent = conversion.expressions.optional(type.getSuperClass());
    List<ParseTree> elements = elements();
    conversion.recoveries.requireBrace(type, type.getBody());
    if (before.isEmpty() && after.isEmpty()) {
      IdentifierToken token = name == null ? null : conversion.at(name).token(name.getSym());
      return List.of(
          new ClassDeclarationTree(build.range(), token, parent, ImmutableList.copyOf(elements)));
    }
    elements.addFirst(build.block(List.of(build.assign(build.name(variable()), build.self()))));
    ParseTree tree =
        new ClassDeclarationTree(build.range(), null, parent, ImmutableList.copyOf(elements));
    // A property gives the class its name without a binding that would hide the variable.
    List<ParseTree> statements = new ArrayList<>(before);
    statements.add(build.run(build.object(List.of(build.property(runtimeName(), tree)))));
    statements.addAll(after);
    return List.of(build.declare(TokenType.LET, variable(), null), build.block(statements));
  }

  private List<ParseTree> elements() {
    Decorators decorators =
        conversion.options.experimentalDecorators() || LegacyDecorators.decoratesParameter(type)
            ? new LegacyDecorators(this)
            : new StandardDecorators(this);
    List<ParseTree> elements = new ArrayList<>();
    for (ISwc4jAst node : type.getBody()) {
      ClassMember member = ClassMember.of(node);
      if (member != null) {
        elements.addAll(decorators.member(member));
      } else if (node instanceof Swc4jAstConstructor constructor
          && constructor.getBody().isPresent()) {
        elements.add(
            conversion.functions.constructor(constructor, type.getSuperClass().isPresent()));
      } else if (node instanceof Swc4jAstStaticBlock block) {
        elements.add(conversion.statements.block(block.getBody()));
      }
    }
    for (int index = type.getBody().size() - 1; index >= 0; index--) {
      conversion.statements.noteOverload(type.getBody(), index);
    }
    decorators.finish(elements);
    return elements;
  }

  /** A member as if it had no decorators. */
  List<ParseTree> plain(ClassMember member) {
    if (member.erased()) {
      return List.of();
    }
    Keys keys = keys(member, member.kind() == ClassMember.Kind.ACCESSOR);
    return plain(member, keys, conversion.expressions.optional(member.value()));
  }

  List<ParseTree> plain(ClassMember member, Keys keys, @Nullable ParseTree value) {
    Build place = conversion.at(member.node());
    Swc4jAstFunction function = member.function();
    if (function != null) {
      return List.of(
          conversion.functions.method(
              place, keys.first(), member.methodKind(), member.isStatic(), function));
    } else if (member.kind() == ClassMember.Kind.ACCESSOR) {
      List<ParseTree> trees = new ArrayList<>(accessors(member, keys, member.isStatic()));
      trees.add(storage(member).field(place, member.isStatic(), value));
      return trees;
    }
    boolean onlyDeclared =
        value == null && conversion.assignsFields() && keys.first().name() != null;
    return onlyDeclared && !keys.first().isPrivate()
        ? List.of()
        : List.of(keys.first().field(place, member.isStatic(), value));
  }

  /** The getter and setter of an {@code accessor} field. */
  List<ParseTree> accessors(ClassMember member, Keys keys, boolean isStatic) {
    conversion.extended = true;
    Build place = conversion.at(member.key());
    MemberKey storage = storage(member);
    ParseTree read = place.returning(storage.of(place, place.self()));
    ParseTree write = place.assign(storage.of(place, place.self()), place.name("value"));
    return List.of(
        place.unlisted(keys.first().getter(place, isStatic, place.block(List.of(read)))),
        place.unlisted(
            keys.again()
                .setter(
                    place, isStatic, List.of(place.name("value")), place.block(List.of(write)))));
  }

  MemberKey storage(ClassMember member) {
    return MemberKey.named(
        conversion.at(member.key()), "#" + conversion.hidden("storage", member.node()));
  }

  /** A key where it is evaluated, and where it is used again. */
  record Keys(MemberKey first, MemberKey again) {}

  /** A computed key that is used again is kept in a variable. */
  Keys keys(ClassMember member, boolean reused) {
    MemberKey key = conversion.expressions.key(member.key());
    ParseTree computed = key.computed();
    if (computed == null || !reused) {
      return new Keys(key, key);
    }
    Build place = conversion.at(member.key());
    String kept = conversion.hidden("key", member.node());
    before.add(build.declare(TokenType.LET, kept, null));
    return new Keys(
        MemberKey.computed(place.binary(place.name(kept), "=", computed)),
        MemberKey.computed(place.name(kept)));
  }

  /** The values of some decorators, in the order written. */
  List<ParseTree> values(List<Swc4jAstDecorator> decorators) {
    List<ParseTree> values = new ArrayList<>();
    for (Swc4jAstDecorator decorator : decorators) {
      conversion.extended = true;
      values.add(conversion.expressions.convert(decorator.getExpr()));
    }
    return values;
  }
}
