package org.purelog.extractor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.purelog.facts.Facts;
import org.purelog.frontend.Frontend;
import org.purelog.frontend.lower.ModelLowering;
import org.purelog.frontend.project.FileKind;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.js0.Program;
import org.purelog.machine.semantics.Builtins;
import org.purelog.models.Host;
import org.purelog.models.ModelTable;
import org.purelog.models.Models;
import org.purelog.source.FileFinder;
import org.purelog.source.Monitor;

/** JavaScript and TypeScript: scripts, modules, packages, and any folder that holds one. */
final class JavaScriptLanguage implements Language {
  /** The bundled models of each host, which are loaded once and shared by all runs. */
  private static final Map<Host, Builtins> BUNDLED = new ConcurrentHashMap<>();

  @Override
  public String name() {
    return "JavaScript";
  }

  @Override
  public boolean owns(Path path) {
    return FileFinder.holds(path, JavaScriptLanguage::isSource);
  }

  private static boolean isSource(Path file) {
    return file.endsWith("package.json") || FileKind.of(file).isCode();
  }

  @Override
  public Facts extract(Request request, Monitor monitor) {
    ProjectOptions project = request.projectInForce();
    Program program =
        Frontend.load(request.paths(), request.directory(), request.world(), project, monitor);
    return new Js0Pipeline(request, program, monitor).run(() -> builtins(request));
  }

  private static Builtins builtins(Request request) {
    return request.models().isEmpty()
        ? BUNDLED.computeIfAbsent(request.host(), host -> load(List.of(), host))
        : load(request.models(), request.host());
  }

  private static Builtins load(List<Path> tables, Host host) {
    Models models = ModelTable.load(tables, host);
    return new Builtins(models, name -> ModelLowering.lower(name, models.source(name)));
  }
}
