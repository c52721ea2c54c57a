package org.purelog.js0.passes;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.js0.UnaryOperator;
import org.purelog.source.Position;

/** A step of the graph, which also stands for the value that it computes. */
final class Node {
  enum Role {
    INSTRUCTION,
    CONSTANT,
    /** The value of a variable where paths meet. It is computed by its feeds. */
    PHI,
    /** All values of a variable at once. Unlike a phi's, its value is not fixed at one point. */
    SHARED,
    /** A move into a phi or a shared node. */
    FEED
  }

  private static final Instruction MOVE = new Instruction.Move(0, 0);
  private static final int[] NO_READS = {};

  final Role role;
  final Instruction instruction;
  final Position position;

  /** The variable that it assigns in this round of renaming, or a negative number. */
  int defines = Operand.NONE;

  /** For each input, the variable that it is to be taken from, or a negative number. */
  final int[] reads;

  /** The feeds of a phi or shared node. */
  List<Node> feeds = List.of();

  /** Feeds that run just after this node, even where the node itself is dropped. */
  List<Node> followers = List.of();

  /** The node whose register this one writes: itself, or a feed's phi. */
  Node destination = this;

  /** The register or constant that holds the value in the result. */
  int operand = Operand.NONE;

  /** Of a phi: whether some path brings no value. */
  boolean partial;

  /** Of a phi: the variable's value at the end of the immediate dominator. */
  @Nullable Node outer;

  /** Of a narrowing: the one on the branch's other edge. */
  @Nullable Node sibling;

  /** Of a narrowing: the last phi found to take in all of its value. */
  @Nullable Node coveredBy;

  boolean live;
  int uses;

  private final Node[] inputs;
  private Node same = this;

  Node(Role role, Instruction instruction, Position position, int[] reads) {
    this.role = role;
    this.instruction = instruction;
    this.position = position;
    this.reads = reads;
    this.inputs = new Node[reads.length];
  }

  /** A constant, phi or shared node. */
  static Node value(Role role, Position position) {
    return new Node(role, MOVE, position, NO_READS);
  }

  /** Makes a move of a value into this node, for the caller to place. */
  Node feed(Node value, Position where) {
    Node feed = new Node(Role.FEED, MOVE, where, new int[] {Operand.NONE});
    feed.inputs[0] = value;
    feed.destination = this;
    feeds = append(feeds, feed);
    return feed;
  }

  /** Moves a value into this node at the place where the value is defined. */
  void feedBeside(Node definition) {
    definition.followers = append(definition.followers, feed(definition, definition.position));
  }

  /** Whether the last feed beside this node goes into a phi. */
  boolean isMovedInto(Node phi) {
    return !followers.isEmpty() && followers.get(followers.size() - 1).destination == phi;
  }

  Node input(int index) {
    return inputs[index].resolved();
  }

  void setInput(int index, Node value) {
    inputs[index] = value;
  }

  /** Makes every use of this node a use of another. */
  void replaceWith(Node other) {
    same = other;
  }

  Node resolved() {
    Node root = this;
    while (root.same != root) {
      root = root.same;
    }
    for (Node node = this; node != root; ) {
      Node next = node.same;
      node.same = root;
      node = next;
    }
    return root;
  }

  boolean isCopy() {
    return role == Role.INSTRUCTION && instruction instanceof Instruction.Move;
  }

  /** Whether only its value matters: it has no effect, runs no code and cannot throw. */
  boolean isPure() {
    return switch (instruction) {
      case Instruction.Move it -> true;
      case Instruction.Narrow it -> true;
      case Instruction.Parameter it -> true;
      case Instruction.Unary it ->
          it.operator() == UnaryOperator.NOT || it.operator() == UnaryOperator.TYPEOF;
      case Instruction.Binary it ->
          it.operator() == BinaryOperator.STRICT_EQUAL
              || it.operator() == BinaryOperator.STRICT_NOT_EQUAL;
      case Instruction.Primitive it ->
          switch (it.intrinsic()) {
            case KIND, IS_OBJECT, IS_CONSTRUCTOR, IS_OUTSIDE, ANY -> true;
            default -> false;
          };
      case Instruction.Rest it -> true;
      case Instruction.Arguments it -> true;
      case Instruction.Callee it -> true;
      case Instruction.NewTarget it -> true;
      case Instruction.NewScope it -> true;
      case Instruction.ClosureScope it -> true;
      case Instruction.ParentScope it -> true;
      default -> false;
    };
  }

  boolean mayThrow() {
    return !(instruction instanceof Instruction.Branch
        || instruction instanceof Instruction.Return
        || instruction instanceof Instruction.Catch
        || instruction instanceof Instruction.NewClosure
        || instruction instanceof Instruction.NewObject
        || instruction instanceof Instruction.NewArray
        || isPure());
  }

  private static List<Node> append(List<Node> nodes, Node added) {
    List<Node> grown = nodes.isEmpty() ? new ArrayList<>(2) : nodes;
    grown.add(added);
    return grown;
  }
}
