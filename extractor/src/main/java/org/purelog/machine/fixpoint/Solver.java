package org.purelog.machine.fixpoint;

import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Cursor;
import org.purelog.machine.graph.Heap;
import org.purelog.machine.semantics.Store;

/** A running fixpoint, as a {@link Refinement} sees it. */
public final class Solver {
  private final Cursor cursor;
  private final GlobalStore store;
  private final Worklist worklist;

  Solver(Cursor cursor, GlobalStore store, Worklist worklist) {
    this.cursor = cursor;
    this.store = store;
    this.worklist = worklist;
  }

  /** Stands at the state that is due, and takes its outcomes. */
  public Cursor cursor() {
    return cursor;
  }

  /** The global store, all of whose updates are weak. */
  public Store store() {
    return store;
  }

  public Heap heap() {
    return store.heap;
  }

  /** The state that is due, as a reader. */
  public long reader() {
    return store.reader;
  }

  public void wake(long reader) {
    worklist.wake(reader);
  }

  /** Has a state run, or run again. */
  public void wake(Context context, int label) {
    context.reached.set(label);
    worklist.wake((Frame) context, label);
  }

  /** Lets a context run before the present one goes on. */
  public void prefer(Context context) {
    worklist.prefer((Frame) context);
  }
}
