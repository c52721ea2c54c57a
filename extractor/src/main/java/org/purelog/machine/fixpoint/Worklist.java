package org.purelog.machine.fixpoint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The states that are due to run. A callee runs before its caller goes on, and a context that the
 * store has woken waits until no call is under way, so that changes arrive in batches. Of those,
 * the ones that have cost least go first, so that the costly ones get the largest batches.
 */
final class Worklist {
  final DifferencePropagation differences = new DifferencePropagation();

  private final List<SolverContext> contexts = new ArrayList<>();
  private final Deque<SolverContext> stack = new ArrayDeque<>();

  /** The woken contexts, by the order of magnitude of the work that each has cost so far. */
  private final List<Deque<SolverContext>> queues = new ArrayList<>();

  /** A bit for each queue that is not empty. */
  private long filled;

  private long states;

  /** How many states have been reached. */
  long states() {
    return states;
  }

  /** All contexts, by id. */
  List<SolverContext> contexts() {
    return contexts;
  }

  /** A context with a dirty label; null at a fixpoint. */
  @Nullable SolverContext next() {
    while (true) {
      SolverContext top = stack.peek();
      if (top == null) {
        top = poll();
        if (top == null) {
          return null;
        }
        top.queued = false;
        prefer(top);
      } else if (top.dirty.isEmpty()) {
        stack.pop().stacked = false;
      } else {
        return top;
      }
    }
  }

  private @Nullable SolverContext poll() {
    if (filled == 0) {
      return null;
    }
    Deque<SolverContext> queue = queues.get(Long.numberOfTrailingZeros(filled));
    SolverContext first = queue.poll();
    filled &= queue.isEmpty() ? filled - 1 : filled;
    return first;
  }

  /** Lets a context run next. */
  void prefer(SolverContext context) {
    if (!context.stacked) {
      context.stacked = true;
      stack.push(context);
    }
  }

  void wake(long reader) {
    long state = reader < DifferencePropagation.FIRST_READER ? reader : differences.wake(reader);
    wake(contexts.get((int) (state >>> Integer.SIZE)), (int) state);
  }

  void wake(SolverContext context, int label) {
    context.dirty.set(label);
    resume(context);
  }

  /** Sets aside the context that {@link #next} gave, until it is resumed. */
  void suspend() {
    stack.pop().stacked = false;
  }

  void resume(SolverContext context) {
    if (!context.queued && !context.stacked && !context.dirty.isEmpty()) {
      context.queued = true;
      int magnitude = Long.SIZE - Long.numberOfLeadingZeros(context.total);
      while (queues.size() <= magnitude) {
        queues.add(new ArrayDeque<>());
      }
      queues.get(magnitude).add(context);
      filled |= 1L << magnitude;
    }
  }

  void reach(SolverContext from, int label) {
    SolverContext context = (SolverContext) from.runnerOf(label);
    if (!context.reached.get(label)) {
      context.reached.set(label);
      states++;
      if (context.account != null) {
        context.account.states++;
      }
      wake(context, label);
    }
  }

  void wakeUsers(SolverContext context, int register) {
    SolverContext holder = (SolverContext) context.holderOf(register);
    int[] users = context.body.users(register);
    wakeReached(holder, users);
    for (int index = 0; index < holder.iterations.size(); index++) {
      wakeReached((SolverContext) holder.iterations.get(index), users);
    }
  }

  private void wakeReached(SolverContext context, int[] labels) {
    for (int label : labels) {
      if (context.reached.get(label)) {
        wake(context, label);
      }
    }
  }
}
