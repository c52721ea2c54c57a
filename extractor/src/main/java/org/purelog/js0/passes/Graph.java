package org.purelog.js0.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.UnaryOperator;

/** The reachable blocks of some code, with {@code $exact()} taken to be false. */
final class Graph {
  final Code code;
  final List<Constant> constants;

  /** The blocks in reverse postorder. */
  final List<Block> blocks = new ArrayList<>();

  /** The blocks in the order of the code, which keeps a coroutine's body at the end. */
  final List<Block> layout = new ArrayList<>();

  private final Map<Integer, Boolean> decided;
  private final BitSet leaders = new BitSet();
  private final @Nullable Block[] starts;
  private final Map<Constant, Node> constantNodes = new HashMap<>();
  private final Deque<Block> unfilled = new ArrayDeque<>();
  private final Map<Integer, Block> coroutines = new HashMap<>();

  /** Builds the graph, given the outcomes of some branches by their label. */
  Graph(Code code, Map<Integer, Boolean> decided) {
    this.code = code;
    this.decided = decided;
    this.constants = new ArrayList<>(code.constants());
    this.starts = new Block[code.size()];
    findLeaders();
    Block entry = edge(0, 0);
    entry.entry = true;
    while (!unfilled.isEmpty()) {
      fill(unfilled.pop());
    }
    number(entry);
    layOut(entry);
  }

  /** The one node of a constant. */
  Node constant(Constant value) {
    Node node = constantNodes.get(value);
    if (node == null) {
      constants.add(value);
      node = pooled(Operand.constant(constants.size() - 1));
    }
    return node;
  }

  /** The constant that a node is, if it is one. */
  @Nullable Constant valueOf(Node node) {
    return node.role == Node.Role.CONSTANT ? constants.get(Operand.poolIndex(node.operand)) : null;
  }

  private Node pooled(int operand) {
    Constant value = constants.get(Operand.poolIndex(operand));
    Node node = constantNodes.get(value);
    if (node == null) {
      node = Node.value(Node.Role.CONSTANT, code.header().start());
      node.operand = operand;
      constantNodes.put(value, node);
    }
    return node;
  }

  private void findLeaders() {
    for (int label = 0; label < code.size(); label++) {
      int[] successors = Instructions.successors(code, label);
      if (successors.length != 1 || code.instruction(label) instanceof Instruction.Jump) {
        leaders.set(label + 1);
        for (int successor : successors) {
          leaders.set(successor);
        }
      }
      if (label > 0 && code.handler(label) != code.handler(label - 1)) {
        leaders.set(label);
      }
    }
  }

  private Block at(int label) {
    Block block = starts[label];
    if (block == null) {
      block = new Block(label, code.lines().get(label).position());
      block.catches = code.instruction(label) instanceof Instruction.Catch;
      starts[label] = block;
      unfilled.push(block);
    }
    return block;
  }

  private Block edge(int from, int to) {
    Block block = new Block(from, code.lines().get(from).position());
    block.successors.add(at(to));
    return block;
  }

  private void fill(Block block) {
    for (int label = block.label; ; label++) {
      Instruction instruction = code.instruction(label);
      if (instruction instanceof Instruction.Jump jump) {
        block.successors.add(at(jump.label()));
        return;
      }
      if (instruction instanceof Instruction.Branch branch) {
        Boolean outcome = outcome(block, label, branch.condition());
        if (outcome != null) {
          block.successors.add(at(outcome ? branch.thenLabel() : branch.elseLabel()));
          return;
        }
      }
      Node node = node(label);
      block.nodes.add(node);
      if (code.handler(label) != Code.NO_HANDLER && node.mayThrow()) {
        block.handler = at(code.handler(label));
      }
      if (leaders.get(label + 1)) {
        end(block, label);
        return;
      }
    }
  }

  private void end(Block block, int label) {
    int[] successors = Instructions.successors(code, label);
    for (int successor : successors) {
      block.successors.add(successors.length == 1 ? at(successor) : edge(label, successor));
    }
    if (code.instruction(label) instanceof Instruction.Spawn spawn) {
      block.successors.get(1).entry = true;
      coroutines.put(spawn.label(), block.successors.get(1));
    }
  }

  /** Sees the usual {@code if ($exact())} at once, so that what it guards is never built. */
  private @Nullable Boolean outcome(Block block, int label, int condition) {
    boolean negated = false;
    for (int before = label - 1; before >= block.label; before--) {
      Instruction instruction = code.instruction(before);
      if (Instructions.target(instruction) != condition) {
        break;
      }
      if (isExact(instruction)) {
        return negated;
      }
      if (!(instruction instanceof Instruction.Unary not && not.operator() == UnaryOperator.NOT)) {
        break;
      }
      negated = !negated;
      condition = not.operand();
    }
    return decided.get(label);
  }

  private static boolean isExact(Instruction instruction) {
    return instruction instanceof Instruction.Primitive primitive
        && primitive.intrinsic() == Intrinsic.EXACT;
  }

  private Node node(int label) {
    Instruction instruction = code.instruction(label);
    int target = Instructions.target(instruction);
    if (isExact(instruction)) {
      instruction = new Instruction.Move(target, constant(Constant.Keyword.FALSE).operand);
    }
    int[] operands = Instructions.operands(instruction);
    Node node =
        new Node(Node.Role.INSTRUCTION, instruction, code.lines().get(label).position(), operands);
    node.defines = target;
    for (int index = 0; index < operands.length; index++) {
      if (Operand.isConstant(operands[index])) {
        node.setInput(index, pooled(operands[index]));
      }
    }
    return node;
  }

  /** A depth-first search in which a block's index counts the edges that have been followed. */
  private void number(Block entry) {
    Deque<Block> path = new ArrayDeque<>();
    entry.index = 0;
    path.push(entry);
    while (!path.isEmpty()) {
      Block block = path.peek();
      int edge = block.index++;
      if (edge > block.successors.size()) {
        blocks.add(path.pop());
        continue;
      }
      Block next = edge < block.successors.size() ? block.successors.get(edge) : block.handler;
      if (next != null) {
        next.predecessors.add(block);
        if (next.index < 0) {
          next.index = 0;
          path.push(next);
        }
      }
    }
    Collections.reverse(blocks);
    for (int index = 0; index < blocks.size(); index++) {
      blocks.get(index).index = index;
    }
  }

  private void layOut(Block entry) {
    layout.add(entry);
    for (Block block : starts) {
      if (block == null) {
        continue;
      }
      Block coroutine = coroutines.get(block.label);
      if (coroutine != null) {
        layout.add(coroutine);
      }
      layout.add(block);
      if (block.successors.size() == 2) {
        // The second edge goes first: the first one usually leads to the next instruction.
        if (!block.successors.get(1).entry) {
          layout.add(block.successors.get(1));
        }
        layout.add(block.successors.get(0));
      }
    }
  }
}
