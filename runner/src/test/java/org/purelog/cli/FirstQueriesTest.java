package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The one-line questions of the manual, and the hints for the slips that one makes in them. */
class FirstQueriesTest extends CommandTest {
  @BeforeEach
  void writeProgram() {
    write(
        "a.mjs",
        """
        const cache = new Map();
        const state = { items: [] };
        let count = 0;
        function put(map, key) { map.set(key, 1); }
        function mark(first, ...rest) { rest[1].seen = count++; }
        function copy(row) { return { ...row }; }
        function fill(rows) {
          for (let index = 0; index < rows.length; index++) {
            state.items.push(copy(rows[index]));
            while (cache.size < 2) put(cache, cache.size);
          }
          mark(1, {}, {});
        }
        fill([{ id: 1 }]);
        """);
  }

  @OnBothEngines
  void answersWhoChangesWhat(String engine) {
    run("facts a.mjs -o facts", engine).output();
    assertEquals(
        List.of("cache,contents", "count,variable", "state,nested contents"),
        rows("module_variable(name, _file), changes_variable(_, _, name, _file, how, _)"));
    assertEquals(
        List.of("mark,2,...rest", "put,1,map"),
        rows("function(_f, called, _, _, _), changed_parameter(_f, index, name)"));
    assertEquals(
        List.of("10,put", "8,copy", "8,push", "8,put"),
        rows("site(_head, _, _, line, _), in_loop(_site, _head), call_site(_, _site, name)"));
    assertEquals(List.of("fill"), rows("loop(_f, _), code_name(_f, name)"));
  }

  @Test
  void everyQuestionOfTheManualHasAnAnswer() throws IOException {
    run("facts a.mjs -o facts").output();
    String manual = Files.readString(Path.of("../docs/queries.md"));
    List<String> questions =
        Pattern.compile("(?m)\\? \\| `(.*\\(.*)` \\|$")
            .matcher(manual)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertFalse(questions.isEmpty());
    questions.forEach(question -> assertFalse(rows(question).isEmpty(), question));
  }

  @Test
  void stringThatNoRowHoldsGetsHint() {
    Cli.assertContains(errors("purity(f, \"Pure\")"), "-e:1:11: hint", "did you mean \"pure\"?");
    Cli.assertContains(errors("footprint(f, \"write\", _)"), "did you mean \"writes\"?");
    Cli.assertContains(errors("reached(f), !purity(f, \"Pure\")"), "did you mean \"pure\"?");
    assertEquals("", errors("purity(f, \"unreached\")"));
    assertEquals("", errors("function(f, \"put\", _, _, _)"));
  }

  @Test
  void habitsOfOtherLanguagesAreNamed() {
    run("query a.mjs -e", "purity(f, 'pure')").assertFails(2, "double quotes");
    run("query a.mjs -e", "reached(f), not purity(f, \"pure\")").assertFails(2, "write ! before");
    run("query a.mjs -e", "reached(f), not(purity(f, \"pure\"))").assertFails(2, "write ! before");
  }

  private List<String> rows(String query) {
    return run("query facts --format csv -e", query).output().lines().skip(1).sorted().toList();
  }

  private String errors(String query) {
    return run("query a.mjs -e", query).err();
  }
}
