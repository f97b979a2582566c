/** Compiles patterns at run time. The stages of the compiler are in this module too, and are no API. */
module dev.regexc.compiler {
    requires transitive dev.regexc;

    exports dev.regexc.compiler;
}
