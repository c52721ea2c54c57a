package org.purelog.extractor;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.purelog.facts.Facts;
import org.purelog.frontend.lower.ModelLowering;
import org.purelog.js0.Program;
import org.purelog.machine.semantics.Builtins;
import org.purelog.models.ModelTable;
import org.purelog.primitive.scheme.SchemeLeaves;
import org.purelog.scheme.SchemeLibrary;
import org.purelog.scheme.SchemeLoader;
import org.purelog.source.FileFinder;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;

/** Scheme, which is lowered to JS0 and so has the machines and rules of JavaScript. */
final class SchemeLanguage implements Language {
  /** The library is read for the first program, and shared by all runs. */
  private static final class Bundled {
    static final SchemeLibrary LIBRARY = new SchemeLibrary(ModelTable.load(List.of()));
    static final Builtins BUILTINS =
        new Builtins(
            LIBRARY,
            name ->
                name.startsWith(SchemeLeaves.PREFIX)
                    ? LIBRARY.lower(name)
                    : ModelLowering.lower(name, LIBRARY.source(name)));
  }

  @Override
  public String name() {
    return "Scheme";
  }

  @Override
  public boolean owns(Path path) {
    return FileFinder.holds(
        path, file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".scm"));
  }

  @Override
  public Facts extract(Request request, Monitor monitor) {
    if (request.purpose().judgesPromises()) {
      throw new InputException("Scheme has no annotations to check or to write; try analyze");
    }
    Program program =
        SchemeLoader.load(
            request.paths(), request.directory(), request.world(), Bundled.LIBRARY, monitor);
    return new Js0Pipeline(request, program, monitor).run(() -> Bundled.BUILTINS);
  }
}
