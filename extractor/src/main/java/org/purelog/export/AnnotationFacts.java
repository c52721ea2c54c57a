package org.purelog.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.frontend.annotations.Annotations;
import org.purelog.frontend.annotations.MarkedCall;
import org.purelog.frontend.annotations.Requirement;
import org.purelog.frontend.modules.SideEffectsField;
import org.purelog.frontend.project.FileSource;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.Program;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;
import org.purelog.source.Position;
import org.purelog.source.SourceFile;

/** Exports {@code schema/annotations.dl}. */
public final class AnnotationFacts {
  private final Map<SourceFile, Annotations> files = new LinkedHashMap<>();
  private final List<Requirement> idle = new ArrayList<>();

  /** Reads the comments of a program's files, and adds the promises that are required of it. */
  public AnnotationFacts(
      Program program, FileSource source, List<Requirement> required, Monitor monitor) {
    Map<Position, Code> functions = new HashMap<>();
    program.functions().forEach(function -> functions.put(function.header().start(), function));
    for (SourceFile file : program.files()) {
      monitor.check();
      boolean commented = program.dialect() == Program.Dialect.JAVASCRIPT;
      files.put(file, commented ? Annotations.read(file, source, functions) : new Annotations());
    }
    for (Requirement requirement : required) {
      boolean used = false;
      for (Map.Entry<SourceFile, Annotations> file : files.entrySet()) {
        if (!file.getKey().dependency() && requirement.coversFile(file.getKey().path())) {
          used |= file.getValue().require(requirement);
        }
      }
      if (!used) {
        idle.add(requirement);
      }
    }
  }

  /** Whether the user's files make any promise, given the directory of their names. */
  public boolean promisesAnything(Path directory) {
    SideEffectsField field = new SideEffectsField(directory);
    for (Map.Entry<SourceFile, Annotations> file : files.entrySet()) {
      if (!file.getKey().dependency()
          && (!file.getValue().pureCalls().isEmpty()
              || field.promiseFor(file.getKey().path()) != null)) {
        return true;
      }
    }
    return !functions(false).isEmpty() || !fields(false).isEmpty();
  }

  /** Whether a function of the user's files has a promise other than a bundler's mark. */
  public boolean hasTags() {
    return files.entrySet().stream()
        .filter(file -> !file.getKey().dependency())
        .map(Map.Entry::getValue)
        .anyMatch(
            found ->
                !found.locals().isEmpty()
                    || found.promises().stream()
                        .anyMatch(it -> !it.denied() && it.tag().spelling().startsWith("@")));
  }

  /** A hint for each requirement that no function falls under, which may be misspelt. */
  public List<Diagnostic> diagnostics() {
    return idle.stream()
        .map(it -> "no function matches the requirement '" + it + "'")
        .map(message -> new Diagnostic(Diagnostic.HINT, Position.NONE, message))
        .toList();
  }

