package dev.regexc.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Lets a method call what the oldest supported Android lacks. The code around it must do without where it is missing. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface NewerThanAndroid {}
