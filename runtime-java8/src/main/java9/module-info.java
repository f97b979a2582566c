/** The {@link dev.regexc.Regex} annotation, the matcher API, and what generated matchers call. */
module dev.regexc {
    exports dev.regexc;
    exports dev.regexc.spi;
}