  /**
   * The functions of the user's own files that make a promise.
   *
   * @param candidates whether to add those that could be given one
   */
  public Set<Code> functions(boolean candidates) {
    Set<Code> functions = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Map.Entry<SourceFile, Annotations> file : files.entrySet()) {
      if (!file.getKey().dependency()) {
        Annotations found = file.getValue();
        found.promises().stream()
            .filter(it -> !it.denied())
            .forEach(it -> functions.add(it.function()));
        found.locals().forEach(local -> functions.add(local.function()));
        for (Annotations.Anchor anchor : found.anchors()) {
          if (candidates && !anchor.function().header().name().isEmpty()) {
            functions.add(anchor.function());
          }
        }
      }
    }
    return functions;
  }

  /**
   * The names of the fields that are {@code @local}.
   *
   * @param candidates whether to add those that could be
   */
  public Set<String> fields(boolean candidates) {
    Set<String> names = new HashSet<>();
    for (Annotations found : files.values()) {
      found.fields().stream()
          .filter(it -> candidates || it.local())
          .forEach(it -> names.add(it.name()));
    }
    return names;
  }

  /** Adds the relations, given all the code of the files and the directory of their names. */
  public void export(Facts facts, CodeIndex index, List<CodeIndex.Placed> written, Path directory) {
    facts.create("annotation", "fn", "tag:symbol");
    facts.create("local_parameter", "fn", "index");
    facts.create("local_field", "name:symbol", "file:symbol", "line", "column");
    facts.create("suppression", "file:symbol", "line", "reason:symbol");
    facts.create("annotation_warning", "file:symbol", "line", "column", "message:symbol");
    facts.create("function_slot", "fn", "file:symbol", "offset", "doc_start", "doc_end");
    facts.create("field_slot", "name:symbol", "file:symbol", "offset", "doc_start", "doc_end");
    facts.create("markable", "fn");
    Relation hashes = facts.create("source_hash", "file:symbol", "hash");
    List<MarkedCall> marked = new ArrayList<>();
    for (Map.Entry<SourceFile, Annotations> entry : files.entrySet()) {
      int file = facts.symbol(entry.getKey().name());
      functions(facts, index, file, entry.getValue());
      comments(facts, file, entry.getValue());
      if (!entry.getKey().dependency()) {
        hashes.add(file, entry.getKey().text().hashCode());
        marked.addAll(entry.getValue().pureCalls());
      }
    }
    written.forEach(new MarkFacts(facts, marked)::export);
    droppableModules(facts, index, written, new SideEffectsField(directory));
  }

  private static void functions(Facts facts, CodeIndex index, int file, Annotations found) {
    for (Annotations.Promise promise : found.promises()) {
      String tag = promise.tag().spelling() + (promise.denied() ? " false" : "");
      facts.get("annotation").add(index.id(promise.function()), facts.symbol(tag));
    }
    for (Annotations.Local local : found.locals()) {
      facts.get("local_parameter").add(index.id(local.function()), local.index());
    }
    for (Annotations.Anchor anchor : found.anchors()) {
      slot(facts.get("function_slot"), index.id(anchor.function()), file, anchor.slot());
      if (anchor.markable()) {
        facts.get("markable").add(index.id(anchor.function()));
      }
    }
  }

  private static void comments(Facts facts, int file, Annotations found) {
    for (Annotations.Field field : found.fields()) {
      int name = facts.symbol(field.name());
      slot(facts.get("field_slot"), name, file, field.slot());
      if (field.local()) {
        facts
            .get("local_field")
            .add(name, file, field.position().line(), field.position().column());
      }
    }
    for (Annotations.Suppression comment : found.suppressions()) {
      facts.get("suppression").add(file, comment.line(), facts.symbol(comment.reason()));
    }
    for (Diagnostic warning : found.warnings()) {
      Position at = warning.position();
      facts
          .get("annotation_warning")
          .add(file, at.line(), at.column(), facts.symbol(warning.message()));
    }
  }

  private static void slot(Relation relation, int subject, int file, Annotations.Slot slot) {
    relation.add(subject, file, slot.offset(), slot.docStart(), slot.docEnd());
  }

  private void droppableModules(
      Facts facts, CodeIndex index, List<CodeIndex.Placed> written, SideEffectsField field) {
    Map<String, String> manifests = new HashMap<>();
    for (SourceFile file : files.keySet()) {
      String manifest = file.dependency() ? null : field.promiseFor(file.path());
      if (manifest != null) {
        manifests.put(file.name(), manifest);
      }
    }
    Relation modules = facts.create("droppable_module", "body", "file:symbol", "manifest:symbol");
    for (CodeIndex.Placed placed : written) {
      Code.Header header = placed.source().header();
      String manifest = manifests.get(header.name());
      if (manifest != null && header.author() == Code.Author.LOWERING) {
        modules.add(index.id(placed.source()), facts.symbol(header.name()), facts.symbol(manifest));
      }
    }
  }
}
