package org.purelog.frontend.typescript;

import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ProgramTree;
import java.util.Map;
import java.util.Set;
import org.purelog.source.SourceFile;

/**
 * The JavaScript that a file stands for. Generated trees have the positions of what they stand for.
 *
 * @param module whether the source has the syntax of an ES module, be it only for types
 * @param extended whether the source has JSX, decorators or {@code accessor} fields
 * @param generated the functions that the source does not have
 * @param assignsFields whether a field is assigned, so that a setter runs, and not defined
 * @param lateFields the starts of the constructors that call {@link #FIELDS}
 * @param overloads for the start of each overload's signature, that of the implementation
 */
public record Converted(
    SwcFile original,
    ProgramTree tree,
    boolean module,
    boolean extended,
    Set<ParseTree> generated,
    boolean assignsFields,
    Set<Integer> lateFields,
    Map<Integer, Integer> overloads) {
  /**
   * Starts the name of a callee that is a function of the models, or with {@code $} an intrinsic.
   */
  public static final String HELPER = "%";

  /** The callee that initialises the fields of {@code this}, after its parameter properties. */
  public static final String FIELDS = HELPER + "fields";

  /**
   * Parses and converts a file.
   *
   * @param module whether the file is an ES module whatever it says
   * @throws SyntaxFault at the first syntax error
   */
  public static Converted of(SourceFile source, boolean module, CompilerOptions options) {
    return new Conversion(SwcFile.parse(source), options).run(module);
  }
}
