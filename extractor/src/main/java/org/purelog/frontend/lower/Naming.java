package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.js0.Operand;

/**
 * The name that a function or class takes from where it stands.
 *
 * @param report the name for reports
 * @param runtime its {@code name} property, or only the prefix of that if there is a key
 * @param key the operand of the computed key that completes the name, or {@link Operand#NONE}
 */
record Naming(String report, String runtime, int key) {
  static final Naming NONE = of("");

  private static final int LONGEST_KEY = 40;

  static Naming of(String name) {
    return new Naming(name, name, Operand.NONE);
  }

  /** A name that only reports show. */
  static Naming hint(String name) {
    return new Naming(name, "", Operand.NONE);
  }

  /** The name that a member gives its value. */
  static Naming of(ParsedFile file, Member member, int key) {
    String prefix =
        switch (member.kind()) {
          case GETTER -> "get ";
          case SETTER -> "set ";
          default -> "";
        };
    ParseTree computed = member.key();
    if (computed == null) {
      return new Naming(member.writtenName(), prefix.concat(member.writtenName()), Operand.NONE);
    }
    boolean fits = Syntax.end(computed) - Syntax.start(computed) <= LONGEST_KEY;
    return new Naming("[" + (fits ? file.text(computed) : "...") + "]", prefix, key);
  }
}
