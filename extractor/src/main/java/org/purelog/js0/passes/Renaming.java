package org.purelog.js0.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;

/** Walks the dominator tree, linking each use to its definition and feeding the phis. */
final class Renaming {
  private record Change(int variable, @Nullable Node previous) {}

  /** Stands on the work stack where a block's subtree ends. */
  private record Visit(Block block, int undoTo) {}

  /** What a handler's phis have been fed so far. */
  private static final class Fed {
    final Map<Integer, Node> phis = new HashMap<>();
    int upTo = -1;
  }

  private static final int ENTER = -1;

  private final Graph graph;
  private final BitSet shared;
  private final @Nullable Node[] current;
  private final List<Change> undo = new ArrayList<>();

  /** Every variable whose current definition changed, undoing included, in order. */
  private final List<Integer> history = new ArrayList<>();

  private final Map<Block, Fed> handlers = new HashMap<>();

  private Renaming(Graph graph, int variables, BitSet shared) {
    this.graph = graph;
    this.shared = shared;
    this.current = new Node[variables];
    for (int variable = shared.nextSetBit(0);
        variable >= 0;
        variable = shared.nextSetBit(variable + 1)) {
      current[variable] = Node.value(Node.Role.SHARED, graph.code.header().start());
    }
  }

  /** Renames all variables; each use of a shared one sees all of its definitions. */
  static void run(Graph graph, int variables, BitSet shared) {
    Renaming renaming = new Renaming(graph, variables, shared);
    Deque<Visit> work = new ArrayDeque<>();
    work.push(new Visit(graph.blocks.get(0), ENTER));
    while (!work.isEmpty()) {
      Visit visit = work.pop();
      if (visit.undoTo() == ENTER) {
        work.push(new Visit(visit.block(), renaming.undo.size()));
        renaming.enter(visit.block());
        for (Block child : visit.block().children) {
          work.push(new Visit(child, ENTER));
        }
      } else {
        renaming.undoTo(visit.undoTo());
      }
    }
  }

  private void enter(Block block) {
    for (Node phi : block.phis) {
      phi.outer = current[phi.defines];
      define(phi);
    }
    Block handler = block.handler;
    for (Node node : block.nodes) {
      link(node);
      if (handler != null && !handler.phis.isEmpty() && node.mayThrow()) {
        feedHandler(handler);
      }
      if (node.defines >= 0) {
        define(node);
      }
    }
    for (Block successor : block.successors) {
      for (Node phi : successor.phis) {
        Node value = current[phi.defines];
        if (value == null) {
          phi.partial = true;
        } else {
          block.nodes.add(phi.feed(value, block.position));
        }
      }
    }
  }

  private void link(Node node) {
    for (int index = 0; index < node.reads.length; index++) {
      if (node.reads[index] >= 0) {
        Node value = current[node.reads[index]];
        node.setInput(index, value == null ? graph.constant(Constant.Keyword.UNDEFINED) : value);
      }
    }
    if (node.isCopy()) {
      node.replaceWith(node.input(0));
    }
  }

  private void define(Node node) {
    Node previous = current[node.defines];
    if (previous != null && shared.get(node.defines)) {
      previous.feedBeside(node);
    } else {
      undo.add(new Change(node.defines, previous));
      history.add(node.defines);
      current[node.defines] = node;
    }
  }

  private void undoTo(int size) {
    while (undo.size() > size) {
      Change change = undo.remove(undo.size() - 1);
      current[change.variable()] = change.previous();
      history.add(change.variable());
    }
  }

  /** Looks only at what changed since the handler was last fed, so a long try stays linear. */
  private void feedHandler(Block handler) {
    Fed fed = handlers.get(handler);
    if (fed == null) {
      fed = new Fed();
      handlers.put(handler, fed);
      for (Node phi : handler.phis) {
        fed.phis.put(phi.defines, phi);
      }
    }
    if (fed.upTo < 0 || history.size() - fed.upTo > handler.phis.size()) {
      for (Node phi : handler.phis) {
        feedCurrent(phi);
      }
    } else {
      for (Integer variable : history.subList(fed.upTo, history.size())) {
        Node phi = fed.phis.get(variable);
        if (phi != null) {
          feedCurrent(phi);
        }
      }
    }
    fed.upTo = history.size();
  }

  private void feedCurrent(Node phi) {
    Node definition = current[phi.defines];
    if (definition == null) {
      phi.partial = true;
    } else if (!definition.isMovedInto(phi)) {
      phi.feedBeside(definition);
    }
  }
}
