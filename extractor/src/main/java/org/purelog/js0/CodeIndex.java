package org.purelog.js0;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers code, instructions and variables for the relations. User functions come first, in source
 * order; everything else is numbered when it is first asked for.
 */
public final class CodeIndex {
  private record Entry(int id, int firstSite) {}

  private final Map<Code, Entry> entries = new IdentityHashMap<>();
  private final List<Code> codes = new ArrayList<>();
  private final Map<Variable, Integer> variableIds = new IdentityHashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private int sites;

  public CodeIndex(Program program) {
    program.functions().forEach(this::entry);
  }

  public int id(Code code) {
    return entry(code).id();
  }

  public int id(Variable variable) {
    return variableIds.computeIfAbsent(
        variable,
        added -> {
          variables.add(added);
          return variables.size() - 1;
        });
  }

  /** The number of an instruction among all of the program's. */
  public int site(Code code, int label) {
    return entry(code).firstSite() + label;
  }

  /** The code numbered so far, by id. */
  public List<Code> codes() {
    return Collections.unmodifiableList(codes);
  }

  /** The variables numbered so far, by id. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  private Entry entry(Code code) {
    Entry entry = entries.get(code);
    if (entry == null) {
      entry = new Entry(codes.size(), sites);
      entries.put(code, entry);
      codes.add(code);
      sites += code.size();
    }
    return entry;
  }
}
