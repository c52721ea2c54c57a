package org.purelog.frontend.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.purelog.frontend.parse.Parsing.all;
import static org.purelog.frontend.parse.Parsing.first;
import static org.purelog.frontend.parse.Parsing.parse;
import static org.purelog.frontend.parse.Parsing.texts;

import com.google.javascript.jscomp.parsing.parser.trees.ArgumentListTree;
import com.google.javascript.jscomp.parsing.parser.trees.ArrayPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.AwaitExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.BinaryOperatorTree;
import com.google.javascript.jscomp.parsing.parser.trees.CallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExportSpecifierTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExpressionStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportSpecifierTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParenExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralPortionTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationListTree;
import com.google.javascript.jscomp.parsing.parser.trees.YieldExpressionTree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.purelog.source.Position;

/** The valid syntax that Closure rejects or misreads. */
class BridgeTest {
  /** Makes a whole file take the bridge. */
  private static final String TRIGGER = "\n;let 𠮷;";

  @ParameterizedTest
  @ValueSource(
      strings = {"𠮷a", "a·b", "℘", "let", "yield", "await", "static", "package", "public"})
  void identifiersKeepTheirNamesAndPlaces(String name) {
    ParsedFile file = parse("var " + name + " = 1;\nf(" + name + ", after);");
    List<IdentifierExpressionTree> names = all(file.tree(), IdentifierExpressionTree.class);
    assertEquals(
        List.of(name, "f", name, "after"),
        names.stream().map(each -> Literals.name(each.identifierToken)).toList());
    assertEquals(new Position("a.js", 2, name.length() + 5), file.start(names.getLast()));
  }

  @Test
  void letAloneInBodyIsIdentifier() {
    assertEquals(
        List.of("let", "b = 1"), texts(parse("if (a) let\nb = 1"), ExpressionStatementTree.class));
  }

  @Test
  void anAstralEscapeIsNotCutShort() {
    IdentifierExpressionTree name = first(parse("\\u{10400};"), IdentifierExpressionTree.class);
    assertEquals("𐐀", Literals.name(name.identifierToken));
  }

  @Test
  void awaitAndYieldAreOperatorsOnlyWhereTheStandardSays() {
    ParsedFile file =
        parse(
            """
            await (0); yield (0);
            async function f() { await (1); function g() { await (0); } }
            var o = { async m() { await (2); }, *n() { yield (3); }, async *[k]() { yield await (4); } };
            h(async x => await (5), await (0));
            """);
    assertFalse(file.module());
    assertEquals(
        List.of("await (1)", "await (2)", "await (4)", "await (5)"),
        texts(file, AwaitExpressionTree.class));
    assertEquals(List.of("yield (3)", "yield await (4)"), texts(file, YieldExpressionTree.class));
  }

  @Test
  void namespaceReexportIsStarWithOneName() {
    ExportDeclarationTree export =
        first(parse("export*as default from'a'"), ExportDeclarationTree.class);
    assertTrue(export.isExportAll);
    assertEquals(
        "default",
        Literals.name(export.exportSpecifierList.get(0).asExportSpecifier().destinationName));
  }

  @Test
  void stringNamesAndAttributes() {
    ParsedFile file = parse("import{'a\\tb'as c}from'x'with{type:'json'};export{c as''};f()");
    ImportSpecifierTree imported =
        first(file, ImportDeclarationTree.class).importSpecifierList.get(0).asImportSpecifier();
    ExportSpecifierTree exported =
        first(file, ExportDeclarationTree.class).exportSpecifierList.get(0).asExportSpecifier();
    assertEquals("a\tb", Literals.name(imported.importedName));
    assertEquals("", Literals.name(exported.destinationName));
    assertEquals(List.of("f()"), texts(file, CallExpressionTree.class));
  }

  @Test
  void importTakesOptions() {
    ParsedFile file = parse("import('a', {with: {}}); import('b',);");
    assertEquals(List.of("'a', {with: {}}"), texts(file, ArgumentListTree.class));
    assertEquals(List.of("a", "b"), file.outline().importedLater());
  }

