package org.purelog.machine.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.Order;
import org.purelog.js0.passes.Passes;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Value;

/** Code as the abstract machine runs it: refined, and with the uses of each register known. */
public final class Body {
  /** In place of a label. */
  public static final int NONE = -1;

  /** In place of a parameter's index: {@code this}. */
  public static final int RECEIVER = -1;

  private static final Set<Intrinsic> CREATING =
      Set.of(
          Intrinsic.CREATE,
          Intrinsic.OWN_KEYS,
          Intrinsic.SYMBOL,
          Intrinsic.PRIVATE_NAME,
          Intrinsic.CONSTRUCT);

  private final Code source;
  private final int[] dispatchesOn;
  private final boolean predicate;
  private final int storedKey;
  private boolean makesClosures;
  private boolean evaluates;
  private final Code code;
  private final Order order;
  private final int[] targets;
  private final int[] accessed;
  private final int[][] users;
  private final Correlations correlations;
  private final List<KeyedLoop> keyedLoops;
  private final @Nullable Value[] constants;
  private int thisRegister = Operand.NONE;
  private int coroutineStart;
  private int @Nullable [] keyParameters;
  private @Nullable BitSet called;
  private @Nullable BitSet handedOn;
  private final boolean readsThis;
  private boolean readsCallee;
  private @Nullable BitSet returning;
  private boolean allocates;
  private boolean creates;
  private boolean usesNewTarget;

  public Body(Code source) {
    this.source = source;
    code = Passes.refine(source);
    order = Order.of(code);

    dispatchesOn = isModel() ? new int[0] : ParameterUses.parameters(code);
    constants = new Value[code.constants().size()];
    coroutineStart = code.size();
    targets = new int[code.size()];

    int[] definitions = new int[registers()];
    Arrays.fill(definitions, NONE);
    for (int label = 0; label < code.size(); label++) {
      survey(label);
      if (targets[label] != Operand.NONE) {
        definitions[targets[label]] = definitions[targets[label]] == NONE ? label : code.size();
      }
    }
    correlations = new Correlations(code, definitions);
    keyedLoops = isResumable() ? List.of() : KeyedLoops.find(code, order);
    accessed = new int[code.size()];
    Arrays.setAll(accessed, this::findAccessed);
    users = findUsers();
    readsThis =
        thisRegister != Operand.NONE
            && Arrays.stream(users[thisRegister])
                .anyMatch(
                    user ->
                        !(code.instruction(user) instanceof Instruction.Return result)
                            || result.value() == thisRegister);
    storedKey = isModel() ? NONE : ParameterUses.storedKey(code);
    predicate = !readsThis && ParameterUses.isPredicate(code);
  }

  private void survey(int label) {
    Instruction instruction = code.instruction(label);
    targets[label] = Instructions.target(instruction);
    switch (instruction) {
      case Instruction.This self -> {
        thisRegister = self.target() == Operand.NONE ? code.registers() : self.target();
        targets[label] = thisRegister;
      }
      case Instruction.Spawn spawn -> coroutineStart = spawn.label();
      case Instruction.NewTarget target -> usesNewTarget = true;
      case Instruction.ClosureScope scope -> readsCallee = true;
      case Instruction.Callee callee -> readsCallee = true;
      case Instruction.Arguments arguments -> readsCallee |= !source.header().strict();
      case Instruction.NewObject object -> allocates = true;
      case Instruction.NewArray array -> allocates = true;
      case Instruction.NewClosure closure -> {
        allocates = true;
        makesClosures = true;
      }
      case Instruction.Construct construct -> allocates = true;
      case Instruction.Rest rest -> creates = true;
      case Instruction.Primitive primitive -> {
        creates |= CREATING.contains(primitive.intrinsic());
        evaluates |= primitive.intrinsic() == Intrinsic.EVALUATE;
      }
      default -> {}
    }
  }

  private int findAccessed(int label) {
    return switch (code.instruction(label)) {
      case Instruction.Get get -> get.object();
      case Instruction.Put put -> correlations.load(label) == NONE ? put.object() : Operand.NONE;
      case Instruction.Load load -> load.scope();
      case Instruction.Primitive primitive ->
          switch (primitive.intrinsic()) {
            case ELEMENT, SLOT, HAS_OWN, OWN_FIELD -> primitive.arguments().getFirst();
            default -> Operand.NONE;
          };
      default -> Operand.NONE;
    };
  }

  /** The operand over whose objects an instruction's outcomes simply add up, if it has one. */
  public int accessed(int label) {
    return accessed[label];
  }

  private int[][] findUsers() {
    int[][] read = new int[code.size()][];
    int[] counts = new int[registers()];
    for (int label = 0; label < code.size(); label++) {
      read[label] = inputs(code.instruction(label));
      int load =
          correlations.isMethod(label) ? correlations.load(label) : correlations.copiedLoad(label);
      if (load != NONE) {
        // A narrowed copy of the load's result may stay the same while its findings grow.
        read[label] = append(read[label], targets[load]);
      }
      for (int calleeLoad : correlations.calleeLoads(label)) {
        read[label] = append(read[label], targets[calleeLoad]);
      }
      KeyedLoop loop = keyedLoop(label);
      read[label] = loop == null ? read[label] : append(read[label], loop.key());
      for (int operand : read[label]) {
        if (Operand.isRegister(operand)) {
          counts[operand]++;
        }
      }
    }
    int[][] found = new int[registers()][];
    Arrays.setAll(found, register -> new int[counts[register]]);
    for (int label = 0; label < code.size(); label++) {
      for (int operand : read[label]) {
        if (Operand.isRegister(operand)) {
          found[operand][--counts[operand]] = label;
        }
      }
    }
    return found;
  }

