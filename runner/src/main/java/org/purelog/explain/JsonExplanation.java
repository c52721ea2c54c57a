package org.purelog.explain;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import org.purelog.explain.Explanation.Chain;
import org.purelog.explain.Explanation.HiddenWrite;
import org.purelog.explain.Explanation.Origin;
import org.purelog.explain.Explanation.Step;
import org.purelog.report.JsonReport;
import org.purelog.report.JsonText;
import org.purelog.report.Verdict;
import org.purelog.source.Position;

/** An explanation as one JSON object. */
public record JsonExplanation(SourceLines source, Writer out) {
  /** Writes every field, be its list empty. */
  public void write(Explanation explanation) throws IOException {
    Verdict verdict = explanation.verdict();
    try (JsonGenerator json = JsonText.writer(out)) {
      json.writeStartObject();
      json.writeStringField("name", verdict.name());
      place(verdict.position(), json);
      json.writeStringField("class", verdict.purity());
      json.writeStringField("ifCallbacksPure", verdict.ifCallbacksPure());
      json.writeStringField("reason", verdict.reason());
      json.writeStringField("explanation", verdict.explanation());
      JsonReport.writePromise(verdict, json);
      json.writeBooleanField("concrete", explanation.concrete());
      json.writeArrayFieldStart("steps");
      for (Chain chain : explanation.chains()) {
        for (Step step : chain.steps()) {
          json.writeStartObject();
          json.writeStringField("role", chain.role());
          step(step, json);
          json.writeStringField("from", step.from());
          json.writeEndObject();
        }
      }
      json.writeEndArray();
      json.writeArrayFieldStart("origins");
      for (Origin origin : explanation.origins()) {
        json.writeStartObject();
        json.writeStringField("origin", origin.text());
        place(origin.position(), json);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("hiddenWrites");
      for (HiddenWrite hidden : explanation.writes()) {
        json.writeStartObject();
        step(hidden.write(), json);
        json.writeFieldName("masks");
        json.writeArray(hidden.masks().toArray(String[]::new), 0, hidden.masks().size());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private void step(Step step, JsonGenerator json) throws IOException {
    json.writeStringField("in", step.code());
    json.writeStringField("action", step.action());
    place(step.position(), json);
  }

  private void place(Position position, JsonGenerator json) throws IOException {
    JsonReport.writePosition(position, json);
    json.writeStringField("source", source.quote(position).text());
  }
}
