package org.purelog.js0;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Numbers code, instructions and variables for the relations. User functions come first, in source
 * order; everything else is numbered when it is first asked for.
 */
public final class CodeIndex {
  /**
   * Code whose instructions have numbers.
   *
   * @param form the instructions that the labels refer to
   */
  public record Placed(Code source, Code form, int firstSite) {}

  private final UnaryOperator<Code> forms;
  private final Map<Code, Integer> ids = new IdentityHashMap<>();
  private final List<Code> codes = new ArrayList<>();
  private final Map<Code, Placed> places = new IdentityHashMap<>();
  private final List<Placed> placed = new ArrayList<>();
  private final Map<Variable, Integer> variableIds = new IdentityHashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private int sites;

  /** An index of code as it was lowered. */
  public CodeIndex(Program program) {
    this(program, UnaryOperator.identity());
  }

  /** An index whose labels refer to another form of each code, such as the refined one. */
  public CodeIndex(Program program, UnaryOperator<Code> forms) {
    this.forms = forms;
    program.functions().forEach(this::id);
  }

  public int id(Code code) {
    return number(code, ids, codes);
  }

  public int id(Variable variable) {
    return number(variable, variableIds, variables);
  }

  private static <T> int number(T thing, Map<T, Integer> numbers, List<T> numbered) {
    Integer number = numbers.get(thing);
    if (number == null) {
      number = numbered.size();
      numbers.put(thing, number);
      numbered.add(thing);
    }
    return number;
  }

  /** The number of an instruction among all of the program's. */
  public int site(Code code, int label) {
    return place(code).firstSite() + label;
  }

  /** Numbers the instructions of code, unless they have numbers. */
  public Placed place(Code code) {
    Placed place = places.get(code);
    if (place == null) {
      id(code);
      place = new Placed(code, forms.apply(code), sites);
      places.put(code, place);
      placed.add(place);
      sites += place.form().size();
    }
    return place;
  }

  /** The code numbered so far, by id. */
  public List<Code> codes() {
    return Collections.unmodifiableList(codes);
  }

  /** The code whose instructions have been numbered so far, in that order. */
  public List<Placed> placed() {
    return Collections.unmodifiableList(placed);
  }

  /** The variables numbered so far, by id. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }
}
