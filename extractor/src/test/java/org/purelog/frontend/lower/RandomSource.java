package org.purelog.frontend.lower;

import java.util.List;
import java.util.Random;

/**
 * Writes random programs from templates, in which {@code S} is a statement, {@code E} an
 * expression, {@code P} a pattern and {@code N} a name. Many break an early-error rule.
 */
final class RandomSource {
  private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f", "arguments");

  private static final List<String> STATEMENTS =
      lines(
          """
          E;
          log(E, E);
          S S
          { S S }
          var P = E;
          { let P = E; S }
          { S const N = E; S }
          { using N = E; S }
          { S function N(P) { S } S }
          if (E) { S } else { S }
          for (let N = E, i = 0; i++ < 2; E) { S if (E) continue; S }
          for (const P of [E, E]) { S if (E) break; }
          for (N in E) { S }
          do { S if (E) break; S } while (0);
          switch (E) { case E: S let N = E; default: S break; case E: S }
          try { S } catch (N) { S }
          try { S } finally { S }
          do { try { S if (E) break; } catch { continue; } finally { S } } while (0);
          with (E) { S }
          if (E) return E;
          if (E) throw E;
          """);

  private static final List<String> EXPRESSIONS =
      lines(
          """
          (N = E)
          (N += E)
          (N ??= E)
          N++
          (P = E)
          (E + E)
          (E && E)
          (E ? E : E)
          (E, E)
          (typeof N)
          (delete N)
          (N[E] = E)
          (N.p ||= E)
          N?.p?.(E)
          N(E, ...[E])
          [E, , ...[E]]
          `${E}`
          log`${E}`
          ({ p: E, [E]: E, ...E, get q() { S return super.p; } })
          ((P, N = E) => E)(E)
          (function (N, N) { S return E; })(E, E)
          (function N(...P) { S })(E)
          [...(function* () { S yield E; try { yield* [E]; } finally { S } })()]
          (async (P) => { S await E; for await (N of [E]) { S } })(E)
          (async function* () { S yield* [E]; S })().next()
          new (class extends Object { #x = E; [E] = this.#x++; constructor() { S super(); } })()
          (class { static [E] = E; static { log(E); } })
          eval(E)
          """);

  private static final List<String> PATTERNS =
      List.of("N", "N", "[P = E, , ...N]", "{ p: P, [E]: N = E, ...N }");

  private static final List<String> ATOMS = List.of("N", "N", "N", "1", "'p'", "null", "this");

  private final Random random;
  private final StringBuilder text = new StringBuilder();

  private RandomSource(long seed) {
    this.random = new Random(seed);
  }

  static String program(long seed) {
    RandomSource source = new RandomSource(seed);
    source.expand("(function (a, b) { var c = {}, d = [1], e = 0; S S })(1, [2]);", 4);
    return source.text.toString();
  }

  private static List<String> lines(String block) {
    return block.lines().toList();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void expand(String template, int depth) {
    for (char character : template.toCharArray()) {
      boolean leaf = depth <= 0 || random.nextInt(4) == 0;
      switch (character) {
        case 'S' ->
            expand(leaf ? "try { log(E, N); } catch (x) { log(x); }" : pick(STATEMENTS), depth - 1);
        case 'E' -> expand(pick(leaf ? ATOMS : EXPRESSIONS), depth - 2);
        case 'P' -> expand(leaf ? "N" : pick(PATTERNS), depth - 2);
        case 'N' -> text.append(pick(NAMES));
        default -> text.append(character);
      }
    }
  }
}
