package dev.regexc.processor.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks a test that takes too long for every build. It runs with {@code -Dslow}, as in CI. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "slow", matches = ".*")
public @interface Slow {}
