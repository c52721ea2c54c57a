package org.purelog.pointsto;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.source.Monitor;

/** Exports {@code schema/statements.dl}: the relations, and the ids that subroutines share. */
final class StatementFacts {
  /** The local whose objects may be of any age. */
  static final int STATIC_LOCAL = 0;

  /** The key of a load or store whose key is not one known field. */
  static final int ANY_KEY = -1;

  /** The site of a statement that is in none of the files analysed. */
  private static final int NO_SITE = -1;

  final Facts facts;
  final Parts parts;
  final Regions regions;
  final Mutations mutations;
  final Activity activity;
  final Callees callees;
  final Relation sources;
  final Relation copies;
  final Relation loads;
  final Relation stores;
  final Relation returns;
  final Relation effects;
  final Relation calls;
  final Relation arguments;
  final Relation results;
  final Relation guards;
  final Relation sparesNew;
  final Relation parameterCalls;
  final Relation closureCalls;
  final Relation callbacks;

  private final CodeIndex index;
  private final Relation labels;
  private final Relation members;
  private final Map<IntList, Integer> sets = new HashMap<>();
  private final Map<Subroutine, Definers> definers = new IdentityHashMap<>();
  private final Map<VariableCell, Boolean> closureCells = new IdentityHashMap<>();
  private int locals = STATIC_LOCAL + 1;
  private int callCount;

  StatementFacts(Facts facts, CodeIndex index, Parts parts) {
    this.facts = facts;
    this.index = index;
    this.parts = parts;
    regions = new Regions(facts);
    mutations = new Mutations(parts);
    activity = new Activity(mutations);
    callees = new Callees(parts);
    sources = facts.create("stmt_source", "local", "region");
    copies = facts.create("stmt_copy", "into", "from");
    loads = facts.create("stmt_load", "into", "base", "key");
    stores = facts.create("stmt_store", "subroutine", "base", "key", "from");
    returns = facts.create("stmt_return", "subroutine", "local");
    effects =
        facts.create(
            "stmt_effect", "subroutine", "site", "action:symbol", "base", "resource:symbol");
    calls = facts.create("stmt_call", "call", "subroutine", "site", "callee", "made");
    arguments = facts.create("stmt_argument", "call", "region", "local");
    results = facts.create("stmt_result", "call", "local");
    guards = facts.create("stmt_guard", "call", "local");
    sparesNew = facts.create("stmt_spares_new", "call");
    parameterCalls = facts.create("stmt_calls_parameter", "call", "region");
    closureCalls = facts.create("stmt_calls_closure", "call");
    callbacks = facts.create("stmt_callback", "call", "region", "callback");
    labels = facts.create("subroutine", "subroutine", "label:symbol");
    members = facts.create("subroutine_member", "choice", "member");
  }

  void export(Monitor monitor) {
    Relation codes = facts.create("subroutine_code", "subroutine", "code");
    Relation traits = facts.create("subroutine_trait", "subroutine", "trait:symbol");
    sources.add(STATIC_LOCAL, Regions.STATIC);
    for (Subroutine subroutine : parts.subroutines.all) {
      monitor.check();
      labels.add(subroutine.id, facts.symbol(subroutine.label));
      if (subroutine.code != null) {
        codes.add(subroutine.id, index.id(subroutine.code));
      }
      if (!subroutine.calledWithoutNew && subroutine.code != null) {
        traits.add(subroutine.id, facts.symbol("only-constructed"));
      }
      if (subroutine.suspends) {
        traits.add(subroutine.id, facts.symbol("suspends"));
      }
      if (subroutine.queues) {
        traits.add(subroutine.id, facts.symbol("queues"));
      }
      new SubroutineFacts(this, subroutine).export();
    }
    for (AbstractObject closure : parts.client.called) {
      if (closure.called != null) {
        traits.add(closure.called.subroutine().id, facts.symbol("called-by-anyone"));
      }
    }
  }

  int newLocal() {
    return locals++;
  }

  int newCall() {
    return callCount++;
  }

  int site(Subroutine subroutine, int label) {
    Code code = subroutine.code;
    return code == null ? NO_SITE : index.site(code, label);
  }

  /** The subroutine that stands for a choice among some; equal choices share one. */
  int choice(List<Subroutine> among) {
    IntList ids =
        IntArrayList.wrap(among.stream().mapToInt(it -> it.id).sorted().distinct().toArray());
    if (ids.size() == 1) {
      return ids.getInt(0);
    }
    Integer known = sets.get(ids);
    if (known != null) {
      return known;
    }
    int choice = parts.subroutines.all.size() + sets.size();
    sets.put(ids, choice);
    ids.forEach(member -> members.add(choice, member));
    String first = among.getFirst().label;
    boolean alike = among.stream().allMatch(member -> member.label.equals(first));
    labels.add(choice, facts.symbol(alike ? first : "one of several functions"));
    return choice;
  }

  Definers definers(Subroutine subroutine) {
    return subroutine.variables == 0
        ? new Definers(subroutine)
        : definers.computeIfAbsent(subroutine, Definers::new);
  }

  /**
   * Whether a pointer holds only closures that were made by the running call, or by the calls whose
   * variables it sees. Such a closure then sees those same variables.
   */
  boolean holdsOwnClosures(Definers where, Pointer pointer) {
    return where.all(
        pointer,
        statement ->
            (statement instanceof Statement.Made made && made.closure())
                || (statement instanceof Statement.VariableLoad load
                    && holdsOwnClosures(load.cell())));
  }

  private boolean holdsOwnClosures(VariableCell cell) {
    Subroutine owner = cell.owner;
    Boolean known = closureCells.get(cell);
    if (known != null || owner == null || cell.escaped || cell.storedElsewhere) {
      return known != null && known;
    }
    closureCells.put(cell, false);
    boolean closures =
        cell.stored.stream()
            .allMatch(it -> !it.hasObjects || holdsOwnClosures(definers(owner), it));
    closureCells.put(cell, closures);
    return closures;
  }
}
