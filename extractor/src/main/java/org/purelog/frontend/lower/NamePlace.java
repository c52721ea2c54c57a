package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;
import org.purelog.models.Models;

/** A name: a declared binding or a global, unless an object of {@code with} or eval has it. */
final class NamePlace extends Part implements Place {
  private final String name;
  private final int offset;
  private final @Nullable Binding binding;

  /** Holds the object that has the name, or {@code undefined}; a constant if none can have it. */
  private int holder;

  /** Likewise, but only an object of {@code with}. */
  private int receiver;

  NamePlace(Emitter emit, IdentifierExpressionTree tree) {
    super(emit);
    this.name = Syntax.name(tree);
    this.offset = Syntax.start(tree);
    Binding found = emit.environment.scope().find(name);
    this.binding = found == null || found.global() ? null : found;
    this.holder = code.undefined();
    this.receiver = holder;
    List<Binding> objects = emit.environment.scope().objectsBefore(name);
    if (!objects.isEmpty()) {
      search(objects);
    }
  }

  private void search(List<Binding> objects) {
    holder = code.copy(code.undefined());
    receiver = code.copy(code.undefined());
    Label found = new Label();
    for (Binding candidate : objects) {
      Label next = new Label();
      int object = emit.environment.read(candidate);
      code.jumpIf(code.binary(BinaryOperator.IN, code.string(name), object), false, next);
      if (candidate.scope.kind == Scope.Kind.WITH) {
        code.jumpIf(code.callModel("withHides", object, code.string(name)), true, next);
        code.move(receiver, object);
      }
      code.move(holder, object);
      code.jump(found);
      code.bind(next);
    }
    code.bind(found);
  }

  @Override
  public int read() {
    return read(false);
  }

  /** Reads it; under {@code typeof} an absent global is {@code undefined}. */
  int read(boolean underTypeof) {
    if (Operand.isConstant(holder)) {
      return readDeclared(underTypeof);
    }
    Label end = new Label();
    int result = code.copy(code.undefined());
    Label declared = unlessHeld();
    unlessGone(end);
    code.move(result, code.get(holder, code.string(name)));
    code.jump(end);
    code.bind(declared);
    code.move(result, readDeclared(underTypeof));
    code.bind(end);
    return result;
  }

  /** Goes on if an object has the name; gives the label to which it goes otherwise. */
  private Label unlessHeld() {
    Label declared = new Label();
    code.jumpIf(holder, false, declared);
    return declared;
  }

  /** The standard asks the object again at each use, which a proxy can see. */
  private int stillHeld() {
    return code.binary(BinaryOperator.IN, code.string(name), holder);
  }

  /** Goes on if the object still has the name; if not, strict code throws and other code jumps. */
  private void unlessGone(Label gone) {
    Label present = new Label();
    code.jumpIf(stillHeld(), true, present);
    if (emit.environment.scope().strict) {
      code.throwError("referenceError", name + " is not defined");
    }
    code.jump(gone);
    code.bind(present);
  }

  private int readDeclared(boolean underTypeof) {
    if (binding != null) {
      return emit.expressions.read(binding, offset);
    }
    return switch (name) {
      case "undefined" -> code.undefined();
      case "NaN" -> code.number(Double.NaN);
      case "Infinity" -> code.number(Double.POSITIVE_INFINITY);
      default -> emit.translation.isModel() ? code.builtin(name) : readGlobal(underTypeof);
    };
  }

  private int readGlobal(boolean underTypeof) {
    Variable lexical = emit.translation.linker().globalLexical(name);
    if (lexical != null) {
      return code.load(Operand.NONE, lexical);
    }
    int target = code.register();
    code.emit(new Instruction.LoadGlobal(target, name, underTypeof));
    return target;
  }

  @Override
  public void write(int value) {
    Label end = new Label();
    if (Operand.isRegister(holder)) {
      Label declared = unlessHeld();
      if (emit.environment.scope().strict) {
        putStrictly(holder, value);
      } else {
        stillHeld();
        code.put(holder, code.string(name), value);
      }
      code.jump(end);
      code.bind(declared);
    }
    if (binding != null) {
      emit.environment.assign(binding, value);
    } else {
      writeGlobal(value);
    }
    code.bind(end);
  }

  private void putStrictly(int object, int value) {
    code.callModel("strictAssign", object, code.string(name), value);
  }

  private void writeGlobal(int value) {
    if (emit.translation.isModel()) {
      throw Syntax.error(emit.file, offset, "a model cannot assign the undeclared '" + name + "'");
    }
    Variable lexical = emit.translation.linker().globalLexical(name);
    if (lexical == null) {
      emit.translation.ownGlobals.add(name);
      if (emit.environment.stricterThanCode()) {
        putStrictly(code.builtin(Models.GLOBAL), value);
      } else {
        code.emit(new Instruction.StoreGlobal(name, value));
      }
    } else if (lexical.constant()) {
      code.load(Operand.NONE, lexical);
      code.throwError("typeError", "Assignment to constant variable.");
    } else {
      code.store(Operand.NONE, lexical, value, false);
    }
  }

  @Override
  public int delete() {
    int result = code.copy(code.bool(false));
    Label end = new Label();
    Label declared = unlessHeld();
    code.emit(new Instruction.Delete(result, holder, code.string(name)));
    code.jump(end);
    code.bind(declared);
    if (binding == null && emit.translation.linker().globalLexical(name) == null) {
      code.emit(new Instruction.Delete(result, code.builtin(Models.GLOBAL), code.string(name)));
    }
    code.bind(end);
    return result;
  }

  @Override
  public int receiver() {
    return receiver;
  }
}
