package org.purelog.engine.embedded;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.purelog.engine.check.Rule;
import org.purelog.engine.check.Signature;
import org.purelog.engine.check.Slot;
import org.purelog.facts.Column;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.source.Monitor;

/**
 * The state of one evaluation, as one thread sees it. A table is made, and an input read, when it
 * is first used.
 */
final class Database {
  final Monitor monitor;
  final SymbolFunctors symbols;
  private final Facts input;
  private final Map<Signature, TupleTable> tables;

  /** How many rows and values have been looked at. */
  long work;

  Database(Facts input, Monitor monitor) {
    this(input, monitor, new SymbolFunctors(input.symbols(), monitor), new ConcurrentHashMap<>());
  }

  private Database(
      Facts input, Monitor monitor, SymbolFunctors symbols, Map<Signature, TupleTable> tables) {
    this.input = input;
    this.monitor = monitor;
    this.symbols = symbols;
    this.tables = tables;
  }

  /** The same tables, for another thread. */
  Database shared() {
    return new Database(input, monitor, symbols, tables);
  }

  void tick() {
    if ((++work & 0x3FFF) == 0) {
      monitor.check();
    }
  }

  TupleTable table(Signature relation) {
    TupleTable table = tables.get(relation);
    return table != null ? table : tables.computeIfAbsent(relation, this::load);
  }

  void release(Signature relation) {
    tables.remove(relation);
  }

  private TupleTable load(Signature signature) {
    Relation rows = signature.inputIn(input);
    int arity = signature.columns().size();
    TupleTable table = new TupleTable(signature.name(), arity, rows == null ? 0 : rows.size());
    if (rows != null) {
      table.addAll(rows, monitor);
    }
    table.settle();
    return table;
  }

  /** A frame for a rule, which holds its constants. */
  int[] frame(Rule rule) {
    int[] frame = new int[rule.slots().size()];
    for (Slot slot : rule.slots()) {
      if (slot.isConstant()) {
        frame[slot.index()] =
            slot.primitive() == Column.Type.SYMBOL ? symbols.intern(slot.text()) : slot.bits();
      }
    }
    return frame;
  }
}
