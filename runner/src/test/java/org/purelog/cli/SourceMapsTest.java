package org.purelog.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The option {@code --source-maps}. */
class SourceMapsTest extends CommandTest {
  private static final String COMPILED =
      """
      var helper = function () {};
      var n = 0; function bump() { n++; }
      bump(); helper();
      """;

  /**
   * On the second line, {@code function} comes from 3:1, {@code n++} from 4:3 and the brace from
   * 5:1.
   */
  private static final String MAPPINGS = ";AAAA,WAEA,kBACE,KACF";

  private static final String MAP =
      "{\"version\": 3, \"sourceRoot\": \"../src\", \"sources\": [\"zähler.ts\"],\n\"mappings\": \""
          + MAPPINGS
          + "\"}";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void positionsAreThoseOfTheSource(String encoding) throws IOException {
    write("out/a.js", COMPILED + "//# sourceMappingURL=the%20map.json\r\n");
    Files.writeString(
        directory.resolve("out/the map.json"),
        MAP.replace("\n", "\r\n"),
        Charset.forName(encoding));
    assertMapped();
    Cli.assertContains(run("analyze out/a.js").output(), "out/a.js:2:12");
  }

  @Test
  void mapMayBeInline() {
    String data = Base64.getEncoder().encodeToString(MAP.getBytes(StandardCharsets.UTF_8));
    write(
        "out/a.js",
        COMPILED + "//# sourceMappingURL=data:application/json;charset=utf-8;base64," + data);
    assertMapped();
  }

  @Test
  void mapMayHaveSectionsAndLieBesideTheFile() {
    write("out/a.js", COMPILED);
    String section =
        "{\"offset\": {\"line\": 1, \"column\": 0}, \"map\": " + MAP.replace("\";A", "\"A") + "}";
    write("out/a.js.map", "{\"version\": 3, \"sections\": [" + section + "]}");
    assertMapped();
  }

  @Test
  void storedFactsFollowTheMapThoughTheSourceIsAbsent() {
    write("out/a.js", COMPILED);
    write("out/a.js.map", MAP);
    run("facts --source-maps out/a.js -o stored").output();
    Cli.assertContains(run("analyze stored").output(), "src/zähler.ts:3:1");
    write("out/a.js.map", MAP + " ");
    run("analyze stored").assertFails(2, "stale", "out/a.js.map");
  }

  @Test
  void missingMapGetsHint() {
    write("a.js", COMPILED + "//# sourceMappingURL=gone.map");
    Cli result = run("analyze --source-maps a.js");
    Cli.assertContains(result.output() + result.err(), "a.js:2:12", "gone.map");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "{'version': 2}|1:13|version 3",
        "{'version': 3,|1:15|not valid JSON",
        "[]|1:1|an object",
        "{'version': 3}|1:1|mappings",
        "{'sources': ['a'], 'mappings': 'AAAA,A!'}|1:39|broken",
        "{'sources': ['a'], 'mappings': 'AAAA,AA'}|1:38|four or five",
        "{'sources': ['a'], 'mappings': 'ACAA'}|1:33|not listed"
      })
  void badMapGetsItsPosition(String map, String position, String words) {
    write("app.js.map", map.replace('\'', '"'));
    run("analyze --source-maps app.js")
        .assertFails(2, "app.js.map:" + position + ": bad source map", words);
  }

  private void assertMapped() {
    Cli.assertContains(
        squeezed(run("analyze --source-maps out/a.js").output()),
        "out/a.js:1:14 helper pure",
        "src/zähler.ts:3:1 bump procedure writes variable n at line 4");
    Cli.assertContains(
        run("analyze --source-maps --format json out/a.js").output(),
        "\"endLine\": 5, \"endColumn\": 2");
  }
}
