package org.purelog.explain;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.purelog.explain.Explanation.Chain;
import org.purelog.explain.Explanation.HiddenWrite;
import org.purelog.explain.Explanation.Origin;
import org.purelog.explain.Explanation.Step;
import org.purelog.report.Plain;
import org.purelog.report.Verdict;
import org.purelog.source.Position;

/**
 * An explanation for a terminal.
 *
 * @param all whether long lists are written whole
 */
public record TextExplanation(SourceLines source, boolean all, Writer out) {
  private static final int MOST_ORIGINS = 5;
  private static final int MOST_WRITES = 20;

  /** Writes the verdict, and then why. */
  public void write(Explanation explanation) throws IOException {
    Verdict verdict = explanation.verdict();
    String article = verdict.purity().equals("observer") ? "an " : "a ";
    line(
        verdict.shownName()
            + " at "
            + verdict.position()
            + " is "
            + (verdict.witnesses().isEmpty() ? "" : article)
            + verdict.purity()
            + (explanation.concrete() ? " in this run." : "."));
    if (!verdict.footprint().isEmpty()) {
      line("It " + verdict.footprintInWords() + ".");
    }
    if (!verdict.explanation().isEmpty()) {
      line("Why: it " + verdict.explanation() + ".");
    }
    if (!verdict.ifCallbacksPure().equals(verdict.purity())) {
      line("If its callbacks are pure, its class is " + verdict.ifCallbacksPure() + ".");
    }
    if (!verdict.promise().isEmpty()) {
      String assumed = String.join(" and ", verdict.assumes());
      line(
          "It can promise "
              + verdict.promise()
              + (assumed.isEmpty() ? "." : ", trusting " + assumed + "."));
    } else if (verdict.assumes().contains("types")) {
      line("That may rest on the declared types.");
    }
    switch (verdict.purity()) {
      case "unreached" ->
          line("Nothing calls it. If it is for other code to call, export it or try --world open.");
      case "pure" -> writes(explanation);
      default -> chains(explanation);
    }
  }

  private void chains(Explanation explanation) throws IOException {
    List<Verdict.Witness> witnesses = explanation.verdict().witnesses();
    boolean reads = witnesses.size() == 1 && witnesses.getFirst().kind().equals("read");
    boolean changedOutside = reads && !explanation.summarised();
    for (Chain chain : explanation.chains()) {
      heading("The " + (changedOutside ? "first read" : chain.role()) + ":");
      for (Step step : chain.steps()) {
        String from = step.from().isEmpty() ? "" : "; reached from " + step.from();
        entry(step.position(), step.text() + from);
      }
    }
    if (changedOutside) {
      heading("The write is not in the program: a client, the host or unknown code may make it.");
      line("The second read is the same one, in a later call.");
    }
    if (reads && explanation.summarised()) {
      heading("Something may write that. This verdict is the summaries', which do not know when.");
    }
    List<Origin> origins = explanation.origins();
    if (!origins.isEmpty()) {
      heading(origins.size() == 1 ? "Where that comes from:" : "Where that may come from:");
    }
    for (Origin origin : first(origins, MOST_ORIGINS)) {
      entry(origin.position(), origin.text());
    }
    rest(origins, MOST_ORIGINS);
  }

  private void writes(Explanation explanation) throws IOException {
    List<HiddenWrite> writes = explanation.writes();
    if (explanation.summarised()) {
      heading("Its summary has no effect on anything that is older than the call.");
    } else if (explanation.concrete()) {
      heading(
          writes.isEmpty()
              ? "The trace, which is a sample, has no write during its calls."
              : "The trace, which is a sample, has these writes to what the call had made:");
    } else {
      heading(writes.isEmpty() ? "It writes nothing." : "It writes only what is fresh for it:");
    }
    for (HiddenWrite each : first(writes, MOST_WRITES)) {
      String masks =
          each.masks().isEmpty()
              ? "; needs no mask"
              : "; hidden by " + String.join(", and also by ", each.masks());
      entry(each.write().position(), each.write().text() + (explanation.concrete() ? "" : masks));
    }
    rest(writes, MOST_WRITES);
  }

  private <T> List<T> first(List<T> list, int most) {
    return all || list.size() <= most ? list : list.subList(0, most);
  }

  private void rest(List<?> list, int most) throws IOException {
    if (!all && list.size() > most) {
      line("  and " + (list.size() - most) + " more, which --all lists");
    }
  }

  private void entry(Position position, String text) throws IOException {
    line("  " + (position.line() == 0 ? "" : position + ": ") + text);
    SourceLines.Quote quote = source.quote(position);
    if (!quote.text().isEmpty()) {
      String before = Plain.text(quote.text().substring(0, quote.offset()));
      line("    | " + quote.text());
      line("    | " + " ".repeat(before.codePointCount(0, before.length())) + "^");
    }
  }

  private void heading(String text) throws IOException {
    out.write('\n');
    line(text);
  }

  private void line(String text) throws IOException {
    out.write(Plain.text(text) + "\n");
  }
}
