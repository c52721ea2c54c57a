package org.purelog.workbench;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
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
  /** Writes each relation. Of one marked only {@code .printsize}, text gives just the size. */
  public void write(List<Query.Answer> answers, Writer out) throws IOException {
    if (format.equals("json")) {
      writeJson(answers, out);
      return;
    } else if (format.equals("csv") && answers.size() > 1) {
      throw new InputException(
          "CSV holds one relation, but the query has "
              + answers.size()
              + "; choose one, as in --relation "
              + answers.getFirst().declaration().name());
    }
    for (int index = 0; index < answers.size(); index++) {
      out.write(index == 0 ? "" : "\n");
      write(answers.get(index), answers.size() > 1, out);
    }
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

  private void write(Query.Answer answer, boolean titled, Writer out) throws IOException {
    Declaration declaration = answer.declaration();
    int size = answer.relation().size();
    boolean text = format.equals("text");
    if (text && declaration.printSize() && !declaration.output()) {
      out.write(declaration.name() + ": " + Plain.count(size, "row") + "\n");
      return;
    } else if (titled) {
      out.write(text ? "== " + declaration.name() + "\n" : "## " + declaration.name() + "\n\n");
    }
    boolean nullary = declaration.attributes().isEmpty();
    Table table = new Table(nullary ? List.of("holds") : header(declaration));
    if (nullary) {
      table.add(Boolean.toString(size > 0));
    } else {
      for (int row = 0; row < size; row++) {
        table.add(cells(answer, row));
      }
    }
    table.write(format, out);
    if (text && !nullary) {
      out.write("(" + Plain.count(size, "row") + ")\n");
    }
  }

  private void writeJson(List<Query.Answer> answers, Writer out) throws IOException {
    try (JsonGenerator json = JsonText.writer(out)) {
      json.writeStartObject();
      for (Query.Answer answer : answers) {
        json.writeArrayFieldStart(answer.declaration().name());
        for (int row = 0; row < answer.relation().size(); row++) {
          writeRow(answer, row, json);
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    }
  }

  private void writeRow(Query.Answer answer, int row, JsonGenerator json) throws IOException {
    Relation relation = answer.relation();
    json.writeStartObject();
    for (int column = 0; column < relation.columns().size(); column++) {
      json.writeFieldName(answer.declaration().attributes().get(column).name());
      String label = labels == null ? null : labels.show(answer, row, column);
      Column.Type type = relation.columns().get(column).type();
      if (label != null || type == Column.Type.SYMBOL) {
        json.writeString(label == null ? relation.text(row, column) : label);
      } else if (type == Column.Type.FLOAT) {
        json.writeNumber(Float.intBitsToFloat(relation.get(row, column)));
      } else {
        json.writeNumber(relation.text(row, column));
      }
    }
    json.writeEndObject();
  }
}
