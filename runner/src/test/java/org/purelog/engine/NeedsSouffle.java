package org.purelog.engine;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIf;

/** Marks a test that is skipped without Soufflé. {@code mvn test -Dgroups=souffle} runs these. */
@Target({ElementType.METHOD, ElementType.TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Tag(NeedsSouffle.TAG)
@EnabledIf(
    value = "org.purelog.engine.Programs#hasSouffle",
    disabledReason = "Soufflé is not installed")
public @interface NeedsSouffle {
  /** Also the tag of the tests that have a case for each engine. */
  String TAG = "souffle";
}
