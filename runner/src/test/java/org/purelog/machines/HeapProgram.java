package org.purelog.machines;

import java.util.Random;

/**
 * A random program that is hard on strong updates: few allocation sites, many aliases, and control
 * that leaves and re-enters. It calls a function of its own for each value that it finds in a
 * property, so a machine that loses a value reports a function as unreached.
 */
final class HeapProgram {
  private static final String PRELUDE =
      """
      let fuel = 60, g = null, h = null;
      function make(next) { return { p: 0, next }; }
      function Node(next) { this.next = next; }
      function cell(held) { return { get next() { return held; }, set next(v) { held = v; } }; }
      function method(other) { this.p = 1; return other; }
      Node.prototype.method = method;
      Node.prototype.p = 2;
      g = make(); h = new Node(g);
      """;

  /** In these, V is a variable, K a small number, E an object, B a block and F a function. */
  private static final String[] STATEMENTS = {
    "V = E;",
    "V = E;",
    "V = E;",
    "V.p = K;",
    "V.p = K;",
    "V.p = K;",
    "E.p = K;",
    "V.next = E;",
    "S",
    "S",
    "S",
    "S",
    "S",
    "delete V.p;",
    "V[fuel % 2 ? 'p' : 'q'] = K;",
    "[V, V] = [E, E];",
    "if (fuel-- % 3) { B } else { B }",
    "if (V === V) { B }",
    "if (V !== V) { B }",
    "for (let i = 0; i < 2; i++) { B }",
    "for (let i = 0; i < 2; i++) { const t = V; B V = t; }",
    "try { B } catch (e) { V = e; B }",
    "try { B } finally { B }",
    "if (fuel-- % 4 == 0) throw E;",
    "try { F(E, E); } catch (e) { V = e; }",
    "Object.assign(V, { p: K });",
    "for (const k in V) V[k] = V[k];"
  };

  /** These capture the variables, which then live in scopes. */
  private static final String[] CAPTURING = {
    "[E, E].forEach((t) => { B V = t; });",
    "{ const t = (function* () { B yield E; B })(); V = t.next().value; B t.next(); }",
    "(async () => { B await 0; B })().catch(() => {});",
    "Promise.resolve(E).then((t) => { V = t; B }).catch(() => {});"
  };

  private static final String[] OBJECTS = {
    "V",
    "V",
    "make()",
    "make(V)",
    "make(V)",
    "new Node(V)",
    "new Node(E)",
    "({ p: K })",
    "cell(V)",
    "(V.next || V)",
    "(V.next || V)",
    "F(V, E)",
    "F(E, V)",
    "method.call(V, E)",
    "(V.method?.(E) ?? V)",
    "[V, E][fuel & 1]"
  };

  private static final String[] VARIABLES = {"a", "a", "b", "b", "c", "c", "g", "h"};
  private static final int FUNCTIONS = 2;
  private static final int DEPTH = 2;

  private final Random random;
  private final StringBuilder text = new StringBuilder(PRELUDE);

  private HeapProgram(long seed) {
    random = new Random(seed);
  }

  static String generate(long seed) {
    HeapProgram program = new HeapProgram(seed);
    for (int index = 0; index < FUNCTIONS; index++) {
      program.text.append("function f").append(index);
      program.expand(
          "(a, b) {\nif (fuel-- < 0) return a;\nlet c = make(b);\nB B return V;\n}\n", 0);
    }
    program.expand("try { F(make(), g); } catch {}\nfuel = 40;\nF(make(), h);\n", 0);
    return program.text.toString();
  }

  private void expand(String template, int depth) {
    for (int at = 0; at < template.length(); at++) {
      boolean alone = at + 1 == template.length() || !Character.isLetter(template.charAt(at + 1));
      switch (alone ? template.charAt(at) : ' ') {
        case 'V' -> text.append(pick(VARIABLES));
        case 'K' -> text.append(random.nextInt(3));
        case 'F' -> text.append('f').append(random.nextInt(FUNCTIONS));
        case 'E' -> expand(depth > DEPTH ? "V" : pick(OBJECTS), depth + 1);
        case 'S' -> expand(witness(), depth);
        case 'B' -> block(depth);
        default -> text.append(template.charAt(at));
      }
    }
  }

  private static String witness() {
    String called = ": (() => {})(); break; ";
    return "switch (V.p) { case 0"
        + called
        + "case 1"
        + called
        + "case 2"
        + called
        + "default"
        + called
        + "}";
  }

  private void block(int depth) {
    for (int count = 1 + random.nextInt(depth == 0 ? 4 : 2); count > 0; count--) {
      String statement = pick(random.nextInt(40) == 0 ? CAPTURING : STATEMENTS);
      expand(depth >= DEPTH && statement.contains("B ") ? "S" : statement, depth + 1);
      text.append('\n');
    }
  }

  private String pick(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
