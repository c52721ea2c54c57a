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
    calls.add(5, 0, 4);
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
    Analyses.Checked clean =
        new Analyses.Checked(
            Map.of(), Set.copyOf(FILES), false, new Impact(spans, Set.copyOf(ids), calls));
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
