package org.purelog.scheme;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.models.Behaviour;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Models;
import org.purelog.models.Role;
import org.purelog.primitive.scheme.SchemeLeaves;

/**
 * Scheme's standard procedures, as built-ins beside those that JS0 itself needs. They are written
 * in the dialect that {@link Expander} describes, and each is expanded when it is first wanted.
 *
 * <p>{@code (define-leaves TYPES NAME ...)} declares procedures that {@link SchemeLeaves} computes.
 * {@code define-inline} is as {@code define}, but a direct call is replaced by the body, so that it
 * costs no context. A name that ends in a question mark must give a boolean.
 */
public final class SchemeLibrary implements Models {
  private static final List<String> FILES =
      List.of("core", "numbers", "lists", "vectors", "strings");

  private final Models javaScript;
  private final Map<String, Datum.Form> definitions = new HashMap<>();
  private final Map<String, Core.Lambda> expanded = new HashMap<>();
  private final Map<String, BuiltinObject> objects = new ConcurrentHashMap<>();

  /**
   * Reads the library.
   *
   * @param javaScript the models of the prototypes, errors and hooks that the machines use
   */
  public SchemeLibrary(Models javaScript) {
    this.javaScript = javaScript;
    for (String file : FILES) {
      for (Datum datum : DatumReader.read(null, resource(file + ".scm"))) {
        Datum.Form form = datum.asList(3, "a definition");
        List<Datum> names =
            form.get(1) instanceof Datum.Form heading ? List.of(heading.get(0)) : form.from(2);
        names.forEach(name -> definitions.put(name.asName().name(), form));
      }
    }
  }

  private static String resource(String name) {
    try (InputStream stream = SchemeLibrary.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(stream).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The names of all procedures, the private ones too. */
  Set<String> names() {
    return definitions.keySet();
  }

  /** Whether programs have a procedure of this name. */
  boolean offers(String name) {
    return !name.startsWith("%") && definitions.containsKey(name);
  }

  /** The procedure whose body stands for a direct call, or null if it is to be called. */
  Core.@Nullable Lambda inlined(String name, int arguments) {
    boolean inline = definition(name).get(0).asName().name().equals("define-inline");
    return inline && lambda(name).required() == arguments ? lambda(name) : null;
  }

  /** The code of a procedure, by its id as a built-in. */
  public Code lower(String id) {
    return ProcedureWriter.procedure(
        lambda(id.substring(SchemeLeaves.PREFIX.length())),
        Code.Kind.MODEL,
        new ProcedureWriter.Shared(this, new QuotedData(null), new ArrayList<>()));
  }

  private Datum.Form definition(String name) {
    return Objects.requireNonNull(definitions.get(name), name);
  }

  private synchronized Core.Lambda lambda(String name) {
    return expanded.computeIfAbsent(
        name,
        absent -> {
          Datum.Form form = definition(name);
          Expander expander = new Expander(this);
          Datum formals = ((Datum.Form) form.get(1)).rest(1);
          return expander.lambda(name, formals, form, () -> expander.sequence(form.from(2)));
        });
  }

  @Override
  public @Nullable BuiltinObject object(String id) {
    return id.startsWith(SchemeLeaves.PREFIX)
        ? objects.computeIfAbsent(id, this::function)
        : javaScript.object(id);
  }

  private BuiltinObject function(String id) {
    Behaviour.Conversion none = Behaviour.Conversion.NONE;
    Behaviour behaviour =
        definition(id.substring(SchemeLeaves.PREFIX.length())).get(1) instanceof Datum.Text types
            ? new Behaviour.Leaf(id, none, List.of(), none, types.value(), Behaviour.Effect.NONE)
            : new Behaviour.Script(id, null);
    Constant prototype = new Constant.Builtin(Role.FUNCTION_PROTOTYPE.id());
    return new BuiltinObject(
        id, "Function", prototype, Map.of(), Map.of(), behaviour, false, Set.of());
  }

  @Override
  public BuiltinObject.@Nullable Member hosted(BuiltinObject object, Constant key, boolean own) {
    return javaScript.hosted(object, key, own);
  }

  @Override
  public String source(String function) {
    return javaScript.source(function);
  }

  @Override
  public List<String> instancePrototypes() {
    return javaScript.instancePrototypes();
  }
}
