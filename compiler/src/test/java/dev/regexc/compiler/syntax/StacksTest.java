package dev.regexc.compiler.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StacksTest {
    @Test
    void theThreadHasEndedWhenTheCallReturns() {
        for (int round = 0; round < 200; round++) {
            assertFalse(Stacks.onDeepStack("", Thread::currentThread).isAlive());
        }
    }

    @Test
    void aThreadThatIsStillReferredToKeepsNeitherTheTaskNorTheResult() {
        List<Thread> threads = new ArrayList<>();
        WeakReference<Object> result = passAnObjectThrough(threads);
        System.gc();
        assertNull(result.get());
        assertFalse(threads.get(0).isAlive());
    }

    private static WeakReference<Object> passAnObjectThrough(List<Thread> threads) {
        Object captured = new Object();
        return new WeakReference<>(Stacks.onDeepStack("", () -> {
            threads.add(Thread.currentThread());
            return captured;
        }));
    }

    @Test
    void anInterruptedCallerGetsItsResultAndStaysInterrupted() {
        Thread.currentThread().interrupt();
        String result = Stacks.onDeepStack("", () -> "done");
        assertTrue(Thread.interrupted());
        assertEquals("done", result);
    }
}
