package dev.regexc.compiler.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.internal.table.Packed;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PackerTest {
    @Test
    void theRuntimeReadsBackWhatWasPacked() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int shift = random.nextInt(Integer.SIZE);
            int[] values = random.ints(round).map(value -> value >>> shift).toArray();
            String packed = Packer.pack(Packer.halves(values));
            assertTrue(packed.chars().allMatch(c -> c > '"' && c <= '~'), packed);
            assertArrayEquals(values, Packed.ints(Packed.unpack(packed)));
        }
    }

    @Test
    void repeatedRowsTakeNextToNothing() {
        char[] values = "a row of a table".repeat(1000).toCharArray();
        assertTrue(Packer.pack(values).length() < 50);
    }
}
