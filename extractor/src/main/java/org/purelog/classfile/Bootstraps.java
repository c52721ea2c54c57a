package org.purelog.classfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.purelog.classfile.MethodStatement.Given;
import org.purelog.classfile.MethodStatement.Merge;
import org.purelog.classfile.MethodStatement.New;
import org.purelog.classfile.MethodStatement.Return;

/**
 * What {@code invokedynamic} does for lambdas, string concatenation, records and pattern switches.
 * Any other use of it is unknown code.
 */
final class Bootstraps {
  private final BiConsumer<MethodNode, MethodBody> lambdas;
  private int classes;

  /** Gives each method that it makes up for a lambda to a consumer. */
  Bootstraps(BiConsumer<MethodNode, MethodBody> lambdas) {
    this.lambdas = lambdas;
  }

  /** Emits what the instruction does with its arguments, and gives its result. */
  int link(InvokeDynamicInsnNode call, List<Integer> arguments, StatementEmitter emitter) {
    // A lambda keeps what it captures under another name, which a merge tells the rules.
    emitter.body.add(new Merge(arguments, Hierarchy.OBJECT));
    return switch (call.bsm.getOwner()) {
      case "java/lang/invoke/LambdaMetafactory" -> lambda(call, emitter);
      case "java/lang/invoke/StringConcatFactory" -> concatenation(call, arguments, emitter);
      case "java/lang/runtime/ObjectMethods" -> recordMethod(call, arguments, emitter);
      case "java/lang/runtime/SwitchBootstraps" -> MethodBody.NONE;
      default -> emitter.unknown(call.bsm.getOwner(), call.bsm.getName());
    };
  }

  private static int concatenation(
      InvokeDynamicInsnNode call, List<Integer> arguments, StatementEmitter emitter) {
    Type[] types = Type.getArgumentTypes(call.desc);
    for (int index = 0; index < types.length; index++) {
      if (arguments.get(index) != MethodBody.NONE) {
        emitter.toText(arguments.get(index), types[index].getInternalName());
      }
    }
    return emitter.allocate(Hierarchy.STRING);
  }

  /** A record's {@code equals}, {@code hashCode} or {@code toString} calls that of each field. */
  private static int recordMethod(
      InvokeDynamicInsnNode call, List<Integer> arguments, StatementEmitter emitter) {
    String descriptor = call.desc.replaceFirst("L[^;]*;", "");
    for (Object constant : call.bsmArgs) {
      if (constant instanceof Handle getter) {
        DeclaredField field =
            emitter.hierarchy.field(getter.getOwner(), getter.getName(), getter.getDesc());
        List<Integer> values = arguments.stream().map(it -> emitter.load(it, field)).toList();
        Type type = Type.getType(getter.getDesc());
        if (MethodBody.isReference(type)) {
          emitter.call(
              Opcodes.INVOKEVIRTUAL, type.getInternalName(), call.name, descriptor, values);
        }
      }
    }
    return emitter.allocate(Hierarchy.STRING);
  }

  /** As in the JVM, a lambda is an object of a class of its own, which forwards to the code. */
  private int lambda(InvokeDynamicInsnNode call, StatementEmitter emitter) {
    ClassNode host = emitter.within.owner();
    ClassNode type = new ClassNode();
    String name = host.name + "$$Lambda" + ++classes;
    type.visit(host.version, Opcodes.ACC_FINAL, name, null, Hierarchy.OBJECT, null);
    type.sourceFile = SourcePositions.sourceName(host);
    type.interfaces.add(Type.getReturnType(call.desc).getInternalName());
    List<Object> constants = Arrays.asList(call.bsmArgs);
    // The first constant is the method's signature. From the fourth on come any further ones.
    for (int index = 0; index < constants.size(); index = index == 0 ? 3 : index + 1) {
      if (constants.get(index) instanceof Type further && further.getSort() == Type.OBJECT) {
        type.interfaces.add(further.getInternalName());
      } else if (constants.get(index) instanceof Type signature) {
        int flags = Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC;
        MethodNode method = new MethodNode(flags, call.name, signature.toString(), null, null);
        type.methods.add(method);
        lambdas.accept(method, forwarder(call, emitter));
      }
    }
    emitter.hierarchy.define(type, emitter.hierarchy.isProgram(host));
    return emitter.body.add(new New(name, false));
  }

  private static MethodBody forwarder(InvokeDynamicInsnNode call, StatementEmitter host) {
    StatementEmitter emitter = new StatementEmitter(host.hierarchy, host.within);
    emitter.line = host.line;
    MethodBody body = emitter.body;
    Handle target = (Handle) call.bsmArgs[1];
    List<Integer> arguments = new ArrayList<>();
    for (Type captured : Type.getArgumentTypes(call.desc)) {
      arguments.add(given(Roots.CAPTURED, captured, body));
    }
    int index = 1;
    for (Type type : ((Type) call.bsmArgs[2]).getArgumentTypes()) {
      arguments.add(body.parameter(index++, type));
    }
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    if (constructs || target.getTag() == Opcodes.H_INVOKESTATIC) {
      arguments.addFirst(constructs ? emitter.allocate(target.getOwner()) : MethodBody.NONE);
    }
    int opcode =
        switch (target.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEVIRTUAL, Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEVIRTUAL;
          default -> Opcodes.INVOKESPECIAL;
        };
    int result =
        emitter.call(opcode, target.getOwner(), target.getName(), target.getDesc(), arguments);
    if (constructs) {
      result = arguments.getFirst();
    } else if (!MethodBody.isReference(Type.getReturnType(target.getDesc()))) {
      // A primitive may be boxed on the way out.
      result = given(Roots.CONSTANT, ((Type) call.bsmArgs[2]).getReturnType(), body);
    }
    body.add(new Return(emitter.line, result));
    return body;
  }

  private static int given(String root, Type type, MethodBody body) {
    return MethodBody.isReference(type)
        ? body.add(new Given(root, type.getInternalName()))
        : MethodBody.NONE;
  }
}
