package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.purelog.cli.Cli.assertContains;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The language server as a process of its own, with a real editor as its client. */
class NeovimTest {
  @Test
  void aUserAddsATagAndBreaksIt(@TempDir Path directory) throws Exception {
    Cli.write(directory, "main.mjs", "export function twice(n) {\n  '😀é';\n  return n * 2;\n}\n");
    try (InputStream script = NeovimTest.class.getResourceAsStream("neovim.lua")) {
      Files.copy(script, directory.resolve("session.lua"));
    }
    ProcessBuilder editor =
        new ProcessBuilder("nvim", "--clean", "--headless", "-n", "-c", "luafile session.lua")
            .directory(directory.toFile())
            .redirectErrorStream(true);
    List<String> server =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Dpurelog.rules=" + Path.of("../rules").toAbsolutePath(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "lsp");
    editor.environment().put("SERVER", String.join("\n", server));
    // Neovim keeps a log of its language servers in one of these.
    editor.environment().put("XDG_CACHE_HOME", directory.toString());
    editor.environment().put("XDG_STATE_HOME", directory.toString());
    Process process = start(editor);
    String seen = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), seen);
    assertContains(
        seen,
        "first line /** @pure */\n",
        "diagnostic 2 [console.log] twice is @pure, but ",
        "hover twice: **procedure**",
        "hint procedure: ",
        "diagnostic 3 [console.log] twice is @pure, but ",
        "diagnostic 0 [=] the last answers stand until this parses: ",
        "exit 0\n");
  }

  private static Process start(ProcessBuilder editor) {
    try {
      return editor.start();
    } catch (IOException missing) {
      return abort("Neovim is not installed");
    }
  }
}
