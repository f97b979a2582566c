package dev.regexc.processor.format;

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
            String packed = Packer.pack(values);
            assertTrue(packed.chars().allMatch(c -> c > '"' && c <= '~'), packed);
            assertArrayEquals(values, Packed.ints(Packed.unpack(packed)));
        }
    }

    @Test
    void repeatedRowsTakeNextToNothing() {
        int[] values = "a row of a table".repeat(1000).chars().toArray();
        assertTrue(Packer.packChars(values).length() < 50);
    }
}
