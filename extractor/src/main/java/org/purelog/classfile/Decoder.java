package org.purelog.classfile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceValue;
import org.purelog.classfile.MethodStatement.Call;
import org.purelog.classfile.MethodStatement.Given;
import org.purelog.classfile.MethodStatement.Merge;
import org.purelog.classfile.MethodStatement.New;
import org.purelog.classfile.MethodStatement.Parameter;
import org.purelog.classfile.MethodStatement.Return;
import org.purelog.classfile.MethodStatement.Store;

/** Turns the bytecode of one method into statements. */
final class Decoder {
  private final StatementEmitter emitter;
  private final Bootstraps bootstraps;
  private final MethodBody body;
  private final Map<AbstractInsnNode, Integer> defined = new HashMap<>();
  private final Map<Set<AbstractInsnNode>, Integer> merges = new HashMap<>();

  /**
   * The stores to a parameter's fields since the last call or jump target, which a load may reuse.
   */
  private final Map<DeclaredField, Store> recent = new HashMap<>();

  private Frame<SourceValue> frame = new Frame<>(0, 0);

  Decoder(StatementEmitter emitter, Bootstraps bootstraps) {
    this.emitter = emitter;
    this.bootstraps = bootstraps;
    this.body = emitter.body;
  }

  MethodBody decode() throws AnalyzerException {
    Method method = emitter.within;
    ReachingDefinitions definitions = new ReachingDefinitions();
    BitSet jumpTargets = new BitSet();
    Analyzer<SourceValue> analyzer =
        new Analyzer<>(definitions) {
          @Override
          protected void newControlFlowEdge(int from, int to) {
            jumpTargets.set(to, jumpTargets.get(to) || to != from + 1);
          }

          @Override
          protected boolean newControlFlowExceptionEdge(int from, int to) {
            jumpTargets.set(to);
            return true;
          }
        };
    Frame<SourceValue>[] frames = analyzer.analyze(method.owner().name, method.node());
    List<Integer> parameters = body.parameters(method);
    for (AbstractInsnNode parameter : definitions.parameters().reversed()) {
      defined.put(parameter, parameters.removeLast());
    }
    for (TryCatchBlockNode block : method.node().tryCatchBlocks) {
      define(block.handler, body.add(new Given(Roots.OLD, "java/lang/Throwable")));
    }
    int index = 0;
    for (AbstractInsnNode instruction : method.node().instructions) {
      if (jumpTargets.get(index)) {
        recent.clear();
      }
      Frame<SourceValue> before = frames[index++];
      if (instruction instanceof LineNumberNode number) {
        emitter.line = number.line;
      } else if (before != null) {
        frame = before;
        int first = body.size();
        define(instruction, translate(instruction));
        body.statements().subList(first, body.size()).forEach(this::remember);
      }
    }
    return body;
  }

  private void define(AbstractInsnNode instruction, int value) {
    Integer reserved = value == MethodBody.NONE ? null : defined.putIfAbsent(instruction, value);
    if (reserved != null) {
      body.set(reserved, new Merge(List.of(value), Hierarchy.OBJECT));
    }
  }

  /** Only a parameter surely stands for one object; an allocation in a loop does not. */
  private void remember(MethodStatement statement) {
    if (statement instanceof Store store) {
      boolean single =
          store.base() != MethodBody.NONE && body.get(store.base()) instanceof Parameter;
      recent.compute(store.field(), (field, earlier) -> single ? store : null);
    } else if (statement instanceof Call) {
      recent.clear();
    }
  }

  /** Emits what an instruction does, and gives its result. */
  private int translate(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return switch (instruction) {
      case FieldInsnNode access ->
          access(opcode, emitter.hierarchy.field(access.owner, access.name, access.desc));
      case MethodInsnNode call -> {
        List<Integer> arguments = operands(call.desc);
        arguments.addFirst(
            opcode == Opcodes.INVOKESTATIC ? MethodBody.NONE : operand(arguments.size()));
        yield emitter.call(opcode, call.owner, call.name, call.desc, arguments);
      }
      case InvokeDynamicInsnNode call -> bootstraps.link(call, operands(call.desc), emitter);
      case LdcInsnNode constant -> constant(constant.cst);
      case MultiANewArrayInsnNode array -> {
        int outer = emitter.allocate(array.desc);
        emitter.store(outer, DeclaredField.ELEMENTS, emitter.allocate(array.desc.substring(1)));
        yield outer;
      }
      case TypeInsnNode type when opcode == Opcodes.NEW -> emitter.allocate(type.desc);
      case TypeInsnNode type when opcode == Opcodes.CHECKCAST ->
          body.add(new Merge(List.of(operand(0)), type.desc));
      default -> plain(instruction);
    };
  }

  private int plain(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
      // All arrays have the same methods, so the type of the elements does not matter.
      return body.add(new New("[", instruction.getPrevious().getOpcode() == Opcodes.ICONST_0));
    } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
      return emitter.load(operand(1), DeclaredField.ELEMENTS);
    } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
      emitter.store(operand(2), DeclaredField.ELEMENTS, operand(0));
    } else if (opcode == Opcodes.ARETURN) {
      body.add(new Return(emitter.line, operand(0)));
    }
    return MethodBody.NONE;
  }

  private int access(int opcode, DeclaredField field) {
    return switch (opcode) {
      case Opcodes.GETFIELD -> {
        Store last = recent.get(field);
        yield last != null && last.base() == operand(0) && last.value() != MethodBody.NONE
            ? last.value()
            : emitter.load(operand(0), field);
      }
      case Opcodes.GETSTATIC -> emitter.load(emitter.statics(field), field);
      case Opcodes.PUTFIELD -> emitter.store(operand(1), field, operand(0));
      default -> emitter.store(emitter.statics(field), field, operand(0));
    };
  }

  private int constant(Object constant) {
    return switch (constant) {
      case Number number -> MethodBody.NONE;
      case String text -> emitter.allocate(Hierarchy.STRING);
      case ConstantDynamic computed ->
          emitter.unknown(
              computed.getBootstrapMethod().getOwner(), computed.getBootstrapMethod().getName());
      default -> body.add(new Given(Roots.STATIC, Hierarchy.OBJECT));
    };
  }

  /** The arguments of a call, without the receiver. */
  private List<Integer> operands(String descriptor) {
    List<Integer> values = new ArrayList<>();
    for (int depth = Type.getArgumentCount(descriptor) - 1; depth >= 0; depth--) {
      values.add(operand(depth));
    }
    return values;
  }

  /** The value at a depth below the top of the stack. */
  private int operand(int depth) {
    Set<AbstractInsnNode> sources = frame.getStack(frame.getStackSize() - 1 - depth).insns;
    if (sources.size() <= 1) {
      return sources.isEmpty() ? MethodBody.NONE : valueOf(sources.iterator().next());
    }
    return merges.computeIfAbsent(sources, this::merge);
  }

  /** The sources are taken in the order of the code, so that every run gives the same facts. */
  private int merge(Set<AbstractInsnNode> sources) {
    List<AbstractInsnNode> ordered = new ArrayList<>(sources);
    ordered.sort(
        Comparator.comparingInt(
            it -> defined.containsKey(it) ? -1 : emitter.within.node().instructions.indexOf(it)));
    List<Integer> values = ordered.stream().map(this::valueOf).sorted().toList();
    return body.add(new Merge(values, Hierarchy.OBJECT));
  }

  private int valueOf(AbstractInsnNode source) {
    return defined.computeIfAbsent(source, later -> body.reserve());
  }
}
