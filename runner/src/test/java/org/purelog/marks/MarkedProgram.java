package org.purelog.marks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A random program from {@code marks.grammar}, in two texts: one for Purelog, and one in which a
 * run can delete the calls of a mark.
 */
final class MarkedProgram {
  private static final Pattern HOLE = Pattern.compile("<([A-Za-z]+)>");
  private static final Pattern CALL = Pattern.compile("@ (.*) @(.*) @");
  private static final Map<String, List<String>> GRAMMAR = grammar();
  private static final int DEPTH = 4;
  private static final int FUNCTIONS = 6;
  private static final int SITES = 10;
  private static final int CLIENT_CALLS = 5;

  private final SplittableRandom random;
  private final List<String> analysed = new ArrayList<>();
  private final List<String> runnable = new ArrayList<>();
  private int functions = 1;

  private MarkedProgram(long seed) {
    random = new SplittableRandom(seed);
    add(expand("Prelude", DEPTH));
    for (; functions <= FUNCTIONS; functions++) {
      add(expand("Function", DEPTH));
    }
  }

  /** A program with a call under {@code #__PURE__} on each of some lines, which name the marks. */
  static MarkedProgram withMarkedCalls(long seed) {
    MarkedProgram program = new MarkedProgram(seed);
    program.analysed.add("function note(error) { log.push(error); }");
    for (int site = 0; site < SITES; site++) {
      Matcher call = CALL.matcher(program.expand("Site", DEPTH + 1));
      String mark = Integer.toString(program.analysed.size() + 1);
      program.analysed.add(call.replaceFirst("/*#__PURE__*/ $1($2)"));
      program.runnable.add(call.replaceFirst("isDeleted('" + mark + "') ? [$2] : $1($2)"));
    }
    program.add(program.expand("Epilogue", DEPTH));
    return program;
  }

  /** A library, with a client that drops the results of its functions, which name the marks. */
  static MarkedProgram withClient(long seed) {
    MarkedProgram program = new MarkedProgram(seed);
    for (int call = 0; call < CLIENT_CALLS * FUNCTIONS; call++) {
      String name = "f" + (1 + call % FUNCTIONS);
      program.runnable.add(
          "try { const given = keep(%s); if (!isDeleted('%s')) %s(given); } catch (e) { note(e); }"
              .formatted(program.expand("Argument", DEPTH), name, name));
    }
    program.runnable.add(program.expand("Epilogue", DEPTH));
    program.analysed.add("module.exports = { keep, release };");
    for (int function = 1; function <= FUNCTIONS; function++) {
      program.analysed.add("module.exports.f" + function + " = f" + function + ";");
    }
    return program;
  }

  String analysed() {
    return String.join("\n", analysed) + "\n";
  }

  /** The body of a function, as {@code deletions.cjs} runs it. */
  String runnable() {
    return String.join("\n", runnable)
        + "\nreturn () => [log, s, xs, table, bytes, count, p, l];\n";
  }

  private void add(String line) {
    analysed.add(line);
    runnable.add(line);
  }

  private String expand(String symbol, int depth) {
    if (symbol.equals("F") || symbol.equals("f")) {
      return "f" + (symbol.equals("F") ? random.nextInt(functions) : functions);
    }
    List<String> all = Objects.requireNonNull(GRAMMAR.get(symbol), symbol);
    String production =
        all.get(depth > 0 || symbol.equals("Leaf") ? random.nextInt(all.size()) : 0);
    return HOLE.matcher(production)
        .replaceAll(hole -> Matcher.quoteReplacement(expand(hole.group(1), depth - 1)));
  }

  private static Map<String, List<String>> grammar() {
    try (InputStream stream = MarkedProgram.class.getResourceAsStream("marks.grammar")) {
      String text =
          new String(Objects.requireNonNull(stream).readAllBytes(), StandardCharsets.UTF_8);
      Map<String, List<String>> symbols = new HashMap<>();
      List<String> productions = new ArrayList<>();
      for (String line : text.lines().toList()) {
        if (line.startsWith(" ")) {
          productions.add(line.strip());
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          productions = new ArrayList<>();
          symbols.put(line, productions);
        }
      }
      return symbols;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
