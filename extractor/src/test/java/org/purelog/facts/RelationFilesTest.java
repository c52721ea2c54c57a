package org.purelog.facts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.purelog.source.InputException;

class RelationFilesTest {
  private static final List<Column> COLUMNS =
      List.of(
          new Column("n", Column.Type.NUMBER),
          new Column("text", Column.Type.SYMBOL),
          new Column("u", Column.Type.UNSIGNED),
          new Column("f", Column.Type.FLOAT));
  private static final String ROWS = "-1\t\"a\\tb\\\\\t4294967295\t0.5\n2\t\t0\t-Infinity\n";

  @TempDir Path directory;

  private Path file() {
    return directory.resolve("r" + RelationFiles.SUFFIX);
  }

  private Relation read(byte[] bytes) throws IOException {
    return RelationFiles.read(Files.write(file(), bytes), "r", COLUMNS, new Facts());
  }

  private Relation read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private static List<String> cells(Relation relation) {
    List<String> cells = new ArrayList<>();
    for (int row = 0; row < relation.size(); row++) {
      for (int column = 0; column < relation.columns().size(); column++) {
        cells.add(relation.text(row, column));
      }
    }
    return cells;
  }

  private Relation writtenAndRead(Relation relation) throws IOException {
    RelationFiles.write(relation, file());
    return RelationFiles.read(file(), "r", relation.columns(), new Facts());
  }

  @Test
  void rowsAreLinesWithTabsAndNoQuotes() throws IOException {
    Relation relation = read(ROWS.replace("\n", "\r\n"));
    assertEquals(
        List.of("-1", "\"a\tb\\", "4294967295", "0.5", "2", "", "0", "-Infinity"), cells(relation));
    RelationFiles.write(relation, file());
    assertEquals(ROWS, Files.readString(file()));
  }

  @Test
  void anyTextSurvives() throws IOException {
    List<String> texts = List.of("\uFEFF", "", "#", " ", "\r\n", "\\n", "\0", "\uDC00", "😀", "");
    Facts facts = new Facts();
    Relation relation = facts.create("r", "text:symbol");
    texts.forEach(text -> relation.add(facts.symbol(text)));
    assertEquals(texts, cells(writtenAndRead(relation)));
  }

  @Test
  void relationWithoutColumnsIsTrueOrFalse() throws IOException {
    Relation relation = new Facts().create("r", List.of());
    assertEquals(0, writtenAndRead(relation).size());
    relation.add();
    assertEquals(1, writtenAndRead(relation).size());
  }

  private void assertDamaged(String ending, byte[] bytes) {
    String message = assertThrows(InputException.class, () -> read(bytes)).getMessage();
    assertEquals(file() + ending, message);
  }

  @Test
  void damageIsNamedWithItsLine() {
    assertDamaged(
        ":3: the file is damaged: expected 4 columns, found 2",
        (ROWS + "3\tcut").getBytes(StandardCharsets.UTF_8));
    assertDamaged(
        ":1: the file is damaged: column n has type number, but holds \"?[2J\"",
        "\033[2J\ta\t1\t1\n".getBytes(StandardCharsets.UTF_8));
    assertDamaged(": the file is damaged: it is not UTF-8", new byte[] {'1', (byte) 0xFF});
    Path missing = directory.resolve("missing");
    assertEquals(
        missing + ": no such file or directory",
        assertThrows(
                InputException.class, () -> RelationFiles.read(missing, "r", COLUMNS, new Facts()))
            .getMessage());
  }

  @Test
  void fuzzedFileIsReadOrReported() throws IOException {
    byte[] likely = "\t\n\r\\\"-9u.e".getBytes(StandardCharsets.UTF_8);
    int accepted = 0;
    for (int seed = 0; seed < 1000 * Integer.getInteger("purelog.fuzz", 1); seed++) {
      Random random = new Random(seed);
      byte[] bytes = ROWS.repeat(2).getBytes(StandardCharsets.UTF_8);
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
      try {
        Relation relation = read(Arrays.copyOf(bytes, bytes.length - random.nextInt(3) * 7));
        assertEquals(cells(relation), cells(writtenAndRead(relation)), "seed " + seed);
        accepted++;
      } catch (InputException damaged) {
        assertTrue(damaged.getMessage().contains("the file is damaged"), damaged.getMessage());
      }
    }
    assertTrue(accepted > 20, "too few files were read: " + accepted);
  }
}
