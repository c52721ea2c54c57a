package org.purelog.frontend.lower;

import java.util.ArrayList;
import java.util.List;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;

/**
 * Lowers object spread and rest. Where values are approximate a store adds to what a property held,
 * so the copy leaves out the keys that are known not to survive it.
 */
final class PropertyCopies extends Part {
  /** Each key that is left out costs a test, at every spread. */
  private static final int MAX_SKIPPED = 32;

  PropertyCopies(Emitter emit) {
    super(emit);
  }

  /** Copies into an object literal, which goes on to define these members. */
  void spread(int target, int source, List<Member> later) {
    List<Integer> replaced = new ArrayList<>();
    for (Member member : later.subList(0, Math.min(later.size(), MAX_SKIPPED))) {
      if (member.name() != null && !member.setsPrototype()) {
        replaced.add(code.string(member.writtenName()));
      }
    }
    copy(target, source, List.of(), replaced);
  }

  /** A new object with the properties that a pattern has not taken. */
  int rest(int source, List<Integer> taken) {
    int target = code.newObject(List.of(), List.of());
    List<Integer> written = new ArrayList<>();
    for (int key : taken) {
      if (Operand.isConstant(key) && written.size() < MAX_SKIPPED) {
        written.add(key);
      }
    }
    copy(target, source, taken, written);
    return target;
  }

  private void copy(int target, int source, List<Integer> excluded, List<Integer> skipped) {
    Label approximate = new Label();
    Label top = new Label();
    Label skip = new Label();
    Label done = new Label();
    code.jumpIf(code.primitive(Intrinsic.EXACT), false, approximate);
    code.callModel("copyProperties", target, source, code.newArray(excluded));
    code.jump(done);
    code.bind(approximate);
    code.jumpIf(code.isNullish(source), true, done);
    int keys = code.callModel("copyKeys", source);
    code.bind(top);
    code.jumpIf(code.primitive(Intrinsic.ANY, code.string("boolean")), true, done);
    int index = code.primitive(Intrinsic.ANY, code.string("number"));
    int key = code.primitive(Intrinsic.OWN_FIELD, keys, index, code.string("value"));
    for (int known : skipped) {
      code.jumpIf(code.same(key, known), true, skip);
    }
    code.define(target, key, code.get(source, key), true);
    code.jump(top);
    code.bind(skip);
    // A getter runs even if its value is replaced.
    code.get(source, key);
    code.jump(top);
    code.bind(done);
  }
}
