package org.purelog.engine.embedded;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.purelog.engine.check.Goal;

/** Where an evaluation spent its CPU time. The time to make an index falls to its first user. */
final class Profile {
  private static final int LINES = 40;

  private static final class Account {
    private long nanoseconds;
    private long visited;
    private long added;
    private long runs;
    private String label = "";
  }

  private final ThreadMXBean clock = ManagementFactory.getThreadMXBean();
  private final long start = clock.getCurrentThreadCpuTime();
  private final Map<RuleVersion, Account> rules = new LinkedHashMap<>();
  private final Map<String, Account> relations = new LinkedHashMap<>();

  void run(RuleVersion version, Database database) {
    final long work = database.work;
    final int size = version.head.size;
    long before = clock.getCurrentThreadCpuTime();
    version.run();
    long time = clock.getCurrentThreadCpuTime() - before;
    for (Account account :
        List.of(account(rules, version), account(relations, version.head.name))) {
      account.nanoseconds += time;
      account.visited += database.work - work;
      account.added += version.head.size - size;
      account.runs++;
    }
  }

  private static <K> Account account(Map<K, Account> accounts, K key) {
    return accounts.computeIfAbsent(key, unused -> new Account());
  }

  @Override
  public String toString() {
    long total = clock.getCurrentThreadCpuTime() - start;
    rules.forEach((version, account) -> account.label = describe(version));
    relations.forEach((name, account) -> account.label = name);
    return table("rule, with its last join order", rules)
        + table("relation", relations)
        + String.format(Locale.ROOT, "%9.1f ms in all, with loading and sorting%n", total / 1e6);
  }

  private static String describe(RuleVersion version) {
    List<String> atoms = new ArrayList<>();
    for (Goal goal : version.order()) {
      if (goal instanceof Goal.Match match) {
        atoms.add((match.negated() ? "!" : "") + match.relation().name());
      } else if (goal instanceof Goal.Operation) {
        atoms.add(goal.token().text());
      }
    }
    String body = String.join(", ", atoms);
    return version.rule.head().token().position() + " " + version.head.name + " :- " + body;
  }

  private static String table(String title, Map<?, Account> accounts) {
    List<Account> slowest = new ArrayList<>(accounts.values());
    slowest.sort(Comparator.comparingLong(account -> -account.nanoseconds));
    String layout = "%9s %11s %10s %7s  %s%n";
    StringBuilder text = new StringBuilder();
    text.append(String.format(Locale.ROOT, layout, "ms", "rows read", "rows added", "runs", title));
    for (Account account : slowest.subList(0, Math.min(LINES, slowest.size()))) {
      String time = String.format(Locale.ROOT, "%.1f", account.nanoseconds / 1e6);
      text.append(
          String.format(
              Locale.ROOT,
              layout,
              time,
              account.visited,
              account.added,
              account.runs,
              account.label));
    }
    return text.toString();
  }
}
