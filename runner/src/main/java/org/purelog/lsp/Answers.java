package org.purelog.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;
import org.purelog.contracts.CommentWriter;
import org.purelog.lsp.Analyses.Judged;
import org.purelog.lsp.Analyses.Proved;
import org.purelog.report.Plain;
import org.purelog.report.Verdict;

/**
 * What is known of the functions of one document, as hovers, hints and code actions.
 *
 * @param parses whether the text that is analysed is the document's
 */
record Answers(Document document, EditedProgram project, boolean parses) {
  static final String ACTION_KIND = CodeActionKind.RefactorRewrite;

  /** A longer hint is cut short; the hover has all of it. */
  private static final int HINT_LENGTH = 80;

  /** Something about a function, with the function's offsets in the document. */
  private record Located<T>(int start, int end, T value) {}

  @Nullable Hover hover(Position position) {
    Located<Judged> function = at(position, verdicts());
    return function == null
        ? null
        : new Hover(new MarkupContent(MarkupKind.MARKDOWN, describe(function, promises())));
  }

  /** One hint at the end of each line on which functions start, for the first of them. */
  List<InlayHint> hints(Range range) {
    Text text = document.text;
    Map<Integer, InlayHint> hints = new TreeMap<>();
    List<Located<Proved>> promises = promises();
    for (Located<Judged> function : verdicts()) {
      int line = text.line(function.start());
      if (line >= range.getStart().getLine()
          && line <= range.getEnd().getLine()
          && !hints.containsKey(line)) {
        InlayHint hint = new InlayHint();
        hint.setPosition(text.position(text.end(line)));
        hint.setLabel(label(function.value().verdict()));
        hint.setTooltip(new MarkupContent(MarkupKind.MARKDOWN, describe(function, promises)));
        hint.setPaddingLeft(true);
        hints.put(line, hint);
      }
    }
    return List.copyOf(hints.values());
  }

  /** The action that adds the proved tag to a function that has none. */
  List<CodeAction> actions(Position position) {
    Located<Proved> function = parses ? at(position, promises()) : null;
    if (function == null || function.value().tag().isEmpty() || function.value().slot().isEmpty()) {
      return List.of();
    }
    Proved proved = function.value();
    Text text = proved.span().start().text();
    List<Integer> slot = proved.slot();
    String tagged =
        CommentWriter.tagged(
            text.content(), slot.get(0), slot.get(1), slot.get(2), List.of(proved.tag()));
    List<TextEdit> edits = new ArrayList<>();
    for (Shift.Change change : new Shift(text, new Text(tagged)).changes()) {
      edits.add(
          new TextEdit(
              new Range(position(text, change.start()), position(text, change.end())),
              tagged.substring(change.newStart(), change.newEnd())));
    }
    CodeAction action = new CodeAction("Add " + proved.tag() + ", which Purelog proves");
    action.setKind(ACTION_KIND);
    action.setEdit(new WorkspaceEdit(Map.of(document.uri, edits)));
    return List.of(action);
  }

  private Position position(Text analysed, int offset) {
    return document.text.position(document.offset(analysed, offset));
  }

  /**
   * The verdicts in source order. Where an edit has not changed what the summaries say, the last
   * refined verdict stays, so that a hint does not go back and forth with each keystroke.
   */
  private List<Located<Judged>> verdicts() {
    RefinedAnswers<Judged> all = project.verdicts;
    List<Judged> current = all.current(document.file);
    List<Judged> last = all.lastWhole(document.file);
    Map<Integer, Judged> replaced = byStart(all.replaced(document.file));
    Map<Integer, Judged> refined = byStart(last);
    List<Located<Judged>> verdicts = new ArrayList<>();
    for (Located<Judged> function : locate(current == null ? last : current, Judged::span)) {
      Judged now = function.value();
      Judged before = replaced.get(function.start());
      Judged better = refined.get(function.start());
      if (now.provisional() && before != null && better != null && agree(before, now)) {
        now = new Judged(now.span(), better.verdict(), true);
      }
      verdicts.add(new Located<>(function.start(), function.end(), now));
    }
    return verdicts;
  }

  private static boolean agree(Judged first, Judged second) {
    Verdict one = first.verdict();
    Verdict other = second.verdict();
    return one.purity().equals(other.purity()) && one.footprint().equals(other.footprint());
  }

  private List<Located<Proved>> promises() {
    return locate(
        Objects.requireNonNullElse(project.promises.current(document.file), List.of()),
        Proved::span);
  }

  private Map<Integer, Judged> byStart(List<Judged> functions) {
    Map<Integer, Judged> found = new HashMap<>();
    locate(functions, Judged::span).forEach(it -> found.put(it.start(), it.value()));
    return found;
  }

  /** A function that has been deleted since is left out. */
  private <T> List<Located<T>> locate(List<T> values, Function<T, Span> spans) {
    List<Located<T>> located = new ArrayList<>();
    for (T value : values) {
      Span span = spans.apply(value);
      int start = document.offset(span.start().text(), span.start().offset());
      int end = document.offset(span.start().text(), span.end());
      if (start < end) {
        located.add(new Located<>(start, end, value));
      }
    }
    located.sort(Comparator.comparingInt(Located::start));
    return located;
  }

  /** As in {@code explain}: a function that starts on the line, or else the innermost around it. */
  private <T> @Nullable Located<T> at(Position position, List<Located<T>> functions) {
    int offset = document.text.offset(position);
    Located<T> found = null;
    for (Located<T> function : functions) {
      boolean startsHere = document.text.line(function.start()) == position.getLine();
      boolean noneHere = found == null || document.text.line(found.start()) != position.getLine();
      if ((function.start() <= offset && offset < function.end()) || (startsHere && noneHere)) {
        found = function;
      }
    }
    return found;
  }

  private static String label(Verdict verdict) {
    String reason = verdict.explanation();
    String label = Plain.text(classes(verdict) + (reason.isEmpty() ? "" : ": " + reason));
    return label.codePointCount(0, label.length()) <= HINT_LENGTH
        ? label
        : label.substring(0, label.offsetByCodePoints(0, HINT_LENGTH - 1)) + "…";
  }

  private static String classes(Verdict verdict) {
    String conditional = verdict.ifCallbacksPure();
    return verdict.purity()
        + (conditional.equals(verdict.purity())
            ? ""
            : " (" + conditional + " if callbacks are pure)");
  }

  private static String describe(Located<Judged> function, List<Located<Proved>> promises) {
    Verdict verdict = function.value().verdict();
    List<String> lines = new ArrayList<>();
    lines.add(Plain.markdown(verdict.title()) + ": **" + classes(verdict) + "**");
    if (!verdict.explanation().isEmpty()) {
      lines.add("It " + Plain.markdown(verdict.explanation()) + ".");
    }
    for (Located<Proved> promise : promises) {
      Proved proved = promise.value();
      if (promise.start() == function.start() && !proved.tag().isEmpty()) {
        String assumes = String.join(", ", proved.assumes());
        lines.add(
            "Proved: `"
                + proved.tag()
                + "`"
                + (assumes.isEmpty() ? "" : " (assumes " + assumes + ")"));
      }
    }
    if (function.value().provisional()) {
      lines.add("*A first answer: the summaries have seen only this file and what it loads.*");
    }
    return String.join("\n\n", lines);
  }
}