  @ParameterizedTest
  @ValueSource(strings = {"default function(){}", "default class{}", "async function f(){}"})
  void anExportedDeclarationEndsAtItsBrace(String declaration) {
    ParsedFile file = parse("export " + declaration + "(g)()");
    assertEquals(
        declaration.replace("default ", ""),
        file.text(first(file, ExportDeclarationTree.class).declaration));
    assertEquals(List.of("(g)()"), texts(file, CallExpressionTree.class));
  }

  @Test
  void usingIsConstThatDisposes() {
    ParsedFile file = parse("{ using a = b; await using c = d; const e = f; for (using of g); }");
    assertEquals(
        List.of(
            ParsedFile.Disposal.USING, ParsedFile.Disposal.AWAIT_USING, ParsedFile.Disposal.NONE),
        all(file.tree(), VariableDeclarationListTree.class).stream().map(file::disposal).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{}.a, ...[][0]] = b",
        "({a: {}.b} = c)",
        "new new A().b()",
        "for (a ? b in c : d;;);",
        "for (var a = 1 in b);"
      })
  void insertedBracketsLeaveNoTrace(String text) {
    ParsedFile file = parse(text);
    assertEquals(text.startsWith("(") ? 1 : 0, texts(file, ParenExpressionTree.class).size());
    assertEquals(text.startsWith("[") ? 1 : 0, texts(file, ArrayPatternTree.class).size());
    assertEquals(text, file.text(file.tree()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--> old\nf()",
        "/*\n*/--> old\nf()",
        "\u2003f()\u202F",
        "/[[a]--b]/v;f()",
        "return f()"
      })
  void oddSpaceAndLiteralsParse(String text) {
    assertEquals(List.of("f()"), texts(parse(text), CallExpressionTree.class));
  }

  @Test
  void modulesHaveNoHtmlComments() {
    assertEquals(List.of("a<!--b"), texts(parse("export {}; a<!--b"), BinaryOperatorTree.class));
  }

  @Test
  void asyncInTemplateKeepsTheTextAfterIt() {
    assertEquals(
        List.of("", " and 'more"),
        all(parse("`${async} and 'more`").tree(), TemplateLiteralPortionTree.class).stream()
            .map(Literals::raw)
            .toList());
  }

  @Test
  void bridgingChangesNothingElse() {
    String text =
        """
        import d, * as n from 'a'; import {a as b} from 'b'; export {b as c}; export * from 'c';
        /** doc */ export default class A extends B { static #p = 1; [k] = 2; static { this.q }
          get a() { return super.a } set a(v) {} get [b]() {} set [b](v) {} async *[m](...r) {} }
        l: for (let i = 0; i < 1; i++) { if (a) continue l; else break; } do ; while (0)
        for (const k in o) debugger; for (x of y) throw -x; for await (x of y) while (x) x--;
        switch (a) { case 1: /let['`]/.test(a) / 2; default: } // static
        try { var {p = 1, [q]: [, r, ...s], ...t} = u } catch { } finally { }
        function* g(a = new.target) { yield* a?.b?.[c]?.(d), t`let ${{a, ...b}} yield`, new C(...e) }
        x = a ? [await b, , import.meta] : async (c) => import(c[0]);
        """;
    ParsedFile direct = parse(text);
    ParsedFile bridged = parse(text + TRIGGER);
    List<String> expected = outline(direct);
    assertEquals(expected, outline(bridged).subList(0, expected.size()));
    assertEquals(
        List.of("/** doc */", "// static"),
        bridged.comments().stream().map(each -> each.value).toList());
  }

  private static List<String> outline(ParsedFile file) {
    return all(file.tree(), ParseTree.class).stream()
        .skip(1)
        .map(tree -> tree.type + " " + file.start(tree) + " " + file.end(tree))
        .toList();
  }
}
