package org.purelog.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.purelog.facts.Column;
import org.purelog.source.InputException;
import org.purelog.source.Position;

class RulesTest {
  private static final RuleFiles RULES =
      Programs.of(
          """
          .include "schema/code.dl"
          .include "types.dl"
          .decl named(fn: Code) // not about the next
          .decl unused(site: Site)
          .input unused .output named
          named(fn) :- function(fn, _).
          """,
          "types.dl",
          ".once\n.type Code <: number .type Site <: number",
          "schema/code.dl",
          """
          .include "types.dl"
          // A heading.

          // Stable. Every
          // function.
          .decl function(fn: Code, name: symbol)
          .input function
          """);

  private static List<String> names(RuleFiles rules) {
    return Rules.declarations(rules).stream().map(Declaration::name).toList();
  }

  private static List<String> head(String conjunction) {
    return Rules.query(RULES, "-e", conjunction).relation().attributes().stream()
        .map(attribute -> attribute.name() + ": " + attribute.typeName())
        .toList();
  }

  @Test
  void declarationsHaveTheirCommentsAndMarks() {
    List<Declaration> declarations = Rules.declarations(RULES);
    List<Declaration.Attribute> attributes =
        List.of(
            new Declaration.Attribute("fn", "Code", Column.Type.NUMBER),
            new Declaration.Attribute("name", "symbol", Column.Type.SYMBOL));
    Position position = new Position("mine/schema/code.dl", 6, 7);
    String comment = "Stable. Every\nfunction.";
    assertEquals(
        new Declaration(
            "function", attributes, true, false, false, comment, "schema/code.dl", position),
        declarations.get(0));
    assertEquals("", declarations.get(2).comment());
    assertEquals(List.of("named"), Rules.printed(RULES, "main.dl"));
    assertEquals(Set.of("named"), Rules.heads(RULES));
  }

  @Test
  void declarationsOfProgramForSouffleAreKnown() {
    String program =
        ".type P = [x: number] .decl a(p: P) eqrel a([1]). .comp C { .decl b() } .decl c()";
    assertEquals(List.of("a", "c"), names(Programs.of(program)));
  }

  @Test
  void includedFileMayBeOnDiskInAnyEncoding(@TempDir Path directory) throws IOException {
    String root = "\uFEFF#!purelog\r\n.once\r\n.include \"more files/b.dl\"\r\n.decl a()";
    Path origin = Files.writeString(directory.resolve("a.dl"), root);
    Path other = Files.createDirectory(directory.resolve("more files")).resolve("b.dl");
    Files.writeString(other, ".include \"../a.dl\"\r\n.decl b()", StandardCharsets.UTF_16);
    RuleFiles.File file = new RuleFiles.File(origin.toString(), root);
    assertEquals(List.of("b", "a"), names(new RuleFiles(List.of("q"), Map.of("q", file))));
  }

  @Test
  void queryHasItsVariablesWithTheirTypes() {
    assertEquals(
        List.of("f: Code", "name: symbol", "size: number"),
        head("function(f, name), function(_other, name), size = count : { unused(site) }"));
    assertEquals(List.of("x: number"), head("function(x, name) ; unused(x)"));
    assertEquals(List.of(), head("named(_)"));
  }

  @Test
  void faultInQueryPointsIntoItsText() {
    Map.of(
            "named(f), funtion(f, _)",
            "-e:1:11: undeclared relation funtion; did you mean function?",
            "named(f) named(g)",
            "-e:1:10: expected ',' or the end of the query, but found 'named'",
            "",
            "-e:1:1: expected a variable or a value, but found the end of the text")
        .forEach(
            (text, message) ->
                assertEquals(
                    message, assertThrows(InputException.class, () -> head(text)).getMessage()));
  }
}
