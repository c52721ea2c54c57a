package org.purelog.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.lsp4j.Diagnostic;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Analyzer;
import org.purelog.analysis.Settings;

/** Keeps the programs in step with the editor's documents, and the editor with their findings. */
final class EditorSession implements EditedProgram.Host {
  /** Changes that come closer together than this, such as a paste's, are taken as one. */
  private static final Duration BURST = Duration.ofMillis(20);

  final Documents documents = new Documents();
  final Editor editor;

  private final Loop loop;
  private final Setup.Reader setups;
  private final Runnable afterEach;
  private final Drafts drafts = new Drafts();

  /** The programs, by their folder or their one file. */
  private final Map<Path, EditedProgram> projects = new LinkedHashMap<>();

  /** The program that answers for each open file. */
  private final Map<Path, EditedProgram> owners = new HashMap<>();

  private final Set<Path> folders = new LinkedHashSet<>();
  private final Set<Path> touched = new LinkedHashSet<>();
  private final Set<EditedProgram> outdated = new LinkedHashSet<>();
  private final Map<EditedProgram, String> shownFailures = new HashMap<>();
  private @Nullable Analyzer analyzer;

  /** A workspace that runs something whenever there may be new answers. */
  EditorSession(Editor editor, Loop loop, Setup.Reader setups, Runnable afterEach) {
    this.editor = editor;
    this.loop = loop;
    this.setups = setups;
    this.afterEach = afterEach;
  }

  /** The first folder, if there is any. */
  @Nullable Path home() {
    return folders.isEmpty() ? null : folders.iterator().next();
  }

  void addFolder(Path named) {
    Path folder = Uris.real(named);
    documents.alias(folder, named);
    if (folders.add(folder)) {
      projects.put(folder, new EditedProgram(folder, null, setups, loop, this));
      diskChanged();
    }
  }

  void removeFolder(Path named) {
    Path folder = Uris.real(named);
    if (folders.remove(folder)) {
      drop(folder);
      diskChanged();
    }
  }

  /** Takes a document that was opened or changed. */
  void put(Document document) {
    documents.put(document);
    touch(document.file);
  }

  void close(Document document) {
    documents.remove(document);
    if (!documents.uri(document.file).equals(document.uri)) {
      editor.publish(document.uri, null, List.of());
    }
    touch(document.file);
  }

  /** Any program may depend on what has changed, and a new file may have joined a folder. */
  void diskChanged() {
    outdated.addAll(projects.values());
    documents.all().forEach(document -> touched.add(document.file));
    loop.after(BURST, this::settle);
  }

  /** Whether a change on disk is one that an open document hides. */
  boolean hides(Path file) {
    return isOpen(file) && drafts.fault(file) == null && !projects.containsKey(file);
  }

  @Nullable EditedProgram ownerOf(Document document) {
    return owners.get(document.file);
  }

  /** Whether the text that is analysed is the document's. */
  boolean parses(Document document) {
    return drafts.fault(document.file) == null;
  }

  /** Takes in the changes that have gathered, and starts the analyses that they call for. */
  @Override
  public void settle() {
    Set<Path> files = new LinkedHashSet<>(touched);
    touched.clear();
    List<Path> opened = new ArrayList<>();
    for (Path file : files) {
      boolean known = owners.containsKey(file);
      if (!take(file) && !known && isOpen(file)) {
        opened.add(file);
      }
    }
    projects.values().stream().filter(outdated::contains).forEach(EditedProgram::restart);
    outdated.clear();
    opened.forEach(file -> Objects.requireNonNull(owners.get(file)).opened(file));
    report(files);
  }

  /** Tells the editor what is new, of some files and of all that are open or were checked. */
  private void report(Set<Path> files) {
    files.addAll(owners.keySet());
    for (EditedProgram project : projects.values()) {
      files.addAll(project.findings.takeUnpublished());
      showFailure(project);
    }
    files.stream().filter(this::isAnswered).forEach(this::publish);
    afterEach.run();
    editor.setBusy(!projects.values().stream().allMatch(EditedProgram::isIdle));
  }

  void stop() {
    projects.values().forEach(EditedProgram::stop);
    touched.clear();
    outdated.clear();
    editor.setBusy(false);
  }

  @Override
  public void refined() {
    editor.refreshHints();
  }

  @Override
  public Snapshot snapshot() {
    return drafts.snapshot();
  }

  @Override
  public boolean isOpen(Path file) {
    return documents.of(file) != null;
  }

  /** This alone is called from the lanes. */
  @Override
  public synchronized Analyzer analyzer(Settings settings) {
    analyzer = analyzer == null ? new Analyzer(settings) : analyzer.with(settings);
    return analyzer;
  }

  @Override
  public void log(RuntimeException failure) {
    editor.log(String.valueOf(failure.getMessage()));
  }

  private void touch(Path file) {
    if (touched.add(file)) {
      loop.after(BURST, this::settle);
    }
  }

  /** Brings one file up to date, and tells whether the text to analyse has changed. */
  private boolean take(Path file) {
    Document document = documents.of(file);
    EditedProgram owner = document == null ? owners.remove(file) : assign(file);
    boolean changed =
        document == null || owner == null
            ? drafts.forget(file)
            : drafts.update(document, owner.directory);
    if (owners.get(file) != projects.get(file)) {
      drop(file);
    }
    for (EditedProgram project : projects.values()) {
      if (changed && (project == owner || project.mayRead(file))) {
        project.findings.noteEdit(file, project == owner);
        outdated.add(project);
      }
    }
    return changed;
  }

  /** A file belongs to the innermost folder; one in none, or not yet on disk, is a program. */
  private EditedProgram assign(Path file) {
    Path folder = file.getParent();
    while (folder != null && !folders.contains(folder)) {
      folder = folder.getParent();
    }
    Path key = folder != null && Files.exists(file) ? folder : file;
    EditedProgram owner = projects.get(key);
    if (owner == null) {
      Path directory = Objects.requireNonNullElse(folder, file.getParent());
      owner = new EditedProgram(directory, file, setups, loop, this);
      projects.put(file, owner);
      outdated.add(owner);
    }
    owners.put(file, owner);
    return owner;
  }

  private void drop(Path key) {
    EditedProgram project = projects.remove(key);
    if (project != null) {
      project.stop();
      project.findings.clear();
      project.findings.takeUnpublished().forEach(this::publish);
      shownFailures.remove(project);
    }
  }

  /** Findings that are not yet there, or are of an earlier text, must not pass for this one's. */
  private boolean isAnswered(Path file) {
    EditedProgram owner = owners.get(file);
    return owner == null || owner.findings.isKnown(file) || drafts.fault(file) != null;
  }

  private void publish(Path file) {
    List<Problem> problems = new ArrayList<>();
    projects.values().forEach(project -> problems.addAll(project.findings.of(file)));
    Problem fault = drafts.fault(file);
    if (fault != null) {
      problems.add(fault);
    }
    List<Diagnostic> diagnostics = problems.stream().map(documents::diagnostic).distinct().toList();
    Document open = documents.of(file);
    editor.publish(documents.uri(file), open == null ? null : open.version, diagnostics);
  }

  /** A folder in which nothing is open may well hold no JavaScript, which is no fault. */
  private void showFailure(EditedProgram project) {
    RuntimeException failure = project.failure();
    if (failure == null && project.isIdle()) {
      shownFailures.remove(project);
    } else if (failure != null && owners.containsValue(project)) {
      String message = String.valueOf(failure.getMessage());
      if (!message.equals(shownFailures.put(project, message))) {
        editor.show(message);
      }
    }
  }
}
