package org.purelog.js0;

import java.util.Arrays;

/**
 * The order in which one call can run its instructions. Ranks number the strongly connected
 * components of the control-flow graph, exception edges included, topologically: {@code b} can
 * follow {@code a} only if its rank is higher, or if the ranks are equal and repeat.
 */
public final class Order {
  private static final int UNRANKED = -1;

  private final int[] ranks;
  private final boolean[] repeats;

  private Order(int[] ranks, boolean[] repeats) {
    this.ranks = ranks;
    this.repeats = repeats;
  }

  /** Computes the order in linear time. */
  public static Order of(Code code) {
    Search search = new Search(code);
    for (int label = 0; label < code.size(); label++) {
      if (search.number[label] == 0) {
        search.from(label);
      }
    }
    // Tarjan's algorithm completes a component after all those that follow it.
    for (int label = 0; label < code.size(); label++) {
      search.component[label] = search.components - 1 - search.component[label];
    }
    return new Order(search.component, search.repeats);
  }

  /** The number of a label's component, from 0. */
  public int rank(int label) {
    return ranks[label];
  }

  /** Whether a label lies on a cycle. */
  public boolean repeats(int label) {
    return repeats[label];
  }

  /** Tarjan's algorithm, with an explicit path. */
  private static final class Search {
    final int[] number;
    final int[] component;
    final boolean[] repeats;
    int components;
    private final int[][] edges;
    private final int[] nextEdge;
    private final int[] low;
    private final int[] open;
    private final int[] path;
    private int opened;
    private int numbered;

    Search(Code code) {
      int size = code.size();
      number = new int[size];
      component = new int[size];
      repeats = new boolean[size];
      edges = new int[size][];
      nextEdge = new int[size];
      low = new int[size];
      open = new int[size];
      path = new int[size];
      Arrays.fill(component, UNRANKED);
      for (int label = 0; label < size; label++) {
        int[] targets = Instructions.successors(code, label);
        if (code.handler(label) != Code.NO_HANDLER) {
          targets = Arrays.copyOf(targets, targets.length + 1);
          targets[targets.length - 1] = code.handler(label);
        }
        edges[label] = targets;
      }
    }

    void from(int root) {
      int depth = 0;
      path[0] = enter(root);
      while (depth >= 0) {
        int label = path[depth];
        if (nextEdge[label] < edges[label].length) {
          int next = edges[label][nextEdge[label]++];
          if (number[next] == 0) {
            path[++depth] = enter(next);
          } else if (component[next] == UNRANKED) {
            low[label] = Math.min(low[label], number[next]);
            repeats[label] |= next == label;
          }
        } else {
          depth--;
          if (low[label] == number[label]) {
            complete(label);
          } else {
            low[path[depth]] = Math.min(low[path[depth]], low[label]);
          }
        }
      }
    }

    private int enter(int label) {
      number[label] = ++numbered;
      low[label] = numbered;
      open[opened++] = label;
      return label;
    }

    private void complete(int root) {
      boolean cycle = open[opened - 1] != root;
      int member;
      do {
        member = open[--opened];
        component[member] = components;
        repeats[member] |= cycle;
      } while (member != root);
      components++;
    }
  }
}
