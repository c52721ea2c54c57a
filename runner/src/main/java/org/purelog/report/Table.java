package org.purelog.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows of text under a header, to be written for a terminal, as Markdown or as CSV. */
public final class Table {
  /** A longer cell pushes its own row aside, and does not widen the column. */
  private static final int WIDTH_LIMIT = 60;

  private final List<String> header;
  private final Collection<List<String>> rows;

  public Table(List<String> header) {
    this(header, new ArrayList<>());
  }

  /** A table of rows that need not be in memory. Writing it reads them up to three times. */
  public Table(List<String> header, Collection<List<String>> rows) {
    this.header = List.copyOf(header);
    this.rows = rows;
  }

  public Table(String... header) {
    this(List.of(header));
  }

  /** Adds a row, with a cell for each column. */
  public void add(List<String> row) {
    if (row.size() != header.size()) {
      throw new IllegalArgumentException(row + " does not fit " + header);
    }
    rows.add(row);
  }

  public void add(String... row) {
    add(List.of(row));
  }

  public List<String> header() {
    return header;
  }

  public Iterable<List<String>> rows() {
    return rows;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Writes the table as {@code csv}, {@code markdown} or {@code text}. */
  public void write(String format, Writer out) throws IOException {
    switch (format) {
      case "csv" -> writeCsv(out);
      case "markdown" -> writeMarkdown(out);
      default -> writeText(out);
    }
  }

  /** Writes aligned columns, those of numbers to the right. */
  public void writeText(Writer out) throws IOException {
    boolean[] numeric = numericColumns();
    int[] widths = new int[header.size()];
    Iterable<List<String>> lines = lines();
    for (List<String> line : lines) {
      for (int column = 0; column < widths.length; column++) {
        int width = Screen.width(Plain.text(line.get(column)));
        widths[column] = Math.max(widths[column], Math.min(width, WIDTH_LIMIT));
      }
    }
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = Plain.text(line.get(column));
        String padding = " ".repeat(Math.max(0, widths[column] - Screen.width(cell)));
        text.append(numeric[column] ? padding : cell).append(numeric[column] ? cell : padding);
        text.append("  ");
      }
      out.append(text.toString().stripTrailing()).append('\n');
    }
  }

  private void writeCsv(Writer out) throws IOException {
    CSVPrinter csv =
        new CSVPrinter(out, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get());
    for (List<String> line : lines()) {
      for (String cell : line) {
        csv.print(Plain.cell(cell));
      }
      csv.println();
    }
  }

  private void writeMarkdown(Writer out) throws IOException {
    writeMarkdownRow(header, out);
    for (boolean numeric : numericColumns()) {
      out.write(numeric ? "| ---: " : "| --- ");
    }
    out.write("|\n");
    for (List<String> row : rows) {
      writeMarkdownRow(row, out);
    }
  }

  private static void writeMarkdownRow(List<String> row, Writer out) throws IOException {
    for (String cell : row) {
      out.write("| " + Plain.markdown(cell) + " ");
    }
    out.write("|\n");
  }

  private Iterable<List<String>> lines() {
    return () -> Stream.concat(Stream.of(header), rows.stream()).iterator();
  }

  private boolean[] numericColumns() {
    boolean[] numeric = new boolean[header.size()];
    Arrays.fill(numeric, !rows.isEmpty());
    for (List<String> row : rows) {
      for (int column = 0; column < numeric.length; column++) {
        numeric[column] &= row.get(column).isEmpty() || Plain.isNumber(row.get(column));
      }
    }
    return numeric;
  }
}
