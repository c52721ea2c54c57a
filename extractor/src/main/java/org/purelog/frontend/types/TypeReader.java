package org.purelog.frontend.types;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.annotations.Annotations;
import org.purelog.frontend.parse.JavaScriptParser;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.frontend.typescript.Dialect;
import org.purelog.frontend.typescript.SwcFile;
import org.purelog.frontend.typescript.SyntaxFault;
import org.purelog.js0.Code;
import org.purelog.js0.DeclaredSignature;
import org.purelog.js0.DeclaredTypes;
import org.purelog.source.LimitException;
import org.purelog.source.Monitor;
import org.purelog.source.Position;
import org.purelog.source.SourceFile;

/** Reads the declared types of a library: of its own functions, and of what its entries export. */
public final class TypeReader {
  private final Map<Path, ParsedFile> program = new HashMap<>();
  private final TypeFiles files;
  private final Monitor monitor;
  private final NameLookup lookup = new NameLookup(this::module);
  private final TypeEvaluator evaluator = new TypeEvaluator(lookup);
  private final Map<Path, Optional<SwcDeclarations>> declarations = new HashMap<>();
  private final Map<Path, JsDocFile> documented = new HashMap<>();
  private final Map<List<Object>, Optional<TypeScope>> modules = new HashMap<>();
  private final Map<Code, DeclaredSignature> signatures = new LinkedHashMap<>();
  private final Map<String, DeclaredTypes.Export> exports = new TreeMap<>();
  private final Set<Position> readOnly = new LinkedHashSet<>();
  private final Set<String> consulted = new TreeSet<>();

  /** Begins with the files of a program. */
  public TypeReader(List<ParsedFile> parsed, TypeFiles files, Monitor monitor) {
    parsed.forEach(file -> program.put(file.source().path(), file));
    this.files = files;
    this.monitor = monitor;
  }

  /** Reads the declaration file of a JavaScript entry, and tells whether there is one. */
  public boolean readExports(SourceFile entry) {
    Path path = Dialect.of(entry.name()).hasTypes() ? null : files.declarationsOf(entry.path());
    SwcDeclarations found = path == null ? null : typeScript(path);
    if (found != null) {
      exports.put(entry.name(), new ExportTypes(lookup, evaluator).module(found.top));
    }
    return found != null;
  }

  /** Reads the signatures of a file's functions from its types, or from its JSDoc comments. */
  public void readFunctions(ParsedFile file, List<Code> functions) {
    monitor.check();
    SwcDeclarations typed = file.typeScript() ? typeScript(file.source().path()) : null;
    if (typed != null) {
      SwcSignatures found = new SwcSignatures(typed, evaluator);
      found.readOnly.forEach(offset -> readOnly.add(file.position(offset)));
      for (Code function : functions) {
        int start = file.lines().offset(function.header().start());
        add(function, found.signatures.getOrDefault(start, DeclaredSignature.ANY));
      }
    } else if (JsDocFile.mayHaveTypes(file.source().text())) {
      Map<Integer, List<Integer>> anchors = Annotations.anchors(file);
      for (Code function : functions) {
        List<Integer> own =
            anchors.getOrDefault(file.lines().offset(function.header().start()), List.of());
        add(
            function,
            jsDoc(file).signatures(function, own).stream()
                .map(callable -> evaluator.signature(callable, Map.of()))
                .reduce(DeclaredSignature::or)
                .orElse(DeclaredSignature.ANY));
      }
    }
  }

  public DeclaredTypes finish() {
    return new DeclaredTypes(
        signatures, exports, evaluator.finish(), readOnly, List.copyOf(consulted));
  }

  private void add(Code function, DeclaredSignature signature) {
    if (!signature.saysNothing()) {
      signatures.put(function, signature);
    }
  }

  private @Nullable TypeScope module(Path importer, String specifier) {
    List<Object> key = List.of(importer, specifier);
    Optional<TypeScope> known = modules.get(key);
    if (known == null) {
      monitor.check();
      Path path = files.resolve(importer, specifier);
      known = Optional.ofNullable(path == null ? null : scopeOf(path));
      modules.put(key, known);
    }
    return known.orElse(null);
  }

  private @Nullable TypeScope scopeOf(Path path) {
    ParsedFile parsed = program.get(path);
    if (parsed != null && !parsed.typeScript()) {
      return jsDoc(parsed).top;
    }
    SwcDeclarations found = typeScript(path);
    return found == null ? null : found.top;
  }

  private JsDocFile jsDoc(ParsedFile file) {
    return documented.computeIfAbsent(file.source().path(), absent -> new JsDocFile(file));
  }

  private @Nullable SwcDeclarations typeScript(Path path) {
    return declarations
        .computeIfAbsent(
            path,
            absent ->
                Optional.ofNullable(parse(path))
                    .map(file -> new SwcDeclarations(file, files.isImplemented(path))))
        .orElse(null);
  }

  /** A file of types that cannot be parsed says nothing, and is no fault of the program. */
  private @Nullable SwcFile parse(Path path) {
    ParsedFile parsed = program.get(path);
    if (parsed != null) {
      return parsed.original();
    }
    SourceFile source = Dialect.of(path.toString()).hasTypes() ? files.read(path) : null;
    if (source == null) {
      return null;
    }
    consulted.add(source.name());
    try {
      JavaScriptParser.checkBrackets(source);
      return SwcFile.parse(source);
    } catch (SyntaxFault | LimitException unreadable) {
      return null;
    }
  }
}
