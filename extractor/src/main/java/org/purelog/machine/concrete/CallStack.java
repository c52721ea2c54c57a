package org.purelog.machine.concrete;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.machine.semantics.Invocation;

/**
 * The running calls of the user's functions, and the clock. It also lists the distinct functions
 * among them, innermost first, so that an effect costs the same however deep a recursion is.
 */
final class CallStack {
  /** The time at which the built-ins and the static variables are born. */
  static final long BEGINNING = 0;

  /** A function, as a link in the list of those that are running. */
  static final class Function {
    final Code code;
    final int id;

    /** Its innermost running call. */
    @Nullable Call innermost;

    /** The next function down. */
    @Nullable Function below;

    /** Whether the trace has a call of it that reads again what has changed. */
    boolean hasReread;

    private @Nullable Function above;
    private boolean called;

    Function(Code code, int id) {
      this.code = code;
      this.id = id;
    }
  }

  /** A call's time on the stack. Each resumption of a coroutine is one, with the same beginning. */
  static final class Call {
    final Function function;
    final @Nullable Call caller;
    final long began;
    final long pushed;

    /** The latest beginning from here down: resumed calls put beginnings out of order. */
    final long latest;

    /** The latest beginning among the calls of this function from here down. */
    final long latestOwn;

    /** The instruction in the analysed files that made or resumed it. */
    final Site site;

    /** What it started with, while it runs. */
    @Nullable Invocation entry;

    private final @Nullable Call outer;
    private final @Nullable Function wasBelow;

    private Call(Function function, @Nullable Call caller, Site site, long began, long pushed) {
      this.site = site;
      this.function = function;
      this.caller = caller;
      this.began = began;
      this.pushed = pushed;
      this.outer = function.innermost;
      this.wasBelow = function.above;
      this.latest = caller == null ? began : Math.max(began, caller.latest);
      this.latestOwn = outer == null ? began : Math.max(began, outer.latestOwn);
    }

    /** The innermost call of the next function down the list. */
    @Nullable Call next() {
      return function.below == null ? null : function.below.innermost;
    }
  }

  private final List<Call> firstCalls = new ArrayList<>();
  private @Nullable Call top;
  private @Nullable Function first;
  private long clock = BEGINNING;

  long now() {
    return clock;
  }

  long tick() {
    return ++clock;
  }

  @Nullable Call top() {
    return top;
  }

  /** The first call of each function that has run. */
  List<Call> firstCalls() {
    return firstCalls;
  }

  void push(Function function, Site site, long began, Invocation entry) {
    Call call = new Call(function, top, site, began, tick());
    call.entry = entry;
    if (call.outer != null) {
      unlink(function);
    }
    link(function, null);
    function.innermost = call;
    top = call;
    if (!function.called) {
      function.called = true;
      firstCalls.add(call);
    }
  }

  /**
   * Keeps only the latest call of each function among the top calls, which must all end together,
   * and tells how many are left. What is old for an earlier call is old for the latest too, so no
   * effect is lost.
   */
  int condense(int count) {
    Map<Function, Runnable> latest = new LinkedHashMap<>();
    for (int popped = 0; popped < count; popped++) {
      Call call = Objects.requireNonNull(top);
      Invocation entry = Objects.requireNonNull(call.entry);
      latest.putIfAbsent(call.function, () -> push(call.function, call.site, call.began, entry));
      pop();
    }
    List.copyOf(latest.values()).reversed().forEach(Runnable::run);
    return latest.size();
  }

  /** Undoes the last push exactly. */
  void pop() {
    Call call = top;
    if (call == null) {
      throw new IllegalStateException("no call is running");
    }
    unlink(call.function);
    if (call.outer != null) {
      link(call.function, call.wasBelow);
    }
    call.function.innermost = call.outer;
    call.entry = null;
    top = call.caller;
  }

  private void link(Function function, @Nullable Function above) {
    Function below = above == null ? first : above.below;
    connect(above, function);
    connect(function, below);
  }

  private void unlink(Function function) {
    connect(function.above, function.below);
  }

  private void connect(@Nullable Function above, @Nullable Function below) {
    if (above == null) {
      first = below;
    } else {
      above.below = below;
    }
    if (below != null) {
      below.above = above;
    }
  }
}
