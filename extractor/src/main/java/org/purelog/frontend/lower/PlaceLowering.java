package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.Objects;
import org.purelog.frontend.parse.Literals;
import org.purelog.frontend.parse.Trees;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;

/** Evaluates names and property accesses to the places that they stand for. */
final class PlaceLowering extends Part {
  PlaceLowering(Emitter emit) {
    super(emit);
  }

  /** The value of a name or of an access that is no part of an optional chain. */
  int read(ParseTree tree) {
    int member = importedMember(tree);
    return member != Operand.NONE ? member : of(tree).read();
  }

  /** Reads {@code namespace.name} straight from its module, or gives {@link Operand#NONE}. */
  int importedMember(ParseTree tree) {
    if (emit.frame.top().kind == Frame.Kind.MODULE
        && tree instanceof MemberExpressionTree member
        && member.operand instanceof IdentifierExpressionTree object
        && !member.memberName.isPrivateIdentifier()) {
      Binding binding = emit.environment.scope().find(Syntax.name(object));
      if (binding != null && binding.kind == Binding.Kind.IMPORT) {
        String name = Literals.name(member.memberName);
        return emit.translation.linker().readImportMember(code, binding.name, name);
      }
    }
    return Operand.NONE;
  }

  Place of(ParseTree target) {
    return evaluate(target, false);
  }

  /** A place that is both read and written. */
  Place forUpdate(ParseTree target) {
    return evaluate(target, true);
  }

  private Place evaluate(ParseTree target, boolean twice) {
    ParseTree tree = Trees.withoutParentheses(target);
    if (tree instanceof IdentifierExpressionTree name) {
      return new NamePlace(emit, name);
    }
    MemberAccess access = MemberAccess.of(tree);
    if (access == null) {
      value(tree);
      code.throwError("referenceError", "Invalid left-hand side in assignment");
      return new Property(code.undefined(), code.undefined());
    }
    if (access.isSuper()) {
      return superProperty(access);
    }
    return property(access, value(access.object()), twice);
  }

  /** An access in an optional chain, which goes to the label if it is cut short. */
  Place chained(ParseTree tree, Label skipped) {
    MemberAccess access = Objects.requireNonNull(MemberAccess.of(tree));
    int object = emit.expressions.link(access.object(), skipped);
    if (access.optional()) {
      code.jumpIf(code.isNullish(object), true, skipped);
    }
    return property(access, object, false);
  }

  private Place property(MemberAccess access, int object, boolean twice) {
    String privateName = access.privateName();
    if (privateName != null) {
      return new PrivatePlace(emit, object, privateName);
    }
    int key = key(access);
    if (twice && Operand.isRegister(key)) {
      code.check(code.isNullish(object), false, "an updated property");
      key = emit.expressions.toKey(key);
    }
    return new Property(object, key);
  }

  private int key(MemberAccess access) {
    return access.key() != null
        ? value(access.key())
        : code.string(Objects.requireNonNull(access.name()));
  }

  private Place superProperty(MemberAccess access) {
    int receiver = emit.environment.receiver();
    int key = key(access);
    int home = emit.environment.read(Objects.requireNonNull(emit.frame.owner().home));
    return new SuperProperty(code.primitive(Intrinsic.GET_PROTOTYPE, home), key, receiver);
  }

  private final class Property implements Place {
    private final int object;
    private final int key;

    Property(int object, int key) {
      this.object = object;
      this.key = key;
    }

    @Override
    public int read() {
      return code.get(object, key);
    }

    @Override
    public void write(int value) {
      if (emit.environment.stricterThanCode()) {
        code.callModel("strictPut", object, key, value);
      } else {
        code.put(object, key, value);
      }
    }

    @Override
    public int delete() {
      if (emit.environment.stricterThanCode()) {
        return code.callModel("strictDelete", object, key);
      }
      int target = code.register();
      code.emit(new Instruction.Delete(target, object, key));
      return target;
    }

    @Override
    public int receiver() {
      return object;
    }
  }

  private final class SuperProperty implements Place {
    private final int base;
    private final int receiver;
    private int key;
    private boolean converted;

    SuperProperty(int base, int key, int receiver) {
      this.base = base;
      this.key = key;
      this.receiver = receiver;
    }

    private int convertedKey() {
      if (!converted) {
        code.check(code.isNullish(base), false, "a property of super");
        key = emit.expressions.toKey(key);
        converted = true;
      }
      return key;
    }

    @Override
    public int read() {
      return code.primitive(Intrinsic.GET, base, convertedKey(), receiver);
    }

    @Override
    public void write(int value) {
      int done = code.primitive(Intrinsic.SET, base, convertedKey(), value, receiver);
      if (emit.environment.scope().strict) {
        code.check(done, true, "a read-only property of super");
      }
    }

    @Override
    public int delete() {
      code.throwError("referenceError", "Unsupported reference to 'super'");
      return code.undefined();
    }

    @Override
    public int receiver() {
      return receiver;
    }
  }
}
