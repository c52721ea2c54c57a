package org.purelog.engine.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.purelog.source.InputException;

/** A checked program, as groups of relations that depend on each other, in evaluation order. */
public final class Strata {
  /** Relations that are computed together, and their rules. */
  public record Stratum(List<Signature> relations, List<Rule> rules) {}

  private static final int NONE = -1;

  private final List<Signature> relations;
  private final List<List<Rule>> rules = new ArrayList<>();
  private final List<List<Rule.Use>> uses = new ArrayList<>();
  private final List<Stratum> strata = new ArrayList<>();
  private final int[] stratumOf;

  Strata(List<Signature> relations, List<Rule> all) {
    this.relations = relations;
    for (int id = 0; id < relations.size(); id++) {
      rules.add(new ArrayList<>());
      uses.add(new ArrayList<>());
    }
    for (Rule rule : all) {
      rules.get(rule.head().relation().id()).add(rule);
      uses.get(rule.head().relation().id()).addAll(rule.uses());
    }
    stratumOf = new int[relations.size()];
    Arrays.fill(stratumOf, NONE);
    findComponents();
    for (Signature relation : relations) {
      requireStratified(relation);
    }
  }

  /** The same program with only some of its rules. */
  public Strata restrictedTo(List<Rule> kept) {
    return new Strata(relations, kept);
  }

  /** Whether two relations depend on each other, or are one. */
  boolean together(Signature one, Signature other) {
    return stratumOf[one.id()] == stratumOf[other.id()];
  }

  /** The strata that some relations need. */
  public List<Stratum> neededBy(List<Signature> wanted) {
    boolean[] needed = new boolean[strata.size()];
    for (Signature relation : wanted) {
      needed[stratumOf[relation.id()]] = true;
    }
    List<Stratum> result = new ArrayList<>();
    for (int index = needed.length - 1; index >= 0; index--) {
      if (needed[index]) {
        result.add(strata.get(index));
        for (Signature relation : strata.get(index).relations()) {
          for (Rule.Use use : uses.get(relation.id())) {
            needed[stratumOf[use.match().relation().id()]] = true;
          }
        }
      }
    }
    return result.reversed();
  }

  /** Tarjan's algorithm, without recursion: a chain of relations may be of any length. */
  private void findComponents() {
    int[] order = new int[relations.size()];
    int[] lowest = new int[relations.size()];
    int[] followed = new int[relations.size()];
    int visited = 0;
    Deque<Signature> path = new ArrayDeque<>();
    Deque<Signature> open = new ArrayDeque<>();
    for (Signature root : relations) {
      if (order[root.id()] == 0) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        int id = path.getFirst().id();
        if (order[id] == 0) {
          order[id] = ++visited;
          lowest[id] = visited;
          open.push(path.getFirst());
        }
        if (followed[id] < uses.get(id).size()) {
          Signature used = uses.get(id).get(followed[id]).match().relation();
          if (order[used.id()] == 0) {
            path.push(used);
            continue;
          } else if (stratumOf[used.id()] == NONE) {
            lowest[id] = Math.min(lowest[id], lowest[used.id()]);
          }
          followed[id]++;
        } else {
          path.pop();
          if (lowest[id] == order[id]) {
            close(id, open);
          }
        }
      }
    }
  }

  private void close(int root, Deque<Signature> open) {
    Stratum stratum = new Stratum(new ArrayList<>(), new ArrayList<>());
    while (stratumOf[root] == NONE) {
      Signature member = open.pop();
      stratumOf[member.id()] = strata.size();
      stratum.relations().add(member);
      stratum.rules().addAll(rules.get(member.id()));
    }
    strata.add(stratum);
  }

  private void requireStratified(Signature head) {
    for (Rule.Use use : uses.get(head.id())) {
      Signature used = use.match().relation();
      if ((use.aggregated() || use.match().negated()) && together(used, head)) {
        throw new InputException(
            use.match().token().position(),
            "the rules cannot be stratified: "
                + used.name()
                + (use.aggregated() ? " is aggregated" : " is negated")
                + " within the cycle "
                + cycle(head, used));
      }
    }
  }

  /** A shortest chain of uses from the head, through the relation that it uses, back to it. */
  private String cycle(Signature head, Signature used) {
    Signature[] user = new Signature[relations.size()];
    user[used.id()] = head;
    Deque<Signature> queue = new ArrayDeque<>(List.of(used));
    while (user[head.id()] == null) {
      Signature relation = queue.removeFirst();
      for (Rule.Use use : uses.get(relation.id())) {
        Signature next = use.match().relation();
        if (user[next.id()] == null) {
          user[next.id()] = relation;
          queue.addLast(next);
        }
      }
    }
    Deque<String> names = new ArrayDeque<>(List.of(head.name()));
    Signature relation = head;
    do {
      relation = user[relation.id()];
      names.addFirst(relation.name());
    } while (relation != head);
    return String.join(" -> ", names);
  }
}
