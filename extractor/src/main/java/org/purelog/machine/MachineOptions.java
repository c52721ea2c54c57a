package org.purelog.machine;

/**
 * A configuration of the machine.
 *
 * @param concrete whether to run with fresh addresses and real values; then only the step limit
 *     applies
 * @param steps the concrete machine's step limit
 * @param context the K of k-CFA, or {@link #ADAPTIVE}
 * @param flow whether the store is flow-sensitive
 * @param gc whether the flow-sensitive store collects garbage
 * @param layers which analyses give verdicts; a concrete run is always alone
 */
public record MachineOptions(
    boolean concrete, long steps, int context, boolean flow, Heap heap, boolean gc, Layers layers) {
  /** Contexts tell call sites, callbacks and receivers apart, up to a cap per function. */
  public static final int ADAPTIVE = -1;

  /** What a user gets without flags. */
  public static final MachineOptions DEFAULT =
      new MachineOptions(false, 200_000_000L, ADAPTIVE, false, Heap.SITE, false, Layers.BOTH);

  /** When a write replaces a value, and does not just add to it. */
  public enum Heap {
    SITE,
    SINGLETON,
    RECENCY
  }

  /** The analyses that run. Each is sound alone, so with both a function gets the lower verdict. */
  public enum Layers {
    BOTH,
    SUMMARIES,
    MACHINE
  }

  /** Strong updates and garbage collection imply the flow-sensitive store. */
  public MachineOptions {
    flow = flow || gc || heap != Heap.SITE;
    layers = concrete ? Layers.MACHINE : layers;
  }

  /** One of the papers' machines runs alone, so that the verdicts are its own. */
  public MachineOptions(
      boolean concrete, long steps, int context, boolean flow, Heap heap, boolean gc) {
    this(
        concrete,
        steps,
        context,
        flow,
        heap,
        gc,
        context != ADAPTIVE || flow || gc || heap != Heap.SITE ? Layers.MACHINE : Layers.BOTH);
  }

  /** The same machine with other layers. */
  public MachineOptions with(Layers others) {
    return new MachineOptions(concrete, steps, context, flow, heap, gc, others);
  }
}
