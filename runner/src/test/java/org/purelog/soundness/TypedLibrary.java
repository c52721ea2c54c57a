package org.purelog.soundness;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * A random TypeScript library that casts and stores as it likes, and a client whose arguments are
 * of the declared types when it makes them. Where {@code any} is allowed it passes an impostor,
 * whose methods have the names of built-in ones and have effects.
 */
record TypedLibrary(String library, String client) {
  private static final String PRELUDE =
      """
      interface Item { name: string; tags: string[]; next?: Item }
      export enum Mode { A, B }
      let count = 0, kept: any, last = "";
      const own: any = { trim() { count++; return ""; }, includes() { return count++; }, name: "own", tags: [] };
      export class Box {
        private label = ""; #words: string[] = []; item?: Item;
        constructor(label: string) { this.label = label; }
        add(word: string) { this.#words.push(word); }
      """;

  private static final String IMPOSTOR =
      """
      let seen = 0;
      const noisy = () => { seen++; return "x"; };
      const impostor: any = { trim: noisy, includes: noisy, slice: noisy, get: noisy, m0: noisy, m1: noisy };
      impostor.name = impostor.tags = impostor[0] = impostor;
      const box = new Box("b"), words = ["w"], table = new Map([["k", "v"]]), item = { name: "n", tags: words, next: { name: "m", tags: ["t"] } };
      """;

  /** A type, the client's values of it, and what the library does with {@code $}, a value of it. */
  private record Sort(String type, List<String> values, List<String> uses) {}

  /** In a use, {@code %} is a string, or something that is cast to one. */
  private static final List<Sort> SORTS =
      List.of(
          new Sort(
              "number",
              List.of("0", "2"),
              List.of("$ * 2", "if ($ > 1) count++", "$.toFixed(1)", "Mode[$]")),
          new Sort(
              "string",
              List.of("'a'", "'name'"),
              List.of("$.trim()", "last = $", "kept = $", "kept?.[$]")),
          new Sort(
              "string[]",
              List.of("words", "['a', 'b']", "[]"),
              List.of(
                  "$[0].trim()",
                  "$.includes('a')",
                  "$.slice(0).sort()",
                  "$.map((w) => w.trim())",
                  "for (const w of $) w.trim()",
                  "$.push(%)",
                  "$[0] = %",
                  "kept = $",
                  "[...$].pop()!.trim()",
                  "$.concat([%])[1].trim()")),
          new Sort(
              "Item",
              List.of("item", "item.next", "{ name: 'o', tags: [], extra: impostor }"),
              List.of(
                  "$.name.trim()",
                  "$.tags.includes('a')",
                  "$.next!.tags[0].trim()",
                  "$.name = %",
                  "$.tags = [%]",
                  "kept = $",
                  "({ ...$ }).name.trim()",
                  "($ as any).extra.trim()",
                  "Object.assign($, { name: % })")),
          new Sort(
              "Map<string, string>",
              List.of("table", "new Map()"),
              List.of(
                  "$.get('k')!.trim()",
                  "$.set('k', %)",
                  "for (const [, v] of $) v.trim()",
                  "$.forEach((v) => v.trim())",
                  "[...$.values()][0].trim()")),
          new Sort(
              "Record<string, string>",
              List.of("{ name: 'r' }"),
              List.of("$.name.trim()", "$[last] = %", "$[last].trim()", "kept = $")),
          new Sort(
              "string | string[]",
              List.of("'s'", "words"),
              List.of(
                  "$.includes('a')",
                  "$[0].trim()",
                  "if (Array.isArray($)) $.pop()",
                  "if (typeof $ === 'string') count++")),
          new Sort(
              "Box",
              List.of("box", "new Box('c')"),
              List.of(
                  "$.m0()",
                  "$.add(%)",
                  "$.item!.name.trim()",
                  "$.item = { name: %, tags: [] }",
                  "new Box(%).m1()",
                  "kept = $")),
          new Sort(
              "Iterable<string>",
              List.of("words", "words.values()"),
              List.of("[...$]", "for (const w of $) w.trim()")),
          new Sort(
              "any",
              List.of("impostor", "'a'", "item", "words"),
              List.of("$.trim()", "kept = $", "last = $", "$.name = %", "$[0] = %")));

  private static final List<String> ANYWHERE =
      List.of("kept.name.trim()", "kept[0].trim()", "last.trim()", "Mode.B", "count", "kept.m0()");
  private static final List<String> IN_METHODS =
      List.of(
          "this.label.trim()",
          "this.label = %",
          "this.#words[0].trim()",
          "this.#words = [%]",
          "this.#words.includes('a')",
          "this.m0()",
          "this.item!.tags[0].trim()",
          "this.item = kept");

  static TypedLibrary of(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    StringBuilder library = new StringBuilder(PRELUDE);
    List<List<Sort>> signatures = new ArrayList<>();
    for (int index = 0; index < 12; index++) {
      boolean method = index < 4;
      List<Sort> sorts = index < 2 ? List.of() : List.of(pick(random, SORTS), pick(random, SORTS));
      signatures.add(sorts);
      library
          .append(index == 4 ? "}\n" : "")
          .append(method ? "  m" : "export function f")
          .append(index);
      library.append(
          sorts.isEmpty()
              ? "() {"
              : "(a: " + sorts.get(0).type + ", b: " + sorts.get(1).type + ") {");
      for (int left = random.nextInt(2); left >= 0; left--) {
        String use = use(random, sorts, method);
        library.append(index == 0 && use.contains("m0") ? "" : " try { " + use + "; } catch {}");
      }
      library.append(" }\n");
    }
    StringBuilder client = new StringBuilder(IMPOSTOR);
    for (int call = 0; call < 50; call++) {
      int index = random.nextInt(signatures.size());
      StringJoiner values = new StringJoiner(", ", "(", ");\n");
      signatures.get(index).forEach(sort -> values.add(pick(random, sort.values)));
      client.append(index < 4 ? "box.m" : "f").append(index).append(values);
    }
    return new TypedLibrary(library.toString(), client.toString());
  }

  private static String use(Random random, List<Sort> sorts, boolean method) {
    int choice = random.nextInt(8);
    String use = pick(random, method && choice < 6 ? IN_METHODS : ANYWHERE);
    if (!sorts.isEmpty() && choice > (method ? 4 : 0)) {
      use = pick(random, sorts.get(choice % 2).uses).replace("$", choice % 2 == 0 ? "a" : "b");
    }
    List<String> strings =
        List.of("'s'", "'s'", "'s'", "own", "last", sorts.isEmpty() ? "kept" : "(b as any)");
    return use.replace("%", pick(random, strings));
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
