package org.purelog.report;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Analysis;
import org.purelog.primitive.scheme.SchemeLeaves;
import org.purelog.report.Expressions.Name;

/** Says in Scheme's words what the relations say in those of JS0. */
public final class SchemeWords {
  /** Each phrase starts with its verb or article, so that no name of the program's is changed. */
  private static final List<Map.Entry<Pattern, String>> PHRASES =
      List.of(
          phrase(", property length\\b", ""),
          phrase("(writes |reads |, )property (car|cdr)(?=$|[,;])", "$1the $2 of a pair"),
          phrase("(writes |reads |, )(elements|property \\d+)(?=$|[,;])", "$1an item of a vector"),
          phrase("(writes |reads |, )(internal state|the contents of an object)", "$1a string"),
          phrase("(writes |reads |, )property ", "$1field "),
          phrase("a new Object\\b", "a new pair"),
          phrase("a new Array\\b", "a new vector"),
          phrase("a new Text\\b", "a new string"),
          phrase("a new (\\S+) at .*:\\d+:\\d+ is", "a new $1 is"),
          phrase(" " + SchemeLeaves.PREFIX + "%?", " "));

  private SchemeWords() {}

  private static Map.Entry<Pattern, String> phrase(String pattern, String replacement) {
    return Map.entry(Pattern.compile(pattern), replacement);
  }

  /** What rewords a text for the program's language. */
  public static UnaryOperator<String> translator(Analysis analysis) {
    return analysis.isScheme() ? SchemeWords::translate : UnaryOperator.identity();
  }

  private static String translate(String text) {
    String told = text;
    for (Map.Entry<Pattern, String> phrase : PHRASES) {
      told = phrase.getKey().matcher(told).replaceAll(phrase.getValue());
    }
    return told;
  }

  /** A procedure of the library, by its id. */
  static Name standard(String id) {
    return new Name(id.replace(SchemeLeaves.PREFIX, ""), "", false, "");
  }

  /** An access to a pair or a vector, as an expression. */
  static Name access(@Nullable Name object, String key) {
    String procedure = reader(key);
    String holder = object == null || object.text().length() > 32 ? "…" : object.text();
    String index = procedure.equals(key) ? "" : " …";
    return new Name("(" + procedure + " " + holder + index + ")", procedure, false, "");
  }

  private static String reader(String key) {
    return key.equals("car") || key.equals("cdr") ? key : "vector-ref";
  }

  /**
   * The read or write at a site, as a clause whose subject is the function.
   *
   * @param operand the number of the argument on which a standard procedure acts, or -1
   * @param own whether the site is in the function that the clause is about
   */
  static String effect(
      Expressions expressions, int site, Verdict.Witness witness, int operand, boolean own) {
    boolean writes = witness.kind().equals("write");
    String verb = writes ? "changes " : "reads ";
    String thing = translate(witness.action()).replaceFirst("^\\w+ ", "");
    String operation = expressions.operation(site);
    if (witness.resource().startsWith("variable ") && !operation.equals("call")) {
      String name = witness.resource().substring("variable ".length());
      return verb + "`" + name + "`" + (writes ? " by `set!`" : "");
    }
    String procedure;
    Name object;
    if (operation.equals("call")) {
      Name callee = expressions.operand(site, 0);
      procedure = callee == null ? "" : callee.text();

      object = operand > 0 ? expressions.operand(site, operand + 1) : null;
    } else {
      String reader = reader(witness.resource().replace("property ", ""));
      procedure = !writes ? reader : reader.length() > 3 ? "vector-set!" : "set-" + reader + "!";
      object = expressions.operand(site, 0);
    }
    if (object != null) {
      thing = (own && object.ofArgument() ? "its argument `" : "`") + object.text() + "`";
    }
    return verb + thing + (procedure.isEmpty() ? "" : " by `" + procedure + "`");
  }
}
