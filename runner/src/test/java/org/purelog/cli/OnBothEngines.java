package org.purelog.cli;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.purelog.engine.NeedsSouffle;

/** Runs a test with the option for each engine. {@link Cli} skips it where Soufflé is missing. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Tag(NeedsSouffle.TAG)
@ParameterizedTest
@ValueSource(strings = {"--engine=embedded", "--engine=souffle"})
public @interface OnBothEngines {}
