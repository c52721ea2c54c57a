package org.purelog.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Analyzer;
import org.purelog.analysis.Settings;
import org.purelog.engine.NeedsSouffle;
import org.purelog.facts.Column;
import org.purelog.facts.Relation;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;
import org.purelog.source.Monitor;

/**
 * Both engines derive the same output relations. Soufflé is slow to start, so a whole directory of
 * marked programs is one program here.
 */
class EnginesAgreeTest {
  @ParameterizedTest
  @CsvSource({
    "cases/language, CLOSED, address variable object escape locality",
    "cases/language, CLOSED, address variable object escape",
    "cases/open, OPEN, address variable object escape locality",
    "cases/unknown, CLOSED, address variable object escape locality"
  })
  @NeedsSouffle
  void outputRelationsAreIdentical(String directory, World world, String masks) {
    Analysis analysis =
        analyzer("embedded", world, masks).open(List.of(Path.of(directory)), Monitor.NONE);
    Set<String> embedded = rows(analysis);
    assertFalse(embedded.isEmpty());
    assertEquals(embedded, rows(analysis.under(analyzer("souffle", world, masks))));
  }

  private static Analyzer analyzer(String engine, World world, String masks) {
    return new Analyzer(
        new Settings(
            Examiner.RESOURCES,
            world,
            MachineOptions.DEFAULT,
            List.of(),
            engine,
            null,
            List.of(masks.split(" ")),
            false));
  }

  private static Set<String> rows(Analysis analysis) {
    Set<String> rows = new TreeSet<>();
    for (Relation relation : analysis.evaluate(Set.of()).relations()) {
      for (int row = 0; row < relation.size(); row++) {
        List<Object> cells = new ArrayList<>();
        for (Column column : relation.columns()) {
          int at = cells.size();
          cells.add(
              column.type() == Column.Type.SYMBOL ? relation.text(row, at) : relation.get(row, at));
        }
        rows.add(relation.name() + cells);
      }
    }
    return rows;
  }
}