  private static int[] append(int[] registers, int register) {
    int[] longer = Arrays.copyOf(registers, registers.length + 1);
    longer[registers.length] = register;
    return longer;
  }

  /** The keyed loop that starts at a label; null if none does. */
  public @Nullable KeyedLoop keyedLoop(int label) {
    for (int index = 0; index < keyedLoops.size(); index++) {
      if (keyedLoops.get(index).start() == label) {
        return keyedLoops.get(index);
      }
    }
    return null;
  }

  private int[] inputs(Instruction instruction) {
    return switch (instruction) {
      case Instruction.Return result -> new int[] {result.value(), thisRegister, entryRegister()};
      case Instruction.Yield yielded -> new int[] {yielded.value(), sentRegister()};
      case Instruction.Parameter parameter -> new int[] {entryRegister()};
      case Instruction.This self -> new int[] {entryRegister()};
      case Instruction.Rest rest -> new int[] {entryRegister()};
      case Instruction.Arguments arguments -> new int[] {entryRegister()};
      case Instruction.Callee callee -> new int[] {entryRegister()};
      case Instruction.NewTarget target -> new int[] {entryRegister()};
      case Instruction.ClosureScope scope -> new int[] {entryRegister()};
      default -> Instructions.operands(instruction);
    };
  }

  /** As {@link #allocates}, counting also what only the models' code can make. */
  public boolean creates() {
    return allocates || creates;
  }

  /** The code as it was lowered. */
  public Code source() {
    return source;
  }

  /** The refined code, to which labels and registers refer. */
  public Code code() {
    return code;
  }

  public Order order() {
    return order;
  }

  public boolean isModel() {
    return source.header().author() == Code.Author.MODELS;
  }

  /** Whether it is the program's root, or the body of a script or module. */
  public boolean isTopLevel() {
    return source.header().kind() == Code.Kind.TOP_LEVEL;
  }

  /** The number of registers, with those that stand for this, the entry and what is sent. */
  public int registers() {
    return code.registers() + 3;
  }

  /** Its users are the instructions that read what the call started with. */
  public int entryRegister() {
    return code.registers() + 1;
  }

  /** Holds what the call's coroutine is resumed with. */
  public int sentRegister() {
    return code.registers() + 2;
  }

  public int thisRegister() {
    return thisRegister;
  }

  /** Whether the receiver makes any difference to a plain call. */
  public boolean readsThis() {
    return readsThis;
  }

  /** Whether it makes any difference which closure of the code is called. */
  public boolean readsCallee() {
    return readsCallee;
  }

  /** Whether every path from a label ends in an exception that leaves the call. */
  public boolean onlyThrows(int label) {
    BitSet known = returning == null ? findReturning() : returning;
    returning = known;
    return !known.get(label);
  }

  private BitSet findReturning() {
    BitSet found = new BitSet();
    for (int size = -1; size != found.cardinality(); ) {
      size = found.cardinality();
      for (int label = code.size() - 1; label >= 0; label--) {
        boolean returns = code.instruction(label) instanceof Instruction.Return;
        returns |= code.handler(label) != Code.NO_HANDLER && found.get(code.handler(label));
        for (int next : Instructions.successors(code, label)) {
          returns |= found.get(next);
        }
        found.set(label, returns);
      }
    }
    return found;
  }

  /** The parameters by whose sort a call is worth splitting, in order. */
  public int[] dispatchesOn() {
    return dispatchesOn;
  }

  /** The parameters that name a property. A short function of one may build such a name. */
  public int[] keyParameters() {
    int[] known = keyParameters;
    if (known == null) {
      known =
          isModel() ? new int[0] : predicate ? new int[] {0} : ParameterUses.keyParameters(code);
      keyParameters = known;
    }
    return known;
  }

  /** Whether it is a short function of one parameter that makes and changes nothing itself. */
  public boolean isPredicate() {
    return predicate;
  }

  /** The index of a parameter under which it stores a property; else {@link #NONE}. */
  public int storedKey() {
    return storedKey;
  }

  public boolean makesClosures() {
    return makesClosures;
  }

  /** Whether a register's value may be called by this code, also through call, apply or bind. */
  public boolean isCalled(int register) {
    BitSet known = called == null ? ParameterUses.callees(code) : called;
    called = known;
    return register != Operand.NONE && known.get(register);
  }

  /** Whether a register's value is called, or goes where other code may call it. */
  public boolean isHandedOn(int register) {
    BitSet known = handedOn == null ? HandedOn.registers(code) : handedOn;
    handedOn = known;
    return register != Operand.NONE && known.get(register);
  }

  /** Whether it is a model's closure that does nothing but run source text. */
  public boolean evaluates() {
    return evaluates && isModel() && source.header().kind() != Code.Kind.MODEL;
  }

  public int target(int label) {
    return targets[label];
  }

  /** The labels that read a register. */
  public int[] users(int register) {
    return users[register];
  }

  public Correlations correlations() {
    return correlations;
  }

  public boolean isResumable() {
    return coroutineStart < code.size();
  }

  public int coroutineStart() {
    return coroutineStart;
  }

  /** Whether it makes objects with its own instructions. */
  public boolean allocates() {
    return allocates;
  }

  public boolean usesNewTarget() {
    return usesNewTarget;
  }

  public Value constant(int operand, Store store) {
    int index = Operand.poolIndex(operand);
    Value value = constants[index];
    if (value == null) {
      value = Builtins.value(code.constants().get(index), store);
      constants[index] = value;
    }
    return value;
  }
}
