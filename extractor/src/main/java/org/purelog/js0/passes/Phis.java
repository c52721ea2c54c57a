package org.purelog.js0.passes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.purelog.js0.Order;

/**
 * Places phis on the iterated dominance frontiers of each variable's definitions, wherever a use
 * may still follow. Their number can be quadratic, so they are paid for from a linear budget.
 */
final class Phis {
  private static final int BUDGET_PER_INSTRUCTION = 6;
  private static final int BASE_BUDGET = 20_000;

  /** What each variable may spend even when the budget is gone. */
  private static final int ALLOWANCE = 16;

  private final Order order;
  private final boolean atHandlers;
  private final List<List<Block>> definitions = new ArrayList<>();

  /** For each variable, the highest rank of a block that reads it before writing it. */
  private final int[] lastUse;

  private final int[] placed;
  private int budget;

  private Phis(Graph graph, Order order, int variables, boolean atHandlers) {
    this.order = order;
    this.atHandlers = atHandlers;
    this.lastUse = new int[variables];
    this.placed = new int[graph.blocks.size()];
    this.budget = BASE_BUDGET + BUDGET_PER_INSTRUCTION * graph.code.size();
    Arrays.fill(lastUse, -1);
    Arrays.fill(placed, -1);
    for (int variable = 0; variable < variables; variable++) {
      definitions.add(new ArrayList<>());
    }
    for (Block block : graph.blocks) {
      scan(block);
    }
  }

  /**
   * Places phis for all variables but the skipped, and adds to those the ones that cost too much.
   */
  static void place(Graph graph, Order order, int variables, boolean atHandlers, BitSet skipped) {
    Phis phis = new Phis(graph, order, variables, atHandlers);
    for (int variable = 0; variable < variables; variable++) {
      if (phis.lastUse[variable] >= 0 && !skipped.get(variable) && !phis.place(variable)) {
        skipped.set(variable);
      }
    }
  }

  private boolean place(int variable) {
    List<Block> sites = definitions.get(variable);
    int written = sites.size();
    int limit = Math.max(budget, ALLOWANCE * written);
    int cost = 0;
    for (int index = 0; index < sites.size() && cost <= limit; index++) {
      Block site = sites.get(index);
      // An exception can leave in the middle of a block, so its handler is a join of its own.
      if (index < written && site.handler != null) {
        cost += add(site.handler, variable, sites);
      }
      for (Block join : site.frontier) {
        cost += add(join, variable, sites);
      }
    }
    budget = Math.max(0, budget - cost);
    if (cost > limit) {
      return false;
    }
    for (Block join : sites.subList(written, sites.size())) {
      if (atHandlers || !join.catches) {
        Node phi = Node.value(Node.Role.PHI, join.position);
        phi.defines = variable;
        join.phis.add(phi);
      }
    }
    return true;
  }

  private int add(Block join, int variable, List<Block> sites) {
    if (placed[join.index] == variable || order.rank(join.label) > lastUse[variable]) {
      return 0;
    }
    placed[join.index] = variable;
    sites.add(join);
    return join.catches ? 1 : join.predecessors.size();
  }

  private void scan(Block block) {
    for (Node node : block.nodes) {
      for (int variable : node.reads) {
        if (variable >= 0 && !definedIn(block, variable)) {
          lastUse[variable] = Math.max(lastUse[variable], order.rank(block.label));
        }
      }
      if (node.defines >= 0 && !definedIn(block, node.defines)) {
        definitions.get(node.defines).add(block);
      }
    }
  }

  private boolean definedIn(Block block, int variable) {
    List<Block> sites = definitions.get(variable);
    return !sites.isEmpty() && sites.get(sites.size() - 1) == block;
  }
}
