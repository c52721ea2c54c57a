package org.purelog.contracts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.report.ProgramReport;
import org.purelog.report.SarifLog.Step;
import org.purelog.report.Traces;
import org.purelog.source.Position;

/** Reads the results of either checker: for each promise and place, the gravest finding. */
final class FindingReader {
  static final Set<String> RELATIONS =
      Set.of(
          "claim",
          "finding",
          "trace_step",
          "trace_end",
          "remark",
          "excused_site",
          "excused_claim",
          "annotation_warning");

  private static final Comparator<Finding> GRAVEST_FIRST =
      Comparator.comparing((Finding finding) -> finding.suppression() != null)
          .thenComparing(Finding::level)
          .thenComparingInt(finding -> finding.flow().size());

  static final Comparator<Finding> SOURCE_ORDER =
      Comparator.comparing((Finding finding) -> finding.position().file())
          .thenComparingInt(finding -> finding.position().line())
          .thenComparingInt(finding -> finding.position().column());

  /** A promise, as it is written once: one mark may cover several calls. */
  private record Claim(PromiseKind promise, String name, Position position) {}

  private final Facts results;
  private final Relation sites;
  private final Traces traces;
  private final Map<Integer, Integer> siteRows = new HashMap<>();
  private final Map<List<Integer>, Claim> claims = new HashMap<>();
  private final Map<List<Integer>, String> excuses = new HashMap<>();
  private final Map<List<Integer>, List<Step>> remarks = new HashMap<>();

  FindingReader(Facts results, Relation sites) {
    this.results = results;
    this.sites = sites;
    this.traces = new Traces(results.get("trace_step"), results.get("trace_end"));
    for (int row = 0; row < sites.size(); row++) {
      siteRows.put(sites.get(row, 0), row);
    }
    Relation claimed = results.get("claim");
    for (int row = 0; row < claimed.size(); row++) {
      PromiseKind promise = PromiseKind.named(claimed.text(row, 0));
      Position position = ProgramReport.position(claimed, row, 3);
      claims.put(pair(claimed, row), new Claim(promise, claimed.text(row, 2), position));
    }
    Relation excusedClaims = results.get("excused_claim");
    for (int row = 0; row < excusedClaims.size(); row++) {
      excuses.put(pair(excusedClaims, row), excusedClaims.text(row, 2));
    }
    Relation excusedSites = results.get("excused_site");
    for (int row = 0; row < excusedSites.size(); row++) {
      excuses.put(List.of(excusedSites.get(row, 0)), excusedSites.text(row, 1));
    }
    Relation remarked = results.get("remark");
    for (int row = 0; row < remarked.size(); row++) {
      remarks
          .computeIfAbsent(pair(remarked, row), key -> new ArrayList<>())
          .add(new Step(ProgramReport.position(remarked, row, 2), remarked.text(row, 5)));
    }
  }

  /** How many promises were checked. */
  int promises() {
    return Set.copyOf(claims.values()).size();
  }

  /** Where the promises of a kind are made. */
  List<Position> claims(PromiseKind promise) {
    return claims.values().stream()
        .filter(it -> it.promise == promise)
        .map(Claim::position)
        .toList();
  }

  /** The findings and the warnings, in source order. */
  List<Finding> findings() {
    Map<List<Object>, Finding> gravest = new LinkedHashMap<>();
    Relation found = results.get("finding");
    for (int row = 0; row < found.size(); row++) {
      Claim claim = Objects.requireNonNull(claims.get(pair(found, row)));
      Finding finding = finding(claim, found, row);
      gravest.merge(
          List.of(claim, finding.position()),
          finding,
          (first, second) -> GRAVEST_FIRST.compare(first, second) <= 0 ? first : second);
    }
    List<Finding> findings = new ArrayList<>(gravest.values());
    Relation warnings = results.get("annotation_warning");
    for (int row = 0; row < warnings.size(); row++) {
      Position position = ProgramReport.position(warnings, row, 0);
      String message = warnings.text(row, 3);
      findings.add(
          new Finding(
              PromiseKind.NONE, Finding.Level.WARNING, "", position, message, List.of(), null));
    }
    findings.sort(SOURCE_ORDER);
    return findings;
  }

  private Finding finding(Claim claim, Relation found, int row) {
    int site = found.get(row, 2);
    Position position = position(site, claim.position);
    String statement = claim.promise.statement(claim.name);
    List<Step> flow = new ArrayList<>(List.of(new Step(claim.position, statement)));
    String text = found.text(row, 4);
    Traces.Way way = traces.from(found.get(row, 5), site);
    if (way == null) {
      flow.add(new Step(position, text));
    } else {
      text = text.replace("{}", follow(way, position, flow));
    }
    flow.addAll(remarks.getOrDefault(List.of(found.get(row, 1), site), List.of()));
    boolean sure = found.text(row, 3).equals(Finding.Level.VIOLATION.id);
    boolean function = claim.promise != PromiseKind.SIDE_EFFECTS;
    return new Finding(
        claim.promise,
        sure ? Finding.Level.VIOLATION : Finding.Level.UNPROVED,
        function ? claim.name : "",
        position,
        statement + ", but " + text,
        flow,
        excuse(found, row));
  }

  /** Adds the steps of a way, and gives its cause. What a built-in does is shown at its call. */
  private String follow(Traces.Way first, Position start, List<Step> flow) {
    Position position = start;
    for (Traces.Way way = first; ; way = way.rest()) {
      position = position(way.site(), position);
      if (way.rest() == null) {
        flow.add(new Step(position, way.text()));
        return way.text();
      } else if (!way.text().isEmpty()) {
        flow.add(new Step(position, "calls " + way.text()));
      }
    }
  }

  private @Nullable String excuse(Relation found, int row) {
    String onTheWay = found.text(row, 6);
    String atClaim = excuses.get(pair(found, row));
    return !onTheWay.isEmpty()
        ? onTheWay
        : atClaim != null ? atClaim : excuses.get(List.of(found.get(row, 2)));
  }

  private Position position(int site, Position otherwise) {
    Integer row = siteRows.get(site);
    return row == null || sites.get(row, 3) == 0
        ? otherwise
        : ProgramReport.position(sites, row, 2);
  }

  private static List<Integer> pair(Relation relation, int row) {
    return List.of(relation.get(row, 0), relation.get(row, 1));
  }
}
