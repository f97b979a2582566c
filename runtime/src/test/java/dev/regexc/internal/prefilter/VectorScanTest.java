package dev.regexc.internal.prefilter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import org.junit.jupiter.api.Test;

class VectorScanTest {
    @Test
    void theLoopForJava8AndOldAndroidAgreesWithTheJdk() {
        assertNotNull(VectorScan.MISMATCH);
        char[] marks = {0, 0, 0x8000, 0, 0, 1, 1, 0};
        for (int end = 0; end <= marks.length; end++) {
            for (int start = 0; start <= end; start++) {
                assertEquals(
                        VectorScan.zeros(VectorScan.MISMATCH, marks, start, end),
                        VectorScan.zeros(null, marks, start, end));
            }
        }
    }
}
