package org.purelog.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.purelog.report.Screen.Style;

/** The parts of the text report that are laid out for a screen: files, folders and causes. */
final class ProjectText {
  /** A longer name pushes its own row aside, and does not widen the column. */
  private static final int NAME_LIMIT = 28;

  /** With less room than this beside its class, a reason goes on lines of its own. */
  private static final int NARROWEST_REASON = 36;

  private static final int CLASS_WIDTH = "procedure".length();
  private static final String REASON_INDENT = "      ";

  private final Screen screen;
  private final Writer out;

  ProjectText(Screen screen, Writer out) {
    this.screen = screen;
    this.out = out;
  }

  /** Writes each file's name, and under it a row for each of its functions. */
  void writeFiles(List<Verdict> verdicts) throws IOException {
    Map<String, List<Verdict>> files = new LinkedHashMap<>();
    for (Verdict verdict : verdicts) {
      files.computeIfAbsent(verdict.position().file(), absent -> new ArrayList<>()).add(verdict);
    }
    for (Map.Entry<String, List<Verdict>> file : files.entrySet()) {
      out.write(screen.paint(Plain.text(file.getKey()), Style.BOLD) + "\n");
      int placeWidth = 0;
      int nameWidth = 0;
      for (Verdict verdict : file.getValue()) {
        int width = Screen.width(Plain.text(verdict.title()));
        placeWidth = Math.max(placeWidth, place(verdict).length());
        nameWidth = Math.max(nameWidth, Math.min(width, NAME_LIMIT));
      }
      for (Verdict verdict : file.getValue()) {
        writeRow(verdict, placeWidth, nameWidth, TextReport.reason(verdict, false));
      }
      out.write('\n');
    }
  }

  private void writeRow(Verdict verdict, int placeWidth, int nameWidth, String reason)
      throws IOException {
    String place = "  " + padded(place(verdict), placeWidth);
    String name = "  " + padded(Plain.text(verdict.title()), nameWidth) + "  ";
    String purity = Plain.text(verdict.purity());
    out.write(screen.paint(place, Style.FAINT) + name);
    out.write(screen.paint(purity, Style.ofClass(purity)));
    if (reason.isEmpty()) {
      out.write('\n');
      return;
    }
    int indent = Screen.width(place + name + padded(purity, CLASS_WIDTH)) + 2;
    if (screen.columns() - indent < NARROWEST_REASON || !fits(Plain.text(reason), indent)) {
      out.write("\n" + REASON_INDENT);
      writeWrapped(reason, REASON_INDENT.length());
    } else {
      out.write(" ".repeat(indent - Screen.width(place + name + purity)));
      writeWrapped(reason, indent);
    }
  }

  private boolean fits(String text, int indent) {
    return screen.wrap(text, indent).stream()
        .allMatch(line -> indent + Screen.width(line) <= screen.columns());
  }

  /** Writes the classes by folder, if there are several. */
  void writeFolders(List<Verdict> verdicts) throws IOException {
    SortedMap<String, List<Verdict>> folders = Folders.of(verdicts);
    if (folders.size() < 2) {
      return;
    }
    String top = Folders.common(folders.firstKey(), folders.lastKey());
    List<String> classes = List.copyOf(Report.counts(verdicts).keySet());
    List<String> header = new ArrayList<>(List.of(top.isEmpty() ? "folder" : top));
    header.addAll(classes);
    Table table = new Table(header);
    for (Map.Entry<String, List<Verdict>> folder : folders.entrySet()) {
      Map<String, Integer> counts = Report.counts(folder.getValue());
      List<String> row = new ArrayList<>();
      row.add(
          "  " + (folder.getKey().equals(top) ? "./" : folder.getKey().substring(top.length())));
      classes.forEach(name -> row.add(counts.getOrDefault(name, 0).toString()));
      table.add(row);
    }
    table.writeText(out);
    out.write('\n');
  }

  /** Writes the causes that several functions share, if there are any, each with its remedy. */
  void writeCauses(List<Verdict> verdicts) throws IOException {
    List<Cause.Cost> costs = Cause.costliest(verdicts);
    if (costs.isEmpty()) {
      return;
    }
    out.write("\n" + screen.paint("What costs the most verdicts", Style.BOLD) + "\n");
    int width = Plain.count(costs.getFirst().functions().size(), "function").length();
    for (Cause.Cost cost : costs) {
      String count = Plain.count(cost.functions().size(), "function");
      out.write(" ".repeat(2 + width - count.length()) + count + "  ");
      writeWrapped(cost.cause().description(), width + 4);
      out.write(" ".repeat(width + 4));
      writeWrapped(cost.cause().advice(), width + 4);
    }
  }

  /** Writes a text whose first line is indented already. */
  private void writeWrapped(String text, int indent) throws IOException {
    out.write(String.join("\n" + " ".repeat(indent), screen.wrap(Plain.text(text), indent)) + "\n");
  }

  private static String place(Verdict verdict) {
    return verdict.position().line() + ":" + verdict.position().column();
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - Screen.width(text)));
  }
}
