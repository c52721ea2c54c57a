package org.purelog.machine.fixpoint;

import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;

/** Stands in for the classes that outside code derives from one of the program's. */
final class Subclasses {
  private static final Constant CONSTRUCTOR = Key.CONSTRUCTOR.constant();

  private Subclasses() {}

  /** Whether a constructor may ask which class is being made, as an abstract class does. */
  static boolean matterTo(Body body) {
    Code code = body.code();
    for (int label = 0; label < code.size(); label++) {
      if (code.instruction(label) instanceof Instruction.NewTarget read
          && read.target() != Operand.NONE) {
        for (int user : body.users(read.target())) {
          if (!(code.instruction(user) instanceof Instruction.Construct)) {
            return true;
          }
        }
      }
    }
    return code.constants().contains(CONSTRUCTOR);
  }

  /** Makes a subclass that overrides nothing, and so runs the same code in the same scope. */
  static Value derive(HeapObject parent, GlobalStore store) {
    HeapObject subclass = store.addresses.create("Function", parent.code(), false, null, Body.NONE);
    HeapObject prototype = store.addresses.create("Object", null, false, null, Body.NONE);
    Value inherited = store.heap.ever(parent, Key.PROTOTYPE).data();
    store.initialise(subclass, Key.PROTOTYPE_LINK, Property.of(parent.value()));
    store.initialise(subclass, Key.SCOPE_LINK, store.heap.ever(parent, Key.SCOPE_LINK));
    store.initialise(subclass, Key.of("name"), Property.of(Value.STRING));
    store.initialise(subclass, Key.PROTOTYPE, Property.of(prototype.value()));
    store.initialise(prototype, Key.PROTOTYPE_LINK, Property.of(inherited));
    store.initialise(prototype, Key.CONSTRUCTOR, Property.of(subclass.value()));
    return subclass.value();
  }
}
