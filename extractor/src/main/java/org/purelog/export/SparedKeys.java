package org.purelog.export;

import java.util.ArrayList;
import java.util.List;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.machine.graph.Context;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;

/**
 * Finds the names that a store's unknown key has been tested not to be. The copy in {@code {...row,
 * tags: []}} skips "tags", so a load of that property finds nothing of the row's.
 */
final class SparedKeys {
  private SparedKeys() {}

  static List<Key> at(Context context, int label) {
    Code code = context.body.code();
    int key =
        switch (code.instruction(label)) {
          case Instruction.Put put -> put.key();
          case Instruction.Primitive define when define.intrinsic() == Intrinsic.DEFINE_DATA ->
              define.arguments().get(1);
          default -> Operand.NONE;
        };
    if (!Operand.isRegister(key) || !isItsOwnKey(context.register(key))) {
      return List.of();
    }
    List<Key> spared = new ArrayList<>();
    // In single assignment, a narrowed register has no other definition.
    for (int at = label - 1; at >= 0; at--) {
      if (code.instruction(at) instanceof Instruction.Narrow narrow && narrow.target() == key) {
        key = narrow.source();
        if (narrow.test() == Instruction.Test.EQUALS
            && !narrow.outcome()
            && Operand.isConstant(narrow.other())
            && code.constants().get(Operand.poolIndex(narrow.other()))
                instanceof Constant.Str name) {
          spared.add(Key.of(name.value()));
        }
      }
    }
    return spared;
  }

  /** Any other value may differ from a string, and yet be converted to it. */
  private static boolean isItsOwnKey(Value key) {
    return !key.hasObjects() && !key.mayBe(Types.ALL & ~(Types.STRING | Types.SYMBOL));
  }
}
