package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.BlockTree;
import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.IterRestTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.Literals;

/**
 * The part of the {@link NameResolver} for functions, and for the classes and objects that hold
 * them.
 */
final class FunctionResolver {
  private final NameResolver resolver;
  private final ScopeTree scopes;
  private final Uses uses;
  private final EarlyErrors errors;

  /** Whether the function whose parameters are being declared may repeat one. */
  private boolean mayRepeatParameter;

  FunctionResolver(NameResolver resolver) {
    this.resolver = resolver;
    this.scopes = resolver.scopes;
    this.uses = resolver.uses;
    this.errors = resolver.errors;
  }

  void declaration(FunctionDeclarationTree tree) {
    String name = Syntax.declaredName(tree);
    errors.target(name, tree);
    scopes.declareFunction(tree);
    Frame frame = open(FunctionSyntax.of(tree, tree), Frame.Kind.FUNCTION);
    if (frame.scope.strict && !name.equals("await")) {
      errors.target(name, tree);
    }
    finish(FunctionSyntax.of(tree, tree), frame);
  }

  void expression(FunctionDeclarationTree tree) {
    FunctionSyntax syntax = FunctionSyntax.of(tree, tree);
    Frame frame = open(syntax, Syntax.isArrow(tree) ? Frame.Kind.ARROW : Frame.Kind.FUNCTION);
    if (tree.name != null) {
      errors.target(Literals.name(tree.name), tree);
    }
    finish(syntax, frame);
    if (tree.name != null && !frame.scope.bindings.containsKey(Literals.name(tree.name))) {
      frame.scope.add(Literals.name(tree.name), Binding.Kind.OWN_NAME, Syntax.start(tree));
    }
  }

  private Frame open(FunctionSyntax syntax, Frame.Kind kind) {
    Frame frame = scopes.openFrame(kind, Syntax.start(syntax.tree()));
    scopes.register(syntax.tree(), frame.scope);
    frame.async = syntax.async();
    frame.generator = syntax.generator();
    if (syntax.body() instanceof BlockTree block && Syntax.hasUseStrict(block.statements)) {
      errors.require(
          syntax.hasPlainParameters(),
          block,
          "'use strict' is not allowed with default, rest or pattern parameters");
      frame.scope.strict = true;
    }
    return frame;
  }

  private void finish(FunctionSyntax syntax, Frame frame) {
    boolean plain = syntax.hasPlainParameters();
    parameters(syntax, frame, plain);
    if (!plain) {
      frame.body = scopes.open(Scope.Kind.VARIABLES, frame.offset);
    }
    if (syntax.body() instanceof BlockTree block) {
      resolver.statements(block.statements);
    } else {
      resolver.expressions.visit(syntax.body());
    }
    if (!plain) {
      for (Binding binding : frame.body.bindings.values()) {
        Binding parameter = frame.scope.bindings.get(binding.name);
        if (parameter != null && binding.kind == Binding.Kind.VAR) {
          parameter.used = true;
          parameter.exposed = true;
        }
      }
      scopes.close();
    }
    scopes.close();
  }

  private void parameters(FunctionSyntax syntax, Frame frame, boolean plain) {
    boolean lax = plain && !frame.scope.strict;
    boolean outer = mayRepeatParameter;
    mayRepeatParameter = lax && frame.kind == Frame.Kind.FUNCTION;
    frame.inParameters = true;
    resolver.expressions.elements(syntax.parameters(), Binding.Kind.PARAMETER);
    frame.inParameters = false;
    mayRepeatParameter = outer;
    if (!plain && syntax.parameters().getLast() instanceof IterRestTree rest) {
      errors.require(!syntax.hasTrailingComma(), rest, "no comma may follow a rest parameter");
      if (rest.assignmentTarget instanceof IdentifierExpressionTree name) {
        frame.scope.own(Syntax.name(name)).rest = true;
      }
    }
    if (frame.kind != Frame.Kind.ARROW && !frame.scope.bindings.containsKey("arguments")) {
      frame.scope.add("arguments", Binding.Kind.ARGUMENTS, frame.offset);
      if (lax && !syntax.parameters().isEmpty()) {
        uses.tieable(frame, syntax.parameters());
      }
    }
  }

  /** Refuses a repeated parameter, except in the functions of old that may have one. */
  void checkParameter(String name, Binding.Kind kind, ParseTree at) {
    if (kind == Binding.Kind.PARAMETER
        && !mayRepeatParameter
        && scopes.current().bindings.containsKey(name)) {
      throw scopes.redeclared(name, Syntax.start(at));
    }
  }

  private void method(Member member, FunctionSyntax syntax, Binding home) {
    errors.require(
        member.kind() != Member.Kind.SETTER
            || (syntax.parameters().size() == 1
                && !(syntax.parameters().getFirst() instanceof IterRestTree)),
        member.tree(),
        "a setter takes exactly one parameter");
    Frame frame = open(syntax, Frame.Kind.METHOD);
    frame.home = home;
    finish(syntax, frame);
  }

