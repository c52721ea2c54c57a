package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Declaration files, the option {@code --types}, and what reports and queries show of types. */
class DeclaredTypesTest extends CommandTest {
  private static final String DECLARATIONS =
      """
      export function shout(text: string): string;
      export namespace tools { const whisper: (text: string) => string; }
      export class Greeter { private name; constructor(name: string); greet(text: string): string; }
      """;

  private static final String COMMONJS =
      """
      exports.shout = function (text) { return text.trim(); };
      exports.tools = { whisper: (text) => text.trim() };
      exports.Greeter = class { greet(text) { return text.trim(); } };
      exports.undeclared = (text) => text.trim();
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'\"main\": \"main.js\"'|lib/main.d.ts",
        "'\"main\": \"main.js\", \"types\": \"types/all.d.ts\"'|lib/types/all.d.ts",
        "'\"exports\": {\"types\": \"./all.d.ts\", \"default\": \"./main.js\"}'|lib/all.d.ts",
        "'\"main\": \"main.js\"'|node_modules/@types/scope__lib/index.d.ts"
      })
  void declarationsDescribeTheExports(String fields, String place) {
    write("lib/package.json", "{\"name\": \"@scope/lib\", " + fields + "}");
    write("node_modules/@types/scope__lib/package.json", "{}");
    write("lib/main.js", COMMONJS);
    write(place, DECLARATIONS);
    Cli.assertContains(
        squeezed(run("analyze lib").output()),
        "shout pure",
        "whisper pure",
        "greet pure",
        "undeclared procedure");
  }

  @Test
  void declarationsFollowRenamedExportsAndTheirFaultsSayNothing() {
    write("a.mjs", "const inner = (text) => text.trim();\nexport { inner as shout };");
    write("a.d.mts", "export * from './b.js';");
    write("b.d.ts", DECLARATIONS);
    Cli.assertContains(squeezed(run("analyze a.mjs").output()), "inner pure");
    write("b.d.ts", "export function shout(text: string");
    Cli.assertContains(squeezed(run("analyze a.mjs").output()), "inner procedure");
  }

  @Test
  void verdictSaysThatItRestsOnTypesAndTheOptionGivesTheOther() {
    write(
        "a.ts",
        "export const shout = (text: string) => text.trim();\n"
            + "export const log = (text: string) => console.log(text);\n"
            + "export const same = (text: string) => text;");
    List<String> trusting =
        run("analyze --format json a.ts")
            .output()
            .lines()
            .filter(line -> line.contains("\"class\""))
            .toList();
    Cli.assertContains(trusting.get(0), "\"class\": \"pure\"", "\"assumes\": [\"types\"]");
    Cli.assertContains(trusting.get(1), "\"class\": \"procedure\"", "\"assumes\": []");
    Cli.assertContains(trusting.get(2), "\"class\": \"pure\"", "\"assumes\": []");
    String ignoring = run("analyze --format json --types ignore a.ts").output();
    Cli.assertContains(ignoring, "\"name\": \"shout\", \"class\": \"procedure\"");
    assertFalse(ignoring.contains("[\"types\"]"), ignoring);
  }

  @Test
  void queriesReadTheTypes() {
    write("a.ts", "export function f(n: number, user: { name: string }) {}");
    String query =
        "declared_parameter(_, index, t), declared_shape(t, s, kind, _), declared_member(s, key,"
            + " m), declared_primitive(m, name)";
    String answer = run("query a.ts --format csv -e", query).output();
    assertTrue(
        answer.lines().anyMatch(row -> row.matches("2,\\d+,\\d+,record,name,\\d+,string")), answer);
  }
}
