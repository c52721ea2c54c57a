package org.purelog.contracts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Analyzer;
import org.purelog.analysis.Settings;
import org.purelog.frontend.modules.DroppableFiles;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;
import org.purelog.source.Position;

/**
 * Audits {@code sideEffects} in the files that a bundler may take and that the program does not
 * load: the builds for other conditions, and the like. They make a program of their own, which is
 * only loaded, so that they cost little and change no other finding.
 */
public final class OtherBuilds {
  private final Check main;
  private final List<Finding> findings;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<String> audited;
  private final Set<String> files;
  private final Set<String> accounted = new HashSet<>();
  private int promises;

  private OtherBuilds(Check main, Set<String> audited) {
    this.audited = audited;
    this.main = main;
    this.findings = new ArrayList<>(main.findings());
    this.files = new HashSet<>(audited);
  }

  /** The check of a program, together with that audit for the packages among its paths. */
  public static Check addTo(Check main, Analysis analysis, List<Path> paths, Monitor monitor) {
    Analyzer analyzer = analysis.analyzer();
    Settings settings = analyzer.settings();
    // Only the machine audits a module, and loading alone is cheap where a client's calls are not.
    Set<String> audited = analysis.isSummarised() ? Set.of() : main.files();
    OtherBuilds builds = new OtherBuilds(main, audited);
    List<DroppableFiles.File> wanted = new ArrayList<>();
    for (DroppableFiles.File file :
        DroppableFiles.in(paths, settings.directory(), settings.project(), monitor)) {
      String obstacle = file.obstacle();
      if (obstacle == null && !audited.contains(file.name())) {
        wanted.add(file);
      } else if (obstacle != null && !audited.contains(file.name())) {
        builds.skip(file, obstacle);
      }
    }
    if (!wanted.isEmpty()) {
      List<Path> modules = wanted.stream().map(DroppableFiles.File::path).toList();
      builds.audit(analyzer.openModules(modules, monitor), wanted);
    }
    return builds.result();
  }

  private void skip(DroppableFiles.File file, String obstacle) {
    accounted.add(file.name());
    diagnostics.add(
        new Diagnostic(
            Diagnostic.SKIPPED,
            new Position(file.name(), 0, 0),
            "\"sideEffects\" lets a bundler drop this, and it was not audited: " + obstacle));
  }

  private void audit(Analysis analysis, List<DroppableFiles.File> wanted) {
    wanted.forEach(this::withdraw);
    FindingReader reader = Check.read(analysis, false);
    for (Position module : reader.claims(PromiseKind.SIDE_EFFECTS)) {
      promises += files.add(module.file()) ? 1 : 0;
      accounted.add(module.file());
    }
    for (Finding finding : reader.findings()) {
      if (finding.promise() == PromiseKind.SIDE_EFFECTS
          && !audited.contains(finding.position().file())) {
        findings.add(finding);
      }
    }
    Map<String, Diagnostic> faults = new HashMap<>();
    for (Diagnostic diagnostic : Check.diagnostics(analysis)) {
      faults.putIfAbsent(
          diagnostic.kind().equals(Diagnostic.UNREADABLE) ? diagnostic.position().file() : "",
          diagnostic);
    }
    for (DroppableFiles.File file : wanted) {
      Diagnostic fault = faults.get(file.name());
      if (fault != null || !accounted.contains(file.name())) {
        findings.add(unread(file, fault == null ? "it was not loaded" : fault.message()));
        accounted.add(file.name());
        promises += files.add(file.name()) ? 1 : 0;
      }
    }
  }

  /** Takes back what the first program says of a module that it loads and could not audit. */
  private void withdraw(DroppableFiles.File file) {
    if (findings.removeIf(
        it ->
            it.promise() == PromiseKind.SIDE_EFFECTS && it.position().file().equals(file.name()))) {
      promises--;
    }
  }

  private static Finding unread(DroppableFiles.File file, String reason) {
    return new Finding(
        PromiseKind.SIDE_EFFECTS,
        Finding.Level.UNPROVED,
        "",
        new Position(file.name(), 1, 1),
        PromiseKind.SIDE_EFFECTS.statement(file.manifest()) + ", but was not audited: " + reason,
        List.of(),
        null);
  }

  /** What the first program passed over is no longer skipped, if it has been accounted for here. */
  private Check result() {
    files.addAll(main.files());
    Set<String> covered = new HashSet<>();
    for (String name : accounted) {
      for (int end = name.length(); end > 0; end = name.lastIndexOf('/', end - 1)) {
        covered.add(name.substring(0, end));
      }
    }
    List<Diagnostic> all = new ArrayList<>(main.diagnostics());
    all.removeIf(
        it -> it.kind().equals(Diagnostic.SKIPPED) && covered.contains(it.position().file()));
    all.addAll(diagnostics);
    findings.sort(FindingReader.SOURCE_ORDER);
    return new Check(
        main.promises() + promises, findings, all, files, main.strict(), main.baseline());
  }
}