  void object(ObjectLiteralExpressionTree tree) {
    List<Member> members = Member.all(resolver.file, tree.propertyNameAndValues);
    Scope scope = ObjectLiterals.hasMethod(members) ? scopes.openBlock(tree) : null;
    boolean hasPrototype = false;
    for (Member member : members) {
      errors.require(!member.isPrivate(), member.tree(), "only a class has private members");
      errors.require(
          !(hasPrototype && member.setsPrototype()), member.tree(), "__proto__ is given twice");
      hasPrototype |= member.setsPrototype();
      resolver.expressions.visitIfPresent(member.key());
      resolver.expressions.visitIfPresent(member.value());
      if (scope != null && member.function() != null) {
        method(member, member.function(), scope.hidden(Binding.HOME));
      }
    }
    if (scope != null) {
      scopes.close();
    }
  }

  void type(ClassDeclarationTree tree) {
    // The heritage sees the class's name, but none of its private names.
    scopes.open(Scope.Kind.BLOCK, Syntax.start(tree)).strict = true;
    if (tree.name != null) {
      resolver.declare(Literals.name(tree.name), Binding.Kind.CONST, tree);
    }
    resolver.expressions.visitIfPresent(tree.superClass);
    Scope scope = scopes.openBlock(tree);
    ClassSyntax type = ClassSyntax.of(resolver.file, tree);
    scope.hidden(Binding.CLASS);
    scope.hidden(Binding.HOME);
    if (type.initialises(false)) {
      scope.hidden(Binding.FIELDS);
    }
    Map<String, Member> privates = new HashMap<>();
    for (Member member : type.members()) {
      errors.classMember(member);
      if (member.isPrivate()) {
        declarePrivate(member, privates.putIfAbsent(member.writtenName(), member));
      }
      resolver.expressions.visitIfPresent(member.key());
      if (member.isConstructor()) {
        errors.require(member == type.constructor(), member.tree(), "a class has one constructor");
      } else if (member.function() != null) {
        method(member, member.function(), home(scope, member.isStatic()));
      }
    }
    constructor(type, scope);
    initialiser(type, scope, false);
    initialiser(type, scope, true);
    scopes.close();
    scopes.close();
  }

  private static Binding home(Scope type, boolean isStatic) {
    return type.own(isStatic ? Binding.CLASS : Binding.HOME);
  }

  private void declarePrivate(Member member, @Nullable Member earlier) {
    Scope scope = scopes.current();
    String name = member.writtenName();
    String function = Member.functionBinding(name, member.kind());
    if (earlier != null
        && !(isAccessor(earlier)
            && isAccessor(member)
            && earlier.isStatic() == member.isStatic()
            && !scope.bindings.containsKey(function))) {
      throw scopes.redeclared(name, Syntax.start(member.tree()));
    }
    scope.hidden(name);
    if (member.function() != null) {
      scope.hidden(function);
    }
  }

  private static boolean isAccessor(Member member) {
    return member.kind() == Member.Kind.GETTER || member.kind() == Member.Kind.SETTER;
  }

  private void constructor(ClassSyntax type, Scope scope) {
    boolean derived = type.isDerived();
    Frame.Kind kind = derived ? Frame.Kind.DERIVED_CONSTRUCTOR : Frame.Kind.BASE_CONSTRUCTOR;
    FunctionSyntax syntax = type.constructorSyntax();
    Frame frame =
        syntax != null ? open(syntax, kind) : scopes.openFrame(kind, Syntax.start(type.tree()));
    scope.classFrames.put(ClassSyntax.Piece.CONSTRUCTOR, frame);
    frame.home = home(scope, false);
    if (derived) {
      frame.scope.hidden(Binding.THIS).assigned = true;
      frame.scope.add(Binding.THIS_BOUND, Binding.Kind.VAR, frame.offset).assigned = true;
    }
    if (!derived || syntax == null) {
      useClass(scope, derived);
    }
    if (syntax != null) {
      finish(syntax, frame);
    } else {
      scopes.close();
    }
  }

  /** Notes what making an instance needs from the scope of its class. */
  void useClass(Scope type, boolean callsSuper) {
    if (callsSuper) {
      uses.binding(type.own(Binding.CLASS));
    }
    Binding fields = type.bindings.get(Binding.FIELDS);
    if (fields != null) {
      uses.binding(fields);
    }
  }

  private void initialiser(ClassSyntax type, Scope scope, boolean isStatic) {
    if (!type.initialises(isStatic)) {
      return;
    }
    Frame frame = scopes.openFrame(Frame.Kind.INITIALISER, Syntax.start(type.tree()));
    scope.classFrames.put(ClassSyntax.Piece.initialiser(isStatic), frame);
    frame.home = home(scope, isStatic);
    uses.receiver();
    for (Member member : type.members()) {
      if (member.isStatic() != isStatic) {
        continue;
      }
      if (member.isPrivate()) {
        uses.binding(scope.own(member.writtenName()));
      }
      if (member.tree() instanceof BlockTree block) {
        scopes.open(block, Scope.Kind.STATIC_BLOCK);
        resolver.statements(block.statements);
        scopes.close();
      } else if (member.kind() == Member.Kind.FIELD) {
        if (member.key() != null) {
          uses.binding(scope.hidden(member.keyBinding()));
        }
        resolver.expressions.visitIfPresent(member.value());
      }
    }
    scopes.close();
  }
}
