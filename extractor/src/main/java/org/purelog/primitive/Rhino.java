package org.purelog.primitive;

import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.EcmaError;
import org.mozilla.javascript.EvaluatorException;

/**
 * Rhino as a library of built-in functions. It is never given source text to run, sees no Java
 * class, and takes neither its locale nor its time zone from the host.
 */
final class Rhino extends ContextFactory {
  /** Rhino counts a regular expression's steps as instructions. */
  private static final int BACKTRACKING_LIMIT = 500_000_000;

  private static final Rhino FACTORY = new Rhino();
  private static final TimeZone UTC = TimeZone.getTimeZone("UTC");

  private Rhino() {}

  /** Runs an action in a context, turning Rhino's errors into {@link PrimitiveError}. */
  static <T extends @Nullable Object> T run(Function<Context, T> action) {
    try (Context context = FACTORY.enterContext()) {
      return action.apply(context);
    } catch (EcmaError error) {
      throw new PrimitiveError(error.getName(), error.getErrorMessage());
    } catch (EvaluatorException error) {
      throw new PrimitiveError("SyntaxError", error.details());
    }
  }

  @Override
  protected Context makeContext() {
    Context context = super.makeContext();
    context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
    context.setInterpretedMode(true);
    context.setClassShutter(name -> false);
    context.setLocale(Locale.US);
    context.setTimeZone(UTC);
    context.setInstructionObserverThreshold(BACKTRACKING_LIMIT);
    return context;
  }

  @Override
  protected void observeInstructionCount(Context context, int count) {
    throw Leaves.unsupported("a regular expression that backtracks this much");
  }
}
