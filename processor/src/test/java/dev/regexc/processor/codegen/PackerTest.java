package dev.regexc.processor.codegen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.spi.Tables;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PackerTest {
    @Test
    void theRuntimeReadsBackWhatWasPacked() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int[] values = random.ints(round, 0, 1 << random.nextInt(17)).toArray();
            String packed = Packer.pack(values);
            assertTrue(packed.chars().allMatch(c -> c > '"' && c <= '~'), packed);
            assertArrayEquals(
                    values, new String(Tables.unpack(1, packed)).chars().toArray());
        }
    }

    @Test
    void repeatedRowsTakeNextToNothing() {
        int[] values = "a row of a table".repeat(1000).chars().toArray();
        assertTrue(Packer.pack(values).length() < 50);
    }
}
