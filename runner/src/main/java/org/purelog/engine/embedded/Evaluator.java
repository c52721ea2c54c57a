package org.purelog.engine.embedded;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.check.Goal;
import org.purelog.engine.check.Rule;
import org.purelog.engine.check.Signature;
import org.purelog.engine.check.Strata.Stratum;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.source.Monitor;

/**
 * Evaluates strata semi-naively. There are no rounds: a queue holds the relations that have new
 * rows, and only the rules that read such a relation run. Each combination of rows is joined once,
 * when the last of them is taken from the queue.
 */
public final class Evaluator {
  private final Database database;
  private final @Nullable Profile profile;

  /** A relation of the current stratum, and the rules that its new rows wake. */
  private static final class Member {
    private final TupleTable table;
    private final List<Reader> readers = new ArrayList<>();
    private boolean queued = true;

    Member(TupleTable table) {
      this.table = table;
    }
  }

  private record Reader(RuleVersion version, Member head) {}

  Evaluator(Database database, @Nullable Profile profile) {
    this.database = database;
    this.profile = profile;
  }

  /** The wanted relations, sorted, over the input's symbols. */
  public static Facts evaluate(
      List<Stratum> strata, List<Signature> wanted, Facts input, Monitor monitor) {
    Profile profile = System.getProperty("purelog.profile") == null ? null : new Profile();
    Workers workers = new Workers(strata, wanted, input, monitor, profile);
    Facts results = new Facts(input.symbols());
    try {
      workers.run();
      for (Signature signature : wanted) {
        Relation result = results.create(signature.name(), signature.columns());
        RowOrder.copy(workers.database.table(signature), result, input.symbols(), monitor);
      }
    } finally {
      // A run that is stopped is the one whose profile is most wanted.
      if (profile != null) {
        System.err.print(profile);
      }
    }
    return results;
  }

  void evaluate(Stratum stratum) {
    if (stratum.rules().isEmpty()) {
      return;
    }
    Map<Signature, Member> members = new LinkedHashMap<>();
    for (Signature relation : stratum.relations()) {
      TupleTable table = database.table(relation);
      table.settled = 0;
      table.frontier = 0;
      members.put(relation, new Member(table));
    }
    for (Rule rule : stratum.rules()) {
      database.monitor.check();
      if (!subscribe(rule, members)) {
        run(new RuleVersion(database, rule, null));
      }
    }
    Deque<Member> queue = new ArrayDeque<>();
    for (Member member : members.values()) {
      queue.addLast(member);
    }
    while (!queue.isEmpty()) {
      propagate(queue.removeFirst(), queue);
    }
  }

  /** Tells whether the rule is recursive. */
  private boolean subscribe(Rule rule, Map<Signature, Member> members) {
    Member head = members.get(rule.head().relation());
    boolean recursive = false;
    for (Goal goal : rule.body()) {
      if (goal instanceof Goal.Match match) {
        Member read = members.get(match.relation());
        if (read != null && head != null) {
          read.readers.add(new Reader(new RuleVersion(database, rule, match), head));
          recursive = true;
        }
      }
    }
    return recursive;
  }

  private void propagate(Member member, Deque<Member> queue) {
    TupleTable table = member.table;
    member.queued = false;
    table.frontier = table.size;
    for (int index = 0; table.settled < table.frontier && index < member.readers.size(); index++) {
      Reader reader = member.readers.get(index);
      run(reader.version());
      Member head = reader.head();
      if (!head.queued && head.table.size > head.table.frontier) {
        head.queued = true;
        queue.addLast(head);
      }
    }
    table.settled = table.frontier;
  }

  private void run(RuleVersion version) {
    if (profile == null) {
      version.run();
    } else {
      profile.run(version, database);
    }
  }
}
