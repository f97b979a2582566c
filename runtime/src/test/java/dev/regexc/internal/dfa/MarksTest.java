package dev.regexc.internal.dfa;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class MarksTest {
    @Test
    void theLoopForOldAndroidAgreesWithTheJdk() {
        char[] marks = {0, 0, 0x8000, 0, 0, 1, 1, 0};
        for (int end = 0; end <= marks.length; end++) {
            for (int start = 0; start <= end; start++) {
                assertEquals(Marks.zerosByVector(marks, start, end), Marks.zerosByLoop(marks, start, end));
            }
        }
    }
}
