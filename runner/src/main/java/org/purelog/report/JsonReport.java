package org.purelog.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.purelog.source.Diagnostic;
import org.purelog.source.Position;

/** The report for programs: one object, however many programs were analysed. */
public final class JsonReport {
  private JsonReport() {}

  /** Writes the report. */
  public static void write(Report report, Writer out) throws IOException {
    try (JsonGenerator json = JsonText.writer(out)) {
      json.writeStartObject();
      json.writeArrayFieldStart("functions");
      for (ProgramReport program : report.programs()) {
        for (Verdict verdict : program.verdicts()) {
          writeFunction(program, verdict, json);
        }
      }
      json.writeEndArray();
      json.writeArrayFieldStart("diagnostics");
      for (ProgramReport program : report.programs()) {
        for (Diagnostic diagnostic : program.diagnostics()) {
          json.writeStartObject();
          json.writeStringField("kind", diagnostic.kind());
          writePosition(diagnostic.position(), json);
          json.writeStringField("message", diagnostic.message());
          json.writeStringField("program", program.name());
          json.writeEndObject();
        }
      }
      json.writeEndArray();
      writePrograms(report, json);
      json.writeObjectFieldStart("summary");
      for (Map.Entry<String, Integer> count : Report.counts(report.verdicts()).entrySet()) {
        json.writeNumberField(count.getKey(), count.getValue());
      }
      json.writeEndObject();
      json.writeBooleanField("partial", report.partial());
      json.writeEndObject();
    }
  }

  /** Writes the fields {@code file}, {@code line} and {@code column}. */
  public static void writePosition(Position position, JsonGenerator json) throws IOException {
    json.writeStringField("file", position.file());
    json.writeNumberField("line", position.line());
    json.writeNumberField("column", position.column());
  }

  /** Writes the fields {@code promise} and {@code assumes}. */
  public static void writePromise(Verdict verdict, JsonGenerator json) throws IOException {
    json.writeStringField("promise", verdict.promise().isEmpty() ? null : verdict.promise());
    json.writeArrayFieldStart("assumes");
    for (String assumption : verdict.assumes()) {
      json.writeString(assumption);
    }
    json.writeEndArray();
  }

  private static void writeFunction(ProgramReport program, Verdict verdict, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    writePosition(verdict.position(), json);
    json.writeStringField("name", verdict.name());
    json.writeStringField("class", verdict.purity());
    json.writeStringField("ifCallbacksPure", verdict.ifCallbacksPure());
    json.writeStringField("reason", verdict.reason());
    json.writeArrayFieldStart("witness");
    for (Verdict.Witness witness : verdict.witnesses()) {
      json.writeStartObject();
      json.writeStringField("kind", witness.kind());
      json.writeStringField("resource", witness.resource());
      writePosition(witness.position(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("footprint");
    for (Verdict.Access access : verdict.footprint()) {
      json.writeStartObject();
      json.writeStringField("action", access.action());
      json.writeStringField("subject", access.subject());
      json.writeEndObject();
    }
    json.writeEndArray();
    writePromise(verdict, json);
    json.writeNumberField("endLine", verdict.end().line());
    json.writeNumberField("endColumn", verdict.end().column());
    json.writeBooleanField("dependency", verdict.dependency());
    json.writeBooleanField("test", verdict.test());
    json.writeStringField("program", program.name());
    json.writeStringField("explanation", verdict.explanation());
    json.writeEndObject();
  }

  private static void writePrograms(Report report, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("programs");
    for (ProgramReport program : report.programs()) {
      json.writeStartObject();
      json.writeStringField("program", program.name());
      json.writeStringField("world", program.open() ? "open" : "closed");
      json.writeBooleanField("partial", program.partial());
      json.writeBooleanField("allPromises", program.probed());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("errors");
    for (Report.Failure failure : report.failures()) {
      json.writeStartObject();
      json.writeStringField("program", failure.program());
      json.writeStringField("message", failure.message());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
