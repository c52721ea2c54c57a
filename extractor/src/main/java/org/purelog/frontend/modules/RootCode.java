package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.frontend.lower.Label;
import org.purelog.frontend.modules.Statics.Demand;
import org.purelog.frontend.modules.Statics.Slot;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.source.Position;

/** Writes the root: it links the modules, runs the entries, exposes them, and runs the jobs. */
final class RootCode {
  private final ModuleAccess access;
  private final Evaluation evaluation;
  private final CodeBuilder code;
  private final Set<ModuleRecord> evaluated = new HashSet<>();

  /**
   * An exception ends the run, as in Node, but must not hide other entries from the abstract
   * machine.
   */
  private final boolean survivesExceptions;

  private RootCode(ModuleAccess access) {
    this.access = access;
    this.evaluation = new Evaluation(access);
    this.code = new CodeBuilder(Position.NONE);
    this.survivesExceptions = access.graph().entries().size() > 1;
  }

  static Code build(ModuleAccess access) {
    return new RootCode(access).write();
  }

  private Code write() {
    // What is to be linked is known only when all other code has been written.
    Label link = new Label();
    Label start = new Label();
    code.jump(link);
    code.bind(start);
    for (ModuleRecord entry : access.graph().entries()) {
      evaluate(entry);
    }
    if (access.open()) {
      Exposure exposure = Exposure.toClient(access);
      for (ModuleRecord entry : access.graph().entries()) {
        Label handler = beginStep(entry);
        exposure.expose(code, entry);
        endStep(handler);
      }
    }
    code.at(Position.NONE);
    code.callModel("runJobs");
    code.emit(new Instruction.Return(code.undefined()));
    code.bind(link);
    link();
    code.jump(start);
    return code.buildTopLevel("(program)");
  }

  /** Runs a module after its imports. Eager ones are plain calls, each written once. */
  private void evaluate(ModuleRecord module) {
    if (!evaluated.add(module)) {
      return;
    }
    boolean eager = access.graph().isEager(module);
    if (eager) {
      for (ModuleRecord dependency : module.dependencies) {
        evaluate(dependency);
      }
    }
    Label handler = beginStep(module);
    if (eager || module.format == Format.SCRIPT) {
      evaluation.run(code, module);
    } else {
      access.ensureLoaded(code, module);
    }
    endStep(handler);
  }

  private @Nullable Label beginStep(ModuleRecord module) {
    Label handler = survivesExceptions ? new Label() : null;
    code.at(module.position);
    code.handleWith(handler);
    return handler;
  }

  private void endStep(@Nullable Label handler) {
    code.handleWith(null);
    if (handler != null) {
      Label next = new Label();
      code.jump(next);
      int thrown = code.catchAt(handler);
      code.jumpIf(code.primitive(Intrinsic.EXACT), false, next);
      code.emit(new Instruction.Throw(thrown));
      code.bind(next);
    }
  }

  private void link() {
    for (ModuleRecord module : access.graph().modules()) {
      Code hoisting = module.lowered == null ? null : module.lowered.hoisting();
      if (hoisting != null) {
        code.at(module.position);
        ModuleAccess.run(code, hoisting);
      }
    }
    List<Demand> copiers = new ArrayList<>();
    List<Demand> demands = access.statics().takeDemands();
    while (!demands.isEmpty()) {
      for (Demand demand : demands) {
        if (demand.slot() == Slot.COPIER) {
          copiers.add(demand);
        } else {
          fill(demand);
        }
      }
      demands = access.statics().takeDemands();
    }
    for (Demand copier : copiers) {
      fill(copier);
    }
  }

  private void fill(Demand demand) {
    ModuleRecord module = demand.module();
    code.at(module.position);
    int value =
        switch (demand.slot()) {
          case LOADER -> closure(evaluation.loader(module));
          case IMPORTER -> closure(evaluation.importer(module));
          case COPIER -> closure(new Namespaces(access).copier(module));
          case ANY_MODULE -> closure(Exposure.anyModule(access));
          case OTHER_MODULE -> closure(FolderLoad.otherModule(access));
          case META -> meta(module);
          case NAMESPACE, MARKED_NAMESPACE ->
              module.format == Format.ES
                  ? new Namespaces(access).create(code, module, demand.slot() != Slot.NAMESPACE)
                  : Operand.NONE;
          case STARTED, VALUE, PENDING -> Operand.NONE;
        };
    if (value != Operand.NONE) {
      code.store(Operand.NONE, demand.variable(), value, true);
    }
  }

  private int closure(Code function) {
    return code.newClosure(function, Operand.NONE);
  }

  private int meta(ModuleRecord module) {
    Path path = module.path();
    return code.callModel(
        "moduleMeta",
        code.string(module.url()),
        code.string(path.toString()),
        code.string(String.valueOf(path.getParent())),
        code.bool(module.origin != null));
  }
}
