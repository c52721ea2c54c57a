package org.purelog.classfile;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * The flow-sensitive part of the analysis: for each reference in a local or on the stack, the
 * instructions that may have defined it. Copies define nothing, and neither do null and primitives.
 */
final class ReachingDefinitions extends SourceInterpreter {
  private final List<AbstractInsnNode> parameters = new ArrayList<>();

  ReachingDefinitions() {
    super(Opcodes.ASM9);
  }

  /** What stands for the definition of each parameter, the receiver first if there is one. */
  List<AbstractInsnNode> parameters() {
    return parameters;
  }

  @Override
  public SourceValue newParameterValue(boolean ofInstance, int local, Type type) {
    parameters.add(new InsnNode(Opcodes.NOP));
    return MethodBody.isReference(type)
        ? new SourceValue(1, parameters.getLast())
        : new SourceValue(type.getSize());
  }

  @Override
  public SourceValue newExceptionValue(
      TryCatchBlockNode block, Frame<SourceValue> frame, Type type) {
    return new SourceValue(1, block.handler);
  }

  @Override
  public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
    return value;
  }

  @Override
  public SourceValue merge(SourceValue first, SourceValue second) {
    return first == second ? first : super.merge(first, second);
  }

  @Override
  public SourceValue newOperation(AbstractInsnNode instruction) {
    return ifReference(instruction, super.newOperation(instruction));
  }

  @Override
  public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
    return ifReference(instruction, super.unaryOperation(instruction, value));
  }

  @Override
  public SourceValue binaryOperation(
      AbstractInsnNode instruction, SourceValue first, SourceValue second) {
    return ifReference(instruction, super.binaryOperation(instruction, first, second));
  }

  @Override
  public SourceValue naryOperation(
      AbstractInsnNode instruction, List<? extends SourceValue> values) {
    return ifReference(instruction, super.naryOperation(instruction, values));
  }

  private static SourceValue ifReference(AbstractInsnNode instruction, SourceValue value) {
    return definesReference(instruction) ? value : new SourceValue(value.size);
  }

  private static boolean definesReference(AbstractInsnNode instruction) {
    return switch (instruction) {
      case FieldInsnNode field -> MethodBody.isReference(Type.getType(field.desc));
      case MethodInsnNode call -> MethodBody.isReference(Type.getReturnType(call.desc));
      case InvokeDynamicInsnNode call -> MethodBody.isReference(Type.getReturnType(call.desc));
      case LdcInsnNode constant -> !(constant.cst instanceof Number);
      default ->
          switch (instruction.getOpcode()) {
            case NEW, NEWARRAY, ANEWARRAY, MULTIANEWARRAY, AALOAD, CHECKCAST -> true;
            default -> false;
          };
    };
  }
}
