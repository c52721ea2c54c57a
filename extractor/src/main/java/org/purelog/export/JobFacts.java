package org.purelog.export;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.machine.graph.Context;
import org.purelog.machine.value.Address;
import org.purelog.models.Hook;

/** Exports {@code queues}, which ties each job to the calls that put it on the queue. */
final class JobFacts {
  private final List<Context> queuers = new ArrayList<>();
  private final Map<Code, List<Context>> byCode = new IdentityHashMap<>();

  JobFacts(List<Context> live) {
    for (Context context : live) {
      Code code = context.body.source();
      byCode.computeIfAbsent(code, added -> new ArrayList<>()).add(context);
      if (context.body.isModel() && code.header().name().equals(Hook.QUEUE_JOB.function())) {
        queuers.add(context);
      }
    }
  }

  /**
   * Adds the relation.
   *
   * @param firstEdge the least number that no call has
   * @param firstArgument gives the node of a context's first argument
   */
  void export(Facts facts, CodeIndex index, int firstEdge, ToIntFunction<Context> firstArgument) {
    Relation queues = facts.create("queues", "edge", "context", "site", "job", "closure");
    for (Context queuer : queuers) {
      Set<Context> jobs = new LinkedHashSet<>();
      for (Address closure : queuer.entry.arguments().get(0).value().addresses()) {
        jobs.addAll(callsOf(closure));
      }
      int site = index.site(queuer.body.source(), 0);
      int node = firstArgument.applyAsInt(queuer);
      for (Context job : jobs) {
        queues.add(firstEdge + queues.size(), queuer.id, site, job.id, node);
      }
    }
  }

  /** If the machine has not kept a closure apart, any call of its code may be a call of it. */
  private List<Context> callsOf(Address closure) {
    List<Context> all = byCode.getOrDefault(closure.code(), List.of());
    List<Context> own = all.stream().filter(it -> it.entry.callee().value().has(closure)).toList();
    return own.isEmpty() ? all : own;
  }
}
