package org.purelog.explain;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.purelog.analysis.Analysis;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.report.Plain;
import org.purelog.report.Verdict;
import org.purelog.source.Position;

/** Draws {@code explain/graph.dl} for Graphviz, with a box for each stretch of straight code. */
public final class DotGraph {
  private static final String THROW = "throw";

  /** Ends a line of a label, which then stands on the left. */
  private static final String LEFT = "\\l";

  /** The instructions that only join paths. */
  private static final Set<String> PLUMBING = Set.of("move", "narrow", "jump");

  /** Graphviz refuses a very long string, so each line is one, and names are cut. */
  private static final int LONGEST_LINE = 300;

  private final Verdict verdict;
  private final SourceLines source;
  private final Sites sites;
  private final Relation edges;
  private final Relation effects;
  private final Map<Integer, String> operations = new TreeMap<>();
  private final Map<Integer, List<Integer>> effectRows = new HashMap<>();

  private final Map<Integer, Integer> successors = new HashMap<>();

  /** The sites of each box, by the first of them. */
  private final NavigableMap<Integer, List<Integer>> boxes = new TreeMap<>();

  /** Runs the rules. */
  public DotGraph(Analysis analysis, Verdict verdict, SourceLines source) {
    this.verdict = verdict;
    this.source = source;
    this.sites = new Sites(analysis);
    Facts results =
        analysis.evaluate(
            analysis.analyzer().rules().program("explain/graph.dl"),
            Set.of("graph_node", "graph_edge", "graph_effect"),
            Explainer.parameters(verdict));
    edges = results.get("graph_edge");
    effects = results.get("graph_effect");
    Relation nodes = results.get("graph_node");
    for (int row = 0; row < nodes.size(); row++) {
      operations.put(nodes.get(row, 0), nodes.text(row, 1));
    }
    for (int row = 0; row < effects.size(); row++) {
      effectRows.computeIfAbsent(effects.get(row, 0), site -> new ArrayList<>()).add(row);
    }
    findBoxes();
  }

  private void findBoxes() {
    Map<Integer, Boolean> runsOn = new HashMap<>();
    for (int row = 0; row < edges.size(); row++) {
      int from = edges.get(row, 0);
      int to = edges.get(row, 1);
      boolean normal = !edges.text(row, 2).equals(THROW);
      runsOn.merge(to, normal && to == from + 1, Boolean::logicalAnd);
      if (normal && to != from + 1) {
        runsOn.put(from + 1, false);
      }
      if (normal) {
        successors.put(from, to);
      }
    }
    List<Integer> box = new ArrayList<>();
    for (int site : operations.keySet()) {
      if (!runsOn.getOrDefault(site, false)) {
        box = new ArrayList<>();
        boxes.put(site, box);
      }
      box.add(site);
    }
  }

  /** The first box from a site on that does more than join paths, if the way leads to one. */
  private int pastPlumbing(int first) {
    int site = first;
    for (int steps = 0; steps < operations.size() && isPlumbing(site); steps++) {
      site = successors.getOrDefault(site, first);
    }
    return isPlumbing(site) ? first : Objects.requireNonNull(boxes.floorKey(site));
  }

  /** Writes the graph. Boxes are numbered from 0, so that equal functions give equal text. */
  public void write(Writer out) throws IOException {
    String title = verdict.shownName() + " at " + verdict.position() + ": " + verdict.purity();
    out.write("digraph flow {\n  labelloc=t;\n  label=" + quoted(title, "") + ";\n");
    out.write("  node [shape=box, fontname=\"monospace\"];\n");
    Map<Integer, Integer> numbers = new HashMap<>();
    for (List<Integer> box : boxes.values()) {
      if (pastPlumbing(box.getFirst()) == box.getFirst()) {
        out.write("  b" + numbers.size() + " [" + attributes(box) + "];\n");
        numbers.put(box.getFirst(), numbers.size());
      }
    }
    Set<String> arrows = new LinkedHashSet<>();
    for (int row = 0; row < edges.size(); row++) {
      Integer from = numbers.get(boxes.floorKey(edges.get(row, 0)));
      if (from != null && boxes.containsKey(edges.get(row, 1))) {
        String style = edges.text(row, 2).equals(THROW) ? " [style=dashed, label=throw]" : "";
        Integer to = numbers.get(pastPlumbing(edges.get(row, 1)));
        arrows.add("  b" + from + " -> b" + to + style + ";\n");
      }
    }
    out.write(String.join("", arrows) + "}\n");
  }

  private String attributes(List<Integer> box) {
    List<String> lines = new ArrayList<>();
    boolean counts = false;
    int quotedLine = 0;
    for (int site : box) {
      Position position = sites.position(site);
      if (position.line() > 0 && position.line() != quotedLine && !isPlumbing(site)) {
        quotedLine = position.line();
        lines.add(quoted(quotedLine + ": " + source.quote(position).text(), LEFT));
      }
      for (int row : effectRows.getOrDefault(site, List.of())) {
        String age = effects.text(row, 2);
        counts |= age.equals("old");
        String mark = age.equals("old") ? "  ! " : "    ";
        String aside = age.equals("fresh") ? " (fresh)" : "";
        lines.add(quoted(mark + effects.text(row, 1) + aside, LEFT));
      }
    }
    String last = operations.getOrDefault(box.getLast(), "");
    if (lines.isEmpty() || Set.of("return", THROW, "rethrow", "branch").contains(last)) {
      lines.add(quoted("[" + last + "]", LEFT));
    }
    return "label=" + String.join(" + ", lines) + (counts ? ", color=red, penwidth=2" : "");
  }

  private boolean isPlumbing(int site) {
    return PLUMBING.contains(operations.getOrDefault(site, ""));
  }

  /** Graphviz reads backslashes and HTML entities in a label. */
  private static String quoted(String text, String end) {
    String shown = Plain.text(text);
    if (shown.codePointCount(0, shown.length()) > LONGEST_LINE) {
      shown = shown.substring(0, shown.offsetByCodePoints(0, LONGEST_LINE)) + "…";
    }
    return '"'
        + shown.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;")
        + end
        + '"';
  }
}
