package dev.regexc.compiler.syntax;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.PatternSyntaxException;

/** The JDK's compiler and ours recurse over a pattern. This lends them a stack that is deep enough. */
public final class Stacks {
    /** The JDK recurses once or twice for each element of a sequence or class. */
    private static final long BYTES_PER_CHAR = 1024;

    /** Enough for {@link Parser#MAX_NESTING} levels in any stage. Only the pages that are touched take memory. */
    private static final long BYTES_FOR_NESTING = 16 << 20;

    /** Up to this length, a usual stack is enough for the JDK. */
    private static final int SHORT_PATTERN = 2_000;

    private Stacks() {}

    /**
     * Runs a task on a thread of its own, and waits until that thread has ended, so that it holds neither the task nor
     * the result afterwards. What the task throws is thrown here.
     */
    public static <T> T onDeepStack(String pattern, Supplier<T> task) {
        long bytes = BYTES_FOR_NESTING + BYTES_PER_CHAR * pattern.length();
        if (Thread.currentThread() instanceof Deep current && current.bytes >= bytes) {
            return task.get();
        }
        try {
            return CompletableFuture.supplyAsync(task, run -> new Deep(run, bytes).startAndJoin())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Runs a task on a stack deep enough that the JDK does not refuse a valid pattern for its length. */
    public static <T> T forTheJdk(String pattern, Supplier<T> task) {
        if (pattern.length() <= SHORT_PATTERN) {
            try {
                return task.get();
            } catch (StackOverflowError e) {
                // The caller has too little stack left.
            } catch (PatternSyntaxException e) {
                // The JDK's compiler reports an overflow as a syntax error.
                if (!e.getDescription().startsWith("Stack overflow")) {
                    throw e;
                }
            }
        }
        return onDeepStack(pattern, task);
    }

    private static final class Deep extends Thread {
        final long bytes;

        /** A Thread would keep its own task, and the JVM holds a Thread for a while after it has ended. */
        private final AtomicReference<Runnable> task;

        Deep(Runnable task, long bytes) {
            super(null, null, "regexc", bytes, /* inheritThreadLocals= */ false);
            this.task = new AtomicReference<>(task);
            this.bytes = bytes;
        }

        @Override
        public void run() {
            task.getAndSet(() -> {}).run();
        }

        /** The task cannot be stopped, so an interrupt is kept for the caller. */
        void startAndJoin() {
            start();
            boolean interrupted = false;
            while (isAlive()) {
                try {
                    join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
