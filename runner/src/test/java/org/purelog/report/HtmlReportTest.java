package org.purelog.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.purelog.cli.Cli.assertContains;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.purelog.cli.Cli;

class HtmlReportTest {
  private static final int FILLERS = 5000;

  private static final String PROGRAM =
      """
      var count = 0;
      function bump() {
        count++;
      }
      var named = { '<img src=x onerror="window.ran = 1">'() {} };
      // </script><script>window.ran = 1</script><!--
      bump();
      """;

  /** A page that shows the report in a frame and takes some steps there, as a person would. */
  private static final String FRAME =
      """
      <!doctype html><pre id="log"></pre>
      <iframe src="report.html" width="1200" height="700"></iframe>
      <script>
      addEventListener('load', () => {
        const page = frames[0].document;
        const one = selector => page.querySelector(selector);
        const note = (name, value) => log.append(`${name}: ${value}\\n`);
        %s
      });
      </script>
      """;

  /** Uses the list, and notes what the page shows after each step. */
  private static final String DRIVER =
      """
      const filter = text => {
        one('#filter').value = text;
        one('#filter').dispatchEvent(new Event('input'));
      };
      note('shown', one('#shown').textContent);
      note('few elements', page.querySelectorAll('*').length < 2000);
      one('#source .badge').click();
      note('detail', one('#detail').textContent);
      note('witness', one('.line.witness').textContent);
      one('[data-sort=name]').click();
      note('first by name', one('#list .row span').textContent);
      one('#summary .procedure').click();
      note('procedures', one('#shown').textContent);
      one('#summary .procedure').click();
      filter('filler4999');
      one('#list .row').click();
      note('far down', one('.line.chosen').textContent);
      note('foreign elements', page.images.length + page.scripts.length - 2);
      note('ran', frames[0].ran);
      """;

  /** Goes from the overview of a project into a folder, a cause and a file. */
  private static final String OVERVIEW_DRIVER =
      """
      const texts = selector => [...page.querySelectorAll(selector)].map(it => it.textContent);
      note('opens on overview', !one('#overview').hidden && one('#reading').hidden);
      note('folders', texts('#folders td'));
      note('last card', texts('#summary button').pop());
      note('conditions', texts('#list .condition'));
      one('#causes button').click();
      note('of the cause', texts('#list .row > :first-child'));
      one('#causes button').click();
      one('#folders button').click();
      note('in folder', texts('#list .row > :first-child'));
      one('#folders button').click();
      note('source', one('#overview').hidden && one('#detail h2').textContent);
      """;

  @TempDir Path directory;

  @Test
  void thePageHoldsAllThatItNeedsAndNoMarkupOfTheProgram() {
    String page = page(PROGRAM);
    assertContains(page, "default-src 'none'", "\\u003c/script>");
    assertFalse(page.contains("<img") || page.contains("<!--") || page.contains("<link"));
    assertEquals(3, page.split("</script>").length);
  }

  @Test
  void itSortsFiltersAndExplainsInABrowser() throws IOException, InterruptedException {
    Optional<Path> chromium = chromium();
    assumeTrue(chromium.isPresent(), "Chromium is not installed");
    StringBuilder program = new StringBuilder(PROGRAM);
    for (int filler = 0; filler < FILLERS; filler++) {
      program.append("const filler").append(filler).append(" = () => 0;\n");
    }
    Cli.write(directory, "report.html", page(program.toString()));
    Cli.write(directory, "driver.html", FRAME.formatted(DRIVER));
    assertContains(
        render(chromium.get()),
        "shown: 5002 of 5002",
        "few elements: true",
        "detail: bumpprocedurewrites variable count at a.js:3count++;",
        "witness: 3  count++;",
        "first by name: &lt;img src=x",
        "procedures: 1 of 5002",
        "far down: 5007const filler4999 = unreached() =&gt; 0;",
        "foreign elements: 0",
        "ran: undefined");
  }

  @Test
  void aProjectOpensOnItsFolders() throws IOException, InterruptedException {
    Optional<Path> chromium = chromium();
    assumeTrue(chromium.isPresent(), "Chromium is not installed");
    Cli.write(directory, "src/a/one.mjs", "export default () => 1;");
    Cli.write(directory, "src/b/two.mjs", "export const p = f => f(), q = g => g();");
    Cli.write(
        directory,
        "report.html",
        Cli.run(directory, "analyze", "src", "--format=html", "--engine=embedded").output());
    Cli.write(directory, "driver.html", FRAME.formatted(OVERVIEW_DRIVER));
    assertContains(
        render(chromium.get()),
        "opens on overview: true",
        "folders: a/,,1,,,,,b/,,,,2,,2\n",
        "last card: no effects if callbacks are pure2",
        "conditions: pure if…,pure if…\n",
        "of the cause: p,q\n",
        "in folder: default (one.mjs)\n",
        "source: default (one.mjs)pure");
  }

  private String page(String program) {
    Cli.write(directory, "a.js", program);
    return Cli.run(directory, "analyze", "a.js", "--format=html", "--engine=embedded").output();
  }

  private String render(Path chromium) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + directory.resolve("profile"),
                "--dump-dom",
                directory.resolve("driver.html").toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Path output = directory.resolve("dom.html");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertTrue(browser.waitFor(3, TimeUnit.MINUTES), "Chromium did not end");
    } finally {
      browser.destroyForcibly();
    }
    return Files.readString(output, UTF_8);
  }

  private static Optional<Path> chromium() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, "chromium"))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
