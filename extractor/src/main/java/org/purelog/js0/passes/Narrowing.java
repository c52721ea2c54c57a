package org.purelog.js0.passes;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instruction.Test;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.UnaryOperator;

/**
 * Reads the conditions of a graph in single assignment, and redefines each tested value on both
 * edges. The tested values are the variables of the next round of renaming.
 */
final class Narrowing {
  private final Graph graph;
  private int variables;

  private Narrowing(Graph graph) {
    this.graph = graph;
  }

  /** Records the branches on a boolean constant by label, and tells whether there are any. */
  static boolean decide(Graph graph, Map<Integer, Boolean> decided) {
    int known = decided.size();
    for (Block block : graph.blocks) {
      if (endsInBranch(block)) {
        Node condition = block.last().input(0);
        boolean negated = false;
        for (; applies(condition, UnaryOperator.NOT); condition = condition.input(0)) {
          negated = !negated;
        }
        if (graph.valueOf(condition) instanceof Constant.Keyword keyword) {
          decided.put(block.successors.get(0).label, (keyword == Constant.Keyword.TRUE) != negated);
        }
      }
    }
    return decided.size() > known;
  }

  /** Inserts the narrowings, and gives the number of variables. */
  static int insert(Graph graph) {
    Narrowing narrowing = new Narrowing(graph);
    for (Block block : graph.blocks) {
      for (Node node : block.nodes) {
        node.defines = Operand.NONE;
      }
    }
    for (Block block : graph.blocks) {
      if (endsInBranch(block)) {
        narrowing.condition(block);
      }
    }
    for (Block block : graph.blocks) {
      for (Node node : block.nodes) {
        for (int index = 0; index < node.reads.length; index++) {
          node.reads[index] = node.live ? node.input(index).defines : Operand.NONE;
        }
      }
    }
    return narrowing.variables;
  }

  private static boolean endsInBranch(Block block) {
    return block.successors.size() == 2 && block.last().instruction instanceof Instruction.Branch;
  }

  private void condition(Block block) {
    Node condition = block.last().input(0);
    boolean holds = true;
    narrow(block, condition, Test.TRUTHY, null, holds);
    while (applies(condition, UnaryOperator.NOT)) {
      condition = condition.input(0);
      holds = !holds;
      narrow(block, condition, Test.TRUTHY, null, holds);
    }
    if (applies(condition, Intrinsic.IS_OBJECT)) {
      narrow(block, condition.input(0), Test.OBJECT, null, holds);
    } else if (applies(condition, Intrinsic.IS_OUTSIDE)) {
      narrow(block, condition.input(0), Test.OUTSIDE, null, holds);
    } else if (condition.instruction instanceof Instruction.Call call
        && call.arguments().size() == 1) {
      narrow(block, condition.input(condition.reads.length - 1), Test.ACCEPTED, condition, holds);
    } else if (condition.instruction instanceof Instruction.Binary binary) {
      BinaryOperator operator = binary.operator();
      boolean strict =
          operator == BinaryOperator.STRICT_EQUAL || operator == BinaryOperator.STRICT_NOT_EQUAL;
      if (strict || operator == BinaryOperator.EQUAL || operator == BinaryOperator.NOT_EQUAL) {
        boolean equal =
            holds == (operator == BinaryOperator.STRICT_EQUAL || operator == BinaryOperator.EQUAL);
        equality(block, condition.input(0), condition.input(1), strict, equal);
        equality(block, condition.input(1), condition.input(0), strict, equal);
      }
    }
  }

  private void equality(Block block, Node value, Node other, boolean strict, boolean equal) {
    Constant constant = graph.valueOf(other);
    boolean typeName = constant instanceof Constant.Str && applies(value, UnaryOperator.TYPEOF);
    if (typeName) {
      narrow(block, value.input(0), Test.TYPEOF, other, equal);
    } else if (constant instanceof Constant.Str && applies(value, Intrinsic.KIND)) {
      narrow(block, value.input(0), Test.KIND, other, equal);
    }
    if ((strict || typeName) && value != other) {
      narrow(block, value, Test.EQUALS, other, equal);
    } else if (constant == Constant.Keyword.NULL || constant == Constant.Keyword.UNDEFINED) {
      narrow(block, value, Test.NULLISH, null, equal);
    }
  }

  /** Narrows a value of which the test gives {@code outcome} on the first edge. */
  private void narrow(Block block, Node value, Test test, @Nullable Node other, boolean outcome) {
    // One use is the test itself. A shared value may have changed since it was tested.
    if (value.uses < 2 || value.role == Node.Role.CONSTANT || value.role == Node.Role.SHARED) {
      return;
    }
    if (value.defines < 0) {
      value.defines = variables++;
    }
    Node first = onEdge(block.successors.get(0), value, test, other, outcome);
    Node second = onEdge(block.successors.get(1), value, test, other, !outcome);
    first.sibling = second;
    second.sibling = first;
  }

  private static Node onEdge(
      Block edge, Node value, Test test, @Nullable Node other, boolean outcome) {
    Instruction narrow =
        new Instruction.Narrow(0, 0, test, other == null ? Operand.NONE : 0, outcome);
    Node node =
        new Node(Node.Role.INSTRUCTION, narrow, edge.position, new int[other == null ? 1 : 2]);
    node.setInput(0, value);
    if (other != null) {
      node.setInput(1, other);
    }
    node.defines = value.defines;
    node.live = true;
    edge.nodes.add(0, node);
    return node;
  }

  private static boolean applies(Node node, UnaryOperator operator) {
    return node.instruction instanceof Instruction.Unary unary && unary.operator() == operator;
  }

  private static boolean applies(Node node, Intrinsic intrinsic) {
    return node.instruction instanceof Instruction.Primitive primitive
        && primitive.intrinsic() == intrinsic;
  }
}
