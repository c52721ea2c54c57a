package org.purelog.workbench;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.purelog.engine.Declaration;

/** The answers of many programs to one query, in which each row starts with its program. */
public final class Study implements Closeable {
  /** The name of the first column. It gains an underscore if a relation has taken it. */
  static final String PROGRAM = "program";

  private final AnswerWriter plain;
  private final List<AnswerWriter.Sheet> sheets = new ArrayList<>();
  private final List<Spool> spools = new ArrayList<>();

  /** Prepares a table for each relation of the answer, or refuses a format that holds only one. */
  public Study(Query query, String format) {
    plain = new AnswerWriter(format, null);
    plain.requireRoom(query.wanted());
    for (Declaration relation : query.wanted()) {
      List<String> header = new ArrayList<>(plain.columns(relation));
      String program = PROGRAM;
      while (header.contains(program)) {
        program = program.concat("_");
      }
      header.addFirst(program);
      spools.add(new Spool());
      sheets.add(new AnswerWriter.Sheet(relation.name(), header, spools.getLast(), true));
    }
  }

  /** Takes the rows of one program, as a writer of the same format shows them. */
  public void add(String program, List<Query.Answer> answers, AnswerWriter writer) {
    for (int index = 0; index < answers.size(); index++) {
      for (List<String> cells : writer.rows(answers.get(index))) {
        List<String> row = new ArrayList<>(cells);
        row.addFirst(writer.symbol(program));
        spools.get(index).add(row);
      }
    }
  }

  public void write(Writer out) throws IOException {
    plain.writeSheets(sheets, out);
  }

  @Override
  public void close() throws IOException {
    for (Spool spool : spools) {
      spool.close();
    }
  }
}
