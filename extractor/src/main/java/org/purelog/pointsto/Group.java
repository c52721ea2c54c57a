package org.purelog.pointsto;

import org.jspecify.annotations.Nullable;

/**
 * Objects for which one atom stands: those of a kind that sets have given up, or those that an
 * outsider has. A load from the stand-in gives what any member holds under that key.
 */
final class Group {
  final AbstractObject standIn;

  /** What was stored through the stand-in, which any member may therefore hold. */
  final AbstractObject inbox;

  final Pointer members;

  /** If the members are an outsider's, where all that they hold goes. */
  final @Nullable Pointer sink;

  Group(String kind, PointerGraph graph, @Nullable Pointer sink) {
    this.standIn = new AbstractObject(kind);
    this.inbox = new AbstractObject(kind);
    this.members = graph.pointer(Pointer.Mode.UNBOUNDED);
    this.sink = sink;
    standIn.group = this;
    inbox.group = this;
  }
}
