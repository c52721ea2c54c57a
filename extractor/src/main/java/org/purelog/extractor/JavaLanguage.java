package org.purelog.extractor;

import java.nio.file.Path;
import org.purelog.classfile.JavaProgram;
import org.purelog.facts.Facts;
import org.purelog.source.FileFinder;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;

/** Java: jars, class files and the modules of the running JDK. */
final class JavaLanguage implements Language {
  @Override
  public String name() {
    return "Java";
  }

  @Override
  public boolean owns(Path path) {
    return FileFinder.holds(path, file -> file.toString().endsWith(".class"))
        || path.toString().endsWith(".jar")
        || path.toString().endsWith(".java")
        || JavaProgram.isModule(path);
  }

  @Override
  public Facts extract(Request request, Monitor monitor) {
    if (request.paths().stream().anyMatch(path -> path.toString().endsWith(".java"))) {
      throw new InputException("Java is read from class files; compile it, and name their folder");
    } else if (request.machine().concrete()) {
      throw new InputException("--concrete cannot run Java");
    } else if (!request.required().isEmpty()) {
      throw new InputException("a promise cannot be required of Java; annotate the method");
    }
    return new JavaProgram(request.paths(), request.directory(), request.world(), request.models())
        .extract(monitor);
  }
}
