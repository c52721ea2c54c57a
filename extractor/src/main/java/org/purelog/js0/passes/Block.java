package org.purelog.js0.passes;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.source.Position;

/**
 * Nodes that run in sequence under one handler. A jump is no node: a block with one successor goes
 * there. Both successors of a branch or spawn are blocks that stand for its edges, so a block that
 * leads to a join leads nowhere else.
 */
final class Block {
  /** The label where it starts; for an edge, the label of the instruction that it leaves. */
  final int label;

  final Position position;
  final List<Node> nodes = new ArrayList<>();
  final List<Block> successors = new ArrayList<>(2);

  /** The blocks that go or throw here. */
  final List<Block> predecessors = new ArrayList<>(2);

  /** The phis of this round of renaming, by rising variable. */
  final List<Node> phis = new ArrayList<>();

  /** The blocks that this one immediately dominates. */
  final List<Block> children = new ArrayList<>();

  final List<Block> frontier = new ArrayList<>();

  /** Where its exceptions go, if it can throw one. */
  @Nullable Block handler;

  /** Whether it begins with a catch. */
  boolean catches;

  /** Whether the call or its coroutine starts here. */
  boolean entry;

  /** Its place in reverse postorder. */
  int index = -1;

  Block(int label, Position position) {
    this.label = label;
    this.position = position;
  }

  /** The branch or spawn that ends a block with two successors. */
  Node last() {
    return nodes.get(nodes.size() - 1);
  }
}
