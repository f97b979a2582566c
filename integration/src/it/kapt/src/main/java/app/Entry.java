package app;

import java.util.Optional;

/** In Java, because kapt cannot write a stub for a Kotlin record. */
public record Entry(String key, int value, Optional<String> unit) {}
