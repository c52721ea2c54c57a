package org.purelog.engine.embedded;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.check.Rule;
import org.purelog.engine.check.Signature;
import org.purelog.engine.check.Strata.Stratum;
import org.purelog.source.LimitException;

/**
 * Hands out strata to threads, each once all that it reads is complete. So a table has one writer,
 * and no other thread reads it until that is done.
 */
final class Schedule {
  /** A stratum, and the relations of earlier ones that it reads. */
  record Job(int number, Stratum stratum, Set<Signature> reads) {}

  private final List<Job> jobs = new ArrayList<>();
  private final Map<Signature, List<Job>> readers = new HashMap<>();
  private final Map<Signature, Integer> readersLeft = new HashMap<>();
  private final int[] incomplete;
  private final BitSet ready = new BitSet();
  private int finished;
  private volatile boolean abandoned;

  /** The strata come in an order in which one thread could take them. */
  Schedule(List<Stratum> strata) {
    Set<Signature> earlier = new LinkedHashSet<>();
    incomplete = new int[strata.size()];
    for (Stratum stratum : strata) {
      Job job = new Job(jobs.size(), stratum, new LinkedHashSet<>());
      for (Rule rule : stratum.rules()) {
        for (Rule.Use use : rule.uses()) {
          Signature read = use.match().relation();
          if (earlier.contains(read) && job.reads.add(read)) {
            readers.computeIfAbsent(read, added -> new ArrayList<>()).add(job);
            readersLeft.merge(read, 1, Integer::sum);
          }
        }
      }
      incomplete[job.number] = job.reads.size();
      ready.set(job.number, job.reads.isEmpty());
      earlier.addAll(stratum.relations());
      jobs.add(job);
    }
  }

  /** Waits for a job, and takes the earliest, which keeps few tables alive. Null at the end. */
  synchronized @Nullable Job take() {
    while (ready.isEmpty() && finished < jobs.size() && !abandoned) {
      try {
        wait();
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new LimitException("interrupted");
      }
    }
    int next = ready.nextSetBit(0);
    if (next < 0 || abandoned) {
      return null;
    }
    ready.clear(next);
    return jobs.get(next);
  }

  /** Notes that a job is done, and gives the relations that no further job reads. */
  synchronized List<Signature> finish(Job job) {
    finished++;
    for (Signature relation : job.stratum.relations()) {
      for (Job reader : readers.getOrDefault(relation, List.of())) {
        if (--incomplete[reader.number] == 0) {
          ready.set(reader.number);
        }
      }
    }
    notifyAll();
    List<Signature> spent = new ArrayList<>(job.stratum.relations());
    spent.removeIf(readers::containsKey);
    for (Signature read : job.reads) {
      if (readersLeft.merge(read, -1, Integer::sum) == 0) {
        spent.add(read);
      }
    }
    return spent;
  }

  /** Hands out nothing more, because a thread has failed. Gives whether it is the first to. */
  synchronized boolean abandon() {
    boolean first = !abandoned;
    abandoned = true;
    notifyAll();
    return first;
  }

  boolean isAbandoned() {
    return abandoned;
  }
}
