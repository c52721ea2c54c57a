package org.purelog.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;

class FindingsTest {
  private static final Text FUNCTION = new Text("() => 1");

  /** Each file holds one function with a promise, whose id is the file's index. */
  private static final List<Path> FILES =
      Stream.of("earlier", "its caller", "latest", "near", "far", "open", "unrelated")
          .map(Path::of)
          .toList();

  @Test
  void theCallersOfTheLatestEditComeBeforeThoseOfAnEarlierOne() {
    Relation calls = new Facts().create("call_graph", "caller", "site", "callee");
    calls.add(1, 0, 0);
    calls.add(3, 0, 2);
    calls.add(4, 0, 3);
    List<Integer> ids = IntStream.range(0, FILES.size()).boxed().toList();
    List<Span> spans =
        ids.stream()
            .map(
                id ->
                    new Span(
                        id,
                        new FileOffset(FILES.get(id), FUNCTION, 0),
                        FUNCTION.content().length()))
            .toList();
    Impact impact = new Impact(spans, Set.copyOf(ids));
    impact.addCallGraph(calls);
    // Only the summaries know that function 5 calls function 4.
    Relation statements = new Facts().create("stmt_call", "call", "in", "site", "callee", "made");
    statements.add(0, 15, 0, 14, 0);
    Relation codes = new Facts().create("subroutine_code", "subroutine", "code");
    codes.add(14, 4);
    codes.add(15, 5);
    impact.addStatements(statements, codes);
    Analyses.Checked clean = new Analyses.Checked(Map.of(), Set.copyOf(FILES), false, impact);
    Findings findings = new Findings();
    findings.takeWhole(clean);
    findings.noteEdit(FILES.get(0), true);
    findings.takePart(Set.of(FILES.get(0)), clean);
    findings.noteEdit(FILES.get(2), true);
    Snapshot now =
        new Snapshot(
            Map.of(FILES.get(0), "() => 2", FILES.get(2), "() => 3"), new Snapshot.Trees());
    assertEquals(
        "[[latest], [open], [near, far, its caller], []]",
        findings.parts(now, FILES.get(5)::equals).toString());
  }
}
