package org.purelog.js0.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Removes the phis that say nothing new, and finds the nodes whose values are needed. */
final class Pruning {
  /** A loop's phi is seen before those inside the loop, which it may depend on. */
  private static final int ROUNDS = 3;

  private Pruning() {}

  /** Ends a round of renaming: the phis become nodes of their blocks, and uses are counted. */
  static void run(Graph graph, boolean narrowing) {
    boolean changed = true;
    for (int round = 0; round < ROUNDS && changed; round++) {
      changed = false;
      for (Block block : graph.blocks) {
        for (Node phi : block.phis) {
          if (phi.resolved() == phi && !phi.partial) {
            changed |= simplify(phi, narrowing);
          }
        }
      }
    }
    for (Block block : graph.blocks) {
      block.nodes.addAll(block.catches ? 1 : 0, block.phis);
      block.phis.clear();
    }
    markLive(graph);
  }

  private static boolean simplify(Node phi, boolean narrowing) {
    Node same = narrowing ? reunited(phi) : onlyValue(phi);
    if (same != null) {
      phi.replaceWith(same);
    }
    return same != null;
  }

  private static @Nullable Node onlyValue(Node phi) {
    Node only = null;
    for (Node feed : phi.feeds) {
      Node value = feed.input(0);
      if (value != phi && value != only) {
        if (only != null) {
          return null;
        }
        only = value;
      }
    }
    return only;
  }

  /** The value from before the branches, if the narrowed parts that meet here are all of it. */
  private static @Nullable Node reunited(Node phi) {
    if (phi.outer == null) {
      return null;
    }
    Node whole = phi.outer.resolved();
    for (Node feed : phi.feeds) {
      Node part = feed.input(0);
      while (part != whole && part.sibling != null && part.sibling.coveredBy == phi) {
        part.coveredBy = phi;
        part = part.input(0);
      }
      if (part == whole) {
        return whole;
      }
      part.coveredBy = phi;
    }
    return null;
  }

  private static void markLive(Graph graph) {
    List<Node> roots = new ArrayList<>();
    for (Block block : graph.blocks) {
      for (Node node : block.nodes) {
        if (!node.isPure()) {
          roots.add(node);
        }
        node.live = false;
        node.uses = 0;
        for (Node follower : node.followers) {
          follower.live = false;
          follower.destination.live = false;
        }
      }
    }
    Deque<Node> work = new ArrayDeque<>();
    for (Node root : roots) {
      mark(root, work);
    }
    while (!work.isEmpty()) {
      Node node = work.pop();
      for (int index = 0; index < node.reads.length; index++) {
        Node input = node.input(index);
        input.uses++;
        mark(input, work);
      }
      for (Node feed : node.feeds) {
        mark(feed, work);
      }
    }
  }

  private static void mark(Node node, Deque<Node> work) {
    if (!node.live) {
      node.live = true;
      work.push(node);
    }
  }
}
