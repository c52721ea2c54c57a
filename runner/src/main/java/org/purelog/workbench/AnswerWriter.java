package org.purelog.workbench;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.Declaration;
import org.purelog.facts.Column;
import org.purelog.facts.Relation;
import org.purelog.report.JsonText;
import org.purelog.report.Plain;
import org.purelog.report.Table;
import org.purelog.source.InputException;

/**
 * Writes the answer to a query.
 *
 * @param format {@code text}, {@code csv}, {@code json} or {@code markdown}
 * @param labels shows ids as positions; if null they stay numbers
 */
public record AnswerWriter(String format, @Nullable Labels labels) {
  /** For JSON, a cell that is a string starts with this, and any other is a number. */
  private static final String STRING = "\"";

  /**
   * A relation, ready to be written.
   *
   * @param counted whether text ends it with the number of its rows
   */
  record Sheet(String name, List<String> header, Collection<List<String>> rows, boolean counted) {}

  /** Writes each relation. Of one marked only {@code .printsize}, text gives just the size. */
  public void write(List<Query.Answer> answers, Writer out) throws IOException {
    requireRoom(answers.stream().map(Query.Answer::declaration).toList());
    List<Sheet> sheets = new ArrayList<>();
    for (Query.Answer answer : answers) {
      Declaration relation = answer.declaration();
      sheets.add(
          showsSize(relation)
              ? new Sheet(relation.name(), List.of(), cellsOf(answer), true)
              : new Sheet(relation.name(), columns(relation), rows(answer), !showsTruth(relation)));
    }
    writeSheets(sheets, out);
  }

  /** The cells of a row, as text. */
  public List<String> cells(Query.Answer answer, int row) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < answer.relation().columns().size(); column++) {
      String label = labels == null ? null : labels.show(answer, row, column);
      cells.add(label == null ? answer.relation().text(row, column) : label);
    }
    return cells;
  }

  /** The names of a relation's columns. */
  public static List<String> header(Declaration declaration) {
    List<String> header = new ArrayList<>();
    for (Declaration.Attribute attribute : declaration.attributes()) {
      header.add(attribute.name());
    }
    return header;
  }

  void requireRoom(List<Declaration> relations) {
    if (format.equals("csv") && relations.size() > 1) {
      throw new InputException(
          "CSV holds one relation, but the query has "
              + relations.size()
              + "; choose one, as in --relation "
              + relations.getFirst().name());
    }
  }

  /** The header of {@link #rows}. */
  List<String> columns(Declaration relation) {
    return showsSize(relation)
        ? List.of(relation.name())
        : showsTruth(relation) ? List.of("holds") : header(relation);
  }

  /** What this format shows of a relation. */
  List<List<String>> rows(Query.Answer answer) {
    int size = answer.relation().size();
    if (showsSize(answer.declaration())) {
      return List.of(List.of(Integer.toString(size)));
    }
    return showsTruth(answer.declaration())
        ? List.of(List.of(Boolean.toString(size > 0)))
        : cellsOf(answer);
  }

  /** The cell for a text. */
  String symbol(String text) {
    return format.equals("json") ? STRING + text : text;
  }

  void writeSheets(List<Sheet> sheets, Writer out) throws IOException {
    if (format.equals("json")) {
      writeJson(sheets, out);
      return;
    }
    for (int index = 0; index < sheets.size(); index++) {
      out.write(index == 0 ? "" : "\n");
      write(sheets.get(index), sheets.size() > 1, out);
    }
  }

  private boolean showsSize(Declaration relation) {
    return format.equals("text") && relation.printSize() && !relation.output();
  }

  private boolean showsTruth(Declaration relation) {
    return !format.equals("json") && relation.attributes().isEmpty();
  }

  /** The rows are made as they are read, for a relation may have millions. */
  private List<List<String>> cellsOf(Query.Answer answer) {
    return new AbstractList<>() {
      @Override
      public List<String> get(int row) {
        return format.equals("json") ? jsonCells(answer, row) : cells(answer, row);
      }

      @Override
      public int size() {
        return answer.relation().size();
      }
    };
  }

  private List<String> jsonCells(Query.Answer answer, int row) {
    Relation relation = answer.relation();
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < relation.columns().size(); column++) {
      String label = labels == null ? null : labels.show(answer, row, column);
      Column.Type type = relation.columns().get(column).type();
      if (label != null || type == Column.Type.SYMBOL) {
        cells.add(symbol(label == null ? relation.text(row, column) : label));
      } else if (type == Column.Type.FLOAT) {
        float number = Float.intBitsToFloat(relation.get(row, column));
        cells.add((Float.isFinite(number) ? "" : STRING) + number);
      } else {
        cells.add(relation.text(row, column));
      }
    }
    return cells;
  }

  /** A sheet without a header is only counted. */
  private void write(Sheet sheet, boolean titled, Writer out) throws IOException {
    boolean text = format.equals("text");
    String count = Plain.count(sheet.rows().size(), "row");
    if (sheet.header().isEmpty()) {
      out.write(sheet.name() + ": " + count + "\n");
      return;
    } else if (titled) {
      out.write(text ? "== " + sheet.name() + "\n" : "## " + sheet.name() + "\n\n");
    }
    new Table(sheet.header(), sheet.rows()).write(format, out);
    if (text && sheet.counted()) {
      out.write("(" + count + ")\n");
    }
  }

  private static void writeJson(List<Sheet> sheets, Writer out) throws IOException {
    try (JsonGenerator json = JsonText.writer(out)) {
      json.writeStartObject();
      for (Sheet sheet : sheets) {
        json.writeArrayFieldStart(sheet.name());
        for (List<String> row : sheet.rows()) {
          writeRow(sheet.header(), row, json);
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    }
  }

  private static void writeRow(List<String> header, List<String> row, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    for (int column = 0; column < row.size(); column++) {
      String cell = row.get(column);
      json.writeFieldName(header.get(column));
      if (cell.startsWith(STRING)) {
        json.writeString(cell.substring(STRING.length()));
      } else {
        json.writeNumber(cell);
      }
    }
    json.writeEndObject();
  }
}
