package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call or a construction, and the functions that it has been found to reach. */
final class CallSite implements Statement {
  /** One function that the site calls. */
  static final class Target {
    final AbstractObject function;

    /** Where the receivers for this function go, if it has a use for them. */
    @Nullable Pointer receiver;

    /** What it runs, unless that was expanded at the site. */
    @Nullable Subroutine subroutine;

    /** Whether a receiver that is plain data would not have this method. */
    boolean doubtful;

    boolean hasAllReceivers;

    /** Whether it is only called if unknown code has changed the receiver. */
    boolean tampered;

    Target(AbstractObject function) {
      this.function = function;
    }

    /** Gives the function all receivers of the site. */
    void takeReceivers(PointerGraph graph, CallSite site) {
      if (receiver != null && !hasAllReceivers) {
        hasAllReceivers = true;
        graph.edge(site.receiver, receiver);
      }
    }
  }

  final Point point;
  final Pointer callee;
  final Pointer receiver;
  final List<Pointer> arguments;

  /** The arguments after those listed, if their number is not known. */
  final @Nullable Pointer further;

  final @Nullable Pointer newTarget;
  final Pointer result;
  final List<Target> targets = new ArrayList<>(1);

  /** The getters whose results it calls. */
  final List<Accessor> getters = new ArrayList<>(0);

  /** Whether it is the call that {@code call} makes when it has no argument left to drop. */
  boolean forwardsItself;

  /** The key under which the callee is loaded from the receiver, if it is. */
  @Nullable Pointer methodKey;

  /** Whether built-in objects have a method of the name called. */
  boolean hasBuiltinName;

  /** A further {@code new.target}: a class that outside code derives from the callee. */
  @Nullable Pointer subclass;

  /** The object that a construction gives its callee as the receiver. */
  @Nullable Pointer instance;

  CallSite(
      Point point,
      Pointer callee,
      Pointer receiver,
      List<Pointer> arguments,
      @Nullable Pointer further,
      @Nullable Pointer newTarget,
      Pointer result) {
    this.point = point;
    this.callee = callee;
    this.receiver = receiver;
    this.arguments = arguments;
    this.further = further;
    this.newTarget = newTarget;
    this.result = result;
  }

  /** An unknown key may name a method that changes plain data, such as {@code push}. */
  void writeReceiver(Fields fields) {
    point.add(new Touched(point.label(), Use.WRITE, receiver, List.of(fields.state)));
  }

  boolean isMethodCall() {
    return methodKey != null;
  }
}
