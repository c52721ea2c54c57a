package org.purelog.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Version;
import org.purelog.source.Diagnostic;
import org.purelog.source.Position;

/**
 * One run in SARIF 2.1.0.
 *
 * @param complete whether every program was analysed to its end
 */
public record SarifLog(
    List<Rule> rules, List<Result> results, List<Diagnostic> notes, boolean complete) {
  /** A kind of result. The level is {@code error}, {@code warning} or {@code note}. */
  public record Rule(String id, String level, String title, String help) {}

  /** A place on the way to an effect, and what happens there. */
  public record Step(Position position, String text) {}

  /** A result; the suppression is the reason that a comment in the source gives. */
  public record Result(
      Rule rule,
      String level,
      String message,
      Position position,
      List<Step> flow,
      @Nullable String suppression) {}

  /** Writes the log. Files are named relative to the working directory, as code scanning wants. */
  public void write(Writer out) throws IOException {
    try (JsonGenerator json = JsonText.writer(out)) {
      json.writeStartObject();
      json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
      json.writeStringField("version", "2.1.0");
      json.writeArrayFieldStart("runs");
      json.writeStartObject();
      tool(json);
      invocation(json);
      json.writeStringField("columnKind", "utf16CodeUnits");
      json.writeArrayFieldStart("results");
      for (Result result : results) {
        result(result, json);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private void tool(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    json.writeStringField("name", "Purelog");
    json.writeStringField("version", Version.current());
    json.writeArrayFieldStart("rules");
    for (Rule rule : rules) {
      json.writeStartObject();
      json.writeStringField("id", rule.id);
      text("shortDescription", rule.title, json);
      text("fullDescription", rule.help, json);
      text("help", rule.help, json);
      json.writeObjectFieldStart("defaultConfiguration");
      json.writeStringField("level", rule.level);
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  private void invocation(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("invocations");
    json.writeStartObject();
    json.writeBooleanField("executionSuccessful", complete);
    json.writeArrayFieldStart("toolExecutionNotifications");
    for (Diagnostic note : notes) {
      json.writeStartObject();
      json.writeStringField("level", level(note));
      message(note.kind() + ": " + note.message(), json);
      locations(note.position(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
  }

  private static String level(Diagnostic note) {
    return switch (note.kind()) {
      case "error", Diagnostic.UNREADABLE -> "error";
      case Diagnostic.SKIPPED -> "warning";
      default -> "note";
    };
  }

  private void result(Result result, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("ruleId", result.rule.id);
    json.writeNumberField("ruleIndex", rules.indexOf(result.rule));
    json.writeStringField("level", result.level);
    message(result.message, json);
    locations(result.position, json);
    if (!result.flow.isEmpty()) {
      flow(result.flow, json);
    }
    if (result.suppression != null) {
      json.writeArrayFieldStart("suppressions");
      json.writeStartObject();
      json.writeStringField("kind", "inSource");
      json.writeStringField("justification", result.suppression);
      json.writeEndObject();
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void flow(List<Step> steps, JsonGenerator json) throws IOException {
    for (String list : List.of("codeFlows", "threadFlows")) {
      json.writeArrayFieldStart(list);
      json.writeStartObject();
    }
    json.writeArrayFieldStart("locations");
    for (Step step : steps) {
      json.writeStartObject();
      json.writeObjectFieldStart("location");
      physicalLocation(step.position, json);
      message(step.text, json);
      json.writeEndObject();
      json.writeEndObject();
    }
    for (int nested = 0; nested < 2; nested++) {
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void locations(Position position, JsonGenerator json) throws IOException {
    if (!position.file().isEmpty()) {
      json.writeArrayFieldStart("locations");
      json.writeStartObject();
      physicalLocation(position, json);
      json.writeEndObject();
      json.writeEndArray();
    }
  }

  private static void physicalLocation(Position position, JsonGenerator json) throws IOException {
    if (position.file().isEmpty()) {
      return;
    }
    String encoded = URLEncoder.encode(position.file(), StandardCharsets.UTF_8);
    json.writeObjectFieldStart("physicalLocation");
    json.writeObjectFieldStart("artifactLocation");
    json.writeStringField("uri", encoded.replace("+", "%20").replace("%2F", "/"));
    json.writeStringField("uriBaseId", "%SRCROOT%");
    json.writeEndObject();
    json.writeObjectFieldStart("region");
    json.writeNumberField("startLine", Math.max(1, position.line()));
    json.writeNumberField("startColumn", Math.max(1, position.column()));
    json.writeEndObject();
    json.writeEndObject();
  }

  /**
   * A viewer takes {@code [text](target)} in a message for a link, so no name may spell one. A
   * brace would start a placeholder, unless it is doubled.
   */
  private static void message(String message, JsonGenerator json) throws IOException {
    String plain = Plain.text(message).replace("{", "{{").replace("}", "}}");
    text(
        "message",
        plain.contains("](")
            ? plain.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
            : plain,
        json);
  }

  private static void text(String field, String text, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("text", text);
    json.writeEndObject();
  }
}
