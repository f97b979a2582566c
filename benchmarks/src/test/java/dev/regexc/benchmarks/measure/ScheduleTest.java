package dev.regexc.benchmarks.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
    @ParameterizedTest
    @CsvSource({"0, 6, 4", "200, 6, 4", "400, 3, 2", "1000, 1, 1", "60000, 0, 1"})
    void slowPassesGetFewerIterations(long passMillis, int warmups, int measurements) {
        assertEquals(
                new Schedule(warmups, measurements, 100), new Schedule(6, 4, 100).boundedFor(passMillis * 1_000_000));
    }
}
