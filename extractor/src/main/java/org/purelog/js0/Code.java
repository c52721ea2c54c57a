package org.purelog.js0;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.purelog.source.Position;

/** A function, or other unit that runs in a call of its own. Compared by identity. */
public final class Code {
  /** How code may be called, and what its function object has. */
  public enum Kind {
    /** The program's root, or the body of a script or module. */
    TOP_LEVEL,
    /** An ordinary function: callable and constructible. */
    FUNCTION,
    /** An arrow, method or accessor: callable only. */
    METHOD,
    BASE_CONSTRUCTOR,
    /** It has no {@link Instruction.This}, and itself sees to it that it returns an object. */
    DERIVED_CONSTRUCTOR,
    GENERATOR,
    ASYNC,
    ASYNC_GENERATOR,
    /**
     * A top-level function of the models. If the table makes it a constructor it reads {@code
     * new.target} and returns the object itself.
     */
    MODEL;

    /** Whether it is the constructor of a class, which only {@code new} can call. */
    public boolean isClass() {
      return this == BASE_CONSTRUCTOR || this == DERIVED_CONSTRUCTOR;
    }
  }

  /** Who wrote the code. Only {@code USER} code is listed and classified. */
  public enum Author {
    /** A function, arrow, method, accessor or constructor written in an analysed file. */
    USER,
    /** The lowering: module bodies, field initialisers, default constructors. */
    LOWERING,
    /** The models' JavaScript. */
    MODELS
  }

  /**
   * What is known of code without its instructions.
   *
   * @param name the name for reports, inferred from where the function stands; may be empty
   * @param runtimeName the value of the function's {@code name} property
   * @param length the value of the function's {@code length} property
   * @param parameters the parameters' names; a pattern's is empty, a rest's starts with "..."
   * @param end the position just after the last character
   */
  public record Header(
      Kind kind,
      Author author,
      String name,
      String runtimeName,
      int length,
      List<String> parameters,
      boolean strict,
      Position start,
      Position end) {}

  /**
   * An instruction in its place.
   *
   * @param handler the label of the {@link Instruction.Catch} that takes what it throws, or {@link
   *     #NO_HANDLER}
   * @param position where the expression or statement that it comes from starts
   */
  public record Line(Instruction instruction, int handler, Position position) {}

  /** An exception leaves the call. */
  public static final int NO_HANDLER = -1;

  /** The name of code that loads a module. Its handler only prepares for a second attempt. */
  public static final String LOADER = "(load)";

  private final Header header;
  private final List<Line> lines;
  private final Instruction[] instructions;
  private final List<Constant> constants;
  private final int registers;
  private @Nullable Code refined;

  public Code(Header header, List<Line> lines, List<Constant> constants, int registers) {
    this.header = header;
    this.lines = List.copyOf(lines);
    instructions = new Instruction[lines.size()];
    Arrays.setAll(instructions, label -> lines.get(label).instruction());
    this.constants = List.copyOf(constants);
    this.registers = registers;
  }

  public Header header() {
    return header;
  }

  public List<Line> lines() {
    return lines;
  }

  public List<Constant> constants() {
    return constants;
  }

  public int registers() {
    return registers;
  }

  public int size() {
    return instructions.length;
  }

  public Instruction instruction(int label) {
    return instructions[label];
  }

  public int handler(int label) {
    return lines.get(label).handler();
  }

  /** What the passes make of this code. They run once, however many analyses ask. */
  public synchronized Code refined(UnaryOperator<Code> passes) {
    if (refined == null) {
      refined = passes.apply(this);
    }
    return refined;
  }

  @Override
  public String toString() {
    return header.name() + "@" + header.start();
  }
}
