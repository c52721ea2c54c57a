package org.purelog.js0.passes;

import java.util.Arrays;
import java.util.List;

/** The dominator tree and dominance frontiers, by the iteration of Cooper, Harvey and Kennedy. */
final class Dominators {
  private static final int UNKNOWN = -1;

  private final int[] parents;

  /** The search that last passed each block; it keeps a join of many paths linear. */
  private final int[] passed;

  private int search;

  private Dominators(int size) {
    parents = new int[size];
    passed = new int[size];
    Arrays.fill(parents, 1, size, UNKNOWN);
  }

  /** Fills in the children and the frontier of blocks that are in reverse postorder. */
  static void compute(List<Block> blocks) {
    Dominators dominators = new Dominators(blocks.size());
    int[] parents = dominators.parents;
    List<Block> others = blocks.subList(1, blocks.size());
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Block block : others) {
        int parent = dominators.commonDominator(block.predecessors);
        changed |= parent != parents[block.index];
        parents[block.index] = parent;
      }
    }
    for (Block block : others) {
      blocks.get(parents[block.index]).children.add(block);
      for (Block predecessor : block.predecessors) {
        for (int at = predecessor.index; at != parents[block.index]; at = parents[at]) {
          List<Block> frontier = blocks.get(at).frontier;
          if (!frontier.isEmpty() && frontier.get(frontier.size() - 1) == block) {
            break;
          }
          frontier.add(block);
        }
      }
    }
  }

  private int commonDominator(List<Block> blocks) {
    search++;
    int common = UNKNOWN;
    for (Block block : blocks) {
      int other = block.index;
      if (parents[other] == UNKNOWN) {
        continue;
      }
      if (common == UNKNOWN) {
        common = other;
      }
      while (other != common && passed[other] != search) {
        if (other > common) {
          passed[other] = search;
          other = parents[other];
        } else {
          passed[common] = search;
          common = parents[common];
        }
      }
    }
    return common;
  }
}
