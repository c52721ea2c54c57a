package org.purelog.frontend.lower;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;

/**
 * Ties one file to the rest of the program. A method that gets a builder emits what it needs there,
 * in the middle of the file's code and at the expression's position, and gives the operand with the
 * value. One that declines emits nothing and gives {@link Operand#NONE}.
 */
public interface Linker {
  /** Reads what an import declaration binds to a local name. */
  int readImport(CodeBuilder code, String local);

  /** Reads {@code local.member}, if the import is a namespace that has it for certain. */
  int readImportMember(CodeBuilder code, String local, String member);

  /**
   * Performs {@code require("specifier")}, where {@code require} is the CommonJS module's own and
   * is never assigned. If this declines, the call is an ordinary one.
   */
  int require(CodeBuilder code, String specifier);

  /**
   * Performs {@code import(...)}.
   *
   * @param literal the specifier, if it is a literal
   * @param argument the specifier's value
   */
  int dynamicImport(CodeBuilder code, @Nullable String literal, int argument);

  /** Reads {@code import.meta}. */
  int importMeta(CodeBuilder code);

  /** The top-level {@code let}, {@code const} or {@code class} of another script, if any. */
  @Nullable Variable globalLexical(String name);
}
