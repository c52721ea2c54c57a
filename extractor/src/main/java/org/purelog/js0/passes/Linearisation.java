package org.purelog.js0.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Operand;

/** Turns the live nodes of a graph back into code, with no jump that it can do without. */
final class Linearisation {
  /** A block as it is written: its steps, then perhaps a jump. */
  private record Piece(Block block, List<Node> steps, @Nullable Block jump) {}

  private final Graph graph;

  /** For each block, the one that control really goes to, past empty blocks. */
  private final Block[] destinations;

  private final int[] labels;
  private int registers;

  private Linearisation(Graph graph) {
    this.graph = graph;
    this.destinations = graph.blocks.toArray(new Block[0]);
    this.labels = new int[destinations.length];
  }

  static Code emit(Graph graph) {
    return new Linearisation(graph).emit();
  }

  private Code emit() {
    List<Piece> pieces = pieces();
    int size = 0;
    for (Piece piece : pieces) {
      labels[piece.block().index] = size;
      size += piece.steps().size() + (piece.jump() == null ? 0 : 1);
    }
    List<Code.Line> lines = new ArrayList<>(size);
    for (Piece piece : pieces) {
      Block block = piece.block();
      for (Node node : piece.steps()) {
        int handler =
            block.handler != null && node.mayThrow() ? label(block.handler) : Code.NO_HANDLER;
        lines.add(new Code.Line(instruction(block, node), handler, node.position));
      }
      if (piece.jump() != null) {
        Instruction jump = new Instruction.Jump(label(piece.jump()));
        lines.add(new Code.Line(jump, Code.NO_HANDLER, block.position));
      }
    }
    return new Code(graph.code.header(), lines, graph.constants, registers);
  }

  /** Goes backwards, so that a block knows what is written after it. */
  private List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    boolean[] seen = new boolean[destinations.length];
    Block following = null;
    for (Block block : graph.layout.reversed()) {
      List<Node> steps = steps(block);
      boolean goesOn =
          block.successors.size() == 1
              || (block.successors.size() == 2
                  && block.last().instruction instanceof Instruction.Spawn);
      Block next = goesOn ? destinations[block.successors.get(0).index] : null;
      if (next != null && steps.isEmpty() && seen[next.index] && !block.entry) {
        destinations[block.index] = next;
      } else {
        pieces.add(new Piece(block, steps, next == following ? null : next));
        following = block;
      }
      seen[block.index] = true;
    }
    return pieces.reversed();
  }

  private static List<Node> steps(Block block) {
    List<Node> steps = new ArrayList<>();
    for (Node node : block.nodes) {
      addStep(node, steps);
      for (Node follower : node.followers) {
        addStep(follower, steps);
      }
    }
    return steps;
  }

  private static void addStep(Node node, List<Node> steps) {
    boolean idle =
        node.role == Node.Role.PHI
            || (node.role == Node.Role.FEED && node.input(0) == node.destination);
    if (node.live && !idle) {
      steps.add(node);
    }
  }

  private Instruction instruction(Block block, Node node) {
    if (node.instruction instanceof Instruction.Branch) {
      return new Instruction.Branch(
          operand(node.input(0)), label(block.successors.get(0)), label(block.successors.get(1)));
    }
    int target =
        Instructions.target(node.instruction) == Operand.NONE
            ? Operand.NONE
            : operand(node.destination);
    if (node.instruction instanceof Instruction.Spawn) {
      return new Instruction.Spawn(target, label(block.successors.get(1)));
    }
    return Instructions.rename(
        node.instruction,
        target,
        new IntUnaryOperator() {
          private int index;

          @Override
          public int applyAsInt(int original) {
            return operand(node.input(index++));
          }
        });
  }

  private int operand(Node value) {
    if (value.operand == Operand.NONE) {
      value.operand = registers++;
    }
    return value.operand;
  }

  private int label(Block block) {
    return labels[destinations[block.index].index];
  }
}
