package org.purelog.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;

/**
 * The report as one page. What comes from the program travels as JSON without a {@code <}, and the
 * page's policy lets only its own script run and nothing load.
 */
public final class HtmlReport {
  private final Report report;
  private final Path directory;
  private final Map<String, Integer> files = new LinkedHashMap<>();
  private final List<Cause> causes = new ArrayList<>();

  private HtmlReport(Report report, Path directory) {
    this.report = report;
    this.directory = directory;
  }

  /**
   * Writes the page.
   *
   * @param directory where the files' names start
   * @param all whether dependencies are shown from the start
   */
  public static void write(Report report, Path directory, boolean all, Writer out)
      throws IOException {
    String style = resource("report.css");
    String script = resource("report.js");
    out.write("<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n");
    out.write("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; ");
    out.write("style-src " + hash(style) + "; script-src " + hash(script) + "\">\n");
    out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    out.write("<title>Purelog</title>\n<style>" + style + "</style>\n<body>\n");
    out.write(resource("report.html"));
    out.write("<script type=\"application/json\" id=\"data\">");
    out.write(new HtmlReport(report, directory).data(all).replace("<", Plain.code('<')));
    out.write("</script>\n<script>" + script + "</script>\n</body>\n</html>\n");
  }

  private String data(boolean all) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JsonText.writer(text)) {
      json.writeStartObject();
      json.writeStringField(
          "program", String.join(", ", report.programs().stream().map(this::title).toList()));
      json.writeStringField("context", context());
      json.writeBooleanField("all", all);
      notes(json);
      List<Verdict> verdicts = report.verdicts();
      causes(verdicts.stream().filter(verdict -> all || !verdict.hidden()).toList(), json);
      json.writeArrayFieldStart("functions");
      for (Verdict verdict : verdicts) {
        function(verdict, json);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("files");
      for (String name : files.keySet()) {
        file(name, json);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return text.toString();
  }

  /** The page may be read far from the working directory, so that goes by its own name. */
  private String title(ProgramReport program) {
    Path folder = directory.getFileName();
    return program.name().equals(".") && folder != null ? folder.toString() : program.name();
  }

  private String context() {
    long open = report.programs().stream().filter(ProgramReport::open).count();
    String world =
        open == 0
            ? "Closed world: the classes hold for this whole program."
            : open == report.programs().size()
                ? "Open world: the classes hold for any client."
                : "Open world for the libraries, closed for the whole programs.";
    return (report.partial() ? "Partial: the run was cut short, so classes may be too low." : world)
        + (report.failures().isEmpty()
            ? ""
            : " " + Plain.count(report.failures().size(), "program") + " could not be analysed.");
  }

  private void notes(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("notes");
    for (Report.Failure failure : report.failures()) {
      json.writeString(failure.program() + " was not analysed: " + failure.message());
    }
    for (ProgramReport program : report.programs()) {
      for (Diagnostic note : program.diagnostics()) {
        json.writeString((note.position() + " " + note.kind() + ": " + note.message()).strip());
      }
    }
    json.writeEndArray();
  }

  private void causes(List<Verdict> verdicts, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("causes");
    for (Cause.Cost cost : Cause.costliest(verdicts)) {
      json.writeStartObject();
      json.writeStringField("text", cost.cause().description());
      json.writeStringField("advice", cost.cause().advice());
      json.writeEndObject();
      causes.add(cost.cause());
    }
    json.writeEndArray();
  }

  private void function(Verdict verdict, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", verdict.title());
    position(verdict.position(), json);
    json.writeNumberField("endLine", verdict.end().line());
    json.writeBooleanField("dependency", verdict.hidden());
    json.writeStringField("class", verdict.purity());
    json.writeStringField("ifCallbacksPure", verdict.ifCallbacksPure());
    JsonReport.writePromise(verdict, json);
    json.writeStringField("reason", verdict.explanation());
    json.writeNumberField("cause", causes.indexOf(verdict.why().cause()));
    json.writeStringField("footprint", verdict.footprintInWords());
    json.writeArrayFieldStart("witnesses");
    for (Reason.Step step : verdict.why().steps()) {
      json.writeStartObject();
      json.writeStringField("text", step.text());
      position(step.position(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void position(Position position, JsonGenerator json) throws IOException {
    if (position.line() > 0) {
      json.writeNumberField("file", files.computeIfAbsent(position.file(), name -> files.size()));
    }
    json.writeNumberField("line", position.line());
    json.writeNumberField("column", position.column());
  }

  private void file(String name, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", name);
    json.writeFieldName("text");
    try {
      json.writeString(SourceReader.read(directory.resolve(name), name));
    } catch (InputException gone) {
      // Stored facts may outlive their sources; the page says so in the file's place.
      json.writeNull();
    }
    json.writeEndObject();
  }

  /** With Unix line ends, since a browser hashes the text after making them so. */
  private static String resource(String name) throws IOException {
    try (InputStream stream = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
      return SourceReader.withUnixLineEnds(SourceReader.decode(stream.readAllBytes(), name).text());
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
