package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstFunction;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.ArrayList;
import java.util.List;

/**
 * The standard's decorators. They are evaluated before the class is defined, and applied by its
 * first static block. What they add for each instance runs in the values of hidden private fields.
 */
final class StandardDecorators implements Decorators {
  private final ClassConverter owner;
  private final Conversion conversion;

  /**
   * The calls that apply decorators: static methods, other methods, static fields, other fields.
   */
  private final List<List<ParseTree>> stages =
      List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  private boolean started;

  StandardDecorators(ClassConverter owner) {
    this.owner = owner;
    this.conversion = owner.conversion;
  }

  @Override
  public List<ParseTree> member(ClassMember member) {
    if (member.decorators().isEmpty() || member.erased()) {
      return owner.plain(member);
    }
    start();
    Build build = conversion.at(member.key());
    String state = conversion.hidden("decoration", member.node());
    ParseTree decorators = build.array(owner.values(member.decorators()));
    owner.before.add(
        owner.build.declare(TokenType.LET, state, build.helper("memberDecoration", decorators)));
    ClassConverter.Keys keys = owner.keys(member, true);
    boolean field = member.kind() == ClassMember.Kind.FIELD;
    boolean hidden = keys.first().isPrivate() && !field;
    ParseTree home = member.isStatic() ? build.self() : build.member(build.self(), "prototype");
    ParseTree call =
        build.helper(
            "decorateMember",
            shared(build),
            build.name(state),
            hidden ? build.helper("privateHome", holder(member, keys), home) : home,
            context(build, member, keys.again()));
    stages.get((field ? 2 : 0) + (member.isStatic() ? 0 : 1)).add(build.run(call));
    List<ParseTree> trees =
        new ArrayList<>(hidden ? forwarders(member, keys.first(), state) : List.of());
    if (member.function() != null) {
      return hidden ? trees : owner.plain(member, keys, null);
    }
    Build whole = conversion.at(member.node());
    ParseTree value =
        whole.helper(
            "decoratedValue", whole.name(state), whole.self(), initial(member, keys.again()));
    trees.addAll(
        hidden
            ? List.of(owner.storage(member).field(whole, member.isStatic(), value))
            : owner.plain(member, keys, value));
    trees.add(runAdded(member.node(), member.isStatic(), build.member(build.name(state), "added")));
    return trees;
  }

  @Override
  public void finish(List<ParseTree> elements) {
    if (!started && owner.type.getDecorators().isEmpty()) {
      return;
    }
    start();
    Build build = owner.build;
    List<ParseTree> applying = new ArrayList<>();
    applying.add(build.run(build.helper("inheritMetadata", shared(build), build.self())));
    stages.forEach(applying::addAll);
    ParseTree decorated =
        build.helper(
            "decorateClass", shared(build), build.self(), build.string(owner.runtimeName()));
    applying.add(build.assign(build.name(owner.variable()), decorated));
    elements.addAll(
        0,
        List.of(
            build.block(applying),
            runAdded(owner.type, true, build.member(shared(build), "addedToClass")),
            runAdded(owner.type, false, build.member(shared(build), "addedToInstances"))));
    ParseTree last = build.member(shared(build), "added");
    owner.after.add(build.run(build.helper("runInitializers", last, build.name(owner.variable()))));
  }

  /** A function passes through a property, from which it takes the name of the field. */
  private ParseTree initial(ClassMember member, MemberKey key) {
    Build build = conversion.at(member.node());
    ParseTree given = conversion.expressions.optional(member.value());
    if (given instanceof FunctionDeclarationTree && key.name() != null) {
      String name = key.name().getMaybePrivateValue();
      return build.element(build.object(List.of(build.property(name, given))), build.string(name));
    }
    return given == null ? build.undefined() : given;
  }

  /** The class's own decorators are evaluated first. */
  private void start() {
    if (!started) {
      started = true;
      Build build = owner.build;
      ParseTree decorators = build.array(owner.values(owner.type.getDecorators()));
      String name = conversion.hidden("decorations", owner.type);
      owner.before.add(
          build.declare(TokenType.LET, name, build.helper("classDecoration", decorators)));
    }
  }

  private ParseTree shared(Build build) {
    return build.name(conversion.hidden("decorations", owner.type));
  }

  /** The member of the class that runs what decorators gave to {@code addInitializer}. */
  private ParseTree runAdded(ISwc4jAst node, boolean isStatic, ParseTree initializers) {
    Build build = conversion.at(node);
    ParseTree call = build.helper("runInitializers", initializers, build.self());
    return isStatic
        ? build.block(List.of(build.run(call)))
        : MemberKey.named(build, "#" + conversion.hidden("added", node)).field(build, false, call);
  }

  private static ParseTree context(Build build, ClassMember member, MemberKey key) {
    List<ParseTree> access = new ArrayList<>();
    List<String> object = List.of("<object>");
    access.add(build.property("has", build.arrow(object, key.in(build, build.name("<object>")))));
    if (member.kind() != ClassMember.Kind.SETTER) {
      access.add(build.property("get", build.arrow(object, key.of(build, build.name("<object>")))));
    }
    if (member.kind() != ClassMember.Kind.GETTER && member.kind() != ClassMember.Kind.METHOD) {
      ParseTree write = build.assign(key.of(build, build.name("<object>")), build.name("<value>"));
      access.add(
          build.property(
              "set", build.arrow(List.of("<object>", "<value>"), build.block(List.of(write)))));
    }
    return build.object(
        List.of(
            build.property("kind", build.string(member.kind().label())),
            build.property("name", key.value(build)),
            build.property("static", build.bool(member.isStatic())),
            build.property("private", build.bool(key.isPrivate())),
            build.property("access", build.object(access))));
  }

  /** A private method cannot be replaced, so it is decorated as the member of another object. */
  private ParseTree holder(ClassMember member, ClassConverter.Keys keys) {
    Build build = conversion.at(member.node());
    MemberKey key = MemberKey.computed(keys.first().value(conversion.at(member.key())));
    Swc4jAstFunction function = member.function();
    return build.object(
        function == null
            ? owner.accessors(member, new ClassConverter.Keys(key, key), false)
            : List.of(
                conversion.functions.method(build, key, member.methodKind(), false, function)));
  }

  /** The private accessors that pass each use on to the holder. */
  private List<ParseTree> forwarders(ClassMember member, MemberKey key, String state) {
    Build build = conversion.at(member.key());
    ParseTree home = build.member(build.name(state), "home");
    List<ParseTree> trees = new ArrayList<>();
    if (member.kind() != ClassMember.Kind.SETTER) {
      ParseTree read = build.returning(build.helper("$get", home, key.value(build), build.self()));
      trees.add(build.unlisted(key.getter(build, member.isStatic(), build.block(List.of(read)))));
    }
    if (member.kind() == ClassMember.Kind.SETTER || member.kind() == ClassMember.Kind.ACCESSOR) {
      ParseTree write =
          build.run(
              build.helper("$set", home, key.value(build), build.name("value"), build.self()));
      List<ParseTree> parameter = List.of(build.name("value"));
      trees.add(
          build.unlisted(
              key.setter(build, member.isStatic(), parameter, build.block(List.of(write)))));
    }
    return trees;
  }
}
