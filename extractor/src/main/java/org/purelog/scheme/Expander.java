package org.purelog.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.purelog.source.Diagnostic;
import org.purelog.source.Position;

/**
 * Turns data into the core language, and finds what each name refers to.
 *
 * <p>The library is written in a dialect, whose data have no positions. There a name with {@code %}
 * is private, one with {@code $} is an operation of JS0, a string is bare text, the parameters
 * after {@code &optional} may be missing, and a named {@code let} is a loop.
 */
final class Expander {
  private static final Set<String> SYNTAX =
      Set.of(
          ("quote quasiquote unquote unquote-splicing lambda λ if set! begin define import else =>"
                  + " define-record-type let let* letrec letrec* let-values let*-values do and or"
                  + " when unless cond case")
              .split(" "));

  final Lexicon names = new Lexicon();
  final BodyForms definitions = new BodyForms(this);
  final List<Diagnostic> diagnostics = new ArrayList<>();

  private final SchemeLibrary library;
  private final BindingForms bindings = new BindingForms(this);
  private final Conditionals conditionals = new Conditionals(this);

  Expander(SchemeLibrary library) {
    this.library = library;
  }

  static boolean inLibrary(Datum datum) {
    return datum.position().equals(Position.NONE);
  }

  Core expression(Datum datum) {
    return named("", datum);
  }

  /** An expression whose value gets a name, which a procedure takes for its own. */
  Core named(String name, Datum datum) {
    return switch (datum) {
      case Datum.Symbol symbol -> reference(symbol, symbol.position());
      case Datum.Form form -> form(name, form.asList(1, "a call or a form; quote a list of data"));
      case Datum.Text text when inLibrary(text) -> Core.text(text.value());
      default -> new Core.Quoted(datum);
    };
  }

  List<Core> expressions(List<Datum> data) {
    List<Core> expanded = new ArrayList<>();
    for (Datum datum : data) {
      expanded.add(expression(datum));
    }
    return expanded;
  }

  Core sequence(List<Datum> data) {
    return Core.sequence(expressions(data));
  }

  /** A name. Unknown code is reported where it runs, which for an operator is at the call. */
  private Core reference(Datum.Symbol symbol, Position runs) {
    String name = symbol.name();
    Identifier variable = names.find(name);
    if (variable != null) {
      return names.refer(variable, symbol.position());
    } else if (inLibrary(symbol) || library.offers(name)) {
      return new Core.Standard(name);
    } else if (SYNTAX.contains(name)) {
      throw symbol.fault("`" + name + "` is syntax, and cannot stand here");
    }
    Refusals.check(symbol);
    diagnostics.add(
        new Diagnostic("unknown-code", runs, name + " is not defined, so it is unknown code"));
    return new Core.Undefined(name, runs);
  }

  private Core form(String name, Datum.Form form) {
    String keyword = names.head(form);
    return switch (keyword) {
      case "quote" -> new Core.Quoted(form.asList(2, 2, "(quote DATUM)").get(1));
      case "quasiquote" ->
          new Quasiquotation(this).expand(form.asList(2, 2, "(quasiquote DATUM)").get(1));
      case "lambda", "λ" -> {
        Datum parameters = form.asList(3, "(lambda PARAMETERS BODY ...)").get(1);
        yield lambda(name, parameters, form, () -> definitions.body(form.rest(2)));
      }
      case "set!" -> assignment(form.asList(3, 3, "(set! NAME VALUE)"));
      case "begin" -> sequence(form.from(1));
      case "if", "and", "or", "when", "unless", "cond", "case" ->
          conditionals.expand(keyword, form);
      case "let", "let*", "letrec", "letrec*", "let-values", "let*-values", "do" ->
          bindings.expand(keyword, form.asList(3, "(" + keyword + " (BINDING ...) BODY ...)"));
      default -> inLibrary(form) && keyword.startsWith("$") ? operation(keyword, form) : call(form);
    };
  }

  private Core call(Datum.Form form) {
    Contour loop = bindings.loopNamed(form.get(0));
    if (loop != null) {
      return new Core.Again(loop, expressions(form.from(1)));
    }
    Core callee =
        form.get(0) instanceof Datum.Symbol name
            ? reference(name, form.position())
            : expression(form.get(0));
    return new Core.Call(callee, expressions(form.from(1)), form.position());
  }

  /** {@code ($check TEST MESSAGE)} fails in a concrete run; other runs lose nothing by going on. */
  private Core operation(String name, Datum.Form form) {
    List<Core> operands = expressions(form.from(1));
    if (!name.equals("$check")) {
      return new Core.Operation(name, operands);
    }
    Core failure = Core.call("%fail", Position.NONE, operands.get(1));
    return new Core.If(
        new Core.Operation("$exact", List.of()),
        new Core.If(operands.get(0), Core.UNSPECIFIED, failure),
        Core.UNSPECIFIED);
  }

  private Core assignment(Datum.Form form) {
    String name = form.get(1).asName().name();
    Identifier variable = names.find(name);
    if (variable == null) {
      throw form.get(1).fault("`" + name + "` is assigned, but the program does not define it");
    }
    return assign(variable, named(name, form.get(2)), form.position());
  }

  Core assign(Identifier variable, Core value, Position position) {
    variable.assigned = true;
    names.contour().use(variable);
    return new Core.Assign(variable, value, position);
  }

  /**
   * A procedure.
   *
   * @param formals a list of names, which may be dotted, or one name for all arguments
   * @param whole the form that gives the procedure its position
   */
  Core.Lambda lambda(String name, Datum formals, Datum.Form whole, Supplier<Core> body) {
    Formals parsed = Formals.of(formals);
    return names.inContour(
        false,
        () -> {
          List<Identifier> variables = names.declareAll(parsed.names());
          Identifier rest = parsed.variadic() ? variables.removeLast() : null;
          return new Core.Lambda(
              name,
              variables,
              parsed.required(),
              rest,
              names.contour(),
              body.get(),
              whole.position(),
              whole.end());
        });
  }
}
