/** The {@link dev.regexc.Regex} annotation, the matcher API, and what generated matchers call. */
@SuppressWarnings("module") // The compiler is built after this module.
module dev.regexc {
    exports dev.regexc;
    exports dev.regexc.spi;

    // The compiler takes only constants and an annotation from these, so its classes do not depend on them.
    exports dev.regexc.internal to
            dev.regexc.compiler;
    exports dev.regexc.internal.table to
            dev.regexc.compiler;
}
