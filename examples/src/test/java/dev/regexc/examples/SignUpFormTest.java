package dev.regexc.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SignUpFormTest {
    @Test
    void acceptsAGoodForm() {
        assertEquals(List.of(), new SignUpForm("user_1", "user@example.org", "Correct horse 9").problems());
    }

    @Test
    void namesEachBadField() {
        assertEquals(
                List.of("That is not an email address."),
                new SignUpForm("user_1", "user@example", "Correct horse 9").problems());
        assertEquals(3, new SignUpForm("U", "", "Correct\thorse 9").problems().size());
    }
}
