package org.purelog.frontend.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.purelog.frontend.parse.Parsing.first;
import static org.purelog.frontend.parse.Parsing.parse;

import com.google.javascript.jscomp.parsing.parser.trees.CallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.purelog.source.InputException;
import org.purelog.source.LimitException;
import org.purelog.source.Position;

class JavaScriptParserTest {
  @Test
  void methodsStartAtTheirFirstModifier() {
    List<String> members =
        List.of(
            "static // a\n async /* b */ * m() {}",
            "async [ /* [ */ (k)]() {}",
            "static async 'quoted'() {}",
            "static get g() {}",
            "*plain() {}");
    ParsedFile file = parse("class A { " + String.join(" ", members) + " }");
    assertEquals(
        members,
        first(file, ClassDeclarationTree.class).elements.stream().map(file::text).toList());
  }

  @Test
  void columnsAreExactInMinifiedCode() {
    ParsedFile file = parse("a=1;".repeat(5000) + "function f(){}");
    assertEquals(20_001, file.start(first(file, FunctionDeclarationTree.class)).column());
  }

  @Test
  void shebangAndCarriageReturnsMoveNothing() {
    ParsedFile file = parse("#!/usr/bin/env node\r\n\r\n  f();\r\n");
    assertEquals(new Position("a.js", 3, 3), file.start(first(file, CallExpressionTree.class)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|false",
        "await (a)|false",
        "await a|true",
        "import.meta|true",
        "import(a)|false",
        "export {}|true",
        "export * as a from \"a\"|true",
        "for await (a of b);|true"
      })
  void tellsScriptsFromModules(String text, boolean module) {
    assertEquals(module, parse(text).module());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "var a = ;|a.js:1:9: syntax error: unexpected ';'",
        "var a =|a.js:1:8: syntax error: unexpected end of file",
        "a b|a.js:1:3: syntax error: ';' expected, but found 'b'",
        "f('a)|a.js:1:3: syntax error: Unterminated string literal",
        "var 𠮷 = let; f(]|a.js:1:17: syntax error: ')' expected, but found ']'",
        "function f() { await g() }|a.js:1:16: syntax error: await needs an async function or the"
            + " top level of an ES module"
      })
  void syntaxErrorsSayWhereAndWhat(String text, String message) {
    assertEquals(message, refusal("a.js", text));
  }

  @Test
  void importNeedsModule() {
    assertEquals(
        "a.cjs:1:4: syntax error: import and export need an ES module",
        assertThrows(InputException.class, () -> parse("a.cjs", "a; import 'b'", ParseGoal.SCRIPT))
            .getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.js|function f(a: number) {}|TypeScript",
        "a.js|interface A { b: C }|TypeScript",
        "a.js|let a = b as C;|TypeScript"
      })
  void typeScriptNeedsItsExtension(String name, String text, String language) {
    String message = refusal(name, text);
    assertTrue(message.contains(language) && message.contains("must end in .ts"), message);
  }

  @Test
  void longChainsAndNestingWithinTheLimitsParse() throws Exception {
    assertEquals(1, statements("a" + "+a".repeat(50_000)));
    assertEquals(1, statements("if(a);else ".repeat(10_000) + ";"));
    assertEquals(1, statements("[".repeat(5000) + "]".repeat(5000)));
    assertEquals(1, statements("'" + "(".repeat(6000) + "'"));
  }

  @Test
  void nestingPastTheLimitsIsRefused() {
    for (String text : List.of("(".repeat(1_000_000), "a" + "+a".repeat(100_001))) {
      Throwable cause = assertThrows(ExecutionException.class, () -> statements(text)).getCause();
      assertTrue(assertInstanceOf(LimitException.class, cause).getMessage().startsWith("a.js:1:"));
    }
  }

  @Test
  void damagedTextGivesTreeOrPosition() {
    List<String> pieces =
        List.of(
            ("import export * as from 'a' default async function class extends { } ( ) [ ] ` ${ , ;"
                    + " : ? . ... => = / let using await yield static new for in of var with a 𠮷"
                    + " \\u{61} \\ # 1 \n"
                    + " <!-- --> /* \" get")
                .split(" "));
    Random random = new Random(1);
    for (int run = 0; run < 20_000; run++) {
      StringBuilder text = new StringBuilder();
      for (int count = random.nextInt(10); count >= 0; count--) {
        text.append(pieces.get(random.nextInt(pieces.size())))
            .append(random.nextInt(4) > 0 ? " " : "");
      }
      try {
        assertTrue(parse(text.toString()).tree().location.end.offset <= text.length());
      } catch (InputException refused) {
        assertTrue(refused.getMessage().startsWith("a.js:"), refused::getMessage);
      } catch (RuntimeException crash) {
        throw new AssertionError(text.toString(), crash);
      }
    }
  }

  private static String refusal(String name, String text) {
    return assertThrows(InputException.class, () -> parse(name, text, ParseGoal.EITHER))
        .getMessage();
  }

  private static int statements(String text) throws InterruptedException, ExecutionException {
    FutureTask<Integer> task = new FutureTask<>(() -> parse(text).tree().sourceElements.size());
    new Thread(null, task, "deep", 512L << 20).start();
    return task.get();
  }
}
