package org.purelog.contracts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.purelog.analysis.Analysis;
import org.purelog.extractor.Purpose;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.source.InputException;
import org.purelog.source.SourceReader;

/** Turns the annotations that the rules infer into changes of the user's files. */
public final class Annotator {
  private static final String MARK = "/*#__NO_SIDE_EFFECTS__*/";
  private static final String MARKED = "inferred_mark";

  /** What goes into a row of {@code function_slot} or {@code field_slot}. */
  private record Addition(int offset, int docStart, int docEnd, List<String> tags, boolean mark) {}

  private final Analysis analysis;
  private final Map<String, List<Addition>> additions = new TreeMap<>();

  private Annotator(Analysis analysis) {
    this.analysis = analysis;
  }

  /**
   * The changes, by file name.
   *
   * @param bundler whether to add {@code #__NO_SIDE_EFFECTS__} too
   */
  public static List<Change> changes(Analysis analysis, boolean modular, boolean bundler) {
    boolean apart = bundler && analysis.canDropTypes();
    Set<String> wanted = new HashSet<>(Set.of("inferred_tag", "inferred_field"));
    if (bundler && !apart) {
      wanted.add(MARKED);
    }
    Facts results = infer(analysis, modular, wanted);
    Facts marks = results;
    if (apart) {
      // A bundler deletes a call whatever it is passed, so a mark may not rest on types.
      Analysis untyped = analysis.again(Purpose.INFERENCE, false);
      marks = infer(untyped, false, Set.of(MARKED));
    }
    Annotator annotator = new Annotator(analysis);
    annotator.functions(
        results.get("inferred_tag"), bundler ? firstColumn(marks.get(MARKED)) : Set.of());
    annotator.fields(firstColumn(results.get("inferred_field")));
    return annotator.apply();
  }

  private static Facts infer(Analysis analysis, boolean modular, Set<String> wanted) {
    String file = modular ? "modular_inference.dl" : "inference.dl";
    return analysis.evaluate(Check.rules(analysis, modular, file), wanted);
  }

  private void functions(Relation inferred, Set<Integer> marked) {
    Map<Integer, List<String>> tags = new HashMap<>();
    for (int row = 0; row < inferred.size(); row++) {
      tags.computeIfAbsent(inferred.get(row, 0), fn -> new ArrayList<>())
          .add(inferred.text(row, 2));
    }
    Relation slots = analysis.input("function_slot");
    for (int row = 0; row < slots.size(); row++) {
      int function = slots.get(row, 0);
      if (tags.containsKey(function) || marked.contains(function)) {
        add(slots, row, tags.getOrDefault(function, List.of()), marked.contains(function));
      }
    }
  }

  /** A field is annotated where each file first declares it. */
  private void fields(Set<Integer> names) {
    Relation slots = analysis.input("field_slot");
    Map<List<Integer>, Integer> first = new HashMap<>();
    for (int row = 0; row < slots.size(); row++) {
      if (names.contains(slots.get(row, 0))) {
        first.merge(
            List.of(slots.get(row, 0), slots.get(row, 1)),
            row,
            (one, other) -> slots.get(one, 2) <= slots.get(other, 2) ? one : other);
      }
    }
    first.values().forEach(row -> add(slots, row, List.of("@local"), false));
  }

  private void add(Relation slots, int row, List<String> tags, boolean mark) {
    additions
        .computeIfAbsent(slots.text(row, 1), file -> new ArrayList<>())
        .add(new Addition(slots.get(row, 2), slots.get(row, 3), slots.get(row, 4), tags, mark));
  }

  /** Only the user's own files have a hash, so no dependency is changed. */
  private List<Change> apply() {
    Relation hashes = analysis.input("source_hash");
    Map<String, Change> changes = new TreeMap<>();
    for (int row = 0; row < hashes.size(); row++) {
      String name = hashes.text(row, 0);
      List<Addition> own = additions.get(name);
      if (own != null) {
        changes.put(name, change(name, hashes.get(row, 1), own));
      }
    }
    return List.copyOf(changes.values());
  }

  private Change change(String name, int hash, List<Addition> own) {
    Path path = analysis.analyzer().settings().directory().resolve(name);
    SourceReader.Decoded before = SourceReader.decode(path, name);
    if (before.text().hashCode() != hash) {
      throw new InputException(name + ": changed since it was analysed; run this again");
    }
    CommentWriter writer = new CommentWriter(before.text());
    for (Addition addition : own) {
      if (!addition.tags.isEmpty()) {
        writer.addTags(addition.offset, addition.docStart, addition.docEnd, addition.tags);
      }
      if (addition.mark) {
        writer.addComment(addition.offset, MARK);
      }
    }
    return new Change(path, name, before, writer.result(), own.size());
  }

  private static Set<Integer> firstColumn(Relation relation) {
    Set<Integer> values = new HashSet<>();
    for (int row = 0; row < relation.size(); row++) {
      values.add(relation.get(row, 0));
    }
    return values;
  }
}
