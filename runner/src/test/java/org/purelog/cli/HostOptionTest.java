package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HostOptionTest extends CommandTest {
  @BeforeEach
  void writeProgram() {
    write(
        "both.js",
        """
        function withPage() {}
        function withoutPage() {}
        function withProcess() {}
        function withoutProcess() {}
        typeof document === "undefined" ? withoutPage() : withPage();
        typeof process === "undefined" ? withoutProcess() : withProcess();
        """);
  }

  @Test
  void anyHostMayLackEitherGlobal() {
    assertEquals(List.of(), unreached("analyze both.js"));
  }

  @Test
  void nodeHasProcessAndNoPage() {
    assertEquals(List.of("withPage", "withoutProcess"), unreached("analyze both.js --host node"));
  }

  @Test
  void browserHasPageAndMayBeGivenProcess() {
    write("purelog.json", "{\"host\": \"browser\"}");
    assertEquals(List.of("withoutPage"), unreached("analyze both.js"));
  }

  @Test
  void storedFactsRefuseAnotherHost() {
    run("facts both.js -o stored").output();
    run("analyze stored --host node").assertFails(2, "host = any, not node");
  }

  private List<String> unreached(String line) {
    List<String> rows = run(line, "--format=csv").output().lines().toList();
    return Stream.of("withPage", "withoutPage", "withProcess", "withoutProcess")
        .filter(
            name -> rows.stream().anyMatch(row -> row.contains(name) && row.contains("unreached")))
        .toList();
  }
}
