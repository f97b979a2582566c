package app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.junit.jupiter.api.Test;

/** Covers all of the handwritten code, and little of the generated. */
class MainTest {
    @Test
    void answers() {
        assertTrue(Main.answers().contains("Size[width=3, height=4]"));
    }

    @Test
    void instancesAreDistinct() {
        assertEquals(Main.instances().size(), Set.copyOf(Main.instances()).size());
    }
}
