package org.purelog.facts;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.purelog.source.InputException;
import org.purelog.source.SourceReader;

/**
 * Relations as files that Soufflé reads: UTF-8, a row on each line, tabs between the columns, no
 * quotes and no header. Symbols are written as {@link SymbolTable} holds them, already escaped.
 */
public final class RelationFiles {
  /** What follows a relation's name in the name of its file. */
  public static final String SUFFIX = ".facts";

  private static final String EMPTY_ROW = "()";
  private static final int CHUNK = 1 << 15;
  private static final int SHOWN_LENGTH = 40;
  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setDelimiter('\t').setRecordSeparator('\n').get();
  private static final CSVFormat PLAIN = QUOTED.builder().setQuote(null).get();

  private RelationFiles() {}

  /** Writes the rows in their order, in place of any file that is there. */
  public static void write(Relation relation, Path file) throws IOException {
    int arity = relation.columns().size();
    StringBuilder chunk = new StringBuilder();
    try (Writer writer = Files.newBufferedWriter(file, StandardCharsets.UTF_8)) {
      for (int row = 0; row < relation.size(); row++) {
        for (int column = 0; column < arity; column++) {
          PLAIN.print(field(relation, row, column), chunk, column == 0);
        }
        PLAIN.println(chunk.append(arity == 0 ? EMPTY_ROW : ""));
        if (chunk.length() > CHUNK) {
          writer.append(chunk);
          chunk.setLength(0);
        }
      }
      writer.append(chunk);
    }
  }

  private static String field(Relation relation, int row, int column) {
    if (relation.columns().get(column).type() != Column.Type.SYMBOL) {
      return relation.text(row, column);
    }
    // A string in a rule can put these into a symbol unescaped.
    return relation
        .symbol(row, column)
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }

  /**
   * Adds the relation in a file to some facts.
   *
   * @throws InputException if the file cannot be read, or with the line at which it is damaged
   */
  public static Relation read(Path file, String name, List<Column> columns, Facts into) {
    Relation relation = into.create(name, columns);
    try (CSVParser parser = PLAIN.parse(Files.newBufferedReader(file, StandardCharsets.UTF_8))) {
      addRows(parser.iterator(), relation, into.symbols(), file, false);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    } catch (UncheckedIOException failure) {
      throw unreadable(file, Objects.requireNonNull(failure.getCause()));
    }
    return relation;
  }

  /** As {@link #read}, for what Soufflé writes with {@code rfc4180} and {@code headers}. */
  public static Relation readQuoted(Path file, String name, List<Column> columns, Facts into)
      throws IOException {
    Relation relation = into.create(name, columns);
    try (CSVParser parser = parseQuoted(file)) {
      Iterator<CSVRecord> records = parser.iterator();
      if (records.hasNext()) {
        records.next();
      }
      addRows(records, relation, into.symbols(), file, true);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    return relation;
  }

  /** The columns that the first line of such a file names, all taken for symbols. */
  public static List<Column> header(Path file) throws IOException {
    List<Column> columns = new ArrayList<>();
    try (CSVParser parser = parseQuoted(file)) {
      for (String name : parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of())) {
        if (!name.isEmpty()) {
          columns.add(new Column(name, Column.Type.SYMBOL));
        }
      }
    }
    return columns;
  }

  /** Decodes leniently, since Soufflé's {@code substr} can cut a character in two. */
  private static CSVParser parseQuoted(Path file) throws IOException {
    Reader reader = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8);
    return QUOTED.parse(reader);
  }

  private static void addRows(
      Iterator<CSVRecord> records,
      Relation relation,
      SymbolTable symbols,
      Path file,
      boolean quoted) {
    List<Column> columns = relation.columns();
    int[] row = new int[columns.size()];
    while (records.hasNext()) {
      CSVRecord record = records.next();
      if (row.length == 0 && (record.size() != 1 || !record.get(0).equals(EMPTY_ROW))) {
        throw damaged(file, record, "a relation without columns has only the row " + EMPTY_ROW);
      } else if (row.length > 0 && record.size() != row.length) {
        throw damaged(file, record, "expected " + row.length + " columns, found " + record.size());
      }
      for (int column = 0; column < row.length; column++) {
        // Soufflé puts a backslash before a quote, besides doubling it.
        String field = quoted ? record.get(column).replace("\\\"", "\"") : record.get(column);
        try {
          row[column] = cell(field, columns.get(column).type(), symbols);
        } catch (NumberFormatException unfit) {
          throw damaged(file, record, describeMisfit(field, columns.get(column)));
        }
      }
      relation.add(row);
    }
  }

  private static int cell(String field, Column.Type type, SymbolTable symbols) {
    return switch (type) {
      case NUMBER -> Integer.parseInt(field);
      case UNSIGNED -> Integer.parseUnsignedInt(field);
      case FLOAT ->
          field.equals("-nan")
              ? Float.floatToRawIntBits(Float.NaN) | Integer.MIN_VALUE
              : Float.floatToRawIntBits(
                  Float.parseFloat(field.replace("inf", "Infinity").replace("nan", "NaN")));
      case SYMBOL -> symbols.intern(field);
    };
  }

  private static String describeMisfit(String field, Column column) {
    StringBuilder shown = new StringBuilder();
    field.codePoints().limit(SHOWN_LENGTH).forEach(point -> shown.append(printable(point)));
    String type = column.type().name().toLowerCase(Locale.ROOT);
    return "column " + column.name() + " has type " + type + ", but holds \"" + shown + "\"";
  }

  private static char printable(int point) {
    return point >= ' ' && point <= '~' ? (char) point : '?';
  }

  private static InputException damaged(Path file, CSVRecord record, String fault) {
    return new InputException(
        file + ":" + record.getRecordNumber() + ": the file is damaged: " + fault);
  }

  private static InputException unreadable(Path file, IOException failure) {
    return new InputException(
        file
            + ": "
            + (failure instanceof CharacterCodingException
                ? "the file is damaged: it is not UTF-8"
                : SourceReader.describe(failure)));
  }
}
