package dev.regexc.benchmarks.harness;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;

/** A piece of work to time. It is sent to a fresh JVM, so a lambda may only capture what is serializable. */
public interface Trial extends Serializable {
    /** Does all that is not to be timed. The loader has the classes that were generated for the trial. */
    Pass prepare(ClassLoader classes) throws Exception;

    interface Pass {
        /** Does the work once, and returns a hash of its answers. */
        long run() throws Exception;

        /** A hash of the strings that the last run made, which is too slow to work out while timing. */
        default long outputHash() {
            return 0;
        }
    }

    static ClassLoader loader(File classes) throws IOException {
        return new URLClassLoader(new URL[] {classes.toURI().toURL()}, Trial.class.getClassLoader());
    }

    /** The {@code INSTANCE} of a generated class. */
    static Object instance(ClassLoader classes, String name) throws ReflectiveOperationException {
        return classes.loadClass(Source.PACKAGE + "." + name)
                .getField("INSTANCE")
                .get(null);
    }
}
