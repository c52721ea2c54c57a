package org.purelog.engine;

import java.util.Set;
import org.purelog.facts.Facts;
import org.purelog.source.Monitor;

/** Evaluates Datalog. Both engines give the same relations. */
public interface Engine {
  /** {@code embedded} or {@code souffle}. */
  String name();

  /**
   * Evaluates as much of a program as the wanted relations need.
   *
   * @param input the program's {@code .input} relations; one that is missing is empty
   * @param wanted any declared relations; if empty, those marked {@code .output}
   * @return the wanted relations over the input's symbol table, without repeated rows, and sorted
   *     alike on both engines
   * @throws org.purelog.source.InputException for a fault in the rules, with its file and line
   * @throws org.purelog.source.LimitException if time runs out or the engine fails
   */
  Facts evaluate(RuleFiles program, Facts input, Set<String> wanted, Monitor monitor);
}
